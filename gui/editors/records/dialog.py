"""A small form that makes one plan out of another."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from gui.document import Document
from gui.editors.fields.explain import dismiss, explanation
from gui.text import label


class PlanDialog(QDialog):
    """Subclasses fill `form` and give `build`. While that raises an InputError, the dialog stays open and says why."""

    def __init__(self, parent: QWidget | None, document: Document, title: str, verb: str, intro: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._document = document
        self._built: Plan | None = None
        self.form = QFormLayout()
        self.form.setHorizontalSpacing(12)
        self.outlook, self.error = label(role="muted", wrap=True), label(role="error", wrap=True)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
        self.confirm = buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.setContentsMargins(16, 14, 16, 14)
        column.setSpacing(10)
        column.setSizeConstraint(QVBoxLayout.SizeConstraint.SetFixedSize)
        column.addStrut(440)
        if intro:
            column.addWidget(label(intro, wrap=True))
        column.addLayout(self.form)
        column.addWidget(self.outlook)
        column.addWidget(self.error)
        column.addWidget(buttons)
        self.confirm.setDefault(True)
        self.error.hide()

    @property
    def plan(self) -> Plan:
        """Always the latest: a search may finish while the dialog is open."""
        return self._document.plan

    def build(self) -> Plan:
        raise NotImplementedError

    def ask(self) -> Plan | None:
        # The buttons were made first, and would otherwise have the keys.
        first = self.form.itemAt(0, QFormLayout.ItemRole.FieldRole)
        if self.focusWidget() is None and first is not None and (field := first.widget()) is not None:
            field.setFocus()
        self.exec()
        self.deleteLater()
        return self._built

    def accept(self) -> None:
        # A click on the button may just have had an entry refused; its old value must not slip through.
        message = explanation(self)
        dismiss(self)
        try:
            self._built = None if message else self.build()
        except InputError as error:
            message = str(error)
        if self._built is None:
            self.error.setText(message)
            self.error.show()
        else:
            super().accept()
