from datetime import date, time

import pytest
from msgspec.structs import replace

from core.model.edits.fixed_days import fix_days, free_days
from core.model.plan import Shift
from core.reports.roster_grid import RosterGrid
from core.reports.roster_notices import Notices
from tests.support.small_week import at, small_week

MON, TUE, WED, SAT = (date(2027, 1, day) for day in (4, 5, 6, 9))


def grid_of(plan):
    return RosterGrid(plan, plan.schedule)


def test_hours_nights_and_shortest_rest():
    grid = grid_of(small_week())
    assert [grid.load(person) for person in ("ann", "bo", "cy")] == [
        (960, 1, 32 * 60),
        (960, 0, 16 * 60),
        (480, 0, None),
    ]


@pytest.mark.parametrize(("hour", "nights"), [(3, 1), (4, 0), (17, 0), (18, 1)])
def test_a_night_has_three_hours_between_23_and_6(hour, nights):
    plan = replace(small_week(), shifts=(Shift(id="s", at=time(hour), length=480),), schedule=None)
    assert grid_of(fix_days(plan, [("cy", TUE)], "s")).load("cy").nights == nights


def test_head_count_counts_someone_in_each_of_their_trades():
    grid = grid_of(small_week())
    assert [grid.head_count(shift) for shift in grid.running(MON)] == [
        {None: 2, "mech": 2, "elec": 1},
        {None: 1, "mech": 1},
        {},
    ]
    assert grid.running(SAT) == []


def test_without_shifts_hours_are_those_worked_outside_breaks():
    plan = small_week()
    long_lift = replace(plan.schedule.pieces[0], end=at(4, 11))
    plan = replace(plan, shifts=(), schedule=replace(plan.schedule, roster=(), pieces=(long_lift,)))
    assert grid_of(plan).load("bo").minutes == 270


def test_fixed_days_replace_what_the_schedule_has_until_they_are_freed():
    plan = fix_days(fix_days(small_week(), [("bo", MON)], "late"), [("bo", TUE)], None)
    assert [(duty.shift, duty.start) for duty in grid_of(plan).duties() if duty.person == "bo"] == [("late", at(4, 14))]
    assert free_days(plan, [("bo", MON), ("bo", TUE)]) == small_week()


def test_a_clash_with_the_schedule_can_be_solved_away_but_one_between_fixed_days_cannot():
    plan = fix_days(small_week(), [("cy", TUE)], "early")
    assert [(notice.person, notice.firm) for notice in Notices(grid_of(plan)).all] == [("cy", False)]
    notices = Notices(grid_of(fix_days(plan, [("cy", MON)], "late")))
    assert [(notice.person, notice.firm) for notice in notices.all] == [("cy", True)]
    assert [bool(notices.about("cy", day)) for day in (MON, TUE, WED)] == [True, True, False]


def test_a_night_shift_under_way_at_the_start_has_its_column():
    plan = replace(small_week(), start=at(5, 2), schedule=None)
    assert grid_of(plan).days_in_use() == (MON, TUE)
    assert [period.shift for period in grid_of(plan).running(MON)] == ["night"]
