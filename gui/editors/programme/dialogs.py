"""Dialogs that add several builds, or rename a model."""

from PySide6.QtWidgets import QComboBox, QLineEdit, QSpinBox, QWidget

from core.model.edits.programme import add_builds, model_named, models_of, rename_model, usual_limit
from core.model.language import tr, tr_n
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.programme import builds_of
from core.model.words import duration_text, moment_text
from gui.document import Document
from gui.editors.programme.builds import LIMIT_TIP, end_text, parse_limit
from gui.editors.records.dialog import PlanDialog
from gui.text import tooltip

MOST_AT_ONCE = 200


class AddBuildsDialog(PlanDialog):
    """The limit follows the model until one is typed."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        models, tasks = models_of(document.plan), len(document.plan.tasks)
        first = tr_n("The plan's {n} task becomes this model.", "The plan's {n} tasks become this model.", tasks)
        super().__init__(parent, document, tr("Add builds"), tr("Add"), "" if models or not tasks else first)
        self.count = QSpinBox(minimum=1, maximum=MOST_AT_ONCE, value=4)
        self.model, self.limit = QComboBox(editable=not models), QLineEdit()
        self.model.addItems(models or [tr("Model A")])
        self.limit.setToolTip(tooltip(LIMIT_TIP))
        self.form.addRow(tr("&How many"), self.count)
        self.form.addRow(tr("&Model"), self.model)
        self.form.addRow(tr("&Limit for each"), self.limit)
        self.model.currentTextChanged.connect(self._suggest_limit)
        self.limit.textChanged.connect(self._look_ahead)
        self._suggest_limit()
        self.count.setFocus()
        self.count.selectAll()

    def build(self) -> Plan:
        return add_builds(self.plan, self.model.currentText(), self.count.value(), parse_limit(self.limit.text()))

    def _suggest_limit(self) -> None:
        if self.limit.isModified():
            return
        try:
            model = model_named(self.plan, self.model.currentText())
            self.limit.setText(duration_text(usual_limit(add_builds(self.plan, model), model)))
        except InputError:
            self._look_ahead()

    def _look_ahead(self) -> None:
        self.error.hide()
        try:
            limit = builds_of(self.build())[-1].limit
        except InputError:
            self.outlook.setText(LIMIT_TIP)
            return
        times = {"start": moment_text(self.plan.start), "end": end_text(self.plan, limit)}
        self.outlook.setText(tr("A build that begins {start} must end by {end}.", **times))


class RenameModelDialog(PlanDialog):
    def __init__(self, parent: QWidget, document: Document, chosen: str | None) -> None:
        super().__init__(parent, document, tr("Rename model"), tr("Rename"))
        self.model, self.name = QComboBox(), QLineEdit()
        self.model.addItems(models_of(self.plan))
        self.model.setCurrentText(chosen or "")
        self.form.addRow(tr("&Model"), self.model)
        self.form.addRow(tr("&New name"), self.name)
        self.outlook.setText(tr("Its tasks and builds follow."))
        self.name.setFocus()

    def build(self) -> Plan:
        return rename_model(self.plan, self.model.currentText(), self.name.text())
