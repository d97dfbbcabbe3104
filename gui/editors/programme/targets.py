"""The table of targets: each row is one person wanted, with a least grade in some skills."""

from dataclasses import replace
from math import inf

from PySide6.QtGui import QColor

from core.model.assignment import cheapest_assignment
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


def _outlooks(plan: Plan) -> list[str | None]:
    """By target, with different people for different targets. None for one that is out of reach."""
    if any(missing_inputs(plan)):
        return [""] * len(targets_of(plan))
    reach = Reach(plan)
    blocked = {index for index, _ in reach.obstacles()}
    # As many as possible go to people who meet them now.
    chosen = cheapest_assignment([[count if count == inf else bool(count) for count in row] for row in reach.soonest])

    def outlook(index: int, person: int | None) -> str | None:
        if person is not None and not reach.soonest[index][person]:
            return tr("Met by {person}", person=plan.people[person].label)
        return None if person is None or index in blocked else tr("Needs practice")

    return [outlook(index, person) for index, person in enumerate(chosen)]


def _outlook_column(plan: Plan) -> Column[Placed]:
    outlooks = _outlooks(plan)
    return Column(
        tr("As things stand"),
        lambda _, row: tr("Out of reach") if (text := outlooks[row[0]]) is None else text,
        None,
        24,
        fill=lambda _, row: QColor(theme.colors().warning_tint) if outlooks[row[0]] is None else None,
    )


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
    tr("target"),
    tr("targets"),
    tr("Pick a grade under a skill →"),
    rows=lambda plan: list(enumerate(targets_of(plan))),
    columns=_columns,
    add=lambda plan, text: programme.add_targets(plan, _parse_target(plan, text)),
    delete=lambda plan, chosen: programme.delete_targets(plan, {index for index, _ in chosen}),
    begins_anywhere=True,
)
