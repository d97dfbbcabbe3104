"""The roster as people by days: the schedule's duties, with the plan's fixed days laid over them."""

from collections import Counter, defaultdict
from datetime import date, datetime, time
from itertools import pairwise
from typing import NamedTuple

from core.model.calendar import MINUTE, Calendar, Turn, is_night, minutes_at, moment_at, turns
from core.model.edits.fixed_days import PersonDay
from core.model.limits import HORIZON
from core.model.plan import DAY, FixedDay, Person, Plan
from core.model.schedule import Duty, Piece, Schedule
from core.reports.attendance import ONE_DAY, Period, attendance
from core.rules.roster import fixed_duties


class Stint(NamedTuple):
    """One person's shift, or day if there are no shifts, and their work in it."""

    period: Period
    pieces: list[Piece]


class Load(NamedTuple):
    """`minutes` are those on duty, or at work if there are no shifts."""

    minutes: int
    nights: int
    shortest_rest: int | None


class RosterGrid:
    """A shift belongs to the day on which it begins."""

    def __init__(self, plan: Plan, schedule: Schedule | None) -> None:
        self.plan, self.schedule = plan, schedule or Schedule()
        self.fixed: dict[PersonDay, FixedDay] = {
            (person.id, fixed.day): fixed for person in plan.people for fixed in person.fixed if plan.shifts
        }
        self._stints: dict[str, dict[date, list[Stint]]] = defaultdict(dict)
        for period, present in attendance(plan, self.schedule).items():
            if period.shift or not plan.shifts:
                for person, pieces in present.work.items():
                    self._stints[person].setdefault(period.start.date(), []).append(Stint(period, pieces))
        self._lay_fixed_days_over()
        last = max((minutes_at(plan, piece.end) for piece in self.schedule.pieces), default=0)
        self._calendar = Calendar(plan, 0 if plan.shifts else min(last, HORIZON))
        self._running: dict[date, list[Period]] = {}

    def stints(self, person: str, day: date) -> list[Stint]:
        return self._stints[person].get(day, [])

    def duties(self) -> list[Duty]:
        return [
            Duty(person=person.id, shift=period.shift, start=period.start)
            for person in self.plan.people
            for period, _ in self._all_stints(person.id)
            if period.shift
        ]

    def days_in_use(self) -> tuple[date, date]:
        """The first and last day on which anyone is on duty, at work or fixed, or on which the plan starts."""
        start = self.plan.start.date()
        days = {start, *(day for stints in self._stints.values() for day in stints), *(day for _, day in self.fixed)}
        if under_way := turns(self.plan, 0, 0):
            days.add(moment_at(self.plan, under_way[0].start).date())
        within_reach = [day for day in days if abs((day - start).days) * DAY <= HORIZON]
        return min(within_reach), max(within_reach)

    def running(self, day: date) -> list[Period]:
        """The shifts that begin on a day and are not over by the plan's start; without shifts, the day itself."""
        if day not in self._running:
            plan, midnight = self.plan, datetime.combine(day, time())
            first = minutes_at(plan, midnight)
            shifts = [
                Period(moment_at(plan, turn.start), moment_at(plan, turn.end), turn.shift)
                for turn in turns(plan, max(first, 0), first + DAY - 1)
                if turn.start >= first
            ]
            self._running[day] = shifts if plan.shifts else [Period(midnight, midnight + ONE_DAY)]
        return self._running[day]

    def head_count(self, period: Period) -> Counter[str | None]:
        """How many of those present hold each skill, and under None how many they are."""
        counts: Counter[str | None] = Counter()
        for person in self.plan.people:
            if any(stint.period == period for stint in self.stints(person.id, period.start.date())):
                counts.update([None, *person.skills])
        return counts

    def is_absent(self, person: Person, day: date) -> bool:
        """Whether an absence covers every shift of the day."""
        running = self.running(day) if person.absences else []
        return bool(running) and all(
            any(begin <= period.start and period.end <= end for begin, end in person.absences) for period in running
        )

    def minutes(self, stint: Stint) -> int:
        period, plan = stint.period, self.plan
        if period.shift:
            return (period.end - period.start) // MINUTE
        spans = ((max(piece.start, period.start), min(piece.end, period.end)) for piece in stint.pieces)
        return sum(self._calendar.worked(minutes_at(plan, begin), minutes_at(plan, end)) for begin, end in spans)

    def load(self, person: str) -> Load:
        plan, stints = self.plan, self._all_stints(person)
        periods = (stint.period for stint in stints if stint.period.shift)
        rota = [Turn(minutes_at(plan, start), minutes_at(plan, end), shift) for start, end, shift in periods]
        rests = (max(0, later.start - earlier.end) for earlier, later in pairwise(rota))
        return Load(
            sum(map(self.minutes, stints)), sum(is_night(plan, turn) for turn in rota), min(rests, default=None)
        )

    def _all_stints(self, person: str) -> list[Stint]:
        return [stint for _, stints in sorted(self._stints[person].items()) for stint in stints]

    def _lay_fixed_days_over(self) -> None:
        for (person, day), fixed in self.fixed.items():
            if not any(stint.period.shift == fixed.shift for stint in self.stints(person, day)):
                self._stints[person].pop(day, None)
        lengths = {shift.id: shift.length * MINUTE for shift in self.plan.shifts}
        for duty in fixed_duties(self.plan):
            period = Period(duty.start, duty.start + lengths[duty.shift], duty.shift)
            stints = self._stints[duty.person].setdefault(duty.start.date(), [])
            if not any(stint.period.shift == duty.shift for stint in stints):
                stints.append(Stint(period, []))
