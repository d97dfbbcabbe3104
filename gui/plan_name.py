"""The plan's name in the toolbar, where it can be typed over."""

from msgspec.structs import replace
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLineEdit

from core.model.language import tr
from gui.document import Document
from gui.text import tooltip


class PlanName(QLineEdit):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setProperty("role", "name")
        self.setPlaceholderText(tr("Untitled plan"))
        self.setAccessibleName(tr("Name of the plan"))
        self.setToolTip(tooltip(tr("The plan's name, as it is printed. Click to change it.")))
        self.setMaximumWidth(400)
        self.editingFinished.connect(self._rename)
        document.plan_changed.connect(self._show_name)

    def start_editing(self) -> None:
        self.setFocus()
        self.selectAll()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if not self.hasFocus():
            self.setCursorPosition(0)

    def _rename(self) -> None:
        if self.isModified():
            self._document.edit(tr("Rename the plan"), replace(self._document.plan, name=self.text().strip()))
            self.setModified(False)

    def _show_name(self) -> None:
        if not (self.isModified() and self.hasFocus()):
            self.setText(self._document.plan.name)
            self.setCursorPosition(0)
