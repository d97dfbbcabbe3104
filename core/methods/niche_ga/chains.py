"""Chains of tasks: making one from priorities, staffing it, crossing two and mutating one.

A chain and its array of priorities are one chromosome read two ways: a task's priority is its place in the chain.
"""

import math
from typing import NamedTuple

from core.engine.bits import copy_into, count_bits, fill
from core.engine.chance import below, uniform
from core.engine.jit import Array, Row, inlined, kernel, record, subroutine
from core.engine.lists import Neighbours

MUTATION = 0.1
# Far more than any weighted sum, so that dates come first.
LATE_STEP = 1e9
TASK = record("release due latest first_offer last_offer offer end")
# One person's length and cost for one task.
OFFER = record("person length", "cost")
FIGURES = record("late finish", "cost value")


class Shop(NamedTuple):
    """`latest` is the end past which a task is sure to miss some date. A task without a crew goes to `nobody`."""

    tasks: Array
    offers: Array
    before: Neighbours
    after: Neighbours
    nobody: int
    # Scratch: when each person is free, and three numbers for each task.
    free_at: Array
    scratch: Array


class Weights(NamedTuple):
    """What a step and a unit of cost add to the objective, and what the cost counts when a person is picked."""

    step: float
    cost: float
    thrift: float
    deadline: int


@subroutine
def keep_links(shop: Shop, chain: Array) -> None:
    """Reorder tasks that stand in order of priority: next is always the first whose predecessors are all listed."""
    waiting, places, wanted = shop.scratch[0], shop.scratch[1], shop.scratch[2]
    for place in range(len(chain)):
        task = chain[place]
        waiting[task], places[task] = shop.before.edges[task + 1] - shop.before.edges[task], place
        wanted[place] = task
    first = 0
    for place in range(len(chain)):
        while waiting[wanted[first]]:
            first += 1
        task = wanted[first]
        chain[place], waiting[task] = task, -1
        for later in shop.after.tasks[shop.after.edges[task] : shop.after.edges[task + 1]]:
            waiting[later] -= 1
            if not waiting[later]:
                first = min(first, places[later])


@inlined
def give_out(shop: Shop, weights: Weights, task: Row, earliest: int) -> None:
    """Give a task to whoever makes the weighted sum of its end and its cost least, after the work they have."""
    best, chosen, chosen_end = math.inf, 0, 0
    for index in range(task.first_offer, task.last_offer):
        offer = shop.offers[index]
        end = max(earliest, shop.free_at[offer.person]) + offer.length
        price = weights.step * end + weights.thrift * offer.cost + LATE_STEP * max(0, end - task.latest)
        if price < best:
            best, chosen, chosen_end = price, index, end
    task.offer, task.end = chosen, chosen_end
    shop.free_at[shop.offers[chosen].person] = chosen_end
    shop.free_at[shop.nobody] = 0


@subroutine
def judge(shop: Shop, weights: Weights, chain: Array, figures: Array, row: int) -> None:
    """Serial schedule generation. The choices stay in the table of tasks."""
    late, finish, cost = 0, 0, 0.0
    fill(shop.free_at, 0)
    for index in chain:
        task = shop.tasks[index]
        earliest = task.release
        for link in range(shop.before.edges[index], shop.before.edges[index + 1]):
            earliest = max(earliest, shop.tasks[shop.before.tasks[link]].end)
        give_out(shop, weights, task, earliest)
        late, finish = late + max(0, task.end - task.due), max(finish, task.end)
        cost += shop.offers[task.offer].cost
    found = figures[row]
    found.late, found.finish, found.cost = late + max(0, finish - weights.deadline), finish, cost
    found.value = LATE_STEP * found.late + weights.step * finish + weights.cost * cost


@kernel
def judge_all(shop: Shop, weights: Weights, chains: Array, figures: Array) -> None:
    for row in range(len(chains)):
        keep_links(shop, chains[row])
        judge(shop, weights, chains[row], figures, row)


