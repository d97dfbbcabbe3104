"""MS Project's calendars: weeks, base calendars, special weeks and exceptions that recur."""

import re
from calendar import monthrange
from collections.abc import Iterator
from datetime import date, datetime, timedelta

from core.formats.msproject.nodes import Node
from core.formats.projects.workweek import OFFICE_HOURS, Hours, WorkWeek, days_near, hours_of
from core.model.language import tr
from core.model.plan import DAY

_DAILY, _YEARLY, _YEARLY_BY_POSITION, _MONTHLY, _MONTHLY_BY_POSITION, _WEEKLY, _EVERY_FEW_DAYS = range(1, 8)
_LAST = 4
_WEEKDAYS_OF_ITEM = {0: range(7), 1: range(5), 2: range(5, 7)} | {
    item: range((item + 3) % 7, (item + 3) % 7 + 1) for item in range(3, 10)
}


class Calendars:
    """The calendars of a file by UID, read when first asked for."""

    def __init__(self, project: Node, start: datetime) -> None:
        self._nodes = {node.text("UID"): node.named("Calendar") for node in project.all("Calendars", "Calendar")}
        self._start, self._week_start = start, project.whole("WeekStartDay")
        self._read: dict[str, WorkWeek] = {}

    def get(self, uid: str) -> WorkWeek | None:
        chain: dict[str, None] = {}
        link = uid
        while link in self._nodes and link not in self._read and link not in chain:
            chain[link] = None
            link = self._nodes[link].text("BaseCalendarUID")
        base = self._read.get(link, WorkWeek())
        for link in reversed(chain):
            base = self._read[link] = self._derived(self._nodes[link], base)
        return self._read.get(uid)

    def first_base(self) -> WorkWeek | None:
        return next((self.get(uid) for uid, node in self._nodes.items() if node.flag("IsBaseCalendar")), None)

    def _derived(self, node: Node, base: WorkWeek) -> WorkWeek:
        week = {**dict(enumerate(base.week)), **_weekdays(node)}
        exceptions: dict[date, Hours] = {}
        for special in node.all("WorkWeeks", "WorkWeek"):
            hours = _weekdays(special)
            exceptions |= {day: hours[day.weekday()] for day in self._days(special) if day.weekday() in hours}
        exceptions |= base.exceptions
        # Project 2007 and later write each exception a second time, as a week day of type 0.
        stated = node.all("Exceptions", "Exception") or [
            day for day in node.all("WeekDays", "WeekDay") if day.whole("DayType") == 0
        ]
        for exception in sorted(stated, key=lambda exception: exception.whole("Type", _DAILY) == _DAILY):
            exceptions |= dict.fromkeys(self._days(exception), _hours(exception))
        return WorkWeek(node.text("Name"), tuple(week[day] for day in range(7)), exceptions)

    def _days(self, node: Node) -> Iterator[date]:
        if not _DAILY <= node.whole("Type", _DAILY) <= _EVERY_FEW_DAYS:
            node.report.note(
                tr("Calendar exceptions of an unknown kind were left out"), node.text("Name") or node.place
            )
            return
        for period in node.all("TimePeriod"):
            first, last = period.moment("FromDate"), period.moment("ToDate")
            if first and last:
                days = days_near(self._start, first.date(), last.date())
                yield from (day for day in days if _recurs(node, first.date(), day, self._week_start))


def _weekdays(node: Node) -> dict[int, Hours]:
    """DayType 1 is Sunday."""
    days = node.all("WeekDays", "WeekDay") or node.all("WeekDay")
    return {(day.whole("DayType") + 5) % 7: _hours(day) for day in days if 1 <= day.whole("DayType") <= 7}


def _hours(day: Node) -> Hours:
    if not day.flag("DayWorking"):
        return ()
    times = [time for time in day.all("WorkingTimes", "WorkingTime") if time.text("FromTime")]
    return hours_of((_clock(time, "FromTime"), _clock(time, "ToTime")) for time in times) or OFFICE_HOURS


def _clock(node: Node, name: str) -> int:
    found = re.match(r"(\d\d?):([0-5]\d)", node.text(name), re.ASCII)
    minute = int(found[1]) * 60 + int(found[2]) if found else DAY + 1
    if minute > DAY:
        node.refuse(name, tr("is not a time of day"))
    return minute % DAY


def _recurs(node: Node, first: date, day: date, week_start: int) -> bool:
    kind, period = node.whole("Type", _DAILY), max(node.whole("Period", 1), 1)
    if kind in (_DAILY, _EVERY_FEW_DAYS):
        return (day - first).days % period == 0
    if kind == _WEEKLY:
        week_of_first = first - timedelta(days=(first.isoweekday() - week_start) % 7)
        chosen = node.whole("DaysOfWeek") >> day.isoweekday() % 7 & 1
        return bool(chosen) and (day - week_of_first).days // 7 % period == 0
    if kind in (_YEARLY, _YEARLY_BY_POSITION):
        in_month = day.month == node.whole("Month") + 1
    else:
        in_month = ((day.year - first.year) * 12 + day.month - first.month) % period == 0
    return in_month and day.day == _day_of_month(node, day, by_position=kind not in (_YEARLY, _MONTHLY))


def _day_of_month(node: Node, month: date, by_position: bool) -> int:
    first_weekday, length = monthrange(month.year, month.month)
    if not by_position:
        return min(node.whole("MonthDay"), length)
    weekdays = _WEEKDAYS_OF_ITEM.get(node.whole("MonthItem"), range(7))
    days = [day + 1 for day in range(length) if (first_weekday + day) % 7 in weekdays]
    position = node.whole("MonthPosition")
    return days[position if 0 <= position < _LAST else -1]
