"""The general path as a decoder."""

from functools import partial
from typing import NamedTuple

import numpy as np

from core.engine.bits import add, copy_rows, count_bits, discard, has, lowest_bit, packed
from core.engine.chance import below, draw
from core.engine.decoder import (
    MISFIT,
    Decoder,
    Genome,
    Outcome,
    decode,
    mutate_choices,
    nearness,
    new_outcome,
    score_from,
)
from core.engine.general.board import Board
from core.engine.general.build import build_boards
from core.engine.general.genes import HOLD, NOISE_SHIFT, SPLIT, STYLE, WHOLE
from core.engine.general.piece import period_at
from core.engine.general.place import clear_board, place_tasks
from core.engine.general.rota import Rota, clash
from core.engine.jit import Array, Row, inlined, kernel, specialise
from core.engine.timeline import Clock, Timeline
from core.engine.timetable import Slot, Timetable


class General(NamedTuple):
    forward: Board
    backward: Board
    outcome: Outcome
    deadline: int
    has_shifts: bool


@inlined
def score_of(clock: Clock, tasks: Array, deadline: int, outcome: Outcome) -> float:
    finish = late = 0
    for index in range(len(tasks)):
        finish = max(finish, tasks[index].end)
        late += max(0, tasks[index].end - tasks[index].due)
    minutes, near, total = max(clock.worked[finish], 1), 0.0, 1.0
    for index in range(len(tasks)):
        weight = tasks[index].duration * (1 + tasks[index].crew_size)
        near += weight * nearness(clock.worked[tasks[index].end] / minutes)
        total += weight
    return score_from(outcome, late + max(0, finish - deadline), finish, minutes / clock.step, near / total)


def _decode(engine: General, genome: Genome, backward: bool, finish: int) -> float:
    board = engine.backward if backward else engine.forward
    clear_board(board, genome.roster)
    misfits = place_tasks(board, genome.order, genome.genes, max(0, board.clock.horizon - finish) * backward, 0)
    for index in range(len(board.tasks)):
        engine.outcome.starts[index], engine.outcome.ends[index] = board.tasks[index].start, board.tasks[index].end
    copy_rows(engine.outcome.roster, board.rota.used)
    if misfits or backward:
        return MISFIT * (1 + misfits)
    return score_of(board.clock, board.tasks, engine.deadline, engine.outcome)


@inlined
def any_member(people: Array, chance: Array) -> int:
    total = 0
    for word in people:
        total += count_bits(word)
    skip = below(chance, total)
    for index in range(len(people)):
        word = people[index]
        while word:
            if not skip:
                return int(64 * index + lowest_bit(word))
            word, skip = word & (word - 1), skip - 1
    return -1


@inlined
def move_duty(rota: Rota, roster: Array, person: int, turn: int) -> None:
    add(roster[turn], person)
    for other in range(rota.turns[turn].first_clash, rota.turns[turn].last_clash):
        if clash(rota.turns, turn, other):
            discard(roster[other], person)


@inlined
def mutate_roster(board: Board, roster: Array, task: Row, start: int, chance: Array) -> None:
    """Give someone who could do the task a shift at about its time, or free them of their duties around then."""
    need = board.crews.needs[task.first_need + below(chance, task.last_need - task.first_need)]
    person = any_member(board.crews.qualified[need.role], chance)
    index = min(max(period_at(board.periods, start) - 2 + below(chance, 4), 0), len(board.periods) - 1)
    period = board.periods[index]
    turn = board.holders[period.first_holder + below(chance, period.last_holder - period.first_holder)].turn
    if has(roster[turn], person):
        discard(roster[turn], person)
    elif has(board.rota.allowed[turn], person):
        move_duty(board.rota, roster, person, turn)


@inlined
def mutated_gene(gene: int, task: Row, has_shifts: bool, chance: Array) -> int:
    kind = below(chance, 10)
    if kind < 2 and task.interruptions:
        return gene ^ SPLIT
    if kind == 2 and has_shifts:
        return gene & ~HOLD | HOLD * (below(chance, 3) == 0)
    if kind == 3 and has_shifts:
        return gene ^ WHOLE
    if kind < 7:
        return gene & ~STYLE | below(chance, STYLE + 1)
    return gene & ((1 << NOISE_SHIFT) - 1) | (draw(chance) & 0xFFFF) * below(chance, 2) << NOISE_SHIFT


def _mutate_choices(engine: General, genome: Genome, task: int, start: int, chance: Array) -> None:
    row = engine.forward.tasks[task]
    if engine.has_shifts and row.crew_size and len(engine.forward.periods) and below(chance, 5) < 3:
        mutate_roster(engine.forward, genome.roster, row, start, chance)
    else:
        genome.genes[task] = mutated_gene(genome.genes[task], row, engine.has_shifts, chance)


specialise(decode, General, _decode)
specialise(mutate_choices, General, _mutate_choices)


@kernel
def replay(engine: General, genome: Genome) -> float:
    return decode(engine, genome, False, 0)


def read_board(board: Board) -> Timetable:
    slots: list[Slot] = []
    duties: set[tuple[int, int]] = set()
    pieces, members = board.pieces.tolist(), board.members.tolist()
    layout = board.tasks[["first_piece", "pieces", "first_member", "crew_size"]].tolist()
    for task, (first_piece, count, first_member, size) in enumerate(layout):
        for number in range(count):
            crew = members[first_member + number * size : first_member + (number + 1) * size]
            start, end = pieces[first_piece + number]
            slots.append(Slot(task, start, end, tuple(member[:2] for member in crew)))
            duties.update((person, turn) for person, _, turn in crew)
    return Timetable(slots, sorted(duties))


def _timetable_of(engine: General, genome: Genome) -> Timetable:
    replay(engine, genome)
    return read_board(engine.forward)


def roster_bits(timeline: Timeline, timetable: Timetable) -> Array:
    flags = np.zeros_like(timeline.allowed)
    for person, turn in timetable.duties:
        flags[turn, person] = True
    return packed(flags)


def general_decoder(timeline: Timeline) -> Decoder:
    instance = timeline.instance
    forward, backward = build_boards(timeline)
    words = forward.rota.on.shape[1]
    outcome = new_outcome(len(instance.jobs), timeline.first, words)
    engine = General(forward, backward, outcome, instance.deadline, bool(instance.plan.shifts))
    effort = sum(0.4 + 0.1 * job.crew_size for job in instance.jobs) * (1 + len(instance.jobs) / 800) + 2
    return Decoder(engine, partial(_timetable_of, engine), effort)
