"""The roster as a grid for the notice board: people by days, a week to a sheet."""

from datetime import date, timedelta

from msgspec.structs import replace

from core.model.language import tr
from core.model.plan import Person, Plan
from core.model.schedule import Schedule
from core.model.words import date_text, day_text, days_text, weekday_text
from core.reports.attendance import Period, attendance
from core.reports.choices import Choices
from core.reports.report import Column, Group, Section, Table
from core.reports.roster_grid import RosterGrid, Stint
from core.reports.wording import Labels, absence_text, joined, span_text

OFF = "–"


def week_table(plan: Plan, schedule: Schedule, choices: Choices) -> Table:
    """A chosen day stands for its week, and a chosen shift for the people who work it in that week."""
    # Like every report it shows the schedule, so days fixed since are not laid over it.
    grid = RosterGrid(replace(plan, people=tuple(replace(person, fixed=()) for person in plan.people)), schedule)
    mondays = sorted({monday_of(period.start.date()) for period in attendance(plan, schedule)})
    weeks = (_Week(grid, monday, choices) for monday in mondays if monday == monday_of(choices.day or monday))
    return Table((), tuple(week.section() for week in weeks if week.people), summary="", ruled=True)


def monday_of(day: date) -> date:
    return day - timedelta(days=day.weekday())


class _Week:
    def __init__(self, grid: RosterGrid, monday: date, choices: Choices) -> None:
        self._grid, self._shifts = grid, Labels(grid.plan.shifts)
        self._days = [monday + timedelta(days=count) for count in range(7)]
        holders = choices.people(grid.plan)
        self.people = [
            person
            for person in grid.plan.people
            if person.id in holders and choices.shift in ("", *(s.period.shift for s in self._stints(person)))
        ]
        self._hours: dict[str, set[str]] = {shift.id: set() for shift in grid.plan.shifts}
        for period in {stint.period for person in self.people for stint in self._stints(person) if stint.period.shift}:
            self._hours[period.shift].add(_clock(period))

    def section(self) -> Section:
        names, first, last = Labels(self._grid.plan.people), self._days[0], self._days[-1]
        groups = [Group(names[person.id], (self._row(person),)) for person in self.people]
        groups += [self._head_count(shift) for shift, hours in self._hours.items() if hours]
        days = (Column(f"{weekday_text(day)}\n{date_text(day)}", 10) for day in self._days)
        columns = (Column(tr("Person"), 23), *days, Column(tr("Hours"), 8.5, right=True))
        key = [f"{self._shifts[shift]} {min(hours)}" for shift, hours in self._hours.items() if len(hours) == 1]
        heading = days_text(first, last, day_text, tr("{first} to {last}"))
        return Section(heading, " · ".join(key), tuple(groups), columns, own_page=True)

    def _row(self, person: Person) -> tuple[str, ...]:
        minutes = sum(map(self._grid.minutes, self._stints(person)))
        return (*(self._cell(person, day) for day in self._days), f"{round(minutes / 60, 1):g}")

    def _cell(self, person: Person, day: date) -> str:
        if stints := self._grid.stints(person.id, day):
            return "\n".join(joined("\n", self._stint_text(each), absence_text(person, each.period)) for each in stints)
        return tr("Absent") if self._grid.is_absent(person, day) else OFF

    def _stint_text(self, stint: Stint) -> str:
        """Times stand in the cell unless the key above the grid can give them."""
        period, pieces = stint
        if not period.shift:
            return span_text(max(pieces[0].start, period.start), min(pieces[-1].end, period.end), period)
        return self._shifts[period.shift] + f"\n{_clock(period)}" * (len(self._hours[period.shift]) > 1)

    def _head_count(self, shift: str) -> Group:
        begun = [
            s.period.start.date() for person in self.people for s in self._stints(person) if s.period.shift == shift
        ]
        return Group(
            tr("People on {shift}", shift=self._shifts[shift]),
            ((*(str(begun.count(day) or OFF) for day in self._days), ""),),
        )

    def _stints(self, person: Person) -> list[Stint]:
        return [stint for day in self._days for stint in self._grid.stints(person.id, day)]


def _clock(period: Period) -> str:
    return f"{period.start:%H:%M}–{period.end:%H:%M}"
