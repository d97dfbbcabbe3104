import random
from itertools import pairwise

import pytest
from msgspec.structs import replace

from core.formats.jsoncodec import encode
from core.formats.planfile import plan_to_json
from core.model.plan import DAY, Pin
from core.model.schedule import Member
from core.rules.checker import check
from core.search.front import Front
from core.search.options import Options
from core.search.solve import solve
from tests.support.brute_force import tiny_plan, valid_schedules
from tests.support.builders import EARLY, LATE, at, link, person, plan, task
from tests.support.hypervolume import hypervolumes
from tests.support.random_plans import HARD_DATES, random_plan
from tests.support.referee import load_referee
from tests.support.solving import solved

CHEAP_AND_DEAR = [person("cheap", "fit", rate=10), person("dear", "fit", rate=40)]
FOUR_HOURS = [task(f"t{n}", 60, "fit") for n in range(4)]


def front(made, goal, rounds=6):
    return solve(made, Options(goal=goal, time_limit=None, iterations=rounds, threads=1))


def points(result, figure):
    return [(each.figures.makespan, getattr(each.figures, figure)) for each in result.alternatives]


def paid(made):
    return replace(made, people=tuple(replace(each, rate=each.rate or 15) for each in made.people))


def test_the_cheapest_plan_waits_for_the_cheapest_person_and_is_proved():
    schedule = solved(plan(FOUR_HOURS, CHEAP_AND_DEAR), goal="cheapest")
    assert (schedule.figures.cost, schedule.bound, schedule.figures.makespan) == (40, 40, 240)


@pytest.mark.parametrize("keys", [{}, {"shifts": [EARLY]}], ids=["solo path", "general path"])
def test_a_deadline_buys_only_the_dear_hours_that_it_needs(keys):
    assert solved(plan(FOUR_HOURS, CHEAP_AND_DEAR, deadline=at(180), **keys), 4, goal="cheapest").figures.cost == 70


@pytest.mark.parametrize("keys", [{}, {"shifts": [EARLY]}], ids=["solo path", "general path"])
def test_the_front_of_time_against_cost_worked_by_hand(keys):
    assert points(front(plan(FOUR_HOURS, CHEAP_AND_DEAR, **keys), "time-cost"), "cost") == [
        (120, 100),
        (180, 70),
        (240, 40),
    ]


def test_the_front_of_time_against_labour_worked_by_hand():
    people = [person("quick", "fit", efficiency=1.5), person("slow", "fit", efficiency=1)]
    assert points(front(plan(FOUR_HOURS[:2], people), "time-labour"), "labour") == [(60, 100), (80, 80)]


def test_the_cheapest_person_does_it_all_however_long_that_takes():
    people = [person(f"p{n}", "fit", rate=10 + n) for n in range(12)]
    tasks = [task(f"t{n}", 60, "fit") for n in range(60)]
    made = plan(tasks, people, links=[link(f"t{n}", f"t{n + 30}") for n in range(30)])
    assert solved(made, goal="cheapest").figures.cost == 600


def test_a_fast_worker_at_a_higher_rate_can_be_the_cheaper():
    people = [person("slow", "fit", rate=30), person("fast", "fit", rate=40, efficiency=2)]
    assert solved(plan(FOUR_HOURS, people), goal="cheapest").figures.cost == 80


def test_work_waits_for_the_shift_without_a_premium():
    shifts = [replace(EARLY, pay_factor=2), LATE]
    schedule = solved(plan(FOUR_HOURS, CHEAP_AND_DEAR[:1], shifts=shifts, min_rest=660), 2, goal="cheapest")
    assert (schedule.figures.cost, schedule.figures.makespan) == (40, 720)


def test_when_whole_shifts_are_paid_one_person_does_it_all():
    people = [person(id, "fit", rate=10) for id in "pqr"]
    schedule = solved(plan(FOUR_HOURS, people, shifts=[EARLY], pay="shifts"), 3, goal="cheapest")
    assert (schedule.figures.cost, len(schedule.roster)) == (80, 1)


@pytest.mark.parametrize("goal", ["cheapest", "time-cost", "time-labour"])
@pytest.mark.parametrize("seed", range(14))
def test_the_referee_accepts_every_answer_and_finds_none_dominated(seed, goal):
    made = paid(random_plan(seed, without=HARD_DATES))
    result = front(made, goal, 1)
    assert load_referee().judge_result(plan_to_json(made), encode(result))[1] == []


