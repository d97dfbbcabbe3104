"""A plan's calendar on its grid, laid out as far as a horizon."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from core.engine.instance import Instance
from core.engine.jit import Array, inlined
from core.model import calendar
from core.model.calendar import Interval, Turn
from core.model.plan import DAY, Span


class Clock(NamedTuple):
    """`worked[t]` is the working minutes before step t; `reach[m]` is the first step with m of them before it."""

    worked: Array
    reach: Array
    step: int
    horizon: int


def clock_of(worked: Array, step: int) -> Clock:
    reach = np.repeat(np.arange(len(worked), dtype=np.int32), np.diff(worked, prepend=-1))
    return Clock(worked.astype(np.int32), reach, step, len(worked) - 1)


@inlined
def step_reaching(clock: Clock, minutes: int) -> int:
    """The first step with that much working time before it; past the horizon if there is none."""
    return int(clock.reach[max(minutes, 0)]) if minutes < len(clock.reach) else clock.horizon + 1


class Timeline:
    """Without shifts there is one turn, as long as the horizon, and everyone may work it."""

    def __init__(self, instance: Instance, horizon: int) -> None:
        plan, step = instance.plan, instance.step
        self.instance, self.horizon, self.step = instance, horizon, step
        last = horizon * step
        self.turns = [Turn(0, last + step, "")]
        if plan.shifts:
            # Fixed duties near the plan bear on rest and limits within it.
            margin = (max(8, (plan.max_shifts_in_row or 0) + 1)) * DAY + plan.min_rest
            fixed = {turn for turns in self._fixed_turns() for turn in turns}
            self.turns = sorted({*calendar.turns(plan, 0, last), *(t for t in fixed if t.start < last + margin)})
        self.first = np.array([min(max(0, -(-turn.start // step)), horizon) for turn in self.turns], np.int64)
        self.last = np.array([min(turn.end // step, horizon) for turn in self.turns], np.int64)
        self.clock = clock_of(self._worked(last), step)
        self.absences = [self.steps_touched(person.absences) for person in plan.people]
        for person, (begin, end) in instance.carried.people:
            self.absences[person] = calendar.merged([*self.absences[person], (begin, min(end, horizon))])
        self.allowed, self.fixed = self._permissions()

    def steps_touched(self, spans: Iterable[Span]) -> list[Interval]:
        """The steps that overlap some span. An empty span inside a step blocks it too."""
        plan, touched = self.instance.plan, []
        for begin, end in spans:
            first, last = calendar.minutes_at(plan, begin) // self.step, -(-calendar.minutes_at(plan, end) // self.step)
            touched.append((max(first, 0), min(last, self.horizon)))
        return calendar.merged(touched)

    def reach(self, minutes: int) -> int:
        return int(self.clock.reach[max(minutes, 0)]) if minutes < len(self.clock.reach) else self.horizon + 1

    def grain(self) -> int:
        """Any piece's working minutes are a multiple of this."""
        return int(np.gcd.reduce(np.diff(self.clock.worked), initial=self.step))

    def fixed_duties(self) -> list[tuple[int, Turn]]:
        return [(person, turn) for person, turns in enumerate(self._fixed_turns()) for turn in turns]

    def _fixed_turns(self) -> list[list[Turn]]:
        plan = self.instance.plan
        found = [[calendar.turn_on(plan, f.shift, f.day) for f in person.fixed if f.shift] for person in plan.people]
        for person, turn in self.instance.carried.duties:
            found[person].append(turn)
        return [sorted({turn for turn in turns if turn and turn.end > 0}) for turns in found]

    def _worked(self, last: int) -> Array:
        staffed = calendar.merged((max(turn.start, 0), min(turn.end, last)) for turn in self.turns)
        spans = np.array(calendar.without(staffed, calendar.break_spans(self.instance.plan, 0, last)) or [(0, 0)])
        lengths = spans[:, 1] - spans[:, 0]
        totals = np.column_stack([np.cumsum(lengths) - lengths, np.cumsum(lengths)])
        grid = np.arange(self.horizon + 1) * self.step
        return np.asarray(np.rint(np.interp(grid, spans.ravel(), totals.ravel())), np.int64)

    def _permissions(self) -> tuple[Array, Array]:
        """Who may, and who must, be rostered on each turn."""
        plan = self.instance.plan
        allowed = np.ones((len(self.turns), len(plan.people)), bool)
        if not plan.shifts:
            return allowed, np.zeros_like(allowed)
        starts, ends = np.array([turn[:2] for turn in self.turns], np.int64).reshape(-1, 2).T
        kinds = np.array([turn.shift for turn in self.turns], object)
        days = np.array([self.day_of(turn) for turn in self.turns], np.int64)
        for index, person in enumerate(plan.people):
            mine = allowed[:, index]
            if person.shifts:
                mine &= np.isin(kinds, person.shifts)
            if person.rested_at:
                mine &= starts >= calendar.minutes_at(plan, person.rested_at)
            for begin, end in person.absences:
                mine &= (starts < calendar.minutes_at(plan, begin)) | (ends > calendar.minutes_at(plan, end))
            for day_off in (fixed.day for fixed in person.fixed if not fixed.shift):
                mine &= days != (day_off - plan.start.date()).days
        allowed[ends - starts > (plan.max_week_minutes or np.inf)] = False
        allowed[starts < self.instance.carried.now] = False
        fixed, position = np.zeros_like(allowed), {turn: index for index, turn in enumerate(self.turns)}
        for index, turn in self.fixed_duties():
            if turn in position:
                fixed[position[turn], index] = True
        return allowed | fixed, fixed

    def day_of(self, turn: Turn) -> int:
        """Calendar days from the plan's first to the one on which the turn begins."""
        start = self.instance.plan.start
        return (turn.start + 60 * start.hour + start.minute) // DAY
