"""Random changes to the genes and the reserved duties of the general path."""

from core.engine.bits import add, count_bits, discard, has, lowest_bit
from core.engine.chance import below, draw
from core.engine.decoder import (
    Genome,
)
from core.engine.general.board import Board
from core.engine.general.genes import CHEAP, HOLD, NOISE_SHIFT, PACK, PATIENCE, PATIENCE_SHIFT, SPLIT, STYLE, WHOLE
from core.engine.general.piece import period_at
from core.engine.general.rota import Rota, clash
from core.engine.jit import Array, Row, inlined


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
        return gene & ~(STYLE | PATIENCE) | below(chance, STYLE + 1)
    return gene & ((1 << NOISE_SHIFT) - 1) | (draw(chance) & 0xFFFF) * below(chance, 2) << NOISE_SHIFT


@inlined
def mutated_for_expense(gene: int, by_shift: bool, chance: Array) -> int:
    if by_shift and not below(chance, 3):
        return gene ^ PACK
    patience = (
        ((gene & PATIENCE) >> PATIENCE_SHIFT) + 2 * below(chance, 2) - 1 if below(chance, 2) else below(chance, 12) - 2
    )
    return gene & ~PATIENCE | CHEAP | min(max(patience, 0), 7) << PATIENCE_SHIFT


@inlined
def mutate_task(board: Board, genome: Genome, task: int, start: int, has_shifts: bool, chance: Array) -> None:
    row = board.tasks[task]
    if board.crews.top_wage and below(chance, 5) < 3:
        genome.genes[task] = mutated_for_expense(genome.genes[task], board.pays_by_shift, chance)
    elif has_shifts and row.crew_size and len(board.periods) and below(chance, 5) < 3:
        mutate_roster(board, genome.roster, row, start, chance)
    else:
        genome.genes[task] = mutated_gene(genome.genes[task], row, has_shifts, chance)
