"""Brings an open plan up to date from another, by task id."""

from collections.abc import Sequence
from itertools import count
from typing import TypeVar

from msgspec.structs import replace

from core.formats.loops import refuse_loops
from core.formats.projects.outline import link_values
from core.formats.reading import Imported, Report
from core.model.edits.named import revised, unused
from core.model.edits.resources import usual_level
from core.model.language import tr
from core.model.plan import Ability, Person, Plan, Task
from core.model.record import Named

N = TypeVar("N", bound=Named)
_ALWAYS = ("name", "duration", "not_before", "due", "progress")
# A project file may not know what the planner has added here.
_IF_GIVEN = ("needs", "equipment", "notes", "package", "unattended")


def updated_from(plan: Plan, imported: Imported) -> Imported:
    """Tasks of the file are added or changed, with the links among them. The plan's calendar and other tasks stay."""
    new, report = imported.plan, Report()
    for note in imported.notes:
        report.note(note)
    report.note(tr("The open plan keeps its own start, shifts and people."))
    skills, skill_ids = _matched(plan.skills, new.skills)
    equipment, equipment_ids = _matched(plan.equipment, new.equipment)
    tasks = {task.id: task for task in plan.tasks}
    for task in new.tasks:
        needs = tuple(replace(need, skill=skill_ids.get(need.skill, need.skill)) for need in task.needs)
        machines = {equipment_ids.get(item, item): number for item, number in task.equipment.items()}
        tasks[task.id] = _changed(tasks.get(task.id), replace(task, needs=needs, equipment=machines))
    ids, stated = {task.id for task in new.tasks}, {link_values(link): link for link in new.links}
    kept = [link for link in plan.links if stated.pop(link_values(link), None) or not {link.source, link.target} <= ids]
    for task in plan.tasks:
        if task.id not in ids:
            report.note(tr("These tasks are not in the import, and stay as they are"), task.label)
    after = revised(
        plan,
        tasks=tuple(tasks.values()),
        links=(*kept, *stated.values()),
        skills=skills,
        equipment=equipment,
        people=(*plan.people, *_newcomers(plan, new.people, skill_ids)),
    )
    refuse_loops(after, report)
    return report.finish(after)


def _changed(old: Task | None, new: Task) -> Task:
    if old is None:
        return new
    values = {name: getattr(new, name) for name in (*_ALWAYS, *_IF_GIVEN) if name in _ALWAYS or getattr(new, name)}
    if new.unattended or new.needs:
        values |= {"needs": new.needs, "unattended": new.unattended}
    return revised(old, **values)


def _matched(old: Sequence[N], new: Sequence[N]) -> tuple[tuple[N, ...], dict[str, str]]:
    """Both together, matched by name, and the id that each of `new` then has."""
    together, ids = list(old), {}
    by_name = {item.label.casefold(): item for item in reversed(old)}
    for item in new:
        if (same := by_name.get(item.label.casefold())) is None:
            same = replace(item, id=unused(item.id, (other.id for other in together)))
            together.append(same)
        ids[item.id] = same.id
    return tuple(together), ids


def _newcomers(plan: Plan, people: Sequence[Person], skill_ids: dict[str, str]) -> list[Person]:
    """Those who hold a trade that nobody in the plan does."""
    held = {skill for person in plan.people for skill in person.skills}
    taken = {person.id for person in plan.people}
    ids = (key for number in count(1) if (key := f"P{number}") not in taken)
    ability = Ability(level=usual_level(plan))
    return [
        replace(person, id=next(ids), name=person.label, shifts=(), fixed=(), skills=dict.fromkeys(trades, ability))
        for person in people
        if (trades := [skill_ids.get(skill, skill) for skill in person.skills]) and not held.issuperset(trades)
    ]
