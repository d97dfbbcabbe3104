from datetime import datetime, time, timedelta

import pytest

from core.model.plan import Person, Plan, Shift
from core.model.schedule import Duty
from core.rules.clock_change import clock_change_warnings

SPRING, AUTUMN = datetime(2027, 3, 27), datetime(2027, 10, 30)


def warnings(saturday, zone, min_rest=660):
    """Saturday's shift ends at 19:00 and Sunday's begins at 06:00: 11 hours on the clock."""
    shifts = (Shift(id="mid", at=time(11), length=480), Shift(id="early", at=time(6), length=480))
    plan = Plan(start=saturday, shifts=shifts, people=(Person(id="Ann"),), min_rest=min_rest, time_zone=zone)
    roster = [
        Duty(person="Ann", shift="early", start=saturday + timedelta(hours=30)),
        Duty(person="Ann", shift="mid", start=saturday + timedelta(hours=11)),
    ]
    return clock_change_warnings(plan, roster)


def test_the_spring_change_takes_an_hour_from_a_rest():
    (warning,) = warnings(SPRING, "Europe/Berlin")
    assert not warning.blocking
    assert "Ann" in warning.message and "real rest is 10 h," in warning.message


@pytest.mark.parametrize(
    ("saturday", "zone", "min_rest"),
    [
        (AUTUMN, "Europe/Berlin", 660),
        (SPRING, "Asia/Shanghai", 660),
        (SPRING, None, 660),
        (SPRING, "Europe/Berlin", 600),
        (SPRING, "Europe/Berlin", 720),
    ],
)
def test_no_warning_unless_the_change_is_what_makes_the_rest_too_short(saturday, zone, min_rest):
    assert warnings(saturday, zone, min_rest) == []


@pytest.mark.parametrize("zone", ["Europe/Atlantis", "Europe", "/UTC"])
def test_an_unknown_zone_is_named(zone):
    (warning,) = warnings(SPRING, zone)
    assert zone in warning.message and not warning.blocking
