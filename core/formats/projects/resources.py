"""A resource becomes a trade with as many people as it has units, or a piece of equipment."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from msgspec.structs import replace

from core.formats import limits
from core.formats.projects.workweek import WorkWeek, midnight_of
from core.formats.reading import Report
from core.model.calendar import merged, minutes_at, moment_at, without
from core.model.language import tr
from core.model.plan import Ability, Equipment, Need, Person, Plan, Skill, Span, Task

FOR_EVER = datetime(2049, 12, 31)


class Available(NamedTuple):
    start: datetime
    end: datetime
    units: float


@dataclass
class Resource:
    """With `periods`, it is there only during them."""

    name: str
    kind: Literal["people", "equipment", "other"] = "people"
    units: float = 1
    rate: float = 0
    calendar: WorkWeek | None = None
    periods: list[Available] = field(default_factory=list)


class Assignment(NamedTuple):
    task: str
    resource: str
    units: float


def with_resources(
    plan: Plan, resources: Mapping[str, Resource], assignments: Iterable[Assignment], calendar: WorkWeek, report: Report
) -> Plan:
    wanted = defaultdict[str, dict[str, float]](dict)
    for task_id, key, units in assignments:
        wanted[task_id][key] = wanted[task_id].get(key, 0) + units
    ids = _unique_names(resources)
    tasks = tuple(_staffed(task, wanted[task.id], resources, ids, report) for task in plan.tasks)
    peak = defaultdict[str, int](int)
    for task in tasks:
        for name, count in (*task.equipment.items(), *((need.skill, need.count) for need in task.needs)):
            peak[name] = max(peak[name], count)
    skills, equipment, people = [], [], list[Person]()
    for key, resource in resources.items():
        name = ids[key]
        if resource.kind == "other":
            report.note(tr("Material and cost resources were left out"), name)
            continue
        count = _count(resource, peak[name], report)
        days_off = _days_off(plan, resource, calendar, report)
        if resource.kind == "equipment":
            equipment.append(Equipment(id=name, count=count, outages=_away(plan, resource, 0, days_off)))
        else:
            limits.check_limit(len(people) + count, limits.PEOPLE, tr("people"))
            skills.append(Skill(id=name))
            people += [_person(plan, resource, name, index, count, days_off) for index in range(count)]
    people = [replace(person, id=f"P{number}") for number, person in enumerate(people, 1)]
    return replace(plan, tasks=tasks, skills=tuple(skills), people=tuple(people), equipment=tuple(equipment))


def _unique_names(resources: Mapping[str, Resource]) -> dict[str, str]:
    names: dict[str, str] = {}
    for key, resource in resources.items():
        name = resource.name
        while name in names:
            name += f" ({key})"
        names[name] = key
    return {key: name for name, key in names.items()}


def _whole(units: float) -> int:
    return math.ceil(round(units, 3))


def _staffed(
    task: Task, wanted: dict[str, float], resources: Mapping[str, Resource], ids: dict[str, str], report: Report
) -> Task:
    needs, equipment = [], {}
    for key, units in wanted.items():
        kind, count = resources[key].kind, _whole(units)
        if kind == "other" or not count or not task.duration:
            continue
        if count != round(units, 3):
            report.note(tr("Part-time assignments were rounded up to whole people or machines"), task.label)
        if kind == "equipment":
            equipment[ids[key]] = count
        elif task.unattended:
            report.note(tr("Tasks in elapsed time run without people, so their assignments were left out"), task.label)
        else:
            needs.append(Need(skill=ids[key], count=count))
    return replace(task, needs=tuple(needs), equipment=equipment) if needs or equipment else task


def _count(resource: Resource, peak: int, report: Report) -> int:
    units = [period.units for period in resource.periods] or [resource.units]
    if any(_whole(amount) != round(amount, 3) for amount in units):
        report.note(tr("Part-time availability was rounded up to whole people or machines"), resource.name)
    if peak > _whole(max(units)):
        report.note(tr("These have fewer units than one task asks for, so they were given enough"), resource.name)
    return max(peak, _whole(max(units)))


def _days_off(plan: Plan, resource: Resource, calendar: WorkWeek, report: Report) -> list[Span]:
    own = resource.calendar
    if own is None:
        return []
    odd_days = [day for day in {*own.exceptions, *calendar.exceptions} if own.on(day) != calendar.on(day)]
    if own.week != calendar.week or any(own.on(day) for day in odd_days):
        report.note(tr("These have working hours of their own, and were given the project's"), resource.name)
    days = (day for day in odd_days if not own.on(day) and day >= plan.start.date())
    return [(midnight_of(day), midnight_of(day + timedelta(days=1))) for day in days]


def _away(plan: Plan, resource: Resource, index: int, days_off: list[Span]) -> tuple[Span, ...]:
    """When the unit with this index is not there."""

    def in_minutes(spans: Iterable[Span]) -> list[tuple[int, int]]:
        return merged((minutes_at(plan, begin), minutes_at(plan, end)) for begin, end in spans)

    away = in_minutes(days_off)
    if resource.periods:
        least = min(index + 1, max(_whole(period.units) for period in resource.periods))
        there = in_minutes((period.start, period.end) for period in resource.periods if _whole(period.units) >= least)
        away = merged(away + without(in_minutes([(plan.start, FOR_EVER)]), there))
    return tuple((moment_at(plan, begin), moment_at(plan, end)) for begin, end in away)


def _person(plan: Plan, resource: Resource, trade: str, index: int, count: int, days_off: list[Span]) -> Person:
    return Person(
        id="",
        name=trade if count == 1 else f"{trade} {index + 1}",
        rate=resource.rate,
        absences=_away(plan, resource, index, days_off),
        skills={trade: Ability()},
    )
