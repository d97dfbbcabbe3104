"""Kernels that breed task lists together with their sizes, on the pooled path.

Every member spends what a budget allows, just below the best answer, and is scored by how soon it finishes.
A genome carries its sizes in the one row of its roster.
"""

import math
from typing import NamedTuple

from core.engine.bits import copy_into, copy_rows
from core.engine.chance import below, uniform
from core.engine.decoder import Genome, Outcome, decode, mutate_choices
from core.engine.jit import Array, inlined, kernel, record, specialise, subroutine
from core.engine.lists import Lists, sort_by_time
from core.engine.pooled.kernels import Packing, Pooled
from core.search.evolution import (
    CHILD,
    CROSSING,
    FIRST_MEMBER,
    NEIGHBOURS,
    TRIAL,
    Population,
    Style,
    breed,
    copy_member,
    distance_between,
    justify,
    mutate,
)

# `shift` is the place of its counter in a packed word.
RESOURCE = record("shift price fewest most")


class Counted(NamedTuple):
    pooled: Pooled
    outcome: Outcome
    resources: Array
    # By step, forward and backward: ones in the counters that are in service.
    in_service: Array
    in_service_backward: Array
    # The last step at which each task can end, and the weight of a step beyond it.
    latest_ends: Array
    tardiness: float
    # A backward pass begins no later, so that it meets the outages where a schedule on time would.
    deadline: int


def _decode(engine: Counted, genome: Genome, backward: bool, finish: int) -> float:
    pooled, full = engine.pooled, 0
    for index in range(len(engine.resources)):
        full += genome.roster[0, index] << engine.resources[index].shift
    packing = Packing(pooled.packing.width, pooled.packing.guards, full, pooled.packing.people)
    in_service, free = engine.in_service_backward if backward else engine.in_service, pooled.free
    for step in range(len(in_service)):
        free[step] = full & in_service[step] | packing.guards
    sized = Pooled(
        pooled.forward,
        pooled.backward,
        packing,
        pooled.outcome,
        free,
        pooled.heads,
        pooled.spare,
        pooled.horizon,
        pooled.deadline,
    )
    copy_rows(engine.outcome.roster, genome.roster)
    score, behind = decode(sized, genome, backward, min(finish, engine.deadline)), 0
    for task in range(len(engine.latest_ends) * (not backward)):
        behind += max(0, engine.outcome.ends[task] - engine.latest_ends[task])
    return score + engine.tardiness * behind


def _mutate_choices(engine: Counted, genome: Genome, task: int, start: int, chance: Array) -> None:
    mutate_choices(engine.pooled, genome, task, start, chance)


specialise(decode, Counted, _decode)
specialise(mutate_choices, Counted, _mutate_choices)


@inlined
def price_of(resources: Array, sizes: Array) -> int:
    total = 0
    for index in range(len(sizes)):
        total += sizes[index] * resources[index].price
    return total


@subroutine
def fit_budget(resources: Array, sizes: Array, budget: int, chance: Array) -> None:
    """Drop at random until the budget holds, then add until nothing more is affordable. `fewest` must be affordable."""
    left = budget - price_of(resources, sizes)
    while left < 0:
        index = below(chance, len(sizes))
        if sizes[index] > resources[index].fewest and resources[index].price:
            sizes[index] -= 1
            left += resources[index].price
    added = True
    while added:
        added, first = False, below(chance, len(sizes))
        for turn in range(len(sizes)):
            index = (first + turn) % len(sizes)
            if resources[index].price <= left and sizes[index] < resources[index].most:
                sizes[index] += 1
                left, added = left - resources[index].price, True


@inlined
def exchange(resources: Array, sizes: Array, chance: Array) -> None:
    """One more of some resource, and one fewer of another."""
    more, fewer = below(chance, len(sizes)), below(chance, len(sizes))
    sizes[more] = min(sizes[more] + 1, resources[more].most)
    if fewer != more:
        sizes[fewer] = max(sizes[fewer] - 1, resources[fewer].fewest)


@kernel
def evolve_within(
    engine: Counted,
    lists: Lists,
    population: Population,
    style: Style,
    resizing: float,
    budget: int,
    children: int,
    chance: Array,
) -> int:
    """Breed until a child beats `best_merit`, and return how many were bred. `resizing` is a share of them."""
    scores, starts, size = population.scores, population.starts, len(population.scores) - FIRST_MEMBER
    resources, sizes, finish = engine.resources, population.rosters[TRIAL, 0], population.best_merit[1]
    for number in range(children):
        place, offset = below(chance, size), 1 + below(chance, NEIGHBOURS)
        mother = rival = FIRST_MEMBER + place
        father = FIRST_MEMBER + (place + (offset if below(chance, 2) else -offset)) % size
        copy_member(population, TRIAL, mother)
        tried = scores[mother] < math.inf
        crossed = tried and scores[father] < math.inf and uniform(chance) < CROSSING
        if crossed:
            breed(engine.outcome, lists, population, (mother, father), chance)
            if below(chance, 2):
                copy_into(sizes, population.rosters[father, 0])
        if tried:
            mutate(engine, lists, population, style, chance)
            if uniform(chance) < resizing:
                exchange(resources, sizes, chance)
        fit_budget(resources, sizes, budget, chance)
        justify(engine, lists, population, 3)
        if crossed and distance_between(starts, CHILD, father) < distance_between(starts, CHILD, mother):
            rival = father
        if scores[CHILD] <= scores[rival] - style.heat * math.log(uniform(chance)):
            sort_by_time(lists, population.orders[CHILD], starts[CHILD])
            copy_member(population, rival, CHILD)
        if population.best_merit[1] < finish:
            return number + 1
    return children


@kernel
def replay(engine: Counted, genome: Genome) -> float:
    return decode(engine, genome, False, 0)
