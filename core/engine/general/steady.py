"""A decoder for steady replans: tasks keep their former pieces unless a rule or a gene moves them."""

from functools import partial
from typing import NamedTuple

import numpy as np

from core.engine.bits import fill, has
from core.engine.chance import below
from core.engine.decoder import LATE, MISFIT, Decoder, Genome, Outcome, decode, mutate_choices
from core.engine.general.board import Board, member_of
from core.engine.general.decoder import general_decoder, note_times, read_board, score_of, write_board
from core.engine.general.genes import MOVE
from core.engine.general.laying import copy_task, lay_whole, shortage_in_gaps
from core.engine.general.mutation import mutated_gene
from core.engine.general.place import clear_board, links_hold, place_tasks
from core.engine.general.profile import equipment_free, mark_before
from core.engine.general.rota import call_in
from core.engine.jit import Array, Row, inlined, kernel, specialise
from core.engine.tariff import Tariff
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable

# In a merit, the finish is this many times the changed tasks, plus the goal's own figure scaled to fit below it.
PER_CHANGE = 2**24
RIVAL_DRAWS = 60


class Steady(NamedTuple):
    board: Board
    outcome: Outcome
    # The tables of the former schedule. A task that cannot stay as it was has no pieces.
    tasks: Array
    pieces: Array
    members: Array
    # By task: its former start (or -1), a sum over its former crew, and whether the last pass changed it.
    former_starts: Array
    former_crews: Array
    changed: Array
    deadline: int
    has_shifts: bool
    # Brings an expense, or without a tariff the finish, below 1.
    scale: float


def crew_mark(people: set[int]) -> int:
    """Tells one set of people from another, all but surely."""
    return sum((person + 1) ** 3 * 7919 % 1000003 for person in people)


@inlined
def crew_mark_on(board: Board, task: Row) -> int:
    mark, first = 0, task.first_member
    for member in range(first, first + task.pieces * task.crew_size):
        person, new = board.members[member].person, True
        for earlier in range(first, member):
            new = new and board.members[earlier].person != person
        mark += new * ((person + 1) ** 3 * 7919 % 1000003)
    return int(mark)


@inlined
def is_free(board: Board, task: Row, number: int) -> bool:
    """Are the crew and the equipment of one of a task's pieces free for it?"""
    profile, piece = board.profile, board.pieces[task.first_piece + number]
    mark = mark_before(profile.marks, piece.start) if piece.start < piece.end else piece.end
    while mark < piece.end:
        free = equipment_free(profile, task, mark)
        for place in range(task.crew_size):
            free = free and has(profile.rows[mark], member_of(board, task, number, place).person)
        if not free:
            return False
        mark = profile.following[mark]
    return True


@inlined
def can_stay(board: Board, task: Row) -> bool:
    """Calls its crew in, one by one, as far as the rules allow."""
    for number in range(task.pieces):
        if not is_free(board, task, number):
            return False
        for place in range(task.crew_size):
            member = member_of(board, task, number, place)
            if not (has(board.rota.open[member.turn], member.person) or has(board.rota.on[member.turn], member.person)):
                return False
            call_in(board.rota, member.turn, member.person >> 6, 1 << (member.person & 63))
    return not task.holds_equipment or shortage_in_gaps(board, task) < 0


@inlined
def lay_first(engine: Steady, genome: Genome) -> None:
    """Newly pinned tasks take their places, whatever their links; then the tasks that stay take theirs."""
    board = engine.board
    for index in range(len(board.tasks)):
        board.tasks[index].pieces = board.tasks[index].start = board.tasks[index].end = 0
    for place in range(len(genome.order)):
        task = board.tasks[genome.order[place]]
        if task.latest_start == task.release and not engine.tasks[genome.order[place]].pieces:
            place_tasks(board, genome.order[place : place + 1], genome.genes, 0, 0)
    for index in range(len(board.tasks)):
        if engine.tasks[index].pieces and not genome.genes[index] & MOVE:
            copy_task(index, (board.tasks, board.pieces, board.members), (engine.tasks, engine.pieces, engine.members))
            task = board.tasks[index]
            task.pieces *= can_stay(board, task)
            lay_whole(board, task, 1)


