"""Excel workbooks. openpyxl reads the values, after a survey of sizes, merged cells and formulas."""

import io
import re
import warnings
import zipfile
from typing import Any

from core.formats import limits
from core.formats.safexml import check_depth, parse_xml
from core.formats.tables.grid import Book, Sheet, UncalculatedCell, cell_of
from core.model.language import tr
from core.model.problem import InputError

STORED_SHEET = "Shiftwright data"  # not shown
SPACES_PER_INDENT = 3
MOST_PARTS = 10_000
_ROW_NUMBER = re.compile(rb'<row r="(\d{1,9})"')


def read_workbook(data: bytes, name: str) -> Book:
    try:
        with warnings.catch_warnings(action="ignore"):
            return _read(data, name)
    except InputError:
        raise
    except Exception as error:  # zipfile and openpyxl raise errors of every kind on a damaged file
        raise InputError(tr("The workbook is damaged, or is not .xlsx. Open it in Excel and save it again.")) from error


def _read(data: bytes, name: str) -> Book:
    from openpyxl.reader.excel import ExcelReader  # slow to import

    surveys = _survey_parts(data)
    reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read()
    parts = {sheet.name: relation.target for sheet, relation in reader.parser.find_sheets()}
    book = Book(name, [])
    worksheets = [(sheet, surveys[parts[sheet.title]]) for sheet in reader.wb.worksheets]
    limits.check_limit(sum(survey.height * survey.width for _, survey in worksheets), 4 * limits.CELLS, tr("cells"))
    for worksheet, survey in worksheets:
        sheet = _sheet(worksheet, survey)
        if sheet.name == STORED_SHEET:
            book.stored = "".join(row[0] for row in sheet.rows[1:])
        else:
            book.sheets.append(sheet)
    return book


class _Survey:
    """Stated sizes can be wrong, so a sheet reaches as far as its last cell with a value."""

    def __init__(self) -> None:
        self.height = self.width = self.cells = 0
        self.merged: list[str] = []
        self.hidden_rows: set[int] = set()
        self.uncalculated: list[tuple[int, int]] = []
        self._depth = self._row = self._column = 0
        self._formula = self._valued = self._is_text = False
        self._tag = ""

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self._tag = tag = tag.rpartition(":")[2]
        if self._depth > limits.NESTING:
            check_depth(self._depth)
        if self._depth == 4 and tag == "c":
            self._column = _column_number(attributes["r"]) if "r" in attributes else self._column + 1
            self._formula, self._valued, self._is_text = False, False, attributes.get("t") == "str"
        elif tag == "f":
            self._formula = True
        elif self._depth == 3 and tag == "row":
            self._start_row(attributes)
        elif tag == "mergeCell":
            self.merged.append(attributes["ref"])

    def _start_row(self, attributes: dict[str, str]) -> None:
        number = int(attributes.get("r", self._row + 1))
        if number <= self._row:
            raise ValueError("rows out of order")
        self._row, self._column = number, 0
        if attributes.get("hidden") in ("1", "true"):
            self.hidden_rows.add(number - 1)

    def text(self, _text: str) -> None:
        self._valued = self._valued or self._tag in ("v", "t")

    def end(self, tag: str) -> None:
        self._depth -= 1
        self._tag = ""
        if self._depth == 3 and (self._valued or self._formula) and tag.rpartition(":")[2] == "c":
            if not (self._valued or self._is_text):
                self.uncalculated.append((self._row - 1, self._column - 1))
            self.height, self.width, self.cells = self._row, max(self.width, self._column), self.cells + 1
            if self.height > limits.ROWS or self.width > limits.COLUMNS or self.cells > limits.CELLS:
                limits.check_limit(self.height, limits.ROWS, tr("rows"))
                limits.check_limit(self.width, limits.COLUMNS, tr("columns"))
                limits.check_limit(self.cells, limits.CELLS, tr("cells"))


def _column_number(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789")[:4]:
        number = number * 26 + ord(letter.upper()) - 64
    return number


def _survey_parts(data: bytes) -> dict[str, _Survey]:
    """Every XML part is checked for entities and depth before openpyxl sees it."""
    surveys = {}
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        limits.check_limit(len(parts), MOST_PARTS, tr("parts in a workbook"))
        unpacked = sum(part.file_size for part in parts)
        limits.check_size(unpacked, limits.UNPACKED_BYTES, tr("MB unpacked"))
        for part in parts:
            if part.filename.lower().endswith((".xml", ".rels")):
                survey = surveys[part.filename] = _Survey()
                parse_xml(_within_limits(archive.read(part)), survey.start, survey.end, survey.text)
    return surveys


def _within_limits(part: bytes) -> bytes:
    """A glance that refuses most sheets that are too long at once; the survey would take many seconds to."""
    limits.check_limit(part.count(b"</v>") + part.count(b"</is>"), limits.CELLS, tr("cells"))
    last_value = max(part.rfind(b"</v>"), part.rfind(b"</is>"), 0)
    if last_row := _ROW_NUMBER.match(part, max(part.rfind(b"<row ", 0, last_value), 0)):
        limits.check_limit(int(last_row[1]), limits.ROWS, tr("rows"))
    return part


def _sheet(worksheet: Any, survey: _Survey) -> Sheet:
    sheet = Sheet(worksheet.title, [], hidden=worksheet.sheet_state != "visible", hidden_rows=survey.hidden_rows)
    rows = worksheet.iter_rows(1, survey.height, 1, survey.width) if survey.height else ()
    for number, row in enumerate(rows):
        sheet.rows.append([cell_of(cell.value, cell.number_format) if cell.value is not None else "" for cell in row])
        for column, cell in enumerate(row):
            if isinstance(cell.value, str):
                indent = len(cell.value) - len(cell.value.lstrip()) + SPACES_PER_INDENT * int(cell.alignment.indent)
                if indent > 1:
                    sheet.indents[number, column] = indent
    for number, column in survey.uncalculated:
        sheet.rows[number][column] = UncalculatedCell("=…")
    for reference in survey.merged:
        _merge(sheet, reference)
    return sheet


def _merge(sheet: Sheet, reference: str) -> None:
    """A merged cell holds for every row that it covers."""
    first, _, last = reference.partition(":")
    top, bottom = (int(end.lstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ")) - 1 for end in (first, last or first))
    column = _column_number(first) - 1
    if top >= len(sheet.rows) or column >= len(sheet.rows[top]):
        return
    if _column_number(last) - 1 > column:
        sheet.banners.add(top)
    for number in range(top + 1, min(bottom + 1, len(sheet.rows))):
        if (number, column) in sheet.continued:
            raise ValueError("merged cells overlap")
        sheet.rows[number][column] = sheet.rows[top][column]
        sheet.continued.add((number, column))
