"""Rows as tasks, with the outline and the headings that group them."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from core.formats.projects.outline import Entry, entries_by_level
from core.formats.tables.columns import EFFORT_WORDS, REPEATABLE
from core.formats.tables.crews import Crews
from core.formats.tables.headers import heading_key, unit_word
from core.formats.tables.keys import Keyed, keyed_rows
from core.formats.tables.records import filled
from core.formats.tables.table import Row
from core.formats.tables.values import Values, parse_flag
from core.model.edits.tasks import fresh_ids
from core.model.language import tr
from core.model.notation import Length, NotationError
from core.model.plan import Plan, Task


def read_tasks(plan: Plan, sources: list[Values], crews: Crews) -> tuple[list[Keyed], list[Entry]]:
    """The rows with their ids, and the tasks and summaries that they stand for."""
    readers = {source.table: _Reader(source, crews) for source in sources}
    rows = [(table, row) for table, reader in readers.items() for row in reader.rows]
    keyed = keyed_rows(rows, plan.tasks, fresh_ids(plan))
    old = {task.id: task for task in plan.tasks}
    entries = []
    for table, reader in readers.items():
        entries += reader.entries([each for each in keyed if each.table is table], old)
    return keyed, entries


class _Reader:
    def __init__(self, values: Values, crews: Crews) -> None:
        self.values, self.table, self.crews, self.report = values, values.table, crews, values.table.report
        self.sections: dict[int, str] = {}
        self.rows = list(self._task_rows())
        if not self.table.columns.keys() & {"id", "name"}:
            self.table.refuse(tr("there is no column of task names or IDs."))
        keys = {heading_key(title) for title in self.table.headings}
        if {"name", "hour"} <= keys and "needs" in self.table.columns and "predecessors" not in self.table.columns:
            self.report.note(tr("The rows were read as tasks. If they are people, call the sheet or the file People."))
        for column in self.table.columns.get("duration", ()):
            if heading_key(re.sub(r"\(.*", "", self.table.headings[column])) in map(
                heading_key, EFFORT_WORDS.split(",")
            ):
                name = self.table.column_name(column)
                self.report.note(
                    tr("Column {name} was read as how long each task takes, not shared among its people.", name=name)
                )

    def entries(self, keyed: list[Keyed], old: dict[str, Task]) -> list[Entry]:
        # A faulty row keeps its stub, so that the rows that name it are not blamed too.
        stubs = [Task(id=each.id, name=str(self.table.cell(each.row, "name")), duration=0) for each in keyed]
        entries = entries_by_level(zip(stubs, self._levels(keyed), strict=True))
        for entry, (_, row, key) in zip(entries, keyed, strict=True):
            if entry.summary:
                self.report.note(
                    tr("Rows with tasks under them became work packages"), self.table.cell(row, "name") or key
                )
        return [
            entry._replace(task=self._task(row, key, old.get(key), entry.summary) or entry.task)
            for entry, (_, row, key) in zip(entries, keyed, strict=True)
        ]

    def _task_rows(self) -> Iterator[Row]:
        table, section = self.table, ""
        for row in table.rows:
            filled_in = [at for at, cell in enumerate(row.cells) if cell and (row.at, at) not in table.sheet.continued]
            if not filled_in:
                continue
            if len(filled_in) == 1 and self._is_section(row, filled_in[0]):
                section = row.cells[filled_in[0]]
                self.report.note(tr("Rows with nothing but a title were read as headings, not tasks"), section)
            elif filled_in == table.columns.get("id") and "duration" in table.columns and not row.same:
                self.report.note(tr("Rows with nothing but an ID were left out"), table.where(row))
            elif table.cell(row, "id") or table.cell(row, "name"):
                self.sections[row.at] = section
                yield row
            elif any(table.layout.fields[at] for at in filled_in):
                column = next(at for at in filled_in if table.layout.fields[at])
                table.fault(row, column, tr("is in a row without a task name or ID."))

    def _is_section(self, row: Row, column: int) -> bool:
        """A title stands alone in its row, where a task would have an ID."""
        field = self.table.layout.fields[column]
        if row.at in self.table.sheet.banners or field == "package":
            return True
        if not {"id", "name", "duration"} <= self.table.columns.keys() or row.same:
            return False
        return field == "name" or (field == "id" and bool(re.search(r"\s|^[^\W\d]{4,}$|[一-鿿]{2}", row.cells[column])))

    def _levels(self, keyed: list[Keyed]) -> list[int]:
        """From a column of outline levels, from indented names, or from ids such as 2 and 2.1."""
        table = self.table
        if "outline" in table.columns:
            whole = self.values.numbers(table.columns["outline"][0]).whole
            levels = [table.first(each.row, "outline", whole) for each in keyed]
            deepest = max(filter(None, levels), default=1)
            return [deepest if level is None else level for level in levels]
        name_column = table.columns.get("name", [-1])[0]
        indents = [table.sheet.indents.get((each.row.at, name_column), 0) for each in keyed]
        if keyed and indents[0] == min(indents) and sum(indent > indents[0] for indent in indents) > 1:
            return indents
        return self._levels_by_number(keyed)

    def _levels_by_number(self, keyed: list[Keyed]) -> list[int]:
        table = self.table
        outlined = (at for at, title in enumerate(table.headings) if heading_key(title) in ("wb", "outlinenumber"))
        column = next(outlined, None)
        levels, above = [], list[str]()
        for each, following in zip(keyed, [*keyed[1:], None], strict=False):
            number = each.id if column is None else each.row.cells[column]
            above = [prefix for prefix in above if number.startswith(prefix)]
            levels.append(len(above))
            below = "" if following is None else following.id if column is None else following.row.cells[column]
            if number and below.startswith(f"{number}.") and not each.row.same:
                if column is not None or ("duration" in table.columns and not table.cell(each.row, "duration")):
                    above.append(f"{number}.")
                else:
                    self.report.note(tr("These are numbered like summaries but were read as tasks"), each.id)
        return levels

    def _task(self, row: Row, key: str, old: Task | None, summary: bool) -> Task | None:
        table = self.table
        given: dict[str, Any] = {"id": key, **self.values.plain_fields(row)}
        self._check_merged(row)
        if self.sections[row.at] and not given.get("package"):
            given["package"] = self.sections[row.at]
        if summary:
            if table.cell(row, "needs"):
                self.report.note(tr("Crews of summary rows were left out"), given.get("name") or key)
            return filled(table, row, Task, None, {**given, "duration": 0})
        if table.gives(row, "needs", "count", "grade", "trade_column"):
            given["needs"] = self.crews.needs(self.values, row, old.needs if old else ())
        if table.gives(row, "equipment"):
            given["equipment"] = self.crews.machines(table, row)
        if table.gives(row, "duration"):
            given |= self._duration(row, given.get("name") or key, bool(given.get("needs")))
        return filled(table, row, Task, old, given)

    def _duration(self, row: Row, label: str, staffed: bool) -> dict[str, Any]:
        table, column = self.table, self.table.columns["duration"][0]
        if row.cells[column].lower() in ("milestone", "里程碑") or (
            not row.cells[column] and table.first(row, "milestone", parse_flag)
        ):
            return {"duration": 0}
        unit = table.first(row, "unit", _unit)
        length: Length | None = table.read(row, column, partial(self.values.duration, column, unit=unit))
        if length is None or not length.elapsed or not length.minutes:
            return {"duration": length and length.minutes}
        if staffed:
            self.report.note(tr("Tasks in elapsed time run without people, so their crews were left out"), label)
        return {"duration": length.minutes, "unattended": True, "needs": ()}

    def _check_merged(self, row: Row) -> None:
        for part in row.more:
            for column, name in enumerate(self.table.layout.fields):
                differs = part.cells[column] not in ("", row.cells[column])
                if name and differs and name not in REPEATABLE | {"link_type", "lag"}:
                    self.table.fault(part, column, tr("is a second value for the task of row {at}.", at=row.at + 1))


def _unit(cell: str) -> str:
    if (unit := unit_word(cell)) is None:
        raise NotationError(tr("is not a unit of time, such as min, h or d."))
    return unit
