"""How early the links, the calendar and the fastest crews let each task be, if nothing had to wait its turn."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import accumulate
from typing import NamedTuple

from core.model.calendar import Calendar, merged, minutes_at
from core.model.limits import HORIZON
from core.model.order import link_order
from core.model.paces import Paces, places_of
from core.model.plan import DAY, Link, Plan, Task

# Stands for any time beyond the horizon.
NEVER = HORIZON + 1


class Earliest(NamedTuple):
    """In no valid schedule does the task start or finish sooner. `after` is the task whose link holds it back most."""

    start: int
    finish: int
    after: str | None


def earliest_times(plan: Plan, order: list[str] | None = None) -> dict[str, Earliest]:
    """Minutes from the plan's start, or NEVER, in link order. Tasks in a loop or behind one are left out."""
    return ForwardPass(plan, order).times


class WorkClock:
    """Working time, laid out only as far as it is asked about."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._lay_out(28 * DAY)

    def _lay_out(self, last: int) -> None:
        self._last = min(last, HORIZON)
        calendar = Calendar(self._plan, self._last)
        self._starts = [begin for begin, _ in calendar.working]
        self._ends = [end for _, end in calendar.working]
        self._done = list(accumulate(end - begin for begin, end in calendar.working))
        self._staffed = merged(turn[:2] for turn in calendar.turns)
        self._staffed_ends = [end for _, end in self._staffed]

    def _extend(self) -> bool:
        if self._last == HORIZON:
            return False
        self._lay_out(4 * self._last)
        return True

    def worked_by(self, minute: int) -> int:
        while minute > self._last and self._extend():
            pass
        index = bisect_right(self._starts, minute) - 1
        return 0 if index < 0 else self._done[index] - max(self._ends[index] - minute, 0)

    def when_worked(self, minutes: int) -> int:
        """The first time by which there has been this much working time."""
        if minutes <= 0:
            return 0
        while (index := bisect_left(self._done, minutes)) == len(self._done):
            if not self._extend():
                return NEVER
        return self._ends[index] - (self._done[index] - minutes)

    def in_shift(self, minute: int) -> int:
        """The first time from `minute` on that lies in a shift, if the plan has shifts."""
        if not self._plan.shifts:
            return minute
        while (index := bisect_right(self._staffed_ends, minute)) == len(self._staffed) or minute > self._last:
            if not self._extend():
                return NEVER
        return max(minute, self._staffed[index][0])


class ForwardPass:
    def __init__(self, plan: Plan, order: list[str] | None = None) -> None:
        self._plan, self._clock, self._paces = plan, WorkClock(plan), Paces(plan)
        self.times: dict[str, Earliest] = {}
        tasks = {task.id: task for task in plan.tasks}
        links_to = defaultdict(list)
        for link in plan.links:
            if link.source in tasks:
                links_to[link.target].append(link)
        for task in link_order(plan) if order is None else order:
            self._place(tasks[task], links_to[task])

    def _place(self, task: Task, links: list[Link]) -> None:
        start = max(minutes_at(self._plan, task.not_before), 0) if task.not_before else 0
        finish, before_start, before_finish = 0, None, None
        for link in links:
            point = self._point_after(link)
            if link.type[1] == "S" and point >= start:
                start, before_start = point, link.source
            elif link.type[1] == "F" and point >= finish:
                finish, before_finish = point, link.source
        start, end = self._span(task, start, finish)
        after = before_finish if before_finish is not None and end == self._on_grid(finish) else before_start
        self.times[task.id] = Earliest(start, end, after)

    def _point_after(self, link: Link) -> int:
        source = self.times[link.source]
        point = source.start if link.type[0] == "S" else source.finish
        if point == NEVER or not link.lag:
            return point
        return point + link.lag if link.elapsed else self._clock.when_worked(self._clock.worked_by(point) + link.lag)

    def _span(self, task: Task, start: int, finish: int) -> tuple[int, int]:
        if NEVER in (start, finish):
            return min(start, NEVER), NEVER
        clock, step = self._clock, self._plan.step
        if task.unattended or not task.duration:
            length = self._on_grid(task.duration)
            start = self._on_grid(max(start, finish - length))
            return start, min(start + length, NEVER)
        fewest, most = self._paces.minutes(task.duration, places_of(task))
        if finish and not task.interruptions and not (task.handover and self._plan.shifts):
            # In one piece the task can be only so long, so a late finish draws its start along.
            start = max(start, clock.when_worked(clock.worked_by(self._on_grid(finish) - step) - most + 1))
        start = self._on_grid(clock.in_shift(self._on_grid(start)))
        if start == NEVER:
            return NEVER, NEVER
        return start, self._on_grid(max(finish, clock.when_worked(clock.worked_by(start) + max(fewest, 1))))

    def _on_grid(self, minute: int) -> int:
        return min(minute + -minute % self._plan.step, NEVER)
