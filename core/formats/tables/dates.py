"""Dates in a column. Whether the day or the month comes first is settled from all of them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from core.formats import limits
from core.formats.tables.grid import NumberCell
from core.formats.tables.table import UnsettledError
from core.model.language import tr
from core.model.notation import NotationError, parse_moment
from core.model.notation.typed import folded
from core.model.words import MONTH_NAMES, SHORT_DAYS

_SERIAL_ZERO = datetime(1899, 12, 30)
_SERIAL = re.compile(r"[3-7]\d{4}(?:[.,]\d+)?")
_DOTTED = re.compile(r"\d\d?\.\d\d?\.\d\d")
_TIME = re.compile(r"\d\d?:\d\d|\d ?[ap]m\b")
_REWRITES = tuple(
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?: a)?\*?$", ""),  # Primavera marks actual and constrained dates
        (r"(\d:\d\d):[0-5]\d(?:\.\d+)?", r"\1"),
        (r"(:\d\d) ?(?:z|utc|[+-]\d\d:?\d\d)$", r"\1"),
        (r"^(\d{4})(\d\d)(\d\d)(?=$|[ t])", r"\1-\2-\3"),
        (r"(\d+)[时点](?:(\d\d)分?)?$", lambda found: f"{found[1]}:{found[2] or '00'}"),
        (r"\(?(?:星期|周)[一二三四五六日天]\)?", " "),
        (r"上午 ?(\d+:\d\d)", r" \1 am"),
        (r"下午 ?(\d+:\d\d)", r" \1 pm"),
        (r"\bsept\b", "sep"),
        (r"[年月日]|, | at ", " "),
    )
)


class Stamp(NamedTuple):
    """`timed`: the cell gave a time of day."""

    moment: datetime
    timed: bool


class Dates:
    """Reads the dates of one table."""

    def __init__(self, cells: Iterable[str], order: str | None) -> None:
        proofs: dict[str, str] = {}
        for cell in () if order else cells:
            if len(readings := _readings(_plain(cell))) == 1:
                proofs.setdefault(next(iter(readings)), cell)
        self._proofs = proofs
        self.order = order or (next(iter(proofs)) if len(proofs) == 1 else None)

    def parse(self, cell: str) -> Stamp:
        readings = _readings(_plain(cell))
        if not readings:
            raise NotationError(tr("is not a date. Write the day, month and year, such as 2027-01-05 14:00."))
        if len(readings) == 2 and readings["dmy"] == readings["mdy"]:
            return readings["dmy"]
        if self.order in readings:
            return readings[self.order or ""]
        if self.order:
            raise NotationError(
                tr("is not a date with the day first.")
                if self.order == "dmy"
                else tr("is not a date with the month first.")
            )
        if self._proofs:
            day_first, month_first = self._proofs["dmy"], self._proofs["mdy"]
            raise NotationError(
                tr(
                    "is among dates in two orders: “{day_first}” has the day first, “{month_first}” the month.",
                    day_first=day_first,
                    month_first=month_first,
                )
            )
        one, other = (_long_date(stamp.moment) for stamp in readings.values())
        raise UnsettledError(
            tr("could be {one} or {other}, and no other date tells which.", one=one, other=other), "date_order"
        )


def _plain(cell: str) -> str:
    return cell.exact if isinstance(cell, NumberCell) else cell[:80]


@lru_cache(maxsize=16384)
def _readings(text: str) -> dict[str, Stamp]:
    """The date under each order in which it is one."""
    if stamp := _in_any_order(text):
        return {"dmy": stamp, "mdy": stamp}
    words = folded(text)
    for pattern, replacement in _REWRITES:
        words = pattern.sub(replacement, words)
    timed = _TIME.search(words)
    parts = re.findall(r"\d+|[a-z]{3,}", words[: timed.start()] if timed else words)
    if not words.isascii() or len([part for part in parts if part[:3].title() not in SHORT_DAYS]) < 3:
        return {}
    readings = {}
    for order in ("dmy", "mdy"):
        with suppress(NotationError):
            # Nobody writes the month first with dots.
            moment = parse_moment(words, _SERIAL_ZERO, day_first=order == "dmy" or bool(_DOTTED.search(words)))
            readings[order] = Stamp(moment, timed is not None)
    on_weekday = {
        order: stamp for order, stamp in readings.items() if SHORT_DAYS[stamp.moment.weekday()].lower() == words[:3]
    }
    return on_weekday or readings


def _in_any_order(text: str) -> Stamp | None:
    if _SERIAL.fullmatch(text):
        days = float(text.replace(",", "."))
        return Stamp(_SERIAL_ZERO + timedelta(minutes=round(days * 1440)), not days.is_integer())
    with suppress(ValueError):
        moment = datetime.fromisoformat(text)
        if moment.year in limits.YEARS and "W" not in text:
            return Stamp(moment.replace(second=0, microsecond=0, tzinfo=None), len(text) > len("2027-01-05"))
    return None


def _long_date(day: datetime) -> str:
    return tr("{day} {month}", day=day.day, month=MONTH_NAMES[day.month - 1], month_number=day.month)
