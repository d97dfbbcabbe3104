"""Single JSON values, checked and turned into those of a record."""

import json
import re
from datetime import date, datetime, time
from math import isfinite
from typing import Any

from msgspec import inspect

from core.formats.jsontext import Repeating
from core.model.language import tr
from core.model.limits import FIRST_YEAR, LARGEST_NUMBER, NESTING

_DAY = r"(\d{4})-(\d\d)-(\d\d)"
_CLOCK = r"(\d?\d):(\d\d)(?::00(?:\.0+)?)?"
_DATE, _TIME, _MOMENT = (re.compile(form, re.ASCII) for form in (_DAY, _CLOCK, f"{_DAY}[T ]{_CLOCK}"))
_ZONED = re.compile(r":\d\d(\.\d+)? ?(Z|[+-]\d\d(:?\d\d)?)$")
_SECONDS = re.compile(r"\d:\d\d:\d\d(\.\d+)?$")
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")


class MisfitError(Exception):
    """A value is wrong. Each enclosing list or object puts its index or key in front of `path`."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.path: list[str | int] = []


def unexpected(wanted: str, value: object) -> MisfitError:
    if isinstance(value, dict | list):
        return MisfitError(
            tr("expected {wanted}, found an object", wanted=wanted)
            if isinstance(value, dict)
            else tr("expected {wanted}, found a list", wanted=wanted)
        )
    shown = json.dumps(value, ensure_ascii=False)
    return MisfitError(
        tr("expected {wanted}, found {shown}", wanted=wanted, shown=shown if len(shown) <= 40 else shown[:40] + "…")
    )


def text(value: object) -> str:
    if not isinstance(value, str):
        raise unexpected(tr("text in quotes"), value)
    if not value.isascii() and _HALF_CHARACTER.search(value):
        raise MisfitError(tr("the text holds half of a character"))
    return value


def flag(value: object) -> bool:
    if not isinstance(value, bool):
        raise unexpected(tr("true or false"), value)
    return value


def choice(options: tuple[Any, ...], value: object) -> object:
    if value not in options:
        raise unexpected(tr("one of {names}", names=", ".join(json.dumps(option) for option in options)), value)
    return value


def whole(info: inspect.IntType, largest: float, value: Any) -> int:
    if type(value) is not int and not (type(value) is float and value.is_integer()):
        raise unexpected(tr("a whole number"), value)
    return int(_in_range(info, largest, value))


def number(info: inspect.FloatType, largest: float, value: Any) -> float:
    if type(value) is not int and not (type(value) is float and isfinite(value)):
        raise unexpected(tr("a number"), value)
    return float(_in_range(info, largest, value))


def _in_range(info: inspect.IntType | inspect.FloatType, largest: float, value: float) -> float:
    if info.ge is not None and value < info.ge:
        raise unexpected(tr("{ge:g} or more", ge=info.ge), value)
    if info.gt is not None and value < info.gt + 1 / LARGEST_NUMBER:
        raise unexpected(tr("more than {gt:g}", gt=info.gt), value)
    if abs(value) > largest:
        raise unexpected(tr("a number no larger than {largest:,}", largest=largest), value)
    return value


def moment(value: object) -> datetime:
    result: datetime = _calendar_value(datetime, _MOMENT, tr("a date and time such as 2027-01-04T06:00"), value)
    return result


def day(value: object) -> date:
    result: date = _calendar_value(date, _DATE, tr("a date such as 2027-01-04"), value)
    return result


def clock(value: object) -> time:
    result: time = _calendar_value(time, _TIME, tr("a time from 00:00 to 23:59"), value)
    return result


def _calendar_value(kind: type, form: re.Pattern[str], wanted: str, value: object) -> Any:
    match = form.fullmatch(value.strip()) if isinstance(value, str) else None
    if match is None:
        if kind is not date and _ZONED.search(str(value)):
            wanted = tr("local wall-clock time, without a time zone")
        elif kind is not date and _SECONDS.search(str(value)):
            wanted = tr("{wanted}, in whole minutes", wanted=wanted)
        raise unexpected(wanted, value)
    try:
        result = kind(*map(int, match.groups()))
    except ValueError:
        raise unexpected(wanted if kind is time else tr("a date and time that exist"), value) from None
    if kind is not time and result.year < FIRST_YEAR:
        raise unexpected(tr("a year from {first_year} on", first_year=FIRST_YEAR), value)
    return result


def an_object(value: object) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise unexpected(tr("an object in braces"), value)
    if isinstance(value, Repeating):
        raise MisfitError(tr('the key "{key}" is given twice', key=value.key))
    return value


def anything(value: Any, depth: int = 0) -> Any:
    """The value of an unknown key, which only has to be fit to write again."""
    if depth >= NESTING:
        raise MisfitError(tr("its brackets are nested far too deeply"))
    if isinstance(value, dict):
        return {text(key): anything(item, depth + 1) for key, item in an_object(value).items()}
    if isinstance(value, list):
        return [anything(item, depth + 1) for item in value]
    if isinstance(value, float) and not isfinite(value):
        raise unexpected(tr("a number"), value)
    return text(value) if isinstance(value, str) else value
