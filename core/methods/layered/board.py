"""Laying a plan out for layered lists, and reading a decoded list back as named people."""

from collections import Counter
from itertools import accumulate, pairwise

import numpy as np

from core.engine.instance import Instance, Job
from core.engine.jit import Array, table
from core.engine.lists import lists_for
from core.engine.pools import Booking, name_people
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable
from core.methods.layered.placing import DEMAND, MISFIT, TALLY, TASK, TURN, Board, score_lists
from core.model.calendar import minutes_at
from core.model.plan import DAY
from core.search.horizon import longest_horizon

OUT_OF_SERVICE = 2**30
# A random list may run this much longer than the plain one that sets the horizon.
HEADROOM = 3
MOST_STEPS = 2_000_000


class Layout:
    """Everyone who holds a skill is one pool. `even` splits each pool over the shifts beforehand."""

    def __init__(self, timeline: Timeline, even: bool = False) -> None:
        instance = timeline.instance
        self.timeline, self._instance = timeline, instance
        members = {role.skill: role.paces for role in instance.roles}
        self._skills = list(members)
        # Those who are rested first are named first.
        self._pools = [sorted(people, key=self.rested_at) for people in members.values()]
        self.board = self._board(even)

    def rested_at(self, person: int) -> float:
        plan = self._instance.plan
        moment = plan.people[person].rested_at
        return minutes_at(plan, moment) if moment and plan.shifts else -np.inf

    def score(self, genes: Array) -> int:
        scores = np.zeros(1, np.int64)
        score_lists(self.board, genes[None], scores)
        return int(scores[0])

    def timetable(self, genes: Array) -> Timetable:
        """The list must fit within the horizon."""
        self.score(genes)
        times = zip(self.board.tasks[["start", "end"]].tolist(), self._instance.jobs, strict=True)
        bookings = [Booking(task, start, end, self._crew(job)) for task, ((start, end), job) in enumerate(times)]
        return name_people(self.timeline, self._pools, bookings)

    def _crew(self, job: Job) -> tuple[tuple[int, int], ...]:
        roles = self._instance.roles
        return tuple((self._skills.index(roles[role].skill), role) for role, count in job.needs for _ in range(count))

    def _demands(self, job: Job) -> list[tuple[int, int]]:
        people = Counter(pool for pool, _ in self._crew(job))
        return [*people.items(), *((len(self._pools) + item, count) for item, count in job.uses)]

    def _board(self, even: bool) -> Board:
        instance, plan, timeline = self._instance, self._instance.plan, self.timeline
        demands, turns = [self._demands(job) for job in instance.jobs], _turns(timeline)
        tasks = [
            (job.least_minutes, job.on_clock, job.release, job.due, *edges, 0, 0, 0, 0)
            for job, edges in zip(instance.jobs, pairwise([0, *accumulate(map(len, demands))]), strict=True)
        ]
        demand_table = table([(*demand, 0) for each in demands for demand in each], DEMAND)
        sizes = [*map(len, self._pools), *(item.count for item in plan.equipment)]
        caps = np.repeat(np.array(sizes, np.int64)[:, None], len(turns), axis=1)
        spare, starts = caps.copy(), np.array([turn.start for turn in timeline.turns])
        for pool, people in enumerate(self._pools):
            spare[pool, :-1] = np.searchsorted([self.rested_at(person) for person in people], starts, side="right")
            if even:
                largest = demand_table["count"][demand_table["counter"] == pool].max()
                caps[pool] = np.resize(even_split(len(people), _teams(turns), int(largest)), len(turns))
        longest_task = max((job.least_minutes for job in instance.jobs), default=0)
        return Board(
            table(tasks, TASK),
            demand_table,
            lists_for(instance).before,
            turns,
            np.searchsorted(timeline.last, np.arange(timeline.horizon + 1), side="right"),
            timeline.clock,
            self._outages(),
            caps,
            np.zeros_like(caps),
            spare,
            np.zeros(len(tasks) + 1, TALLY),
            len(self._pools),
            instance.deadline,
            max((shift.length for shift in plan.shifts), default=longest_task),
        )

    def _outages(self) -> Array:
        plan = self._instance.plan
        of_skill = {skill.id: skill.outages for skill in plan.skills}
        outages = [*(of_skill[skill] for skill in self._skills), *(item.outages for item in plan.equipment)]
        load = np.zeros((len(outages), self.timeline.horizon), np.int32)
        for counter, spans in enumerate(outages):
            for begin, end in self.timeline.steps_touched(spans):
                load[counter, begin:end] = OUT_OF_SERVICE
        return load


def _turns(timeline: Timeline) -> Array:
    """With an empty one after the last, so that there always is one."""
    starts, ends = np.array([turn[:2] for turn in timeline.turns], np.int64).reshape(-1, 2).T
    rested_by = np.searchsorted(starts, ends + timeline.instance.plan.min_rest)
    rows = zip(timeline.first, timeline.last, rested_by, strict=True)
    return table([*rows, (timeline.horizon, timeline.horizon, 0)], TURN)


def _teams(turns: Array) -> int:
    """The paper's n: the most turns in a row of which a person can work only one."""
    return int((turns["rested_by"] - np.arange(len(turns))).max(initial=1))


def even_split(people: int, teams: int, largest_need: int) -> list[int]:
    """The sizes of teams that take turns. The first is larger only if some task could otherwise never be done."""
    first = max(-(-people // teams), largest_need)
    return [first, *((people - first + team) // (teams - 1) for team in reversed(range(teams - 1)))]


def plain_list(order: list[int]) -> Array:
    """Each task in a layer of its own."""
    return 2 * np.array(order, np.int32)


def roomy_layout(instance: Instance, even: bool = False) -> Layout:
    """The horizon grows until a plain list fits with room to spare, or as far as it may."""
    longest = min(MOST_STEPS, longest_horizon(instance.plan))
    horizon, genes = 14 * DAY // instance.step + 1, plain_list(instance.topological)
    while True:
        layout = Layout(Timeline(instance, horizon), even)
        fits = layout.score(genes) < MISFIT and HEADROOM * layout.board.tallies[-1]["finish"] <= horizon
        if fits or horizon >= longest:
            return layout
        horizon = min(longest, HEADROOM * horizon)
