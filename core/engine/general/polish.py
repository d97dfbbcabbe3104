"""Kernels that make a finished schedule easier to work, without ending it later.

They lift a few tasks off the board, place them again using only people who are on duty, and keep the change if
it is tidier. Otherwise the tasks go back where they were.
"""

from typing import NamedTuple

from core.engine.bits import has
from core.engine.general.board import Board
from core.engine.general.laying import copy_task, hourly_expense, lay_whole
from core.engine.general.place import clear_board, links_hold, place_tasks
from core.engine.general.rota import call_in, stand_down
from core.engine.instance import NEVER
from core.engine.jit import Array, Row, inlined, kernel, record
from core.engine.lists import Neighbours

# With a person: take them off that turn, if `task` and their other work in it can go to others.
MOVE = record("task gene person turn")
MOST_LIFTED = 8


class Kept(NamedTuple):
    """The tables of the schedule as it stood before the move at hand."""

    tasks: Array
    pieces: Array
    members: Array
    successors: Neighbours
    lifted: Array
    genes: Array
    finish: int


@inlined
def still_fits(board: Board, kept: Kept, index: int) -> bool:
    task = board.tasks[index]
    fits = task.end <= min(kept.finish, max(task.due, kept.tasks[index].end)) and links_hold(board, task)
    fits = fits and task.start <= max(task.latest_start, kept.tasks[index].start)
    for link in range(kept.successors.edges[index], kept.successors.edges[index + 1]):
        fits = fits and links_hold(board, board.tasks[kept.successors.tasks[link]])
    return bool(fits)


@inlined
def works_in(board: Board, task: Row, person: int, turn: int) -> bool:
    for member in range(task.first_member, task.first_member + task.pieces * task.crew_size):
        if board.members[member].person == person and board.members[member].turn == turn:
            return True
    return False


@inlined
def choose_lifted(board: Board, kept: Kept, move: Row, order: Array) -> int:
    """How many tasks the move lifts; above MOST_LIFTED if they are too many to try."""
    if move.person < 0:
        kept.lifted[0] = move.task
        return 1
    count = 0
    for index in order:
        if works_in(board, board.tasks[index], move.person, move.turn):
            if count < MOST_LIFTED:
                kept.lifted[count] = index
            count += 1
    return count


@inlined
def is_tidier(board: Board, kept: Kept, lifted: Array, dismissal: bool, budget: float) -> bool:
    more_pieces = later = 0
    for index in lifted:
        if not still_fits(board, kept, index):
            return False
        budget -= hourly_expense(board, board.tasks[index])
        more_pieces += board.tasks[index].pieces - kept.tasks[index].pieces
        later += board.tasks[index].end - kept.tasks[index].end or board.tasks[index].start - kept.tasks[index].start
    return budget > -1e-7 and (more_pieces < 0 or (more_pieces == 0 and (dismissal or later < 0)))


@inlined
def try_move(board: Board, kept: Kept, move: Row, lifted: Array) -> bool:
    dismissal, budget = move.person >= 0, 0.0
    for index in lifted:
        budget += hourly_expense(board, board.tasks[index])
        kept.genes[index] = move.gene
        lay_whole(board, board.tasks[index], -1)
    if dismissal:
        stand_down(board.rota, move.person, move.turn)
    misfits = place_tasks(board, lifted, kept.genes, 0, NEVER)
    now, before = (board.tasks, board.pieces, board.members), (kept.tasks, kept.pieces, kept.members)
    if not misfits and is_tidier(board, kept, lifted, dismissal, budget):
        for index in lifted:
            copy_task(index, before, now)
        return True
    for index in lifted:
        lay_whole(board, board.tasks[index], -1)
    for index in lifted:
        copy_task(index, now, before)
        lay_whole(board, board.tasks[index], 1)
    if dismissal:
        call_in(board.rota, move.turn, move.person >> 6, 1 << (move.person & 63))
    return False


@kernel
def load(board: Board, roster: Array) -> None:
    """Make the profile and the rota agree with the board's tables."""
    clear_board(board, roster)
    for index in range(len(board.tasks)):
        lay_whole(board, board.tasks[index], 1)


@kernel
def try_moves(board: Board, kept: Kept, moves: Array, order: Array) -> int:
    """Return how many were kept. `order` lists the tasks in an order that keeps the links."""
    changed = 0
    for index in range(len(moves)):
        move = moves[index]
        if move.person < 0 or has(board.rota.on[move.turn], move.person):
            count = choose_lifted(board, kept, move, order)
            if count <= MOST_LIFTED:
                changed += try_move(board, kept, move, kept.lifted[:count])
    return changed
