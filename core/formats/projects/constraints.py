"""Date constraints as a task's `not_before` and `due`."""

from datetime import datetime
from enum import Enum, auto

from msgspec.structs import replace

from core.formats.projects.workweek import WorkWeek
from core.formats.reading import Report
from core.model.calendar import MINUTE
from core.model.language import tr
from core.model.plan import Task


class Constraint(Enum):
    NONE = auto()
    AS_LATE_AS_POSSIBLE = auto()
    START_ON = auto()
    FINISH_ON = auto()
    START_FROM = auto()
    START_BY = auto()
    FINISH_FROM = auto()
    FINISH_BY = auto()


_NOTES = {
    Constraint.AS_LATE_AS_POSSIBLE: tr('"As late as possible" was left out, so these may be planned early'),
    Constraint.START_ON: tr('"Must start on" became "not before", so these may start later'),
    Constraint.FINISH_ON: tr('"Must finish on" became a due date, so these may finish earlier'),
    Constraint.START_BY: tr('"Start no later than" became a due date, one duration later'),
    Constraint.FINISH_FROM: tr('"Finish no earlier than" became "not before", one duration earlier'),
}


def constrained(task: Task, kind: Constraint, moment: datetime | None, calendar: WorkWeek, report: Report) -> Task:
    if kind in _NOTES:
        report.note(_NOTES[kind], task.label)
    if kind in (Constraint.NONE, Constraint.AS_LATE_AS_POSSIBLE):
        return task
    if moment is None:
        report.note(tr("Constraints without a date were left out"), task.label)
        return task
    if kind in (Constraint.START_BY, Constraint.FINISH_FROM):
        minutes = task.duration if kind is Constraint.START_BY else -task.duration
        moment = moment + minutes * MINUTE if task.unattended else calendar.shifted(moment, minutes)
    if kind in (Constraint.START_ON, Constraint.START_FROM, Constraint.FINISH_FROM):
        return replace(task, not_before=max(moment, task.not_before or moment))
    return replace(task, due=min(moment, task.due or moment))
