"""The matrix of people by skills."""

import re
from collections.abc import Sequence

from PySide6.QtGui import QColor

from core.model.edits import dependents, people
from core.model.edits.resources import grade_name, usual_level
from core.model.language import tr
from core.model.notation import NotationError, finder
from core.model.notation.typed import folded, read_list
from core.model.plan import Person, Plan, Skill
from core.model.words import listed, weekday_text
from gui import theme
from gui.editors.fields.completion import Suggestion
from gui.editors.fields.inputs import parse_number
from gui.editors.people.time_off import spans_text
from gui.editors.records.columns import id_column, name_column, named_table
from gui.editors.records.model import RIGHT, Column

ANY_SHIFT = tr("Any")
_OWN_PACE = re.compile(r"(.*?)[ ,]*(\d+(?:[.,]\d+)?) ?%")
_TICKS = ("x", "y", "yes", "✓")


def grade_choices(plan: Plan) -> list[Suggestion]:
    names = [grade_name(plan, level) for level in sorted({grade.level for grade in plan.grades} or {1})]
    return [Suggestion(name, name) for name in names]


def parse_grade(plan: Plan, text: str) -> int:
    """A grade's name, the beginning of it, its level, or a tick for the usual grade."""
    words = folded(text)
    names = {grade.level: folded(grade_name(plan, grade.level)) for grade in plan.grades}
    begun = [level for level, name in names.items() if name.startswith(words)]
    numbered = re.fullmatch(r"(grade )?(\d{1,6})", words)
    if exact := [level for level in begun if names[level] == words]:
        return exact[0]
    # A level without a grade is allowed, but a stray digit should not make one.
    if numbered and (numbered[1] or not names or int(numbered[2]) in names):
        return int(numbered[2])
    if len(begun) == 1:
        return begun[0]
    if words in _TICKS:
        return usual_level(plan)
    known = listed([choice.text for choice in grade_choices(plan)])
    raise NotationError(tr("“{text}” does not name one grade. The grades are {known}.", text=text.strip(), known=known))


def grade_tint(plan: Plan, place: int, level: int) -> QColor:
    """The colour of the skill at that place in the plan, the stronger the higher the grade."""
    rank = sum(grade.level <= level for grade in plan.grades) / len(plan.grades) if plan.grades else 0.5
    return theme.colors().tint(theme.colors().category(place), 0.05 + 0.37 * rank)


def _skill_column(plan: Plan, place: int, skill: Skill) -> Column[Person]:
    def text(plan: Plan, person: Person) -> str:
        if (held := person.skills.get(skill.id)) is None:
            return ""
        return grade_name(plan, held.level) + (f" {held.efficiency * 100:.6g}%" if held.efficiency else "")

    def put(plan: Plan, person: Person, typed: str) -> Plan:
        if typed.strip() in ("", "-"):
            return people.set_level(plan, person.id, skill.id, None)
        paced = _OWN_PACE.fullmatch(typed.strip()) if not any(g.name == typed for g in plan.grades) else None
        if grade := paced[1] if paced else typed:
            plan = people.set_level(plan, person.id, skill.id, parse_grade(plan, grade))
        return people.set_efficiency(
            plan, person.id, skill.id, parse_number(paced[2], 1, 1000) / 100 if paced else None
        )

    def fill(plan: Plan, person: Person) -> QColor | None:
        return grade_tint(plan, place, held.level) if (held := person.skills.get(skill.id)) else None

    tip = tr("Type or pick a grade; leave it empty if the person lacks the skill.\n")
    tip += tr("For a pace of the person's own, add a percentage: Senior 120%.")
    # A Chinese character is as wide as two letters.
    longest = max(len(choice.text.encode("gb18030", "replace")) for choice in grade_choices(plan))
    return Column(
        skill.label,
        text,
        put,
        min(max(longest, 9), 20),
        tip,
        choices=lambda plan: [*grade_choices(plan), Suggestion(tr("Not held"), "")],
        fill=fill,
    )


def _put_rate(plan: Plan, person: Person, text: str) -> Plan:
    return people.update_people(plan, [person.id], rate=parse_number(text) if text.strip() else 0.0)


def _shifts_text(plan: Plan, person: Person) -> str:
    labels = {shift.id: shift.label for shift in plan.shifts}
    return ", ".join(labels.get(shift, shift) for shift in person.shifts) or ANY_SHIFT


def _shift_choices(plan: Plan) -> Sequence[Suggestion]:
    return [Suggestion(name, name) for name in [ANY_SHIFT, *(shift.label for shift in plan.shifts)]]


def _put_shifts(plan: Plan, person: Person, text: str) -> Plan:
    by_id = finder(plan.shifts)
    names = {shift.label: shift.id for shift in plan.shifts}
    allowed = []
    for item, shift in read_list(text, lambda item: names.get(item) or by_id(item)):
        if shift is None and folded(text) != folded(ANY_SHIFT):
            known = listed([choice.text for choice in _shift_choices(plan)])
            raise NotationError(tr("There is no shift “{item}”. The choices are {known}.", item=item, known=known))
        allowed += [shift] if shift else []
    return people.update_people(plan, [person.id], shifts=tuple(dict.fromkeys(allowed)))


def _away_text(_plan: Plan, person: Person) -> str:
    resting = (
        tr("Resting to {day} {at:%H:%M}", day=weekday_text(person.rested_at), at=person.rested_at)
        if person.rested_at
        else ""
    )
    return ", ".join(filter(None, [resting, spans_text(person.absences)]))


_PARTICULARS: list[Column[Person]] = [
    Column(
        tr("Rate"),
        lambda _, p: f"{p.rate:.10g}" if p.rate else "",
        _put_rate,
        6,
        tr("Cost of one working hour."),
        RIGHT,
    ),
    Column(
        tr("Shifts"), _shifts_text, _put_shifts, 11, tr("The shifts that the person may work."), choices=_shift_choices
    ),
    Column(tr("Away"), _away_text, None, 19, tr("Set absences and rest beside the table.")),
    id_column(people.change_person_id, 9),
]


def _columns(plan: Plan) -> list[Column[Person]]:
    skills = [_skill_column(plan, place, skill) for place, skill in enumerate(plan.skills)]
    return [name_column("people", 17), *skills, *_PARTICULARS]


PEOPLE = named_table(
    "people", tr("Type a name…"), _columns, people.add_people, people.delete_people, dependents.of_people
)
