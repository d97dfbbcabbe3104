"""The method `auto` for a training programme."""

import threading
from itertools import product
from math import ceil

import pytest
from msgspec.structs import replace

from core.formats.files import read_plan
from core.formats.jsoncodec import encode
from core.formats.planfile import plan_to_json
from core.model.plan import Grade, Pin
from core.model.problem import InputError
from core.model.schedule import Member, Result
from core.rules.checker import check
from core.search.options import Options
from core.search.run import Run
from core.search.solve import solve
from core.search.training.showcase import begin
from core.search.training.sweep import Sweeper
from tests.support.builders import EARLY, LATE, at, link, need, piece, task
from tests.support.programmes import GRADES, builds, learner, points, programme, random_programme, trained
from tests.support.referee import load_referee, shared

# An early shift sends a plan down the general path, and changes nothing within its eight hours.
both_paths = pytest.mark.parametrize("shifts", [(), (EARLY,)], ids=["plain", "general"])
MIXES = {"plain": {"plain": True}, "mixed": {}}


def unbeaten(found):
    """Points in order, with never as None."""
    front = []
    for reached, cost in sorted(found):
        if not front or cost < front[-1][1]:
            front.append((reached, cost))
    return [(None if reached == 99 else reached, cost) for reached, cost in front]


def every_way(people, count, duration, limit, wanted):
    """Builds of one task for one person: the figures of each choice of people. `wanted` of them must reach 0.7."""
    for choice in product(range(len(people)), repeat=count):
        paces, hours = [one.skills["fit"].efficiency for one in people], [600] * len(people)
        reached, cost = 99, 0
        for number, who in enumerate(choice, 1):
            if ceil(duration / paces[who] - 1e-9) > limit:
                break
            fee = 45 if paces[who] > 0.9 - 1e-9 else 30 if paces[who] > 0.7 - 1e-9 else 20
            cost += fee + 20 * (len(people[who].skills) - 1)
            paces[who] = min(1, paces[who] * (1 + duration / hours[who]) ** people[who].learning)
            hours[who] += duration
            reached = min(reached, number) if sum(pace > 0.7 - 1e-9 for pace in paces) >= wanted else reached
        else:
            yield reached, cost


@both_paths
@pytest.mark.parametrize("limit", [240, 210])
def test_the_front_of_a_tiny_programme_is_the_true_one(shifts, limit):
    people = [learner("ann", 0, fit=0.6), learner("bob", fit=0.5), learner("cat", fit=0.6, weld=0.5)]
    plan = programme([task("a", 120, "fit")], people, [limit] * 4, [{"fit": 2}], shifts=shifts)
    assert points(trained(plan, rounds=40)) == unbeaten(every_way(people, 4, 120, limit, 1))


@pytest.mark.parametrize("mix", MIXES)
@pytest.mark.parametrize("seed", range(25))
def test_a_random_programme_gets_a_front_that_the_checker_passes(seed, mix):
    plan = random_programme(seed, **MIXES[mix])
    front = trained(plan, rounds=1)
    assert front
    assert all(check(plan, each).valid for each in front)
    numbers = [(99 if reached is None else reached, cost) for reached, cost in points(front)]
    assert points(front) == unbeaten(numbers)
    assert numbers[0][0] >= (99 if front[0].bound is None else front[0].bound)


@pytest.mark.parametrize("mix", [*MIXES.values(), {"pins": True}], ids=[*MIXES, "pins"])
@pytest.mark.parametrize("seed", range(10, 22))
def test_the_referee_agrees_on_random_programmes(seed, mix):
    referee, plan = load_referee(), random_programme(seed, **mix)
    result = {"goal": "training", "alternatives": [encode(each) for each in trained(plan, rounds=1, seed=2)]}
    assert referee.judge_result(plan_to_json(plan), result)[1] == []


@pytest.mark.parametrize("mix", MIXES)
@pytest.mark.parametrize("seed", range(15))
def test_the_search_reckons_the_figures_that_the_checker_does(seed, mix):
    plan = random_programme(seed, **MIXES[mix])
    run = Run(plan, Options(goal="training", time_limit=None), threading.Event())
    workforce, showcase = begin(run)
    reached, cost = Sweeper(run, workforce, showcase, 0).sweep([], None, 0).point
    figures = check(plan, *run.answer()).figures
    assert figures.builds_to_target == (None if reached == workforce.never else reached)
    assert figures.total_cost == pytest.approx(cost)


@both_paths
def test_someone_is_trained_for_a_place_that_a_later_build_needs(shifts):
    """Ann is cheaper, but never learns. Bob needs both of the first builds to reach the grade."""
    tasks = [task("a", 120, "fit"), task("b", 70, need("fit", level=2), model="B")]
    people = [learner("ann", 0, fit=0.6), learner("bob", fit=0.5, weld=0.5)]
    assert points(trained(programme(tasks, people, [480] * 3, [], "AAB", shifts=shifts))) == [(0, 40 + 40 + 50)]


