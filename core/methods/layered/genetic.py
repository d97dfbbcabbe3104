"""The genetic algorithm on layered lists (sections 2.1 and 2.2.1)."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from core.engine.bits import copy_into, fill
from core.engine.chance import below, uniform
from core.engine.jit import Array, inlined, kernel, subroutine
from core.engine.lists import Neighbours
from core.methods.layered.placing import MISFIT, Board, may_join, score_lists

# The paper gives none of these.
POPULATION, GENERATIONS = 100, 200
CROSSOVER, MUTATION = 0.8, 0.8
# How often a task of a first list joins the layer before it, if it may.
CHAINING = 0.75
# About how many tasks are placed between two looks at the clock.
SLICE_TASKS = 10_000


class Scored(NamedTuple):
    score: int
    genes: Array


@kernel
def draw_lists(board: Board, after: Neighbours, lists: Array, scratch: Array, chance: Array) -> None:
    """Take any task whose predecessors are listed, and perhaps chain it to the layer at hand."""
    waiting, ready = scratch[0], scratch[1]
    for row in range(len(lists)):
        genes, count, opening = lists[row], 0, 0
        for task in range(len(genes)):
            waiting[task], ready[count] = board.before.edges[task + 1] - board.before.edges[task], task
            count += waiting[task] == 0
        for place in range(len(genes)):
            pick, count = below(chance, count), count - 1
            task, ready[pick] = ready[pick], ready[count]
            chained = uniform(chance) < CHAINING and may_join(board, genes, opening, place, task)
            genes[place], opening = 2 * task + chained, opening if chained else place
            for link in range(after.edges[task], after.edges[task + 1]):
                waiting[after.tasks[link]] -= 1
                ready[count] = after.tasks[link]
                count += waiting[after.tasks[link]] == 0


@inlined
def layer_end(genes: Array, place: int) -> int:
    """The first place after this one at which a layer opens."""
    place += 1
    while place < len(genes) and genes[place] & 1:
        place += 1
    return place


@subroutine
def cross(father: Array, mother: Array, cut: int, child: Array, taken: Array) -> None:
    """The father's layers before `cut`, then what is left of each of the mother's."""
    fill(taken, 0)
    for place in range(cut):
        child[place], taken[father[place] >> 1] = father[place], 1
    chained = 0
    for gene in mother:
        chained &= gene
        if not taken[gene >> 1]:
            child[cut], cut, chained = gene & ~1 | chained, cut + 1, 1


@inlined
def follows_any(before: Neighbours, genes: Array, first: int, last: int, places: Array, low: int, high: int) -> bool:
    """Has any task of `genes[first:last]` a predecessor between the places `low` and `high`?"""
    for gene in genes[first:last]:
        for link in range(before.edges[gene >> 1], before.edges[(gene >> 1) + 1]):
            if low <= places[before.tasks[link]] < high:
                return True
    return False


@subroutine
def swap_layers(before: Neighbours, genes: Array, one: int, other: int, scratch: Array) -> bool:
    """Swap the layers that open at two places, unless either is linked to the other or to a task between them."""
    places, old = scratch[0], scratch[1]
    one_end, other_end = layer_end(genes, one), layer_end(genes, other)
    for place in range(len(genes)):
        places[genes[place] >> 1], old[place] = place, genes[place]
    if follows_any(before, genes, one_end, other_end, places, one, one_end):
        return False
    if follows_any(before, genes, other, other_end, places, one, other):
        return False
    copy_into(genes[one:], old[other:other_end])
    copy_into(genes[one + other_end - other :], old[one_end:other])
    copy_into(genes[other_end - (one_end - one) :], old[one:one_end])
    return True


@inlined
def any_opening(genes: Array, chance: Array) -> int:
    place = below(chance, len(genes))
    while genes[place] & 1:
        place = below(chance, len(genes))
    return place


@inlined
def mutate(before: Neighbours, genes: Array, scratch: Array, chance: Array) -> None:
    """Most pairs of layers may not be swapped, so several are tried."""
    for _ in range(min(len(genes), 50)):
        one, other = any_opening(genes, chance), any_opening(genes, chance)
        if one != other and swap_layers(before, genes, min(one, other), max(one, other), scratch):
            return


@kernel
def breed(before: Neighbours, parents: Array, children: Array, scratch: Array, chance: Array) -> None:
    """Each parent has one child, with any other parent as its mother."""
    for row in range(len(parents)):
        father, mother = parents[row], parents[below(chance, len(parents))]
        cut = any_opening(father, chance) if uniform(chance) < CROSSOVER else len(father)
        cross(father, mother, cut, children[row], scratch[0])
        if uniform(chance) < MUTATION:
            mutate(before, children[row], scratch, chance)


def evolve(board: Board, after: Neighbours, chance: Array, over: Callable[[], bool]) -> Iterator[Scored]:
    """The best list of the first population, then of each generation.

    A child takes its father's place unless it is worse. That keeps the population varied, and lets it drift along
    the wide plateaus of the finish.
    """
    size = len(board.tasks)
    lists, scratch = np.zeros((POPULATION, size), np.int32), np.zeros((2, size + 1), np.int32)
    draw_lists(board, after, lists, scratch, chance)
    scores, children = _scores(board, lists, over), np.empty_like(lists)
    for _ in range(GENERATIONS):
        breed(board.before, lists, children, scratch, chance)
        yield _best(lists, scores)
        theirs = _scores(board, children, over)
        kept = (theirs <= scores) & (theirs < MISFIT)
        lists[kept], scores[kept] = children[kept], theirs[kept]
    yield _best(lists, scores)


def _best(lists: Array, scores: Array) -> Scored:
    return Scored(int(scores.min()), lists[scores.argmin()].copy())


def _scores(board: Board, lists: Array, over: Callable[[], bool]) -> Array:
    scores, rows = np.full(len(lists), MISFIT, np.int64), max(1, SLICE_TASKS // len(board.tasks))
    for first in range(0, len(lists), rows):
        score_lists(board, lists[first : first + rows], scores[first : first + rows])
        if over():
            break
    return scores
