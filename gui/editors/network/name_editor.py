"""Typing a task's name on its box."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit

from core.model.language import tr
from gui.editors.network import edits
from gui.editors.network.canvas import Canvas

LEAST_WIDTH = 190


class NameEditor(QLineEdit):
    """Enter, or a click elsewhere, keeps the name; Escape gives up."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas.viewport())
        self._canvas = canvas
        self._task: str | None = None
        self.setPlaceholderText(tr("Name of the task"))
        self.setAccessibleName(tr("Name of the task"))
        self.hide()
        canvas.moved.connect(self._follow)

    def begin(self, task: str) -> None:
        self._finish(keep=True)
        diagram = self._canvas.scene.diagram
        self._canvas.bring_into_sight(diagram.rect(diagram.box_of[task]))
        self._task = task
        self.setText(diagram.tasks[diagram.box_of[task]].name)
        self._follow()
        self.show()
        self.setFocus()
        self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
            self._finish(keep=event.key() != Qt.Key.Key_Escape)
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._finish(keep=True)

    def _finish(self, keep: bool) -> None:
        task, self._task = self._task, None
        if task is None:
            return
        if self.hasFocus():
            self._canvas.setFocus()
        self.hide()
        if keep and self.isModified():
            edits.rename(self._canvas.scene, task, self.text().strip())

    def _follow(self) -> None:
        diagram = self._canvas.scene.diagram
        if self._task not in diagram.box_of:
            self._finish(keep=False)
            return
        box = self._canvas.to_pixels().mapRect(diagram.rect(diagram.box_of[self._task]))
        place = QRectF(0, 0, max(box.width() - 8, LEAST_WIDTH), self.sizeHint().height())
        place.moveCenter(box.center())
        place.moveLeft(max(0, min(place.left(), self._canvas.viewport().width() - place.width())))
        self.setGeometry(place.toRect())
