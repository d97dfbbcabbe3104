"""Crossover, repair and mutation of both strings (section 3.3). Children come in as copies of their parents."""

from typing import NamedTuple

from core.engine.bits import copy_into, fill
from core.engine.chance import below
from core.engine.jit import Array, inlined, kernel, subroutine
from core.engine.lists import Lists, cross, shift_task, sort_by_time
from core.methods.swarm.parts import Particle, Work

# How often a part's grades are crossed again when a child would need more of a grade than there are.
RECROSSINGS = 8


class Tools(NamedTuple):
    lists: Lists
    chance: Array
    # Scratch: a number for each part, and one for each resource that is 0 between uses.
    ranks: Array
    taken: Array


@kernel
def cross_particles(
    work: Work, tools: Tools, mother: Particle, father: Particle, cut: int, daughter: Particle, son: Particle
) -> None:
    """The daughter has the mother's head and the rest in the father's order; the son her tail, then the rest so."""
    count = len(mother.order)
    cross(tools.lists, daughter.order, mother.order, father.order, cut, count)
    for place in range(count):
        tools.ranks[father.order[place]] = count + place
    for place in range(cut, count):
        tools.ranks[mother.order[place]] = place
    # The repair: a part that now stands before a predecessor moves back behind it.
    sort_by_time(tools.lists, son.order, tools.ranks)
    for index in range(len(work.tasks)):
        task, swap_breaks = work.tasks[index], below(tools.chance, 2)
        for part in range(task.first_part, task.last_part + 1):
            if swap_breaks:
                daughter.breaks[part], son.breaks[part] = father.breaks[part], mother.breaks[part]
            first = work.parts[part].place
            _cross_crew(work, tools, mother, father, daughter, son, first, first + task.crew)


@inlined
def _cross_crew(
    work: Work,
    tools: Tools,
    mother: Particle,
    father: Particle,
    daughter: Particle,
    son: Particle,
    first: int,
    end: int,
) -> None:
    for attempt in range(RECROSSINGS + 1):
        for place in range(first, end):
            hers, his = mother.grades[place], father.grades[place]
            swap = hers != his and attempt < RECROSSINGS and below(tools.chance, 2) == 1
            daughter.grades[place], son.grades[place] = (his, hers) if swap else (hers, his)
        if _exists(work, tools, daughter.grades, first, end) and _exists(work, tools, son.grades, first, end):
            return


@inlined
def _exists(work: Work, tools: Tools, grades: Array, first: int, end: int) -> bool:
    """Whether there are that many people of each grade."""
    enough = True
    for place in range(first, end):
        tools.taken[grades[place]] += 1
    for place in range(first, end):
        enough &= tools.taken[grades[place]] <= work.capacity[grades[place]]
        tools.taken[grades[place]] = 0
    return enough


@kernel
def mutate(work: Work, tools: Tools, particle: Particle) -> None:
    """Move one part to a random place, and draw one task's grades and break points anew."""
    count = len(particle.order)
    if count:
        place = below(tools.chance, count)
        shift_task(tools.lists, particle.order, particle.order[place], below(tools.chance, count) - place)
        _draw_task(work, tools, particle, below(tools.chance, len(work.tasks)))


@kernel
def draw_particle(work: Work, tools: Tools, particle: Particle) -> None:
    """Repair the list that `tools.ranks` describes, and draw all grades and break points."""
    sort_by_time(tools.lists, particle.order, tools.ranks)
    for task in range(len(work.tasks)):
        _draw_task(work, tools, particle, task)


@subroutine
def _draw_task(work: Work, tools: Tools, particle: Particle, index: int) -> None:
    task = work.tasks[index]
    _draw_breaks(tools.chance, particle.breaks[task.first_part : task.last_part + 1], task.duration, task.gap)
    for part in range(task.first_part, task.last_part + 1):
        first = work.parts[part].place
        if not _draw_crew(work, tools, particle.grades, first, first + task.crew):
            copy_into(particle.grades[first : first + task.crew], work.usual[first : first + task.crew])
        fill(tools.taken, 0)


@inlined
def _draw_breaks(chance: Array, breaks: Array, duration: int, gap: int) -> None:
    """Random points in order, at least `gap` after the start and each other, and then the duration itself."""
    stops = len(breaks) - 1
    for drawn in range(stops):
        point, place = below(chance, duration - stops * gap), drawn
        while place and breaks[place - 1] > point:
            breaks[place] = breaks[place - 1]
            place -= 1
        breaks[place] = point
    for place in range(stops):
        breaks[place] += (place + 1) * gap
    breaks[stops] = duration


@inlined
def _draw_crew(work: Work, tools: Tools, grades: Array, first: int, end: int) -> bool:
    """For each place, any grade with someone left. Fails if people of several skills were spent on the wrong one."""
    for place in range(first, end):
        role, open_grades = work.roles[place], 0
        for choice in range(work.choices.edges[role], work.choices.edges[role + 1]):
            grade = work.choices.tasks[choice]
            if tools.taken[grade] < work.capacity[grade]:
                open_grades += 1
                if below(tools.chance, open_grades) == 0:
                    grades[place] = grade
        if open_grades == 0:
            return False
        tools.taken[grades[place]] += 1
    return True
