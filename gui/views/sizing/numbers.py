"""The table of skills and machines: their unit costs and outages, and needed against present numbers."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QColor

from core.analysis.crew_size import Count, Resource, counts, resources_of
from core.model.edits import dependents, resources
from core.model.edits.named import renamed, revised, updated
from core.model.language import tr
from core.model.plan import Equipment, Plan, Skill
from core.model.problem import Ref
from core.model.schedule import Sizes
from core.reports.summary import figure_text
from gui import theme
from gui.editors.fields.inputs import parse_number
from gui.editors.people.time_off import spans_text
from gui.editors.records.model import RIGHT, Column, Table

OUTAGES_COLUMN = 5


def numbers_table(answer: Callable[[], Sizes | None]) -> Table[Resource]:
    return Table(
        tr("skill or machine"),
        tr("skills and machines"),
        tr("Type a skill…"),
        rows=resources_of,
        columns=lambda plan: _columns(plan, answer()),
        add=resources.add_skill,
        delete=lambda plan, chosen: resources.delete_equipment(
            resources.delete_skills(plan, _ids(chosen, Skill)), _ids(chosen, Equipment)
        ),
        dependents=lambda plan, chosen: [
            *dependents.of_skills(plan, _ids(chosen, Skill)),
            *dependents.of_equipment(plan, _ids(chosen, Equipment)),
        ],
        ref=ref_of,
    )


def ref_of(resource: Resource) -> Ref:
    return Ref("skill" if isinstance(resource, Skill) else "equipment", resource.id)


def colour_of(plan: Plan, resource: Resource) -> QColor:
    colors = theme.colors()
    return colors.category(plan.skills.index(resource)) if isinstance(resource, Skill) else QColor(colors.muted)


def _ids(chosen: Sequence[Resource], kind: type) -> set[str]:
    return {resource.id for resource in chosen if isinstance(resource, kind)}


def _put(plan: Plan, resource: Resource, **values: object) -> Plan:
    key = "skills" if isinstance(resource, Skill) else "equipment"
    return revised(plan, **{key: updated(getattr(plan, key), [resource.id], **values)})


def _put_name(plan: Plan, resource: Resource, text: str) -> Plan:
    key = "skills" if isinstance(resource, Skill) else "equipment"
    return revised(plan, **{key: renamed(getattr(plan, key), resource.id, text)})


def _columns(plan: Plan, sizes: Sizes | None) -> Sequence[Column[Resource]]:
    by_ref = {ref_of(count.resource): count for count in counts(plan, sizes or Sizes())}

    def answered(text: Callable[[Count], object]) -> Callable[[Plan, Resource], str]:
        return lambda _, resource: str(text(by_ref[ref_of(resource)])) if sizes else ""

    def shortage(_: Plan, resource: Resource) -> QColor | None:
        return QColor(theme.colors().warning_tint) if by_ref[ref_of(resource)].missing else None

    needed_tip = tr("With shifts, the head count on the payroll: those at work and those who rest.")
    return [
        Column(tr("Skill or machine"), lambda _, resource: resource.label, _put_name, 22, swatch=colour_of),
        Column(
            tr("Unit cost"),
            lambda _, resource: f"{resource.unit_cost:.12g}",
            lambda plan, resource, text: _put(plan, resource, unit_cost=parse_number(text)),
            9,
            tr("What one more person or machine costs. The search keeps the total as low as it can."),
            RIGHT,
            brief=lambda _, resource: figure_text("investment", resource.unit_cost),
        ),
        Column(
            tr("Present"),
            lambda _, resource: str(by_ref[ref_of(resource)].present),
            width=7,
            tip=tr("In the plan now. Someone with several skills is counted once."),
            align=RIGHT,
        ),
        Column(tr("Needed"), answered(lambda count: count.needed), None, 7, needed_tip, RIGHT, strong=True),
        Column(tr("Change", "in numbers"), answered(lambda count: count.change), None, 10, fill=shortage, strong=True),
        Column(
            tr("Outages"), lambda _, resource: spans_text(resource.outages), None, 12, tr("Double-click to set them.")
        ),
    ]
