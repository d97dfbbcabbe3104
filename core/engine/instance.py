"""A sound plan in numbers: tasks, people and skills by index, and times in steps from the start."""

import math
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime
from graphlib import TopologicalSorter
from typing import Any, NamedTuple

import numpy as np

from core.engine.jit import Array
from core.model.calendar import Interval, Turn, minutes_at
from core.model.plan import Plan, Task
from core.model.schedule import Member

NEVER = 2**40
# The contract's tolerance when work is compared with a duration.
TOLERANCE = 1e-9


class Role(NamedTuple):
    """A skill at a least level, and the pace in it of each person who qualifies."""

    skill: str
    level: int
    paces: dict[int, float]


class Arc(NamedTuple):
    """A link. Each end is a task's finish or its start; `lag` is in minutes."""

    source: int
    target: int
    from_finish: bool
    to_finish: bool
    lag: int
    elapsed: bool

    @property
    def plain(self) -> bool:
        return self.from_finish and not self.to_finish and self.lag == 0

    def mirrored(self) -> "Arc":
        return Arc(self.target, self.source, not self.to_finish, not self.from_finish, self.lag, self.elapsed)


@dataclass(frozen=True, slots=True)
class Job:
    """A task. `needs` are (role, count), scarcest first; `uses` are (equipment, count)."""

    duration: int
    needs: tuple[tuple[int, int], ...]
    uses: tuple[tuple[int, int], ...]
    on_clock: bool
    handover: bool
    interruptions: int
    min_piece: int
    release: int
    due: int
    fastest: float
    slowest: float
    # The duration, less any fraction of a minute that was done before a replan.
    work: float
    latest_start: int = NEVER
    earliest_end: int = 0
    holds_equipment: bool = False
    # For a task that was stopped before a replan and has kept its equipment.
    held_since: int = NEVER

    @property
    def crew_size(self) -> int:
        return sum(count for _, count in self.needs)

    @property
    def least_minutes(self) -> int:
        return minutes_for(self.work, self.fastest)


def minutes_for(work: float, pace: float) -> int:
    return math.ceil((work - TOLERANCE) / pace) if work else 0


@dataclass(frozen=True)
class Carried:
    """What the past leaves to a replan that the plan of the remaining tasks cannot say. Times are steps."""

    # No shift that began before this minute takes on anyone new.
    now: int = -NEVER
    # By task: values for the fields of its job.
    jobs: dict[str, dict[str, Any]] = field(default_factory=dict)
    duties: list[tuple[int, Turn]] = field(default_factory=list)
    # Pieces under way hold (person, span) and (equipment, count, span).
    people: list[tuple[int, Interval]] = field(default_factory=list)
    equipment: list[tuple[int, int, Interval]] = field(default_factory=list)


