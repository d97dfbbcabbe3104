"""A schedule sorted by shift or by day: who is there, and which pieces each works on."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from typing import NamedTuple

from core.model.calendar import MINUTE
from core.model.plan import Person, Plan
from core.model.schedule import Piece, Schedule

ONE_DAY = timedelta(days=1)


class Period(NamedTuple):
    """One occurrence of a shift, or a whole day if `shift` is empty."""

    start: datetime
    end: datetime
    shift: str = ""


@dataclass
class Attendance:
    """`work` has everyone on duty, with or without pieces; `crewless` pieces begin here and need nobody."""

    work: dict[str, list[Piece]] = field(default_factory=dict)
    crewless: list[Piece] = field(default_factory=list)


def attendance(plan: Plan, schedule: Schedule) -> dict[Period, Attendance]:
    """In order of time. Work that no duty holds, as without shifts or after they were edited, goes under its days."""
    found: dict[Period, Attendance] = defaultdict(Attendance)
    duties: dict[str, list[Period]] = defaultdict(list)
    lengths = {shift.id: shift.length * MINUTE for shift in plan.shifts}
    for duty in schedule.roster:
        if duty.shift in lengths:
            period = Period(duty.start, duty.start + lengths[duty.shift], duty.shift)
            duties[duty.person].append(period)
            found[period].work[duty.person] = []
    staffed = sorted(found)
    worked = (piece for piece in schedule.pieces if not piece.is_mark)
    for piece in sorted(worked, key=lambda piece: (piece.start, piece.end)):
        for member in piece.crew:
            held = next((p for p in duties[member.person] if p.start <= piece.start and piece.end <= p.end), None)
            for period in [held] if held else _days_of(piece):
                found[period].work.setdefault(member.person, []).append(piece)
        if not piece.crew and piece.start < piece.end:
            begun = next((period for period in staffed if period.start <= piece.start < period.end), None)
            found[begun or next(_days_of(piece))].crewless.append(piece)
    return dict(sorted(found.items(), key=lambda item: item[0]))


def absent_spans(person: Person, period: Period) -> list[tuple[datetime, datetime]]:
    """The parts of a period that someone misses, such as after going home early."""
    spans = ((max(begin, period.start), min(end, period.end)) for begin, end in person.absences)
    return sorted((begin, end) for begin, end in spans if begin < end)


def _days_of(piece: Piece) -> Iterator[Period]:
    midnight = datetime.combine(piece.start.date(), time())
    yield Period(midnight, midnight + ONE_DAY)
    while (midnight := midnight + ONE_DAY) < piece.end:
        yield Period(midnight, midnight + ONE_DAY)
