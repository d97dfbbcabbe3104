"""Records to and from JSON values: times as the file writes them, and unknown keys kept."""

from collections.abc import Callable
from datetime import date, datetime, time
from functools import cache
from typing import Any, TypeVar

import msgspec
from msgspec import inspect

from core.model.problem import InputError
from core.model.record import Record

R = TypeVar("R", bound=Record)


def decode(value: object, kind: type[R]) -> R:
    try:
        return msgspec.convert(_prepared(value, inspect.type_info(kind)), kind)
    except msgspec.ValidationError as error:
        raise InputError(str(error)) from error


def encode(value: object) -> Any:
    if isinstance(value, Record):
        known = {
            key: encode(item)
            for name, key, default in _keys(type(value))
            if (item := getattr(value, name)) != default
        }
        return {**known, **value.extra}
    if isinstance(value, tuple):
        return [encode(item) for item in value]
    if isinstance(value, dict):
        return {key: encode(item) for key, item in value.items()}
    if isinstance(value, datetime | time):
        return value.isoformat(timespec="minutes")
    return value.isoformat() if isinstance(value, date) else value


@cache
def _keys(kind: type[Record]) -> list[tuple[str, str, object]]:
    fields = [field for field in msgspec.structs.fields(kind) if field.name != "extra"]
    return [(f.name, f.encode_name, f.default if f.default_factory is msgspec.NODEFAULT else {}) for f in fields]


_PARSERS: dict[type, Callable[[str], object]] = {
    inspect.DateTimeType: datetime.fromisoformat,
    inspect.TimeType: time.fromisoformat,
}


def _prepared(value: Any, info: inspect.Type) -> Any:
    if isinstance(info, inspect.UnionType):
        return _prepared(value, info.types[0])
    if isinstance(info, inspect.StructType) and isinstance(value, dict):
        types = {field.encode_name: field.type for field in info.fields if field.name != "extra"}
        known = {key: _prepared(item, types[key]) for key, item in value.items() if key in types}
        return {**known, "extra": {key: item for key, item in value.items() if key not in types}}
    if isinstance(info, inspect.VarTupleType) and isinstance(value, list):
        return [_prepared(item, info.item_type) for item in value]
    if isinstance(info, inspect.TupleType) and isinstance(value, list):
        return [_prepared(item, info.item_types[0]) for item in value]
    if isinstance(info, inspect.DictType) and isinstance(value, dict):
        return {key: _prepared(item, info.value_type) for key, item in value.items()}
    if isinstance(value, str) and type(info) in _PARSERS:
        return _PARSERS[type(info)](value)
    return value
