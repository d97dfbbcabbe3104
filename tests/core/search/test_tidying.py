from collections import Counter

import numpy as np
import pytest

from core.engine.decoder import MISFIT
from core.engine.general.decoder import general_decoder, replay
from core.engine.instance import Instance
from core.engine.timeline import Timeline
from core.engine.timetable import from_schedule, to_schedule
from core.model.plan import DAY
from core.rules.checker import check
from core.search.comfort import comfort
from core.search.first import first_timetable
from core.search.polish import Polisher
from tests.support.builders import EARLY, LATE, NIGHT, duty, person, piece, plan, schedule, task
from tests.support.genomes import random_genome
from tests.support.random_plans import random_plan

TWO = [person("p", "fit"), person("q", "fit")]
CURE = task("cure", 900, unattended=True)


def never():
    return False


def polish(timeline, timetable, out_of_time):
    return Polisher(timeline).polished(timetable, out_of_time)


def tidied(made, *parts, step=polish):
    timeline, before = Timeline(Instance(made), 10 * DAY), schedule(*parts)
    assert check(made, before).valid
    after = to_schedule(timeline, step(timeline, from_schedule(timeline, before), never))
    assert check(made, after).valid
    return after


def swapped(timeline, timetable, out_of_time):
    return comfort(timeline, timetable, 1, out_of_time)


def test_a_task_does_not_wait_for_nothing():
    after = tidied(plan([task("job", 60, "fit"), CURE], TWO), piece("job", 500, 560, "p:fit"), piece("cure", 0, 900))
    assert piece("job", 0, 60, "p:fit") in after.pieces


def test_a_split_that_gains_nothing_is_joined():
    made = plan([task("job", 120, "fit", interruptions=1), CURE], TWO)
    after = tidied(made, piece("job", 0, 60, "p:fit"), piece("job", 90, 150, "p:fit"), piece("cure", 0, 900))
    assert len(after.pieces) == 2


def test_nobody_is_called_in_for_an_hour_that_a_colleague_has_free():
    made = plan([task("big", 400, "fit"), task("small", 60, "fit"), CURE], TWO, shifts=[EARLY])
    pieces = piece("big", 0, 400, "p:fit"), piece("small", 0, 60, "q:fit"), piece("cure", 0, 900)
    after = tidied(made, *pieces, duty("p", "early", 0), duty("q", "early", 0))
    assert after.roster == (duty("p", "early", 0),)


def worked(turns):
    """A plan and schedule in which each (person, shift, start) is a duty filled by one task."""
    made = plan([task(f"t{n}", 480, "fit") for n in range(len(turns))], TWO, shifts=[EARLY, LATE, NIGHT], min_rest=480)
    pieces = [piece(f"t{n}", start, start + 480, f"{who}:fit") for n, (who, _, start) in enumerate(turns)]
    return made, *pieces, *(duty(*turn) for turn in turns)


def test_people_stay_on_one_kind_of_shift():
    turns = [("p", "early", 0), ("q", "late", 480), ("q", "early", DAY), ("p", "late", DAY + 480)]
    assert len({(each.person, each.shift) for each in tidied(*worked(turns), step=swapped).roster}) == 2


def test_hours_and_nights_are_spread():
    turns = [("p", "night", 960 + n * DAY) for n in range(4)]
    assert Counter(each.person for each in tidied(*worked(turns), step=swapped).roster) == {"p": 2, "q": 2}


def test_a_task_that_is_resumed_goes_back_to_the_crew_that_began_it():
    made = plan([task("x", 960, "fit"), task("y", 960, "fit")], TWO, shifts=[EARLY])
    pieces = [piece("x", 0, 480, "p:fit"), piece("y", 0, 480, "q:fit")]
    pieces += [piece("x", DAY, DAY + 480, "q:fit"), piece("y", DAY, DAY + 480, "p:fit")]
    after = tidied(made, *pieces, *(duty(who, "early", start) for who in "pq" for start in (0, DAY)), step=swapped)
    assert len({(each.task, each.crew[0].person) for each in after.pieces}) == 2


@pytest.mark.parametrize("batch", range(4))
def test_tidying_any_schedule_keeps_the_rules_and_loses_nothing(batch):
    for seed in range(40 * batch, 40 * (batch + 1)):
        made = random_plan(seed, tasks=12)
        instance = Instance(made)
        timeline, _ = first_timetable(instance)
        decoder = general_decoder(timeline)
        genome = random_genome(instance, decoder, np.random.default_rng(seed))
        if replay(decoder.engine, genome) < MISFIT:
            before = decoder.timetable_of(genome)
            after = swapped(timeline, polish(timeline, before, never), never)
            assert not check(made, to_schedule(timeline, after)).faults, seed
            assert after.merit(instance) <= before.merit(instance), seed
            assert len(after.slots) <= len(before.slots), seed