@both_paths
def test_someone_is_trained_to_be_quick_enough_for_a_later_limit(shifts):
    """Only Bob, after three builds, can do the task in 150 minutes."""
    people = [learner("ann", 0, fit=0.65), learner("bob", fit=0.5, weld=0.5)]
    plan = programme([task("a", 120, "fit")], people, [480, 480, 480, 150], [], shifts=shifts)
    (found,) = trained(plan, rounds=10)
    assert (found.figures.late, found.figures.total_cost) == (None, 40 + 40 + 50 + 50)


def test_a_pinned_junior_works_beside_a_senior():
    pin = Pin(start=at(60), crew=(Member(person="ann", skill="fit"),))
    people = [learner("ann", fit=0.5), learner("bob", fit=0.6), learner("sam", fit=1.0)]
    plan = programme([task("a", 120, need("fit", level=3), "fit", pin=pin)], people, [480], [])
    (only,) = trained(plan)[0].builds[0].pieces
    assert (only.start, only.end) == (at(60), at(220))
    assert {member.person for member in only.crew} == {"ann", "sam"}


def test_shifts_equipment_and_lags_are_kept_within_a_tight_limit():
    """The crane makes the tasks follow each other, and only Sam and Sue together are done in time."""
    tasks = [task("a", 420, "fit", equipment={"crane": 1}), task("b", 420, "fit", equipment={"crane": 1})]
    people = [learner("ann", fit=0.5), learner("sam", fit=1.0), learner("sue", fit=1.0)]
    keys = {"shifts": [EARLY, LATE], "min_rest": 660, "links": [link("a", "b", lag=60)]}
    (found,) = trained(programme(tasks, people, [900] * 2, [], **keys))
    assert (found.figures.late, found.figures.total_cost) == (None, 4 * 45)


@both_paths
def test_limits_that_cannot_be_kept_give_the_least_late_plan(shifts):
    tasks = [task("a", 120, "fit"), task("b", 120, "fit")]
    (found,) = trained(programme(tasks, [learner("sam", fit=1.0)], [200], [{"fit": 1}], shifts=shifts))
    assert (found.figures.late, found.bound) == (40, None)


def test_an_efficiency_above_one_lasts_only_for_the_first_build():
    grades = (*GRADES, Grade(level=4, min_efficiency=1.1, fee=60))
    people = [learner("ace", fit=1.2), learner("ann", fit=0.6, weld=0.5)]
    plan = programme([task("a", 120, "fit")], people, [480] * 3, [{"fit": 4}, {"fit": 2}], grades=grades)
    assert points(trained(plan, rounds=10)) == [(None, 40 + 45 + 45)]


def test_a_build_without_crews_costs_nothing():
    plan = programme([task("dry", 60, unattended=True), task("done", 0)], [], [60] * 2, [])
    assert points(trained(plan)) == [(0, 0)]


def test_a_seed_repeats_itself():
    plan = random_programme(7)
    assert trained(plan, seed=5) == trained(plan, seed=5)


def test_a_saved_plan_is_kept_only_while_it_holds():
    plan = programme([task("a", 120, "fit")], [learner("sam", fit=1.0)], [480], [])
    saved = builds([piece("a", 300, 420, "sam:fit")])
    plan = replace(plan, front=Result(goal="training", alternatives=(saved,)))
    assert [each.builds for each in trained(plan)] == [saved.builds]
    (afresh,) = trained(replace(plan, tasks=(replace(plan.tasks[0], duration=60),)))
    assert afresh.builds[0].pieces == (piece("a", 0, 60, "sam:fit"),)


def test_stop_ends_a_search_without_limits_and_keeps_its_best():
    plan, stop = random_programme(3, plain=True), threading.Event()
    options = Options(goal="training", time_limit=None, threads=2)
    result = solve(plan, options, lambda progress: progress.alternatives and stop.set(), stop)
    assert check(plan, result.alternatives[0]).valid


def test_no_time_at_all_still_gives_a_plan():
    assert trained(random_programme(3), rounds=None, time_limit=0)


def test_a_replan_is_refused():
    with pytest.raises(InputError, match="cannot be replanned"):
        trained(random_programme(3, plain=True), replan_from=at(60))


def test_a_few_rounds_beat_the_reference_figures_of_a_case():
    front = points(trained(read_plan(shared("cases/training/j10x10.shiftplan")), rounds=10))
    assert front[0][0] == 3
    assert front[-1][1] <= 2330
