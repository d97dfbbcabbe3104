"""The general path as a decoder."""

from functools import partial
from typing import NamedTuple

import numpy as np

from core.engine.bits import add, fill, lowest_bit, packed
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
from core.engine.general.laying import hourly_expense
from core.engine.general.mutation import mutate_task
from core.engine.general.place import clear_board, place_tasks
from core.engine.jit import Array, inlined, kernel, specialise
from core.engine.tariff import Tariff
from core.engine.timeline import Timeline
from core.engine.timetable import Slot, Timetable, turns_worked


class General(NamedTuple):
    forward: Board
    backward: Board
    outcome: Outcome
    deadline: int
    has_shifts: bool


@inlined
def note_times(board: Board, outcome: Outcome) -> None:
    for turn in range(len(outcome.roster)):
        fill(outcome.roster[turn], 0)
    for index in range(len(board.tasks)):
        task = board.tasks[index]
        outcome.starts[index], outcome.ends[index] = task.start, task.end
        for member in range(task.first_member, task.first_member + task.pieces * task.crew_size):
            add(outcome.roster[board.members[member].turn], board.members[member].person)


@inlined
def expense_of(board: Board, roster: Array) -> float:
    """Without the pay for fixed duties, which no choice changes."""
    total = 0.0
    for index in range(len(board.tasks)):
        total += hourly_expense(board, board.tasks[index])
    for turn in range(len(roster) * board.pays_by_shift):
        for word in range(roster.shape[1]):
            people = roster[turn, word] & ~board.rota.fixed[turn, word]
            while people:
                wage = board.crews.wages[64 * word + lowest_bit(people)]
                total += wage * board.rota.turns[turn].length * board.rota.turns[turn].pay_factor
                people &= people - 1
    return total


@inlined
def score_of(board: Board, deadline: int, outcome: Outcome) -> float:
    tasks, clock, finish, late = board.tasks, board.clock, 0, 0
    for index in range(len(tasks)):
        finish = max(finish, tasks[index].end)
        late += max(0, tasks[index].end - tasks[index].due) + max(0, tasks[index].start - tasks[index].latest_start)
    minutes, near, total = max(clock.worked[finish], 1), 0.0, 1.0
    for index in range(len(tasks)):
        weight = tasks[index].duration * (1 + tasks[index].crew_size)
        near += weight * nearness(clock.worked[tasks[index].end] / minutes)
        total += weight
    if board.crews.top_wage:
        outcome.expense[0] = expense_of(board, outcome.roster)
    return score_from(outcome, late + max(0, finish - deadline), finish, minutes / clock.step, near / total)


def _decode(engine: General, genome: Genome, backward: bool, finish: int) -> float:
    board = engine.backward if backward else engine.forward
    clear_board(board, genome.roster)
    misfits = place_tasks(board, genome.order, genome.genes, max(0, board.clock.horizon - finish) * backward, 0)
    note_times(board, engine.outcome)
    return MISFIT * (1 + misfits) if misfits or backward else score_of(board, engine.deadline, engine.outcome)


def _mutate_choices(engine: General, genome: Genome, task: int, start: int, chance: Array) -> None:
    mutate_task(engine.forward, genome, task, start, engine.has_shifts, chance)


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


def write_board(timeline: Timeline, board: Board, timetable: Timetable) -> bool:
    """Fill the board's tables. A task with no slots, or more than there is room for, is left out; then it is False."""
    layout = board.tasks[["first_piece", "last_piece", "first_member"]].tolist()
    counts = [0] * len(layout)
    for (task, start, end, crew), turns in sorted(zip(timetable.slots, turns_worked(timeline, timetable), strict=True)):
        first_piece, last_piece, first_member = layout[task]
        if first_piece + counts[task] < last_piece:
            board.pieces[first_piece + counts[task]] = start, end
            for place, (member, turn) in enumerate(zip(crew, turns, strict=True)):
                board.members[first_member + counts[task] * len(crew) + place] = *member, turn
        counts[task] += 1
    tasks = board.tasks
    tasks["pieces"] = np.where(counts <= tasks["last_piece"] - tasks["first_piece"], counts, 0)
    tasks["start"] = board.pieces["start"][tasks["first_piece"]]
    tasks["end"] = board.pieces["end"][tasks["first_piece"] + np.maximum(tasks["pieces"] - 1, 0)]
    return bool(tasks["pieces"].all())


def _timetable_of(engine: General, genome: Genome) -> Timetable:
    replay(engine, genome)
    return read_board(engine.forward)


def roster_bits(timeline: Timeline, timetable: Timetable) -> Array:
    flags = np.zeros_like(timeline.allowed)
    for person, turn in timetable.duties:
        flags[turn, person] = True
    return packed(flags)


def general_decoder(timeline: Timeline, tariff: Tariff | None = None) -> Decoder:
    instance = timeline.instance
    forward, backward = build_boards(timeline, tariff)
    words = forward.rota.on.shape[1]
    outcome = new_outcome(len(instance.jobs), timeline.first, words)
    engine = General(forward, backward, outcome, instance.deadline, bool(instance.plan.shifts))
    effort = sum(0.4 + 0.1 * job.crew_size for job in instance.jobs) * (1 + len(instance.jobs) / 800) + 2
    return Decoder(engine, partial(_timetable_of, engine), effort)
