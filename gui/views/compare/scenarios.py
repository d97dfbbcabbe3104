"""The list of a plan's scenarios, and what can be done to them."""

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from core.model.edits import scenarios as edits
from core.model.edits.next_plan import finish_of
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import moment_text
from gui.document import Document
from gui.editors.records.dialog import PlanDialog
from gui.text import ask
from gui.views.text_table import TextTable
from gui.widgets import action

_INTRO = tr("A copy of the whole plan and its schedule, kept in the plan's file. Later edits leave it as it is.")


def keep_current(parent: QWidget, document: Document) -> None:
    if plan := KeepDialog(parent, document).ask():
        document.edit(tr("Keep scenario"), plan)


class KeepDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        super().__init__(parent, document, tr("Keep as scenario"), tr("Keep"), _INTRO)
        self.name = QLineEdit(edits.unused_name(self.plan, tr("Scenario") if self.plan.scenarios else tr("First plan")))
        self.baseline = QCheckBox(tr("Make it the &baseline"))
        self.baseline.setChecked(edits.baseline_of(self.plan) is None)
        self.form.addRow(tr("&Name"), self.name)
        self.form.addRow("", self.baseline)
        self.name.selectAll()
        self.name.setFocus()

    def build(self) -> Plan:
        plan, review = self.plan, self._document.review(wait=True)
        if review.faults:
            raise InputError(tr("The schedule is out of date. Solve again, and then keep it."))
        variant = replace(plan, schedule=plan.schedule and replace(plan.schedule, figures=review.figures))
        return edits.keep_scenario(plan, self.name.text(), variant, self.baseline.isChecked())


class RenameDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document, index: int) -> None:
        super().__init__(parent, document, tr("Rename scenario"), tr("Rename"))
        self._index, self.name = index, QLineEdit(self.plan.scenarios[index].name)
        self.form.addRow(tr("&Name"), self.name)
        self.name.selectAll()
        self.name.setFocus()

    def build(self) -> Plan:
        return edits.rename_scenario(self.plan, self._index, self.name.text())


class ScenarioList(TextTable):
    def __init__(self, document: Document) -> None:
        super().__init__(tr("Scenarios"))
        self._document = document
        self.mark = action(
            self, tr("Baseline"), self._toggle_baseline, "flag-outline", tip=tr("Make it the baseline, or not")
        )
        self.mark.setCheckable(True)
        self.restore = action(
            self, tr("Go back to it"), self._restore, "restore", tip=tr("Make the plan as it was in this one")
        )
        self.rename = action(self, tr("Rename…"), self._rename, "pencil-outline", "F2")
        self.delete = action(self, tr("Delete"), self._delete, "trash-can-outline", "Del")
        self.addActions([self.mark, self.restore, self.rename, self.delete])
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.itemSelectionChanged.connect(self._offer)
        self.doubleClicked.connect(self._rename)

    def refresh(self) -> None:
        rows = [
            (one.name, tr("Baseline") * one.baseline, moment_text(end) if (end := finish_of(one.plan)) else "")
            for one in self._document.plan.scenarios
        ]
        grew, row = len(rows) > len(self.rows), self.currentRow()
        self.fill((tr("Scenario"), "", tr("Finishes")), rows, right={2})
        self.selectRow(len(rows) - 1 if grew else min(max(row, 0), len(rows) - 1))
        self._offer()

    def _offer(self) -> None:
        scenarios, row = self._document.plan.scenarios, self.currentRow()
        for each in self.actions():
            each.setEnabled(0 <= row < len(scenarios))
        self.mark.setChecked(0 <= row < len(scenarios) and scenarios[row].baseline)

    def _toggle_baseline(self) -> None:
        index = self.currentRow() if self.mark.isChecked() else None
        self._document.edit(tr("Set baseline"), edits.set_baseline(self._document.plan, index))

    def _restore(self) -> None:
        index = self.currentRow()
        name = self._document.plan.scenarios[index].name
        text = tr(
            "The tasks, people, shifts, progress and schedule become those of “{name}”. Undo brings these back.",
            name=name,
        )
        if ask(self, tr("Go back to a scenario"), text, tr("Go back")):
            self._document.edit(tr("Go back to scenario"), edits.restore_scenario(self._document.plan, index))

    def _rename(self) -> None:
        if plan := RenameDialog(self, self._document, self.currentRow()).ask():
            self._document.edit(tr("Rename scenario"), plan)

    def _delete(self) -> None:
        self._document.edit(tr("Delete scenario"), edits.delete_scenario(self._document.plan, self.currentRow()))
