"""An exported workbook also stores its plan. Only the cells that someone has changed since are read."""

import base64
import binascii
import json
import zlib

from core.formats import jsontext, limits
from core.formats.planfile import plan_from_json, plan_to_json
from core.formats.tables.grid import Sheet, cell_of
from core.formats.tables.layout import Layout
from core.formats.tables.sheets import KINDS, exported_columns, plan_rows
from core.formats.tables.table import Table
from core.formats.tables.titles import english_title
from core.formats.tables.xlsx import STORED_SHEET
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError

MOMENT_FORMAT = "ddd d mmm yyyy hh:mm"  # not shown


def packed(plan: Plan) -> str:
    """Base 32 has no character that a spreadsheet could take for anything but text."""
    return base64.b32encode(zlib.compress(json.dumps(plan_to_json(plan)).encode())).decode().rstrip("=")


def unpacked(text: str) -> Plan:
    try:
        unpacker = zlib.decompressobj()
        content = unpacker.decompress(base64.b32decode(text + "=" * (-len(text) % 8)), limits.UNPACKED_BYTES)
        if not unpacker.eof:
            raise ValueError("cut short")
        return plan_from_json(jsontext.parse(content.decode()))
    except (binascii.Error, zlib.error, ValueError) as error:
        raise InputError(
            tr(
                "The hidden sheet “{sheet}” is damaged. Delete it, and the other sheets will be read.",
                sheet=STORED_SHEET,
            )
        ) from error


def is_as_exported(sheet: Sheet, layout: Layout, plan: Plan) -> bool:
    if layout.kind not in KINDS or layout.kind is None:
        return False
    titles = [column.title for column in exported_columns(layout.kind)]
    rows = [row for row in sheet.rows if any(row)]
    return (
        bool(rows) and [*map(english_title, rows[0])] == titles and rows[1:] == [*filter(any, _exported(plan, layout))]
    )


def mark_unchanged(table: Table, plan: Plan) -> None:
    """Tells each row which of its cells still show what `plan` holds."""
    if table.kind not in KINDS:
        return
    titles = [column.title for column in exported_columns(table.kind)]
    headings = [english_title(heading) for heading in table.headings]
    if titles[0] not in headings:
        return
    places = [(headings.index(title), at) for at, title in enumerate(titles) if title in headings]
    exported = {row[0]: row for row in _exported(plan, table.layout)}
    for row in table.rows:
        before = exported.get(row.cells[places[0][0]]) if table.kind.part else next(iter(exported.values()))
        if before:
            row.same = frozenset(column for column, at in places if row.cells[column] == before[at])


def _exported(plan: Plan, layout: Layout) -> list[list[str]]:
    assert layout.kind
    return [[_as_read(value) for value in row] for row in plan_rows(plan, layout.kind)]


def _as_read(value: object) -> str:
    return cell_of(value) if isinstance(value, int | float) else cell_of(value, MOMENT_FORMAT)
