"""The rows of one list, with faults that name sheet, row, column and value."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import TypeVar

from core.formats.reading import Place, Question, Report, cited
from core.formats.tables.columns import REPEATABLE, SET_UP
from core.formats.tables.grid import Sheet, UncalculatedCell, column_letter
from core.formats.tables.headers import split_heading, unit_word
from core.formats.tables.layout import Layout, headings
from core.formats.tables.titles import shown_title
from core.model.language import tr
from core.model.notation import NotationError
from core.model.words import listed

T = TypeVar("T")
NOTHING = frozenset({"", "-", "--", "–", "—", "——", "/", "none", "nil", "n/a", "na", "null", "nan", "无", "無"})
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#+)")
_TOTAL = re.compile(
    r"(?:(?:grand |sub-? ?)?totals?|sum|summe|gesamt|合计|总计|小计|合計|總計)"
    r" ?(?:hours|hrs|minutes|days|time|duration|work|工时|工期)? ?(?:\(.*\))?[:：]?|总工[时期][:：]?",
    re.IGNORECASE,
)
_RULE = re.compile(r"[-=_:+ ]{3,}")


class UnsettledError(NotationError):
    """A value with two readings. One answer settles the whole column, so it is reported once."""

    def __init__(self, message: str, question: Question) -> None:
        super().__init__(message)
        self.question = question


@dataclass
class Row:
    """`same` columns hold what was exported, and are not read. `more` are the rows that a merged id also covers."""

    at: int
    cells: list[str]
    same: frozenset[int] = frozenset()
    more: list["Row"] = field(default_factory=list)


class Table:
    def __init__(self, sheet: Sheet, layout: Layout, report: Report) -> None:
        assert layout.kind
        self.sheet, self.layout, self.kind, self.report = sheet, layout, layout.kind, report
        titles = headings(sheet, layout.header)
        self.headings = [*titles, *[""] * (len(layout.fields) - len(titles))]
        self.units = [split_heading(title)[1] for title in self.headings]
        self.columns: dict[str, list[int]] = {}
        for column, name in enumerate(layout.fields):
            if name:
                self.columns.setdefault(name, []).append(column)
        self._asked: set[tuple[int, Question]] = set()
        self._faulty: set[tuple[int, int]] = set()
        self.rows: list[Row] = []
        self._gather_rows()
        self._check_columns()

    def cell(self, row: Row, name: str) -> str:
        return row.cells[self.columns[name][0]] if name in self.columns else ""

    def texts(self, name: str) -> Iterator[str]:
        """Every cell of a field that is to be read."""
        parts = (part for row in self.rows for part in (row, *row.more))
        return (part.cells[at] for part in parts for at in self.columns.get(name, ()) if at not in part.same)

    def gives(self, row: Row, *names: str) -> bool:
        """Whether the row has something to say about any of these fields, if only that it is blank."""
        return any(column not in row.same for name in names for column in self.columns.get(name, ()))

    def read(self, row: Row, column: int, parse: Callable[[str], T]) -> T | None:
        """None for a cell that is blank or at fault."""
        text = row.cells[column]
        name = self.layout.fields[column]
        if isinstance(text, UncalculatedCell):
            self.fault(row, column, tr("is a formula without a saved value. Open the workbook in Excel and save it."))
        elif text.startswith("#") and name != "notes" and _SPREADSHEET_ERROR.fullmatch(text):
            self.fault(row, column, tr("is a spreadsheet error."))
        elif text and (name in ("id", "name", "notes") or text.lower() not in NOTHING):
            try:
                return parse(text)
            except UnsettledError as error:
                self._faulty.add((row.at, column))
                if (column, error.question) not in self._asked:
                    self._asked.add((column, error.question))
                    self.fault(row, column, str(error), error.question)
            except NotationError as error:
                self.fault(row, column, str(error))
        return None

    def first(self, row: Row, name: str, parse: Callable[[str], T]) -> T | None:
        return self.read(row, self.columns[name][0], parse) if name in self.columns else None

    def fault(self, row: Row, column: int, why: str, question: Question | None = None) -> None:
        """`why` goes on from the cell's value, unless it is a sentence of its own."""
        self._faulty.add((row.at, column))
        value = cited(row.cells[column]) if row.cells[column] else tr("the empty cell")
        told = (
            f"{value} {why}"
            if why[0].islower()
            else why
            if why.startswith("“") or value in why
            else tr("{value}: {why}", value=value, why=why)
        )
        message = tr("{row}, column {column}: {told}", row=self.where(row), column=self.column_name(column), told=told)
        self.report.fault(message[0].upper() + message[1:], Place(self.sheet.name, row.at + 1, column), question)

    def is_faulty(self, row: Row, column: int) -> bool:
        return (row.at, column) in self._faulty

    def add_column(self, name: str) -> None:
        """An empty column, for the reader to fill."""
        self.columns[name] = [len(self.headings)]
        self.layout = replace(self.layout, fields=(*self.layout.fields, name))
        self.headings.append("")
        for row in self.rows:
            row.cells.append("")

    def where(self, row: Row) -> str:
        return tr("{in_sheet}row {at}", in_sheet=self.in_sheet, at=row.at + 1)

    @property
    def in_sheet(self) -> str:
        return tr("sheet {sheet}, ", sheet=cited(self.sheet.name)) if self.sheet.name else ""

    def column_name(self, column: int) -> str:
        return column_letter(column) + (
            f" ({' '.join(self.headings[column].split())})" if self.headings[column] else ""
        )

    def refuse(self, why: str) -> None:
        """A fault of the header."""
        place = tr(
            "{in_sheet}row {header}: {why}", in_sheet=self.in_sheet, header=max(self.layout.header, 0) + 1, why=why
        )
        self.report.fault(place[0].upper() + place[1:], Place(self.sheet.name, self.layout.header + 1, 0))

    def _gather_rows(self) -> None:
        header, width = self.layout.header, len(self.layout.fields)
        title_row = self.sheet.rows[header] if 0 <= header < len(self.sheet.rows) else []
        lengths = [len(cells) for cells in self.sheet.rows[header + 1 :] if any(cells)]
        # A list in which every row ends with a separator is merely untidy.
        longest = max(len(title_row), min(lengths, default=0)) if title_row else width
        for at in range(header + 1, len(self.sheet.rows)):
            cells = self.sheet.rows[at]
            row = Row(at, [*cells, *[""] * (width - len(cells))])
            if not any(cells) or cells == title_row or self._is_furniture(row):
                continue
            if self.sheet.separator and title_row and (len(cells) > longest or any(cells[len(title_row) :])):
                self._refuse_overflow(row, len(title_row))
            elif self._continues(row):
                self.rows[-1].more.append(row)
            else:
                self.rows.append(row)
            if at in self.sheet.hidden_rows:
                self.report.note(tr("Hidden rows were read too"), self.where(row))

    def _refuse_overflow(self, row: Row, width: int) -> None:
        column = max(width, *(at for at, cell in enumerate(row.cells) if cell))
        separator = cited(self.sheet.separator.replace("\t", "tab"))
        self.fault(
            row,
            column,
            tr("lies beyond the last heading. Put quotes round a cell that holds {separator}.", separator=separator),
        )

    def _continues(self, row: Row) -> bool:
        keys = self.columns.get("id", []) + self.columns.get("name", [])
        return bool(self.rows and keys) and all((row.at, column) in self.sheet.continued for column in keys)

    def _is_furniture(self, row: Row) -> bool:
        """A rule, a row of units under the header, or a total."""
        filled = [cell for cell in row.cells if cell]
        if self.kind in SET_UP:
            return False
        if all(_RULE.fullmatch(cell) for cell in filled):
            return True
        keys = [key for name in ("id", "name") if (key := self.cell(row, name))]
        if not self.rows and not keys and any(map(unit_word, filled)) and not re.search(r"\d", "".join(filled)):
            self.units = [unit_word(cell) or unit for cell, unit in zip(row.cells, self.units, strict=True)]
            return True
        words = keys or filled[:1]
        if _TOTAL.fullmatch(words[0]) and not any(self.cell(row, name)[:1].isalpha() for name in ("needs", "trades")):
            self.report.note(tr("Totals were left out"), self.where(row))
            return True
        return False

    def _check_columns(self) -> None:
        for name, columns in self.columns.items():
            if len(columns) > 1 and name not in REPEATABLE:
                both = listed([self.column_name(column) for column in columns[:2]])
                title = split_heading(shown_title(self.kind.column(name).title))[0]
                self.refuse(
                    tr(
                        "columns {both} could both be the {title}. Rename or leave out one of them.",
                        both=both,
                        title=title,
                    )
                )
        place = tr(" of sheet {sheet}", sheet=cited(self.sheet.name)) if self.sheet.name else ""
        for column, name in enumerate(self.layout.fields):
            if not name and any(row.cells[column] for row in self.rows):
                self.report.note(tr("These columns{place} were not read", place=place), self.column_name(column))
        above = self.sheet.rows[: max(self.layout.header - 1, 0)]
        for at, cells in enumerate(above):
            if sum(map(bool, cells)) > 2:
                self.report.note(tr("These rows above the headings{place} were not read", place=place), str(at + 1))
