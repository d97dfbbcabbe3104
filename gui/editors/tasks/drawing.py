"""Draws the task table's cells. Qt's own way calls the model seven times for each, too slow beside a search."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem, QWidget

from gui import theme
from gui.editors.fields.delegate import SheetDelegate
from gui.editors.fields.sheet_model import Index
from gui.icons import icon

MARGIN, INDENT = 6, 14
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_SELECTED, _FOCUS, _ELIDE = (
    QStyle.StateFlag.State_Selected,
    QStyle.StateFlag.State_HasFocus,
    Qt.TextElideMode.ElideRight,
)
_LONGEST = 300


class Cell(NamedTuple):
    """`typed` is the text to edit or copy. `folded` is given for a package's arrow alone."""

    shown: str = ""
    typed: str = ""
    muted: bool = False
    right: bool = False
    indented: bool = False
    heading: bool = False
    folded: bool | None = None


class TaskDelegate(SheetDelegate):
    def __init__(self, parent: QWidget, cell_at: Callable[[int, int], Cell]) -> None:
        super().__init__(parent)
        self._cell_at = cell_at
        self._arrows = {False: icon("chevron-down"), True: icon("chevron-right")}

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        cell, colors, rect, state = (
            self._cell_at(index.row(), index.column()),
            theme.colors(),
            option.rect,
            option.state,
        )
        if state & _SELECTED or cell.heading:
            painter.fillRect(rect, QColor(colors.selection if state & _SELECTED else colors.shade))
        if cell.folded is not None:
            self._arrows[cell.folded].paint(painter, rect.adjusted(MARGIN, 3, 0, -3), _LEFT)
        if cell.shown:
            font = QFont(option.font)
            if cell.heading and not cell.muted:
                font.setWeight(QFont.Weight.DemiBold)
            painter.setFont(font)
            painter.setPen(QColor(colors.muted if cell.muted else colors.text))
            room = rect.adjusted(MARGIN + INDENT * cell.indented, 0, -MARGIN, 0)
            text = painter.fontMetrics().elidedText(cell.shown[:_LONGEST].replace("\n", " "), _ELIDE, room.width())
            painter.drawText(room, _RIGHT if cell.right else _LEFT, text)
        if state & _FOCUS:
            self.outline(painter, rect)
