import threading
from datetime import time

import pytest
from msgspec.structs import replace

from core.model.calendar import minutes_at
from core.model.plan import DAY, Break, FixedDay, Shift
from core.model.problem import InputError, PlanRefusedError
from core.rules.checker import check
from core.search.options import Options
from core.search.solve import solve
from tests.support.brute_force import tiny_plan, valid_schedules
from tests.support.builders import EARLY, LATE, NIGHT, at, day, link, need, person, plan, task
from tests.support.random_plans import HARD_DATES, random_plan
from tests.support.referee import judge
from tests.support.solving import solved


def spans(made, schedule, id):
    return [(minutes_at(made, p.start), minutes_at(made, p.end)) for p in schedule.pieces if p.task == id]


@pytest.mark.parametrize("seed", range(120))
def test_checker_and_referee_accept_every_answer(seed):
    made = random_plan(seed, without=HARD_DATES if seed % 2 else ())
    (schedule,) = solve(made, Options(time_limit=None, iterations=1, threads=1, seed=seed)).alternatives
    verdict = check(made, schedule)
    assert not verdict.faults
    assert schedule.figures == verdict.figures
    if not verdict.late:
        assert schedule.bound <= schedule.figures.makespan
        assert judge(made, schedule)[1] == []


@pytest.mark.parametrize("seed", range(60))
def test_nothing_beats_a_bound_or_a_proof_on_a_tiny_plan(seed):
    made = tiny_plan(seed)
    (schedule,) = solve(made, Options(time_limit=0.6, threads=2)).alternatives
    latest = min(schedule.bound - made.step, 7 * made.step)
    assert next(valid_schedules(made, latest), None) is None


def test_brute_force_finds_what_the_search_finds():
    """So that the test above is not empty."""
    made = tiny_plan(1)
    assert next(valid_schedules(made, solved(made).figures.makespan), None)


def test_ten_minutes_at_a_factor_of_one_point_one_take_eleven():
    made = plan([task("job", 10, "fit")], [person("p", "fit", efficiency=1 / 1.1)])
    assert solved(made).figures.makespan == 11


def test_a_long_task_is_handed_over_at_the_shifts_end_and_pauses_in_a_break():
    people = [person("p", "fit"), person("q", "fit")]
    made = plan(
        [task("job", 600, "fit")], people, shifts=[EARLY, LATE], min_rest=660, breaks=[Break(at=time(9), length=30)]
    )
    schedule = solved(made)
    assert spans(made, schedule, "job") == [(0, 480), (480, 630)]
    assert {piece.crew[0].person for piece in schedule.pieces} == {"p", "q"}


def test_curing_runs_through_the_night():
    tasks = [task("paint", 420, "fit"), task("cure", 600, unattended=True), task("buff", 60, "fit")]
    made = plan(tasks, [person("p", "fit")], shifts=[EARLY], links=[link("paint", "cure"), link("cure", "buff")])
    schedule = solved(made)
    assert (spans(made, schedule, "cure"), spans(made, schedule, "buff")) == ([(420, 1020)], [(DAY, DAY + 60)])


def test_a_task_longer_than_a_shift_uses_its_interruptions_where_it_must():
    made = plan(
        [task("job", 900, "fit", handover=False, interruptions=1, not_before=at(240))],
        [person("p", "fit")],
        shifts=[EARLY],
    )
    assert spans(made, solved(made), "job") == [(DAY, DAY + 480), (2 * DAY, 2 * DAY + 420)]


def test_a_crew_is_matched_when_the_obvious_choice_would_block_it():
    people = [person("ab", "a", "b"), person("bc", "b", "c"), person("ac", "a", "c")]
    assert solved(plan([task("job", 60, "a", "b", "c")], people)).figures.makespan == 60


def test_work_is_held_back_to_keep_someone_rested():
    """Two people doing x and y side by side would both rest through the late shift, and z would wait a day."""
    tasks = [task("x", 240, "fit"), task("y", 240, "fit"), task("z", 480, "fit", handover=False)]
    links = [link("x", "z"), link("y", "z")]
    made = plan(
        tasks, [person("p", "fit"), person("q", "fit")], links=links, shifts=[EARLY, LATE, NIGHT], min_rest=960, step=60
    )
    assert solved(made).figures.makespan == 960


