"""Section 2.2: from the layers of keys to every build's task order, crews, cost and learning."""

import math
from typing import NamedTuple

from core.engine.bits import copy_into, fill
from core.engine.instance import TOLERANCE
from core.engine.jit import Array, Row, inlined, kernel, record

# The rows of the keys. The places of a need take one row each from PEOPLE on.
ORDER, SKILLS, PEOPLE = range(3)
# A build reads its model's keys from `column` on, and has its results from `order_at` and `crews_at` on.
BUILD = record("first_task last_task column order_at crews_at limit late", "cost")
TASK = record("first_need last_need first_follower last_follower predecessors size", "duration")
# `place` counts from the build's first place.
NEED = record("skill level count place")
# A place that nobody is left to fill outweighs any lateness.
UNFILLED = 1 << 30


class Tables(NamedTuple):
    builds: Array
    tasks: Array
    needs: Array
    # Numbered from their model's first task.
    followers: Array
    # By skill and person: the holding, or -1.
    holdings: Array
    # By holding.
    owners: Array
    first_efficiency: Array
    first_experience: Array
    learning: Array
    # By band of efficiency.
    thresholds: Array
    levels: Array
    fees: Array
    # By target number, of which 0 is none, and holding: the efficiency that it asks for.
    asked: Array
    rates: Array
    step: int
    by_slowest: bool


class Desk(NamedTuple):
    """Results, then scratch space."""

    orders: Array
    crews: Array
    # By build and holding.
    practice: Array
    # For each key, how many it chose among.
    options: Array
    # By holding.
    total: Array
    efficiency: Array
    band: Array
    gap: Array
    # By person.
    free: Array
    busy_with: Array
    candidates: Array
    # By task of the build.
    waiting: Array
    ready: Array
    open_needs: Array


@inlined
def chosen_by(key: float, among: int) -> int:
    """The paper's A, counted from 0."""
    return min(max(math.ceil(key * among), 1), among) - 1


@inlined
def take_stock(tables: Tables, desk: Desk, aims: Array) -> bool:
    """Work out grades and gaps, and say whether anyone still falls short of their target."""
    short = False
    for holding in range(len(tables.owners)):
        band = 0
        while band + 1 < len(tables.thresholds) and desk.efficiency[holding] >= tables.thresholds[band + 1]:
            band += 1
        desk.band[holding] = band
        desk.gap[holding] = max(0.0, tables.asked[aims[tables.owners[holding]], holding] - desk.efficiency[holding])
        short |= desk.gap[holding] > 0
    return short


@inlined
def pick_person(tables: Tables, desk: Desk, need: Row, task: int, key: float) -> tuple[int, int]:
    """Someone for a place, or -1, and how many the key chose among. Those with a gap come first, by roulette."""
    holdings, found, trainees, gaps = tables.holdings[need.skill], 0, 0, 0.0
    for person in range(len(holdings)):
        holding = holdings[person]
        if holding >= 0 and desk.busy_with[person] != task and tables.levels[desk.band[holding]] >= need.level:
            desk.candidates[found] = person
            found, trainees, gaps = found + 1, trainees + (desk.gap[holding] > 0), gaps + desk.gap[holding]
    if not trainees:
        return (desk.candidates[chosen_by(key, found)] if found else -1), found
    left, chosen = key * gaps, -1
    for person in desk.candidates[:found]:
        if desk.gap[holdings[person]] > 0 and (left > 0 or chosen < 0):
            left, chosen = left - desk.gap[holdings[person]], person
    return chosen, trainees


@inlined
def pick_task(desk: Desk, tasks: int, key: float) -> tuple[int, int]:
    eligible = 0
    for task in range(tasks):
        eligible += desk.waiting[task] == 0
    skip, task = chosen_by(key, eligible), -1
    while skip >= 0:
        task += 1
        skip -= desk.waiting[task] == 0
    return task, eligible


@inlined
def pick_need(desk: Desk, left: int, key: float) -> int:
    """Take one of the first `left` open needs out of the list."""
    place = chosen_by(key, left)
    need = desk.open_needs[place]
    for later in range(place, left - 1):
        desk.open_needs[later] = desk.open_needs[later + 1]
    return int(need)


