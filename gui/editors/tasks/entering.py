"""Turns text typed or pasted for tasks into one edit of the plan."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from core.model import notation
from core.model.edits import resources, tasks
from core.model.edits.links import LoopError, SelfLinkError, set_predecessors
from core.model.language import tr, tr_n
from core.model.plan import Link, Plan, Task
from core.model.problem import InputError
from core.model.record import Named
from core.model.words import listed
from gui.editors.fields.sheet_model import Entry, EntryError
from gui.editors.tasks.columns import Column, TaskTexts
from gui.text import ask


def entered(parent: QWidget, plan: Plan, entries: Sequence[Entry]) -> Plan:
    """An entry's `row` is a position in `plan.tasks`; those past the end make new tasks. Raises EntryError."""
    texts, count = TaskTexts(plan), len(plan.tasks)
    changed = [
        entry._replace(text=entry.text.strip())
        for entry in entries
        if entry.row >= count or entry.text != texts.text(plan.tasks[entry.row], entry.column)
    ]
    new_rows = sorted({entry.row for entry in changed if entry.row >= count and entry.text})
    plan = _with_new_ids(plan, [entry for entry in changed if entry.column == Column.ID and entry.row < count])
    typed_ids = {entry.row: entry.text for entry in changed if entry.column == Column.ID}
    plan, copies = _with_new_tasks(plan, [typed_ids.get(row, "") for row in new_rows])
    positions = dict(enumerate(range(count))) | {row: count + at for at, row in enumerate(new_rows)}
    cells = [(entry, plan.tasks[positions[entry.row]]) for entry in changed if entry.row in positions]
    plan = _with_values(parent, plan, cells)
    return _with_predecessors(plan, [cell for cell in cells if cell[0].column == Column.PREDECESSORS], copies)


@contextmanager
def _blamed_on(entry: Entry) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise EntryError(entry, str(error)) from error


def _with_new_ids(plan: Plan, entries: Sequence[Entry]) -> Plan:
    if not entries:
        return plan
    uses = Counter(task.id for task in plan.tasks)
    with _blamed_on(entries[0]):
        if len(entries) == 1 and uses[plan.tasks[entries[0].row].id] > 1:
            return tasks.tell_apart(plan, entries[0].row, entries[0].text)
        return tasks.rename_tasks(plan, {plan.tasks[entry.row].id: entry.text for entry in entries})


def _with_new_tasks(plan: Plan, typed_ids: Sequence[str]) -> tuple[Plan, dict[str, str]]:
    """A row whose id is taken is a copy and gets a fresh one. Also returns those, by the id that was typed."""
    if not typed_ids:
        return plan, {}
    taken, reserved = {task.id for task in plan.tasks}, set(typed_ids)
    fresh = (task for task in tasks.fresh_ids(plan) if task not in reserved)
    added, copies = [], {}
    for typed in typed_ids:
        added.append(Task(id=typed if typed and typed not in taken else next(fresh), duration=tasks.USUAL_DURATION))
        if typed in taken:
            copies[typed] = added[-1].id
        taken.add(added[-1].id)
    return tasks.insert_tasks(plan, added), copies


def _with_values(parent: QWidget, plan: Plan, cells: Sequence[tuple[Entry, Task]]) -> Plan:
    # Every cell is read once before any question, so that nobody is asked about an entry that is then refused.
    values = _values(plan, cells)
    grown = _with_resources(parent, plan, cells, values)
    if grown is not plan:
        values = _values(grown, cells)
    changes: dict[str, dict[str, Any]] = defaultdict(dict)
    for entry, task in cells:
        with _blamed_on(entry):
            tasks.changed_task(task, values[entry.column, entry.text])
        changes[task.id].update(values[entry.column, entry.text])
    return tasks.change_each(grown, changes)


def _values(plan: Plan, cells: Sequence[tuple[Entry, Task]]) -> dict[tuple[int, str], dict[str, Any]]:
    values = {}
    for entry, _ in cells:
        if (entry.column, entry.text) not in values:
            with _blamed_on(entry):
                values[entry.column, entry.text] = _fields(plan, entry.column, entry.text)
    return values


def _fields(plan: Plan, column: int, text: str) -> dict[str, Any]:
    match column:
        case Column.NAME:
            return {"name": text}
        case Column.PACKAGE:
            return {"package": text}
        case Column.DURATION if not text:
            raise InputError(tr("A task needs a duration. Type 0 for a milestone."))
        case Column.DURATION:
            return {"duration": notation.parse_duration(text)}
        case Column.CREW:
            return {"needs": notation.parse_needs(text, plan.skills, plan.grades)}
        case Column.EQUIPMENT:
            return {"equipment": notation.parse_equipment(text, plan.equipment)}
    return {}


def _with_resources(
    parent: QWidget, plan: Plan, cells: Sequence[tuple[Entry, Task]], values: dict[tuple[int, str], dict[str, Any]]
) -> Plan:
    skills = [need.skill for fields in values.values() for need in fields.get("needs", ())]
    equipment = [item for fields in values.values() for item in fields.get("equipment", ())]
    if skills or equipment:
        with _blamed_on(next(entry for entry, _ in cells if entry.column in (Column.CREW, Column.EQUIPMENT))):
            plan = _offer(parent, plan, skills, plan.skills, tr("trade"), resources.add_skill)
            plan = _offer(parent, plan, equipment, plan.equipment, tr("equipment"), resources.add_equipment)
    return plan


def _offer(
    parent: QWidget,
    plan: Plan,
    wanted: Sequence[str],
    present: Sequence[Named],
    kind: str,
    add: Callable[[Plan, str], Plan],
) -> Plan:
    """Ask to create what the plan lacks. A refusal ends the whole entry, with nothing to explain."""
    ids = {record.id for record in present}
    names = list({name.casefold(): name for name in reversed(wanted) if name not in ids}.values())[::-1]
    if not names:
        return plan
    question = tr_n(
        "This plan has no {kind} called {names}. Create it?",
        "This plan has no {kind} called {names}. Create them?",
        len(names),
        kind=kind,
        names=listed([f"“{name}”" for name in names]),
    )
    if alike := get_close_matches(names[0], [record.label for record in present], 1, 0.7):
        question += tr("\n\nIt does have “{alike}”.", alike=alike[0])
    if ask(parent, tr("New {kind}", kind=kind), question, tr("Create")) is None:
        raise InputError
    for name in names:
        plan = add(plan, name)
    return plan


def _with_predecessors(plan: Plan, cells: Sequence[tuple[Entry, Task]], copies: dict[str, str]) -> Plan:
    if not cells:
        return plan
    find, durations = notation.finder(plan.tasks), {task.id: task.duration for task in plan.tasks}
    incoming: dict[str, list[Link]] = {}
    for entry, task in cells:
        with _blamed_on(entry):
            found = notation.parse_predecessors(entry.text, find)
            links = [each.link_to(task.id, durations[each.task]) for each in found]
            incoming[task.id] = [replace(link, source=copies.get(link.source, link.source)) for link in links]
            if any(link.source == task.id for link in incoming[task.id]):
                raise SelfLinkError(task.label)
    try:
        return set_predecessors(plan, incoming)
    except InputError as error:
        culprits = error.tasks if isinstance(error, LoopError) else ()
        raise EntryError(
            next((entry for entry, task in cells if task.id in culprits), cells[0][0]), str(error)
        ) from error
