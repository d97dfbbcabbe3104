"""Edits of skills, equipment and grades."""

from collections.abc import Callable, Collection
from typing import Any

from core.model.edits.named import (
    checked_id,
    checked_name,
    except_ids,
    mapped,
    rekeyed,
    revised,
    unused,
    updated,
    without_keys,
)
from core.model.edits.references import NewIds
from core.model.language import tr
from core.model.plan import Equipment, Grade, Need, Person, Plan, Programme, Skill, Task
from core.model.problem import InputError
from core.model.record import Named


def add_skill(plan: Plan, name: str) -> Plan:
    """The new skill comes last."""
    name = checked_name(plan.skills, name)
    skill = Skill(id=unused(name, (skill.id for skill in plan.skills)), name=name)
    return revised(plan, skills=(*plan.skills, skill))


def change_skill_id(plan: Plan, old: str, text: str) -> Plan:
    new = checked_id(except_ids(plan.skills, [old]), text)

    def task(task: Task) -> Task:
        return revised(task, needs=mapped(task.needs, lambda n: revised(n, skill=new) if n.skill == old else n))

    plan = NewIds(skills={old: new}).applied_to(plan)
    return revised(
        plan,
        skills=updated(plan.skills, [old], id=new),
        people=mapped(plan.people, lambda person: revised(person, skills=rekeyed(person.skills, old, new))),
        tasks=mapped(plan.tasks, task),
        programme=_retargeted(plan, lambda target: rekeyed(target, old, new)),
    )


def delete_skills(plan: Plan, ids: Collection[str]) -> Plan:
    """Nobody holds them any more, and no task needs them."""
    return revised(
        plan,
        skills=except_ids(plan.skills, ids),
        people=mapped(plan.people, lambda person: revised(person, skills=without_keys(person.skills, ids))),
        tasks=mapped(plan.tasks, lambda task: revised(task, needs=tuple(n for n in task.needs if n.skill not in ids))),
        programme=_retargeted(plan, lambda target: without_keys(target, ids)),
    )


def add_equipment(plan: Plan, name: str, count: int = 1) -> Plan:
    """The new equipment comes last."""
    name = checked_name(plan.equipment, name)
    added = Equipment(id=unused(name, (item.id for item in plan.equipment)), name=name, count=count)
    return revised(plan, equipment=(*plan.equipment, added))


def change_equipment_id(plan: Plan, old: str, text: str) -> Plan:
    new = checked_id(except_ids(plan.equipment, [old]), text)
    plan = NewIds(equipment={old: new}).applied_to(plan)
    tasks = mapped(plan.tasks, lambda task: revised(task, equipment=rekeyed(task.equipment, old, new)))
    return revised(plan, equipment=updated(plan.equipment, [old], id=new), tasks=tasks)


def delete_equipment(plan: Plan, ids: Collection[str]) -> Plan:
    tasks = mapped(plan.tasks, lambda task: revised(task, equipment=without_keys(task.equipment, ids)))
    return revised(plan, equipment=except_ids(plan.equipment, ids), tasks=tasks)


def grade_name(plan: Plan, level: int) -> str:
    return next(
        (grade.name for grade in plan.grades if grade.level == level and grade.name), tr("Grade {level}", level=level)
    )


def usual_level(plan: Plan) -> int:
    """The grade at which work takes most nearly the time that was typed."""
    return min(plan.grades, key=lambda grade: abs(grade.time_factor - 1)).level if plan.grades else 1


def add_grade(plan: Plan, name: str) -> Plan:
    """The new grade is the highest."""
    level = max((grade.level for grade in plan.grades), default=0) + 1
    return rename_grade(revised(plan, grades=(*plan.grades, Grade(level=level))), level, name)


def update_grade(plan: Plan, level: int, **values: Any) -> Plan:
    return revised(plan, grades=mapped(plan.grades, lambda g: revised(g, **values) if g.level == level else g))


def rename_grade(plan: Plan, level: int, text: str) -> Plan:
    others = [Named(id=grade_name(plan, grade.level)) for grade in plan.grades if grade.level != level]
    name = checked_name(others, text)
    if name.isdecimal():
        raise InputError(tr("A grade's name needs a letter in it, so that it is not taken for a level."))
    return update_grade(plan, level, name=name)


def change_grade_level(plan: Plan, old: int, new: int) -> Plan:
    """People and tasks stay with the grade, which may now rank differently."""
    if new != old and any(grade.level == new for grade in plan.grades):
        raise InputError(tr("Level {new} already belongs to {grade}.", new=new, grade=grade_name(plan, new)))
    grades = mapped(plan.grades, lambda grade: revised(grade, level=new) if grade.level == old else grade)
    return _regraded(revised(plan, grades=grades), {old: new})


def heir_of_grade(plan: Plan, level: int, deleted: Collection[int]) -> int:
    """The level that stands in for a deleted grade: the next one down, else the lowest left, else its own."""
    left = [grade.level for grade in plan.grades if grade.level not in deleted]
    return max((other for other in left if other < level), default=min(left, default=level))


def delete_grades(plan: Plan, levels: Collection[int]) -> Plan:
    heirs = {level: heir_of_grade(plan, level, levels) for level in levels}
    return _regraded(revised(plan, grades=tuple(g for g in plan.grades if g.level not in levels)), heirs)


def _regraded(plan: Plan, moves: dict[int, int]) -> Plan:
    def person(person: Person) -> Person:
        skills = {key: revised(held, level=moves.get(held.level, held.level)) for key, held in person.skills.items()}
        return revised(person, skills=skills)

    def need(need: Need) -> Need:
        # Level 0 asks for any grade, whichever grade holds that number.
        return revised(need, level=moves[need.level]) if need.level and need.level in moves else need

    return revised(
        plan,
        people=mapped(plan.people, person),
        tasks=mapped(plan.tasks, lambda task: revised(task, needs=mapped(task.needs, need))),
        programme=_retargeted(plan, lambda target: {key: moves.get(level, level) for key, level in target.items()}),
    )


def _retargeted(plan: Plan, change: Callable[[dict[str, int]], dict[str, int]]) -> Programme | None:
    return plan.programme and revised(plan.programme, targets=mapped(plan.programme.targets, change))
