"""Placing tasks against counted pools, with a head count for each turn if there are shifts."""

from typing import NamedTuple

from core.engine.bits import fill
from core.engine.chance import below
from core.engine.decoder import MISFIT, Genome, Outcome, decode, mutate_choices, nearness, score_from
from core.engine.jit import Array, Row, inlined, kernel, record, specialise
from core.engine.pooled.lanes import first_fit, least, most, take

# Most tasks have at most two predecessors, and reading those without a loop saves a mispredicted branch. A missing
# one is the index after the last task, whose end stays 0.
TASK = record("length demand on_clock release due weight one_before another_before first_link last_link")
# Whoever works a turn cannot work another that begins before `rested_by`, an index of this table.
TURN = record("first last rested_by")


class Side(NamedTuple):
    """The plan in one direction of time."""

    tasks: Array
    predecessors: Array
    turns: Array
    turn_at: Array


class Packing(NamedTuple):
    width: int
    guards: int
    full: int
    # The counters that are people, not equipment.
    people: int


class Pooled(NamedTuple):
    forward: Side
    backward: Side
    packing: Packing
    outcome: Outcome
    free: Array
    # By turn of the side at hand: its head counts, and the people who are neither working nor resting at its start.
    heads: Array
    spare: Array
    horizon: int
    deadline: int


@inlined
def spare_for(engine: Pooled, turns: Array, turn: int) -> int:
    spare = engine.spare[turn]
    for later in range(turn + 1, turns[turn].rested_by):
        spare = least(spare, engine.spare[later], engine.packing.guards, engine.packing.width)
    return int(spare)


@inlined
def raise_heads(engine: Pooled, turns: Array, turn: int, needed: int) -> None:
    more = most(engine.heads[turn], needed, engine.packing.guards, engine.packing.width) - engine.heads[turn]
    engine.heads[turn] += more
    for later in range(turn, turns[turn].rested_by):
        engine.spare[later] -= more


@inlined
def peak_load(engine: Pooled, start: int, end: int) -> int:
    packing, peak = engine.packing, 0
    for step in range(start, end):
        peak = most(
            peak, ((packing.full | packing.guards) - engine.free[step]) & packing.people, packing.guards, packing.width
        )
    return peak


@inlined
def place_in_turn(engine: Pooled, side: Side, task: Row, earliest: int, holds: int) -> int:
    """The first start inside one turn. For the first `holds` turns that could take the task, nobody is called in."""
    packing, turns, free = engine.packing, side.turns, engine.free
    for turn in range(side.turn_at[min(earliest, engine.horizon)], len(turns)):
        first, latest = max(earliest, turns[turn].first), turns[turn].last - task.length
        # People off duty count as part of the demand.
        demand = task.demand + (packing.full & packing.people) - engine.heads[turn]
        start = first_fit(free, first, latest, task.length, demand - spare_for(engine, turns, turn), packing.guards)
        if start <= latest and holds:
            holds -= 1
            start = first_fit(free, start, latest, task.length, demand, packing.guards)
        if start <= latest:
            raise_heads(
                engine, turns, turn, peak_load(engine, start, start + task.length) + (task.demand & packing.people)
            )
            return start
    return engine.horizon + 1


@inlined
def score_of(engine: Pooled, finish: int) -> float:
    tasks, ends = engine.forward.tasks, engine.outcome.ends
    late, near, total, scale = max(0, finish - engine.deadline), 0.0, 1.0, 1 / max(finish, 1)
    for index in range(len(tasks)):
        late += max(0, ends[index] - tasks[index].due)
        near += tasks[index].weight * nearness(ends[index] * scale)
        total += tasks[index].weight
    return score_from(engine.outcome, late, finish, finish, near / total)


def _decode(engine: Pooled, genome: Genome, backward: bool, finish: int) -> float:
    side = engine.backward if backward else engine.forward
    starts, ends, packing, horizon = engine.outcome.starts, engine.outcome.ends, engine.packing, engine.horizon
    finish = origin = max(0, horizon - finish) if backward else 0
    fill(engine.heads, 0)
    fill(engine.spare, packing.full & packing.people)
    for index in genome.order:
        task = side.tasks[index]
        start = max(origin, task.release, ends[task.one_before], ends[task.another_before])
        for link in range(task.first_link, task.last_link):
            start = max(start, ends[side.predecessors[link]])
        if len(side.turns) and not task.on_clock:
            start = place_in_turn(engine, side, task, start, genome.genes[index])
        else:
            start = first_fit(engine.free, start, horizon - task.length, task.length, task.demand, packing.guards)
        if start + task.length <= horizon:
            take(engine.free, start, task.length, task.demand)
        starts[index], ends[index] = start, start + task.length
        finish = max(finish, start + task.length)
    fill(engine.free[origin:finish], packing.full | packing.guards)
    return MISFIT if backward or finish > horizon else score_of(engine, finish)


def _mutate_choices(engine: Pooled, genome: Genome, task: int, start: int, chance: Array) -> None:
    if len(engine.forward.turns):
        genome.genes[task] = 0 if genome.genes[task] else 1 + (below(chance, 4) == 0)


specialise(decode, Pooled, _decode)
specialise(mutate_choices, Pooled, _mutate_choices)


@kernel
def replay(engine: Pooled, genome: Genome) -> float:
    return decode(engine, genome, False, 0)
