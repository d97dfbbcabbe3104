"""Segmented branch and bound (section 2.2.3): every way to layer the tasks of a few layers, the rest kept.

The tree grows task by task, so each node is a candidate layer: its children first lengthen that layer, and then
close it and open the next. In that order the first list that gives a schedule is never one that a rule prunes, so
the rules cannot change even which of several equal lists is kept.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from core.engine.bits import copy_into
from core.engine.chance import scrambled
from core.engine.jit import Array, inlined, kernel, record
from core.methods.layered.genetic import Scored
from core.methods.layered.placing import MISFIT, Board, lift_tasks, may_join, place_tasks, score_with

# `tried` counts children. A node whose layer may not be closed has only children that lengthen it.
NODE = record("tried opening merges may_close key")
STATE = record("depth best nodes")
MEMORY_SLOTS = 1 << 20
SLICE_TASKS = 200_000


class Pruning(NamedTuple):
    # The paper's rule 1: a layer that could be merged into the one before, to the same schedule.
    merged: bool = True
    # Its rule 2: a task that ends too late to beat the best list.
    too_late: bool = True
    # Rule 1 widened to any list of the segment that has already given the same times.
    repeated: bool = True


NO_PRUNING = Pruning(merged=False, too_late=False, repeated=False)


class Tree(NamedTuple):
    """The search of the places `first` to `last`. `nodes[p]` is the node with p tasks placed."""

    first: int
    last: int
    tasks: Array
    genes: Array
    best_genes: Array
    nodes: Array
    state: Array
    memory: Array
    pruning: Pruning


@inlined
def is_ready(board: Board, index: int) -> bool:
    ready = not board.tasks[index].placed
    for link in range(board.before.edges[index], board.before.edges[index + 1]):
        ready &= board.tasks[board.before.tasks[link]].placed != 0
    return ready


@inlined
def next_child(board: Board, tree: Tree, place: int) -> bool:
    """Write the gene of the node's next child at `place`, if it has another."""
    node, size = tree.nodes[place], len(tree.tasks)
    while node.tried < size * (1 + node.may_close):
        chained = node.tried < size
        index = tree.tasks[node.tried if chained else node.tried - size]
        node.tried += 1
        if is_ready(board, index) and (not chained or may_join(board, tree.genes, node.opening, place, index)):
            tree.genes[place] = 2 * index + chained
            return True
    return False


@inlined
def merges(board: Board, tree: Tree, place: int) -> bool:
    """Could the layer that ends at `place` be chained on to the one before without moving any task?"""
    genes, opening = tree.genes, tree.nodes[place + 1].opening
    if opening == tree.first or (opening < place and not tree.nodes[place].merges):
        return False
    waits_anyway = board.tasks[genes[opening] >> 1].start >= board.tasks[genes[opening - 1] >> 1].end
    return bool(waits_anyway and may_join(board, genes, tree.nodes[opening].opening, place, genes[place] >> 1))


@inlined
def seen_before(memory: Array, key: int) -> bool:
    """A slot keeps only its latest key. Forgetting one costs time, nothing else."""
    slot = key & (len(memory) - 1)
    seen, memory[slot] = memory[slot] == key, key
    return bool(seen)


@inlined
def open_node(board: Board, tree: Tree, place: int) -> None:
    parent, node, index = tree.nodes[place], tree.nodes[place + 1], tree.genes[place] >> 1
    node.tried, node.opening = 0, parent.opening if tree.genes[place] & 1 else place
    placing = ((index + 1) << 32) + board.tasks[index].start
    node.key = parent.key ^ (scrambled(placing) << 31 | scrambled(~placing))
    node.merges = tree.pruning.merged and merges(board, tree, place)
    node.may_close = not (node.merges or (tree.pruning.repeated and seen_before(tree.memory, node.key)))


@kernel
def explore(board: Board, tree: Tree, effort: int) -> bool:
    """Go on depth first for about `effort` placings. Return whether the tree is done; the board is then clear."""
    state, genes = tree.state[0], tree.genes
    if state.depth < tree.first:
        state.depth = place_tasks(board, genes, 0, tree.first, MISFIT)
    while effort > 0:
        place, limit = state.depth, state.best if tree.pruning.too_late else MISFIT
        if place < tree.last and next_child(board, tree, place):
            state.depth, state.nodes, effort = (
                place_tasks(board, genes, place, place + 1, limit),
                state.nodes + 1,
                effort - 1,
            )
            if board.tallies[place + 1].score < limit:
                open_node(board, tree, place)
                continue
        elif place == tree.first:
            lift_tasks(board, genes, 0, place)
            return True
        elif place == tree.last and tree.nodes[place].may_close:
            score, effort = score_with(board, genes, place, limit), effort - (len(genes) - place)
            if score < state.best:
                state.best = score
                copy_into(tree.best_genes, genes)
        lift_tasks(board, genes, state.depth - 1, state.depth)
        state.depth -= 1
    return False


def step_for(board: Board) -> int:
    """The paper's Q. Its task counts leave out the milestones at either end."""
    return 4 if np.count_nonzero(board.tasks["minutes"]) < 20 else 5


class Branching:
    """Reworks a list that fits. It works on a copy of the board, which is half full between two slices."""

    def __init__(self, board: Board, start: Scored, pruning: Pruning) -> None:
        changing = ("tasks", "demands", "load", "heads", "spare", "tallies")
        self._board = board._replace(**{name: getattr(board, name).copy() for name in changing})
        self._pruning, self._memory = pruning, np.zeros(MEMORY_SLOTS, np.int64)
        self.best, self.nodes = start, 0
        self._explore(self._tree(0, 0))

    def slices(self, step: int) -> Iterator[Scored]:
        """The best list after each slice of work, as `step` layers at a time are reworked."""
        layer = int(not self._board.tasks[self.best.genes[0] >> 1]["minutes"])
        while len(openings := np.flatnonzero(self.best.genes & 1 == 0)[layer:]):
            tree = self._tree(int(openings[0]), int(openings[step]) if step < len(openings) else len(self.best.genes))
            while not self._explore(tree):
                yield self.best
            yield self.best
            layer += step

    def _explore(self, tree: Tree) -> bool:
        done = explore(self._board, tree, SLICE_TASKS)
        _, score, self.nodes = tree.state[0].tolist()
        if score < self.best.score:
            self.best = Scored(score, tree.best_genes.copy())
        return done

    def _tree(self, first: int, last: int) -> Tree:
        genes, nodes = self.best.genes, np.zeros(len(self.best.genes) + 1, NODE)
        # The root's key tells one segment's times from another's.
        nodes[first] = 0, first, False, True, first + 1
        state = np.array([(0, self.best.score, self.nodes)], STATE)
        return Tree(
            first, last, genes[first:last] >> 1, genes.copy(), genes.copy(), nodes, state, self._memory, self._pruning
        )
