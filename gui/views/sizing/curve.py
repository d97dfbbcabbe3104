"""Investment against the deadline: each point is a whole answer."""

from datetime import datetime
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from core.model.language import tr
from core.model.schedule import Schedule
from core.model.words import day_text, moment_text
from core.reports.summary import figure_text
from gui import theme
from gui.text import tooltip

CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip


class Point(NamedTuple):
    deadline: datetime
    investment: float
    schedule: Schedule
    # What it needs, in words.
    crew: str


class Curve(QWidget):
    """Points stand evenly apart, since nights and weekends buy nothing. Savings are against the first."""

    picked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.points: list[Point] = []
        self.chosen, self._places = 0, 1
        self.setAccessibleName(tr("Investment against the deadline"))
        self.setMinimumSize(300, 120)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def show_points(self, points: list[Point], places: int) -> None:
        """There is room for `places` points, so that none moves while the others arrive."""
        self.points, self._places = points, max(places, len(points), 1)
        self.pick(self.chosen)

    def pick(self, index: int) -> None:
        self.chosen = max(min(index, len(self.points) - 1), 0)
        self.update()
        self.picked.emit()

    def place(self, index: int) -> QPointF:
        line, values = self.fontMetrics().height(), [point.investment for point in self.points]
        top, bottom = 2 * line + 12, self.height() - 2 * line - 16
        share = (max(values) - values[index]) / (max(values) - min(values)) if max(values) > min(values) else 0.5
        return QPointF((index + 0.5) * self._pitch(), top + share * (bottom - top))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.pick(int(event.position().x() // self._pitch()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.pick(self.chosen + (1 if event.key() == Qt.Key.Key_Right else -1))
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        if (index := int(event.pos().x() // self._pitch())) < len(self.points):
            point = self.points[index]
            QToolTip.showText(event.globalPos(), tooltip(point.crew, moment_text(point.deadline)), self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        colors, places = theme.colors(), [self.place(index) for index in range(len(self.points))]
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colors.surface))
            if places:
                column = QRectF(self.chosen * self._pitch(), 0, self._pitch(), self.height())
                painter.fillRect(column, QColor(colors.selection))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(colors.accent), 2))
            painter.drawPolyline(places)
            painter.setBrush(QColor(colors.accent))
            for place in places:
                painter.drawEllipse(place, 3.5, 3.5)
            for point, place in zip(self.points, places, strict=True):
                self._paint_words(painter, point, place)

    def _pitch(self) -> float:
        return self.width() / self._places

    def _paint_words(self, painter: QPainter, point: Point, place: QPointF) -> None:
        colors, line, saving = theme.colors(), self.fontMetrics().height(), self.points[0].investment - point.investment
        day = self.fontMetrics().elidedText(day_text(point.deadline), Qt.TextElideMode.ElideRight, int(self._pitch()))
        for y, ink, text in (
            (place.y() - 2 * line - 7, colors.good, f"−{figure_text('investment', saving)}" if saving > 0 else ""),
            (place.y() - line - 7, colors.text, figure_text("investment", point.investment)),
            (self.height() - 2 * line - 4, colors.muted, day),
            (self.height() - line - 4, colors.muted, f"{point.deadline:%H:%M}"),
        ):
            painter.setPen(QColor(ink))
            # Figures stand a little to the right, clear of the line that falls towards them.
            painter.drawText(QRectF(place.x() - 20 + 8 * (y < place.y()), y, 40, line), CENTRED, text)
