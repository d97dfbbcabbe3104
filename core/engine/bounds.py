"""Lower bounds on the finish that know the calendar: the longest chain, and work against capacity."""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from core.engine.capacity import Capacity
from core.engine.groups import groups_of
from core.engine.instance import Arc, Instance, Job
from core.engine.jit import Array
from core.engine.timeline import Timeline
from core.model.calendar import Interval, merged

# How many thresholds of release, and of work to follow, are tried.
THRESHOLDS = 8


class Earliest(NamedTuple):
    """No schedule starts or ends a task sooner, in steps."""

    starts: list[int]
    ends: list[int]


def lower_bound(timeline: Timeline) -> int:
    """No schedule that keeps the rules finishes in fewer steps."""
    earliest = earliest_times(timeline)
    chain = max(earliest.ends, default=0)
    if chain >= timeline.horizon or not chain:
        return chain
    test = _WorkTest(timeline, np.array(earliest.starts), np.array(work_after(timeline.instance)))
    return chain + bisect_left(range(chain, timeline.horizon), True, key=test.could_finish_by)


def earliest_times(timeline: Timeline) -> Earliest:
    """Each task as if it had the fastest crew and the equipment to itself."""
    instance = timeline.instance
    starts, ends = [0] * len(instance.jobs), [0] * len(instance.jobs)
    turns = sorted(zip(timeline.first.tolist(), timeline.last.tolist(), strict=True))
    closures = closures_of(timeline)
    for task in instance.topological:
        job = instance.jobs[task]
        start, end = job.release, job.earliest_end
        for arc in instance.arcs_into[task]:
            point = _after_lag(timeline, (ends if arc.from_finish else starts)[arc.source], arc)
            start, end = (start, max(end, point)) if arc.to_finish else (max(start, point), end)
        starts[task], finish = _alone(timeline, turns, closures[task], job, start)
        ends[task] = max(end, finish)
    return Earliest(starts, ends)


def closures_of(timeline: Timeline) -> list[tuple[Interval, ...]]:
    """For each task, the steps in which one of its skills or machines is out of service."""
    instance = timeline.instance
    skills = {skill.id: timeline.steps_touched(skill.outages) for skill in instance.plan.skills}
    equipment = [timeline.steps_touched(item.outages) for item in instance.plan.equipment]
    return [
        tuple(
            merged(
                [span for role, _ in job.needs for span in skills[instance.roles[role].skill]]
                + [span for item, _ in job.uses for span in equipment[item]]
            )
        )
        for job in instance.jobs
    ]


def work_after(instance: Instance) -> list[int]:
    """Working minutes that must pass between each task's end and the finish."""
    tails = [0] * len(instance.jobs)
    for task in reversed(instance.topological):
        for arc in instance.arcs_out[task]:
            if arc.from_finish:
                job = instance.jobs[arc.target]
                length = 0 if arc.to_finish or job.on_clock else job.least_minutes
                tails[task] = max(
                    tails[task], (min(arc.lag, 0) if arc.elapsed else arc.lag) + length + tails[arc.target]
                )
    return tails


def _after_lag(timeline: Timeline, point: int, arc: Arc) -> int:
    if arc.elapsed or not arc.lag:
        return point - (-arc.lag // timeline.step)
    return timeline.reach(int(timeline.clock.worked[min(point, timeline.horizon)]) + arc.lag)


def _end_from(timeline: Timeline, job: Job, start: int, minutes: int) -> int:
    if job.on_clock or start > timeline.horizon:
        return start - (-job.duration // timeline.step) * job.on_clock
    return timeline.reach(int(timeline.clock.worked[start]) + minutes)


def _alone(timeline: Timeline, turns: list[Interval], closed: tuple[Interval, ...], job: Job, start: int) -> Interval:
    minutes = job.least_minutes
    if job.handover or job.interruptions:
        resume = start
        for begin, end in closed:
            if end > resume and _end_from(timeline, job, resume, minutes) > begin:
                minutes -= int(timeline.clock.worked[max(begin, resume)] - timeline.clock.worked[resume])
                resume = end
        return start, _end_from(timeline, job, resume, minutes)
    for first, last in [(0, timeline.horizon)] if job.on_clock else turns:
        if last < start:
            continue
        begin = max(start, first)
        for closes, opens in closed:
            if opens > begin and _end_from(timeline, job, begin, minutes) > closes:
                begin = opens
        end = _end_from(timeline, job, begin, minutes)
        if end <= last or last >= timeline.horizon:
            return begin, end
    return max(start, timeline.horizon), max(start, timeline.horizon)


class _WorkTest:
    """Tasks released after some time, with so much work to follow, must fit in what lies between."""

    def __init__(self, timeline: Timeline, heads: Array, tails: Array) -> None:
        self._timeline, self._capacity = timeline, Capacity(timeline)
        demands, self._supplies = _demands_and_supplies(timeline)
        busy = demands.any(axis=1)
        pairs = [(head, tail) for head in _thresholds(heads[busy]) for tail in _thresholds(tails[busy])]
        self._heads, self._tails = np.array(pairs).T
        self._work = ((heads >= self._heads[:, None]) & (tails >= self._tails[:, None])) @ demands

    def could_finish_by(self, finish: int) -> bool:
        worked = self._timeline.clock.worked
        until = np.clip(np.searchsorted(worked, worked[finish] - self._tails, side="right") - 1, 0, finish)
        supply = self._capacity.minutes(self._heads, until) @ self._supplies
        return bool((self._work <= supply * (1 + 1e-9) + 1e-4).all())


def _thresholds(values: Array) -> list[int]:
    distinct = np.unique(values)
    picks = np.geomspace(1, max(len(distinct), 1), THRESHOLDS).round().astype(int) - 1
    return sorted({0, *distinct[picks].tolist()}) if len(distinct) else [0]


def _demands_and_supplies(timeline: Timeline) -> tuple[Array, Array]:
    """Columns of what each task takes and of what a minute of each person or machine gives.

    A group of people is counted twice: in minutes, and in work done, which a slow person supplies less of.
    """
    instance, plan = timeline.instance, timeline.instance.plan
    jobs, groups, paces = instance.jobs, groups_of(instance), instance.paces()
    minutes = np.array([0 if job.on_clock else job.least_minutes for job in jobs])
    minutes = -(-minutes // timeline.grain()) * timeline.grain()
    counts, machines = np.zeros((len(jobs), len(paces))), np.zeros((len(jobs), len(plan.equipment)))
    for task, job in enumerate(jobs):
        for role, count in job.needs:
            counts[task, role] = count
        for item, count in job.uses:
            machines[task, item] = count
    inside = (paces > 0).astype(float) @ ~groups.T == 0
    heads = counts @ inside
    slowest = np.where(paces > 0, paces, np.inf).min(axis=1, initial=np.inf)
    durations = np.array([job.work for job in jobs])[:, None]
    whole_crew = heads == counts.sum(axis=1)[:, None]
    work = np.maximum(heads * durations * whole_crew, (counts * slowest) @ inside * minutes[:, None])
    best_pace = np.array([paces[roles].max(axis=0, initial=0) for roles in inside.T]).reshape(groups.shape)
    people = np.hstack([groups.T, best_pace.T])
    supplies = np.zeros((len(plan.people) + len(plan.equipment), people.shape[1] + len(plan.equipment)))
    supplies[: len(plan.people), : people.shape[1]] = people
    supplies[len(plan.people) :, people.shape[1] :] = np.diag([item.count for item in plan.equipment])
    return np.hstack([heads * minutes[:, None], work, machines * minutes[:, None]]), supplies
