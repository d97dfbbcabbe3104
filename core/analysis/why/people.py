"""What keeps a person from working at a time."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from core.analysis.bookings import Bookings, overlap_end
from core.analysis.why.reasons import Cause, Reason
from core.model.calendar import Turn, moment_at
from core.model.plan import Person
from core.model.rota import rota_faults

_LIMITS = {"max_shifts_in_row": Cause.SHIFTS_IN_A_ROW, "max_week_minutes": Cause.HOURS_IN_A_WEEK}


class Berth(NamedTuple):
    """The shift in which someone would work, whether the roster lacks it, and what speaks against it."""

    turn: Turn
    new: bool = False
    reasons: tuple[Reason, ...] = ()


class Availability:
    """For one task, whose own pieces keep nobody busy."""

    def __init__(self, bookings: Bookings, task: str) -> None:
        self._bookings, self._plan, self._task = bookings, bookings.plan, task
        self.berth = cache(self._berth)

    def obstacles(self, person: str, berth: Berth, begin: int, end: int) -> list[Reason]:
        bookings, found = self._bookings, list(berth.reasons)
        if busy := bookings.people[person].during(begin, end, self._task):
            found.append(Reason(Cause.BUSY, person, busy[-1].end, tuple(dict.fromkeys(one.task for one in busy))))
        if (absences := bookings.absences[person]) and (until := overlap_end(absences, begin, end)) is not None:
            found.append(Reason(Cause.ABSENT, person, until))
        return found

    def _berth(self, person: str, running: tuple[Turn, ...]) -> Berth | None:
        """The best of the running turns. None if each overlaps a shift that the person is on."""
        rota = self._bookings.rotas[person]
        for turn in running:
            if turn in rota or not self._plan.shifts:
                return Berth(turn)
        clear = (turn for turn in running if not any(one.start < turn.end and turn.start < one.end for one in rota))
        whom = self._bookings.layout.people[person]
        berths = (Berth(turn, True, tuple(self._against(whom, turn, rota))) for turn in clear)
        return min(berths, key=lambda berth: (len(berth.reasons), -berth.turn.end), default=None)

    def _against(self, person: Person, turn: Turn, rota: list[Turn]) -> Iterator[Reason]:
        plan, minutes = self._plan, self._bookings.layout.minutes
        if person.shifts and turn.shift not in person.shifts:
            yield Reason(Cause.NOT_THEIR_SHIFT, person.id, turn=turn)
        if person.rested_at and turn.start < minutes(person.rested_at):
            yield Reason(Cause.NOT_YET_RESTED, person.id, minutes(person.rested_at))
        for other in rota:
            if other.start - plan.min_rest < turn.end and turn.start < other.end + plan.min_rest:
                yield Reason(Cause.REST, person.id, turn.start, turn=other)
                break
        if any(fixed.shift is None and fixed.day == moment_at(plan, turn.start).date() for fixed in person.fixed):
            yield Reason(Cause.DAY_OFF, person.id, turn=turn)
        if plan.max_shifts_in_row or plan.max_week_minutes:
            faults = rota_faults(plan, person, sorted([*rota, turn]))
            broken = {ref.id for fault in faults for ref in fault.refs if ref.kind == "plan"}
            yield from (Reason(cause, person.id) for key, cause in _LIMITS.items() if key in broken)
