"""Kernels of the list search: a population on a ring, bred between neighbours, justified, and annealed."""

import math
from typing import Any, NamedTuple

# Each path registers its own `decode`; naming them here also puts their source in this kernel's cache key.
import core.engine.general.decoder
import core.engine.general.steady
import core.engine.pooled.kernels  # noqa: F401
from core.engine.bits import copy_into, copy_rows, fill
from core.engine.chance import below, uniform
from core.engine.decoder import LATE, MISFIT, Genome, Outcome, decode, mutate_choices
from core.engine.jit import Array, inlined, kernel, subroutine
from core.engine.lists import Lists, cross, shift_task, sort_by_time, turn_round

# Rows of a population: the best so far, the child's best form, the genome on trial, then the members.
BEST, CHILD, TRIAL, FIRST_MEMBER = range(4)
NEIGHBOURS = 4
CROSSING = 0.9
# The chance of drawing one more task to mutate and keeping the one with less slack.
AIM = 0.5
WITHIN_TARGET = 1e7


class Population(NamedTuple):
    orders: Array
    genes: Array
    rosters: Array
    starts: Array
    # From the last backward pass, and only up to a constant.
    latest_starts: Array
    # Infinite for a member that has not been tried yet.
    scores: Array
    finishes: Array
    expenses: Array
    # A member that finishes by its target is judged by its expense instead. -1 if time is all that counts.
    targets: Array
    best_merit: Array


class Style(NamedTuple):
    # Mean numbers of moves in the list and of changes to genes, for each child.
    moves: float
    choices: float
    # The longest move, as a share of the list.
    distance: float
    # The share of children that are justified, and the share that begin with no duties reserved.
    justified: float
    forgetful: float
    # Whether lists are kept in order of time. With a roster, an order of urgency decides better who is called in.
    chronological: bool
    # How much worse a child may be than the parent that it replaces, on average.
    heat: float


@inlined
def genome_at(population: Population, member: int) -> Genome:
    return Genome(population.orders[member], population.genes[member], population.rosters[member])


@subroutine
def copy_member(population: Population, target: int, source: int) -> None:
    copy_into(population.orders[target], population.orders[source])
    copy_into(population.genes[target], population.genes[source])
    copy_rows(population.rosters[target], population.rosters[source])
    copy_into(population.starts[target], population.starts[source])
    copy_into(population.latest_starts[target], population.latest_starts[source])
    population.scores[target], population.finishes[target] = population.scores[source], population.finishes[source]
    population.expenses[target] = population.expenses[source]


@inlined
def fitness(population: Population, member: int, target: int) -> float:
    """Lower is better."""
    score = population.scores[member]
    if score < LATE and population.finishes[member] <= target:
        return float(population.expenses[member] + 1e-6 * score - WITHIN_TARGET)
    return float(score)


@inlined
def note_forward_pass(population: Population, outcome: Outcome, score: float, first: bool) -> None:
    best, target = population.best_merit, population.targets[TRIAL]
    population.scores[TRIAL], population.finishes[TRIAL] = score, outcome.merit[1]
    population.expenses[TRIAL] = outcome.expense[0]
    if score < MISFIT and (outcome.merit[0], outcome.merit[1]) < (best[0], best[1]):
        copy_member(population, BEST, TRIAL)
        copy_into(best, outcome.merit)
    if first or fitness(population, TRIAL, target) <= fitness(population, CHILD, target):
        copy_member(population, CHILD, TRIAL)
        copy_into(population.starts[CHILD], outcome.starts)


@inlined
def justify(engine: Any, lists: Lists, population: Population, passes: int) -> None:
    """Place the trial forward, then backward from its finish, then forward again, each in the order of the last."""
    trial, outcome, finish = genome_at(population, TRIAL), engine.outcome, 0
    for number in range(passes):
        backward = bool(number & 1)
        score = decode(engine, trial, backward, finish)
        if backward:
            for task in range(len(trial.order)):
                population.latest_starts[TRIAL, task] = -outcome.ends[task]
        else:
            note_forward_pass(population, outcome, score, number == 0)
        if number < passes - 1:
            finish = turn_round(lists, trial.order, outcome.ends, backward)
            copy_rows(trial.roster, outcome.roster)


