"""Deciding whether a plan suits the pooled path, and setting it up."""

from functools import partial

import numpy as np

from core.engine.decoder import Decoder, Genome, new_outcome
from core.engine.instance import NEVER, Instance, Job
from core.engine.jit import Array, table
from core.engine.lists import neighbours
from core.engine.pooled.kernels import TASK, TURN, Packing, Pooled, Side, replay
from core.engine.pooled.lanes import WINDOW
from core.engine.pools import Booking, name_people, pools_of
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable

# This path walks every step, so on a fine grid the general path's marks are faster.
LONGEST_MEAN_STEPS = 100


def pooled_decoder(timeline: Timeline) -> Decoder | None:
    """None if the plan uses something that this path cannot keep or could not exploit."""
    instance, pools = timeline.instance, pools_of(timeline)
    role_pools = [[index for index, pool in enumerate(pools) if pool[0] in role.paces] for role in instance.roles]
    if not instance.is_plain or not _plain(timeline) or any(len(found) != 1 for found in role_pools):
        return None
    pool_of_role = [found[0] for found in role_pools]
    sizes = [len(pool) for pool in pools] + [item.count for item in instance.plan.equipment]
    # Twice the size, since people off duty are added to a demand; then the guard.
    width = (2 * max(sizes, default=0)).bit_length() + 1
    if width * len(sizes) > 63:
        return None
    packing = Packing(
        width,
        _pack(width, [1 << (width - 1)] * len(sizes)),
        _pack(width, sizes),
        _pack(width, [(1 << (width - 1)) - 1] * len(pools)),
    )
    demands = [_demand(job, pool_of_role, len(pools), len(sizes)) for job in instance.jobs]
    forward, backward = (_side(timeline, packing, demands, sizes, backward) for backward in (False, True))
    turns = len(forward.turns)
    engine = Pooled(
        forward,
        backward,
        packing,
        new_outcome(len(instance.jobs), timeline.first[:0], 1),
        np.full(timeline.horizon + 2 * WINDOW, packing.full | packing.guards, np.int64),
        np.zeros(turns, np.int64),
        np.zeros(turns, np.int64),
        timeline.horizon,
        instance.deadline,
    )
    return Decoder(
        engine,
        partial(_timetable_of, timeline, engine, pools, pool_of_role),
        len(instance.jobs) * (0.15 if turns else 0.035) + 0.5,
    )


def _plain(timeline: Timeline) -> bool:
    instance, plan = timeline.instance, timeline.instance.plan
    interrupted = any(job.handover or job.interruptions for job in instance.jobs)
    closed = any(timeline.absences) or any(s.outages for s in plan.skills) or any(e.outages for e in plan.equipment)
    rostered = bool(plan.shifts) and bool(
        plan.max_shifts_in_row
        or plan.max_week_minutes
        or timeline.fixed.any()
        or not timeline.allowed.all()
        or any(one.end > other.start for one, other in zip(timeline.turns, timeline.turns[1:], strict=False))
        or not timeline.turns
    )
    fine = sum(_length(instance, job) for job in instance.jobs) > LONGEST_MEAN_STEPS * len(instance.jobs)
    return not (interrupted or closed or rostered or fine or plan.breaks) and all(arc.plain for arc in instance.arcs)


def _length(instance: Instance, job: Job) -> int:
    return -(-job.least_minutes // instance.step)


def _pack(width: int, counts: list[int]) -> int:
    return sum(count << (width * index) for index, count in enumerate(counts))


def _demand(job: Job, pool_of_role: list[int], pools: int, counters: int) -> list[int]:
    counts = [0] * counters
    for role, count in job.needs:
        counts[pool_of_role[role]] += count
    for item, count in job.uses:
        counts[pools + item] += count
    return counts


def _side(timeline: Timeline, packing: Packing, demands: list[list[int]], sizes: list[int], backward: bool) -> Side:
    instance, horizon = timeline.instance, timeline.horizon
    linked = [[arc.target for arc in arcs] for arcs in instance.arcs_out]
    if not backward:
        linked = [[arc.source for arc in arcs] for arcs in instance.arcs_into]
    further = neighbours([tasks[2:] for tasks in linked])
    tasks = [
        (
            _length(instance, job),
            _pack(packing.width, demand),
            job.on_clock,
            *((max(0, horizon - job.due), NEVER) if backward else (job.release, job.due)),
            round(100 * _length(instance, job) * sum(n / max(size, 1) for n, size in zip(demand, sizes, strict=True))),
            *[*linked[index], len(linked), len(linked)][:2],
            *further.edges[index : index + 2],
        )
        for index, (job, demand) in enumerate(zip(instance.jobs, demands, strict=True))
    ]
    turns = _turns(timeline, backward)
    return Side(
        table(tasks, TASK),
        further.tasks,
        turns,
        np.searchsorted(turns["last"], np.arange(horizon + 1), side="right"),
    )


def _turns(timeline: Timeline, backward: bool) -> Array:
    plan = timeline.instance.plan
    if not plan.shifts:
        return table([], TURN)
    starts, ends = np.array([turn[:2] for turn in timeline.turns]).T
    first, last = timeline.first, timeline.last
    if backward:
        starts, ends = -ends[::-1], -starts[::-1]
        first, last = timeline.horizon - last[::-1], timeline.horizon - first[::-1]
    return table(list(zip(first, last, np.searchsorted(starts, ends + plan.min_rest), strict=True)), TURN)


def _timetable_of(
    timeline: Timeline, engine: Pooled, pools: list[list[int]], pool_of_role: list[int], genome: Genome
) -> Timetable:
    replay(engine, genome)
    times = zip(engine.outcome.starts.tolist(), engine.outcome.ends[:-1].tolist(), timeline.instance.jobs, strict=True)
    bookings = [
        Booking(task, start, end, tuple((pool_of_role[role], role) for role, count in job.needs for _ in range(count)))
        for task, (start, end, job) in enumerate(times)
    ]
    return name_people(timeline, pools, bookings)
