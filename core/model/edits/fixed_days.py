"""Fixing people to a shift or a day off."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from core.model.edits.named import mapped, revised
from core.model.plan import FixedDay, Person, Plan

PersonDay = tuple[str, date]


def fix_days(plan: Plan, cells: Iterable[PersonDay], shift: str | None) -> Plan:
    """Each person works `shift` on that day, or has it off if there is none."""
    return _with_days(plan, {(person, day): FixedDay(day=day, shift=shift) for person, day in cells})


def free_days(plan: Plan, cells: Iterable[PersonDay]) -> Plan:
    return _with_days(plan, dict.fromkeys(cells))


def _with_days(plan: Plan, changes: dict[PersonDay, FixedDay | None]) -> Plan:
    by_person: dict[str, dict[date, FixedDay | None]] = defaultdict(dict)
    for (person_id, day), fixed in changes.items():
        by_person[person_id][day] = fixed

    def changed(person: Person) -> Person:
        if not (days := by_person.get(person.id)):
            return person
        kept = [fixed for fixed in person.fixed if fixed.day not in days]
        return revised(person, fixed=tuple(sorted([*kept, *filter(None, days.values())], key=lambda fixed: fixed.day)))

    return revised(plan, people=mapped(plan.people, changed))
