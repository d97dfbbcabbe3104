"""Inputs that are picked or written at length, not parsed."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFocusEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QPlainTextEdit

from gui.editors.fields.explain import attempt
from gui.editors.fields.inputs import MIXED, claims_undo

T = TypeVar("T")


class Choice(QComboBox, Generic[T]):
    """It ignores the wheel, so that scrolling a form changes nothing."""

    def __init__(self, apply: Callable[[T], object]) -> None:
        super().__init__()
        self._apply, self._shown = apply, -1
        self._options: Sequence[tuple[str, T]] = ()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.activated.connect(self._take)

    def set_options(self, options: Sequence[tuple[str, T]], value: T) -> None:
        if options != self._options:
            self._options = options
            self.clear()
            self.addItems([text for text, _ in options])
        self._shown = [each for _, each in options].index(value)
        self.setCurrentIndex(self._shown)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def _take(self, index: int) -> None:
        if not attempt(self, lambda: self._apply(self._options[index][1])):
            self.setCurrentIndex(self._shown)


class Tick(QCheckBox):
    """It changes only when its owner calls `set_value`, so a refused click leaves it as it was."""

    def __init__(self, text: str, apply: Callable[[bool], object]) -> None:
        super().__init__(text)
        self._apply = apply

    def set_value(self, value: bool) -> None:
        self.setCheckState(Qt.CheckState.Checked if value else Qt.CheckState.Unchecked)

    def set_mixed(self) -> None:
        self.setCheckState(Qt.CheckState.PartiallyChecked)

    def nextCheckState(self) -> None:
        attempt(self, lambda: self._apply(self.checkState() != Qt.CheckState.Checked))


class NotesField(QPlainTextEdit):
    """Several lines, applied on leaving."""

    def __init__(self, apply: Callable[[str], object]) -> None:
        super().__init__()
        self._apply, self._shown = apply, ""
        self.setTabChangesFocus(True)
        self.setFixedHeight(3 * self.fontMetrics().height() + 12)

    def set_value(self, text: str, placeholder: str = "") -> None:
        self.setPlaceholderText(placeholder)
        if text != self._shown or not self.document().isModified():
            self._shown = text
            self.setPlainText(text)
            self.document().setModified(False)

    def set_mixed(self) -> None:
        self.set_value("", MIXED)

    def event(self, event: QEvent) -> bool:
        if claims_undo(event) and not self.document().isModified():
            return False
        return super().event(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if self.document().isModified():
            self.document().setModified(False)
            self._apply(self.toPlainText())
