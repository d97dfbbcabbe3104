"""The tables of skills, equipment and grades."""

from collections import Counter
from collections.abc import Sequence

from core.analysis.workload import workload
from core.model.edits import dependents, resources
from core.model.edits.named import revised, updated
from core.model.language import tr
from core.model.plan import Equipment, Grade, Plan, Skill
from core.model.problem import Ref
from core.model.words import counted, duration_text
from gui.editors.fields.inputs import parse_number, parse_whole
from gui.editors.people.load_strip import hours_text, period_text
from gui.editors.people.time_off import spans_text
from gui.editors.records.columns import id_column, name_column, named_table
from gui.editors.records.model import RIGHT, Column, Table

_OUTAGES_TIP = tr("Mark outages on the calendar.")


def _skill_columns(plan: Plan) -> Sequence[Column[Skill]]:
    work = workload(plan)
    loads = {load.skill.id: load for load in work.loads}
    needed_tip = tr("Each task's duration times its crew in this skill.")
    return [
        name_column("skills", 28, coloured=True),
        Column(
            tr("People"), lambda _, skill: str(loads[skill.id].people), None, 9, tr("How many hold the skill."), RIGHT
        ),
        Column(tr("Needed"), lambda _, skill: hours_text(loads[skill.id].needed), None, 12, needed_tip, RIGHT),
        Column(
            tr("Available"), lambda _, skill: hours_text(loads[skill.id].available), None, 12, period_text(work), RIGHT
        ),
        Column(tr("Outages"), lambda _, skill: spans_text(skill.outages), None, 34, _OUTAGES_TIP),
        id_column(resources.change_skill_id, 16),
    ]


def _put_count(plan: Plan, item: Equipment, text: str) -> Plan:
    return revised(plan, equipment=updated(plan.equipment, [item.id], count=parse_whole(text)))


def _equipment_columns(plan: Plan) -> Sequence[Column[Equipment]]:
    users = Counter(item for task in plan.tasks for item in task.equipment)
    count_tip = tr("How many can be in use at once; for a work zone, how many places it has.")
    return [
        name_column("equipment", 28),
        Column(tr("How many"), lambda _, item: str(item.count), _put_count, 11, count_tip, RIGHT),
        Column(tr("Used by"), lambda _, item: counted(users[item.id], "task"), None, 12, align=RIGHT),
        Column(tr("Outages"), lambda _, item: spans_text(item.outages), None, 34, _OUTAGES_TIP),
        id_column(resources.change_equipment_id, 16),
    ]


def _holders(plan: Plan, grade: Grade) -> str:
    return str(sum(any(held.level == grade.level for held in person.skills.values()) for person in plan.people))


_GRADE_COLUMNS: list[Column[Grade]] = [
    Column(
        tr("Name"),
        lambda plan, grade: resources.grade_name(plan, grade.level),
        lambda plan, grade, text: resources.rename_grade(plan, grade.level, text),
        28,
    ),
    Column(
        tr("Level"),
        lambda _, grade: str(grade.level),
        lambda plan, grade, text: resources.change_grade_level(plan, grade.level, parse_whole(text, most=999_999)),
        8,
        tr("A task that needs a grade may be done by that level or any higher one."),
        RIGHT,
    ),
    Column(
        tr("Time factor"),
        lambda _, grade: f"{grade.time_factor:.10g}",
        lambda plan, grade, text: resources.update_grade(plan, grade.level, time_factor=parse_number(text, 0.01, 100)),
        13,
        tr("A task's duration is multiplied by this: 1.2 is slower, 0.9 is quicker."),
        RIGHT,
    ),
    Column(
        tr("A 1 h task takes"), lambda _, grade: duration_text(round(60 * grade.time_factor)), None, 18, align=RIGHT
    ),
    Column(tr("People"), _holders, None, 9, tr("How many hold this grade in some skill."), RIGHT),
]

SKILLS = named_table(
    "skills",
    tr("Type a trade or licence…"),
    _skill_columns,
    resources.add_skill,
    resources.delete_skills,
    dependents.of_skills,
)
EQUIPMENT = named_table(
    "equipment",
    tr("Type a crane, bay or zone…"),
    _equipment_columns,
    resources.add_equipment,
    resources.delete_equipment,
    dependents.of_equipment,
)
GRADES: Table[Grade] = Table(
    tr("grade"),
    tr("grades"),
    tr("Type a grade…"),
    rows=lambda plan: plan.grades,
    columns=lambda _: _GRADE_COLUMNS,
    add=resources.add_grade,
    delete=lambda plan, chosen: resources.delete_grades(plan, {grade.level for grade in chosen}),
    dependents=lambda plan, chosen: dependents.of_grades(plan, {grade.level for grade in chosen}),
    ref=lambda grade: Ref("grade", str(grade.level)),
)
