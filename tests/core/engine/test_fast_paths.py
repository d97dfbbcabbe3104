import math
import random
from datetime import time

import numpy as np
import pytest
from msgspec.structs import replace

from core.engine.chance import seeded
from core.engine.decoder import Genome
from core.engine.general.decoder import general_decoder
from core.engine.instance import Instance
from core.engine.pooled.decoder import pooled_decoder
from core.engine.solo import Aim, anneal, best_timetable, solo_for, start_from, suits_solo
from core.engine.timeline import Timeline
from core.engine.timetable import to_schedule
from core.model.plan import Break, Equipment, Shift
from core.rules.checker import check
from core.search.first import first_timetable
from tests.support.builders import at, link, need, person, plan, span, task
from tests.support.genomes import random_genome, random_order

TURNS = {"shifts": [Shift(id="turn", at=time(6), length=50, every=50)], "min_rest": 100}


def pooled_plan(seed, **keys):
    rng = random.Random(seed)
    people = [person(f"{skill}{n}", skill) for skill in "ab" for n in range(rng.randint(4, 9))]
    tasks = [
        task(
            f"t{n}",
            rng.choice([0, 1, 3, 8, 16, 17, 33, 50]),
            *(need(skill, rng.randint(1, 4)) for skill in rng.sample("ab", rng.randint(0, 2))),
            equipment={"bay": rng.randint(0, 2)},
            handover=False,
            not_before=at(rng.choice([0, 0, 0, 40])),
        )
        for n in range(18)
    ]
    links = [link(f"t{a}", f"t{b}") for b in range(18) for a in range(b) if rng.random() < 0.15]
    return plan(tasks, people, links=links, equipment=[Equipment(id="bay", count=3)], **keys)


def times(timetable):
    return sorted(slot[:3] for slot in timetable.slots)


@pytest.mark.parametrize("seed", range(15))
def test_the_pooled_path_places_a_list_as_the_general_path_does_when_people_are_counted_like_machines(seed):
    made = pooled_plan(seed)
    pools = [Equipment(id=skill, count=sum(skill in p.skills for p in made.people)) for skill in "ab"]
    counted = [replace(t, needs=(), equipment=t.equipment | {n.skill: n.count for n in t.needs}) for t in made.tasks]
    twin = replace(made, tasks=tuple(counted), equipment=(*made.equipment, *pools))
    fast, general = pooled_decoder(Timeline(Instance(made), 1500)), general_decoder(Timeline(Instance(twin), 1500))
    for attempt in range(5):
        order, genes = random_order(Instance(made), np.random.default_rng(attempt)), np.zeros(18, np.int32)
        placed = [d.timetable_of(Genome(order, genes, 0 * d.engine.outcome.roster)) for d in (fast, general)]
        assert times(placed[0]) == times(placed[1])


@pytest.mark.parametrize("keys", [{}, TURNS], ids=["round the clock", "with rest"])
@pytest.mark.parametrize("seed", range(10))
def test_pooled_schedules_keep_the_rules_once_people_are_named(seed, keys):
    made = pooled_plan(seed, **keys)
    timeline = Timeline(Instance(made), 6000)
    decoder = pooled_decoder(timeline)
    for attempt in range(5):
        genome = random_genome(timeline.instance, decoder, np.random.default_rng(attempt), genes=3)
        assert check(made, to_schedule(timeline, decoder.timetable_of(genome))).valid


@pytest.mark.parametrize(
    "keys",
    [
        {"breaks": (Break(at=time(7), length=5),)},
        {"links": (link("one", "two", "SS"),)},
        {"people": (person("p", "a", absences=(span(0, 5),)),)},
    ],
)
def test_fast_paths_decline_what_they_cannot_keep(keys):
    simple = plan([task("one", 10, "a"), task("two", 10, "a")], [person("p", "a")])
    plain, other = (Timeline(Instance(made), 200) for made in (simple, replace(simple, **keys)))
    assert pooled_decoder(plain)
    assert suits_solo(plain)
    assert not pooled_decoder(other)
    assert not suits_solo(other)


@pytest.mark.parametrize("seed", range(10))
def test_solo_schedules_keep_the_rules_and_match_the_general_path(seed):
    rng = random.Random(seed)
    people = [person(f"p{n}", *rng.choice(["a", "b", "ab"]), efficiency=rng.choice([0.8, 1, 1.5])) for n in range(4)]
    tasks = [task(f"t{n}", rng.randint(0, 90), *rng.choice(["a", "b", "a", ""])) for n in range(20)]
    links = [link(f"t{a}", f"t{b}") for b in range(20) for a in range(b) if rng.random() < 0.05]
    made = plan(tasks, [*people, person("both", "a", "b")], links=links, step=5)
    instance = Instance(made)
    timeline, first = first_timetable(instance)
    solo, target = solo_for(instance), first.merit(instance).finish
    start_from(solo, first)
    assert anneal(solo, Aim(target, 0.0, 0.2, math.inf), 10**5, seeded(seed)) < math.inf
    found = best_timetable(instance, solo)
    assert max(slot.end for slot in found.slots) <= target
    assert check(made, to_schedule(timeline, found)).valid
