"""The ways in which each task could be done in one piece: by which pools, for how long, starting when."""

import math
from collections import Counter
from functools import cache
from itertools import combinations_with_replacement, product
from typing import NamedTuple

import numpy as np

from core.engine.bounds import closures_of, earliest_times, work_after
from core.engine.groups import groups_of
from core.engine.instance import Job, minutes_for
from core.engine.pools import pools_of
from core.engine.timeline import Timeline
from core.model.calendar import Interval, any_overlap

MOST_CREWS = 60
MOST_GROUPS = 16
# Beyond this many steps, the tables that map the clock to working time cost more than the search gains.
LONGEST_HORIZON = 20_000

Crew = tuple[tuple[int, int], ...]


class Timing(NamedTuple):
    """Started within one of these closed ranges of steps, the work takes `length` steps."""

    length: int
    starts: list[list[int]]


class Choices:
    """What every model of one plan shares."""

    def __init__(self, timeline: Timeline) -> None:
        self.timeline, self.instance = timeline, timeline.instance
        self.pools = pools_of(timeline)
        self.pools_for = [
            [index for index, pool in enumerate(self.pools) if pool[0] in role.paces] for role in self.instance.roles
        ]
        self.earliest = earliest_times(timeline)
        self.work_after = work_after(self.instance)
        self._closures = closures_of(timeline)
        self._timings = cache(self._find_timings)
        self.crews = cache(self._find_crews)
        self.groups = self._groups()

    def can_model(self, finish: int) -> bool:
        """Turns must not overlap, each task must fit in one piece, and crews of mixed pace must be few."""
        timeline = self.timeline
        if not self.instance.is_plain or finish > LONGEST_HORIZON or any_overlap(timeline.turns):
            return False
        return all(
            (job.fastest == job.slowest or self._crew_count(job) <= MOST_CREWS)
            and self.timings(task, job.least_minutes)
            for task, job in enumerate(self.instance.jobs)
        )

    def covers_all(self, finish: int) -> bool:
        """Is every schedule that ends by then one of unbroken tasks? Only then is a model's bound a true one."""
        shift_ends = int((self.timeline.last < finish).sum())
        return not any(job.interruptions or (job.handover and shift_ends) for job in self.instance.jobs)

    def timings(self, task: int, minutes: int) -> list[Timing]:
        return self._timings(minutes, self.instance.jobs[task].on_clock, self._closures[task])

    def minutes_of(self, job: Job, crew: Crew) -> int:
        paces = [self.instance.roles[role].paces[self.pools[pool][0]] for pool, role in crew]
        return minutes_for(job.work, self.instance.crew_pace(paces))

    def _crew_count(self, job: Job) -> int:
        return math.prod(math.comb(len(self.pools_for[role]) + count - 1, count) for role, count in job.needs)

    def _find_crews(self, needs: tuple[tuple[int, int], ...]) -> list[Crew]:
        by_need = [
            [
                tuple((pool, role) for pool in pick)
                for pick in combinations_with_replacement(self.pools_for[role], count)
            ]
            for role, count in needs
        ]
        crews = [tuple(place for pick in picks for place in pick) for picks in product(*by_need)]
        return [c for c in crews if all(n <= len(self.pools[p]) for p, n in Counter(p for p, _ in c).items())]

    def _find_timings(self, minutes: int, on_clock: bool, closed: tuple[Interval, ...]) -> list[Timing]:
        timeline, clock = self.timeline, self.timeline.clock
        starts = np.arange(timeline.horizon + 1)
        if on_clock:
            ends = starts - (-minutes // timeline.step)
            possible = ends <= timeline.horizon
        else:
            ends = np.searchsorted(clock.worked, clock.worked + minutes)
            turn = np.searchsorted(timeline.last, starts, side="right")
            possible = (np.append(timeline.first, 0)[turn] <= starts) & (ends <= np.append(timeline.last, -1)[turn])
        for closes, opens in closed:
            possible &= (ends <= closes) | (starts >= opens)
        timings = []
        for length in np.unique((ends - starts)[possible]).tolist():
            edges = np.flatnonzero(np.diff(possible & (ends - starts == length), prepend=False, append=False))
            timings.append(Timing(length, (edges.reshape(-1, 2) - [0, 1]).tolist()))
        return timings

    def _groups(self) -> list[tuple[int, set[int]]]:
        """The size of each of the tightest groups that span several pools, and the roles that only it can fill."""
        instance, found = self.instance, []
        work = instance.role_work()
        for group in groups_of(instance):
            roles = {index for index, role in enumerate(instance.roles) if group[list(role.paces)].all()}
            if sum(group[pool[0]] for pool in self.pools) > 1:
                found.append((int(group.sum()), roles))
        return sorted(found, key=lambda group: -work[list(group[1])].sum() / group[0])[:MOST_GROUPS]
