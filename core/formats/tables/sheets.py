"""A plan as the rows of our own workbook."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from core.formats.tables.columns import PEOPLE, SET_UP, SETTINGS, TASKS, Column, Kind
from core.formats.tables.values import SPAN_JOINT
from core.formats.text import clean
from core.model.notation import show_equipment, show_needs, show_predecessors
from core.model.notation.typed import quoted
from core.model.plan import Need, Plan

KINDS = (TASKS, PEOPLE, *SET_UP)
LONGEST_CELL = 32_000
_SHOWN: dict[str, Callable[[Any], object]] = {
    "flag": lambda value: "yes" if value else "no",
    "days": lambda days: ", ".join(day.title() for day in days),
    "dates": lambda days: ", ".join(day.isoformat() for day in days),
    "spans": lambda spans: "; ".join(SPAN_JOINT.join(end.isoformat(" ", "minutes") for end in span) for span in spans),
}


def exported_columns(kind: Kind) -> list[Column]:
    return [column for column in kind.columns if column.exported]


def plan_rows(plan: Plan, kind: Kind) -> list[list[object]]:
    """A row for each record, without the headings."""
    special = _special(plan)
    records = [plan] if kind is SETTINGS else getattr(plan, kind.part)
    columns = exported_columns(kind)
    return [[_cell(record, column, special) for column in columns] for record in records]


def fitted(text: str) -> str:
    """Text as a cell can hold it."""
    return clean(text[:LONGEST_CELL])


def _cell(record: Any, column: Column, special: dict[str, Callable[[Any], object]]) -> object:
    if column.form == "special" and column.field in special:
        value = special[column.field](record)
    else:
        value = getattr(record, column.field)
        value = _SHOWN[column.form](value) if column.form in _SHOWN else value
    return fitted(value) if isinstance(value, str) else value


def _special(plan: Plan) -> dict[str, Callable[[Any], object]]:
    ids, incoming = {task.id for task in plan.tasks}, defaultdict(list)
    for link in plan.links:
        incoming[link.target].append(link)

    def trades(person: Any) -> str:
        held = (Need(skill=skill, level=ability.level) for skill, ability in person.skills.items())
        return show_needs(held, plan.skills, plan.grades)

    return {
        "predecessors": lambda task: show_predecessors(incoming[task.id], ids),
        "needs": lambda task: show_needs(task.needs, plan.skills, plan.grades),
        "equipment": lambda task: show_equipment(task.equipment, plan.equipment),
        "trades": trades,
        "shifts": lambda person: ", ".join(shift if shift.isalnum() else quoted(shift) for shift in person.shifts),
    }
