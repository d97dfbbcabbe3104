import math
import random
from itertools import pairwise

import numpy as np
import pytest
from msgspec.structs import replace

from core.engine.chance import seeded
from core.engine.instance import Instance
from core.formats.files import read_plan
from core.methods.niche_ga.chains import breed, group_sharing
from core.methods.niche_ga.niches import LAST_CHANCES, POPULATION, Niches, adjusted_fitness, apportion, fitness
from core.methods.niche_ga.shop import Workshop
from core.model.problem import InputError
from core.rules.checker import check
from core.search.options import Options
from core.search.solve import solve
from tests.support.builders import EARLY, at, link, need, person, plan, task
from tests.support.random_plans import random_plan
from tests.support.referee import judge, shared
from tests.support.solving import solved

# The cheap one does k of the four tasks: max(k, 4 - k) hours, for 10k + 30(4 - k).
PAIR = plan(
    [task(name, 60, "fit") for name in "abcd"],
    [person("dear", "fit", rate=30), person("cheap", "fit", rate=10)],
    step=60,
)


def mixed_plan(seed, size=25):
    rng = random.Random(seed)
    people = [person(f"p{n}", "abc"[n % 3], rng.choice("abc"), rate=rng.randint(10, 90)) for n in range(5)]
    tasks = [task(f"t{n}", 60 * rng.randint(1, 20), rng.choice("abc")) for n in range(size)]
    links = [link(f"t{a}", f"t{b}") for b in range(size) for a in range(b) if rng.random() < 1.5 / size]
    return plan(tasks, people, links=links, step=60)


def points(made, goal, rounds=5, **options):
    found = solve(made, Options(goal=goal, method="niche-ga", time_limit=None, iterations=rounds, **options))
    return [(each.figures.makespan, each.figures.cost) for each in found.alternatives]


def keeps_links(made, chain):
    places = {made.tasks[index].id: place for place, index in enumerate(chain)}
    return len(places) == len(made.tasks) and all(places[each.source] < places[each.target] for each in made.links)


def test_fitness_runs_from_1_for_the_best_to_0_for_the_worst():
    assert fitness(np.array([10.0, 20, 50])).tolist() == [1, 0.75, 0]
    assert fitness(np.array([7.0, 7])).tolist() == [1, 1]


def test_sampling_gives_the_whole_parts_and_then_the_largest_fractions():
    assert apportion(np.array([2.3, 1.6, 0.7, 0.4, 0]), 5).tolist() == [2, 2, 1, 0, 0]
    assert apportion(np.zeros(3), 6).tolist() == [2, 2, 2]


def test_sharing_sums_over_pairs_the_likeness_of_their_priorities_in_binary():
    """The priorities are 00 01 10 twice, and 10 00 01, which differs from them in four of six digits."""
    chains = np.array([[0, 1, 2], [0, 1, 2], [1, 2, 0]])
    assert group_sharing(chains, np.zeros_like(chains), 2) == pytest.approx(1 + 2 * (1 - 2 / 6))


def test_the_shared_niche_gains_and_a_niche_more_alike_than_it_loses():
    adjusted = adjusted_fitness(np.array([0.5, 0.8, 0.5]), np.array([30.0, 20, 10]))
    assert adjusted == pytest.approx([0.5 * math.exp(-0.5), 0.8 * math.exp(2 / 3), 0.5 * math.exp(0.5)])


def test_a_chain_takes_the_task_of_highest_priority_whose_predecessors_are_listed():
    workshop = Workshop(Instance(replace(PAIR, links=(link("c", "a"),))))
    assert workshop.judged(np.array([[0, 1, 2, 3]]), workshop.weights(1))[0].tolist() == [[1, 2, 0, 3]]


