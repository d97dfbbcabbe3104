"""`auto` for the goal `crew-size`, from the outside. `solve` has our checker pass every answer."""

import threading
from datetime import time

import pytest
from msgspec.structs import replace

import resources
from core.formats.files import read_plan
from core.model.plan import Pin
from core.model.problem import InputError
from core.model.schedule import Member, Sizes
from core.search.options import Options
from core.search.solve import solve
from tests.support.builders import EARLY, LATE, NIGHT, at, link, plan, span, task
from tests.support.random_plans import HARD_DATES, ROSTER_KEYS, random_plan
from tests.support.referee import judge, shared
from tests.support.sizing import ANSWER, SIZED_STATION, STATION, with_deadline
from tests.support.solving import solved
from tests.support.wheel_change import with_task


def sized(made, rounds=1, **options):
    return solved(made, rounds, goal="crew-size", **options)


def example():
    return read_plan(resources.FOLDER / "examples" / "assembly-station.shiftplan")


def test_the_station_is_sized_and_proved():
    found = sized(STATION)
    assert (found.sizes, found.figures.investment, found.bound) == (ANSWER.sizes, 1250, 1250)
    assert sized(replace(STATION, deadline=at(300))).figures.investment == 750


@pytest.mark.parametrize(("jig_cost", "fitters", "jigs"), [(50, 1, 2), (400, 2, 1)])
def test_unit_costs_decide_between_people_and_machines(jig_cost, fitters, jigs):
    """In two hours `loose` runs beside the first task and shares the jig, or beside the second and shares a fitter."""
    jig = {"jig": 1}
    tasks = [task("first", 60, equipment=jig), task("second", 60, "fit"), task("loose", 60, "fit", equipment=jig)]
    made = replace(
        STATION,
        tasks=tuple(tasks),
        links=(link("first", "second"),),
        equipment=(replace(STATION.equipment[0], unit_cost=jig_cost, outages=()),),
        deadline=at(120),
    )
    assert sized(made).sizes == Sizes(skills={"fit": fitters, "elec": 0}, equipment={"jig": jigs})


@pytest.mark.parametrize(("rest", "payroll"), [(0, 1), (480, 2), (960, 3)])
def test_with_shifts_the_answer_is_the_head_count_on_the_payroll(rest, payroll):
    watch = plan([task("watch", 2880, "guard")], shifts=[EARLY, LATE, NIGHT], min_rest=rest, deadline=at(2880))
    found = sized(watch, 4)
    assert (found.sizes.skills, found.bound) == ({"guard": payroll}, payroll)


def test_work_is_spread_over_the_shifts_so_that_fewer_people_rest():
    """Twelve half-shifts in two days: at one shift a day each, three people do them."""
    tasks = [task(f"t{number}", 240, "fit", handover=False) for number in range(12)]
    made = plan(tasks, shifts=[EARLY, LATE, NIGHT], min_rest=960, step=60, deadline=at(2880))
    assert sized(made, 4).sizes.skills == {"fit": 3}


def test_the_referee_accepts_a_payroll_found_by_counting_heads():
    made = with_deadline(read_plan(shared("cases/shifts/j305_1.shiftplan")), 1.5)
    first, bred = sized(made, 0), sized(made, 4)
    assert bred.figures.investment < first.figures.investment
    assert judge(made, bred, "crew-size")[1] == []


def test_limits_on_the_roster_and_overlapping_shifts_add_to_the_payroll():
    week = plan([task("watch", 5 * 480, "guard")], shifts=[EARLY], deadline=at(4 * 1440 + 480))
    assert sized(week, 4).sizes.skills == {"guard": 1}
    assert sized(replace(week, max_shifts_in_row=3), 4).sizes.skills == {"guard": 2}
    day = plan([task("watch", 840, "guard")], shifts=[EARLY, replace(LATE, at=time(12))], deadline=at(840))
    assert sized(day, 4).sizes.skills == {"guard": 2}


def test_several_outages_leave_only_the_gaps_between_them():
    jig = replace(STATION.equipment[0], outages=(span(0, 60), span(180, 240), span(300, 420)))
    assert sized(replace(STATION, equipment=(jig,), deadline=at(480))).figures.investment == 1250
    assert sized(replace(STATION, equipment=(jig,), deadline=at(540))).figures.investment == 750


def test_a_pinned_start_is_kept_though_it_costs_more_and_a_pinned_person_is_set_aside():
    pin = Pin(start=at(120), crew=(Member(person="Ann", skill="fit"),))
    found = sized(with_task(replace(STATION, deadline=at(300)), "ream", pin=pin))
    assert [piece.start for piece in found.pieces if piece.task == "ream"] == [at(120)]
    assert found.figures.investment == 1250


def test_an_accepted_answer_is_never_made_worse():
    first = sized(example(), 12)
    assert sized(replace(example(), schedule=first), 0).figures.investment <= first.figures.investment


def test_a_replan_is_refused():
    with pytest.raises(InputError, match="neither replan"):
        sized(SIZED_STATION, replan_from=at(60))


@pytest.mark.parametrize("seed", range(30))
def test_random_plans_are_sized_on_time(seed):
    """Stand-ins work at pace 1, so a plan that relies on a quicker person could be refused."""
    made = with_deadline(random_plan(seed, without={*HARD_DATES, "grades", "efficiency"}), 2)
    found = sized(made, 2)
    assert not found.figures.late
    assert (found.bound or 0) <= found.figures.investment


@pytest.mark.parametrize("seed", range(30, 55))
def test_the_referee_accepts_the_answers(seed):
    made = with_deadline(random_plan(seed, without=HARD_DATES | ROSTER_KEYS), 1.5)
    found = sized(made, 2)
    figures, faults = judge(made, found, "crew-size")
    assert (faults, figures["investment"]) == ([], found.figures.investment)


def test_a_public_case_reaches_its_known_optimum_with_a_proof():
    made = read_plan(shared("cases/sizing/j3042_1.shiftplan"))
    found = sized(made, 100)
    assert (found.figures.investment, found.bound, judge(made, found, "crew-size")[1]) == (106, 106, [])


def test_a_seed_repeats_itself():
    assert sized(example(), 6, seed=5) == sized(example(), 6, seed=5)


def test_stop_ends_every_thread_of_a_search_without_a_limit():
    stop, before = threading.Event(), set(threading.enumerate())

    def watch(progress):
        if progress.seconds and progress.alternatives:
            stop.set()

    result = solve(example(), Options(goal="crew-size", time_limit=None, threads=2), watch, stop)
    assert not result.alternatives[0].figures.late
    for thread in set(threading.enumerate()) - before:
        thread.join(30)
        assert not thread.is_alive()
