"""Which task or person each row is."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from core.formats.tables.records import by_cell
from core.formats.tables.table import Row, Table
from core.model.language import tr
from core.model.notation.typed import folded
from core.model.record import Named


class Keyed(NamedTuple):
    table: Table
    row: Row
    id: str


def keyed_rows(rows: Sequence[tuple[Table, Row]], known: Sequence[Named], fresh: Iterator[str]) -> list[Keyed]:
    """A row goes by its id. Without one it is the known record of its name, or a new one with a `fresh` id."""
    by_id = by_cell(known)
    stated = [table.first(row, "id", str) for table, row in rows]
    taken = {*by_id, *filter(None, stated)}
    unclaimed: dict[str, list[str]] = {}
    for record in reversed(known):
        unclaimed.setdefault(folded(record.label), []).append(record.id)
    first: dict[str, Keyed] = {}
    claimed = {by_id[key].id for key in stated if key in by_id}
    for (table, row), key in zip(rows, stated, strict=True):
        if key is None:
            namesakes = unclaimed.get(folded(table.cell(row, "name")), [])
            key = namesakes.pop() if namesakes and namesakes[-1] not in claimed else _unused(fresh, taken)
            if "id" in table.columns:
                table.report.note(tr("Rows without an ID were given one"), f"{table.where(row)} ({key})")
        key = by_id[key].id if key in by_id else key
        if key in first:
            _refuse_twin(table, row, first[key])
        else:
            first[key] = Keyed(table, row, key)
    return list(first.values())


def _unused(fresh: Iterator[str], taken: set[str]) -> str:
    return next(key for key in fresh if key not in taken)


def _refuse_twin(table: Table, row: Row, first: Keyed) -> None:
    column = table.columns["id"][0]
    why = tr("is already the ID of {row}.", row=first.table.where(first.row))
    if first.table is table:
        table.fault(row, column, why)
    else:
        table.fault(row, column, tr("{why} If the sheets are separate lists, choose one.", why=why), "sheet")
