"""A fast path for plans in which every task takes one person and nothing else, round the clock.

Such a plan is mostly a matter of sharing the work out evenly, which a search over task lists does slowly. Here the
assignment is annealed directly. Each person does their tasks in the list's order, and a move is judged by how far
people run past a target. Their loads alone reject most moves before any task is placed.
"""

import math
from typing import NamedTuple

import numpy as np

from core.engine.bits import copy_into, fill
from core.engine.chance import below, uniform
from core.engine.instance import NEVER, Instance, minutes_for
from core.engine.jit import Array, inlined, kernel, subroutine
from core.engine.lists import Lists, Neighbours, lists_for, neighbours, shift_task, sort_by_time
from core.engine.timeline import Timeline
from core.engine.timetable import Slot, Timetable

LARGEST_TABLE = 5_000_000


class Solo(NamedTuple):
    """Tasks without a crew go to a stand-in after the last person, who can do any number at once."""

    # By task and person; a length is -1 where the person does not qualify.
    lengths: Array
    costs: Array
    candidates: Neighbours
    releases: Array
    lists: Lists
    order: Array
    people: Array
    loads: Array
    starts: Array
    ends: Array
    free_at: Array
    saved_order: Array
    best_starts: Array
    best_people: Array


class Aim(NamedTuple):
    """Minimise the steps past `target` plus `thrift` times the cost. Only what is within the target is recorded."""

    target: int
    thrift: float
    heat: float
    cost_to_beat: float


def suits_solo(timeline: Timeline) -> bool:
    instance, plan = timeline.instance, timeline.instance.plan
    return (
        0 < len(instance.jobs) * len(plan.people) <= LARGEST_TABLE
        and all(job.crew_size <= 1 and not job.uses and job.due == NEVER for job in instance.jobs)
        and instance.is_plain
        and all(arc.plain for arc in instance.arcs)
        and not (plan.shifts or plan.breaks or any(timeline.absences) or any(skill.outages for skill in plan.skills))
    )


