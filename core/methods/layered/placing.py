"""Decoding a layered list against head counts, in a way that can be taken back task by task.

A layered list is an array of genes. A gene is twice a task's index, plus 1 if the task is chained to the one before
it: it is then in the same layer, and starts only when that one has ended.
"""

from typing import NamedTuple

from core.engine.jit import Array, Row, inlined, kernel, record, subroutine
from core.engine.lists import Neighbours
from core.engine.timeline import Clock, step_reaching

TASK = record("minutes on_clock release due first_demand last_demand placed start end turn")
# `called` is how many more people the task brought on to its turn.
DEMAND = record("counter count called")
# Whoever works a turn cannot work another before `rested_by`, an index of this table.
TURN = record("first last rested_by")
# The state after so many tasks of the list. Lower scores are better, and no task lowers one.
TALLY = record("late finish score")
MISFIT = 2**62


class Board(NamedTuple):
    """The counters are the pools of people, then the kinds of equipment."""

    tasks: Array
    demands: Array
    before: Neighbours
    turns: Array
    turn_at: Array
    clock: Clock
    # By counter and step: how many are in use.
    load: Array
    # By counter and turn: the most that may be used, the head count, and who is neither working nor resting.
    caps: Array
    heads: Array
    spare: Array
    tallies: Array
    pools: int
    deadline: int
    layer_minutes: int


@inlined
def may_join(board: Board, genes: Array, opening: int, place: int, index: int) -> bool:
    """May a task follow `genes[opening:place]` in one layer? Milestones stand alone.

    Direct links are enough to look at, since whatever lies between two linked tasks would be in the layer too.
    """
    before, minutes = board.before, board.tasks[index].minutes
    for gene in genes[opening:place]:
        if not board.tasks[gene >> 1].minutes:
            return False
        minutes += board.tasks[gene >> 1].minutes
        for link in range(before.edges[index], before.edges[index + 1]):
            if before.tasks[link] == gene >> 1:
                return False
    return bool(opening < place and board.tasks[index].minutes > 0 and minutes <= board.layer_minutes)


@inlined
def room_for(board: Board, counter: int, turn: int) -> int:
    """How many could be at work at once in a turn, if everyone who is able were called in."""
    if counter >= board.pools:
        return int(board.caps[counter, 0])
    spare = board.spare[counter, turn]
    for later in range(turn + 1, board.turns[turn].rested_by):
        spare = min(spare, board.spare[counter, later])
    return int(min(board.heads[counter, turn] + spare, board.caps[counter, turn]))


@inlined
def after_shortage(board: Board, task: Row, turn: int, start: int, end: int) -> int:
    """`start` if the task fits there, else a later step before which it cannot start in this turn."""
    for index in range(task.first_demand, task.last_demand):
        demand = board.demands[index]
        others = room_for(board, demand.counter, turn) - demand.count
        if others < 0:
            return board.clock.horizon + 1
        for step in range(end - 1, start - 1, -1):
            if board.load[demand.counter, step] > others:
                return step + 1
    return start


@inlined
def fit_on_clock(board: Board, task: Row, start: int) -> bool:
    length = -(-task.minutes // board.clock.step)
    while start + length <= board.clock.horizon:
        task.start, task.end, task.turn = start, start + length, 0
        start = after_shortage(board, task, 0, start, start + length)
        if start == task.start:
            return True
    return False


@inlined
def fit_in_turn(board: Board, task: Row, earliest: int) -> bool:
    clock = board.clock
    for turn in range(board.turn_at[min(earliest, clock.horizon)], len(board.turns)):
        start, last = max(earliest, board.turns[turn].first), board.turns[turn].last
        while start < last:
            end = step_reaching(clock, clock.worked[start] + task.minutes)
            if end > last:
                break
            task.start, task.end, task.turn = start, end, turn
            # Nobody starts work during a break.
            idle = clock.worked[start + 1] == clock.worked[start]
            start = start + 1 if idle else after_shortage(board, task, turn, start, end)
            if start == task.start:
                return True
    return False


@inlined
def call_in(board: Board, counter: int, turn: int, people: int) -> None:
    board.heads[counter, turn] += people
    for later in range(turn, board.turns[turn].rested_by):
        board.spare[counter, later] -= people


@inlined
def book(board: Board, task: Row) -> None:
    for index in range(task.first_demand, task.last_demand):
        demand, peak = board.demands[index], 0
        for step in range(task.start, task.end):
            board.load[demand.counter, step] += demand.count
            peak = max(peak, board.load[demand.counter, step])
        if demand.counter < board.pools:
            demand.called = max(0, peak - board.heads[demand.counter, task.turn])
            call_in(board, demand.counter, task.turn, demand.called)


@subroutine
def place_tasks(board: Board, genes: Array, first: int, last: int, limit: int) -> int:
    """Place `genes[first:last]`, each as early as it can go, until the score reaches `limit`. Return the next place."""
    tasks, before = board.tasks, board.before
    for place in range(first, last):
        index = genes[place] >> 1
        task, so_far, tally = tasks[index], board.tallies[place], board.tallies[place + 1]
        earliest = max(task.release, tasks[genes[place - 1] >> 1].end if genes[place] & 1 else 0)
        for link in range(before.edges[index], before.edges[index + 1]):
            earliest = max(earliest, tasks[before.tasks[link]].end)
        task.placed = fit_on_clock(board, task, earliest) if task.on_clock else fit_in_turn(board, task, earliest)
        tally.score = MISFIT
        if task.placed:
            book(board, task)
            tally.late, tally.finish = so_far.late + max(0, task.end - task.due), max(so_far.finish, task.end)
            late = tally.late + max(0, tally.finish - board.deadline)
            tally.score = late * (board.clock.horizon + 1) + tally.finish
        if tally.score >= limit:
            return place + 1
    return last


@subroutine
def lift_tasks(board: Board, genes: Array, first: int, last: int) -> None:
    """Take back the tasks that were placed last. Their times stay in the table."""
    for place in range(last - 1, first - 1, -1):
        task = board.tasks[genes[place] >> 1]
        for index in range(task.first_demand, task.last_demand if task.placed else 0):
            demand = board.demands[index]
            for step in range(task.start, task.end):
                board.load[demand.counter, step] -= demand.count
            if demand.called:
                call_in(board, demand.counter, task.turn, -demand.called)
        task.placed = False


@inlined
def score_with(board: Board, genes: Array, first: int, limit: int) -> int:
    """The score once the rest of a list is placed too, or any that is no less than `limit`. The board is kept."""
    reached = place_tasks(board, genes, first, len(genes), limit)
    lift_tasks(board, genes, first, reached)
    return int(board.tallies[reached].score)


@kernel
def score_lists(board: Board, lists: Array, scores: Array) -> None:
    """The times of the last list stay in the table of tasks."""
    for row in range(len(lists)):
        scores[row] = score_with(board, lists[row], 0, MISFIT)
