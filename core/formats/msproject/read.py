"""Reads MS Project XML."""

from collections import Counter
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from msgspec.structs import replace

from core.formats import limits
from core.formats.msproject.calendars import Calendars
from core.formats.msproject.nodes import (
    ELAPSED_FORMATS,
    ID_ALIAS,
    ID_FIELD,
    LINK_TYPES,
    PERCENT_FORMATS,
    Node,
    parse_project,
)
from core.formats.msproject.resources import read_assignments, read_resources
from core.formats.projects.constraints import Constraint, constrained
from core.formats.projects.outline import entries_by_level
from core.formats.projects.project import Project, TaskCalendars, plan_of
from core.formats.projects.workweek import WorkWeek
from core.formats.reading import Imported, ReadOptions, Report
from core.model.language import tr
from core.model.patterns import new_plan
from core.model.plan import DAY, Link, Progress, Task

# In the order of MS Project's ConstraintType.
_CONSTRAINTS = dict(enumerate(Constraint))


def import_msproject(path: Path, options: ReadOptions) -> Imported:
    return read_msproject(limits.read_within(path, limits.PROJECT_BYTES), options)


def read_msproject(data: bytes, options: ReadOptions) -> Imported:
    report = Report()
    root = parse_project(data, options.encoding, report)
    nodes = _task_nodes(root)
    start = _start(root, nodes)
    calendars = Calendars(root, start)
    project = Project(
        name=root.text("Title") or root.text("Name").removesuffix(".xml").removesuffix(".mpp"),
        start=start,
        calendar=_project_calendar(root, calendars),
        status=root.moment("StatusDate") or max(filter(None, (node.moment("Stop") for node in nodes)), default=None),
        resources=read_resources(root, calendars),
    )
    if not root.flag("ScheduleFromStart", True):
        project.deadline = root.moment("FinishDate")
        report.note(tr("The project was scheduled back from its finish date, which became the deadline."))
    _TaskReader(root, nodes, project, calendars).read()
    return plan_of(project, options, report)


def _task_nodes(root: Node) -> list[Node]:
    """The rows in their order on screen, without blank ones and the project's own summary."""
    nodes = [node.named("Task") for node in root.all("Tasks", "Task") if not node.flag("IsNull")]
    nodes = [node for node in nodes if not _is_project_summary(node)]
    return sorted(nodes, key=lambda node: node.whole("ID")) if all(node.text("ID") for node in nodes) else nodes


def _is_project_summary(node: Node) -> bool:
    return node.text("UID") == "0" and (node.flag("Summary") or node.text("OutlineLevel") == "0")


def _start(root: Node, nodes: list[Node]) -> datetime:
    start = root.moment("StartDate") or min(filter(None, (node.moment("Start") for node in nodes)), default=None)
    if start is None:
        root.report.note(tr("The file has no start date, so the plan starts on the next working day."))
    return start or new_plan().start


def _project_calendar(root: Node, calendars: Calendars) -> WorkWeek:
    calendar = calendars.get(root.text("CalendarUID")) or calendars.first_base()
    if calendar is None:
        root.report.note(
            tr("The file has no calendar, so work is Monday to Friday, 08:00 to 17:00, less an hour at noon.")
        )
    return calendar or WorkWeek("Standard")


