"""A plan's shifts, breaks and holidays as one MS Project calendar."""

from collections import Counter
from datetime import timedelta
from itertools import pairwise
from xml.etree.ElementTree import Element

from msgspec.structs import replace

from core.formats.msproject.elements import add, fill
from core.formats.projects.workweek import Hours, WorkWeek, midnight_of
from core.model.calendar import Calendar, merged
from core.model.plan import DAY, Plan

CALENDAR_UID = 1
MOST_PERIODS = 5
_LEAST_DAYS = 370


def work_week(plan: Plan) -> WorkWeek:
    """The commonest hours of each weekday. Every other day, for a year or as far as the plan goes, is an exception."""
    plan = replace(plan, start=midnight_of(plan.start.date()))
    ends = [piece.end.date() for piece in plan.schedule.pieces] if plan.schedule else []
    last = max([plan.start.date(), *ends, *plan.holidays, *(day for shift in plan.shifts for day in shift.dates)])
    count = max((last - plan.start.date()).days + 2, _LEAST_DAYS)
    spans: list[list[tuple[int, int]]] = [[] for _ in range(count)]
    for begin, end in Calendar(plan, count * DAY).working:
        for day in range(begin // DAY, (end - 1) // DAY + 1):
            spans[day].append((max(begin - day * DAY, 0), min(end - day * DAY, DAY)))
    days = {plan.start.date() + timedelta(days=at): _fewest(hours) for at, hours in enumerate(spans)}
    week = tuple(
        Counter(hours for day, hours in days.items() if day.weekday() == weekday).most_common(1)[0][0]
        for weekday in range(7)
    )
    if not any(week):
        # MS Project refuses a calendar without a working week.
        week = (next(filter(None, days.values()), ((0, DAY),)),) * 7
    return WorkWeek("Shifts", week, {day: hours for day, hours in days.items() if hours != week[day.weekday()]})


def add_calendar(project: Element, calendar: WorkWeek) -> None:
    calendars = add(project, "Calendars")
    element = add(calendars, "Calendar", UID=CALENDAR_UID, Name=calendar.name, IsBaseCalendar=True, BaseCalendarUID=-1)
    week = add(element, "WeekDays")
    for day_type in range(1, 8):
        hours = calendar.week[(day_type + 5) % 7]
        _add_hours(add(week, "WeekDay", DayType=day_type, DayWorking=bool(hours)), hours)
    exceptions = add(element, "Exceptions")
    for day, hours in calendar.exceptions.items():
        exception = add(exceptions, "Exception", EnteredByOccurrences=False)
        add(exception, "TimePeriod", FromDate=midnight_of(day), ToDate=midnight_of(day).replace(hour=23, minute=59))
        _add_hours(fill(exception, Occurrences=1, Type=1, DayWorking=bool(hours)), hours)


def _fewest(spans: list[tuple[int, int]]) -> Hours:
    """A day holds only so many periods, so the shortest breaks give way."""
    while len(spans) > MOST_PERIODS:
        gaps = [(before[1], after[0]) for before, after in pairwise(spans)]
        spans = merged([*spans, min(gaps, key=lambda gap: gap[1] - gap[0])])
    return tuple(spans)


def _add_hours(day: Element, hours: Hours) -> None:
    if hours:
        times = add(day, "WorkingTimes")
        for begin, end in hours:
            add(times, "WorkingTime", FromTime=_clock(begin), ToTime=_clock(end))


def _clock(minute: int) -> str:
    return f"{minute // 60 % 24:02}:{minute % 60:02}:00"
