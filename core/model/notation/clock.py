"""Times of day, days of the week and lists of dates, as typed into a table of shifts."""

import re
from collections.abc import Collection
from datetime import date, datetime, time
from itertools import groupby

from core.model.language import tr
from core.model.notation.moments import english_clock, english_days, parse_moment
from core.model.notation.typed import NotationError, folded
from core.model.plan import WEEKDAYS, Weekday
from core.model.words import DAY_NAMES, SHORT_DAYS, day_text

_EVERY_DAY = ("", "all", "any day", "daily", "every day", "每天", "每日", "任意一天")  # not shown
_CLOCK = re.compile(r"(\d{1,2})(?:[:.h]?(\d\d)(?::00)?)? ?([ap]m)?")
_DAY_GROUPS = {
    "weekdays": "mon-fri",
    "weekend": "sat-sun",
    "weekends": "sat-sun",
    "工作日": "mon-fri",
    "周末": "sat-sun",
}


def show_clock(at: time) -> str:
    return f"{at:%H:%M}"


def parse_clock(text: str) -> time:
    """From such as 6, 06:30, 0630, 6.30, 2pm or 24:00."""
    if found := _CLOCK.fullmatch(english_clock(folded(text)).strip()):
        hours, minutes, half = int(found[1]), int(found[2] or 0), found[3]
        if minutes < 60 and (1 <= hours <= 12 if half else hours * 60 + minutes <= 24 * 60):
            return time(hours % 12 + 12 * (half == "pm") if half else hours % 24, minutes)
    raise NotationError(tr("“{text}” is not a time of day. Try 06:00, 14:30 or 2pm.", text=text.strip()))


def show_weekdays(days: Collection[Weekday]) -> str:
    """Such as "Mon-Fri" or "Mon, Wed"."""
    if len(set(days)) in (0, 7):
        return tr("Every day")
    runs = [
        [tr(SHORT_DAYS[WEEKDAYS.index(day)]) for day in run]
        for worked, run in groupby(WEEKDAYS, days.__contains__)
        if worked
    ]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)


def parse_weekdays(text: str) -> tuple[Weekday, ...]:
    """Every day comes back as no days, as in the plan file."""
    words = re.sub(r" ?(?:[-–—~至到]|\bto\b) ?", "-", folded(english_days(text)))
    if words in _EVERY_DAY:
        return ()
    worked: set[int] = set()
    for item in re.findall(r"[^ ,;，、]+", words.replace(" and ", " ")):
        first, _, last = _DAY_GROUPS.get(item, item).partition("-")
        begin, end = _weekday(first, text), _weekday(last or first, text)
        worked |= {(begin + ahead) % 7 for ahead in range((end - begin) % 7 + 1)}
    return tuple(WEEKDAYS[index] for index in sorted(worked)) if len(worked) < 7 else ()


def _weekday(word: str, text: str) -> int:
    found = [index for index, name in enumerate(DAY_NAMES) if word and name.casefold().startswith(word)]
    if len(found) != 1:
        raise NotationError(tr("“{text}” is not a list of days. Try Mon-Fri, or Mon, Wed, Sat.", text=text.strip()))
    return found[0]


def show_date(day: date) -> str:
    return day_text(day, year=True)


def parse_dates(text: str, near: datetime, day_first: bool = True) -> tuple[date, ...]:
    days = set()
    for item in filter(str.strip, re.split(r"[,;，、]", text)):
        try:
            days.add(parse_moment(item, near, day_first=day_first).date())
        except NotationError:
            raise NotationError(
                tr("“{item}” is not a date. Try 9 Jan or {near:%Y-%m-%d}.", item=item.strip(), near=near)
            ) from None
    return tuple(sorted(days))
