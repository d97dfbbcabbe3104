from datetime import date, datetime

import pytest

from core.model import patterns
from core.model.calendar import Calendar, moment_at, turns
from core.model.edits.people import add_people
from core.model.edits.shifts import apply_pattern
from core.model.plan import DAY, Ability

FRIDAY = date(2027, 1, 1)


@pytest.mark.parametrize(("today", "first_day"), [(1, 4), (2, 4), (3, 4), (4, 5)])
def test_a_new_plan_starts_on_the_next_working_morning_with_eleven_hours_of_rest(today, first_day):
    plan = patterns.new_plan(date(2027, 1, today))
    assert (plan.start, plan.min_rest) == (datetime(2027, 1, first_day, 8), 660)


@pytest.mark.parametrize(
    ("pattern", "hours"),
    list(zip(patterns.PATTERNS, [5 * 8, 10 * 7.5, 15 * 7.5, 14 * 11, 7 * 11], strict=True)),
)
def test_each_pattern_gives_its_working_week_from_the_first_minute(pattern, hours):
    calendar = Calendar(apply_pattern(patterns.new_plan(FRIDAY), pattern), 7 * DAY)
    assert calendar.worked(0, 7 * DAY) == hours * 60
    assert calendar.turns[0].start == 0


def test_four_on_four_off_shares_each_trade_between_two_teams_that_take_turns():
    plan = patterns.new_plan(FRIDAY)
    for skill in ("mech", "elec", "mech", "elec"):
        plan = add_people(plan, f"{skill} {len(plan.people)}", skills={skill: Ability()})
    plan = apply_pattern(plan, patterns.FOUR_ON_FOUR_OFF)
    worked = sorted(
        (
            *person.skills,
            [moment_at(plan, t.start).day for t in turns(plan, 0, 16 * DAY - 1) if t.shift in person.shifts],
        )
        for person in plan.people
    )
    first, second = [4, 5, 6, 7, 12, 13, 14, 15], [8, 9, 10, 11, 16, 17, 18, 19]
    assert worked == [("elec", first), ("elec", second), ("mech", first), ("mech", second)]
