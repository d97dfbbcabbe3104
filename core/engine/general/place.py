"""Placing a task as early as its links, the people and the equipment allow."""

import math

import numpy as np

from core.engine.bits import fill
from core.engine.general.board import Board
from core.engine.general.genes import HOLD, PACK, PATIENCE, PATIENCE_SHIFT, SPLIT, UNBROKEN, WHOLE
from core.engine.general.laying import lay, lay_gaps, shortage_in_gaps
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
    return step_reaching(clock, clock.worked[end - 1] + 1 - math.ceil((task.work - TOLERANCE) / task.fastest))


@inlined
def earliest_start(clock: Clock, tasks: Array, links: Array, task: Row) -> int:
    start, end = task.release, task.earliest_end
    for index in range(task.first_link, task.last_link):
        link = links[index]
        point = after_lag(clock, tasks[link.source].end if link.from_finish else tasks[link.source].start, link)
        if link.to_finish:
            end = max(end, point)
        else:
            start = max(start, point)
    return int(max(start, start_to_end_by(clock, task, end)) if end > start else start)


@inlined
def links_hold(board: Board, task: Row) -> bool:
    for index in range(task.first_link, task.last_link):
        link = board.links[index]
        point = board.tasks[link.source].end if link.from_finish else board.tasks[link.source].start
        if after_lag(board.clock, point, link) > (task.end if link.to_finish else task.start):
            return False
    return True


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
def budget_for(task: Row, work: float, gene: int, step: int) -> float:
    patience = (gene & PATIENCE) >> PATIENCE_SHIFT
    if not patience:
        return math.inf
    # What is left of a split task may not fill its last step.
    share = (work + step * (task.pieces > 0)) / task.work
    return float(task.least_expense * share * (1 + 1e-9 + 0.025 * (2 ** (7 - patience) - 1)))


@inlined
def place_pieces(board: Board, task: Row, earliest: int, gene: int, call_from: int) -> bool:
    """A wish for a cheap crew, or for one on duty, is dropped if the horizon holds no such time."""
    work, stops, clock = task.work, task.interruptions, board.clock
    while work > TOLERANCE:
        may_interrupt = stops > 0 and bool(gene & SPLIT or task.must_split)
        least, budget = least_piece(task, work, stops, gene), budget_for(task, work, gene, clock.step)
        request = Request(work, gene, least, may_interrupt, NEVER if gene & PACK else call_from, budget)
        start, end, pace, period, holder = find_piece(board, task, earliest, request)
        if pace:
            stops -= not is_handover(board, task, board.periods[period], holder, end)
            book_piece(board, task, start, end, board.periods[period], holder)
            work, earliest = work - (clock.worked[end] - clock.worked[start]) * pace, end
        elif gene & (PACK | PATIENCE):
            gene &= ~PACK if gene & PACK else ~PATIENCE
        else:
            return False
    return True


@inlined
def place_attended(board: Board, task: Row, earliest: int, gene: int, call_from: int) -> bool:
    """A task that keeps its equipment while stopped begins again after any shortage between its pieces."""
    if gene & HOLD:
        call_from = max(call_from, end_of_period(board.periods, earliest))
    while True:
        placed = place_pieces(board, task, earliest, gene, call_from)
        shortage = shortage_in_gaps(board, task) if placed and task.holds_equipment else -1
        if placed and shortage < 0:
            if task.holds_equipment:
                lay_gaps(board, task, 1)
            return True
        lay(board, task, -1)
        task.pieces = 0
        if not placed or task.held_since < NEVER:
            return False
        earliest = board.profile.following[shortage]


@subroutine
def place_tasks(board: Board, order: Array, genes: Array, origin: int, call_from: int) -> int:
    """Place tasks in a list's order, none before `origin`. Return how many did not fit inside the horizon.

    Those are given times past it, so that the list can still be sorted by time.
    """
    clock, misfits = board.clock, 0
    for index in order:
        task, gene = board.tasks[index], int(np.int64(genes[index]))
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
