"""Blocks of cells on the clipboard, as Excel writes and reads them."""

import csv
import io
from collections.abc import Iterable, Sequence

_FORMULA_MARKS = ("=", "+", "-", "@")


def block_text(block: Iterable[Sequence[str]]) -> str:
    """An apostrophe keeps a name such as "=A1" from becoming a formula in a spreadsheet."""
    text = io.StringIO()
    rows = ([f"'{cell}" if cell.lstrip("'").startswith(_FORMULA_MARKS) else cell for cell in row] for row in block)
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(row if any(row) or row[1:] else [] for row in rows)
    return text.getvalue()


def parse_block(text: str) -> list[list[str]]:
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), "excel-tab", strict=True))
    except csv.Error:
        # Excel leaves a cell such as "A" check unquoted.
        rows = [line.split("\t") for line in text.splitlines()]
    return [[_unguarded(cell) for cell in row] or [""] for row in rows]


def _unguarded(cell: str) -> str:
    return cell.removeprefix("'") if cell.lstrip("'").startswith(_FORMULA_MARKS) else cell
