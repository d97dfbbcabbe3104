"""A table of text to read and pick a row from."""

from collections.abc import Container, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QFrame, QHeaderView, QTableWidget, QTableWidgetItem

from gui.text import tooltip

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class TextTable(QTableWidget):
    """Ctrl+C copies all of it, for Excel."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.rows: list[Sequence[str]] = []
        self._titles: Sequence[str] = ()
        self.setAccessibleName(name)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)

    def fill(self, titles: Sequence[str], rows: Sequence[Sequence[str]], right: Container[int], wide: int = 0) -> None:
        """The columns in `right` line up on the right, and column `wide` takes the spare room, with a tooltip."""
        self._titles, self.rows = titles, list(rows)
        header = self.horizontalHeader()
        # Columns that follow their content would measure all of it again for each cell.
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setColumnCount(len(titles))
        self.setRowCount(len(rows))
        for column, title in enumerate(titles):
            align = _RIGHT if column in right else _LEFT
            gap = "   " if column - 1 in right and column not in right else ""
            self.setHorizontalHeaderItem(column, _item(gap + title, align))
            for row, cells in enumerate(rows):
                item = _item(gap + cells[column], align)
                if column == wide:
                    item.setToolTip(tooltip(cells[column]))
                self.setItem(row, column, item)
            longest = max([title, *(cells[column] for cells in rows)], key=len)
            self.setColumnWidth(column, self.fontMetrics().horizontalAdvance(gap + longest) + 22)
        header.setSectionResizeMode(wide, QHeaderView.ResizeMode.Stretch)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        # A row may have been chosen before the table had its size.
        self.scrollTo(self.currentIndex())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            QApplication.clipboard().setText("\n".join("\t".join(row) for row in (self._titles, *self.rows)))
        else:
            super().keyPressEvent(event)


def _item(text: str, align: Qt.AlignmentFlag) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setTextAlignment(align)
    return item
