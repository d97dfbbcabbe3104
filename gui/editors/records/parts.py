"""Small parts of both pages: catching up with the plan, the side column, and the commands for tables."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QScrollArea, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.plan import Plan
from gui import theme
from gui.document import Document
from gui.editors.records.sheet import RecordSheet
from gui.widgets import action

SIDE_WIDTH_IN_LETTERS = 42


class Follower(QObject):
    """Calls `refresh` when the plan changes while `widget` is on show, or else when it is next shown."""

    def __init__(self, widget: QWidget, document: Document, refresh: Callable[[], None]) -> None:
        super().__init__(widget)
        self._widget, self._document, self._refresh = widget, document, refresh
        self._seen: Plan | None = None
        widget.installEventFilter(self)
        document.plan_changed.connect(self._follow)

    def catch_up(self) -> None:
        if self._seen is not self._document.plan:
            self._seen = self._document.plan
            self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self.catch_up()
        return False

    def _follow(self) -> None:
        if self._widget.isVisible():
            self.catch_up()


class SideColumn(QScrollArea):
    """The settings to the right of a table; add them to `column`."""

    def __init__(self) -> None:
        super().__init__()
        content = QWidget()
        self.column = QVBoxLayout(content)
        self.column.setContentsMargins(12, 10, 12, 8)
        self.column.setSpacing(6)
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(max(310, SIDE_WIDTH_IN_LETTERS * self.fontMetrics().horizontalAdvance("n")))


class Rule(QWidget):
    """A hairline between two parts of a page."""

    def __init__(self, upright: bool = False) -> None:
        super().__init__()
        (self.setFixedWidth if upright else self.setFixedHeight)(1)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colors().grid)


def packed(layout: QBoxLayout, *parts: QWidget | QBoxLayout, grows: QWidget | QBoxLayout) -> QBoxLayout:
    """Parts edge to edge, of which `grows` takes the spare room."""
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(0)
    for part in parts:
        if isinstance(part, QWidget):
            layout.addWidget(part, int(part is grows))
        else:
            layout.addLayout(part, int(part is grows))
    return layout


def delete_action(page: QWidget, sheet: Callable[[], RecordSheet[Any]]) -> QAction:
    tip = tr("Delete the selected rows")
    return action(page, tr("&Delete"), lambda: sheet().delete_chosen(), "trash-can-outline", "Ctrl+-", tip)


def clipboard_actions(page: QWidget, sheet: Callable[[], RecordSheet[Any]]) -> list[QAction]:
    """Commands for whichever of a page's tables is in use."""
    return [
        action(page, tr("Cu&t"), lambda: sheet().cut(), "content-cut", "Ctrl+X"),
        action(page, tr("&Copy"), lambda: sheet().copy(), "content-copy", "Ctrl+C"),
        action(page, tr("&Paste"), lambda: sheet().paste(), "content-paste", "Ctrl+V"),
        action(page, tr("Fill do&wn"), lambda: sheet().fill_down(), "arrow-expand-down", "Ctrl+D"),
    ]


def hop_action(page: QWidget, stops: Callable[[], list[QWidget]]) -> QAction:
    """Tab stays inside a table, so the keyboard needs another way on."""

    def hop() -> None:
        usable = [stop for stop in stops() if stop.isEnabled()]
        focus: QWidget | None = page.window().focusWidget()
        # What lies between two stops belongs to the earlier one.
        while focus and not any(stop.isAncestorOf(focus) for stop in usable):
            focus = focus.previousInFocusChain()
        here = next((at for at, stop in enumerate(usable) if focus and stop.isAncestorOf(focus)), -1)
        usable[(here + 1) % len(usable)].setFocus(Qt.FocusReason.TabFocusReason)

    return action(page, tr("Next p&art of the page"), hop, shortcut="F6")
