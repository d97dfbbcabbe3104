from datetime import time
from itertools import combinations

import pytest

from core.model.notation import NotationError
from core.model.notation.clock import parse_clock, parse_weekdays, show_weekdays
from core.model.plan import WEEKDAYS


@pytest.mark.parametrize(
    ("text", "expected"),
    [("6", (6, 0)), ("630", (6, 30)), ("14.15", (14, 15)), ("12am", (0, 0)), ("2:30 PM", (14, 30)), ("24:00", (0, 0))],
)
def test_times_of_day_are_read_as_people_type_them(text, expected):
    assert parse_clock(text) == time(*expected)


@pytest.mark.parametrize("text", ["", "24:01", "6:60", "13pm", "6.5", "noonish"])
def test_what_is_no_time_of_day_is_refused(text):
    with pytest.raises(NotationError):
        parse_clock(text)


def test_every_set_of_weekdays_reads_back():
    for days in (days for size in range(7) for days in combinations(WEEKDAYS, size)):
        assert parse_weekdays(show_weekdays(days)) == days
