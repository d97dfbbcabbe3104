"""For each skill, the working time that the tasks need against the time that its people can give."""

from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cache
from math import inf
from typing import Literal

from core.model.calendar import Calendar, Interval, Turn, merged, minutes_at, moment_at, without
from core.model.edits.next_plan import finish_of
from core.model.plan import DAY, Plan, Skill, Span

LONGEST_PERIOD = 2 * 366 * DAY
Basis = Literal["deadline", "schedule", "week"]


@dataclass(frozen=True)
class SkillLoad:
    """Minutes, before paces. Someone with several skills counts fully in each."""

    skill: Skill
    people: int
    needed: int
    available: int


@dataclass(frozen=True)
class Workload:
    """Time is counted from the plan's start to `until`: the deadline, else the schedule's end, else one week."""

    until: datetime
    basis: Basis
    loads: tuple[SkillLoad, ...]


def workload(plan: Plan) -> Workload:
    last, basis = _period(plan)
    # People on the same calendar are worked out once.
    minutes = cache(_Availability(plan, last).minutes)
    needed: Counter[str] = Counter()
    for task in plan.tasks:
        for need in task.needs:
            needed[need.skill] += task.duration * need.count
    loads = []
    for skill in plan.skills:
        holders = [person for person in plan.people if skill.id in person.skills]
        available = sum(
            minutes(p.shifts, p.absences + skill.outages, p.rested_at, tuple((f.day, f.shift) for f in p.fixed))
            for p in holders
        )
        loads.append(SkillLoad(skill, len(holders), needed[skill.id], available))
    return Workload(moment_at(plan, last), basis, tuple(loads))


def _period(plan: Plan) -> tuple[int, Basis]:
    ends: list[tuple[datetime | None, Basis]] = [(plan.deadline, "deadline"), (finish_of(plan), "schedule")]
    for end, basis in ends:
        if end and end > plan.start:
            return min(minutes_at(plan, end), LONGEST_PERIOD), basis
    return 7 * DAY, "week"


class _Availability:
    def __init__(self, plan: Plan, last: int) -> None:
        self._plan, self._last = plan, last
        self._calendar = Calendar(plan, last)
        self._turns = sorted(self._calendar.turns, key=lambda turn: turn.end)
        self._day = {turn: moment_at(plan, turn.start).date() for turn in self._turns}

    def minutes(
        self,
        shifts: tuple[str, ...],
        away: tuple[Span, ...],
        rested_at: datetime | None,
        fixed: tuple[tuple[date, str | None], ...],
    ) -> int:
        """The working minutes of one person who takes the fullest run of shifts that rest allows."""
        holes = merged((minutes_at(self._plan, begin), minutes_at(self._plan, end)) for begin, end in away)
        if not self._plan.shifts:
            return self._worked((0, self._last), holes)
        settled = dict(fixed)
        earliest = minutes_at(self._plan, rested_at) if rested_at else -inf
        worth = {
            turn: self._worked((turn.start, turn.end), holes)
            for turn in self._turns
            if (not shifts or turn.shift in shifts)
            and turn.start >= earliest
            and settled.get(self._day[turn], turn.shift) == turn.shift
        }
        return sum(worth[turn] for turn in self._within_limits(self._fullest(worth)))

    def _worked(self, span: Interval, holes: list[Interval]) -> int:
        return sum(self._calendar.worked(*part) for part in (without([span], holes) if holes else [span]))

    def _fullest(self, worth: dict[Turn, int]) -> list[Turn]:
        """Weighted interval scheduling over turns that are in order of their ends."""
        turns = list(worth)
        ends = [turn.end for turn in turns]
        before = [bisect_right(ends, turn.start - self._plan.min_rest) for turn in turns]
        best = [0]
        for turn, previous in zip(turns, before, strict=True):
            best.append(max(best[-1], best[previous] + worth[turn]))
        chosen, index = [], len(turns)
        while index:
            if best[index] == best[index - 1]:
                index -= 1
            else:
                chosen.append(turns[index - 1])
                index = before[index - 1]
        return chosen[::-1]

    def _within_limits(self, turns: list[Turn]) -> list[Turn]:
        """Skips each turn that would be one too many in a row or in seven days."""
        most_in_row, most_in_week = self._plan.max_shifts_in_row, self._plan.max_week_minutes
        if not (most_in_row or most_in_week):
            return turns
        kept: list[Turn] = []
        in_row = 0
        for turn in turns:
            day = self._day[turn]
            run = in_row + 1 if kept and (day - self._day[kept[-1]]).days <= 1 else 1
            week = [turn, *kept[bisect_right(kept, day - timedelta(days=7), key=self._day.__getitem__) :]]
            if run <= (most_in_row or inf) and sum(one.end - one.start for one in week) <= (most_in_week or inf):
                kept.append(turn)
                in_row = run
        return kept
