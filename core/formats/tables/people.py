"""Rows as people, with their trades and grades."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import count
from typing import Any

from msgspec.structs import replace

from core.formats import limits
from core.formats.tables.crews import ANY_TRADE, Crews
from core.formats.tables.keys import keyed_rows
from core.formats.tables.layout import TICKS
from core.formats.tables.records import filled, upserted
from core.formats.tables.table import Row, Table
from core.formats.tables.values import Values
from core.model.language import tr
from core.model.notation import NotationError, finder
from core.model.notation.typed import folded, read_list, unquoted
from core.model.plan import Ability, Need, Person, Plan

_LIST_MARK = re.compile(r"\s*[,;/，；、]\s*")


def with_people(plan: Plan, sources: list[Values], crews: Crews, complete: bool) -> Plan:
    values_of = {source.table: source for source in sources}
    rows = [(source.table, row) for source in sources for row in _people_rows(source)]
    limits.check_limit(len(rows), limits.PEOPLE, tr("people"))
    old = {person.id: person for person in plan.people}
    people = []
    for table, row, key in keyed_rows(rows, plan.people, (f"P{number}" for number in count(1))):
        given: dict[str, Any] = {"id": key, **values_of[table].plain_fields(row)}
        if "name" not in given and key not in old:
            given["name"] = table.cell(row, "name")
        if table.gives(row, "trades", "grade", "trade_column"):
            given["skills"] = _abilities(table, row, crews, old[key].skills if key in old else {})
        if table.gives(row, "shifts"):
            given["shifts"] = table.first(row, "shifts", lambda cell: _shifts(cell, plan, crews))
        people.append(filled(table, row, Person, old.get(key), given))
    return replace(plan, people=upserted(plan.people, list(filter(None, people)), complete))


def _people_rows(values: Values) -> Iterator[Row]:
    """One row for each person: several rows of the same person are joined, and "4 Fitters" is split."""
    table = values.table
    seen: dict[tuple[str, str], Row] = {}
    if "name" not in table.columns:
        table.add_column("name")
    name_column = table.columns["name"][0]
    for row in table.rows:
        if surname := table.cell(row, "surname"):
            row.cells[name_column] = f"{row.cells[name_column]} {surname}".strip()
        key = (table.cell(row, "id"), folded(row.cells[name_column]))
        if table.cell(row, "count") and not key[0]:
            yield from _several(values, row, name_column)
        elif not any(key):
            table.fault(row, next(at for at, cell in enumerate(row.cells) if cell), tr("is in a row without a name."))
        elif key in seen and table.cell(row, "trades") != table.cell(seen[key], "trades"):
            table.report.note(tr("Rows with the same name were read as one person"), row.cells[name_column] or key[0])
            seen[key].more += [row, *row.more]
        else:
            seen[key] = row
            yield row


def _several(values: Values, row: Row, name_column: int) -> Iterator[Row]:
    table = values.table
    size = table.first(row, "count", values.numbers(table.columns["count"][0]).whole) or 0
    limits.check_limit(size, limits.PEOPLE, tr("people"))
    stem = row.cells[name_column] or table.cell(row, "trades") or ANY_TRADE
    for number in range(1, size + 1):
        cells = [*row.cells]
        cells[name_column] = f"{stem} {number}" if size > 1 else stem
        yield Row(row.at, cells)


def _abilities(table: Table, row: Row, crews: Crews, old: dict[str, Ability]) -> dict[str, Ability]:
    levels: dict[str, int | None] = {}
    for part in (row, *row.more):
        levels |= _listed_trades(table, part, crews, old)
        for column in table.columns.get("trade_column", ()):
            trade = crews.skill(table.headings[column] or ANY_TRADE)
            table.report.note(tr("These columns were read as trades"), table.column_name(column))
            if part.cells[column].lower() in TICKS:
                levels[trade] = None
            elif part.cells[column].lower() not in ("n", "no") and (level := table.read(part, column, crews.level)):
                levels[trade] = level
    usual = Ability(level=crews.usual_level)
    return {
        trade: old.get(trade, usual) if level is None else replace(old.get(trade, usual), level=level)
        for trade, level in levels.items()
    }


def _listed_trades(table: Table, row: Row, crews: Crews, old: dict[str, Ability]) -> dict[str, int | None]:
    trade_columns, grade_columns = table.columns.get("trades", []), table.columns.get("grade", [])
    levels: dict[str, int | None] = {}
    lists = [table.read(row, column, lambda cell: _trades(cell, crews)) or () for column in trade_columns]
    if not trade_columns and "trade_column" not in table.columns:
        lists = [tuple(Need(skill=trade) for trade in old or [crews.skill(ANY_TRADE)])]
    for index, trades in enumerate(lists):
        grades: list[int] = []
        if grade_columns and trades:
            column = grade_columns[min(index, len(grade_columns) - 1)]
            grades = table.read(row, column, partial(_grades, trades=len(trades), crews=crews)) or []
        for at, trade in enumerate(trades):
            # Beside a person, the number in "Fitter: 3" is a grade.
            stated = trade.level or (trade.count if trade.count > 1 else None)
            levels[trade.skill] = stated or (grades[at] if grades else None)
    return levels


def _trades(cell: str, crews: Crews) -> tuple[Need, ...]:
    if finder(crews.skills)(cell) is None and '"' not in cell:
        cell = re.sub(r"[(（]\s*(\d+)\s*[)）]", r"(grade \1)", re.sub(r"(?<=\w\w)\s*/\s*(?=\w\w)", ", ", cell))
    return crews.trades(cell)


def _grades(cell: str, trades: int, crews: Crews) -> list[int]:
    grades = [crews.level(part) for part in _LIST_MARK.split(cell) if part]
    if len(grades) not in (1, trades):
        raise NotationError(tr("does not fit the trades of this row. Give one grade, or one for each trade."))
    return grades * trades if len(grades) == 1 else grades


def _shifts(cell: str, plan: Plan, crews: Crews) -> tuple[str, ...]:
    find = finder(plan.shifts)
    items = list(read_list(cell, lambda item: find(unquoted(item))))
    for item, found in items:
        if found is None and folded(item) not in ("any", "all"):
            crews.report.note(tr("The plan has no such shifts, so these limits on people were left out"), item)
    return tuple(found for _, found in items if found is not None)
