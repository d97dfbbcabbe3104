"""Task lists that keep the links' order: sorting them by time, crossing them and moving tasks within them."""

from itertools import accumulate
from typing import NamedTuple

import numpy as np

from core.engine.bits import copy_into, fill
from core.engine.instance import Instance
from core.engine.jit import Array, inlined, kernel, subroutine

DIGIT_BITS = 10


class Neighbours(NamedTuple):
    """The tasks linked to task t on one side are `tasks[edges[t] : edges[t + 1]]`."""

    edges: Array
    tasks: Array


class Lists(NamedTuple):
    before: Neighbours
    after: Neighbours
    # With only finish-to-start links and no negative lag, order by time is order by links.
    times_keep_order: bool
    # Scratch, a number for each task.
    keys: Array
    spare: Array
    counts: Array


def neighbours(linked: list[list[int]]) -> Neighbours:
    edges = np.array([0, *accumulate(map(len, linked))], np.uint32)
    return Neighbours(edges, np.array([task for tasks in linked for task in tasks], np.uint32))


def lists_for(instance: Instance) -> Lists:
    return Lists(
        neighbours([[arc.source for arc in arcs] for arcs in instance.arcs_into]),
        neighbours([[arc.target for arc in arcs] for arcs in instance.arcs_out]),
        all(arc.from_finish and not arc.to_finish and arc.lag >= 0 for arc in instance.arcs),
        np.zeros(len(instance.jobs), np.uint32),
        np.zeros(len(instance.jobs), np.uint32),
        np.zeros((1 << DIGIT_BITS) + 1, np.uint32),
    )


@subroutine
def sort_by_keys(lists: Lists, order: Array, largest: int) -> None:
    """A stable radix sort of a list by `lists.keys`."""
    keys, counts, shift, digit = lists.keys, lists.counts, 0, (1 << DIGIT_BITS) - 1
    while largest >> shift:
        buckets = min(largest >> shift, digit) + 1
        fill(counts[: buckets + 1], 0)
        for task in range(len(order)):
            counts[((keys[task] >> shift) & digit) + 1] += 1
        for bucket in range(buckets):
            counts[bucket + 1] += counts[bucket]
        for task in order:
            bucket = (keys[task] >> shift) & digit
            lists.spare[counts[bucket]] = task
            counts[bucket] += 1
        copy_into(order, lists.spare)
        shift += DIGIT_BITS


@inlined
def raise_keys(keys: Array, order: Array, earlier: Neighbours) -> None:
    for task in order:
        for link in range(earlier.edges[task], earlier.edges[task + 1]):
            keys[task] = max(keys[task], keys[earlier.tasks[link]])


@subroutine
def turn_round(lists: Lists, order: Array, ends: Array, backward: bool) -> int:
    """Make the list of a pass into one for the other direction: last to end first. Return the last end."""
    keys, finish, first = lists.keys, 0, 2**31
    for task in range(len(order)):
        keys[task], finish, first = ends[task], max(finish, ends[task]), min(first, ends[task])
    if not lists.times_keep_order:
        raise_keys(keys, order, lists.after if backward else lists.before)
    for task in range(len(order)):
        keys[task] = finish - keys[task]
    for place in range(len(order) // 2):
        order[place], order[len(order) - 1 - place] = order[len(order) - 1 - place], order[place]
    sort_by_keys(lists, order, finish - first)
    return finish


@subroutine
def sort_by_time(lists: Lists, order: Array, times: Array) -> None:
    """Sort a list by any times from 0 up, except that no task passes one that it follows."""
    largest = 0
    for task in range(len(order)):
        lists.keys[task], largest = times[task], max(largest, times[task])
    raise_keys(lists.keys, order, lists.before)
    sort_by_keys(lists, order, largest)


@kernel
def reorder(lists: Lists, order: Array, times: Array) -> None:
    sort_by_time(lists, order, times)


@inlined
def cross(lists: Lists, child: Array, mother: Array, father: Array, first: int, last: int) -> None:
    """The mother's list, but from place `first` to `last` the father's next tasks in his order."""
    placed, place = lists.spare, first
    fill(placed, 0)
    for index in range(first):
        child[index], placed[mother[index]] = mother[index], 1
    for parent, until in ((father, last), (mother, len(child))):
        for task in parent:
            if place >= until:
                break
            child[place] = task
            place += 1 - placed[task]
            placed[task] = 1


@inlined
def shift_task(lists: Lists, order: Array, task: int, distance: int) -> None:
    """Move a task along the list, earlier if `distance` is negative. Tasks that it may not pass move with it."""
    place = 0
    while order[place] != task:
        place += 1
    step = 1 if distance > 0 else -1
    linked, dragged, carried = lists.after if step > 0 else lists.before, lists.spare, lists.keys
    target, count, write = min(max(place + distance, 0), len(order) - 1), 0, place
    for index in range(place, target + step, step):
        dragged[order[index]] = index == place
    for index in range(place, target + step, step):
        other = order[index]
        if dragged[other]:
            carried[count] = other
            count += 1
            for link in range(linked.edges[other], linked.edges[other + 1]):
                dragged[linked.tasks[link]] = 1
        else:
            order[write] = other
            write += step
    for index in range(count):
        order[write + index * step] = carried[index]
