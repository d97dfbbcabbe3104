"""Edits of people."""

import re
from collections.abc import Collection, Iterator
from itertools import count as numbers
from typing import Any

from core.model.edits.named import (
    checked_id,
    checked_name,
    except_ids,
    mapped,
    revised,
    updated,
    with_id,
    without_keys,
)
from core.model.edits.references import NewIds
from core.model.edits.resources import usual_level
from core.model.language import tr
from core.model.plan import Ability, Person, Plan
from core.model.problem import InputError


def add_people(plan: Plan, name: str, count: int = 1, **alike: Any) -> Plan:
    """People who share the values in `alike` come last. Several are numbered: "Mechanic 1", "Mechanic 2"."""
    names = iter([checked_name(plan.people, name)]) if count == 1 else numbered_names(plan, checked_name((), name))
    ids = _free_ids(plan)
    added = [Person(id=next(ids), name=next(names), **alike) for _ in range(count)]
    return revised(plan, people=(*plan.people, *added))


def numbered_names(plan: Plan, stem: str) -> Iterator[str]:
    """The names "`stem` 1", "`stem` 2" and so on that nobody has."""
    taken = {person.label.casefold() for person in plan.people}
    return (name for number in numbers(1) if (name := f"{stem} {number}").casefold() not in taken)


def duplicate_people(plan: Plan, ids: Collection[str]) -> Plan:
    """Copies have the skills, rate and shifts of the original, but not that person's own dates."""
    for person in [person for person in plan.people if person.id in ids]:
        stem, *number = re.split(r"[ -](?=\d+$)", person.label)
        name = next(name for name in numbered_names(plan, stem) if number or name != f"{stem} 1")
        alike = {key: getattr(person, key) for key in ("skills", "rate", "learning", "shifts")}
        plan = add_people(plan, name, **alike)
    return plan


def update_people(plan: Plan, ids: Collection[str], **values: Any) -> Plan:
    return revised(plan, people=updated(plan.people, ids, **values))


def allow_shift(plan: Plan, ids: Collection[str], shift_id: str, allowed: bool) -> Plan:
    """Someone who may work every shift may also work those that are added later."""
    everything = [shift.id for shift in plan.shifts]

    def person(person: Person) -> Person:
        before = person.shifts or everything
        after = tuple(shift for shift in everything if (allowed if shift == shift_id else shift in before))
        if not after:
            raise InputError(
                tr("{person} needs at least one shift. For time away, mark an absence.", person=person.label)
            )
        return revised(person, shifts=after if len(after) < len(everything) else ())

    return revised(plan, people=mapped(plan.people, lambda one: person(one) if one.id in ids else one))


def set_level(plan: Plan, person_id: str, skill: str, level: int | None) -> Plan:
    """With no level, the person no longer holds the skill."""
    skills = with_id(plan.people, person_id).skills
    if level is None:
        return update_people(plan, [person_id], skills=without_keys(skills, [skill]))
    return update_people(
        plan, [person_id], skills={**skills, skill: revised(skills.get(skill, Ability()), level=level)}
    )


def set_efficiency(plan: Plan, person_id: str, skill: str, efficiency: float | None) -> Plan:
    """A pace of the person's own; with none, the grade sets the pace."""
    skills = with_id(plan.people, person_id).skills
    ability = revised(skills.get(skill, Ability(level=usual_level(plan))), efficiency=efficiency)
    return update_people(plan, [person_id], skills={**skills, skill: ability})


def change_person_id(plan: Plan, old: str, text: str) -> Plan:
    new = checked_id(except_ids(plan.people, [old]), text)
    return NewIds(people={old: new}).applied_to(revised(plan, people=updated(plan.people, [old], id=new)))


def delete_people(plan: Plan, ids: Collection[str]) -> Plan:
    """The accepted schedule still names them, and so shows as out of date."""
    return revised(plan, people=except_ids(plan.people, ids))


def _free_ids(plan: Plan) -> Iterator[str]:
    # A newcomer must not inherit the work of someone who was deleted.
    taken = {person.id for person in plan.people}
    if plan.schedule:
        taken |= {member.person for piece in plan.schedule.pieces for member in piece.crew}
        taken |= {duty.person for duty in plan.schedule.roster}
    return (text for number in numbers(1) if (text := f"P{number}") not in taken)
