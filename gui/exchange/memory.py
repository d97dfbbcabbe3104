"""Remembers how columns were matched, for the next list that has the same headings."""

from collections.abc import Sequence
from typing import NamedTuple

import msgspec

from core.formats.tables.columns import LISTS
from core.formats.tables.grid import Book, Sheet
from core.formats.tables.headers import HEADER_SEARCH_ROWS
from core.formats.tables.layout import Layout, guess_layout
from gui.settings import settings

_SETTING = "import/mappings"
MOST_REMEMBERED = 50


class Recalled(NamedTuple):
    layout: Layout
    unit: str | None


class _Mapping(NamedTuple):
    kind: str
    fields: tuple[str, ...]
    unit: str | None


class Memory:
    def __init__(self) -> None:
        try:
            self._mappings = msgspec.json.decode(str(settings().value(_SETTING, "{}")), type=dict[str, _Mapping])
        except msgspec.DecodeError:
            self._mappings = {}

    def recall(self, sheet: Sheet) -> Recalled | None:
        for header, row in enumerate(sheet.rows[:HEADER_SEARCH_ROWS]):
            mapping = self._mappings.get(_key(row))
            if mapping and (kind := next((kind for kind in LISTS if kind.title == mapping.kind), None)):
                known = {column.field for column in kind.columns}
                fields = [field if field in known else "" for field in mapping.fields]
                width = max(map(len, sheet.rows))
                return Recalled(Layout(kind, header, tuple((fields + [""] * width)[:width])), mapping.unit)
        return None

    def keep(self, book: Book, layouts: Sequence[Layout], unit: str | None) -> None:
        """Only what differs from the guess is worth keeping."""
        for sheet, layout in zip(book.sheets, layouts, strict=True):
            if layout.kind in LISTS and layout.kind and layout.header >= 0 and (key := _key(sheet.rows[layout.header])):
                self._mappings.pop(key, None)
                if unit or layout != guess_layout(sheet):
                    self._mappings[key] = _Mapping(layout.kind.title, layout.fields, unit)
        newest = dict(list(self._mappings.items())[-MOST_REMEMBERED:])
        settings().setValue(_SETTING, msgspec.json.encode(newest).decode())


def _key(headings: Sequence[str]) -> str:
    return "\t".join(headings).casefold().rstrip()
