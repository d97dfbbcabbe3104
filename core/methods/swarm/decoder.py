"""Parallel schedule generation (section 3.2): at each moment start, by priority, every part whose grades are free."""

import math
from typing import NamedTuple

import numpy as np

from core.engine.bits import add, copy_into, discard, fill, lowest_bit, words_for
from core.engine.instance import NEVER, TOLERANCE
from core.engine.jit import Array, Row, inlined, kernel, record
from core.engine.timeline import Clock, step_reaching
from core.methods.swarm.parts import Particle, Work

NONE = -1
# The links that a task still waits for, the least start of its next part, its least finish, and the work done.
STATE = record("waiting ready finish_from", "done")


class Board(NamedTuple):
    states: Array
    free: Array
    # By part. The start is NONE if earlier parts finished the task.
    starts: Array
    ends: Array
    ranks: Array
    # Bit sets: the ranks of the parts that wait only for time or resources, and the parts under way.
    eligible: Array
    running: Array


def new_board(work: Work) -> Board:
    by_part = np.zeros((3, len(work.parts)), np.int64)
    sets = np.zeros((2, words_for(len(work.parts))), np.int64)
    return Board(np.zeros(len(work.tasks), STATE), work.capacity.copy(), *by_part, *sets)


@kernel
def decode(work: Work, board: Board, particle: Particle) -> tuple[int, int, int]:
    """Fill the board. Return the steps by which dates are missed (NEVER past the horizon), the finish and labour."""
    _clear(work, board, particle)
    now = 0
    while now <= work.clock.horizon:
        later, rank = NEVER, _next_member(board.eligible, 0)
        while rank != NONE:
            part = particle.order[rank]
            state = board.states[work.parts[part].task]
            if state.ready <= now:
                _try_part(work, board, particle, part, now)
            if state.ready > now:
                later = min(later, state.ready)
            rank = _next_member(board.eligible, rank + 1)
        now = _advance(work, board, particle, now, later)
    return _figures(work, board)


@inlined
def _next_member(words: Array, least: int) -> int:
    mask = -1 << (least & 63)
    for word in range(least >> 6, len(words)):
        if words[word] & mask:
            return int(64 * word + lowest_bit(words[word] & mask))
        mask = -1
    return NONE


@inlined
def _clear(work: Work, board: Board, particle: Particle) -> None:
    copy_into(board.free, work.capacity)
    fill(board.starts, NONE)
    fill(board.eligible, 0)
    fill(board.running, 0)
    for rank in range(len(particle.order)):
        board.ranks[particle.order[rank]] = rank
    for index in range(len(work.tasks)):
        task, state = work.tasks[index], board.states[index]
        state.waiting, state.ready, state.finish_from, state.done = task.links_in, task.release, 0, 0.0
        if task.links_in == 0:
            add(board.eligible, board.ranks[task.first_part])


@inlined
def _advance(work: Work, board: Board, particle: Particle, now: int, later: int) -> int:
    """Go to `later`, or to the next end of a part if that is sooner, and free the crews that have finished."""
    part = _next_member(board.running, 0)
    while part != NONE:
        if board.ends[part] > now:
            later = min(later, board.ends[part])
        part = _next_member(board.running, part + 1)
    part = _next_member(board.running, 0)
    while part != NONE:
        if board.ends[part] <= later:
            _claim(work, board, particle, part, -1)
            discard(board.running, part)
        part = _next_member(board.running, part + 1)
    return later


@inlined
def _claim(work: Work, board: Board, particle: Particle, part: int, sign: int) -> bool:
    """Take a part's people and equipment, or with a sign of -1 give them back. Tell whether there were enough."""
    task, first, enough = work.tasks[work.parts[part].task], work.parts[part].place, True
    for place in range(first, first + task.crew):
        board.free[particle.grades[place]] -= sign
        enough &= board.free[particle.grades[place]] >= 0
    for index in range(task.uses, task.uses_end):
        use = work.uses[index]
        board.free[use.resource] -= sign * use.count
        enough &= board.free[use.resource] >= 0
    return enough