@pytest.mark.parametrize("seed", range(25))
def test_fronts_hold_with_premiums_whole_shifts_and_kept_equipment(seed):
    made, rng = paid(random_plan(seed, without=HARD_DATES, always={"shifts", "equipment"})), random.Random(seed)
    made = replace(
        made,
        pay=rng.choice(["hours", "shifts"]),
        shifts=tuple(replace(shift, pay_factor=rng.choice([0.8, 1, 1.5])) for shift in made.shifts),
        tasks=tuple(replace(each, holds_equipment=rng.random() < 0.5) for each in made.tasks),
    )
    found = points(front(made, "time-cost", 1), "cost")
    assert found == sorted(set(found))
    assert [cost for _, cost in found] == sorted({cost for _, cost in found}, reverse=True)
    assert solved(made, goal="cheapest").bound <= found[-1][1] + 1e-6


@pytest.mark.parametrize("seed", range(20))
def test_no_schedule_of_a_tiny_plan_costs_less_than_the_bound(seed):
    made = tiny_plan(seed)
    bound = solved(made, goal="cheapest").bound
    assert all(check(made, each).figures.cost >= bound - 1e-6 for each in valid_schedules(made, 5 * made.step))


def test_one_interruption_strictly_shortens_the_plan():
    """The urgent hour comes free at 60, with 3 hours of curing after it. One stop lets both tasks end at 300."""
    tasks = [task("long", 240, "fit"), task("urgent", 60, "fit", not_before=at(60)), task("cure", 180, unattended=True)]
    made = plan(tasks, CHEAP_AND_DEAR[:1], links=[link("urgent", "cure")])
    stoppable = replace(made, tasks=(replace(tasks[0], interruptions=1), *tasks[1:]))
    assert (solved(made).figures.makespan, solved(stoppable).figures.makespan) == (360, 300)


def test_a_task_that_keeps_its_bay_overnight_shuts_others_out():
    bay = {"equipment": {"bay": 1}}
    tasks = [task("repair", 600, "fit", **bay), task("soak", 600, unattended=True, not_before=at(480), **bay)]
    made = plan(tasks, CHEAP_AND_DEAR[:1], shifts=[EARLY])
    keeping = replace(made, tasks=(replace(tasks[0], holds_equipment=True), tasks[1]))
    assert (solved(made).figures.makespan, solved(keeping).figures.makespan) == (DAY + 120, DAY + 720)


@pytest.mark.parametrize("goal", ["soonest", "cheapest", "time-cost", "time-labour"])
def test_pins_are_kept_under_every_goal(goal):
    pin = Pin(start=at(30), crew=(Member(person="dear", skill="fit"),))
    made = plan([replace(FOUR_HOURS[0], pin=pin), *FOUR_HOURS[1:]], CHEAP_AND_DEAR)
    for schedule in front(made, goal, 2).alternatives:
        (pinned,) = (piece for piece in schedule.pieces if piece.task == "t0")
        assert (pinned.start, pinned.crew) == (pin.start, pin.crew)


def test_a_front_keeps_only_what_nothing_beats_and_thins_to_its_ends():
    kept = Front()
    for point in [(5, 5), (3, 9), (5, 5), (6, 5), (4, 4), (9, 1), (7, 3)]:
        kept.add(point, point)
    assert kept.items == [(3, 9), (4, 4), (7, 3), (9, 1)]
    assert kept.spread(2) == [(3, 9), (9, 1)]


def test_hypervolume_worked_by_hand():
    """The reference point is (11, 11)."""
    assert hypervolumes([[(1, 10), (10, 1)], [(5, 5)]]) == pytest.approx([10 + 9, 36])


def test_every_front_reported_during_a_search_is_in_order_and_unbeaten():
    made = random_plan(3, tasks=40, without={*HARD_DATES, "shifts"}, always={"grades", "interruptions"})
    fronts = []
    solve(made, Options(goal="time-labour", time_limit=1, threads=1), fronts.append)
    found = [points(each, "labour") for each in fronts]
    assert max(map(len, found)) > 3
    assert all(a[0] < b[0] and a[1] > b[1] for each in found for a, b in pairwise(each))
