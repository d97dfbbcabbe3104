"""Primavera's calendars, which are written as nested brackets: (0||name(key|value|...)(children))."""

import re
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta

from core.formats import limits
from core.formats.projects.fields import Fields
from core.formats.projects.workweek import OFFICE_WEEK, Hours, WorkWeek, days_near, hours_of
from core.model.calendar import Interval
from core.model.language import tr
from core.model.plan import DAY

_DAY_ZERO = date(1899, 12, 30)
_TOKEN = re.compile(r"\(\d*\|\|([^()]*)\(([^()]*)\)\s*\(|\)\s*\)")
_CLOCK = re.compile(r"(\d\d?):([0-5]\d)\s*(?:([AP])M)?", re.ASCII | re.IGNORECASE)


@dataclass
class _Item:
    name: str
    values: dict[str, str]
    children: list["_Item"] = field(default_factory=list)

    def under(self, name: str) -> list["_Item"]:
        return [item for child in self.children if child.name == name for item in child.children]


def read_calendars(rows: list[Fields], start: datetime) -> dict[str, WorkWeek]:
    own = {row.text("clndr_id"): _calendar(row, start) for row in rows}
    calendars = {}
    for row in rows:
        calendar, base = own[row.text("clndr_id")], own.get(row.text("base_clndr_id"))
        if base is not None:
            week = calendar.week if row.text("clndr_data") else base.week
            calendar = WorkWeek(calendar.name, week, base.exceptions | calendar.exceptions)
        calendars[row.text("clndr_id")] = calendar
    return calendars


def _calendar(row: Fields, start: datetime) -> WorkWeek:
    name = row.text("clndr_name")
    try:
        data = _parsed(row.text("clndr_data"))
        # Day 1 is Sunday.
        days = {(int(day.name) + 5) % 7: _hours(day) for day in data.under("DaysOfWeek")}
        exceptions = {
            near: _hours(exception)
            for exception in data.under("Exceptions")
            for day in [_DAY_ZERO + timedelta(days=int(exception.values["d"]))]
            for near in days_near(start, day, day)
        }
    except (ValueError, KeyError, OverflowError):
        row.refuse("clndr_data", tr("is not a calendar"))
        return WorkWeek(name)
    if not days and not row.text("base_clndr_id"):
        row.report.note(tr("These calendars state no hours, and were given Monday to Friday, 08:00 to 17:00"), name)
    return WorkWeek(name, tuple(days.get(day, ()) for day in range(7)) if days else OFFICE_WEEK, exceptions)


def _parsed(text: str) -> _Item:
    stack = [_Item("", {})]
    for token in _TOKEN.finditer(text):
        if token[1] is not None:
            parts = token[2].split("|")
            item = _Item(token[1].strip(), dict(zip(parts[::2], parts[1::2], strict=False)))
            stack[-1].children.append(item)
            stack.append(item)
            limits.check_limit(len(stack), limits.NESTING, tr("levels of nesting in a calendar"))
        elif len(stack) > 1:
            stack.pop()
    if len(stack) > 1 or (text and not stack[0].children):
        raise ValueError(text)
    return stack[0].children[0] if text else stack[0]


def _hours(day: _Item) -> Hours:
    periods: list[Interval] = [(_minute(item.values["s"]), _minute(item.values["f"])) for item in day.children]
    return hours_of(periods)


def _minute(text: str) -> int:
    found = _CLOCK.fullmatch(text.strip())
    if not found or int(found[1]) > 24:
        raise ValueError(text)
    hour = int(found[1]) % 12 + 12 * (found[3] in "Pp") if found[3] else int(found[1])
    return (hour * 60 + int(found[2])) % DAY
