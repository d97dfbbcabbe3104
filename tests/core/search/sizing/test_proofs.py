"""Bounds and proofs for the goal `crew-size`, against trying everything."""

import threading
from functools import cache
from itertools import product

import numpy as np
import pytest
from msgspec.structs import replace

from core.model.calendar import minutes_at
from core.model.schedule import Sizes
from core.model.soundness.sizing import earliest_finish
from core.model.stand_ins import investment_of, least_sizes, with_stand_ins
from core.search.options import Options
from core.search.run import Run
from core.search.sizing.auto import begin
from core.search.sizing.bounds import fewest_sizes
from core.search.sizing.demands import Demands
from core.search.sizing.exact import Prover
from core.search.sizing.exhaustive import Candidates, TreeSearch, fullest_sizes
from tests.support.brute_force import tiny_plan, valid_schedules
from tests.support.builders import EARLY, LATE, NIGHT, at, need, plan, task
from tests.support.sizing import STATION, least_investment, plain_plan, with_deadline


def begun(made):
    return begin(Run(made, Options(goal="crew-size", time_limit=None), threading.Event()))


def outcome(smallest):
    (answer,) = smallest.run.answer()
    return investment_of(smallest.run.plan, answer.sizes), answer.bound


def by_tree(made):
    smallest = begun(made)
    search = TreeSearch(smallest, Candidates(smallest))
    for _ in range(200):
        search.step()
    return outcome(smallest)


def by_cp_sat(made):
    smallest = begun(made)
    prover = Prover(smallest, 1, None)
    if prover.useful and not smallest.proved:
        prover.prove(60)
    return outcome(smallest)


@cache
def known(seed):
    return plain_plan(seed), least_investment(plain_plan(seed))


@pytest.mark.parametrize("seed", range(40))
def test_the_tree_finds_and_proves_the_least_investment(seed):
    made, least = known(seed)
    assert outcome(begun(made))[1] <= least
    assert by_tree(made) == (least, least)


@pytest.mark.parametrize("seed", range(40))
def test_cp_sat_does_too_unless_a_task_is_pinned(seed):
    made, least = known(seed)
    found, bound = by_cp_sat(made)
    assert bound <= least <= found
    assert found == bound or any(each.pin for each in made.tasks)


@pytest.mark.parametrize("seed", range(12))
def test_the_two_agree_on_plans_too_large_to_try_in_full(seed):
    made = plain_plan(seed, tasks=12)
    made = replace(made, tasks=tuple(replace(each, pin=None) for each in made.tasks))
    assert by_tree(made) == by_cp_sat(made)


def test_looking_only_near_the_best_answer_proves_nothing():
    """All six at once would take six people, and three in each half of the time would do."""
    smallest = begun(plan([task(name, 60, "fit") for name in "abcdef"], step=60, deadline=at(120)))
    smallest.best, smallest.bound = smallest.best._replace(price=6, sizes=np.array([6])), 0
    Prover(smallest, 1, None).prove(60, reach=1)
    assert (smallest.best.price, smallest.bound) == (5, 0)


def test_the_fullest_sizes_are_those_within_the_budget_that_cannot_grow():
    demands = Demands(replace(STATION, tasks=(*STATION.tasks, task("more", 60, need("fit", 3), need("elec", 4)))))
    ranges = [range(low, high + 1) for low, high in zip(demands.least, demands.plenty, strict=True)]
    for budget in range(demands.price(demands.least), demands.price(demands.plenty) + 2):
        within = [sizes for sizes in product(*ranges) if demands.price(np.array(sizes)) <= budget]
        fullest = [a for a in within if not any(a != b and (np.array(b) >= a).all() for b in within)]
        assert sorted(map(tuple, fullest_sizes(demands, demands.least, budget).tolist())) == fullest


def test_the_bound_counts_outages_and_rest():
    """Both jig tasks must run at minute 120. One post round the clock takes three people who rest for 16 hours."""
    assert fewest_sizes(Demands(STATION)).tolist() == [3, 1, 2]
    watch = plan([task("watch", 2880, "guard")], shifts=[EARLY, LATE, NIGHT], min_rest=960, deadline=at(2880))
    assert fewest_sizes(Demands(watch)).tolist() == [3]


@pytest.mark.parametrize("seed", range(16))
def test_no_schedule_beats_a_bound_with_shifts_breaks_lags_and_stops(seed):
    made = with_deadline(tiny_plan(seed), 1.25)
    latest, least, bound = minutes_at(made, made.deadline), least_sizes(made), by_cp_sat(made)[1] or 0
    spare = round(bound - 1 - investment_of(made, least))
    for a, b, crane in (more for more in product(range(spare + 1), repeat=3) if sum(more) == spare):
        skills = {"a": least.skills["a"] + a, "b": least.skills["b"] + b}
        cheaper = Sizes(skills=skills, equipment={"crane": least.equipment["crane"] + crane})
        assert next(valid_schedules(with_stand_ins(made, cheaper), latest), None) is None
    sooner = minutes_at(made, earliest_finish(made)) - made.step
    ample = with_stand_ins(made, Sizes(skills={"a": 3, "b": 2}, equipment={"crane": 3}))
    assert next(valid_schedules(ample, sooner), None) is None
