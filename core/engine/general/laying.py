"""Tasks whose pieces are in the board's tables: putting them on the profile, lifting them, and judging them."""

from core.engine.bits import add, fill
from core.engine.general.board import Board, member_of
from core.engine.general.profile import equipment_free, mark_before, occupy
from core.engine.jit import Array, Row, inlined, subroutine


@subroutine
def lay(board: Board, task: Row, sign: int) -> None:
    """Put a task's pieces on the profile (`sign` 1), or lift them off (-1)."""
    crew = board.crews.chosen
    for number in range(task.pieces):
        fill(crew, 0)
        for place in range(task.crew_size):
            add(crew, member_of(board, task, number, place).person)
        piece = board.pieces[task.first_piece + number]
        if piece.start < piece.end:
            occupy(board.profile, task, piece.start, piece.end, crew, sign)


@inlined
def gap_before(pieces: Array, task: Row, number: int) -> tuple[int, int]:
    return pieces[task.first_piece + number - 1].end if number else task.held_since, pieces[
        task.first_piece + number
    ].start


@subroutine
def lay_gaps(board: Board, task: Row, sign: int) -> None:
    """The same for the equipment that a task keeps between its pieces."""
    fill(board.crews.chosen, 0)
    for number in range(task.pieces):
        begin, end = gap_before(board.pieces, task, number)
        if begin < end:
            occupy(board.profile, task, begin, end, board.crews.chosen, sign)


@inlined
def lay_whole(board: Board, task: Row, sign: int) -> None:
    lay(board, task, sign)
    if task.holds_equipment:
        lay_gaps(board, task, sign)


@inlined
def shortage_in_gaps(board: Board, task: Row) -> int:
    """The first mark between a task's pieces at which its equipment is not free, or -1."""
    for number in range(task.pieces):
        begin, end = gap_before(board.pieces, task, number)
        mark = mark_before(board.profile.marks, begin) if begin < end else end
        while mark < end:
            if not equipment_free(board.profile, task, mark):
                return mark
            mark = board.profile.following[mark]
    return -1


@inlined
def hourly_expense(board: Board, task: Row) -> float:
    """Nothing, if people are paid by the shift."""
    total = 0.0
    for number in range(0 if board.pays_by_shift else task.pieces):
        piece = board.pieces[task.first_piece + number]
        minutes = board.clock.worked[piece.end] - board.clock.worked[piece.start]
        for place in range(task.crew_size):
            member = member_of(board, task, number, place)
            total += minutes * board.crews.wages[member.person] * board.rota.turns[member.turn].pay_factor
    return total


@inlined
def copy_task(index: int, target: tuple[Array, Array, Array], source: tuple[Array, Array, Array]) -> None:
    target[0][index] = source[0][index]
    task = source[0][index]
    for piece in range(task.first_piece, task.first_piece + task.pieces):
        target[1][piece] = source[1][piece]
    for member in range(task.first_member, task.first_member + task.pieces * task.crew_size):
        target[2][member] = source[2][member]
