"""A calendar as project files state it, and the shifts, breaks and holidays that give the same working time."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from itertools import pairwise

from msgspec.structs import replace

from core.model.calendar import MINUTE, Interval, merged
from core.model.language import tr
from core.model.plan import DAY, WEEKDAYS, Break, Plan, Shift

Hours = tuple[Interval, ...]
ALL_DAY: Hours = ((0, DAY),)
OFFICE_HOURS: Hours = ((8 * 60, 12 * 60), (13 * 60, 17 * 60))
OFFICE_WEEK: tuple[Hours, ...] = (OFFICE_HOURS,) * 5 + ((), ())
LONGEST_BREAK = 120
EXCEPTION_YEARS = 15
_YEAR = timedelta(days=366)


@dataclass
class WorkWeek:
    """Hours are minutes from midnight, and `week` begins on Monday."""

    name: str = ""
    week: tuple[Hours, ...] = OFFICE_WEEK
    exceptions: dict[date, Hours] = field(default_factory=dict)

    def on(self, day: date) -> Hours:
        return self.exceptions.get(day, self.week[day.weekday()])

    @property
    def never_stops(self) -> bool:
        return all(hours == ALL_DAY for hours in (*self.week, *self.exceptions.values()))

    def same_hours(self, other: "WorkWeek") -> bool:
        days = self.exceptions.keys() | other.exceptions.keys()
        return self.week == other.week and all(self.on(day) == other.on(day) for day in days)

    def worked(self, start: datetime, end: datetime) -> int:
        total = 0
        for day in days_near(start, start.date(), end.date()):
            since, until = ((moment - midnight_of(day)) // MINUTE for moment in (start, end))
            total += sum(max(min(last, until) - max(first, since), 0) for first, last in self.on(day))
        return total

    def shifted(self, moment: datetime, minutes: int) -> datetime:
        """The moment that many working minutes later, or earlier if they are negative."""
        step, left = (1 if minutes > 0 else -1), abs(minutes)
        midnight = midnight_of(moment.date())
        for _ in range(EXCEPTION_YEARS * 366 if left else 0):
            now = (moment - midnight) // MINUTE
            for begin, end in self.on(midnight.date())[::step]:
                first, last = (max(begin, now), end) if step > 0 else (begin, min(end, now))
                if last - first >= left:
                    return midnight + (first + left if step > 0 else last - left) * MINUTE
                left -= max(last - first, 0)
            midnight += timedelta(days=step)
        return moment + minutes * MINUTE


def midnight_of(day: date) -> datetime:
    return datetime.combine(day, time())


def hours_of(periods: Iterable[Interval]) -> Hours:
    """A period that ends at or before its start runs past midnight, into the same day's first hours."""
    spans = []
    for begin, end in periods:
        spans += [(begin, end)] if begin < end else [(begin, DAY), (0, end)]
    return tuple(merged(spans))


def days_near(start: datetime, first: date, last: date) -> Iterator[date]:
    """The days from `first` to `last` that can matter to a plan that begins at `start`."""
    first, last = max(first, start.date() - _YEAR), min(last, start.date() + EXCEPTION_YEARS * _YEAR)
    return (first + timedelta(days=offset) for offset in range((last - first).days + 1))


def with_calendar(plan: Plan, calendar: WorkWeek) -> Plan:
    if calendar.never_stops:
        return plan
    odd_days = {day: hours for day, hours in sorted(calendar.exceptions.items()) if _is_odd(calendar, day)}
    breaks = _breaks({*calendar.week, *odd_days.values()})
    weekly, dated = defaultdict(list), defaultdict(list)
    for weekday, hours in zip(WEEKDAYS, calendar.week, strict=True):
        for span in _stretches(hours, breaks):
            weekly[span].append(weekday)
    for day, hours in odd_days.items():
        for span in _stretches(hours, breaks):
            dated[span].append(day)
    shifts = [replace(_shift(span), days=tuple(days)) for span, days in weekly.items()]
    if len(shifts) == 1 and calendar.name:
        shifts = [replace(shifts[0], name=calendar.name)]
    shifts += [replace(_shift(span, extra=True), dates=tuple(days)) for span, days in dated.items()]
    return replace(
        plan,
        shifts=tuple(shifts),
        breaks=tuple(Break(at=_clock(begin), length=end - begin) for begin, end in sorted(breaks)),
        holidays=tuple(day for day in odd_days if calendar.week[day.weekday()]),
    )


def _is_odd(calendar: WorkWeek, day: date) -> bool:
    return calendar.on(day) != calendar.week[day.weekday()]


def _breaks(days: set[Hours]) -> set[Interval]:
    """A break holds on every day, so it is a short gap in which no day has work."""
    gaps = {(before[1], after[0]) for hours in days for before, after in pairwise(hours)}
    worked = merged(span for hours in days for span in hours)
    return {
        (begin, end)
        for begin, end in gaps
        if end - begin <= LONGEST_BREAK and not any(first < end and begin < last for first, last in worked)
    }


def _stretches(hours: Hours, breaks: set[Interval]) -> list[Interval]:
    gaps = ((before[1], after[0]) for before, after in pairwise(hours))
    return merged([*hours, *(gap for gap in gaps if gap in breaks)])


def _shift(span: Interval, extra: bool = False) -> Shift:
    hours = "-".join(f"{minute // 60:02}:{minute % 60:02}" for minute in span)
    name = tr("Extra {hours}", hours=hours) if extra else hours
    prefix = "extra " if extra else ""  # not shown
    return Shift(id=prefix + hours.replace(":", ""), name=name, at=_clock(span[0]), length=span[1] - span[0])


def _clock(minute: int) -> time:
    return time(*divmod(minute, 60))
