"""Lower bounds on sizes: the work that must fall within a stretch of time, over what one of a kind can do in it."""

import numpy as np
from msgspec.structs import replace

from core.engine.bounds import earliest_times, work_after
from core.engine.capacity import Capacity
from core.engine.instance import Instance
from core.engine.jit import Array
from core.engine.timeline import Timeline
from core.model.plan import DAY, Person
from core.search.sizing.demands import Demands

# Stretches begin at so many earliest starts, and end at as many latest ends; fewer in a large plan.
MOST_EDGES = 48
MOST_CELLS = 1_500_000


def fewest_sizes(demands: Demands) -> Array:
    """No schedule that keeps its dates has fewer of any resource."""
    timeline, jobs = demands.timeline, demands.timeline.instance.jobs
    if not jobs or timeline.horizon < demands.deadline:
        return np.asarray(demands.least)
    firsts, lasts = np.minimum(earliest_times(timeline).starts, timeline.horizon), latest_ends(timeline)
    edges = min(MOST_EDGES, int((MOST_CELLS / len(jobs)) ** 0.5))
    begins, ends = (grid.ravel() for grid in np.meshgrid(_spread(firsts, edges), _spread(lasts, edges)))
    begins = np.minimum(begins, ends)
    durations = np.array([job.duration for job in jobs])

    def fewest(ruler: Array, minutes: Array, supply: Array) -> Array:
        before = np.maximum(ruler[begins, None] - ruler[firsts], 0)
        after = np.maximum(ruler[lasts] - ruler[ends, None], 0)
        work = np.maximum(minutes - before - after, 0).astype(float) @ demands.counts
        return np.asarray(np.ceil(work / np.maximum(supply, 1) - 1e-9).max(axis=0), np.int64)

    attended = np.array([not job.on_clock for job in jobs])
    clock = np.arange(timeline.horizon + 1) * timeline.step
    whole_steps = demands.lengths * timeline.step
    if np.isin(np.diff(timeline.clock.worked), (0, timeline.step)).all():
        durations = whole_steps
    by_work = fewest(timeline.clock.worked, durations * attended, _working_minutes(demands, begins, ends))
    by_clock = fewest(clock, whole_steps, _clock_minutes(demands, begins, ends))
    return np.asarray(np.clip(np.maximum(by_work, by_clock), demands.least, demands.plenty))


def latest_ends(timeline: Timeline) -> Array:
    """For each task, if the work is to finish by the horizon."""
    worked, instance = timeline.clock.worked, timeline.instance
    ends = np.searchsorted(worked, worked[-1] - np.array(work_after(instance)), side="right") - 1
    return np.asarray(np.clip(np.minimum(ends, [job.due for job in instance.jobs]), 0, timeline.horizon))


def _spread(steps: Array, most: int) -> Array:
    distinct = np.unique(steps)
    return np.asarray(distinct[np.unique(np.linspace(0, len(distinct) - 1, most).round().astype(int))])


def _working_minutes(demands: Demands, begins: Array, ends: Array) -> Array:
    """The most that one of each resource works in each stretch. To a stand-in, an outage is an absence."""
    plan = demands.plan
    people = tuple(Person(id=skill.id, absences=skill.outages) for skill in plan.skills)
    timeline = Timeline(Instance(replace(plan, people=people, tasks=(), links=())), demands.timeline.horizon)
    minutes = Capacity(timeline).minutes(begins, ends)
    if plan.shifts and plan.max_week_minutes:
        span = (ends - begins) * plan.step + max(shift.length for shift in plan.shifts) + DAY
        weekly = -(-span // (7 * DAY)) * plan.max_week_minutes
        minutes[:, : demands.skills] = np.minimum(minutes[:, : demands.skills], weekly[:, None])
    return minutes


def _clock_minutes(demands: Demands, begins: Array, ends: Array) -> Array:
    steps = np.repeat((ends - begins)[:, None], len(demands.resources), axis=1)
    for column, resource in enumerate(demands.resources):
        for closes, opens in demands.timeline.steps_touched(resource.outages):
            steps[:, column] -= np.clip(ends, closes, opens) - np.clip(begins, closes, opens)
    return np.asarray(steps * demands.plan.step)
