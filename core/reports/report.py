"""What a printed report holds: a table in sections, all of it plain text, or a chart."""

from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from core.model.plan import Plan
from core.model.schedule import Schedule

# A line break in a cell is kept.
Row = tuple[str, ...]
# A cell that holds only this is drawn as a box to tick.
TICK = "☐"


class Column(NamedTuple):
    """`share` is the column's width, relative to the others. Figures stand on the `right`."""

    title: str
    share: float
    right: bool = False


class Group(NamedTuple):
    """Rows that share their first column, `label`; the rows hold the other columns."""

    label: str
    rows: tuple[Row, ...]


class Section(NamedTuple):
    """`columns` replace the table's. `blanks` are the captions of lines to write on, as far as the page has room."""

    heading: str
    note: str
    groups: tuple[Group, ...]
    columns: tuple[Column, ...] = ()
    own_page: bool = False
    blanks: tuple[str, ...] = ()


class Table(NamedTuple):
    columns: tuple[Column, ...]
    sections: tuple[Section, ...]
    # Opens the first page. None: when the work starts and finishes.
    summary: str | None = None
    wide: bool = False
    # A section shares a page only if all of it fits there, so that its sheets can be handed out.
    sheets: bool = True
    # Lines between the columns.
    ruled: bool = False
    large: bool = False


class Chart(NamedTuple):
    """A Gantt chart. `spans` are the times across a page, one for each run of pages."""

    plan: Plan
    schedule: Schedule
    spans: tuple[tuple[datetime, datetime], ...]
    rows: str
    trade: str
    one_page: bool
    wide: bool


@dataclass(frozen=True)
class Report:
    """`summary` opens the first page. The `warnings` stand on every page, as does `scope`, the part that was chosen."""

    title: str
    plan_name: str
    summary: str
    warnings: tuple[str, ...]
    body: Table | Chart
    scope: str = ""
