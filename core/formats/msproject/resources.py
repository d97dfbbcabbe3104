"""MS Project's resources and assignments."""

from datetime import datetime, timedelta

from core.formats.msproject.calendars import Calendars
from core.formats.msproject.nodes import Node
from core.formats.projects.resources import FOR_EVER, Assignment, Available, Resource
from core.model.language import tr

_WORK = 1

_SINCE_EVER = datetime(1900, 1, 1)


def read_resources(project: Node, calendars: Calendars) -> dict[str, Resource]:
    nodes = (node.named("Resource") for node in project.all("Resources", "Resource"))
    real = (node for node in nodes if not node.flag("IsNull") and (node.text("UID") != "0" or node.text("Name")))
    return {node.text("UID"): _resource(node, calendars) for node in real}


def read_assignments(project: Node, ids: dict[str, str], resources: dict[str, Resource]) -> list[Assignment]:
    """`ids` are the tasks' ids by UID."""
    assignments, tasks = [], {node.text("UID"): node for node in project.all("Tasks", "Task")}
    for node in project.all("Assignments", "Assignment"):
        node.place = tr("Assignment {text}", text=node.text("UID"))
        task, resource = ids.get(node.text("TaskUID")), node.text("ResourceUID")
        if task is not None and resource in resources:
            units = node.number("Units", 1) if resources[resource].kind != "other" else 0
            assignments.append(Assignment(task, resource, units))
            if units and _covers_only_part(node, whole := tasks[node.text("TaskUID")]):
                node.report.note(
                    tr("Those assigned to only a part of these are now needed throughout"), whole.text("Name")
                )
        elif task is not None and node.whole("ResourceUID") > 0:
            node.report.note(tr("Assignments of resources that are not in the file were left out"), node.place)
    return assignments


def _covers_only_part(assignment: Node, task: Node) -> bool:
    ends = ((assignment.text(end), task.text(end)) for end in ("Start", "Finish"))
    return any(own and whole and own != whole for own, whole in ends)


def _resource(node: Node, calendars: Calendars) -> Resource:
    name = node.text("Name") or tr("Resource {text}", text=node.text("UID"))
    if node.whole("Type", _WORK) != _WORK or node.flag("IsCostResource") or node.flag("IsBudget"):
        return Resource(name, "other")
    rates = {rate.number("StandardRate") for rate in node.all("Rates", "Rate")}
    if node.number("OvertimeRate") or node.number("CostPerUse") or len(rates - {0}) > 1:
        node.report.note(tr("Only the standard rate was kept, not overtime rates, rate tables or costs per use"), name)
    units = node.number("MaxUnits", 1)
    periods = [
        _available(period, period.number("AvailableUnits", 1))
        for period in node.all("AvailabilityPeriods", "AvailabilityPeriod")
    ]
    return Resource(
        name,
        units=units,
        rate=node.number("StandardRate"),
        calendar=calendars.get(node.text("CalendarUID")),
        periods=periods or [_available(node, units)],
    )


def _available(node: Node, units: float) -> Available:
    end = node.moment("AvailableTo") or FOR_EVER
    if (end.hour, end.minute) == (23, 59):
        end += timedelta(minutes=1)
    return Available(node.moment("AvailableFrom") or _SINCE_EVER, end, units)
