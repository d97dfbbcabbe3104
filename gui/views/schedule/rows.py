"""The rows of the Gantt chart: by task, by person or by equipment."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from typing import Literal

from core.model.calendar import Interval, Turn
from core.model.language import tr
from core.model.plan import Task
from core.model.words import counted
from gui.views.schedule.timeline import Bar, Timeline

# What a row can be, and the heading over such rows.
GROUPINGS = {"task": tr("Task"), "package": tr("Package"), "person": tr("Person"), "equipment": tr("Equipment")}


@dataclass(slots=True)
class Row:
    """`bars` are in order and do not overlap. `blocked` holds absences or outages."""

    kind: Literal["task", "package", "person", "equipment"]
    id: str
    label: str
    bars: Sequence[Bar]
    detail: str = ""
    indented: bool = False
    duties: Sequence[Turn] = ()
    blocked: Sequence[Interval] = ()

    def bars_between(self, first: float, last: float) -> Sequence[Bar]:
        low = bisect_left(self.bars, first, key=lambda bar: bar.end)
        return self.bars[low : bisect_right(self.bars, last, key=lambda bar: bar.start)]


@dataclass(frozen=True)
class Arrangement:
    grouping: str = "task"
    by_start: bool = True
    folded: frozenset[str] = frozenset()
    search: str = ""
    links: bool = True


def arrange(timeline: Timeline, how: Arrangement) -> list[Row]:
    return _GROUPINGS[how.grouping](timeline, how)


def matching_tasks(timeline: Timeline, search: str) -> set[str]:
    wanted = search.casefold()
    return {task.id for task in timeline.plan.tasks if wanted in f"{task.id}\n{task.name}\n{task.package}".casefold()}


def _task_rows(timeline: Timeline, how: Arrangement) -> list[Row]:
    tasks: Sequence[Task] = timeline.plan.tasks
    if how.by_start:
        starts = {task: bars[0].start for task, bars in timeline.bars_of.items()}
        tasks = sorted(tasks, key=lambda task: starts.get(task.id, timeline.last + 1))
    if how.search:
        found = matching_tasks(timeline, how.search)
        tasks = [task for task in tasks if task.id in found]
    groups: dict[tuple[str, str], list[Row]] = {}
    for task in tasks:
        row = Row("task", task.id, task.label, timeline.bars_of.get(task.id, ()), indented=bool(task.package))
        groups.setdefault((task.package, "" if task.package else task.id), []).append(row)
    rows = []
    for (package, _), members in groups.items():
        if package:
            rows.append(_package_row(package, members))
        if how.search or package not in how.folded:
            rows += members
    return rows


def _package_row(package: str, members: list[Row]) -> Row:
    placed = [row.bars for row in members if row.bars]
    whole = [Bar(min(bars[0].start for bars in placed), max(bars[-1].end for bars in placed), "")] if placed else []
    return Row("package", package, package, whole, counted(len(members), "task"))


def _person_rows(timeline: Timeline, how: Arrangement) -> list[Row]:
    work: dict[str, list[Bar]] = {}
    for bar in timeline.bars:
        for member in bar.crew:
            work.setdefault(member.person, []).append(bar)
    skills = {skill.id: skill.label for skill in timeline.plan.skills}
    rows = [
        Row(
            "person",
            person.id,
            person.label,
            work.get(person.id, ()),
            ", ".join(skills.get(skill, skill) for skill in person.skills),
            duties=timeline.duties.get(person.id, ()),
            blocked=timeline.spans(person.absences),
        )
        for person in timeline.plan.people
    ]
    return _found(rows, timeline, how.search)


def _equipment_rows(timeline: Timeline, how: Arrangement) -> list[Row]:
    """A row for each unit that is ever in use at the same time."""
    uses: dict[str, list[Bar]] = {item.id: [] for item in timeline.plan.equipment}
    for bar in timeline.bars:
        task, pieces = timeline.tasks[bar.task], timeline.bars_of[bar.task]
        if task.holds_equipment and bar is not pieces[0]:
            continue
        held = (
            bar._replace(end=pieces[-1].end, recorded=pieces[-1].recorded)
            if task.holds_equipment and pieces[1:]
            else bar
        )
        for item_id, count in task.equipment.items():
            if item_id in uses and held.end > held.start:
                uses[item_id] += [held] * min(count, _MOST_UNITS)
    rows = []
    for item in timeline.plan.equipment:
        outages = timeline.spans(item.outages)
        for number, lane in enumerate(_lanes(uses[item.id]) or [[]], 1):
            detail = tr("{number} of {count}", number=number, count=item.count) if item.count != 1 or number > 1 else ""
            rows.append(Row("equipment", item.id, item.label, lane, detail, blocked=outages))
    return _found(rows, timeline, how.search)


def _lanes(bars: list[Bar]) -> list[list[Bar]]:
    lanes: list[list[Bar]] = []
    free: list[int] = []
    busy: list[tuple[int, int]] = []
    for bar in bars:
        while busy and busy[0][0] <= bar.start:
            heappush(free, heappop(busy)[1])
        lane = heappop(free) if free else len(lanes)
        if lane == len(lanes):
            lanes.append([])
        lanes[lane].append(bar)
        heappush(busy, (bar.end, lane))
    return lanes


def _found(rows: list[Row], timeline: Timeline, search: str) -> list[Row]:
    if not search:
        return rows
    tasks = matching_tasks(timeline, search)
    return [
        row
        for row in rows
        if search.casefold() in f"{row.label}\n{row.detail}".casefold() or any(bar.task in tasks for bar in row.bars)
    ]


# A task that takes a thousand of something would otherwise fill a thousand rows.
_MOST_UNITS = 20
_GROUPINGS: dict[str, Callable[[Timeline, Arrangement], list[Row]]] = {
    "task": _task_rows,
    "person": _person_rows,
    "equipment": _equipment_rows,
}
