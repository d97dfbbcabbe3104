"""Text with any separator between its cells: .csv, .tsv, .txt and the clipboard."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from itertools import islice

from core.formats import limits
from core.formats.tables.grid import Sheet
from core.formats.tables.headers import HEADER_SEARCH_ROWS, recognised
from core.formats.text import clean
from core.model.language import tr
from core.model.problem import InputError

SEPARATORS = "\t;,|，；"
_NAMED_SEPARATOR = re.compile(r'"?sep=(.)"?[,;]*\n', re.IGNORECASE)
_FENCE = re.compile(r"\A\s*```.*|^```\s*\Z", re.MULTILINE)
# Two ways in which a file tells Excel that a cell is text.
_AS_TEXT = re.compile(r"""="(.*)"|'([-=+@].*)""", re.DOTALL)
_SAMPLE = 200_000


def read_delimited(text: str) -> Sheet:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\x00", "")
    if "```" in text:
        text = _FENCE.sub("", text)
    named = _NAMED_SEPARATOR.match(text)
    if named and named[1] != '"':
        separator, text = named[1], text[named.end() :]
    else:
        separator = max(SEPARATORS, key=lambda separator: _fit(text[:_SAMPLE], separator))
    limits.check_limit(text.count(separator), limits.CELLS, tr("cells"))
    sheet = Sheet("", [], separator)
    for number, row in enumerate(_split(text, separator)):
        limits.check_limit(len(row), limits.COLUMNS, tr("columns"))
        for column, cell in enumerate(row):
            if cell.startswith(("  ", "\u3000", "\xa0")):
                sheet.indents[number, column] = len(cell) - len(cell.lstrip())
            elif cell.startswith(('="', "'")) and (wrapped := _AS_TEXT.fullmatch(cell)):
                row[column] = wrapped[1] or wrapped[2] or ""
        sheet.rows.append([clean(cell) for cell in row])
    return sheet


def _fit(sample: str, separator: str) -> tuple[int, int]:
    """The right separator shows most known headings, or else gives most rows the same number of cells."""
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows += islice(csv.reader(io.StringIO(sample), delimiter=separator, skipinitialspace=True), HEADER_SEARCH_ROWS)
    rows = [row for row in rows if len(row) > 1]
    widths = Counter(map(len, rows))
    return max(map(recognised, rows), default=0), max(widths.values(), default=0)


def _split(text: str, separator: str) -> list[list[str]]:
    try:
        return _rows(text, separator, csv.QUOTE_MINIMAL)
    except csv.Error as error:
        # Excel copies a cell such as "A" frame without escaping its quotes.
        with suppress(csv.Error):
            if separator == "\t" and not re.search(r'(?m)(^|\t)"[^"\t\n]*(\t|$)', text):
                return _rows(text, separator, csv.QUOTE_NONE)
        with suppress(csv.Error):
            return _rows(re.sub(rf'" +(?={re.escape(separator)}|\n|\Z)', '"', text), separator, csv.QUOTE_MINIMAL)
        raise InputError(str(error)) from error


def _rows(text: str, separator: str, quoting: int) -> list[list[str]]:
    padded = re.search(rf'{re.escape(separator)} +"', text) is not None
    reader = csv.reader(
        io.StringIO(text),
        delimiter=separator,
        quotechar=None if quoting == csv.QUOTE_NONE else '"',
        skipinitialspace=padded,
        strict=True,
    )
    rows: list[list[str]] = []
    try:
        rows += islice(reader, limits.ROWS + 1)
    except csv.Error as error:
        if "field limit" in str(error):
            why = tr(
                "a cell is past the limit of {most:,} characters, or its quote is never closed",
                most=csv.field_size_limit(),
            )
        else:
            why = tr("a cell begins with a quotation mark but does not end with one")
        raise csv.Error(tr("In row {count}, {why}.", count=len(rows) + 1, why=why)) from error
    limits.check_limit(len(rows), limits.ROWS, tr("rows"))
    return rows
