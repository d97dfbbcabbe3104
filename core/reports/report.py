"""What a printed report holds: a table in sections, all of it plain text."""

from dataclasses import dataclass
from typing import NamedTuple

Row = tuple[str, ...]


class Column(NamedTuple):
    """`share` is the column's width, relative to the others."""

    title: str
    share: float


class Group(NamedTuple):
    """Rows that share their first column, `label`; the rows hold the other columns."""

    label: str
    rows: tuple[Row, ...]


class Section(NamedTuple):
    heading: str
    note: str
    groups: tuple[Group, ...]


class Table(NamedTuple):
    columns: tuple[Column, ...]
    sections: tuple[Section, ...]


@dataclass(frozen=True)
class Report:
    """`summary` opens the first page, and the `warnings` stand on every page."""

    title: str
    plan_name: str
    summary: str
    warnings: tuple[str, ...]
    table: Table
