from datetime import date, datetime, time

import pytest
from msgspec.structs import replace

from core.analysis.workload import workload
from core.model.edits.shifts import add_overtime, apply_pattern
from core.model.patterns import THREE_SHIFTS, new_plan
from core.model.plan import Ability, FixedDay, Need, Person, Skill, Task

ANN = Person(id="ann", skills={"mech": Ability()})
# Day work from Monday 4 January: 8 working hours a day.
PLAN = replace(
    new_plan(date(2027, 1, 1)),
    skills=(Skill(id="mech"),),
    people=(ANN,),
    tasks=(Task(id="a", duration=90, needs=(Need(skill="mech", count=2),)),),
)


def at(day, hour=0):
    return datetime(2027, 1, day, hour)


def hours(plan):
    return workload(plan).loads[0].available / 60


def test_needed_time_is_duration_times_crew():
    assert workload(PLAN).loads[0].needed == 180


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, 40),
        ({"deadline": at(5, 10)}, 10),
        ({"holidays": (date(2027, 1, 6),)}, 32),
        ({"people": (ANN, replace(ANN, id="bo", absences=((at(5, 12), at(7)),)))}, 40 + 28),
        ({"people": (replace(ANN, rested_at=at(4, 9)),)}, 32),
        ({"people": (replace(ANN, fixed=(FixedDay(day=date(2027, 1, 5)),)),)}, 32),
        ({"skills": (Skill(id="mech", outages=((at(4), at(4, 11)),)),)}, 37),
        ({"max_shifts_in_row": 2}, 32),
        ({"max_week_minutes": 3 * 510}, 24),
        ({"shifts": (), "breaks": ()}, 168),
    ],
)
def test_available_hours_follow_the_calendar(change, expected):
    assert hours(replace(PLAN, **change)) == expected


def test_rest_keeps_one_person_from_working_every_shift():
    assert hours(apply_pattern(PLAN, THREE_SHIFTS)) == 5 * 7.5


def test_a_longer_overtime_shift_takes_the_place_of_the_usual_one():
    assert hours(add_overtime(PLAN, date(2027, 1, 5), time(8), 630)) == 42
