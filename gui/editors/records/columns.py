"""Columns that several tables share."""

from collections.abc import Callable, Iterable
from typing import Any, Literal

from core.model.edits.named import renamed, revised
from core.model.plan import Plan
from core.model.record import Named
from gui import theme
from gui.editors.records.model import Column

Key = Literal["people", "skills", "equipment", "shifts"]


def ids_of(records: Iterable[Named]) -> set[str]:
    return {record.id for record in records}


def name_column(key: Key, width: int = 22, coloured: bool = False) -> Column[Any]:
    """`coloured`: with the colour that the record has on every page."""
    return Column(
        "Name",
        lambda _, record: record.label,
        lambda plan, record, text: revised(plan, **{key: renamed(getattr(plan, key), record.id, text)}),
        width,
        swatch=(lambda plan, record: theme.colors().category(getattr(plan, key).index(record))) if coloured else None,
    )


def id_column(change: Callable[[Plan, str, str], Plan], width: int = 12) -> Column[Any]:
    tip = "Identifies the row in files that you import and export. Changing it keeps every reference."
    return Column(
        "ID", lambda _, record: record.id, lambda plan, record, text: change(plan, record.id, text), width, tip
    )
