"""Kernels that make a finished schedule easier to work, without ending it later.

They lift a few tasks off the board, place them again using only people who are on duty, and keep the change if
it is tidier. Otherwise the tasks go back where they were.
"""

from typing import NamedTuple

from core.engine.bits import add, fill, has
from core.engine.general.board import Board
from core.engine.general.genes import QUICK, THRIFTY, UNBROKEN
from core.engine.general.place import after_lag, clear_board, place_tasks
from core.engine.general.profile import occupy
from core.engine.general.rota import call_in, stand_down
from core.engine.instance import NEVER
from core.engine.jit import Array, Row, inlined, kernel, record, subroutine
from core.engine.lists import Neighbours

# With a person: take them off that turn, if `task` and their other work in it can go to others.
MOVE = record("task gene person turn")
TIDY_GENES = (UNBROKEN | QUICK, THRIFTY, QUICK)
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
def member_of(board: Board, task: Row, piece: int, place: int) -> Row:
    return board.members[task.first_member + piece * task.crew_size + place]


@subroutine
def lay(board: Board, index: int, sign: int) -> None:
    """Put a task's pieces on the profile (`sign` 1), or lift them off (-1)."""
    task, crew = board.tasks[index], board.crews.chosen
    for number in range(task.pieces):
        fill(crew, 0)
        for place in range(task.crew_size):
            add(crew, member_of(board, task, number, place).person)
        piece = board.pieces[task.first_piece + number]
        if piece.start < piece.end:
            occupy(board.profile, task, piece.start, piece.end, crew, sign)


@inlined
def copy_task(index: int, target: tuple[Array, Array, Array], source: tuple[Array, Array, Array]) -> None:
    target[0][index] = source[0][index]
    task = source[0][index]
    for piece in range(task.first_piece, task.first_piece + task.pieces):
        target[1][piece] = source[1][piece]
    for member in range(task.first_member, task.first_member + task.pieces * task.crew_size):
        target[2][member] = source[2][member]


@inlined
def links_hold(board: Board, task: Row) -> bool:
    for index in range(task.first_link, task.last_link):
        link = board.links[index]
        point = board.tasks[link.source].end if link.from_finish else board.tasks[link.source].start
        if after_lag(board.clock, point, link) > (task.end if link.to_finish else task.start):
            return False
    return True


@inlined
def still_fits(board: Board, kept: Kept, index: int) -> bool:
    task = board.tasks[index]
    fits = task.end <= min(kept.finish, max(task.due, kept.tasks[index].end)) and links_hold(board, task)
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
def is_tidier(board: Board, kept: Kept, lifted: Array, dismissal: bool) -> bool:
    more_pieces = later = 0
    for index in lifted:
        if not still_fits(board, kept, index):
            return False
        more_pieces += board.tasks[index].pieces - kept.tasks[index].pieces
        later += board.tasks[index].end - kept.tasks[index].end or board.tasks[index].start - kept.tasks[index].start
    return more_pieces < 0 or (more_pieces == 0 and (dismissal or later < 0))


@inlined
def try_move(board: Board, kept: Kept, move: Row, lifted: Array) -> bool:
    dismissal = move.person >= 0
    for index in lifted:
        kept.genes[index] = move.gene
        lay(board, index, -1)
    if dismissal:
        stand_down(board.rota, move.person, move.turn)
    misfits = place_tasks(board, lifted, kept.genes, 0, NEVER)
    now, before = (board.tasks, board.pieces, board.members), (kept.tasks, kept.pieces, kept.members)
    if not misfits and is_tidier(board, kept, lifted, dismissal):
        for index in lifted:
            copy_task(index, before, now)
        return True
    for index in lifted:
        lay(board, index, -1)
    for index in lifted:
        copy_task(index, now, before)
        lay(board, index, 1)
    if dismissal:
        call_in(board.rota, move.turn, move.person >> 6, 1 << (move.person & 63))
    return False


@kernel
def load(board: Board, roster: Array) -> None:
    """Make the profile and the rota agree with the board's tables."""
    clear_board(board, roster)
    for index in range(len(board.tasks)):
        lay(board, index, 1)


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
