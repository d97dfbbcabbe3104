"""Finding and booking one piece of an attended task."""

import math
from typing import NamedTuple

from core.engine.bits import copy_into, fill, has
from core.engine.general.board import Board, member_of
from core.engine.general.crew import Crews, choose_crew, crew_still_free, crew_wages, enough_among
from core.engine.general.genes import QUICK, QUICKEST, STYLE
from core.engine.general.profile import Profile, equipment_free, mark_before, occupy
from core.engine.general.rota import Rota, call_in
from core.engine.instance import TOLERANCE
from core.engine.jit import Array, Row, inlined
from core.engine.timeline import Clock, step_reaching


class Request(NamedTuple):
    """What is asked of the next piece."""

    work: float
    gene: int
    # The fewest working minutes of a piece that leaves work undone.
    least: int
    may_interrupt: bool
    # Before this step, only people who are already on duty may be used.
    call_from: int
    # The most that the crew may cost if it did all the work left.
    budget: float


@inlined
def end_of_work(clock: Clock, start: int, work: float, pace: float) -> int:
    return step_reaching(clock, clock.worked[start] + max(1, math.ceil((work - TOLERANCE) / pace)))


@inlined
def narrow(profile: Profile, crews: Crews, task: Row, mark: int, until: int) -> int:
    """Walk from a mark, keeping in `free` those free all the way. Return where a shortage or `until` ends it."""
    while mark < until:
        if not equipment_free(profile, task, mark) or not enough_among(crews, task, crews.free, profile.rows[mark]):
            break
        for word in range(len(crews.free)):
            crews.free[word] &= profile.rows[mark, word]
        mark = profile.following[mark]
    return mark


@inlined
def note_idle(profile: Profile, crews: Crews, start: int) -> None:
    before = mark_before(profile.marks, max(start - 1, 0))
    for word in range(len(crews.idle)):
        crews.idle[word] = profile.rows[before, word]


@inlined
def staff(
    clock: Clock, profile: Profile, crews: Crews, task: Row, start: int, mark: int, limit: int, request: Request
) -> tuple[int, float]:
    """Choose a crew from `free` for a piece that ends by `limit`. Return its end and pace.

    The pace is 0 if there is no such piece, and the end is then the mark at which the walk stopped.
    """
    soonest = end_of_work(clock, start, request.work, task.fastest)
    gene, pace, wanted = request.gene, 0.0, min(soonest, limit)
    while True:
        mark = narrow(profile, crews, task, mark, wanted)
        blocked = mark < wanted
        if blocked and not pace and (mark <= start or not request.may_interrupt):
            return mark, 0.0
        if not pace or not crew_still_free(crews):
            note_idle(profile, crews, start)
            pace = choose_crew(crews, task, request.work / clock.step, gene)
            if not pace:
                return start, 0.0
        end, free_until = end_of_work(clock, start, request.work, pace), min(mark, limit)
        if gene & STYLE == QUICKEST and end - soonest > (soonest - start) // 16:
            return start, 0.0
        if end <= free_until:
            return end, pace
        if not blocked and mark < limit:
            wanted = min(end, limit)
        elif free_until >= soonest and gene & STYLE != QUICK:
            # A faster crew might finish in time.
            gene, pace, wanted = gene & ~STYLE | QUICK, 0.0, soonest
        else:
            return free_until, pace


@inlined
def turn_for(rota: Rota, holders: Array, first: int, last: int, person: int) -> int:
    """Of the holders from `first` to `last`, the one that a person is on, else the first to end that is open."""
    choice = first
    for holder in range(first, last + 1):
        if has(rota.on[holders[holder].turn], person):
            return holder
        if has(rota.open[holders[holder].turn], person):
            choice = holder
    return choice


@inlined
def is_handover(board: Board, task: Row, period: Row, holder: int, end: int) -> bool:
    """Is a stop at `end` free, because a shift of the chosen crew ends there?"""
    if not task.handover or end != board.holders[holder].last:
        return False
    for place in range(task.crew_size):
        own = turn_for(board.rota, board.holders, period.first_holder, holder, board.crews.people[place])
        if board.holders[own].last == end:
            return True
    return bool(task.crew_size == 0)


@inlined
def gather(rota: Rota, crews: Crews, people: Array, turn: int, may_call: bool) -> None:
    for word in range(len(people)):
        people[word] |= rota.on[turn, word] | rota.open[turn, word] * may_call
        crews.on_duty[word] |= rota.on[turn, word]