def test_a_due_date_comes_before_a_sooner_finish():
    tasks = [task("urgent", 60, "fit", due=at(60)), task("lead", 60, "fit"), task("cure", 300, unattended=True)]
    schedule = solved(plan(tasks, [person("p", "fit")], links=[link("lead", "cure")]))
    assert (schedule.figures.makespan, schedule.figures.late) == (420, None)


def test_a_deadline_that_the_people_cannot_meet_gives_the_best_schedule_marked_late():
    schedule = solved(plan([task("x", 60, "fit"), task("y", 60, "fit")], [person("p", "fit")], deadline=at(90)))
    assert (schedule.figures.late, schedule.bound) == (30, None)


def test_roster_limits_and_fixed_days_are_planned_around():
    fixed = (FixedDay(day=day(0)), FixedDay(day=day(9), shift="early"))
    made = plan([task("job", 3 * 480, "fit")], [person("p", "fit", fixed=fixed)], shifts=[EARLY], max_shifts_in_row=2)
    assert [(duty.start - made.start).days for duty in solved(made).roster] == [1, 2, 4, 9]
    weekly = replace(made, max_shifts_in_row=None, max_week_minutes=960, people=(person("p", "fit"),))
    assert [(duty.start - made.start).days for duty in solved(weekly).roster] == [0, 1, 7]


def test_a_year_long_plan_on_a_grid_of_minutes_is_solved():
    tasks = [task(f"t{n}", 2000, "fit") for n in range(90)]
    made = plan(tasks, [person("p", "fit")], shifts=[EARLY])
    assert solved(made).figures.makespan == 374 * DAY + 480


def test_an_empty_plan_is_finished_at_once():
    schedule = solved(plan())
    assert (schedule.pieces, schedule.figures.makespan, schedule.bound) == ((), 0, 0)


def test_work_that_outlasts_the_only_shift_has_no_schedule():
    once = Shift(id="once", at=time(6), length=480, dates=(day(0),))
    made = plan([task("x", 300, "fit"), task("y", 300, "fit")], [person("p", "fit")], shifts=[once])
    assert solve(made, Options(time_limit=0.3)).alternatives == ()


def test_cp_sat_proves_what_the_bounds_cannot():
    """Three tasks that each take two of three people cannot overlap, though the work alone would fit in two hours."""
    made = plan([task(id, 60, need("fit", 2)) for id in "xyz"], [person(id, "fit") for id in "pqr"])
    assert solved(made).bound == 120
    (schedule,) = solve(made, Options(time_limit=None, threads=2)).alternatives
    assert schedule.bound == schedule.figures.makespan == 180


def test_a_seed_and_a_count_of_rounds_give_the_same_schedule():
    made = random_plan(5, tasks=25, without=HARD_DATES, always={"shifts", "min_rest"})
    assert solved(made, 3, seed=9) == solved(made, 3, seed=9)


@pytest.mark.parametrize("seed", range(5))
def test_solving_again_never_returns_a_worse_schedule(seed):
    made = random_plan(seed, tasks=25, without=HARD_DATES)
    good = solved(made, 4)
    (again,) = solve(replace(made, schedule=good), Options(time_limit=1e-6, seed=77)).alternatives
    assert again.figures.makespan <= good.figures.makespan


def test_an_accepted_schedule_that_no_longer_fits_the_plan_is_set_aside():
    made = plan([task("job", 60, "fit")], [person("p", "fit")])
    longer = replace(made, tasks=(task("job", 90, "fit"),), schedule=solved(made))
    assert solved(longer).figures.makespan == 90


def test_a_search_without_a_limit_reports_improvements_and_keeps_its_best_when_stopped():
    people = [person(f"p{n}", "fit") for n in range(5)]
    made = plan([task(f"t{n}", 30 + 7 * n, need("fit", 2 + 2 * (n % 2)), interruptions=1) for n in range(30)], people)
    stop, heard = threading.Event(), []

    def listen(progress):
        heard.extend(schedule.figures.makespan for schedule in progress.alternatives)
        if progress.seconds > 0:
            stop.set()

    (schedule,) = solve(made, Options(time_limit=None), listen, stop).alternatives
    assert heard == sorted(heard, reverse=True)
    assert schedule.figures.makespan <= heard[-1]


def test_what_cannot_be_solved_is_refused_with_the_reason():
    with pytest.raises(PlanRefusedError, match="weld"):
        solved(plan([task("job", 60, "weld")], [person("p", "fit")]))
    with pytest.raises(InputError, match="no method “magic”"):
        solved(plan(), method="magic")
