"""A date and time as typed into one box: Tue 5 Jan 2027 14:00, 2027-01-05 14:00, 5 Jan, 5/1 2pm, Tue 14:00."""

import re
from datetime import date, datetime, time, timedelta

from core.model.language import tr
from core.model.notation.typed import NotationError, folded
from core.model.words import DAY_NAMES, MONTH_NAMES, SHORT_DAYS, moment_text

_TIME = re.compile(r"(?:^|[ t]|(?<=日))(\d{1,2})(?::(\d\d)(?::00)? ?([ap]m)?| ?([ap]m))$")
_YEARS = range(1970, 2200)
_CHINESE_DAY = re.compile(r"(?:周|星期|礼拜)([一二三四五六日天])")
_CHINESE_MONTH = re.compile(r"(?<!\d)(1[0-2]|0?[1-9]) ?月")
_CHINESE_CLOCK = re.compile(r"(上午|早上|下午|晚上)? ?(\d{1,2})(?:[点时](?:(半)|(\d{1,2})分?)?|:(\d\d))$")
_WEEKDAYS = {form.casefold(): at for at, name in enumerate(DAY_NAMES) for form in (name, name[:3])}
_MONTHS = {form.casefold(): at for at, name in enumerate(MONTH_NAMES, 1) for form in (name, name[:3])}


def english_days(text: str) -> str:
    """With "Tue" for 周二. Both languages can be typed, whichever is shown."""
    return _CHINESE_DAY.sub(lambda day: f" {SHORT_DAYS['一二三四五六日'.index(day[1].replace('天', '日'))]} ", text)


def english_clock(words: str) -> str:
    """With "14:30" for 下午2点半, at the end of the words."""
    found = _CHINESE_CLOCK.search(words)
    if not found or (found[5] and not found[1]):
        return words
    hours, minutes = int(found[2]), 30 if found[3] else int(found[4] or found[5] or 0)
    later = (found[1] == "下午" and hours < 12) or (found[1] == "晚上" and hours <= 12)
    return f"{words[: found.start()]} {hours + 12 * later}:{minutes:02}"


def show_moment(moment: datetime) -> str:
    return moment_text(moment, year=True)


def parse_moment(text: str, near: datetime, *, day_first: bool = True, usual_time: time = time.min) -> datetime:
    """What is left out is taken from `near`: the nearest such date, or the next such weekday."""
    words = _CHINESE_MONTH.sub(lambda month: f" {MONTH_NAMES[int(month[1]) - 1]} ", english_days(folded(text)))
    words = folded(english_clock(words.strip()))
    clock = _TIME.search(words)
    try:
        day = _day(re.findall(r"\d+|[a-z]+", words[: clock.start()] if clock else words), near.date(), day_first)
        moment = (
            datetime.combine(day, time.min) + _since_midnight(clock) if clock else datetime.combine(day, usual_time)
        )
        if moment.year in _YEARS and "月" not in words and (clock or re.search(r"[a-z\d]", words)):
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
    if len(tokens) == 1 and tokens[0] in _WEEKDAYS:
        return near + timedelta((_WEEKDAYS[tokens[0]] - near.weekday()) % 7)
    if not tokens:
        return near
    # A weekday beside a date is left over from the value that was being edited.
    tokens = [token for token in tokens if token not in _WEEKDAYS and token not in ("st", "nd", "rd", "th")]
    year_first = len(tokens) == 3 and len(tokens[0]) == 4 and tokens[0].isdigit()
    first, second, *year = [*tokens[1:], tokens[0]] if year_first else tokens
    if first in _MONTHS or (second not in _MONTHS and (year_first or not day_first)):
        first, second = second, first
    day, month = int(first), _MONTHS.get(second) or int(second)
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
