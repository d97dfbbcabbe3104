"""Dialogs that add alike people, or a skill."""

from PySide6.QtWidgets import QComboBox, QLineEdit, QSpinBox, QWidget

from core.model.edits.people import add_people, numbered_names
from core.model.edits.resources import add_skill, grade_name, usual_level
from core.model.language import tr
from core.model.notation import finder
from core.model.plan import Ability, Plan
from core.model.problem import InputError
from core.model.words import listed
from gui.document import Document
from gui.editors.fields.inputs import parse_number
from gui.editors.records.dialog import PlanDialog

MOST_AT_ONCE = 500


class AddPeopleDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, document, tr("Add several people"), tr("Add"))
        plan = self.plan
        self.count = QSpinBox(minimum=1, maximum=MOST_AT_ONCE, value=2)
        self.skill, self.grade, self.shift = QComboBox(editable=True), QComboBox(), QComboBox()
        self.skill.addItems([skill.label for skill in plan.skills])
        self.skill.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.skill.setCurrentIndex(_first_unstaffed(plan))
        if line := self.skill.lineEdit():
            line.setPlaceholderText(tr("Such as Mechanic"))
        for level in sorted({grade.level for grade in plan.grades} or {1}):
            self.grade.addItem(grade_name(plan, level), level)
        self.grade.setCurrentIndex(self.grade.findData(usual_level(plan)))
        self.shift.addItems([tr("Any"), *(shift.label for shift in plan.shifts)])
        self.name, self.rate = (
            QLineEdit(placeholderText=tr("Named after the skill")),
            QLineEdit(placeholderText=tr("None")),
        )
        self.form.addRow(tr("&How many"), self.count)
        self.form.addRow(tr("&Skill"), self.skill)
        self.form.addRow(tr("&Grade"), self.grade)
        self.form.addRow(tr("&Name"), self.name)
        self.form.addRow(tr("&Rate per hour"), self.rate)
        self.form.addRow(tr("Shi&ft"), self.shift)
        for changed in (self.count.valueChanged, self.skill.editTextChanged, self.name.textChanged):
            changed.connect(self._look_ahead)
        self._look_ahead()
        self.count.setFocus()
        self.count.selectAll()

    def build(self) -> Plan:
        plan, trade, count = self.plan, self.skill.currentText().strip(), self.count.value()
        if not (name := self.name.text().strip() or trade):
            raise InputError(tr("Type a skill or a name."))
        skill = next((s.id for s in plan.skills if s.label == trade), None) or finder(plan.skills)(trade)
        if trade and not skill:
            plan = add_skill(plan, trade)
            skill = plan.skills[-1].id
        return add_people(
            plan,
            name if self.name.text().strip() or count > 1 else next(numbered_names(plan, name)),
            count,
            skills={skill: Ability(level=self.grade.currentData())} if skill else {},
            rate=parse_number(self.rate.text()) if self.rate.text().strip() else 0.0,
            shifts=(plan.shifts[self.shift.currentIndex() - 1].id,) if self.shift.currentIndex() else (),
        )

    def _look_ahead(self) -> None:
        self.error.hide()
        try:
            plan = self.build()
        except InputError:
            self.outlook.setText(tr("They get numbered names, which you can type over."))
            return
        names = [person.label for person in plan.people[len(self.plan.people) :]]
        people = tr("{first} to {last}", first=names[0], last=names[-1]) if len(names) > 2 else listed(names)
        if plan.skills is self.plan.skills:
            self.outlook.setText(tr("Adds {people}.", people=people))
        else:
            self.outlook.setText(
                tr("Adds {people}, and the new skill {skill}.", people=people, skill=plan.skills[-1].label)
            )


def _first_unstaffed(plan: Plan) -> int:
    held = {skill for person in plan.people for skill in person.skills}
    return next((place for place, skill in enumerate(plan.skills) if skill.id not in held), 0)


class AddSkillDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, document, tr("Add skill"), tr("Add"))
        self.name = QLineEdit(placeholderText=tr("A trade or licence, such as Electrician"))
        self.form.addRow(tr("&Name"), self.name)
        self.outlook.setText(tr("It becomes a column, in which you give each person's grade."))
        self.name.setFocus()

    def build(self) -> Plan:
        return add_skill(self.plan, self.name.text())