@inlined
def is_too_dear(board: Board, task: Row, start: int, pace: float, holder: int, request: Request) -> bool:
    end = min(end_of_work(board.clock, start, request.work, pace), board.clock.horizon)
    wages = crew_wages(board.crews, task) * board.rota.turns[board.holders[holder].turn].pay_factor
    return bool(wages * (board.clock.worked[end] - board.clock.worked[start]) > request.budget)


@inlined
def try_start(board: Board, task: Row, period: Row, start: int, mark: int, request: Request) -> tuple[int, float, int]:
    """Return the end, pace and last holder of a piece that begins at `start`; see `staff` for a failure."""
    clock, crews, end = board.clock, board.crews, start
    fill(board.callable, 0)
    fill(crews.on_duty, 0)
    for holder in range(period.first_holder, period.last_holder):
        limit = board.holders[holder].last
        gather(board.rota, crews, board.callable, board.holders[holder].turn, start >= request.call_from)
        copy_into(crews.free, board.callable)
        end, pace = staff(clock, board.profile, crews, task, start, mark, limit, request)
        if not pace:
            continue
        if request.budget < math.inf and is_too_dear(board, task, start, pace, holder, request):
            end = start
            continue
        minutes = clock.worked[end] - clock.worked[start]
        if minutes * pace >= request.work - TOLERANCE:
            return end, pace, holder
        if minutes >= request.least and (request.may_interrupt or is_handover(board, task, period, holder, end)):
            return end, pace, holder
        end = start
    return end, 0.0, 0


@inlined
def period_at(periods: Array, step: int) -> int:
    """The first period that ends after a step."""
    low, high = 0, len(periods)
    while low < high:
        middle = (low + high) >> 1
        if periods[middle].last <= step:
            low = middle + 1
        else:
            high = middle
    return low


@inlined
def can_staff_period(board: Board, task: Row, period: Row, may_call: bool) -> bool:
    fill(board.callable, 0)
    for holder in range(period.first_holder, period.last_holder):
        gather(board.rota, board.crews, board.callable, board.holders[holder].turn, may_call)
    return enough_among(board.crews, task, board.callable, board.callable)


@inlined
def next_opening(profile: Profile, crews: Crews, task: Row, people: Array, mark: int, until: int) -> int:
    """Pass over the marks at which the task could not run for even one step."""
    while mark < until:
        if enough_among(crews, task, people, profile.rows[mark]) and equipment_free(profile, task, mark):
            break
        mark = profile.following[mark]
    return mark


@inlined
def find_piece(board: Board, task: Row, earliest: int, request: Request) -> tuple[int, int, float, int, int]:
    """Return the start, end, pace, period and last holder of the earliest piece; the pace is 0 if there is none."""
    profile, worked = board.profile, board.clock.worked
    for index in range(period_at(board.periods, earliest), len(board.periods)):
        period = board.periods[index]
        if not can_staff_period(board, task, period, period.last > request.call_from):
            continue
        overlapping = period.last_holder - period.first_holder > 1
        mark = mark_before(profile.marks, max(earliest, period.first))
        while mark < period.last:
            if not overlapping:
                mark = next_opening(profile, board.crews, task, board.callable, mark, period.last)
                if mark >= period.last:
                    break
            start, resume = max(mark, earliest), mark
            if worked[profile.following[mark]] > worked[start] or start == task.latest_start:
                end, pace, holder = try_start(board, task, period, start, mark, request)
                if pace:
                    return start, end, pace, index, holder
                # Every start up to a mark without equipment would run into it as well.
                if end > start and not overlapping and not equipment_free(profile, task, end):
                    resume = end
            mark = profile.following[resume]
    return 0, 0, 0.0, 0, 0


@inlined
def book_piece(board: Board, task: Row, start: int, end: int, period: Row, holder: int) -> None:
    """Give the chosen crew the piece, calling in those who are not yet on duty."""
    crews, rota = board.crews, board.rota
    piece = board.pieces[task.first_piece + task.pieces]
    piece.start, piece.end = start, end
    for place in range(task.crew_size):
        person = crews.people[place]
        turn = board.holders[turn_for(rota, board.holders, period.first_holder, holder, person)].turn
        call_in(rota, turn, person >> 6, 1 << (person & 63))
        member = member_of(board, task, task.pieces, place)
        member.person, member.role, member.turn = person, crews.roles[place], turn
    occupy(board.profile, task, start, end, crews.chosen, 1)
    task.pieces += 1
