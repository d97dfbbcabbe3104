"""Working time, in whole minutes from the plan's start."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from datetime import date, datetime, time, timedelta
from itertools import accumulate, pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo

from core.model.plan import DAY, WEEKDAYS, Plan, Shift

MINUTE = timedelta(minutes=1)
NIGHT_BEGINS = time(23)
NIGHT_LENGTH = 420
LEAST_OF_A_NIGHT = 180
Interval = tuple[int, int]


class Turn(NamedTuple):
    """One occurrence of a shift."""

    start: int
    end: int
    shift: str


def minutes_at(plan: Plan, moment: datetime) -> int:
    return (moment - plan.start) // MINUTE


def moment_at(plan: Plan, minutes: int) -> datetime:
    return plan.start + minutes * MINUTE


def zone_of(plan: Plan) -> ZoneInfo | None:
    """None if the plan names no time zone, or one that is not known."""
    try:
        return ZoneInfo(plan.time_zone) if plan.time_zone else None
    except (KeyError, ValueError, OSError):
        return None


def turns(plan: Plan, first: int, last: int) -> list[Turn]:
    """Every occurrence of a shift that ends after minute `first` and begins by minute `last`, in order."""
    return sorted(turn for shift in plan.shifts for turn in _turns_of(plan, shift, first, last))


def turn_on(plan: Plan, shift: str, day: date) -> Turn | None:
    """The first occurrence of a shift that begins on a day."""
    midnight = minutes_at(plan, datetime.combine(day, datetime.min.time()))
    found = turns(plan, midnight, midnight + DAY - 1)
    return next((turn for turn in found if turn.shift == shift and turn.start >= midnight), None)


def any_overlap(in_order: Iterable[Turn]) -> bool:
    return any(one.end > other.start for one, other in pairwise(in_order))


def break_spans(plan: Plan, first: int, last: int) -> list[Interval]:
    """The daily breaks that touch minutes `first` to `last`, merged and in order."""
    spans: list[Interval] = []
    for pause in plan.breaks:
        origin = minutes_at(plan, datetime.combine(plan.start.date(), pause.at))
        spans += [(begin, begin + pause.length) for begin in _recur(origin, DAY, pause.length, first, last)]
    return merged(spans)


def is_night(plan: Plan, turn: Turn) -> bool:
    """Whether at least three of a turn's hours lie between 23:00 and 06:00."""
    begins = minutes_at(plan, datetime.combine(plan.start.date(), NIGHT_BEGINS))
    nights = _recur(begins, DAY, NIGHT_LENGTH, turn.start, turn.end)
    return any(min(turn.end, night + NIGHT_LENGTH) - max(turn.start, night) >= LEAST_OF_A_NIGHT for night in nights)


def merged(spans: Iterable[Interval]) -> list[Interval]:
    """The union of spans, as separate spans in order."""
    union: list[Interval] = []
    for begin, end in sorted(span for span in spans if span[0] < span[1]):
        if union and begin <= union[-1][1]:
            union[-1] = (union[-1][0], max(end, union[-1][1]))
        else:
            union.append((begin, end))
    return union


def without(spans: list[Interval], holes: list[Interval]) -> list[Interval]:
    """What is left of merged `spans` outside merged `holes`."""
    hole_ends = [end for _, end in holes]
    left = []
    for begin, end in spans:
        index = bisect_right(hole_ends, begin)
        while index < len(holes) and holes[index][0] < end:
            left.append((begin, holes[index][0]))
            begin = holes[index][1]
            index += 1
        left.append((begin, end))
    return [(begin, end) for begin, end in left if begin < end]


class Calendar:
    """A plan's shifts and working time, laid out from its start as far as minute `last`."""

    def __init__(self, plan: Plan, last: int) -> None:
        self.turns = turns(plan, 0, last)
        self.breaks = break_spans(plan, 0, last)
        staffed = merged((max(turn.start, 0), min(turn.end, last)) for turn in self.turns)
        self.working = without(staffed if plan.shifts else [(0, last)], self.breaks)
        self._starts = [begin for begin, _ in self.working]
        self._before = [0, *accumulate(end - begin for begin, end in self.working)]

    def worked(self, begin: int, end: int) -> int:
        """Working minutes from `begin` to `end`; negative if `end` comes first."""
        return self._worked_by(end) - self._worked_by(begin)

    def _worked_by(self, minute: int) -> int:
        index = bisect_right(self._starts, minute) - 1
        if index < 0:
            return 0
        begin, end = self.working[index]
        return self._before[index] + min(minute, end) - begin


def _recur(origin: int, every: int, length: int, first: int, last: int) -> range:
    earliest = first - length + 1
    return range(earliest + (origin - earliest) % every, last + 1, every)


def _turns_of(plan: Plan, shift: Shift, first: int, last: int) -> Iterator[Turn]:
    origin = minutes_at(plan, datetime.combine(shift.anchor or plan.start.date(), shift.at))
    begins = _recur(origin, shift.every, shift.length, first, last)
    if shift.dates:
        for day in sorted(set(shift.dates)):
            midnight = minutes_at(plan, datetime.combine(day, time()))
            that_day = _recur(origin, shift.every, 1, max(midnight, begins.start), min(midnight + DAY - 1, last))
            yield from (Turn(begin, begin + shift.length, shift.id) for begin in that_day)
        return
    # Days are counted as numbers, since a date for each turn would be slow over many years.
    holidays = {(day - plan.start.date()).days for day in plan.holidays}
    weekdays = {(WEEKDAYS.index(name) - plan.start.weekday()) % 7 for name in shift.days or WEEKDAYS}
    since_midnight = 60 * plan.start.hour + plan.start.minute
    for begin in begins:
        number = (begin + since_midnight) // DAY
        if number % 7 in weekdays and number not in holidays:
            yield Turn(begin, begin + shift.length, shift.id)
