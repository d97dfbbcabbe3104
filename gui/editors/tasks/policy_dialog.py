"""Sets how often all tasks, or the selected ones, may be interrupted."""

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QRadioButton, QWidget

from core.model.edits.interruptions import Policy, set_policy, usual_interval
from core.model.language import tr
from core.model.plan import Plan
from core.model.words import counted
from gui.document import Document
from gui.editors.fields.inputs import DurationField
from gui.editors.records.dialog import PlanDialog

_INTRO = tr(
    "An interrupted task is put aside to free its people for something more urgent, and goes on later, perhaps with "
    "another crew. Solve does that only where it gains something. A handover at a shift's end does not count."
)


class PolicyDialog(PlanDialog):
    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent, document, tr("Allow interruptions"), tr("Apply"), _INTRO)
        self._selected = {ref.id for ref in document.selection if ref.kind == "task"}
        self._every = usual_interval(document.plan)
        self.scope = QComboBox()
        self.scope.addItem(tr("All {tasks}", tasks=counted(len(document.plan.tasks), "task")))
        if self._selected:
            self.scope.addItem(tr("The {selected_tasks}", selected_tasks=counted(len(self._selected), "selected task")))
        # One task is nearly always selected, merely because the cursor is on it.
        self.scope.setCurrentIndex(int(len(self._selected) > 1))
        self.never, self.once, self.often = (
            QRadioButton(tr("&Never")),
            QRadioButton(tr("&Once")),
            QRadioButton(tr("Once &per")),
        )
        self.every = DurationField(self._set_every)
        self.every.set_value(self._every)
        self.every.setAccessibleName(tr("Work for each interruption"))
        self.every.textEdited.connect(lambda: self.often.setChecked(True))
        self.once.setChecked(True)
        row = QHBoxLayout()
        row.addWidget(self.often)
        row.addSpacing(6)
        row.addWidget(self.every)
        row.addStretch(1)
        self.form.addRow(tr("&For"), self.scope)
        self.form.addRow(tr("Interrupt"), self.never)
        self.form.addRow("", self.once)
        self.form.addRow("", row)
        self.outlook.hide()

    def build(self) -> Plan:
        self.every.commit()
        policy = Policy("often", self._every) if self.often.isChecked() else Policy("once")
        chosen = self._selected if self.scope.currentIndex() else None
        return set_policy(self.plan, Policy("never") if self.never.isChecked() else policy, chosen)

    def _set_every(self, minutes: int) -> None:
        self._every = minutes


def ask_policy(parent: QWidget, document: Document) -> None:
    if (plan := PolicyDialog(parent, document).ask()) is not None:
        document.edit(tr("Set interruptions"), plan)
