"""A build on the engine's general path, which keeps every rule.

That path chooses crews itself, so a draft steers it. Its choices are a gene for each task, a price for each person,
and for each role and person whether the one is barred to the other.
"""

import math
from typing import NamedTuple

from core.engine.bits import add, fill
from core.engine.chance import below
from core.engine.decoder import Outcome
from core.engine.general.board import Board, member_of
from core.engine.general.crew import Crews
from core.engine.general.decoder import note_times, score_of
from core.engine.general.mutation import mutated_for_expense, mutated_gene
from core.engine.general.place import clear_board, place_tasks
from core.engine.jit import Array, Row, inlined, kernel, specialise
from core.search.training.improve import improve, someone
from core.search.training.site import OUT, Site, Stakes, place, tweak, welcome

# A draft's prices are whole numbers below this. The dearest costs more than calling someone in.
PRICES = 32
PRICE_UNIT = 0.12


class Kit(NamedTuple):
    tasks: Array
    has_shifts: bool
    has_wages: bool
    pays_by_shift: bool


class Steered(NamedTuple):
    board: Board
    outcome: Outcome
    # No duty is reserved beforehand.
    roster: Array
    deadline: int
    # The pay for fixed duties, which the engine leaves out.
    fixed_pay: float
    kit: Kit


@inlined
def steer(crews: Crews, site: Site, stakes: Stakes, draft: Array) -> None:
    choices, tasks, people = draft[site.choices_at :], len(site.starts), len(site.rates)
    for person in range(people):
        crews.prices[person] = PRICE_UNIT * (1 + choices[tasks + person])
    for role in range(len(site.role_work)):
        fill(crews.qualified[role], 0)
        for person in range(people):
            barred = choices[tasks + (role + 1) * people + person]
            if draft[person] != OUT and stakes.paces[role, person] and not barred:
                add(crews.qualified[role], person)


@inlined
def work_in(board: Board, task: Row, number: int) -> float:
    piece, total, slowest = board.pieces[task.first_piece + number], 0.0, math.inf
    for spot in range(task.crew_size):
        member = member_of(board, task, number, spot)
        pace = board.crews.paces[member.role, member.person]
        total, slowest = total + pace, min(slowest, pace)
    minutes = board.clock.worked[piece.end] - board.clock.worked[piece.start]
    return float(minutes * (slowest if board.crews.by_slowest else total / task.crew_size))


@inlined
def credit_practice(board: Board, site: Site, task: Row) -> None:
    work = 0.0
    for number in range(task.pieces):
        work += work_in(board, task, number)
    for number in range(task.pieces):
        done = task.duration * (work_in(board, task, number) / work)
        for spot in range(task.crew_size):
            member = member_of(board, task, number, spot)
            site.practice[site.holdings[member.role, member.person]] += done


def _place(steered: Steered, site: Site, stakes: Stakes, draft: Array, chance: Array) -> bool:
    board, merit, tally = steered.board, steered.outcome.merit, site.tally[0]
    steer(board.crews, site, stakes, draft)
    clear_board(board, steered.roster)
    if place_tasks(board, draft[site.order_at : site.choices_at], draft[site.choices_at :], 0, 0):
        return False
    note_times(board, steered.outcome)
    score_of(board, steered.deadline, steered.outcome)
    worked, limit = board.clock.worked, min(stakes.limit, board.clock.horizon)
    tally.wages, ends = steered.fixed_pay + steered.outcome.expense[0], 0.0
    for index in range(len(board.tasks)):
        site.starts[index] = board.tasks[index].start
        ends += worked[board.tasks[index].end]
        if board.tasks[index].crew_size:
            credit_practice(board, site, board.tasks[index])
    tally.late = merit[0] + max(0, merit[1] - limit)
    # Strain is in working time, so that a night between two shifts is no cliff.
    stretch = max(limit, 1) / max(stakes.minutes, 1.0)
    tally.strain = merit[0] + (tally.late > 0) + stretch * max(0, worked[merit[1]] - worked[limit])
    tally.slack = limit - stretch * ends / len(board.tasks)
    return True


def _tweak(kit: Kit, site: Site, stakes: Stakes, draft: Array, chance: Array) -> None:
    choices, tasks, people, kind = draft[site.choices_at :], len(site.starts), len(site.rates), below(chance, 8)
    person = someone(draft, people, True, chance)
    if kind < 4 or person < 0 or not len(site.role_work):
        task = below(chance, tasks)
        gene = int(choices[task])
        if kind == 0 and kit.has_wages:
            choices[task] = mutated_for_expense(gene, kit.pays_by_shift, chance)
        else:
            choices[task] = mutated_gene(gene, kit.tasks[task], kit.has_shifts, chance)
    elif kind < 7:
        choices[tasks + person] = below(chance, PRICES)
    else:
        for _ in range(2 * len(site.role_work)):
            role = below(chance, len(site.role_work))
            if stakes.paces[role, person]:
                choices[tasks + (role + 1) * people + person] ^= 1
                break


def _welcome(kit: Kit, site: Site, draft: Array, leaver: int, newcomer: int, chance: Array) -> None:
    choices, tasks, people = draft[site.choices_at :], len(site.starts), len(site.rates)
    choices[tasks + newcomer] = choices[tasks + leaver] if leaver >= 0 else 0
    for role in range(len(site.role_work)):
        choices[tasks + (role + 1) * people + newcomer] = 0


specialise(place, Steered, _place)
specialise(tweak, Kit, _tweak)
specialise(welcome, Kit, _welcome)


@kernel
def improve_steered(
    steered: Steered, site: Site, stakes: Stakes, starts: Array, drafts: Array, teams: int, moves: int, chance: Array
) -> bool:
    return improve(steered, steered.kit, site, stakes, starts, drafts, teams, moves, chance)