class _TaskReader:
    def __init__(self, root: Node, nodes: list[Node], project: Project, calendars: Calendars) -> None:
        self.root, self.project, self.calendars, self.report = root, project, calendars, root.report
        self.day_minutes = root.number("MinutesPerDay", 480)
        self.rows = nodes
        self.nodes = [node for node in nodes if self._is_planned(node)]
        self.ids = self._ids()
        self.task_calendars = TaskCalendars(project.calendar, self.report)

    def read(self) -> None:
        project = self.project
        project.assignments = read_assignments(self.root, self.ids, project.resources)
        staffed = {assignment.task for assignment in project.assignments if assignment.units}
        tasks = {node.text("UID"): self._task(node, staffed) for node in self.nodes}
        rows = [(tasks.get(node.text("UID")) or _placeholder(node), node) for node in self.rows]
        entries = entries_by_level((task, max(node.whole("OutlineLevel", 1), 1)) for task, node in rows)
        for entry, node in zip(entries, self.rows, strict=True):
            if entry.summary or node.text("UID") in tasks:
                project.entries.append(entry)
            if node.text("UID") in tasks:
                self._note_losses(node, entry.task, entry.summary)
                project.links += self._links(node, tasks)

    def _is_planned(self, node: Node) -> bool:
        if not node.flag("Active", True):
            self.report.note(tr("Inactive tasks were left out, with their links"), _placeholder(node).label)
        elif node.flag("ExternalTask"):
            self.report.note(tr("Tasks of other projects were left out, with their links"), _placeholder(node).label)
        else:
            return True
        return False

    def _ids(self) -> dict[str, str]:
        """A task's unique ID, which stays when rows move, or the id that it had in Shiftwright."""
        uses = Counter(node.text("UID") for node in self.rows)
        for node in self.rows:
            if uses[node.text("UID")] > 1 or not node.text("UID"):
                node.refuse("UID", tr("is missing or belongs to another task too"))
        self.report.refuse_if_faulty()
        ours = any(
            field.text("Alias") == ID_ALIAS for field in self.root.all("ExtendedAttributes", "ExtendedAttribute")
        )
        kept = {node.text("UID"): _kept_id(node) if ours else "" for node in self.nodes}
        owners = {key: uid for uid, key in reversed(kept.items()) if key}
        ids = {}
        for uid, key in kept.items():
            key = key if owners.get(key) == uid else uid
            while owners.setdefault(key, uid) != uid:
                key += "'"
            ids[uid] = key
        return ids

    def _task(self, node: Node, staffed: set[str]) -> Task:
        elapsed = node.whole("DurationFormat") in ELAPSED_FORMATS
        duration = self._duration(node, DAY if elapsed else self.day_minutes)
        task = Task(
            id=self.ids[node.text("UID")],
            name=node.text("Name"),
            duration=duration,
            unattended=elapsed and duration > 0,
            due=node.moment("Deadline"),
            notes=node.text("Notes"),
        )
        task = self.task_calendars.fitted(task, self.calendars.get(node.text("CalendarUID")), task.id in staffed)
        kind = _CONSTRAINTS.get(node.whole("ConstraintType"))
        if kind is None:
            node.refuse("ConstraintType", tr("is not a kind of constraint"))
            return task
        task = constrained(task, kind, node.moment("ConstraintDate"), self.project.calendar, self.report)
        return replace(task, progress=self._progress(node, duration))

    def _duration(self, node: Node, day_minutes: float) -> int:
        if name := next((name for name in ("Duration", "ManualDuration") if node.text(name)), None):
            return node.length(name, day_minutes)
        start, finish = node.moment("Start"), node.moment("Finish")
        if node.flag("Milestone") or node.flag("Summary"):
            return 0
        if start and finish:
            self.report.note(tr("These have no duration, which was worked out from their dates"), node.text("Name"))
            return self.project.calendar.worked(start, finish)
        self.report.note(tr("These have no duration, and became milestones"), node.text("Name"))
        return 0

    def _progress(self, node: Node, duration: int) -> Progress | None:
        started, finished = node.moment("ActualStart"), node.moment("ActualFinish")
        percent = min(node.number("PercentComplete"), 100)
        done = node.length("ActualDuration", self.day_minutes) or round(duration * percent / 100)
        if not (started or finished or done or percent):
            return None
        return Progress(started=started, finished=finished, done=duration if finished else min(done, duration))

    def _links(self, node: Node, tasks: dict[str, Task]) -> Iterator[Link]:
        target = tasks[node.text("UID")]
        for link in node.all("PredecessorLink"):
            source, kind, unit = tasks.get(link.text("PredecessorUID")), link.whole("Type", 1), link.whole("LagFormat")
            if source is None:
                self.report.note(tr("These had a predecessor that was not imported; that link is gone"), target.label)
            elif kind not in range(len(LINK_TYPES)):
                link.refuse("Type", tr("is not a type of link"))
            else:
                stated = link.whole("LinkLag")
                lag = link.minutes(
                    "LinkLag", stated * source.duration / 100 if unit in PERCENT_FORMATS else stated / 10
                )
                if lag and unit in PERCENT_FORMATS:
                    self.report.note(tr("Percentage lags became fixed lengths, before"), target.label)
                elapsed = lag != 0 and unit in ELAPSED_FORMATS
                yield Link(source=source.id, target=target.id, type=LINK_TYPES[kind], lag=lag, elapsed=elapsed)

    def _note_losses(self, node: Node, task: Task, summary: bool) -> None:
        custom = [field for field in node.all("ExtendedAttribute") if field.text("Value") != task.id]
        losses = {
            tr("Baselines were left out"): node.all("Baseline"),
            tr("Custom fields were left out"): custom,
            tr("Fixed costs were left out"): node.number("FixedCost", least=float("-inf")),
            tr("Priorities were left out"): node.whole("Priority", 500) != 500,
            tr("Notes on summary tasks were left out"): summary and task.notes,
            tr("These were scheduled by hand, and now follow their links"): not summary and node.flag("Manual"),
            tr("These stand for other files, and became single tasks"): not summary and node.flag("IsSubproject"),
        }
        for text, lost in losses.items():
            if lost:
                self.report.note(text, task.label)


def _kept_id(node: Node) -> str:
    return next(
        (field.text("Value") for field in node.all("ExtendedAttribute") if field.text("FieldID") == ID_FIELD), ""
    )


def _placeholder(node: Node) -> Task:
    """Holds the place in the outline of a row that is left out."""
    return Task(id=tr("(left out {text})", text=node.text("UID")), name=node.text("Name"), duration=0)
