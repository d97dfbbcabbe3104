"""What the tables of people, skills, equipment and shifts share."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Literal, TypeVar

from core.model.edits.named import renamed, revised
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Kind, Ref
from core.model.record import Named
from gui import theme
from gui.editors.records.model import Column, Table

Key = Literal["people", "skills", "equipment", "shifts"]
N = TypeVar("N", bound=Named)
_KINDS: dict[Key, Kind] = {"people": "person", "skills": "skill", "equipment": "equipment", "shifts": "shift"}


_NOUNS = {
    "people": (tr("person"), tr("people")),
    "skills": (tr("skill"), tr("skills")),
    "equipment": (tr("equipment"), tr("kinds of equipment")),
    "shifts": (tr("shift"), tr("shifts")),
}


def ids_of(records: Iterable[Named]) -> set[str]:
    return {record.id for record in records}


def name_column(key: Key, width: int = 22, coloured: bool = False) -> Column[Any]:
    """`coloured`: with the colour that the record has on every page."""
    return Column(
        tr("Name"),
        lambda _, record: record.label,
        lambda plan, record, text: revised(plan, **{key: renamed(getattr(plan, key), record.id, text)}),
        width,
        swatch=(lambda plan, record: theme.colors().category(getattr(plan, key).index(record))) if coloured else None,
    )


def id_column(change: Callable[[Plan, str, str], Plan], width: int = 12) -> Column[Any]:
    tip = tr("Identifies the row in files that you import and export. Changing it keeps every reference.")
    return Column(
        tr("ID"), lambda _, record: record.id, lambda plan, record, text: change(plan, record.id, text), width, tip
    )


def named_table(
    key: Key,
    prompt: str,
    columns: Callable[[Plan], Sequence[Column[N]]],
    add: Callable[[Plan, str], Plan],
    delete: Callable[[Plan, set[str]], Plan],
    dependents: Callable[[Plan, set[str]], list[str]],
) -> Table[N]:
    return Table(
        *_NOUNS[key],
        prompt,
        rows=lambda plan: getattr(plan, key),
        columns=columns,
        add=add,
        delete=lambda plan, chosen: delete(plan, ids_of(chosen)),
        dependents=lambda plan, chosen: dependents(plan, ids_of(chosen)),
        ref=lambda record: Ref(_KINDS[key], record.id),
    )
