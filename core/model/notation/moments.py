"""A date and time as typed into one box: Tue 5 Jan 2027 14:00, 2027-01-05 14:00, 5 Jan, 5/1 2pm, Tue 14:00."""

import re
from calendar import day_abbr, day_name, month_abbr, month_name
from datetime import date, datetime, time, timedelta

from core.model.language import tr
from core.model.notation.typed import NotationError, folded
from core.model.words import day_text

_TIME = re.compile(r"(?:^|[ t]|(?<=日))(\d{1,2})(?::(\d\d)(?::00)? ?([ap]m)?| ?([ap]m))$")
_YEARS = range(1970, 2200)


def show_moment(moment: datetime) -> str:
    return f"{day_text(moment)} {moment.year} {moment:%H:%M}"


def parse_moment(text: str, near: datetime, *, day_first: bool = True, usual_time: time = time.min) -> datetime:
    """What is left out is taken from `near`: the nearest such date, or the next such weekday."""
    words = folded(text)
    clock = _TIME.search(words)
    try:
        day = _day(re.findall(r"\d+|[a-z]+", words[: clock.start()] if clock else words), near.date(), day_first)
        moment = (
            datetime.combine(day, time.min) + _since_midnight(clock) if clock else datetime.combine(day, usual_time)
        )
        if moment.year in _YEARS and (clock or re.search(r"[a-z\d]", words)):
            return moment
    except (ValueError, OverflowError):
        pass
    raise NotationError(
        tr("“{text}” is not a date and time. Try 5 Jan 14:00 or {near:%Y-%m-%d %H:%M}.", text=text.strip(), near=near)
    )


def _since_midnight(clock: re.Match[str]) -> timedelta:
    hours, minutes, half = int(clock[1]), int(clock[2] or 0), clock[3] or clock[4]
    if minutes > 59 or hours * 60 + minutes > 24 * 60 or (half and not 1 <= hours <= 12):
        raise ValueError(clock[0])
    return timedelta(hours=hours % 12 + 12 * (half == "pm") if half else hours, minutes=minutes)


def _day(tokens: list[str], near: date, day_first: bool) -> date:
    weekdays = {name.casefold(): at for names in (day_abbr, day_name) for at, name in enumerate(names)}
    months = {name.casefold(): at for names in (month_abbr, month_name) for at, name in enumerate(names)}
    if len(tokens) == 1 and tokens[0] in weekdays:
        return near + timedelta((weekdays[tokens[0]] - near.weekday()) % 7)
    if not tokens:
        return near
    # A weekday beside a date is left over from the value that was being edited.
    tokens = [token for token in tokens if token not in weekdays and token not in ("st", "nd", "rd", "th")]
    year_first = len(tokens) == 3 and len(tokens[0]) == 4 and tokens[0].isdigit()
    first, second, *year = [*tokens[1:], tokens[0]] if year_first else tokens
    if first in months or (second not in months and (year_first or not day_first)):
        first, second = second, first
    day, month = int(first), months.get(second) or int(second)
    if year:
        (digits,) = year
        return date(int(digits) + 2000 * (len(digits) == 2), month, day)
    return _nearest(month, day, near)


def _nearest(month: int, day: int, near: date) -> date:
    dates = []
    for year in (near.year, near.year + 1, near.year - 1):
        try:
            dates.append(date(year, month, day))
        except ValueError:
            continue
    # Plans look ahead, so a date long before the start more likely means next year.
    return min(dates, key=lambda each: max((each - near).days, 3 * (near - each).days))
