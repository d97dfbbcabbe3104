"""A month in which days are marked and unmarked by clicking or dragging."""

from collections.abc import Callable
from datetime import date, timedelta

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.limits import FIRST_YEAR, LAST_START_YEAR
from core.model.words import SHORT_DAYS, month_text
from gui import theme
from gui.text import label
from gui.widgets import action

_WEEKS = 6
_STEPS = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1, Qt.Key.Key_Up: -7, Qt.Key.Key_Down: 7}
_MONTH_STEPS = {Qt.Key.Key_PageUp: -1, Qt.Key.Key_PageDown: 1}
_CENTRE = Qt.AlignmentFlag.AlignCenter


class MonthCalendar(QWidget):
    """`share` tells how much of a day is marked, from 0 to 1. Arrow keys move, Shift extends and Space marks."""

    # (first day, last day, whether to mark them)
    marked = Signal(object, object, bool)

    def __init__(self, name: str, share: Callable[[date], float]) -> None:
        super().__init__()
        self._share = share
        self._month = date.today().replace(day=1)
        self._cursor = self._anchor = self._month
        self._home: date | None = None
        self._dragging = False
        self._line = self.fontMetrics().height() + 7
        self._title = label(role="heading")
        bar = QHBoxLayout()
        bar.addWidget(self._button(tr("Previous month"), "chevron-left", -1))
        bar.addWidget(self._title, 1, _CENTRE)
        bar.addWidget(self._button(tr("Next month"), "chevron-right", 1))
        column = QVBoxLayout(self)
        column.setContentsMargins(3, 3, 3, 0)
        column.addLayout(bar)
        column.addStretch()
        self.setFixedHeight(self._line * (_WEEKS + 2) + 10)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(name)

    def set_home(self, day: date) -> None:
        """The plan's first day, which is underlined; the calendar turns to it when it changes."""
        if day != self._home:
            self._home = day
            self.turn_to(day)
        self.update()

    def turn_to(self, day: date) -> None:
        if FIRST_YEAR <= day.year <= LAST_START_YEAR:
            self._cursor = self._anchor = day
            self._month = day.replace(day=1)
            self._title.setText(month_text(day))
            self.update()

    def rect_of(self, day: date) -> QRectF:
        week, weekday = divmod((day - self._first_shown()).days, 7)
        width = (self.width() - 8) / 7
        return QRectF(4 + weekday * width, 6 + (week + 2) * self._line, width, self._line)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and event.position().y() >= self._grid_top():
            self._cursor = self._anchor = self._day_at(event.position())
            self._dragging = True
            self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._dragging:
            self._cursor = self._day_at(event.position())
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._dragging and event.button() == Qt.MouseButton.LeftButton:
            self._cursor, self._dragging = self._day_at(event.position()), False
            self._toggle()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _STEPS:
            anchor = self._anchor
            self.turn_to(self._cursor + timedelta(days=_STEPS[key]))
            if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
                self._anchor = anchor
        elif key in _MONTH_STEPS:
            self._turn(_MONTH_STEPS[key])
        elif key == Qt.Key.Key_Space:
            self._toggle()
        elif key == Qt.Key.Key_Escape and self._dragging:
            self._anchor, self._dragging = self._cursor, False
            self.update()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        colors, first = theme.colors(), self._first_shown()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(1 if self.isEnabled() else 0.45)
            painter.setPen(QPen(colors.border))
            painter.setBrush(QColor(colors.surface))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            painter.setPen(QPen(colors.muted))
            for offset, name in enumerate(SHORT_DAYS):
                painter.drawText(self.rect_of(first + timedelta(days=offset - 7)), _CENTRE, tr(name))
            for offset in range(7 * _WEEKS):
                self._paint_day(painter, first + timedelta(days=offset))

    def _paint_day(self, painter: QPainter, day: date) -> None:
        colors, place, share = theme.colors(), self.rect_of(day).adjusted(1.5, 1.5, -1.5, -1.5), self._share(day)
        picked = (self._dragging or self.hasFocus()) and day >= min(self._ends()) and day <= max(self._ends())
        if share or picked:
            fill = QColor(colors.accent) if share >= 1 else colors.tint(colors.accent, 0.3 if share else 0)
            painter.setBrush(fill)
            painter.setPen(QPen(QColor(colors.text), 1) if picked else QPen(Qt.PenStyle.NoPen))
            painter.drawRoundedRect(place, 4, 4)
        ink = colors.text if day.month == self._month.month else colors.tint(colors.muted, 0.65)
        font = self.font()
        font.setBold(day == self._home)
        font.setUnderline(day == self._home)
        painter.setFont(font)
        painter.setPen(QColor(colors.on_accent if share >= 1 else ink))
        painter.drawText(place, _CENTRE, str(day.day))

    def _button(self, text: str, icon: str, months: int) -> QToolButton:
        button = QToolButton(autoRaise=True)
        button.setDefaultAction(action(self, text, lambda: self._turn(months), icon))
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return button

    def _turn(self, months: int) -> None:
        year, month = divmod(self._month.year * 12 + self._month.month - 1 + months, 12)
        self.turn_to(date(year, month + 1, 1))

    def _toggle(self) -> None:
        """The day where the range began decides: if it is wholly marked, the range is cleared."""
        first, last = sorted(self._ends())
        mark, self._anchor = self._share(self._anchor) < 1, self._cursor
        self.marked.emit(first, last, mark)
        self.update()

    def _ends(self) -> tuple[date, date]:
        return self._anchor, self._cursor

    def _first_shown(self) -> date:
        return self._month - timedelta(days=self._month.weekday())

    def _grid_top(self) -> float:
        return self.rect_of(self._first_shown()).top()

    def _day_at(self, point: QPointF) -> date:
        week = min(max(int((point.y() - self._grid_top()) // self._line), 0), _WEEKS - 1)
        weekday = min(max(int((point.x() - 4) * 7 // (self.width() - 8)), 0), 6)
        return self._first_shown() + timedelta(days=7 * week + weekday)
