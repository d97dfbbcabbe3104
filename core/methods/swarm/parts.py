"""A plan as the swarm sees it: tasks cut into parts, and people counted by grade.

A grade here is a pool of people who are alike. With one trade each, that is the paper's trade and level.
"""

from functools import cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from core.engine.instance import Instance
from core.engine.jit import Array, record, table
from core.engine.lists import DIGIT_BITS, Lists, Neighbours, neighbours
from core.engine.timeline import Clock, Timeline
from core.model.soundness.matching import short_needs

# Every part is a gene and an event, so leave to stop "any number of times" must end somewhere.
MOST_BREAKS = 30

# `gap` is the least work between two break points. `arcs` and `uses` are ranges of rows in those tables.
TASK = record(
    "duration first_part last_part crew gap min_piece on_clock release due links_in arcs arcs_end uses uses_end"
)
# A part's places in the second string begin at `place`.
PART = record("task place")
ARC = record("target from_finish to_finish lag elapsed")
USE = record("resource count")
CLOSURE = record("resource begin end")


class Particle(NamedTuple):
    """The parts by falling priority, a grade for each place of each part, and the work done by each part's end."""

    order: Array
    grades: Array
    breaks: Array

    def copy(self) -> "Particle":
        return Particle(self.order.copy(), self.grades.copy(), self.breaks.copy())


class Work(NamedTuple):
    """Resources are the grades, then the equipment, then the skills, which have outages but no limit."""

    tasks: Array
    parts: Array
    arcs: Array
    uses: Array
    # Absences and outages.
    closures: Array
    capacity: Array
    # By place: its role, and its grade in some crew that exists.
    roles: Array
    usual: Array
    # By role: the grades that qualify, and the pace of each grade.
    choices: Neighbours
    paces: Array
    slowest_counts: bool
    deadline: int
    clock: Clock


def work_of(timeline: Timeline, pools: list[list[int]]) -> Work:
    instance, plan = timeline.instance, timeline.instance.plan
    uses = _uses(instance, len(pools))
    tasks = _tasks(instance, [len(own) for own in uses])
    owners = np.repeat(np.arange(len(tasks)), tasks["last_part"] - tasks["first_part"] + 1).tolist()
    crew_for = cache(lambda needs: _some_crew(instance, pools, needs))
    crews = [crew_for(instance.jobs[task].needs) for task in owners]
    paces = instance.paces()[:, [pool[0] for pool in pools]]
    return Work(
        tasks,
        table(list(zip(owners, accumulate(map(len, crews), initial=0), strict=False)), PART),
        table([tuple(arc[1:]) for arcs in instance.arcs_out for arc in arcs], ARC),
        table([use for own in uses for use in own], USE),
        _closures(timeline, pools),
        np.array([*map(len, pools), *(item.count for item in plan.equipment), *(0 for _ in plan.skills)], np.int64),
        np.array([role for crew in crews for _, role in crew], np.int64),
        np.array([grade for crew in crews for grade, _ in crew], np.int32),
        neighbours([np.flatnonzero(row).tolist() for row in paces]),
        np.array(paces, order="C"),
        plan.crew_pace == "slowest",
        instance.deadline,
        timeline.clock,
    )


def lists_of_parts(instance: Instance, tasks: Array) -> tuple[Lists, Array]:
    """The order that the parts must keep, and one list that keeps it."""
    parts = [range(first, last + 1) for first, last in tasks[["first_part", "last_part"]].tolist()]
    pairs = [pair for own in parts for pair in pairwise(own)]
    pairs += [(parts[arc.source][-1 if arc.from_finish else 0], parts[arc.target][0]) for arc in instance.arcs]
    legal = np.array([part for task in instance.topological for part in parts[task]], np.uint32)
    before: list[list[int]] = [[] for _ in legal]
    after: list[list[int]] = [[] for _ in legal]
    for earlier, later in pairs:
        before[later].append(earlier)
        after[earlier].append(later)
    keys, spare, counts = (np.zeros(size, np.uint32) for size in (len(legal), len(legal), (1 << DIGIT_BITS) + 1))
    return Lists(neighbours(before), neighbours(after), False, keys, spare, counts), legal


def _tasks(instance: Instance, use_counts: list[int]) -> Array:
    rows, part, arc, use = [], 0, 0, 0
    for index, (task, job) in enumerate(zip(instance.plan.tasks, instance.jobs, strict=True)):
        gap = max(job.min_piece, instance.step)
        # A task that never stops holds its equipment throughout.
        allowed = 0 if task.holds_equipment and job.uses else min(job.interruptions, MOST_BREAKS)
        last = part + min(allowed, max(job.duration - 1, 0) // gap)
        ranges = arc, arc + len(instance.arcs_out[index]), use, use + use_counts[index]
        rules = job.min_piece, job.on_clock, job.release, job.due, len(instance.arcs_into[index])
        rows.append((job.duration, part, last, job.crew_size, gap, *rules, *ranges))
        part, arc, use = last + 1, ranges[1], ranges[3]
    return table(rows, TASK)


def _uses(instance: Instance, grades: int) -> list[list[tuple[int, int]]]:
    plan = instance.plan
    skills = {skill.id: grades + len(plan.equipment) + index for index, skill in enumerate(plan.skills)}
    return [
        [(grades + item, count) for item, count in job.uses]
        + [(skills[instance.roles[role].skill], 0) for role, _ in job.needs]
        for job in instance.jobs
    ]


def _closures(timeline: Timeline, pools: list[list[int]]) -> Array:
    plan = timeline.instance.plan
    closed = [timeline.absences[pool[0]] for pool in pools]
    closed += [timeline.steps_touched(item.outages) for item in plan.equipment]
    closed += [timeline.steps_touched(skill.outages) for skill in plan.skills]
    return table([(resource, *span) for resource, spans in enumerate(closed) for span in spans], CLOSURE)


def _some_crew(instance: Instance, pools: list[list[int]], needs: tuple[tuple[int, int], ...]) -> list[tuple[int, int]]:
    """(Grade, role) for each place: the first person with whom the rest of the crew can still be found."""
    grade_of = {person: grade for grade, pool in enumerate(pools) for person in pool}
    able = [sum(1 << person for person in instance.roles[role].paces) for role, _ in needs]
    open_places, crew = [count for _, count in needs], []
    for need, (role, count) in enumerate(needs):
        for _ in range(count):
            open_places[need] -= 1
            for person in (person for person in instance.roles[role].paces if able[need] >> person & 1):
                others = [people & ~(1 << person) for people in able]
                if not short_needs(others, open_places):
                    able = others
                    crew.append((grade_of[person], role))
                    break
    return crew