@pytest.mark.parametrize("seed", range(4))
def test_breeding_keeps_the_links_and_no_pair_is_followed_by_a_worse_one(seed):
    made = mixed_plan(seed)
    workshop, rng, chance = Workshop(Instance(made)), np.random.default_rng(seed), seeded(seed)
    weights = workshop.weights(0.7)
    chains, figures = workshop.judged(rng.random((42, 25)).argsort(), weights)
    first = figures["value"][:40].sum()
    for _ in range(5):
        before = np.sort(figures["value"][:40].reshape(-1, 2))
        breed(workshop.shop, weights, chains, figures, np.array([0, 20, 40]), chance)
        assert (np.sort(figures["value"][:40].reshape(-1, 2)) <= before).all()
    assert figures["value"][:40].sum() < first
    assert all(keeps_links(made, chain) for chain in chains[:40])
    assert workshop.judged(chains[:40], weights)[1].tolist() == figures[:40].tolist()


def test_niches_change_size_within_one_population_and_the_worst_is_replaced(monkeypatch):
    workshop = Workshop(Instance(mixed_plan(1)))
    niches, sizes, fresh, greedy = Niches(workshop, 1, 1), set(), [], workshop.greedy_chains
    monkeypatch.setattr(workshop, "greedy_chains", lambda *args: fresh.append(niches.iterations) or greedy(*args))
    for _ in range(40):
        niches.iterate()
        sizes.add(tuple(niches.sizes))
    assert len(sizes) > 1
    assert {sum(each) for each in sizes} == {POPULATION}
    assert fresh
    assert all(later - earlier >= LAST_CHANCES for earlier, later in pairwise([0, *fresh]))


def test_each_goal_finds_its_part_of_the_front():
    assert points(PAIR, "soonest") == [(120, 80)]
    assert points(PAIR, "cheapest") == [(240, 40)]
    assert points(PAIR, "time-cost") == [(120, 80), (180, 60), (240, 40)]


def test_a_weight_overrides_the_goal():
    assert points(PAIR, "soonest", weight=0) == [(240, 40)]
    assert points(PAIR, "time-cost", weight=1) == [(120, 80)]


def test_cheapest_pays_only_what_the_deadline_takes():
    assert points(replace(PAIR, deadline=at(180)), "cheapest") == [(180, 60)]


@pytest.mark.parametrize("seed", range(4))
def test_cheapest_gives_each_task_to_the_cheapest_who_can_do_it(seed):
    made = mixed_plan(seed)
    rates = {skill: min(each.rate for each in made.people if skill in each.skills) for skill in "abc"}
    found = solved(made, goal="cheapest", method="niche-ga")
    assert found.figures.cost == found.bound == sum(t.duration / 60 * rates[t.needs[0].skill] for t in made.tasks)


def test_a_seed_gives_the_same_front_and_no_point_beats_another():
    front = points(mixed_plan(5), "time-cost", seed=3)
    assert front == points(mixed_plan(5), "time-cost", seed=3)
    assert len(front) > 5
    assert all(one[0] < other[0] and one[1] > other[1] for one, other in pairwise(front))


@pytest.mark.parametrize("goal", ["soonest", "cheapest", "time-cost"])
def test_schedules_keep_every_rule_that_the_method_takes_on(goal):
    not_kept = {"shifts", "breaks", "absences", "outages", "equipment", "link_types", "lags", "negative_lags"}
    for seed in range(20):
        made = random_plan(seed, without=not_kept)
        tasks = tuple(replace(t, needs=tuple(replace(n, count=1) for n in t.needs[:1])) for t in made.tasks)
        made = replace(made, tasks=tasks, people=tuple(replace(p, rate=p.rate + 1) for p in made.people))
        assert not check(made, solved(made, 2, goal=goal, method="niche-ga")).faults


@pytest.mark.parametrize(
    ("made", "weight", "words"),
    [
        (replace(PAIR, shifts=(EARLY,)), None, "cannot keep shifts"),
        (replace(PAIR, tasks=(task("lift", 60, need("fit", 2)),)), None, "more than one person: see “lift”"),
        (PAIR, 1.5, "from 0 to 1, not 1.5"),
    ],
)
def test_what_cannot_be_kept_is_refused_in_words(made, weight, words):
    with pytest.raises(InputError, match=words):
        points(made, "soonest", weight=weight)


def test_it_beats_its_papers_256_hours_on_the_first_benchmark_case():
    made = read_plan(shared("cases/skills/100_10_26_15.shiftplan"))
    figures, faults = judge(made, solved(made, 30, method="niche-ga"))
    assert not faults
    assert figures["makespan"] <= 256 * 60
