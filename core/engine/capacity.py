"""The most that each person and machine could work within a stretch of time."""

from bisect import bisect_right

import numpy as np

from core.engine.jit import Array
from core.engine.timeline import Timeline
from core.model.calendar import Interval


class Capacity:
    def __init__(self, timeline: Timeline) -> None:
        plan = timeline.instance.plan
        self._timeline = timeline
        calendars: dict[tuple[tuple[Interval, ...], bytes], int] = {}
        self._calendar_of = [
            calendars.setdefault((tuple(absences), timeline.allowed[:, person].tobytes()), len(calendars))
            for person, absences in enumerate(timeline.absences)
        ]
        self._absences = [list(absences) for absences, _ in calendars]
        self._allowed = timeline.allowed[:, [self._calendar_of.index(index) for index in range(len(calendars))]]
        self._outages = [timeline.steps_touched(item.outages) for item in plan.equipment]
        self._by_end = sorted(range(len(timeline.turns)), key=lambda turn: timeline.turns[turn].end)
        rested = [timeline.turns[turn].end + plan.min_rest for turn in self._by_end]
        self._earlier = [bisect_right(rested, timeline.turns[turn].start) for turn in self._by_end]
        self._at_first = self._present(self._absences, timeline.first)
        self._at_last = self._present(self._absences, np.maximum(timeline.last, timeline.first))

    def minutes(self, begins: Array, ends: Array) -> Array:
        """A row for each stretch; a column for each person, then for one unit of each kind of equipment."""
        ends = np.maximum(begins, ends)
        machines = self._present(self._outages, ends) - self._present(self._outages, begins)
        return np.hstack([self._best_rosters(begins, ends)[:, self._calendar_of], machines])

    def _best_rosters(self, begins: Array, ends: Array) -> Array:
        """The heaviest set of turns with rest between them, for each calendar (weighted interval scheduling)."""
        low, high = self._present(self._absences, begins), self._present(self._absences, ends)
        best = [np.zeros_like(low)]
        for turn, earlier in zip(self._by_end, self._earlier, strict=True):
            inside = np.minimum(self._at_last[turn], high) - np.maximum(self._at_first[turn], low)
            best.append(np.maximum(best[-1], best[earlier] + inside * self._allowed[turn]))
        return best[-1]

    def _present(self, away: list[list[Interval]], steps: Array) -> Array:
        """Working minutes before each step, less those inside each list of spans."""
        worked = self._timeline.clock.worked
        before = worked[np.minimum(steps, self._timeline.horizon)]
        present = np.repeat(before[:, None], len(away), axis=1)
        for column, spans in enumerate(away):
            for begin, end in spans:
                present[:, column] -= np.clip(before, worked[begin], worked[end]) - worked[begin]
        return present