@inlined
def staff(tables: Tables, desk: Desk, keys: Array, number: int, task: int, column: int) -> float:
    """Fill a task's places with the keys from a column on. Return the crew's pace, or 0 if a place stays empty."""
    build = tables.builds[number]
    row = tables.tasks[build.first_task + task]
    needs, total, slowest = row.last_need - row.first_need, 0.0, math.inf
    for index in range(needs):
        desk.open_needs[index] = row.first_need + index
    for stage in range(column, column + needs):
        need = tables.needs[pick_need(desk, column + needs - stage, keys[SKILLS, stage])]
        for place in range(need.count):
            person, among = pick_person(tables, desk, need, task, keys[PEOPLE + place, stage])
            if person < 0:
                return 0.0
            holding = tables.holdings[need.skill, person]
            desk.options[PEOPLE + place, stage], desk.crews[build.crews_at + need.place + place] = among, person
            desk.busy_with[person], desk.ready[task] = task, max(desk.ready[task], desk.free[person])
            desk.practice[number, holding] += row.duration
            total, slowest = total + desk.efficiency[holding], min(slowest, desk.efficiency[holding])
    return 1.0 if not needs else slowest if tables.by_slowest else total / row.size


@inlined
def book(tables: Tables, desk: Desk, build: Row, task: int, steps: int) -> int:
    """A task starts once its predecessors and its crew's earlier tasks have ended. Return its end."""
    row, end = tables.tasks[build.first_task + task], desk.ready[task] + steps
    for person in range(len(desk.free)):
        if desk.busy_with[person] == task:
            desk.free[person] = end
            build.cost += tables.rates[person] * steps * tables.step
    desk.waiting[task] = -1
    for follower in tables.followers[row.first_follower : row.last_follower]:
        desk.waiting[follower] -= 1
        desk.ready[follower] = max(desk.ready[follower], end)
    return int(end)


@inlined
def decode_build(tables: Tables, desk: Desk, keys: Array, number: int) -> None:
    build = tables.builds[number]
    tasks, column, finish = build.last_task - build.first_task, build.column, 0
    build.cost, build.late = 0.0, 0
    fill(desk.free, 0)
    fill(desk.busy_with, -1)
    fill(desk.practice[number], 0)
    for task in range(tasks):
        desk.waiting[task], desk.ready[task] = tables.tasks[build.first_task + task].predecessors, 0
    for stage in range(tasks):
        task, eligible = pick_task(desk, tasks, keys[ORDER, build.column + stage])
        desk.options[ORDER, build.column + stage], desk.orders[build.order_at + stage] = eligible, task
        row, pace = tables.tasks[build.first_task + task], staff(tables, desk, keys, number, task, column)
        column += row.last_need - row.first_need
        build.late += UNFILLED * (not pace)
        steps = math.ceil((row.duration - TOLERANCE) / (pace * tables.step)) if pace else 0
        finish = max(finish, book(tables, desk, build, task, steps))
    build.late += max(0, finish - build.limit)


@inlined
def pay_and_learn(tables: Tables, desk: Desk, number: int) -> None:
    """Equations 7 and 4."""
    for holding in range(len(tables.owners)):
        if desk.busy_with[tables.owners[holding]] >= 0:
            tables.builds[number].cost += tables.fees[desk.band[holding]]
        if desk.practice[number, holding]:
            desk.total[holding] += desk.practice[number, holding]
            growth = (1 + desk.total[holding] / tables.first_experience[holding]) ** tables.learning[holding]
            desk.efficiency[holding] = tables.first_efficiency[holding] * growth
        desk.efficiency[holding] = min(desk.efficiency[holding], 1.0)


@kernel
def decode_programme(tables: Tables, desk: Desk, aims: Array, keys: Array) -> tuple[int, float, int]:
    """The builds until everyone meets their own target (one more than all, for never), the cost and the lateness.

    From then on nobody has a gap, which makes the way of choosing people that heeds only cost. A build that
    overruns its limit with the trainees first is also staffed that way.
    """
    copy_into(desk.efficiency, tables.first_efficiency)
    fill(desk.total, 0)
    training = take_stock(tables, desk, aims)
    reached, cost, late = int(training), 0.0, 0
    for number in range(len(tables.builds)):
        while True:
            decode_build(tables, desk, keys, number)
            if not (training and tables.builds[number].late):
                break
            training = False
            fill(desk.gap, 0)
        pay_and_learn(tables, desk, number)
        training = take_stock(tables, desk, aims)
        reached, cost, late = reached + training, cost + tables.builds[number].cost, late + tables.builds[number].late
    return reached, cost, late
