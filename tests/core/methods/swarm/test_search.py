import threading
from itertools import pairwise

import pytest
from msgspec.structs import replace

from core.engine.instance import Instance
from core.formats.files import read_plan
from core.methods.swarm.search import encoding_for
from core.model.plan import DAY, Grade, Pin
from core.model.problem import InputError
from core.rules.checker import check
from core.search.options import Options
from core.search.solve import solve
from tests.support.builders import EARLY, at, link, need, person, plan, span, task
from tests.support.random_plans import HARD_DATES, random_plan
from tests.support.referee import judge, shared

both = pytest.mark.parametrize("method", ["pso-ga", "nsga2"])
OF_SHIFTS = {"shifts", "roster_limits", "fixed_days"}


def front(made, method, rounds=5, **options):
    options = {"goal": "time-labour", "method": method, "time_limit": None, "iterations": rounds, **options}
    return solve(made, Options(**options)).alternatives


def points(alternatives):
    return [(each.figures.makespan, each.figures.labour) for each in alternatives]


def mixed_plan(seed, without=()):
    """No stops, one or many, by turns."""
    made = random_plan(seed, without={*OF_SHIFTS, *without})
    return replace(made, tasks=tuple(replace(each, interruptions=(0, 1, 5)[seed % 3]) for each in made.tasks))


@pytest.mark.parametrize("seed", range(120))
def test_any_particle_keeps_the_rules_and_has_the_figures_it_is_judged_by(seed):
    made = mixed_plan(seed)
    encoding = encoding_for(Instance(made), seed)
    for child in encoding.crossed(encoding.fresh(), encoding.mutated(encoding.fresh())):
        judged, verdict = encoding.judged(child), check(made, encoding.schedule_of(child))
        assert not verdict.faults
        assert (judged.point[0] * made.step, judged.point[1]) == (verdict.figures.makespan, verdict.figures.labour)
        assert bool(judged.excess) == bool(verdict.late)


@both
@pytest.mark.parametrize("seed", range(12))
def test_the_referee_accepts_every_alternative_of_a_mixed_plan(method, seed):
    made = mixed_plan(seed, HARD_DATES)
    alternatives = front(made, method, 2)
    assert alternatives
    assert [judge(made, each, "time-labour")[1] for each in alternatives] == [[]] * len(alternatives)


@both
@pytest.mark.parametrize("stops", ["0", "1", "m"])
def test_the_referee_accepts_a_front_with_grades(method, stops):
    made = read_plan(shared(f"cases/grades/j3018_1-{stops}.shiftplan"))
    alternatives = front(made, method)
    assert [judge(made, each, "time-labour")[1] for each in alternatives] == [[]] * len(alternatives)
    assert all(one[0] < other[0] and one[1] > other[1] for one, other in pairwise(points(alternatives)))
    assert (len(alternatives[0].pieces) > len(made.tasks)) == (stops != "0")


@both
def test_the_whole_front_of_a_tiny_plan(method):
    """The senior does both tasks in 90 minutes each, or leaves one to the junior, who takes 110."""
    grades = [Grade(level=1, time_factor=1.1), Grade(level=3, time_factor=0.9)]
    people = [person("junior", "fit"), person("senior", "fit", level=3)]
    made = plan([task("a", 100, "fit"), task("b", 100, "fit")], people, grades=grades)
    assert points(front(made, method)) == [(110, 200), (180, 180)]


@both
@pytest.mark.parametrize(("interruptions", "min_piece", "finish"), [(0, 0, 30), (1, 0, 25), (1, 8, 28)])
def test_an_interruption_lets_urgent_work_in(method, interruptions, min_piece, finish):
    """`long` begins at once. If it stops at 5, the chain of 5, 5 and 15 minutes loses no time."""
    long = task("long", 10, "fit", interruptions=interruptions, min_piece=min_piece)
    tasks = [long, task("before", 5), task("urgent", 5, "fit"), task("after", 15)]
    made = plan(tasks, [person("only", "fit")], links=[link("before", "urgent"), link("urgent", "after")])
    assert points(front(made, method)) == [(finish, 15)]


@both
def test_a_seed_repeats_and_more_generations_do_better(method):
    people = [person(f"p{number}", "fit", efficiency=0.6 + number / 10) for number in range(5)]
    made = plan([task(f"t{number}", 20 + 7 * number, need("fit", 2), interruptions=1) for number in range(12)], people)
    first = front(made, method, seed=3)
    assert first == front(made, method, seed=3) != front(made, method, seed=-4)
    early, later = points(first), points(front(made, method, 25, seed=3))
    assert later[0][0] <= early[0][0]
    assert later[-1][1] < early[-1][1]


@both
def test_a_due_date_comes_before_the_figures(method):
    tasks = [task("long", 50, "fit"), task("due", 10, "fit", due=at(10))]
    (only,) = front(plan(tasks, [person("only", "fit")]), method)
    assert [(each.task, each.start) for each in only.pieces] == [("due", at(0)), ("long", at(10))]


@both
def test_dates_that_cannot_all_be_met_give_the_least_late_schedule(method):
    tasks = [task("a", 50, "fit", due=at(50)), task("b", 20, "fit", due=at(20)), task("c", 90)]
    (only,) = front(plan(tasks, [person("only", "fit")]), method)
    assert only.figures.late == 20


@both
@pytest.mark.parametrize("tasks", [[], [task("done", 0)]])
def test_a_plan_without_work_ends_at_once(method, tasks):
    assert points(front(plan(tasks), method)) == [(0, 0)]


def test_the_least_labour_may_wait_days_for_the_quickest_person():
    people = [person(f"slow{number}", "fit", efficiency=0.1 + number / 100) for number in range(6)]
    people.append(person("quick", "fit", absences=(span(0, 9 * DAY),)))
    assert points(front(plan([task("a", 60, "fit")], people), "pso-ga", 1)) == [(400, 400), (9 * DAY + 60, 60)]


def test_work_waits_out_a_long_absence_but_not_one_beyond_the_limit():
    def away(days):
        return plan([task("a", 60, "fit")], [person("only", "fit", absences=(span(30, days * DAY),))], step=60)

    assert points(front(away(100), "pso-ga", 1)) == [(100 * DAY + 60, 60)]
    with pytest.raises(InputError, match="10 years"):
        front(away(4000), "pso-ga", 1)


@both
@pytest.mark.parametrize(
    ("made", "words"),
    [(plan([task("a", 5)], shifts=[EARLY]), "shifts"), (plan([task("a", 5, pin=Pin(start=at(5)))]), "pinned tasks")],
)
def test_what_cannot_be_kept_is_refused(method, made, words):
    with pytest.raises(InputError, match=f"“{method}” cannot keep {words}"):
        front(made, method)


@both
def test_the_time_limit_and_stop_end_an_endless_run_with_an_answer(method):
    made, stop = plan([task("a", 5)]), threading.Event()
    assert points(front(made, method, 10**9, time_limit=0.01)) == [(5, 0)]
    endless = Options(goal="time-labour", method=method, time_limit=None, iterations=10**9)
    result = solve(made, endless, lambda progress: progress.alternatives and stop.set(), stop)
    assert points(result.alternatives) == [(5, 0)]
