"""The strip left of the task table: it selects rows, drags them elsewhere, and marks tasks that have a problem."""

from PySide6.QtCore import QEvent, QRect, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QApplication, QHeaderView, QTableView, QToolTip, QWidget

from core.model.language import tr
from core.model.problem import Problem
from gui import theme
from gui.editors.fields.selection import selected_rows
from gui.editors.tasks.model import TaskModel
from gui.icons import icon
from gui.text import tooltip

_WIDTH, _ICON = 26, 16


class RowHandles(QHeaderView):
    """It shows no row numbers, which would be taken for IDs. A drag that begins on a selected row moves the rows."""

    # The row before which the selected rows were dropped.
    dropped = Signal(int)

    def __init__(self, table: QTableView, model: TaskModel) -> None:
        super().__init__(Qt.Orientation.Vertical, table)
        self._table, self._model = table, model
        self.problems: dict[str, list[Problem]] = {}
        self._pressed_at: int | None = None
        self._grip, self._plus = icon("drag-vertical", "border"), icon("plus", "muted")
        self._error, self._warning = icon("alert-circle", "danger"), icon("alert", "warning")
        self._line = _DropLine(table.viewport())
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.setDefaultSectionSize(table.verticalHeader().defaultSectionSize())
        self.setFixedWidth(_WIDTH)

    def paintSection(self, painter: QPainter, rect: QRect, logicalIndex: int) -> None:  # noqa: N803
        problems = self._problems_of(logicalIndex)
        if problems:
            picture = self._error if any(problem.blocking for problem in problems) else self._warning
        else:
            picture = self._plus if self._model.rows[logicalIndex].kind == "blank" else self._grip
        painter.setPen(QColor(theme.colors().grid))
        painter.drawLine(rect.bottomLeft(), rect.bottomRight())
        painter.drawLine(rect.topRight(), rect.bottomRight())
        picture.paint(painter, QRect((_WIDTH - _ICON) // 2, rect.center().y() - _ICON // 2 + 1, _ICON, _ICON))

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            messages = [problem.message for problem in self._problems_of(self.logicalIndexAt(event.pos()))]
            text = "\n".join(messages[:5]) or tr("Click to select the row, then drag to move it")
            QToolTip.showText(event.globalPos(), tooltip(text), self)
            return True
        return super().viewportEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._table.setFocus()
        y = int(event.position().y())
        plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        if plain and self.logicalIndexAt(y) in selected_rows(self._table):
            self._pressed_at = y
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        y = int(event.position().y())
        if self._pressed_at is None:
            super().mouseMoveEvent(event)
        elif self._line.isVisible() or abs(y - self._pressed_at) >= QApplication.startDragDistance():
            bar = self._table.verticalScrollBar()
            bar.setValue(bar.value() + (y > self.height()) - (y < 0))
            self._line.setGeometry(0, self.sectionViewportPosition(self._gap_at(y)) - 1, self._table.width(), 2)
            self._line.show()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at is None:
            super().mouseReleaseEvent(event)
        elif self._line.isVisible():
            self._line.hide()
            self.dropped.emit(self._gap_at(int(event.position().y())))
        else:
            self._table.selectRow(self.logicalIndexAt(pressed_at))

    def _gap_at(self, y: int) -> int:
        row = self.logicalIndexAt(min(max(y, 0), self.height()) + self.defaultSectionSize() // 2)
        return self.count() - 1 if row < 0 else row

    def _problems_of(self, row: int) -> list[Problem]:
        shown = self._model.rows[row]
        return self.problems.get(shown.key, []) if shown.kind == "task" else []


class _DropLine(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.hide()

    def paintEvent(self, event: QEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.colors().accent))
