"""The table of targets: each row is one person wanted, with a least grade in some skills."""

from dataclasses import replace
from functools import cache
from math import inf

from PySide6.QtGui import QColor

from core.model.edits import programme
from core.model.edits.named import without_keys
from core.model.edits.resources import grade_name
from core.model.language import tr
from core.model.notation import NotationError, parse_needs, show_needs
from core.model.plan import Need, Plan, Skill
from core.model.programme import targets_of
from core.model.reach import Reach
from core.model.soundness.training import missing_inputs
from core.model.words import listed
from gui import theme
from gui.editors.fields.completion import Suggestion
from gui.editors.people.matrix import grade_choices, grade_tint, parse_grade
from gui.editors.records.model import Column, Table

# A target after its index, since several may be alike.
Placed = tuple[int, dict[str, int]]


def _parse_target(plan: Plan, text: str) -> dict[str, int]:
    """A skill without a grade asks for the highest."""
    needs, known = parse_needs(text, plan.skills, plan.grades), {skill.id: skill.label for skill in plan.skills}
    if unknown := [need.skill for need in needs if need.skill not in known]:
        message = tr(
            "There is no skill “{name}”. The skills are {known}.", name=unknown[0], known=listed([*known.values()])
        )
        raise NotationError(message if known else tr("The plan has no skills yet. Add them on the People page."))
    if any(need.count != 1 for need in needs):
        raise NotationError(tr("Each row is one person. For more of the same, use Duplicate."))
    highest = max((grade.level for grade in plan.grades), default=1)
    return {need.skill: need.level or highest for need in needs}


def _target_text(plan: Plan, row: Placed) -> str:
    return show_needs((Need(skill=skill, level=level) for skill, level in row[1].items()), plan.skills, plan.grades)


def _skill_column(place: int, skill: Skill) -> Column[Placed]:
    def put(plan: Plan, row: Placed, text: str) -> Plan:
        index, target = row
        if text.strip() in ("", "-"):
            return programme.set_target(plan, index, without_keys(target, [skill.id]))
        return programme.set_target(plan, index, {**target, skill.id: parse_grade(plan, text)})

    return Column(
        skill.label,
        lambda plan, row: grade_name(plan, row[1][skill.id]) if skill.id in row[1] else "",
        put,
        11,
        tr("The least grade wanted in this skill. Leave it empty if the skill is not wanted."),
        choices=lambda plan: [*grade_choices(plan), Suggestion(tr("Not wanted"), "")],
        fill=lambda plan, row: grade_tint(plan, place, row[1][skill.id]) if skill.id in row[1] else None,
    )


def _outlook_column(plan: Plan) -> Column[Placed]:
    @cache
    def soonest() -> list[float]:
        """By target; none while there is too little to go on."""
        if any(missing_inputs(plan)):
            return []
        reach = Reach(plan)
        blocked = {index for index, _ in reach.obstacles()}
        return [inf if index in blocked else min(row, default=inf) for index, row in enumerate(reach.soonest)]

    def text(_plan: Plan, row: Placed) -> str:
        if not soonest():
            return ""
        if (builds := soonest()[row[0]]) == inf:
            return tr("Out of reach")
        return tr("Build {number} at best", number=int(builds)) if builds else tr("Someone meets it")

    def fill(_plan: Plan, row: Placed) -> QColor | None:
        return QColor(theme.colors().warning_tint) if soonest() and soonest()[row[0]] == inf else None

    tip = tr("How soon the nearest person could meet this target, if they got all such work.")
    return Column(tr("Outlook"), text, None, 17, tip, fill=fill)


_WANTED: Column[Placed] = Column(
    tr("Person wanted"),
    _target_text,
    lambda plan, row, text: programme.set_target(plan, row[0], _parse_target(plan, text)),
    36,
    tr("Type skills and grades, such as Wiring (Senior), or pick grades in the columns to the right."),
)


def _columns(plan: Plan) -> list[Column[Placed]]:
    wanted = replace(_WANTED, brief=lambda plan, row: _target_text(plan, row) or tr("Anyone"))
    return [wanted, *(_skill_column(place, skill) for place, skill in enumerate(plan.skills)), _outlook_column(plan)]


TARGETS: Table[Placed] = Table(
    "target",
    "targets",
    tr("Pick a grade under a skill →"),
    rows=lambda plan: list(enumerate(targets_of(plan))),
    columns=_columns,
    add=lambda plan, text: programme.add_targets(plan, _parse_target(plan, text)),
    delete=lambda plan, chosen: programme.delete_targets(plan, {index for index, _ in chosen}),
    begins_anywhere=True,
)
