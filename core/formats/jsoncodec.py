"""Records to and from JSON values: errors that name the place, and unknown keys kept."""

from collections.abc import Callable
from datetime import date, datetime, time
from functools import cache, lru_cache, partial
from typing import Any, TypeVar

import msgspec
from msgspec import inspect
from msgspec.structs import replace

from core.formats import jsonvalues
from core.formats.jsonvalues import MisfitError, an_object, unexpected
from core.model.language import phrase, tr
from core.model.limits import LARGEST_NUMBER
from core.model.plan import Plan, Programme, Scenario
from core.model.problem import InputError
from core.model.record import Record
from core.model.schedule import BuildSchedule, Figures, Piece, Result, Schedule, Sizes

R = TypeVar("R", bound=Record)
Reader = Callable[[Any], Any]

# Keys that are written even at their default, so that other programs can count on them.
_ALWAYS: dict[type, tuple[str, ...]] = {
    Plan: ("step", "skills", "people", "tasks", "links"),
    Programme: ("builds", "targets"),
    Result: ("method",),
    Schedule: ("bound", "pieces", "roster"),
    BuildSchedule: ("pieces", "roster"),
    Piece: ("crew",),
    Sizes: ("skills", "equipment"),
}
# What one item of each list in the file is called. Any other list names its items as the file does.
_SINGULAR = {
    "people": phrase("person"),
    "equipment": phrase("equipment"),
    "roster": phrase("duty"),
    "crew": phrase("crew member"),
    "tasks": phrase("task"),
    "links": phrase("link"),
    "skills": phrase("skill"),
    "shifts": phrase("shift"),
    "grades": phrase("grade"),
}
_moment = lru_cache(maxsize=4096)(jsonvalues.moment)
_PLAIN_READERS: dict[type, Reader] = {
    inspect.StrType: jsonvalues.text,
    inspect.BoolType: jsonvalues.flag,
    inspect.DateTimeType: lambda value: _moment(value) if isinstance(value, str) else jsonvalues.moment(value),
    inspect.DateType: jsonvalues.day,
    inspect.TimeType: jsonvalues.clock,
}


def decode(value: object, kind: type[R]) -> R:
    try:
        record: R = _reader_of(kind)(value)
    except MisfitError as error:
        place = _place_text(value, error.path)
        raise InputError(f"{place}: {error}." if place else f"{error}.") from None
    return record


def encode(value: Any) -> Any:
    if isinstance(value, str | int):
        return value
    if isinstance(value, Record):
        known = _known_keys(value)
        return known | {key: item for key, item in value.extra.items() if key not in known} if value.extra else known
    if isinstance(value, tuple | list):
        return [encode(item) for item in value]
    if isinstance(value, dict):
        return {key: encode(item) for key, item in value.items()}
    if isinstance(value, datetime | time):
        return value.isoformat(timespec="minutes")
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return value.isoformat() if isinstance(value, date) else value


def _known_keys(record: Record) -> dict[str, Any]:
    known = {
        key: encode(item) for name, key, default in _keys(type(record)) if (item := getattr(record, name)) != default
    }
    if isinstance(record, Figures) and record.total_cost is not None:
        return {"builds_to_target": None, **known}
    if isinstance(record, Schedule) and record.builds:
        return {key: item for key, item in known.items() if item != []}
    if isinstance(record, Plan) and record.front:
        for alternative in known["front"]["alternatives"]:
            _drop_nulls(alternative)
    if isinstance(record, Scenario) and record.plan.schedule:
        _drop_nulls(known["plan"]["schedule"])
    return known


def _drop_nulls(schedule: dict[str, Any]) -> None:
    """In a plan, only the accepted schedule may hold a null."""
    for table, key in ((schedule, "bound"), (schedule.get("figures", {}), "builds_to_target")):
        if table.get(key) is None:
            table.pop(key, None)


@cache
def _keys(kind: type[Record]) -> list[tuple[str, str, object]]:
    """Each field's name, its key in a file, and the value at which it is left out."""
    keys: list[tuple[str, str, object]] = []
    for field in msgspec.structs.fields(kind):
        default = field.default if field.default_factory is msgspec.NODEFAULT else field.default_factory()
        if field.name != "extra":
            keys.append(
                (field.name, field.encode_name, msgspec.NODEFAULT if field.name in _ALWAYS.get(kind, ()) else default)
            )
    return keys


@cache
def _reader_of(kind: type[Record]) -> Reader:
    return _reader(inspect.type_info(kind), in_schedule=False)