def solo_for(instance: Instance, wages: Array | None = None) -> Solo:
    size, nobody = len(instance.jobs), len(instance.plan.people)
    lengths = np.full((size, nobody + 1), -1, np.int32)
    for task, job in enumerate(instance.jobs):
        paces = instance.roles[job.needs[0][0]].paces if job.needs else {nobody: 1.0}
        lengths[task, list(paces)] = [-(-minutes_for(job.work, pace) // instance.step) for pace in paces.values()]
    return Solo(
        lengths,
        lengths * np.append(np.zeros(nobody) if wages is None else wages, 0) * instance.step,
        neighbours([np.flatnonzero(row >= 0).tolist() for row in lengths]),
        np.array([job.release for job in instance.jobs], np.int32),
        lists_for(instance),
        np.array(instance.topological, np.uint32),
        np.zeros(size, np.uint32),
        np.zeros(nobody + 1, np.int64),
        np.zeros(size, np.int32),
        np.zeros(size, np.int32),
        np.zeros(nobody + 1, np.int32),
        np.zeros(size, np.uint32),
        np.zeros(size, np.int32),
        np.zeros(size, np.uint32),
    )


def start_from(solo: Solo, timetable: Timetable) -> None:
    for slot in sorted(timetable.slots, reverse=True):
        solo.people[slot.task] = slot.crew[0][0] if slot.crew else len(solo.loads) - 1
        solo.starts[slot.task] = slot.start


def best_timetable(instance: Instance, solo: Solo) -> Timetable:
    slots = []
    for task, (start, person) in enumerate(zip(solo.best_starts.tolist(), solo.best_people.tolist(), strict=True)):
        crew = tuple((person, role) for role, _ in instance.jobs[task].needs)
        slots.append(Slot(task, start, start + int(solo.lengths[task, person]), crew))
    return Timetable(slots, sorted({(person, 0) for slot in slots for person, _ in slot.crew}))


@subroutine
def overrun(solo: Solo, target: int) -> int:
    """Place every task, and return the steps by which people end past the target."""
    before, free_at, nobody, excess = solo.lists.before, solo.free_at, len(solo.free_at) - 1, 0
    fill(free_at, 0)
    for task in solo.order:
        person = solo.people[task]
        start = max(free_at[person], solo.releases[task])
        for link in range(before.edges[task], before.edges[task + 1]):
            start = max(start, solo.ends[before.tasks[link]])
        end = start + solo.lengths[task, person]
        solo.starts[task], solo.ends[task] = start, end
        if person == nobody:
            excess = max(excess, end - target)
        else:
            free_at[person] = end
    for end in free_at:
        excess += max(0, end - target)
    return int(excess)


@inlined
def assign(solo: Solo, task: int, person: int, target: int) -> int:
    """Return the change in the loads' excess over the target."""
    loads, previous = solo.loads, solo.people[task]
    if previous == person:
        return 0
    before = max(loads[previous], target) + max(loads[person], target)
    loads[previous] -= solo.lengths[task, previous]
    loads[person] += solo.lengths[task, person]
    solo.people[task] = person
    return int(max(loads[previous], target) + max(loads[person], target) - before)


@inlined
def take_stock(solo: Solo, target: int) -> tuple[int, float]:
    fill(solo.loads, 0)
    cost, excess = 0.0, 0
    for task in range(len(solo.people)):
        solo.loads[solo.people[task]] += solo.lengths[task, solo.people[task]]
        cost += solo.costs[task, solo.people[task]]
    for person in range(len(solo.loads) - 1):
        excess += max(0, solo.loads[person] - target)
    return excess, cost


@inlined
def propose(solo: Solo, chance: Array) -> tuple[int, int, int]:
    """A task, the person to give it to, and a task to take in exchange (itself if none)."""
    task, other = below(chance, len(solo.people)), below(chance, len(solo.people))
    if below(chance, 8):
        fits = solo.lengths[task, solo.people[other]] >= 0 and solo.lengths[other, solo.people[task]] >= 0
        return task, solo.people[other] if fits else solo.people[task], other
    first, last = solo.candidates.edges[task], solo.candidates.edges[task + 1]
    return task, int(solo.candidates.tasks[first + int(uniform(chance) * (last - first))]), task


@inlined
def trade_places(solo: Solo, task: int, other: int) -> None:
    """Move each of two tasks to about the other's place in the list."""
    distance = 0
    for place in range(len(solo.order)):
        distance += place * (int(solo.order[place] == other) - int(solo.order[place] == task))
    shift_task(solo.lists, solo.order, task, distance)
    shift_task(solo.lists, solo.order, other, -distance)


@inlined
def rearrange(solo: Solo, task: int, other: int, reordering: bool, chance: Array) -> None:
    copy_into(solo.saved_order, solo.order)
    if reordering:
        shift_task(solo.lists, solo.order, task, below(chance, len(solo.order)) - len(solo.order) // 2)
    elif other != task and below(chance, 4):
        trade_places(solo, task, other)


@kernel
def anneal(solo: Solo, aim: Aim, placings: int, chance: Array) -> float:
    """Return the cost of the cheapest schedule found within the target, which is left in `best_*`.

    Without thrift it returns at the first such schedule.
    """
    sort_by_time(solo.lists, solo.order, solo.starts)
    load_excess, cost = take_stock(solo, aim.target)
    excess, best, effort = overrun(solo, aim.target), aim.cost_to_beat, 0
    while effort < placings:
        if not excess and cost < best - 1e-6:
            best = cost
            overrun(solo, aim.target)
            copy_into(solo.best_starts, solo.starts)
            copy_into(solo.best_people, solo.people)
            if not aim.thrift:
                break
        effort += 4
        task, person, other = propose(solo, chance)
        owner = solo.people[task]
        reordering = excess > load_excess and not below(chance, 16)
        if reordering:
            person, other = owner, task
        elif person == owner:
            continue
        dearer = solo.costs[task, person] - solo.costs[task, owner]
        change = assign(solo, task, person, aim.target)
        if other != task:
            dearer += solo.costs[other, owner] - solo.costs[other, person]
            change += assign(solo, other, owner, aim.target)
        allowed = excess - aim.thrift * dearer - aim.heat * math.log(uniform(chance))
        if load_excess + change <= allowed:
            effort += len(solo.order)
            rearrange(solo, task, other, reordering, chance)
            trial = overrun(solo, aim.target)
            if trial <= allowed:
                excess, load_excess, cost = trial, load_excess + change, cost + dearer
                continue
            copy_into(solo.order, solo.saved_order)
        assign(solo, other, person, aim.target)
        assign(solo, task, owner, aim.target)
    overrun(solo, aim.target)
    return best
