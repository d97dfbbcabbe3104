"""The plan as the goal `crew-size` sees it: its own people and equipment counts set aside for those of an answer."""

from collections import Counter
from itertools import islice

from msgspec.structs import replace

from core.model.plan import Ability, Person, Pin, Plan, Task
from core.model.schedule import Schedule, Sizes

# Of one skill. A larger size is taken for a slip of the keyboard.
MOST_STAND_INS = 10_000
MOST_IN_ALL = 50_000


def stand_in_id(skill: str, number: int) -> str:
    """Numbers run from 1."""
    return f"{skill}#{number}"


def with_stand_ins(plan: Plan, sizes: Sizes) -> Plan:
    """Stand-ins hold one skill at pace 1, in the order of the plan's skills. Pinned crews go; pinned starts stay."""
    levels = levels_needed(plan)
    people = (
        Person(
            id=stand_in_id(skill.id, number),
            name=f"{skill.label} #{number}",
            skills={skill.id: Ability(level=levels.get(skill.id, 1), efficiency=1.0)},
        )
        for skill in plan.skills
        for number in range(1, min(sizes.skills.get(skill.id, 0), MOST_STAND_INS) + 1)
    )
    equipment = tuple(replace(item, count=max(sizes.equipment.get(item.id, 0), 0)) for item in plan.equipment)
    pinned = any(task.pin and task.pin.crew for task in plan.tasks)
    tasks = tuple(map(_without_pinned_crew, plan.tasks)) if pinned else plan.tasks
    return replace(plan, people=tuple(islice(people, MOST_IN_ALL)), equipment=equipment, tasks=tasks)


def renamed_crews(schedule: Schedule, names: dict[str, str]) -> Schedule:
    """`names` covers everyone who works; anyone else is dropped from the roster."""
    pieces = tuple(
        replace(piece, crew=tuple(replace(member, person=names[member.person]) for member in piece.crew))
        for piece in schedule.pieces
    )
    roster = tuple(replace(duty, person=names[duty.person]) for duty in schedule.roster if duty.person in names)
    return replace(schedule, pieces=pieces, roster=roster)


def investment_of(plan: Plan, sizes: Sizes) -> float:
    people = sum(sizes.skills.get(skill.id, 0) * skill.unit_cost for skill in plan.skills)
    return round(people + sum(sizes.equipment.get(item.id, 0) * item.unit_cost for item in plan.equipment), 6)


def levels_needed(plan: Plan) -> dict[str, int]:
    """The highest level that a task asks of each skill, where that is above 1."""
    levels: dict[str, int] = {}
    for task in plan.tasks:
        for need in task.needs:
            if need.count and need.level > levels.get(need.skill, 1):
                levels[need.skill] = need.level
    return levels


def heads_needed(task: Task) -> Counter[str]:
    """By skill, whatever the level."""
    heads: Counter[str] = Counter()
    for need in task.needs if task.duration else ():
        if need.count:
            heads[need.skill] += need.count
    return heads


def least_sizes(plan: Plan) -> Sizes:
    """What the most demanding single task takes of each skill and machine."""
    skills = dict.fromkeys((skill.id for skill in plan.skills), 0)
    equipment = dict.fromkeys((item.id for item in plan.equipment), 0)
    for task in plan.tasks:
        for most, counts in ((skills, heads_needed(task)), (equipment, task.equipment if task.duration else {})):
            for key in counts.keys() & most.keys():
                most[key] = max(most[key], counts[key])
    return Sizes(skills=skills, equipment=equipment)


def _without_pinned_crew(task: Task) -> Task:
    if task.pin is None or not task.pin.crew:
        return task
    return replace(task, pin=Pin(start=task.pin.start) if task.pin.start else None)
