"""Section 2.2: from the layers of keys to every build's task order, crews, cost and learning."""

import math

from core.engine.bits import copy_into, fill
from core.engine.instance import TOLERANCE
from core.engine.jit import Array, Row, inlined, kernel
from core.methods.teaching.desk import ORDER, PEOPLE, SKILLS, Desk, Tables

# A place that nobody is left to fill outweighs any lateness.
UNFILLED = 1 << 30
# A build over its limit is decoded again, with trainees first in fewer of its tasks, up to this many times.
RETREATS = 3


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
        desk.level[holding], desk.fee[holding] = tables.levels[band], tables.fees[band]
        desk.gap[holding] = max(0.0, tables.asked[aims[tables.owners[holding]], holding] - desk.efficiency[holding])
        short |= desk.gap[holding] > 0
    return short


@inlined
def pick_holding(tables: Tables, desk: Desk, need: Row, task: int, key: float) -> tuple[int, int]:
    """Whose skill fills a place, or -1, and how many the key chose among. Those with a gap come first, by roulette."""
    found, trainees, gaps = 0, 0, 0.0
    # Without branches, since most of a search's time is spent here.
    for holding in tables.holders[need.first_holder : need.last_holder]:
        able = (desk.busy_with[tables.owners[holding]] != task) & (desk.level[holding] >= need.level)
        desk.candidates[found], gap = holding, desk.gap[holding] * able
        found, trainees, gaps = found + able, trainees + (gap > 0), gaps + gap
    if not trainees:
        return (desk.candidates[chosen_by(key, found)] if found else -1), found
    left, chosen = key * gaps, -1
    for holding in desk.candidates[:found]:
        chosen = holding if (desk.gap[holding] > 0) & ((left > 0) | (chosen < 0)) else chosen
        left -= desk.gap[holding]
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
def order_tasks(tables: Tables, desk: Desk, keys: Array, build: Row) -> None:
    tasks = tables.tasks[build.first_task : build.last_task]
    for task in range(len(tasks)):
        desk.waiting[task] = tasks[task].predecessors
    for stage in range(len(tasks)):
        task, eligible = pick_task(desk, len(tasks), keys[ORDER, build.column + stage])
        desk.options[ORDER, build.column + stage], desk.orders[build.first_task + stage] = eligible, task
        desk.waiting[task] = -1
        for follower in tables.followers[tasks[task].first_follower : tasks[task].last_follower]:
            desk.waiting[follower] -= 1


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
            holding, among = pick_holding(tables, desk, need, task, keys[PEOPLE + place, stage])
            if holding < 0:
                return 0.0
            person = tables.owners[holding]
            desk.options[PEOPLE + place, stage], desk.crews[build.crews_at + need.place + place] = among, person
            desk.busy_with[person], desk.ready[task] = task, max(desk.ready[task], desk.free[person])
            desk.practice[number, holding] += row.duration
            total, slowest = total + desk.efficiency[holding], min(slowest, desk.efficiency[holding])
    return 1.0 if not needs else slowest if tables.by_slowest else total / row.size


@inlined
def book(tables: Tables, desk: Desk, build: Row, task: int, pace: float) -> int:
    """A task starts once its predecessors and its crew's earlier tasks have ended. Return its end."""
    row = tables.tasks[build.first_task + task]
    steps = math.ceil((row.duration - TOLERANCE) / (pace * tables.step))
    end = desk.ready[task] + steps
    for person in desk.crews[build.crews_at + row.place : build.crews_at + row.place + row.size]:
        desk.free[person] = end
        build.cost += tables.rates[person] * steps * tables.step
    for follower in tables.followers[row.first_follower : row.last_follower]:
        desk.ready[follower] = max(desk.ready[follower], end)
    return int(end)


@inlined
def staff_build(tables: Tables, desk: Desk, keys: Array, number: int, training_tasks: int) -> None:
    """Trainees come first in so many of the tasks. If in any, it gives up once the build is over its limit."""
    build = tables.builds[number]
    build.cost, build.late, column = 0.0, 0, build.column
    fill(desk.free, 0)
    fill(desk.ready, 0)
    fill(desk.busy_with, -1)
    fill(desk.practice[number], 0)
    for stage in range(build.last_task - build.first_task):
        if stage == training_tasks:
            fill(desk.gap, 0)
        task = desk.orders[build.first_task + stage]
        pace = staff(tables, desk, keys, number, task, column)
        column += tables.tasks[build.first_task + task].last_need - tables.tasks[build.first_task + task].first_need
        build.late = max(build.late, book(tables, desk, build, task, pace) - build.limit if pace else UNFILLED)
        if build.late and training_tasks:
            return


@inlined
def pay_and_learn(tables: Tables, desk: Desk, number: int) -> None:
    """Equations 7 and 4."""
    for holding in range(len(tables.owners)):
        if desk.busy_with[tables.owners[holding]] >= 0:
            tables.builds[number].cost += desk.fee[holding]
        if desk.practice[number, holding]:
            desk.total[holding] += desk.practice[number, holding]
            growth = (1 + desk.total[holding] / tables.first_experience[holding]) ** tables.learning[holding]
            desk.efficiency[holding] = tables.first_efficiency[holding] * growth
        desk.efficiency[holding] = min(desk.efficiency[holding], 1.0)


@kernel
def decode_programme(tables: Tables, desk: Desk, aims: Array, keys: Array) -> tuple[int, float, int]:
    """The builds until everyone meets their own target (one more than all, for never), the cost and the lateness.

    From then on nobody has a gap, which makes the way of choosing people that heeds only cost.
    """
    copy_into(desk.efficiency, tables.first_efficiency)
    fill(desk.total, 0)
    fill(desk.orders, -1)
    training = take_stock(tables, desk, aims)
    reached, cost, late = int(training), 0.0, 0
    for number in range(len(tables.builds)):
        build = tables.builds[number]
        if desk.orders[build.first_task] < 0:
            order_tasks(tables, desk, keys, build)
        for share in range(RETREATS * training, -1, -1):
            staff_build(tables, desk, keys, number, (build.last_task - build.first_task) * share // RETREATS)
            if not build.late:
                break
            take_stock(tables, desk, aims)
        pay_and_learn(tables, desk, number)
        training = take_stock(tables, desk, aims)
        reached, cost, late = reached + training, cost + build.cost, late + build.late
    return reached, cost, late
