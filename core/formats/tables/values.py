"""Turns the cells of one table into values."""

import re
from collections.abc import Callable
from datetime import datetime, time, timedelta
from functools import lru_cache, partial
from typing import Any

from core.formats.reading import ReadOptions
from core.formats.tables.columns import Form
from core.formats.tables.dates import Dates
from core.formats.tables.grid import DateCell
from core.formats.tables.layout import TICKS
from core.formats.tables.numbers import Numbers
from core.formats.tables.table import Row, Table, UnsettledError
from core.model.language import tr
from core.model.notation import Length, NotationError, Units, parse_length, unit_minutes
from core.model.notation.moments import english_days
from core.model.notation.typed import folded
from core.model.plan import WEEKDAYS, Span, Weekday

SPAN_JOINT = " to "  # not shown
_MINUTES_AND_SECONDS = re.compile(r"(?<![:\w])(?:mm?:ss|min:sec)", re.IGNORECASE)
_CROSSES = frozenset({"no", "n", "false", "0", "否"})
_parse_length = lru_cache(maxsize=4096)(parse_length)


class Values:
    def __init__(self, table: Table, options: ReadOptions) -> None:
        self.table, self.options = table, options
        self._numbers: dict[int, Numbers] = {}
        self._units: dict[str | None, Units] = {}
        self._forms = {column.field: column.form for column in table.kind.columns if column.field in table.columns}
        dated = [name for name, form in self._forms.items() if form in ("moment", "due", "date")]
        self._dates = Dates((cell for name in dated for cell in table.texts(name) if cell), options.date_order)
        self._plain = [
            (name, table.columns[name][0], self._parser(form, table.columns[name][0]))
            for name, form in self._forms.items()
            if form != "special"
        ]
        for name in dated:
            self._warn_of_swapped_dates(name)

    def plain_fields(self, row: Row) -> dict[str, Any]:
        """The record's attributes that the row gives, with None for a blank cell."""
        return {name: self.table.read(row, at, parse) for name, at, parse in self._plain if at not in row.same}

    def numbers(self, column: int) -> Numbers:
        if column not in self._numbers:
            cells = (part.cells[column] for row in self.table.rows for part in (row, *row.more))
            self._numbers[column] = Numbers(cells, self.options.decimal, self.table.sheet.separator)
        return self._numbers[column]

    def units(self, unit: str | None) -> Units:
        if unit not in self._units:
            units = Units(day=self.options.day_minutes)
            self._units[unit] = units._replace(bare=unit_minutes(unit or "min", units) or 1)
        return self._units[unit]

    def length(self, column: int, cell: str, unit: str | None = None) -> Length:
        """The unit in the cell comes first, then the row's `unit`, the heading's and the user's."""
        unit = unit or self.table.units[column] or self.options.unit
        if isinstance(cell, DateCell):
            raise NotationError(tr("is a date, not a length of time. Excel may have changed what was typed."))
        text = self.numbers(column).plain(cell)
        if self.table.sheet.separator and _MINUTES_AND_SECONDS.search(self.table.headings[column]):
            text = re.sub(r"^(\d+):(\d\d)$", r"\1m \2s", text)
        length = _parse_length(text, self.units(unit)._replace(decimal_comma=False))
        if length.bare and unit is None:
            raise UnsettledError(tr("has no unit, and the heading gives none: minutes, hours or days?"), "unit")
        if text.count(":") == 1 and unit and unit_minutes(unit) == 1:
            self.table.report.note(tr("Lengths such as 1:30 were read as hours and minutes."))
        return length._replace(elapsed=True) if length.bare and unit and is_elapsed(unit) else length

    def duration(self, column: int, cell: str, unit: str | None = None) -> Length:
        if (length := self.length(column, cell, unit)).minutes < 0:
            raise NotationError(tr("is below zero."))
        return length

    def _parser(self, form: Form, column: int) -> Callable[[str], Any]:
        parsers: dict[Form, Callable[[str], Any]] = {
            "text": str,
            "whole": lambda cell: self.numbers(column).whole(cell),
            "number": lambda cell: self.numbers(column).amount(cell),
            "length": lambda cell: self.duration(column, cell).minutes,
            "moment": lambda cell: self._dates.parse(cell).moment,
            "due": self._end,
            "date": lambda cell: self._dates.parse(cell).moment.date(),
            "clock": _clock,
            "flag": parse_flag,
            "days": partial(_each, _weekday),
            "dates": partial(_each, lambda item: self._dates.parse(item).moment.date()),
            "spans": partial(_each, self._span),
        }
        return parsers[form]

    def _end(self, cell: str) -> datetime:
        moment, timed = self._dates.parse(cell)
        if not timed:
            self.table.report.note(tr("A due date or last day without a time was read as the end of that day."))
        return moment if timed else moment + timedelta(days=1)

    def _span(self, item: str) -> Span:
        first, _, last = item.replace("至", SPAN_JOINT).partition(SPAN_JOINT)
        span = self._dates.parse(first.strip()).moment, self._end((last or first).strip())
        if span[1] < span[0]:
            raise NotationError(tr("ends before it begins."))
        return span

    def _warn_of_swapped_dates(self, name: str) -> None:
        """Excel in another country converts the dates that it can, swapping day and month, and leaves the rest."""
        cells = [cell for cell in self.table.texts(name) if cell]
        days = [int(cell[8:10]) for cell in cells if isinstance(cell, DateCell)]
        if days and max(days) <= 12 and any(re.match(r"\d\d?[/.-]\d\d?[/.-]", cell) for cell in cells):
            self.table.report.note(
                tr("These columns mix real dates with dates as text, so check that Excel did not swap day and month"),
                self.table.column_name(self.table.columns[name][0]),
            )


def is_elapsed(unit: str) -> bool:
    return _parse_length(f"1{unit}").elapsed


def parse_flag(cell: str) -> bool:
    if folded(cell) not in TICKS | _CROSSES | {"1"}:
        raise NotationError(tr("is neither yes nor no."))
    return folded(cell) not in _CROSSES


def _each(parse: Callable[[str], Any], cell: str) -> tuple[Any, ...]:
    return tuple(parse(item.strip()) for item in re.split(r"[,;，；、\n]", cell) if item.strip())


def _weekday(item: str) -> Weekday:
    item = english_days(item).strip()
    if day := next((day for day in WEEKDAYS if item.isalpha() and item.lower().startswith(day)), None):
        return day
    raise NotationError(tr("is not a list of days, such as Mon, Tue, Wed."))


def _clock(cell: str) -> time:
    if not (found := re.fullmatch(r"([01]?\d|2[0-3]):([0-5]\d)(?::00)?", cell, re.ASCII)):
        raise NotationError(tr("is not a time of day, such as 06:00."))
    return time(int(found[1]), int(found[2]))