@inlined
def breed(outcome: Outcome, lists: Lists, population: Population, parents: tuple[int, int], chance: Array) -> None:
    """Give the trial, a copy of the mother, a stretch of the father's list with its genes and its duties."""
    (mother, father), trial = parents, genome_at(population, TRIAL)
    first, last = below(chance, len(trial.order)), below(chance, len(trial.order))
    first, last = min(first, last), max(first, last)
    cross(lists, trial.order, population.orders[mother], population.orders[father], first, last + 1)
    for task in trial.order[first : last + 1]:
        trial.genes[task] = population.genes[father, task]
    begin, end = population.starts[father, trial.order[first]], population.starts[father, trial.order[last]]
    for turn in range(len(trial.roster)):
        if begin <= outcome.turn_starts[turn] <= end:
            copy_into(trial.roster[turn], population.rosters[father, turn])


@subroutine
def aimed_task(starts: Array, latest: Array, chance: Array) -> int:
    """A random task, more likely one that holds up the finish."""
    task = below(chance, len(starts))
    while uniform(chance) < AIM:
        other = below(chance, len(starts))
        if latest[other] - starts[other] < latest[task] - starts[task]:
            task = other
    return task


@inlined
def about(mean: float, chance: Array) -> int:
    return int(2 * mean * uniform(chance) + uniform(chance))


@inlined
def mutate(engine: Any, lists: Lists, population: Population, style: Style, chance: Array) -> None:
    trial, starts, latest = genome_at(population, TRIAL), population.starts[TRIAL], population.latest_starts[TRIAL]
    for _ in range(about(style.moves, chance)):
        distance = 1 + int(uniform(chance) * style.distance * len(trial.order))
        shift_task(lists, trial.order, aimed_task(starts, latest, chance), distance if below(chance, 2) else -distance)
    if uniform(chance) < style.forgetful:
        for turn in range(len(trial.roster)):
            fill(trial.roster[turn], 0)
    for _ in range(about(style.choices, chance)):
        task = aimed_task(starts, latest, chance)
        mutate_choices(engine, trial, task, starts[task], chance)


@inlined
def distance_between(starts: Array, one: int, other: int) -> int:
    total = 0
    for task in range(starts.shape[1]):
        total += abs(starts[one, task] - starts[other, task])
    return total


@kernel
def evolve(engine: Any, lists: Lists, population: Population, style: Style, children: int, chance: Array) -> None:
    """A child competes with the parent that it is more like, which keeps the population varied."""
    scores, starts, size = population.scores, population.starts, len(population.scores) - FIRST_MEMBER
    for _ in range(children):
        place, offset = below(chance, size), 1 + below(chance, NEIGHBOURS)
        mother = rival = FIRST_MEMBER + place
        father = FIRST_MEMBER + (place + (offset if below(chance, 2) else -offset)) % size
        copy_member(population, TRIAL, mother)
        population.targets[TRIAL] = population.targets[mother]
        tried = scores[mother] < math.inf
        crossed = tried and scores[father] < math.inf and uniform(chance) < CROSSING
        if crossed:
            breed(engine.outcome, lists, population, (mother, father), chance)
        if tried:
            mutate(engine, lists, population, style, chance)
        justify(
            engine,
            lists,
            population,
            3 if uniform(chance) < (style.justified if tried else math.ceil(style.justified)) else 1,
        )
        if crossed and distance_between(starts, CHILD, father) < distance_between(starts, CHILD, mother):
            rival = father
        target, allowance = population.targets[rival], -style.heat * math.log(uniform(chance))
        if fitness(population, CHILD, target) <= fitness(population, rival, target) + allowance:
            if style.chronological:
                sort_by_time(lists, population.orders[CHILD], starts[CHILD])
            copy_member(population, rival, CHILD)
