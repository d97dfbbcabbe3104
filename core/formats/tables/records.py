"""Rows as records: new ones, or changes to those that the plan has."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, TypeVar, get_args

import msgspec
from msgspec.structs import replace

from core.formats.tables.columns import BREAKS, EQUIPMENT, GRADES, SETTINGS, SHIFTS, TRADES
from core.formats.tables.table import Row, Table
from core.formats.tables.titles import plain_title
from core.formats.tables.values import Values
from core.formats.text import clean
from core.model.edits.named import revised
from core.model.language import tr
from core.model.plan import Break, Equipment, Grade, Plan, Shift, Skill
from core.model.record import Named, Record

R = TypeVar("R", bound=Record)
N = TypeVar("N", bound=Named)
_RECORDS: dict[str, type[Record]] = {
    TRADES.part: Skill,
    GRADES.part: Grade,
    EQUIPMENT.part: Equipment,
    SHIFTS.part: Shift,
    BREAKS.part: Break,
}


def by_cell(records: Iterable[N]) -> dict[str, N]:
    """Records by their ids as a cell would show them."""
    known = list(records)
    return {clean(record.id): record for record in known} | {record.id: record for record in known}


def filled(table: Table, row: Row, kind: type[R], old: R | None, values: dict[str, Any]) -> R | None:
    """A record with these values, where None is a blank cell and gives the default. None if that cannot be."""
    fields, given = _fields(kind), {}
    for name, value in values.items():
        if value is not None and _is_allowed(table, row, name, value, fields[name].type):
            given[name] = value
        elif not fields[name].required:
            given[name] = {} if fields[name].default is msgspec.NODEFAULT else fields[name].default
    for name in fields:
        if fields[name].required and name not in given and (old is None or name in values):
            _refuse_blank(table, row, name)
            return None
    return revised(old, **given) if old else kind(**given)


def upserted(old: Sequence[N], new: Sequence[N], complete: bool) -> tuple[N, ...]:
    """`new` alone if it is `complete`; else `old` with its changes, and the others after."""
    return tuple(new if complete else {record.id: record for record in (*old, *new)}.values())


def with_set_up(plan: Plan, values: Values, complete: bool) -> Plan:
    """The plan with a sheet of trades, grades, equipment, shifts, breaks or its own settings."""
    table = values.table
    if table.kind is SETTINGS:
        for row in table.rows[1:]:
            table.fault(row, 0, tr("stands in a second row, but a plan has one set of settings."))
        rows = (filled(table, row, Plan, plan, values.plain_fields(row)) for row in table.rows[:1])
        return next(rows, None) or plan
    part, key = table.kind.part, table.kind.columns[0].field
    old = {_shown_key(record, key): record for record in getattr(plan, part)}
    new: dict[str, Record] = {}
    for row in table.rows:
        given, name = values.plain_fields(row), table.cell(row, key) or table.cell(row, "name")
        if key == "id" and name not in old:
            given["id"] = name or None
        if name in new:
            table.fault(row, table.columns.get(key, [0])[0], tr("is in an earlier row too."))
        elif record := filled(table, row, _RECORDS[part], old.get(name), given):
            new[name] = record
    return replace(plan, **{part: tuple((new if complete or table.kind is BREAKS else old | new).values())})


def _shown_key(record: Record, key: str) -> str:
    value = getattr(record, key)
    return f"{value.hour}:{value.minute:02}" if key == "at" else clean(str(value))


@cache
def _fields(kind: type[Record]) -> dict[str, msgspec.structs.FieldInfo]:
    return {field.name: field for field in msgspec.structs.fields(kind)}


def _is_allowed(table: Table, row: Row, name: str, value: object, annotation: Any) -> bool:
    if annotation is str or name not in table.columns or not isinstance(value, int | float | str):
        return True
    try:
        msgspec.convert(value, annotation)
    except msgspec.ValidationError:
        allowed = tr(" or ").join(get_args(annotation)) if isinstance(value, str) else tr("more than 0")
        table.fault(row, table.columns[name][0], tr("must be {allowed}.", allowed=allowed))
        return False
    return True


def _refuse_blank(table: Table, row: Row, name: str) -> None:
    if name not in table.columns:
        table.refuse(tr("there is no column “{name}”.", name=plain_title(table.kind.column(name).title)))
    elif not table.is_faulty(row, table.columns[name][0]):
        why = tr("gives no value.") if table.cell(row, name) else tr("must be filled in.")
        table.fault(row, table.columns[name][0], why + tr(" Write 0 for a milestone.") * (name == "duration"))
