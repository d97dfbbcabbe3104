"""The small forms for progress and for the three events."""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from typing import Generic, TypeVar

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from core.analysis.running.events import end_of_duty, extra_work, gone_home, machine_down
from core.analysis.running.progress import Account, expected_account, record
from core.model.edits.named import with_id
from core.model.language import tr
from core.model.notation import parse_needs, show_needs
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.schedule import Member
from core.model.words import duration_text, moment_text, quoted
from core.reports.wording import Labels
from gui.document import Document
from gui.editors.fields.choice import Choice
from gui.editors.fields.inputs import DurationField, MomentField
from gui.editors.records.dialog import PlanDialog

T = TypeVar("T")


class _Pick(Choice[T], Generic[T]):
    def __init__(
        self, options: Sequence[tuple[str, T]], first: T, changed: Callable[[], object] = lambda: None
    ) -> None:
        super().__init__(lambda _: changed())
        self._values = [value for _, value in options]
        self.set_options(options, first if first in self._values else self._values[0])

    @property
    def value(self) -> T:
        return self._values[self.currentIndex()]


class _When(MomentField):
    def __init__(self, moment: datetime) -> None:
        super().__init__(self._keep, lambda: self.value, "")
        self.show_moment(moment)

    def show_moment(self, moment: datetime) -> None:
        self.value = moment
        self.set_value(moment)

    def _keep(self, moment: datetime | None) -> None:
        if moment is None:
            raise InputError(tr("Type a time, such as 14:30 or Tue 06:00."))
        self.value = moment


class _Length(DurationField):
    def __init__(self, minutes: int, changed: Callable[[], object] = lambda: None) -> None:
        super().__init__(self._keep)
        self.value, self._changed = minutes, changed
        self.set_value(minutes)

    def _keep(self, minutes: int) -> None:
        self.value = minutes
        self._changed()


class ProgressDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document, task: str, now: datetime) -> None:
        plan = document.plan
        self._task, self._now = with_id(plan.tasks, task), now
        super().__init__(parent, document, tr("Progress"), tr("Record"), quoted(self._task))
        self._expected = expected = expected_account(plan, task, now)
        self.left = _Length(expected.left, self._overrun)
        self.start, self.until = _When(expected.start), _When(expected.until)
        self.form.addRow(tr("Time left"), self.left)
        self.form.addRow(tr("Started"), self.start)
        self.form.addRow(tr("Worked until"), self.until)
        people, skills = Labels(plan.people), Labels(plan.skills)
        self.crew = []
        for member in expected.crew:
            ids = dict.fromkeys([member.person, *people])
            self.crew.append(_Pick([(people[id], Member(person=id, skill=member.skill)) for id in ids], member))
            self.form.addRow(skills[member.skill], self.crew[-1])
        self.outlook.setText(
            tr(
                "It was planned as {duration}. With 0 left, it is finished.",
                duration=duration_text(self._task.duration),
            )
        )
        self.left.setFocus()
        self.left.selectAll()

    def _overrun(self) -> None:
        """Work that should be over and is not has gone on until now."""
        if self.left.value and not self._expected.left and self.until.value == self._expected.until:
            self.until.show_moment(self._now)

    def build(self) -> Plan:
        crew = tuple(pick.value for pick in self.crew)
        if len({member.person for member in crew}) < len(crew):
            raise InputError(tr("Someone is chosen twice."))
        if self.until.value > self._now:
            raise InputError(tr("That has not happened yet: it is now {now}.", now=moment_text(self._now)))
        return record(self.plan, self._task.id, Account(self.start.value, self.until.value, self.left.value, crew))


class GoneHomeDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document, person: str, now: datetime) -> None:
        super().__init__(parent, document, tr("Someone has gone home"), tr("Replan"))
        self._now = now
        self.person = _Pick([(name, id) for id, name in Labels(self.plan.people).items()], person, self._suggest)
        self.until = _When(now)
        self.form.addRow(tr("Who"), self.person)
        self.form.addRow(tr("Away until"), self.until)
        self.outlook.setText(
            tr("They are absent from now, {now}. Their work goes to others, or waits.", now=moment_text(now))
        )
        self._suggest()

    def _suggest(self) -> None:
        self.until.show_moment(end_of_duty(self.plan, self.person.value, self._now))

    def build(self) -> Plan:
        return gone_home(self.plan, self.person.value, self._now, self.until.value)


class MachineDownDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document, item: str, now: datetime) -> None:
        super().__init__(parent, document, tr("A machine is down"), tr("Replan"))
        self._now, names = now, Labels(self.plan.equipment)
        options = []
        for each in self.plan.equipment:
            several = ((tr(": one of {count}", count=each.count), True), (tr(": all {count}", count=each.count), False))
            options += [(names[each.id] + words, (each.id, one)) for words, one in several] * (each.count > 1)
            options += [(names[each.id], (each.id, True))] * (each.count <= 1)
        self.item, self.until = _Pick(options, (item, True)), _When(now + timedelta(hours=2))
        self.form.addRow(tr("Machine"), self.item)
        self.form.addRow(tr("Down until"), self.until)
        self.outlook.setText(
            tr("It is out of use from now, {now}. Work on it stops, and goes on later.", now=moment_text(now))
        )

    def build(self) -> Plan:
        item, only_one = self.item.value
        return machine_down(self.plan, item, self._now, self.until.value, only_one)


class ExtraWorkDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document, task: str, now: datetime) -> None:
        super().__init__(parent, document, tr("We found extra work"), tr("Replan"))
        self._now = now
        self.name, self.length, self.needs = QLineEdit(), _Length(60), QLineEdit()
        self.needs.setPlaceholderText(tr("Nobody"))
        tasks: list[tuple[str, str | None]] = [(name, id) for id, name in Labels(self.plan.tasks).items()]
        self.after = _Pick([(tr("Nothing: it can start now"), None), *tasks], task, self._suggest)
        self.holds_up = QCheckBox(tr("What follows that task waits for this too"))
        self.holds_up.setChecked(True)
        for title, field in ((tr("Name"), self.name), (tr("Duration"), self.length), (tr("Comes after"), self.after)):
            self.form.addRow(title, field)
        self.form.addRow("", self.holds_up)
        self.form.addRow(tr("Crew"), self.needs)
        self.outlook.setText(tr("Type the crew as trades, such as “2 Fitter, Inspector”."))
        self.name.setFocus()
        self._suggest()

    def _suggest(self) -> None:
        plan, after = self.plan, self.after.value
        self.holds_up.setEnabled(after is not None)
        if not self.needs.isModified():
            usual = plan.skills[0].label if plan.skills else ""
            needs = with_id(plan.tasks, after).needs if after else ()
            self.needs.setText(show_needs(needs, plan.skills, plan.grades) or usual)

    def build(self) -> Plan:
        plan = self.plan
        needs = parse_needs(self.needs.text(), plan.skills, plan.grades)
        if unknown := [need.skill for need in needs if all(skill.id != need.skill for skill in plan.skills)]:
            raise InputError(tr("The plan has no trade called “{unknown}”.", unknown=unknown[0]))
        after, holds_up = self.after.value, self.holds_up.isChecked()
        return extra_work(plan, self.name.text(), self.length.value, needs, self._now, after, holds_up)
