"""Placing the critical tasks where they are wished, then each other task where it raises the investment least."""

from typing import NamedTuple

from core.engine.bits import copy_into, fill
from core.engine.chance import below
from core.engine.jit import Array, inlined, kernel, record, subroutine

TASK = record("length release latest first_in last_in first_out last_out first_closure last_closure")
# The later task starts at least `distance` steps after the earlier one.
ARC = record("task distance")
CLOSURE = record("closes opens")
# `first_look_back` is the first place of the list that needed one under the present threshold.
STATE = record("place threshold first_look_back points")
UNPLACED = -1
# Wishes for a critical task that are not times.
EARLIEST, ANYWHERE = -1, -2
NOWHERE = 2**62


class Network(NamedTuple):
    tasks: Array
    arcs: Array
    closures: Array
    topological: Array
    # By task and resource, and by resource.
    counts: Array
    prices: Array


class Manner(NamedTuple):
    """The defaults are the paper's."""

    # List a task's best starts from the latest.
    late_first: bool = False
    # Keep what is placed when the threshold rises.
    goes_on: bool = False


AS_PUBLISHED = Manner()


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


@inlined
def add_rises(layout: Layout, load: Array, first: int, last: int, length: int, room: int, price: int) -> None:
    """Charge each start for what the highest load under the task leaves of `room`."""
    highest_at = first - 1
    for start in range(first, last + 1):
        if highest_at < start:
            highest_at = start
            for step in range(start + 1, start + length):
                if load[step] >= load[highest_at]:
                    highest_at = step
        elif load[start + length - 1] >= load[highest_at]:
            highest_at = start + length - 1
        layout.costs[start] += price * max(0, load[highest_at] - room)


@subroutine
def least_cost(network: Network, layout: Layout, task: int, place: int) -> int:
    """Fill the costs within the task's window, and return the least."""
    narrow(network, layout)
    first, last, length = layout.earliest[task], layout.latest[task], network.tasks[task].length
    invested, least = 0, NOWHERE
    fill(layout.costs[first : last + 1], 0)
    for resource in range(len(network.prices)):
        peak, count, price = layout.peaks[place, resource], network.counts[task, resource], network.prices[resource]
        invested += price * peak
        if count:
            add_rises(layout, layout.load[resource], first, last, length, peak - count, price)
    for start in range(first, last + 1):
        layout.costs[start] = layout.costs[start] + invested if open_from(network, task, start) == start else NOWHERE
        least = min(least, layout.costs[start])
    return least


@inlined
def look_back(network: Network, layout: Layout, order: Array, place: int, least: int) -> int:
    """Move the task before through its other best starts until this one fits the threshold. Return the least cost."""
    state, previous = layout.state[0], order[place - 1]
    for point in range(1, state.points):
        if least <= state.threshold:
            break
        lift(network, layout, previous)
        put(network, layout, previous, layout.points[point], place - 1, place)
        least = min(least, least_cost(network, layout, order[place], place))
    return least


@inlined
def settle(network: Network, layout: Layout, task: int, cost: int, late_first: bool) -> None:
    """Equation 12: note every start of least cost, and take the first."""
    state = layout.state[0]
    state.points = 0
    for offset in range(layout.latest[task] - layout.earliest[task] + 1):
        start = layout.latest[task] - offset if late_first else layout.earliest[task] + offset
        if layout.costs[start] == cost:
            layout.points[state.points] = start
            state.points += 1
    put(network, layout, task, layout.points[0], state.place, state.place + 1)
    state.place += 1


@kernel
def place_critical(
    network: Network, layout: Layout, critical: Array, wishes: Array, threshold: int, chance: Array
) -> None:
    """Begin a layout. Each wish is replaced by the nearest start that the links, dates and outages allow."""
    fill(layout.starts, UNPLACED)
    fill(layout.peaks[0], 0)
    for resource in range(len(network.prices)):
        fill(layout.load[resource], 0)
    for index in range(len(critical)):
        narrow(network, layout)
        task = critical[index]
        first, last = layout.earliest[task], layout.latest[task]
        wish = first + below(chance, last - first + 1) if wishes[index] == ANYWHERE else wishes[index]
        wishes[index] = open_from(network, task, min(max(wish, first), last))
        put(network, layout, task, wishes[index], 0, 0)
    state = layout.state[0]
    state.place, state.threshold, state.first_look_back, state.points = 0, threshold, NOWHERE, 0


@kernel
def place_others(network: Network, layout: Layout, order: Array, manner: Manner, moves: int) -> bool:
    """Go on for so many placements; True once all are placed.

    When a look-back fails the threshold rises and the paper starts again. All would repeat itself up to the first
    look-back, so only the tasks from there on are lifted.
    """
    state = layout.state[0]
    for _ in range(moves):
        place = state.place
        if place == len(order):
            break
        cost = least_cost(network, layout, order[place], place)
        if cost > state.threshold and place:
            state.first_look_back = min(state.first_look_back, place)
            cost = look_back(network, layout, order, place, cost)
        if cost <= state.threshold:
            settle(network, layout, order[place], cost, manner.late_first)
            continue
        state.place = (place if manner.goes_on else state.first_look_back) - 1 if place else 0
        state.threshold, state.first_look_back = cost, NOWHERE
        for task in order[state.place : place]:
            lift(network, layout, task)
    return bool(state.place == len(order))


@kernel
def open_windows(network: Network, layout: Layout) -> None:
    """The windows before anything is placed."""
    fill(layout.starts, UNPLACED)
    narrow(network, layout)
    copy_into(layout.starts, layout.earliest)
