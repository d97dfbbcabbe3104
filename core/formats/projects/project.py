"""What a project file holds, whatever its format, and the plan that comes of it."""

from dataclasses import dataclass, field
from datetime import datetime

from msgspec.structs import replace

from core.formats import limits
from core.formats.loops import refuse_loops
from core.formats.projects.outline import Entry, flatten
from core.formats.projects.progress import note_progress, remaining_work
from core.formats.projects.resources import Assignment, Resource, with_resources
from core.formats.projects.workweek import WorkWeek, with_calendar
from core.formats.reading import Imported, ReadOptions, Report
from core.model.language import tr
from core.model.plan import Link, Plan, Task


@dataclass
class Project:
    """Links and assignments name tasks by `Task.id`, and resources by their keys."""

    name: str
    start: datetime
    calendar: WorkWeek
    deadline: datetime | None = None
    status: datetime | None = None
    entries: list[Entry] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    resources: dict[str, Resource] = field(default_factory=dict)
    assignments: list[Assignment] = field(default_factory=list)


def plan_of(project: Project, options: ReadOptions, report: Report) -> Imported:
    limits.check_limit(len(project.entries), limits.ROWS, tr("tasks"))
    if not any(project.calendar.week):
        report.fault(tr('The calendar "{calendar}" has no working time in its week.', calendar=project.calendar.name))
    report.refuse_if_faulty()
    tasks, links = flatten(project.entries, project.links, report)
    plan = Plan(
        name=project.name, start=project.start, deadline=project.deadline, tasks=tuple(tasks), links=tuple(links)
    )
    refuse_loops(plan, report)
    _note_summary_assignments(project, report)
    plan = with_calendar(plan, project.calendar)
    plan = with_resources(plan, project.resources, project.assignments, project.calendar, report)
    if options.remaining:
        plan = remaining_work(plan, project.status, project.calendar, report)
    note_progress(plan, report)
    if not plan.tasks:
        report.note(tr("The file holds no tasks to plan."))
    else:
        report.note(tr("Planned dates, splits and levelling delays are not kept: solving works the dates out anew."))
    return report.finish(plan)


class TaskCalendars:
    """A plan has one calendar. A task that nobody works on and that never stops can still run on the clock."""

    def __init__(self, calendar: WorkWeek, report: Report) -> None:
        self._calendar, self._report = calendar, report
        self._same: dict[int, bool] = {}

    def fitted(self, task: Task, own: WorkWeek | None, staffed: bool) -> Task:
        if own is None or task.unattended or not task.duration:
            return task
        if id(own) not in self._same:
            self._same[id(own)] = own.same_hours(self._calendar)
        if self._same[id(own)]:
            return task
        if own.never_stops and not staffed:
            return replace(task, unattended=True)
        self._report.note(
            tr('These are on the calendar "{own}", and were put on the project\'s', own=own.name), task.label
        )
        return task


def _note_summary_assignments(project: Project, report: Report) -> None:
    staffed = {assignment.task for assignment in project.assignments}
    for entry in project.entries:
        if entry.summary and entry.task.id in staffed:
            report.note(tr("Assignments to summary tasks were left out"), entry.task.label)
