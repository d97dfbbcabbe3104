"""Priorities from successive critical paths (section 3.1)."""

import numpy as np

from core.engine.instance import Instance
from core.engine.jit import Array, inlined, kernel
from core.engine.lists import Neighbours, neighbours


def base_priorities(instance: Instance) -> Array:
    """From the number of tasks down to 1: along the critical path, then along that of what is left, and so on."""
    count = len(instance.jobs)
    after = neighbours([[arc.target for arc in arcs] for arcs in instance.arcs_out])
    durations = np.array([job.duration for job in instance.jobs], np.int64)
    priorities, lengths, onward = np.zeros((3, count), np.int64)
    _peel_paths(after, np.array(instance.topological[::-1], np.int64), durations, priorities, lengths, onward)
    return np.asarray(priorities)


def part_priorities(base: Array, owners: Array, draws: Array) -> Array:
    """Each task's priority is shared among its parts in proportion to the draws, the largest share first."""
    shares = draws[np.lexsort((-draws, owners))] / np.bincount(owners, draws)[owners]
    return np.asarray(base[owners] * shares)


@kernel
def _peel_paths(
    after: Neighbours, backward: Array, durations: Array, priorities: Array, lengths: Array, onward: Array
) -> None:
    left = len(priorities)
    while left:
        task = _longest_path(after, backward, durations, priorities, lengths, onward)
        while task >= 0:
            priorities[task], left, task = left, left - 1, onward[task]


@inlined
def _longest_path(
    after: Neighbours, backward: Array, durations: Array, priorities: Array, lengths: Array, onward: Array
) -> int:
    """Its first task, among those still without a priority; `onward` leads along it."""
    first = -1
    for task in backward:
        if priorities[task]:
            continue
        best = -1
        for link in range(after.edges[task], after.edges[task + 1]):
            follower = after.tasks[link]
            if not priorities[follower] and (best < 0 or lengths[follower] > lengths[best]):
                best = follower
        lengths[task], onward[task] = durations[task] + (lengths[best] if best >= 0 else 0), best
        if first < 0 or lengths[task] >= lengths[first]:
            first = task
    return first