def _reader(info: inspect.Type, in_schedule: bool) -> Reader:
    largest = LARGEST_NUMBER**3 if in_schedule else LARGEST_NUMBER
    match info:
        case inspect.UnionType(types=types):
            # Whole numbers are among the numbers, and null is dealt with by the record.
            widest = next((one for one in types if isinstance(one, inspect.FloatType)), types[0])
            return _reader(widest, in_schedule)
        case inspect.StructType(cls=kind) if kind is Scenario:
            return _RecordReader(_unnested(info), in_schedule)
        case inspect.StructType():
            return _RecordReader(info, in_schedule or info.cls is Schedule)
        case inspect.VarTupleType(item_type=item_type):
            return partial(_read_list, _reader(item_type, in_schedule), None)
        case inspect.TupleType(item_types=item_types):
            return partial(_read_list, _reader(item_types[0], in_schedule), len(item_types))
        case inspect.DictType(value_type=value_type):
            return partial(_read_table, _reader(value_type, in_schedule))
        case inspect.LiteralType(values=values):
            return partial(jsonvalues.choice, values)
        case inspect.IntType():
            return partial(jsonvalues.whole, info, largest)
        case inspect.FloatType():
            return partial(jsonvalues.number, info, largest)
    return _PLAIN_READERS[type(info)]


def _unnested(scenario: inspect.StructType) -> inspect.StructType:
    """To the plan in a scenario, "scenarios" is an unknown key."""

    def flat(field: inspect.Field) -> inspect.Field:
        if not isinstance(plan := field.type, inspect.StructType):
            return field
        return replace(field, type=replace(plan, fields=tuple(one for one in plan.fields if one.name != "scenarios")))

    return replace(scenario, fields=tuple(map(flat, scenario.fields)))


class _RecordReader:
    def __init__(self, info: inspect.StructType, in_schedule: bool) -> None:
        fields = [field for field in info.fields if field.name != "extra"]
        self._kind, self._in_schedule = info.cls, in_schedule
        self._readers = {field.encode_name: (field.name, _reader(field.type, in_schedule)) for field in fields}
        self._required = [field.encode_name for field in fields if field.required]

    def __call__(self, value: object) -> Any:
        content, known, extra = an_object(value), {}, {}
        for key, item in content.items():
            if key not in self._readers:
                extra[jsonvalues.text(key)] = _read_at(key, jsonvalues.anything, item)
            elif item is not None or key in self._required:
                name, reader = self._readers[key]
                known[name] = _read_at(key, reader, item)
            elif not self._in_schedule and key != "schedule":
                raise MisfitError(tr('"{key}" is null; give it a value or leave it out', key=key))
        for key in self._required:
            if key not in content:
                raise MisfitError(tr('the key "{key}" is missing', key=key))
        return self._kind(extra=extra, **known)


def _read_at(place: str | int, reader: Reader, value: object) -> Any:
    try:
        return reader(value)
    except MisfitError as error:
        error.path.insert(0, place)
        raise


def _read_list(reader: Reader, length: int | None, value: object) -> tuple[Any, ...]:
    if not isinstance(value, list):
        raise unexpected(
            (
                tr("a list of {length} values in square brackets", length=length)
                if length
                else tr("a list in square brackets")
            ),
            value,
        )
    if length is not None and len(value) != length:
        raise MisfitError(tr("expected {length} values, found {count}", length=length, count=len(value)))
    return tuple([_read_at(index, reader, item) for index, item in enumerate(value)])


def _read_table(reader: Reader, value: object) -> dict[str, Any]:
    return {jsonvalues.text(key): _read_at(key, reader, item) for key, item in an_object(value).items()}


def _place_text(value: Any, path: list[str | int]) -> str:
    """Such as: task “T12”, need 2, "count"."""
    parts: list[str] = []
    key = ""
    for step in path:
        value = value[step]
        if isinstance(step, str):
            parts.append(f'"{step}"')
        elif key:
            parts[-1] = _item_text(tr(_SINGULAR.get(key, key.removesuffix("s"))), step + 1, value)
        else:
            parts.append(tr("value {step}", step=step + 1))
        key = step if isinstance(step, str) else ""
    return ", ".join(parts)


def _item_text(noun: str, number: int, item: object) -> str:
    names = {key: name for key, name in item.items() if isinstance(name, str)} if isinstance(item, dict) else {}
    if "id" in names:
        return f"{noun} “{names['id']}”"
    hint = " → ".join(names[key] for key in ("from", "to", "task", "person") if key in names)
    return f"{noun} {number} ({hint})" if hint else f"{noun} {number}"
