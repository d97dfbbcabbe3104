"""Task lists from priority rules."""

import numpy as np

from core.engine.instance import NEVER, Instance
from core.engine.jit import Array


def tails(instance: Instance) -> Array:
    """Minutes from each task's start to the end of the longest chain that it begins, at pace 1 and on any clock."""
    jobs = instance.jobs
    lengths = [0] * len(jobs)
    for task in reversed(instance.topological):
        longest = duration = jobs[task].duration
        for arc in instance.arcs_out[task]:
            onward = lengths[arc.target] - arc.to_finish * jobs[arc.target].duration
            longest = max(longest, arc.from_finish * duration + arc.lag + onward)
        lengths[task] = longest
    return np.array(lengths, np.float64)


def latest_starts(instance: Instance) -> Array:
    """Minutes from 0 up, with tasks that lead to a due date brought forward."""
    remaining = tails(instance)
    longest = remaining.max(initial=0)
    latest = longest - remaining
    last_pin = max((job.release for job in instance.jobs), default=0)
    for task in reversed(instance.topological):
        job = instance.jobs[task]
        # A due date is on the clock, and chains are in working time; halving errs on the early side.
        latest[task] = min(latest[task], job.due * instance.step / 2 - job.duration)
        if min(job.latest_start, job.held_since) < NEVER:
            # A pinned task claims its place before any that merely could go there.
            latest[task] = min(latest[task], min(job.latest_start, job.held_since) - last_pin) - longest
        for arc in instance.arcs_out[task]:
            latest[task] = min(latest[task], latest[arc.target] - (job.duration if arc.plain else 0))
    return np.asarray(latest - latest.min(initial=0))