@subroutine
def cross(father: Array, mother: Array, cut: int, son: Array, daughter: Array, in_head: Array) -> None:
    """Swap the tails. Then the son's doubles before the cut change places, in turn, with the daughter's after it."""
    fill(in_head, 0)
    for place in range(len(father)):
        if place < cut:
            son[place], daughter[place] = father[place], mother[place]
            in_head[mother[place]] = 1
        else:
            son[place], daughter[place] = mother[place], father[place]
    later = cut
    for place in range(cut):
        if not in_head[son[place]]:
            while not in_head[daughter[later]]:
                later += 1
            son[place], daughter[later] = daughter[later], son[place]
            later += 1


@inlined
def promote(chains: Array, figures: Array, row: int, other: int) -> None:
    """Put the better of two rows in the first, and the second if they are equal."""
    one, two = figures[row], figures[other]
    if two.value <= one.value:
        one.late, two.late, one.finish, two.finish = two.late, one.late, two.finish, one.finish
        one.cost, two.cost, one.value, two.value = two.cost, one.cost, two.value, one.value
        for place in range(chains.shape[1]):
            chains[row, place], chains[other, place] = chains[other, place], chains[row, place]


@inlined
def differ(one: Array, other: Array) -> bool:
    place = 0
    while place < len(one) and one[place] == other[place]:
        place += 1
    return place < len(one)


@inlined
def mate(shop: Shop, weights: Weights, chains: Array, figures: Array, father: int, chance: Array) -> None:
    """Cross two neighbouring rows, and keep there the best two of the parents and their children."""
    mother, son, cut = father + 1, len(chains) - 2, 1 + below(chance, chains.shape[1] - 1)
    cross(chains[father], chains[mother], cut, chains[son], chains[son + 1], shop.scratch[0])
    promote(chains, figures, father, mother)
    for child in range(son, son + 2):
        keep_links(shop, chains[child])
        judge(shop, weights, chains[child], figures, child)
        promote(chains, figures, mother, child)
        promote(chains, figures, father, mother)


@inlined
def mutate(shop: Shop, weights: Weights, chains: Array, figures: Array, row: int, chance: Array) -> None:
    """Swap two tasks, and keep the result only if it keeps the links and is better."""
    size, trial = chains.shape[1], len(chains) - 1
    one, other = below(chance, size), below(chance, size)
    swapped, repaired = chains[trial - 1], chains[trial]
    copy_into(swapped, chains[row])
    swapped[one], swapped[other] = swapped[other], swapped[one]
    copy_into(repaired, swapped)
    keep_links(shop, repaired)
    if not differ(swapped, repaired):
        judge(shop, weights, repaired, figures, trial)
        if figures[trial].value < figures[row].value:
            promote(chains, figures, row, trial)


@kernel
def breed(shop: Shop, weights: Weights, chains: Array, figures: Array, edges: Array, chance: Array) -> None:
    """One generation of each niche, whose rows lie between two `edges`. The last two rows are scratch."""
    for niche in range(len(edges) - 1):
        crossover = uniform(chance)
        for row in range(edges[niche], edges[niche + 1] - 1, 2):
            if uniform(chance) < crossover and differ(chains[row], chains[row + 1]):
                mate(shop, weights, chains, figures, row, chance)
        for row in range(edges[niche], edges[niche + 1]):
            if uniform(chance) <= MUTATION:
                mutate(shop, weights, chains, figures, row, chance)


@kernel
def group_sharing(chains: Array, priorities: Array, digits: int) -> float:
    """Equations 12 to 14, with each priority written in so many binary digits. `priorities` is scratch."""
    total, size = 0.0, chains.shape[1]
    for row in range(len(chains)):
        for place in range(size):
            priorities[row, chains[row, place]] = place
        for other in range(row):
            distance = 0
            for task in range(size):
                distance += count_bits(priorities[row, task] ^ priorities[other, task])
            total += 1 - math.sqrt(distance) / (size * digits)
    return total
