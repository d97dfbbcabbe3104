"""Placing the critical tasks where they are wished, then each other task where it raises the investment least."""

import math
from typing import NamedTuple

from core.engine.bits import fill
from core.engine.chance import below
from core.engine.jit import Array, inlined, kernel, subroutine
from core.methods.investment.layout import UNPLACED, Layout, Network, lift, narrow, open_from, put

# Wishes for a critical task that are not times.
EARLIEST, ANYWHERE = -1, -2
NOWHERE = 2**62
# Which of a task's best starts it tries first.
FIRST, LAST, EMPTIEST = range(3)


class Manner(NamedTuple):
    """The defaults are the paper's."""

    prefers: int = FIRST
    # Keep what is placed when the threshold rises.
    goes_on: bool = False


AS_PUBLISHED = Manner()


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
def crowding(network: Network, layout: Layout, task: int, step: int) -> float:
    total = 0.0
    for resource in range(len(network.prices)):
        total += float(network.prices[resource]) * network.counts[task, resource] * layout.load[resource, step]
    return total


@inlined
def emptiest(network: Network, layout: Layout, task: int, points: int) -> int:
    """The point with the least load under the task; of several, the one nearest the middle of its window."""
    length, twice_middle = network.tasks[task].length, layout.earliest[task] + layout.latest[task]
    start, under, best, least = layout.points[0], 0.0, 0, (math.inf, 0)
    for point in range(points):
        while start < layout.points[point]:
            under += crowding(network, layout, task, start + length) - crowding(network, layout, task, start)
            start += 1
        if (under, abs(2 * start - twice_middle)) < least:
            best, least = point, (under, abs(2 * start - twice_middle))
    return best


@inlined
def settle(network: Network, layout: Layout, task: int, cost: int, prefers: int) -> None:
    """Equation 12: note every start of least cost, and take the first."""
    state, points = layout.state[0], layout.points
    state.points, state.tried, state.least = 0, 1, NOWHERE
    for offset in range(layout.latest[task] - layout.earliest[task] + 1):
        start = layout.latest[task] - offset if prefers == LAST else layout.earliest[task] + offset
        if layout.costs[start] == cost:
            points[state.points] = start
            state.points += 1
    if prefers == EMPTIEST:
        best = emptiest(network, layout, task, state.points)
        points[0], points[best] = points[best], points[0]
    put(network, layout, task, points[0], state.place, state.place + 1)
    state.place += 1


@inlined
def look_back(network: Network, layout: Layout, previous: int) -> None:
    """Move the task placed last to the next of its best starts."""
    state = layout.state[0]
    lift(network, layout, previous)
    put(network, layout, previous, layout.points[state.tried], state.place - 1, state.place)
    state.tried += 1


@inlined
def raise_threshold(network: Network, layout: Layout, order: Array, goes_on: bool) -> None:
    """The paper starts again. All would repeat itself up to the first look-back, so only later tasks are lifted."""
    state, failed = layout.state[0], layout.state[0].place
    state.place = max(0, (failed if goes_on else min(failed, state.first_look_back)) - 1)
    state.threshold, state.first_look_back, state.points = state.least, NOWHERE, 0
    for task in order[state.place : failed]:
        lift(network, layout, task)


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
    state.place, state.threshold, state.first_look_back = 0, threshold, NOWHERE
    state.points, state.tried, state.least = 0, 0, NOWHERE


@kernel
def place_others(network: Network, layout: Layout, order: Array, manner: Manner, moves: int) -> bool:
    """Go on for so many moves; True once all are placed."""
    state = layout.state[0]
    for _ in range(moves):
        if state.place == len(order):
            break
        cost = least_cost(network, layout, order[state.place], state.place)
        if cost <= state.threshold:
            settle(network, layout, order[state.place], cost, manner.prefers)
            continue
        state.least = min(state.least, cost)
        if state.place:
            state.first_look_back = min(state.first_look_back, state.place)
        if state.tried < state.points:
            look_back(network, layout, order[state.place - 1])
        else:
            raise_threshold(network, layout, order, manner.goes_on)
    return bool(state.place == len(order))
