"""The links that rows name, as predecessors, as successors or on a sheet of their own."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import cast

from msgspec.structs import replace

from core.formats.tables.grid import DateCell, NumberCell
from core.formats.tables.keys import Keyed
from core.formats.tables.table import Row, UnsettledError
from core.formats.tables.values import Values, is_elapsed
from core.model.language import tr
from core.model.notation import NotationError, Predecessor, finder, parse_predecessors
from core.model.notation.typed import folded
from core.model.plan import Link, LinkType, Task

_JOINED = re.compile(r"\s+(?:and|&|\+)\s+|[和及]")
_WHOLE = re.compile(r"0*(\d+)(?:\.0+)?")
_TYPE_WORDS = {
    "finish": "F",
    "end": "F",
    "start": "S",
    "完成": "F",
    "结束": "F",
    "开始": "S",
    "to": "",
    "到": "",
    "pr": "",
}


class LinkReader:
    """`tasks` are all that a row may name, summaries included."""

    def __init__(self, tasks: Sequence[Task], keyed: Sequence[Keyed]) -> None:
        self._durations = {task.id: task.duration for task in tasks}
        self._find = finder(tasks)
        self._by_number: dict[str, list[str]] = {}
        for task in tasks:
            if whole := _WHOLE.fullmatch(task.id):
                self._by_number.setdefault(whole[1], []).append(task.id)
        self._keyed = keyed

    def of_tasks(self, values: Values) -> Iterator[Link]:
        table = values.table
        keyed = [each for each in self._keyed if each.table is table]
        # Without ids, a number is a task's place in its list.
        places = {} if "id" in table.columns else {str(place): each.id for place, each in enumerate(keyed, 1)}
        for _, row, key in keyed:
            for part in (row, *row.more):
                for other in self._named(values, part, "predecessors", places):
                    yield other.link_to(key, self._durations[other.task])
                for other in self._named(values, part, "successors", places):
                    yield replace(other.link_to(other.task, self._durations[key]), source=key)

    def of_pairs(self, values: Values) -> Iterator[Link]:
        table = values.table
        if not {"predecessors", "successors"} <= table.columns.keys():
            table.refuse(tr("a list of links needs a column of predecessors and one of successors."))
            return
        for row in table.rows:
            for name in ("predecessors", "successors"):
                if not table.cell(row, name):
                    table.fault(row, table.columns[name][0], tr("must name a task."))
            targets = list(self._named(values, row, "successors", {}))
            for source in self._named(values, row, "predecessors", {}):
                for target in targets:
                    stated = source if source != Predecessor(source.task) else target._replace(task=source.task)
                    yield stated.link_to(target.task, self._durations[source.task])

    def _named(self, values: Values, row: Row, name: str, places: dict[str, str]) -> Iterator[Predecessor]:
        table = values.table
        for column in table.columns.get(name, ()):
            if column not in row.same and row.cells[column]:
                named = table.read(row, column, partial(self._parse, values, row, column, places)) or []
                yield from (self._with_columns(values, row, each) for each in named)

    def _parse(self, values: Values, row: Row, column: int, places: dict[str, str], cell: str) -> list[Predecessor]:
        self._refuse_if_changed_by_excel(cell)
        if cell == "0" and self._find_loosely({}, values, cell) is None:
            return []
        unit = self._lag_unit(values, row, column)
        find = partial(self._find_loosely, places, values)
        try:
            named = parse_predecessors(cell, find, values.units(unit))
        except NotationError:
            if not _JOINED.search(cell):
                raise
            named = parse_predecessors(_JOINED.sub(", ", cell), find, values.units(unit))
        if any(each.bare for each in named):
            if unit is None:
                raise UnsettledError(tr("has a lag without a unit: minutes, hours or days?"), "unit")
            values.table.report.note(tr("Lags without a unit were read in “{unit}”.", unit=unit))
            named = [each._replace(elapsed=is_elapsed(unit)) if each.bare else each for each in named]
        return named

    def _refuse_if_changed_by_excel(self, cell: str) -> None:
        if isinstance(cell, DateCell):
            raise NotationError(tr("is a date. Excel may have changed what was typed: format the column as text."))
        if isinstance(cell, NumberCell) and "." in cell and f"{cell}0" in self._durations:
            raise NotationError(
                tr("is stored as a number, so it could also be {cell}0. Format the column as text.", cell=cell)
            )

    def _find_loosely(self, places: dict[str, str], values: Values, text: str) -> str | None:
        """Spreadsheets turn 01 into 1, and 1 into 1.0."""
        if not places and text in self._durations:
            return text
        whole = _WHOLE.fullmatch(folded(text))
        if whole and places:
            values.table.report.note(tr("The list has no IDs, so predecessor 1 was read as its first task, and so on."))
            return places.get(whole[1])
        same = self._by_number.get(whole[1], []) if whole else []
        return self._find(text) or (same[0] if len(same) == 1 else None)

    def _lag_unit(self, values: Values, row: Row, column: int) -> str | None:
        table = values.table
        durations = table.units[table.columns["duration"][0]] if "duration" in table.columns else None
        return table.units[column] or values.options.unit or durations

    def _with_columns(self, values: Values, row: Row, named: Predecessor) -> Predecessor:
        """A type or a lag in a column of its own holds for the links of the row that state none."""
        table = values.table
        if named.type == "FS" and (kind := table.first(row, "link_type", _link_type)):
            named = named._replace(type=kind)
        if "lag" in table.columns and not named.lag and named.percent is None:
            column = table.columns["lag"][0]
            unit = self._lag_unit(values, row, column)
            if lag := table.read(row, column, partial(values.length, column, unit=unit)):
                named = named._replace(lag=lag.minutes, elapsed=lag.elapsed)
        return named


def _link_type(cell: str) -> LinkType:
    words = re.sub("|".join(_TYPE_WORDS), lambda word: _TYPE_WORDS[word[0]], re.sub(r"\(.*\)", "", folded(cell)))
    if (letters := re.sub(r"[\W_]", "", words).upper()) not in ("FS", "SS", "FF", "SF"):
        raise NotationError(tr("is not a type of link: FS, SS, FF or SF."))
    return cast(LinkType, letters)
