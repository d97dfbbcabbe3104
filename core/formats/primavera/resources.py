"""Primavera's resources, roles and assignments."""

from collections import defaultdict
from datetime import datetime
from typing import Literal

from core.formats.primavera.tables import Tables
from core.formats.projects.fields import Fields
from core.formats.projects.resources import FOR_EVER, Assignment, Available, Resource
from core.formats.projects.workweek import WorkWeek
from core.model.language import tr

_KINDS: dict[str, Literal["equipment", "other"]] = {"RT_Equip": "equipment", "RT_Mat": "other"}


def read_resources(tables: Tables, calendars: dict[str, WorkWeek], start: datetime) -> dict[str, Resource]:
    """Roles, and resources that only group others, count when a task asks for them."""
    assigned = {_key(row) for row in tables["TASKRSRC"]}
    groups = {row.text("parent_rsrc_id") for row in tables["RSRC"]} - assigned
    rates = defaultdict(list)
    for row in tables["RSRCRATE"]:
        rates[row.text("rsrc_id")].append(row)
    resources = {
        key: _resource(row, rates[key], calendars, start)
        for row in tables["RSRC"]
        if (key := row.text("rsrc_id")) not in groups
    }
    for row in tables["ROLES"]:
        if (key := f"role {row.text('role_id')}") in assigned:  # not shown
            resources[key] = Resource(row.text("role_name") or row.text("role_short_name") or key)
    return resources


def read_assignments(tables: Tables, ids: dict[str, str], resources: dict[str, Resource]) -> list[Assignment]:
    assignments = []
    for row in tables["TASKRSRC"]:
        task = ids.get(row.text("task_id"))
        if task is not None and _key(row) in resources:
            units = row.number("target_qty_per_hr") or row.number("remain_qty_per_hr", 1)
            assignments.append(Assignment(task, _key(row), units))
        elif task is not None:
            row.report.note(tr("Assignments of resources that are not in the file were left out"), task)
    return assignments


def _key(assignment: Fields) -> str:
    return assignment.text("rsrc_id") or f"role {assignment.text('role_id')}"  # not shown


def _resource(row: Fields, rates: list[Fields], calendars: dict[str, WorkWeek], start: datetime) -> Resource:
    name = row.text("rsrc_name") or row.text("rsrc_short_name") or tr("Resource {text}", text=row.text("rsrc_id"))
    resource = Resource(name, _KINDS.get(row.text("rsrc_type"), "people"), row.number("def_qty_per_hr", 1))
    resource.calendar = calendars.get(row.text("clndr_id"))
    if not rates or resource.kind == "other":
        return resource
    rates = sorted(rates, key=lambda rate: rate.moment("start_date") or start)
    changes = [start, *(max(rate.moment("start_date") or start, start) for rate in rates[1:]), FOR_EVER]
    periods = zip(rates, changes, changes[1:], strict=False)
    current = [(rate, begin, end) for rate, begin, end in periods if begin < end] or [(rates[-1], start, start)]
    resource.rate = current[0][0].number("cost_per_qty")
    resource.periods = [Available(begin, end, rate.number("max_qty_per_hr", 1)) for rate, begin, end in current]
    if any(rate.number("cost_per_qty") != resource.rate for rate, _, _ in current):
        row.report.note(tr("Only the rate at the project's start was kept, not later ones"), name)
    if resource.kind == "equipment" and (resource.rate or len({period.units for period in resource.periods}) > 1):
        row.report.note(tr("Equipment keeps its largest count, and has no hourly rate"), name)
    return resource