class Instance:
    def __init__(self, plan: Plan, carried: Carried | None = None) -> None:
        self.plan, self.step, self.carried = plan, plan.step, carried or Carried()
        self.person_index = {person.id: index for index, person in enumerate(plan.people)}
        self.task_index = {task.id: index for index, task in enumerate(plan.tasks)}
        self.roles: list[Role] = []
        self._role_index: dict[tuple[str, int, int | None], int] = {}
        self._equipment_index = {item.id: index for index, item in enumerate(plan.equipment)}
        self._pace_ranges: dict[tuple[tuple[int, int], ...], tuple[float, float]] = {}
        self.jobs = [self._job(task) for task in plan.tasks]
        index = self.task_index
        self.arcs = [
            Arc(
                index[link.source], index[link.target], link.type[0] == "F", link.type[1] == "F", link.lag, link.elapsed
            )
            for link in plan.links
        ]
        self.arcs_into: list[list[Arc]] = [[] for _ in self.jobs]
        self.arcs_out: list[list[Arc]] = [[] for _ in self.jobs]
        for arc in self.arcs:
            self.arcs_into[arc.target].append(arc)
            self.arcs_out[arc.source].append(arc)
        graph = {task: [arc.source for arc in arcs] for task, arcs in enumerate(self.arcs_into)}
        self.topological = list(TopologicalSorter(graph).static_order())
        self.deadline = self._step_by(plan.deadline)

    @property
    def is_plain(self) -> bool:
        """Free of what only the general path keeps: pinned starts, and work under way."""
        pinned = any(job.latest_start < NEVER or job.earliest_end or job.held_since < NEVER for job in self.jobs)
        return not (pinned or self.carried.equipment)

    def crew_pace(self, paces: list[float]) -> float:
        if not paces:
            return 1.0
        return min(paces) if self.plan.crew_pace == "slowest" else sum(paces) / len(paces)

    def paces(self) -> Array:
        """By role and person; 0 where the person does not qualify."""
        paces = np.zeros((len(self.roles), len(self.plan.people)))
        for index, role in enumerate(self.roles):
            paces[index, list(role.paces)] = list(role.paces.values())
        return paces

    def role_work(self) -> Array:
        """Person-minutes at pace 1 that each role must supply."""
        work = [0] * len(self.roles)
        for job in self.jobs:
            for role, count in job.needs:
                work[role] += count * job.duration
        return np.array(work, float)

    def _step_by(self, moment: datetime | None) -> int:
        return NEVER if moment is None else minutes_at(self.plan, moment) // self.step

    def _role(self, skill: str, level: int, only: int | None = None) -> int:
        if (skill, level, only) not in self._role_index:
            held = ((index, person.skills.get(skill)) for index, person in enumerate(self.plan.people))
            paces = {index: self.plan.pace(ability) for index, ability in held if ability and ability.level >= level}
            self._role_index[skill, level, only] = len(self.roles)
            self.roles.append(Role(skill, level, paces if only is None else {only: paces[only]}))
        return self._role_index[skill, level, only]

    def _pin_crew(self, counts: Counter[int], crew: tuple[Member, ...]) -> None:
        """Each pinned person gets a role of their own, in place of the most demanding one that they could fill."""
        usual = sorted(counts, key=lambda role: -self.roles[role].level)
        for member in crew:
            person = self.person_index.get(member.person, -1)
            for role in usual:
                skill, level, paces = self.roles[role]
                if counts[role] and skill == member.skill and person in paces:
                    counts[role] -= 1
                    counts[self._role(skill, level, person)] += 1
                    break

    def _pace_range(self, needs: tuple[tuple[int, int], ...]) -> tuple[float, float]:
        """No crew is faster than the first or slower than the second."""
        if needs not in self._pace_ranges:
            ranked = [(sorted(self.roles[role].paces.values()), count) for role, count in needs]
            fastest = self.crew_pace([pace for paces, count in ranked for pace in paces[-count:]])
            slowest = self.crew_pace([pace for paces, count in ranked for pace in paces[:count]])
            self._pace_ranges[needs] = fastest, slowest
        return self._pace_ranges[needs]

    def _job(self, task: Task) -> Job:
        on_clock = task.unattended or task.duration == 0
        counts: Counter[int] = Counter()
        for need in task.needs:
            if need.count and not on_clock:
                counts[self._role(need.skill, need.level)] += need.count
        self._pin_crew(counts, task.pin.crew if task.pin else ())
        needs = tuple(sorted((+counts).items(), key=lambda need: (len(self.roles[need[0]].paces) - need[1], need[0])))
        # Naming a machine, even with a count of 0, keeps a task out of its outages.
        uses = tuple((self._equipment_index[item], count) for item, count in task.equipment.items() if task.duration)
        release = max(0, -(-minutes_at(self.plan, task.not_before) // self.step)) if task.not_before else 0
        limits: dict[str, Any] = {"work": task.duration, "holds_equipment": task.holds_equipment and bool(uses)}
        if task.pin and task.pin.start:
            limits["latest_start"] = self._step_by(task.pin.start)
            release = max(release, limits["latest_start"])
        return Job(
            task.duration,
            needs,
            uses,
            on_clock,
            task.handover and bool(self.plan.shifts) and not on_clock,
            0 if on_clock else task.interruptions,
            task.min_piece,
            release,
            self._step_by(task.due),
            *self._pace_range(needs),
            **limits | self.carried.jobs.get(task.id, {}),
        )
