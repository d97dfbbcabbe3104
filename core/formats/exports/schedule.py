"""The schedule and the roster as rows, and the schedule as CSV."""

import csv
import io
from datetime import datetime
from pathlib import Path

from core.formats.atomic import write_atomically
from core.formats.tables.columns import TASKS
from core.formats.tables.sheets import exported_columns, plan_rows
from core.formats.tables.titles import shown_title
from core.model.calendar import Calendar, minutes_at
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Piece, Schedule
from core.model.shown import shown
from core.reports.attendance import attendance
from core.reports.wording import Labels
from core.rules.checker import check

SCHEDULE_HEADINGS = (
    tr("ID"),
    tr("Task"),
    tr("Work package"),
    tr("Start"),
    tr("End"),
    tr("Working minutes"),
    tr("Done by"),
    tr("Equipment"),
)
ROSTER_HEADINGS = (tr("Date"), tr("Shift"), tr("Person"), tr("From"), tr("To"), tr("Tasks"))
OUTDATED = tr("The schedule is out of date: it breaks rules of the plan as it now is.")


class WorkedMinutes:
    """The minutes of work in each piece of a schedule."""

    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self._plan = plan
        self._calendar = Calendar(plan, max((minutes_at(plan, piece.end) for piece in schedule.pieces), default=0))
        self._unattended = {task.id for task in plan.tasks if task.unattended}

    def between(self, task: str, start: datetime, end: datetime) -> int:
        first, last = minutes_at(self._plan, start), minutes_at(self._plan, end)
        return last - first if task in self._unattended else self._calendar.worked(first, last)


def is_outdated(plan: Plan) -> bool:
    return plan.schedule is not None and bool(check(plan, plan.schedule).faults)


def schedule_rows(plan: Plan, schedule: Schedule) -> list[list[object]]:
    """A row for each piece of work, in order of time."""
    tasks, worked = {task.id: task for task in plan.tasks}, WorkedMinutes(plan, schedule)
    people, skills, equipment = Labels(plan.people), Labels(plan.skills), Labels(plan.equipment)

    def row(piece: Piece) -> list[object]:
        task = tasks.get(piece.task)
        return [
            piece.task,
            task.label if task else "",
            task.package if task else "",
            piece.start,
            piece.end,
            worked.between(piece.task, piece.start, piece.end),
            ", ".join(f"{people[member.person]} ({skills[member.skill]})" for member in piece.crew),
            ", ".join(equipment[item] for item, count in (task.equipment if task else {}).items() if count),
        ]

    in_order = sorted(schedule.pieces, key=lambda piece: (piece.start, piece.end))
    return [row(piece) for piece in in_order if not piece.is_mark]


def roster_rows(plan: Plan, schedule: Schedule) -> list[list[object]]:
    """A row for each person on each shift."""
    people, shifts, tasks = Labels(plan.people), Labels(plan.shifts), Labels(plan.tasks)
    return [
        [
            period.start.date(),
            shifts[period.shift],
            people[person],
            period.start,
            period.end,
            ", ".join(dict.fromkeys(tasks[piece.task] for piece in pieces)),
        ]
        for period, present in attendance(plan, schedule).items()
        for person, pieces in sorted(present.work.items(), key=lambda item: people[item[0]])
    ]


def laid_out(plan: Plan, schedule: Schedule, roster: bool = False) -> tuple[tuple[str, ...], list[list[object]]]:
    """Headings and rows for any goal. The builds of a programme follow one another, numbered in a first column."""
    headings, rows_of = (ROSTER_HEADINGS, roster_rows) if roster else (SCHEDULE_HEADINGS, schedule_rows)
    if not schedule.builds:
        return headings, rows_of(*shown(plan, schedule))
    numbers = range(1, len(schedule.builds) + 1)
    return (tr("Build"), *headings), [
        [number, *row] for number in numbers for row in rows_of(*shown(plan, schedule, number))
    ]


def save_csv(plan: Plan, path: Path) -> None:
    """The schedule, or the task list of a plan that has none. The byte-order mark tells Excel that it is UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    titles = [shown_title(column.title) for column in exported_columns(TASKS)]
    headings, rows = laid_out(plan, plan.schedule) if plan.schedule else (titles, plan_rows(plan, TASKS))
    writer.writerow(headings)
    writer.writerows([_csv_cell(value) for value in row] for row in rows)
    write_atomically(path, text.getvalue().encode("utf-8-sig", "replace"))


def _csv_cell(value: object) -> object:
    if isinstance(value, datetime):
        return value.isoformat(" ", "minutes")
    # The apostrophe keeps a spreadsheet from running a name as a formula.
    return f"'{value}" if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")) else value
