"""Sheets of cells, wherever they came from. A cell is text; its class tells what a workbook knew about it."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta

from core.formats.text import clean

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_NOT_SHOWN = re.compile(r'"[^"]*"|\\.|\[[^]]*\]|[_*].')
_EXCEL_DAY_ZERO = datetime(1899, 12, 31)


class NumberCell(str):
    """Reads as Excel shows it, so that the id 1.10 stays 1.10. `exact` is its value, with any unit of its format."""

    exact: str


class DateCell(str):
    """An ISO date, with the time unless the cell shows none."""


class UncalculatedCell(str):
    """A formula whose value was never saved."""


@dataclass
class Sheet:
    """Positions count from 0. `continued` cells repeat the merged cell above; `banners` are rows merged across."""

    name: str
    rows: list[list[str]]
    separator: str = ""
    # A text file's name hints at what it lists, as a sheet's name does.
    file_name: str = ""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    indents: dict[tuple[int, int], int] = field(default_factory=dict)
    continued: set[tuple[int, int]] = field(default_factory=set)
    banners: set[int] = field(default_factory=set)


@dataclass
class Book:
    """`stored` is the plan that a workbook was exported from, as JSON."""

    name: str
    sheets: list[Sheet]
    notes: tuple[str, ...] = ()
    stored: str = ""


def column_letter(column: int) -> str:
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_of(value: object, number_format: str = "General") -> str:  # not shown
    if value is None or isinstance(value, str):
        return clean(value or "")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return _number(value, number_format.partition(";")[0])
    if isinstance(value, datetime):
        return _moment(value, _NOT_SHOWN.sub("", number_format).lower())
    if isinstance(value, date):
        return DateCell(value.isoformat())
    if isinstance(value, time):
        return _clock(datetime.combine(_EXCEL_DAY_ZERO, value) - _EXCEL_DAY_ZERO)
    return _clock(value) if isinstance(value, timedelta) else str(value)


def _number(value: float, number_format: str) -> NumberCell:
    exact = shown = str(value) if isinstance(value, int) else f"{value:.15g}"
    if number_format != "General":
        digits = _NOT_SHOWN.sub("", number_format).strip()
        if "%" in digits:
            exact = shown = f"{value * 100:.15g}%"
        elif found := re.fullmatch(r"(#,##)?(0+)(?:\.(0+))?", digits):
            places = len(found[3] or "")
            padded = f"{value:0{len(found[2]) + places + bool(places)}{',' if found[1] else ''}.{places}f}"
            shown = padded if round(value, places) == value else exact
        prefix, suffix = _literals(number_format)
        exact, shown = f"{exact} {suffix}".strip(), f"{prefix}{shown}{suffix}".strip()
    cell = NumberCell(shown)
    cell.exact = exact
    return cell


def _literals(number_format: str) -> tuple[str, str]:
    """The text that a format such as "T"000 or 0.0 "h" puts before and after the number."""
    masked = _NOT_SHOWN.sub(lambda found: " " * len(found[0]), number_format)
    digits = re.search(r"[0#G]", masked)
    at = digits.start() if digits else 0
    before, after = (
        "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(part))
        for part in (number_format[:at], number_format[at:])
    )
    return before, after


def _moment(value: datetime, shown: str) -> str:
    if value.year < 1905 and not re.search("[dy]", shown):
        # A time of 24 hours or more, in a format that shows only the clock.
        return _clock(value - (datetime(1904, 1, 1) if value.year == 1904 else _EXCEL_DAY_ZERO))
    if value.time() == time() and "h" not in shown:
        return DateCell(value.date().isoformat())
    return DateCell(value.isoformat(" ", "seconds" if value.second else "minutes"))


def _clock(length: timedelta) -> str:
    minutes, seconds = divmod(round(abs(length.total_seconds())), 60)
    return f"{'-' * (length.days < 0)}{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
