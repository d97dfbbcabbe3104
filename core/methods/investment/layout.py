"""A partly placed network: the window that each task has left, and the load of those that are placed."""

from typing import NamedTuple

from core.engine.bits import copy_into, fill
from core.engine.jit import Array, inlined, kernel, record, subroutine

TASK = record("length release latest first_in last_in first_out last_out first_closure last_closure")
# The later task starts at least `distance` steps after the earlier one.
ARC = record("task distance")
CLOSURE = record("closes opens")
# `first_look_back` is the first place of the list that needed one under the present threshold. The task before the
# place has `points` best starts, of which `tried` have been; `least` is the lowest cost that they gave this place.
STATE = record("place threshold first_look_back points tried least")
UNPLACED = -1


class Network(NamedTuple):
    tasks: Array
    arcs: Array
    closures: Array
    topological: Array
    # By task and resource, and by resource.
    counts: Array
    prices: Array


class Layout(NamedTuple):
    starts: Array
    earliest: Array
    latest: Array
    # By resource and step.
    load: Array
    # Row p holds each resource's peak before place p of the list is filled.
    peaks: Array
    # By start: the investment if the task at hand began then.
    costs: Array
    # The best starts of the task placed last.
    points: Array
    state: Array


@inlined
def open_from(network: Network, task: int, start: int) -> int:
    row = network.tasks[task]
    for index in range(row.first_closure, row.last_closure):
        if network.closures[index].closes - row.length < start < network.closures[index].opens:
            start = network.closures[index].opens
    return start


@inlined
def open_until(network: Network, task: int, start: int) -> int:
    row = network.tasks[task]
    for index in range(row.last_closure - 1, row.first_closure - 1, -1):
        if network.closures[index].closes - row.length < start < network.closures[index].opens:
            start = network.closures[index].closes - row.length
    return start


@subroutine
def narrow(network: Network, layout: Layout) -> None:
    """Equations 8 to 10. Outages count along each path too, so every start in a window leaves room for the rest."""
    for task in network.topological:
        row, start = network.tasks[task], layout.starts[task]
        if start == UNPLACED:
            start = row.release
            for index in range(row.first_in, row.last_in):
                start = max(start, layout.earliest[network.arcs[index].task] + network.arcs[index].distance)
            start = open_from(network, task, start)
        layout.earliest[task] = start
    for task in network.topological[::-1]:
        row, start = network.tasks[task], layout.starts[task]
        if start == UNPLACED:
            start = row.latest
            for index in range(row.first_out, row.last_out):
                start = min(start, layout.latest[network.arcs[index].task] - network.arcs[index].distance)
            start = open_until(network, task, start)
        layout.latest[task] = start


@subroutine
def put(network: Network, layout: Layout, task: int, start: int, before: int, after: int) -> None:
    """Row `after` of the peaks becomes row `before` with this task."""
    layout.starts[task] = start
    for resource in range(len(network.prices)):
        peak, count = layout.peaks[before, resource], network.counts[task, resource]
        for step in range(start, start + network.tasks[task].length * (count > 0)):
            layout.load[resource, step] += count
            peak = max(peak, layout.load[resource, step])
        layout.peaks[after, resource] = peak


@subroutine
def lift(network: Network, layout: Layout, task: int) -> None:
    start, layout.starts[task] = layout.starts[task], UNPLACED
    for resource in range(len(network.prices)):
        for step in range(start, start + network.tasks[task].length):
            layout.load[resource, step] -= network.counts[task, resource]


@kernel
def open_windows(network: Network, layout: Layout) -> None:
    """The windows before anything is placed."""
    fill(layout.starts, UNPLACED)
    narrow(network, layout)
    copy_into(layout.starts, layout.earliest)