def _decode(engine: Steady, genome: Genome, backward: bool, finish: int) -> float:
    """Forward only."""
    board, outcome, misfits, changes = engine.board, engine.outcome, 0, 0
    clear_board(board, genome.roster)
    lay_first(engine, genome)
    for place in range(len(genome.order)):
        index = genome.order[place]
        task = board.tasks[index]
        if not task.pieces or not links_hold(board, task):
            lay_whole(board, task, -1)
            misfits += place_tasks(board, genome.order[place : place + 1], genome.genes, 0, 0)
        same = task.start == engine.former_starts[index] and crew_mark_on(board, task) == engine.former_crews[index]
        engine.changed[index] = not same
        changes += not same
    note_times(board, outcome)
    if misfits:
        return MISFIT * (1 + misfits)
    score_of(board, engine.deadline, outcome)
    figure = (outcome.expense[0] if board.crews.top_wage else outcome.merit[1]) * engine.scale
    outcome.merit[1] = PER_CHANGE * changes + int(PER_CHANGE * min(figure, 0.999))
    for turn in range(len(outcome.roster)):
        fill(outcome.roster[turn], 0)
    return float(LATE * outcome.merit[0] + changes + figure)


@inlined
def changed_task(changed: Array, task: int) -> int:
    """The first from `task` on, round the list, that the last pass changed."""
    for offset in range(len(changed)):
        if changed[(task + offset) % len(changed)]:
            return (task + offset) % len(changed)
    return task


@inlined
def could_help(engine: Steady, task: Row, start: int, rival: Row) -> bool:
    """Did the rival hold someone who could do the task, at about the task's time?"""
    if (
        not rival.pieces
        or rival.end < start - (task.end - task.start) // 2
        or rival.start > start + 2 * (task.end - task.start)
    ):
        return False
    crews, person = engine.board.crews, engine.members[rival.first_member].person if rival.crew_size else -1
    helps = task.first_use < task.last_use and rival.first_use < rival.last_use and not task.crew_size
    for need in range(task.first_need, task.last_need if person >= 0 else 0):
        helps = helps or has(crews.qualified[crews.needs[need].role], person)
    return bool(helps)


def _mutate_choices(engine: Steady, genome: Genome, task: int, start: int, chance: Array) -> None:
    """Change how a moved task is placed, let it stay after all, or move a predecessor or a rival out of its way."""
    task, kind = changed_task(engine.changed, task), below(chance, 6)
    row = engine.board.tasks[task]
    if kind == 0:
        genome.genes[task] = mutated_gene(genome.genes[task], row, engine.has_shifts, chance)
    elif kind == 1:
        genome.genes[task] &= ~MOVE
    elif kind == 2 and row.first_link < row.last_link:
        genome.genes[engine.board.links[row.first_link + below(chance, row.last_link - row.first_link)].source] ^= MOVE
    else:
        for _ in range(RIVAL_DRAWS * (1 + len(engine.tasks) // 100)):
            rival = below(chance, len(engine.tasks))
            if could_help(engine, row, max(engine.former_starts[task], row.release), engine.tasks[rival]):
                genome.genes[rival] ^= MOVE
                break


specialise(decode, Steady, _decode)
specialise(mutate_choices, Steady, _mutate_choices)


@kernel
def replay(engine: Steady, genome: Genome) -> float:
    return decode(engine, genome, False, 0)


def _timetable_of(engine: Steady, genome: Genome) -> Timetable:
    replay(engine, genome)
    return read_board(engine.board)


def steady_decoder(
    timeline: Timeline, keepable: Timetable, former: dict[int, tuple[int, set[int]]], tariff: Tariff | None
) -> Decoder:
    """`keepable` holds the tasks that break no rule where they were; `former` is each task's start and people."""
    general = general_decoder(timeline, tariff)
    board, outcome = general.engine.forward, general.engine.outcome
    write_board(timeline, board, keepable)
    before = [former.get(task, (-1, set())) for task in range(len(board.tasks))]
    engine = Steady(
        board,
        outcome,
        board.tasks.copy(),
        board.pieces.copy(),
        board.members.copy(),
        np.array([start for start, _ in before], np.int64),
        np.array([crew_mark(people) for _, people in before], np.int64),
        np.zeros(len(before), bool),
        timeline.instance.deadline,
        bool(timeline.instance.plan.shifts),
        1 / (20 * tariff.bound + 1 if tariff else timeline.horizon + 1),
    )
    return Decoder(engine, partial(_timetable_of, engine), general.effort / 6)
