from datetime import UTC, datetime

import pytest
from icalendar import Calendar
from msgspec.structs import replace

from core.formats.exports.ics import calendar_files
from core.model.problem import InputError
from tests.support import builders as b

NAME = "Check; torque, \\ lock " + "更换机轮" * 12
PLAN = b.plan(
    [b.task("1", 60, "fit", name=NAME)],
    [b.person("a", "fit", name="A/B"), b.person("b", "fit", name="a:b"), b.person("idle", "fit")],
    shifts=[b.EARLY, b.NIGHT],
    schedule=b.Schedule(
        pieces=(b.piece("1", 30, 90, "a:fit"),), roster=(b.duty("a", "early", 0), b.duty("b", "night", 960))
    ),
)


def events(plan):
    return {name: Calendar.from_ical(data).walk("VEVENT") for name, data in calendar_files(plan).items()}


def test_each_person_gets_a_file_of_their_own_shifts_that_another_reader_understands():
    found = events(PLAN)
    assert {name: [(each["DTSTART"].dt, each["DTEND"].dt) for each in own] for name, own in found.items()} == {
        "A B.ics": [b.span(0, 480)],
        "a b 2.ics": [b.span(960, 1440)],
    }
    assert found["A B.ics"][0]["DESCRIPTION"] == f"06:30-07:30 {NAME}"
    assert max(map(len, calendar_files(PLAN)["A B.ics"].split(b"\r\n"))) <= 75


def test_a_plan_with_a_time_zone_gives_absolute_times_under_the_same_uids():
    (floating,), (fixed,) = (events(replace(PLAN, time_zone=zone))["A B.ics"] for zone in (None, "Asia/Shanghai"))
    assert (fixed["DTSTART"].dt, fixed["UID"]) == (datetime(2027, 2, 28, 22, tzinfo=UTC), floating["UID"])


def test_a_plan_without_a_schedule_has_no_calendar():
    with pytest.raises(InputError, match="Solve"):
        calendar_files(replace(PLAN, schedule=None))
