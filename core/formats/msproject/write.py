"""Writes MS Project XML. Solved tasks are marked as scheduled by hand, so that MS Project leaves their dates alone."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, indent, tostring

from core.formats.atomic import write_atomically
from core.formats.exports.schedule import WorkedMinutes
from core.formats.msproject.elements import add, fill, length
from core.formats.msproject.nodes import ID_ALIAS, ID_FIELD, LINK_TYPES
from core.formats.msproject.write_calendar import CALENDAR_UID, add_calendar, work_week
from core.formats.projects.outline import PACKAGE_JOINT
from core.model.plan import Plan, Task
from core.model.schedule import Piece, Schedule
from core.reports.wording import Labels

_NAMESPACE = "http://schemas.microsoft.com/project"
_HOURS, _ELAPSED_HOURS = 5, 6
_FIXED_DURATION, _WORK_RESOURCE, _START_NO_EARLIER_THAN = 1, 1, 4
# The kind of a resource (person, skill or equipment) and its id.
_Key = tuple[str, str]


class _Row(NamedTuple):
    """A task, or a summary of its `tasks`."""

    name: str
    level: int
    tasks: list[Task]
    summary: bool


def save_msproject(plan: Plan, path: Path) -> None:
    project = _Writer(plan).project()
    indent(project)
    write_atomically(path, tostring(project, "UTF-8", xml_declaration=True))


def _outline(tasks: list[Task], level: int = 1) -> Iterator[_Row]:
    """Each work package stands where its first task does."""
    groups = defaultdict[str | int, list[Task]](list)
    for at, task in enumerate(tasks):
        names = task.package.split(PACKAGE_JOINT, 20) if task.package else []
        groups[names[level - 1] if len(names) >= level else at].append(task)
    for name, group in groups.items():
        if isinstance(name, str):
            yield _Row(name, level, group, True)
            yield from _outline(group, level + 1)
        else:
            yield _Row(group[0].label, level, group, False)


class _Writer:
    def __init__(self, plan: Plan) -> None:
        self.plan, schedule = plan, plan.schedule or Schedule()
        self.rows = list(_outline(list(plan.tasks)))
        self.uids = {row.tasks[0].id: uid for uid, row in enumerate(self.rows, 1) if not row.summary}
        self.worked = WorkedMinutes(plan, schedule)
        self.pieces = defaultdict[str, list[Piece]](list)
        for piece in sorted(schedule.pieces, key=lambda piece: piece.start):
            self.pieces[piece.task].append(piece)
        self.incoming = defaultdict(list)
        for link in plan.links:
            self.incoming[link.target].append(link)
        self.resources: dict[_Key, int] = {}

    def project(self) -> Element:
        plan = self.plan
        project = fill(
            Element("Project", xmlns=_NAMESPACE),
            SaveVersion=14,
            Name=plan.name or None,
            Title=plan.name or None,
            ScheduleFromStart=True,
            StartDate=plan.start,
            FinishDate=max((pieces[-1].end for pieces in self.pieces.values()), default=None),
            CalendarUID=CALENDAR_UID,
            MinutesPerDay=480,
            MinutesPerWeek=2400,
            DaysPerMonth=20,
            DurationFormat=_HOURS,
            WorkFormat=2,
        )
        add(
            add(project, "ExtendedAttributes"), "ExtendedAttribute", FieldID=ID_FIELD, FieldName="Text1", Alias=ID_ALIAS
        )
        add_calendar(project, work_week(plan))
        tasks = add(project, "Tasks")
        for uid, row in enumerate(self.rows, 1):
            self._add_task(tasks, uid, row)
        resources, assignments, uids = add(project, "Resources"), add(project, "Assignments"), count(1)
        self._add_resources(resources)
        for task in plan.tasks:
            for key, units, pieces in self._assignments(task):
                minutes = sum(self.worked.between(task.id, piece.start, piece.end) for piece in pieces)
                add(
                    assignments,
                    "Assignment",
                    UID=next(uids),
                    TaskUID=self.uids[task.id],
                    ResourceUID=self._resource(resources, key, key[1], 1),
                    Finish=pieces[-1].end if pieces else None,
                    RemainingWork=length(units * (minutes if pieces else task.duration)),
                    Start=pieces[0].start if pieces else None,
                    Units=units,
                    Work=length(units * (minutes if pieces else task.duration)),
                )
        return project

    def _add_task(self, parent: Element, uid: int, row: _Row) -> None:
        pieces = [piece for task in row.tasks for piece in self.pieces.get(task.id, ())]
        start, end = min((piece.start for piece in pieces), default=None), max((p.end for p in pieces), default=None)
        manual = bool(pieces) and not row.summary
        element = add(parent, "Task", UID=uid, ID=uid, Name=row.name, Active=True, Manual=manual, Type=_FIXED_DURATION)
        fill(element, IsNull=False, OutlineLevel=row.level, Start=start, Finish=end)
        if row.summary:
            fill(element, Duration=length(self.worked.between("", start, end)) if start and end else None, Summary=True)
            return
        task = row.tasks[0]
        fill(element, Duration=length(task.duration))
        if start and end:
            spanned = length(self.worked.between(task.id, start, end))
            fill(element, ManualStart=start, ManualFinish=end, ManualDuration=spanned)
        fill(
            element,
            DurationFormat=_ELAPSED_HOURS if task.unattended else _HOURS,
            EffortDriven=False,
            Estimated=False,
            Milestone=not task.duration,
            Summary=False,
            RemainingDuration=length(task.duration),
            ConstraintType=_START_NO_EARLIER_THAN if task.not_before else 0,
            CalendarUID=-1,
            ConstraintDate=task.not_before,
            Deadline=task.due,
            Notes=task.notes or None,
        )
        for link in self.incoming[task.id]:
            if link.source in self.uids:
                kind, unit = LINK_TYPES.index(link.type), _ELAPSED_HOURS if link.elapsed else _HOURS
                predecessor = add(element, "PredecessorLink", PredecessorUID=self.uids[link.source], Type=kind)
                fill(predecessor, CrossProject=False, LinkLag=link.lag * 10, LagFormat=unit)
        add(element, "ExtendedAttribute", FieldID=ID_FIELD, Value=task.id)

    def _add_resources(self, parent: Element) -> None:
        """People once the plan is solved, and the trades that tasks still only ask for."""
        plan = self.plan
        for person in plan.people if self.pieces else ():
            self._resource(parent, ("person", person.id), person.label, 1, person.rate)
        asked = {need.skill for task in plan.tasks if task.id not in self.pieces for need in task.needs}
        holders = Counter(skill for person in plan.people for skill in person.skills)
        for skill, name in Labels(plan.skills).items():
            if skill in asked or not self.pieces:
                self._resource(parent, ("skill", skill), name, holders[skill] or 1)
        for item in plan.equipment:
            self._resource(parent, ("equipment", item.id), item.label, item.count)

    def _resource(self, parent: Element, key: _Key, name: str, units: int, rate: float = 0) -> int:
        if key not in self.resources:
            uid = self.resources[key] = len(self.resources) + 1
            # MS Project allows no list separator or square bracket in a resource's name.
            name = name.translate(str.maketrans(",;[]", "  ()"))
            resource = add(parent, "Resource", UID=uid, ID=uid, Name=name, Type=_WORK_RESOURCE, IsNull=False)
            fill(resource, MaxUnits=units, StandardRate=rate, StandardRateFormat=2)
        return self.resources[key]

    def _assignments(self, task: Task) -> Iterator[tuple[_Key, int, list[Piece]]]:
        pieces = self.pieces.get(task.id, [])
        for person in dict.fromkeys(member.person for piece in pieces for member in piece.crew):
            yield ("person", person), 1, [piece for piece in pieces if person in (each.person for each in piece.crew)]
        asked = Counter[str]()
        for need in () if pieces else task.needs:
            asked[need.skill] += need.count
        yield from ((("skill", skill), units, []) for skill, units in asked.items() if units)
        yield from ((("equipment", item), units, pieces) for item, units in task.equipment.items() if units)