@inlined
def _try_part(work: Work, board: Board, particle: Particle, part: int, now: int) -> None:
    task, state = work.tasks[work.parts[part].task], board.states[work.parts[part].task]
    if _claim(work, board, particle, part, 1):
        end, done = _run(work, particle, part, state.done, now)
        finished = done >= task.duration - TOLERANCE
        state.ready = max(now, _reopening(work, particle, part, now, end))
        if finished and end < state.finish_from:
            state.ready = max(state.ready, now + state.finish_from - end)
        if end > work.clock.horizon:
            state.ready = NEVER
        if state.ready == now:
            board.starts[part], board.ends[part] = now, end
            state.ready, state.done = end, done
            add(board.running, part)
            discard(board.eligible, board.ranks[part])
            if not finished:
                add(board.eligible, board.ranks[part + 1])
            _open_links(work, board, task, now if part == task.first_part else NONE, end if finished else NONE)
            return
    _claim(work, board, particle, part, -1)


@inlined
def _run(work: Work, particle: Particle, part: int, done: float, now: int) -> tuple[int, float]:
    """When a part ends, and its task's work by then. What it does beyond its break point is saved from the next."""
    task, clock = work.tasks[work.parts[part].task], work.clock
    if task.on_clock:
        return now - (-task.duration // clock.step), float(task.duration)
    pace = _pace(work, particle, work.parts[part].place, task.crew)
    to_break = math.ceil((particle.breaks[part] - done - TOLERANCE) / pace)
    to_finish = math.ceil((task.duration - done - TOLERANCE) / pace)
    end = step_reaching(clock, clock.worked[now] + max(1, min(to_finish, max(to_break, task.min_piece))))
    return end, done + (clock.worked[min(end, clock.horizon)] - clock.worked[now]) * pace


@inlined
def _pace(work: Work, particle: Particle, first: int, crew: int) -> float:
    if crew == 0:
        return 1.0
    total, slowest = 0.0, math.inf
    for place in range(first, first + crew):
        pace = work.paces[work.roles[place], particle.grades[place]]
        total, slowest = total + pace, min(slowest, pace)
    return slowest if work.slowest_counts else total / crew


@inlined
def _reopening(work: Work, particle: Particle, part: int, start: int, end: int) -> int:
    """The end of the last absence or outage that stands in a part's way; 0 if none does."""
    task, first, until = work.tasks[work.parts[part].task], work.parts[part].place, 0
    for index in range(len(work.closures)):
        closure, concerned = work.closures[index], False
        if closure.begin < end and start < closure.end:
            for place in range(first, first + task.crew):
                concerned |= particle.grades[place] == closure.resource
            for use in range(task.uses, task.uses_end):
                concerned |= work.uses[use].resource == closure.resource
        if concerned:
            until = max(until, closure.end)
    return until


@inlined
def _open_links(work: Work, board: Board, task: Row, start: int, finish: int) -> None:
    """Pass a task's start and finish to those that follow. Either is NONE unless it has just become known."""
    for index in range(task.arcs, task.arcs_end):
        arc = work.arcs[index]
        point, follower = finish if arc.from_finish else start, board.states[arc.target]
        if point != NONE:
            follower.waiting -= 1
            if follower.waiting == 0:
                add(board.eligible, board.ranks[work.tasks[arc.target].first_part])
            if arc.to_finish:
                follower.finish_from = max(follower.finish_from, _lagged(work.clock, arc, point))
            else:
                follower.ready = max(follower.ready, _lagged(work.clock, arc, point))


@inlined
def _lagged(clock: Clock, arc: Row, point: int) -> int:
    if arc.elapsed:
        return int(point - (-arc.lag // clock.step))
    reached = step_reaching(clock, clock.worked[point] + arc.lag)
    return reached if arc.lag < 0 else max(reached, point)


@inlined
def _figures(work: Work, board: Board) -> tuple[int, int, int]:
    late, finish, labour = 0, 0, 0
    for index in range(len(work.tasks)):
        task, state = work.tasks[index], board.states[index]
        if board.starts[task.first_part] == NONE or state.done < task.duration - TOLERANCE:
            return NEVER, 0, 0
        late, finish = late + max(0, state.ready - task.due), max(finish, state.ready)
        for part in range(task.first_part, task.last_part + 1):
            if board.starts[part] != NONE:
                labour += task.crew * (work.clock.worked[board.ends[part]] - work.clock.worked[board.starts[part]])
    return late + max(0, finish - work.deadline), finish, labour
