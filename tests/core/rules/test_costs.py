"""Pay for hours or for shifts, pay factors, and equipment that a stopped task keeps."""

import pytest
from msgspec.structs import replace

from core.analysis.costs import IDLE, cost_breakdown
from core.model.plan import Break, Equipment
from core.model.soundness import problems
from core.rules.checker import check
from tests.support.builders import EARLY, NIGHT, at, duty, person, piece, plan, schedule, span, task

PLAN = plan(
    [task("a", 90, "fit", package="Doors"), task("b", 60, "wire")],
    [person("ann", "fit", "wire", rate=20), person("bob", "fit", rate=10), person("cy", "wire", rate=30)],
    shifts=[EARLY, replace(NIGHT, pay_factor=1.5)],
    breaks=[Break(at=at(30).time(), length=30)],
)
# Ann works 90 min around the break, Cy an hour of the night, and Bob is on shift with nothing to do.
WORK = schedule(
    piece("a", 0, 120, "ann:fit"),
    piece("b", 960, 1020, "cy:wire"),
    *(duty(*each) for each in (("ann", "early", 0), ("bob", "early", 0), ("cy", "night", 960))),
)


@pytest.mark.parametrize(("pay", "cost"), [("hours", 1.5 * 20 + 30 * 1.5), ("shifts", 8 * (20 + 10 + 30 * 1.5))])
def test_cost_follows_the_way_of_paying_and_each_breakdown_adds_up_to_it(pay, cost):
    paying = replace(PLAN, pay=pay)
    verdict = check(paying, WORK)
    assert verdict.valid
    assert verdict.figures.cost == cost
    for lines in cost_breakdown(paying, WORK).values():
        assert sum(line.amount for line in lines) == pytest.approx(cost)


def test_paid_time_outside_tasks_is_a_line_of_its_own():
    lines = cost_breakdown(replace(PLAN, pay="shifts"), WORK)["Work package"]
    assert [line[:3] for line in lines] == [
        (IDLE, 3 * 480 - 150, pytest.approx(525)),
        ("No work package", 60, pytest.approx(45)),
        ("Doors", 90, pytest.approx(30)),
    ]


def test_a_plan_without_shifts_pays_for_hours():
    assert check(replace(PLAN, pay="shifts", shifts=()), replace(WORK, roster=())).figures.cost == 60


@pytest.mark.parametrize("holds", [False, True])
def test_a_task_that_keeps_its_bay_blocks_it_while_stopped(holds):
    split = task("a", 20, equipment={"bay": 1}, interruptions=1, holds_equipment=holds)
    parts = piece("a", 0, 10), piece("a", 30, 40)
    shared = check(plan([split, task("b", 10, equipment={"bay": 1})]), schedule(*parts, piece("b", 15, 25)))
    closed = check(plan([split], equipment=[Equipment(id="bay", outages=(span(15, 20),))]), schedule(*parts))
    assert ["overbooked" in fault.message for fault in shared.faults] == [True] * holds
    assert ["outage" in fault.message for fault in closed.faults] == [True] * holds


@pytest.mark.parametrize("goal", ["cheapest", "time-cost"])
def test_a_plan_without_rates_is_told_where_to_enter_them(goal):
    unpaid = plan([task("a", 10, "fit")], [person("ann", "fit")])
    (problem,) = problems(unpaid, goal)
    assert problem.blocking
    assert "no costs to trade" in problem.message
    assert "People page" in problem.message
    assert problems(unpaid, "time-labour") == []
    (warning,) = problems(replace(unpaid, people=(*unpaid.people, person("bob", "fit", rate=5))), goal)
    assert (warning.blocking, warning.message.split()[0]) == (False, "ann")
