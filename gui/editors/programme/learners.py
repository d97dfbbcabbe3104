"""The tables of how well each person works and learns, and of what each grade takes and costs."""

from dataclasses import replace
from math import isfinite

from PySide6.QtGui import QColor

from core.model.edits.learners import has_thresholds, ladder, set_threshold, update_ability
from core.model.edits.people import update_people
from core.model.edits.resources import grade_name, update_grade
from core.model.language import tr
from core.model.learning import level_at, practice_needed
from core.model.notation import NotationError, Units, parse_duration
from core.model.notation.typed import folded
from core.model.plan import Ability, Grade, Person, Plan
from core.model.words import duration_text
from core.reports.course import practice_text, share_text
from gui import theme
from gui.editors.fields.inputs import parse_number
from gui.editors.people import tables
from gui.editors.records.model import RIGHT, Column, Table

# A person, and the id of a skill that they hold.
Holding = tuple[Person, str]


def parse_share(text: str) -> float:
    """Takes 80%, 80 and 0.8 alike."""
    words = folded(text)
    try:
        number = parse_number(words.removesuffix("%"), 0, 100)
    except NotationError as error:
        message = tr("“{text}” will not do. Type a percentage up to 100, such as 75%.", text=text.strip())
        raise NotationError(message) from error
    return number if number <= 1 and not words.endswith("%") else round(number / 100, 10)


def holdings(plan: Plan) -> list[Holding]:
    return [(person, skill.id) for person in plan.people for skill in plan.skills if skill.id in person.skills]


def _held(row: Holding) -> Ability:
    return row[0].skills[row[1]]


def _level(plan: Plan, row: Holding) -> int:
    held = _held(row)
    return level_at(plan, held.efficiency) if held.efficiency and has_thresholds(plan) else held.level


def _put_efficiency(plan: Plan, row: Holding, text: str) -> Plan:
    if (efficiency := parse_share(text) if text.strip() else None) == 0:
        raise NotationError(tr("An efficiency must be above 0%. At 50%, work takes twice its duration."))
    return update_ability(plan, row[0].id, row[1], efficiency=efficiency)


def _put_experience(plan: Plan, row: Holding, text: str) -> Plan:
    if (minutes := parse_duration(text, Units(bare=60)) if text.strip() else None) == 0:
        raise NotationError(tr("Experience must be above zero. For a newcomer, type the hours of their induction."))
    return update_ability(plan, row[0].id, row[1], experience=minutes)


def _put_learning(plan: Plan, row: Holding, text: str) -> Plan:
    return update_people(plan, [row[0].id], learning=parse_number(text, 0, 1) if text.strip() else 0.0)


def _next_grade_text(plan: Plan, row: Holding) -> str:
    above = [grade.level for grade in ladder(plan) if grade.level > _level(plan, row)]
    if not (above and has_thresholds(plan) and _held(row).efficiency and _held(row).experience):
        return ""
    minutes = practice_needed(plan, *row, above[0])
    return practice_text(minutes) if isfinite(minutes) else tr("Never")


def _wanting(lacks: bool) -> QColor | None:
    return QColor(theme.colors().warning_tint) if lacks else None


def _learner_columns(plan: Plan) -> list[Column[Holding]]:
    skills = {skill.id: (place, skill.label) for place, skill in enumerate(plan.skills)}
    return [
        Column(tr("Person"), lambda _, row: row[0].label, None, 20, strong=True),
        Column(
            tr("Skill"),
            lambda _, row: skills[row[1]][1],
            None,
            18,
            swatch=lambda _, row: theme.colors().category(skills[row[1]][0]),
            strong=True,
        ),
        Column(
            tr("Efficiency"),
            lambda _, row: share_text(_held(row).efficiency),
            _put_efficiency,
            11,
            tr("At 100%, a task takes its duration; at 50%, twice as long."),
            RIGHT,
            fill=lambda _, row: _wanting(not _held(row).efficiency),
        ),
        Column(
            tr("Experience"),
            lambda _, row: duration_text(round(minutes)) if (minutes := _held(row).experience) else "",
            _put_experience,
            14,
            tr("Hours of this kind of work done so far."),
            RIGHT,
            fill=lambda _, row: _wanting(not _held(row).experience),
        ),
        Column(
            tr("Learning rate"),
            lambda _, row: f"{row[0].learning:.6g}",
            _put_learning,
            13,
            tr("From 0, for someone who does not improve, to 1. It holds for all the person's skills."),
            RIGHT,
        ),
        Column(tr("Grade"), lambda plan, row: grade_name(plan, _level(plan, row)), None, 13),
        Column(tr("Practice to next grade"), _next_grade_text, None, 16, align=RIGHT),
    ]


def lacks_threshold(plan: Plan, grade: Grade) -> bool:
    lower = [other.min_efficiency for other in plan.grades if other.level < grade.level]
    return grade.min_efficiency <= max(lower) if lower else grade.min_efficiency > 0


def _grade_columns(plan: Plan) -> list[Column[Grade]]:
    name, *_, holders = tables.GRADES.columns(plan)
    threshold: Column[Grade] = Column(
        tr("From efficiency"),
        lambda _, grade: f"{100 * grade.min_efficiency:.6g}%",
        lambda plan, grade, text: set_threshold(plan, grade.level, parse_share(text)),
        16,
        tr("A person has the highest grade whose threshold their efficiency reaches."),
        RIGHT,
        fill=lambda plan, grade: _wanting(lacks_threshold(plan, grade)),
    )
    fee: Column[Grade] = Column(
        tr("Fee per build"),
        lambda _, grade: f"{grade.fee:.10g}",
        lambda plan, grade, text: update_grade(plan, grade.level, fee=parse_number(text) if text.strip() else 0.0),
        14,
        tr("Paid for each skill held at this grade by someone who works in the build."),
        RIGHT,
    )
    return [name, threshold, fee, holders]


LEARNERS: Table[Holding] = Table(tr("person"), tr("people"), "", holdings, _learner_columns)
GRADES: Table[Grade] = replace(tables.GRADES, columns=_grade_columns)
