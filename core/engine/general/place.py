"""Placing a task as early as its links, the people and the equipment allow."""

import math

from core.engine.bits import fill
from core.engine.general.board import Board
from core.engine.general.genes import HOLD, SPLIT, UNBROKEN, WHOLE
from core.engine.general.piece import Request, book_piece, find_piece, is_handover, period_at
from core.engine.general.profile import clear_profile, equipment_free, mark_before, occupy
from core.engine.general.rota import start_rota
from core.engine.instance import NEVER, TOLERANCE
from core.engine.jit import Array, Row, inlined, subroutine
from core.engine.timeline import Clock, step_reaching


@inlined
def after_lag(clock: Clock, point: int, link: Row) -> int:
    """The first step that is a link's lag after `point`."""
    if link.lag == 0 or point > clock.horizon:
        return point
    if link.elapsed:
        return int(point - (-link.lag // clock.step))
    return step_reaching(clock, clock.worked[point] + link.lag)


@inlined
def steps_on_clock(clock: Clock, task: Row) -> int:
    return int(-(-task.duration // clock.step))


@inlined
def start_to_end_by(clock: Clock, task: Row, end: int) -> int:
    """The first start from which even the fastest crew ends no sooner than `end`."""
    if task.on_clock or end > clock.horizon:
        return end - steps_on_clock(clock, task)
    return step_reaching(clock, clock.worked[end - 1] + 1 - math.ceil((task.duration - TOLERANCE) / task.fastest))


@inlined
def earliest_start(clock: Clock, tasks: Array, links: Array, task: Row) -> int:
    start, end = task.release, 0
    for index in range(task.first_link, task.last_link):
        link = links[index]
        point = after_lag(clock, tasks[link.source].end if link.from_finish else tasks[link.source].start, link)
        if link.to_finish:
            end = max(end, point)
        else:
            start = max(start, point)
    return int(max(start, start_to_end_by(clock, task, end)) if end > start else start)


@inlined
def place_on_clock(board: Board, task: Row, start: int) -> bool:
    """A milestone or an unattended task: one piece, no crew."""
    profile, length = board.profile, steps_on_clock(board.clock, task)
    if start + length > board.clock.horizon:
        return False
    if task.first_use < task.last_use:
        mark = mark_before(profile.marks, start)
        while mark < start + length:
            if not equipment_free(profile, task, mark):
                start = profile.following[mark]
                if start + length > board.clock.horizon:
                    return False
            mark = profile.following[mark]
        fill(board.crews.chosen, 0)
        occupy(profile, task, start, start + length, board.crews.chosen, 1)
    piece = board.pieces[task.first_piece]
    piece.start, piece.end, task.pieces = start, start + length, 1
    return True


@inlined
def least_piece(task: Row, work: float, stops: int, gene: int) -> int:
    """A piece that leaves work undone must be long enough for the rest to fit in the pieces still allowed."""
    least = max(task.min_piece, 1)
    room = task.last_piece - task.first_piece - task.pieces - 1
    if room <= 0 or gene & UNBROKEN:
        return NEVER
    if not task.handover:
        least = max(least, math.ceil((work - TOLERANCE) / task.fastest) - stops * task.longest_piece)
    elif room <= task.sure_pieces:
        least = max(least, task.sure_piece)
    if gene & WHOLE:
        least = max(least, min(task.sure_piece // 2, task.duration))
    return int(least)


@inlined
def end_of_period(periods: Array, step: int) -> int:
    period = period_at(periods, step)
    return int(periods[period].last) if period < len(periods) - 1 else 0


@inlined
def place_attended(board: Board, task: Row, earliest: int, gene: int, call_from: int) -> bool:
    work, stops = float(task.duration), task.interruptions
    if gene & HOLD:
        call_from = max(call_from, end_of_period(board.periods, earliest))
    while work > TOLERANCE:
        may_interrupt = stops > 0 and bool(gene & SPLIT or task.must_split)
        request = Request(work, gene, least_piece(task, work, stops, gene), may_interrupt, call_from)
        start, earliest, pace, period, holder = find_piece(board, task, earliest, request)
        if not pace:
            return False
        stops -= not is_handover(board, task, board.periods[period], holder, earliest)
        book_piece(board, task, start, earliest, board.periods[period], holder)
        work -= (board.clock.worked[earliest] - board.clock.worked[start]) * pace
    return True


@subroutine
def place_tasks(board: Board, order: Array, genes: Array, origin: int, call_from: int) -> int:
    """Place tasks in a list's order, none before `origin`. Return how many did not fit inside the horizon.

    Those are given times past it, so that the list can still be sorted by time.
    """
    clock, misfits = board.clock, 0
    for index in order:
        task, gene = board.tasks[index], genes[index]
        earliest = max(origin, earliest_start(clock, board.tasks, board.links, task))
        task.pieces = 0
        if task.on_clock:
            placed = place_on_clock(board, task, earliest)
        else:
            placed = place_attended(board, task, earliest, gene, call_from)
        if placed:
            task.start = board.pieces[task.first_piece].start
            task.end = board.pieces[task.first_piece + task.pieces - 1].end
        else:
            task.start = max(earliest, clock.horizon)
            task.end = task.start + steps_on_clock(clock, task)
            misfits += 1
    return misfits


@inlined
def clear_board(board: Board, reserved: Array) -> None:
    clear_profile(board.profile)
    start_rota(board.rota, reserved)
