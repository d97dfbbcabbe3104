"""The errors that hold an import back, or the notes on one that can go ahead."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyledItemDelegate, QStyleOptionViewItem

from core.formats.reading import MOST_FAULTS_SHOWN, Fault
from core.model.language import tr
from gui.exchange.cells import Index
from gui.icons import icon


class _Roomy(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        """Lines in a fallback font, as Chinese is, are taller than Qt expects, and the last would be cut."""
        size = super().sizeHint(option, index)
        return QSize(size.width(), size.height() * 5 // 4)


class Messages(QListWidget):
    # A Fault
    chosen = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._faults: Sequence[Fault] = ()
        self.setAccessibleName(tr("Errors and notes"))
        self.setIconSize(QSize(18, 18))
        self.setItemDelegate(_Roomy(self))
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.currentRowChanged.connect(self._choose)

    def show_messages(self, faults: Sequence[Fault], notes: Sequence[str]) -> None:
        self._faults = ()
        self.clear()
        self._faults = sorted(faults, key=lambda fault: fault.question is None)[:MOST_FAULTS_SHOWN]
        question, error = icon("help-circle-outline", "danger"), icon("alert-circle-outline", "danger")
        for fault in self._faults:
            self.addItem(QListWidgetItem(question if fault.question else error, fault.message))
        for note in notes:
            self.addItem(QListWidgetItem(icon("information-outline", "muted"), note))

    def _choose(self, row: int) -> None:
        if 0 <= row < len(self._faults):
            self.chosen.emit(self._faults[row])
