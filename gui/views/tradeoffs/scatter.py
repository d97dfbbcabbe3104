"""A front as a scatter plot: each point is a whole schedule."""

from itertools import pairwise

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from core.model.language import tr
from core.reports.summary import FIGURE_TITLES
from core.reports.tradeoffs import BALANCED, IN_USE, Choice
from gui import theme
from gui.text import tooltip
from gui.views.tradeoffs.scale import scale_for

REACH = 24
Align = Qt.AlignmentFlag
_AXIS_TITLES = FIGURE_TITLES | {"builds_to_target": tr("Builds until the targets are reached")}


class Scatter(QWidget):
    # The row of a point that was clicked or stepped to.
    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._keys: tuple[str, ...] = ("makespan", "cost")
        self._choices: list[Choice] = []
        self._row, self._faded = -1, False
        self.places: list[QPointF] = []
        self.setAccessibleName(tr("Trade-offs plot"))
        self.setMinimumSize(260, 140)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self._measure()

    def show_choices(self, keys: tuple[str, ...], choices: list[Choice]) -> None:
        self._keys, self._choices = keys, choices
        self._measure()

    def highlight(self, row: int, faded: bool) -> None:
        self._row, self._faded = row, faded
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._measure()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (row := self._row_at(event.position())) is not None:
            self.picked.emit(row)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        near = self._row_at(event.position()) is not None
        self.setCursor(Qt.CursorShape.PointingHandCursor if near else Qt.CursorShape.ArrowCursor)
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Up):
            self.picked.emit(self._row - 1)
        elif event.key() in (Qt.Key.Key_Right, Qt.Key.Key_Down):
            self.picked.emit(self._row + 1)
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        text = ""
        if (row := self._row_at(QPointF(event.pos()))) is not None:
            choice = self._choices[row]
            text = tooltip(
                "\n".join(filter(None, [", ".join(choice.values), choice.step])),
                tr("Plan {number}", number=choice.number),
            )
        QToolTip.showText(event.globalPos(), text, self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.colors().surface))
            self._paint_axes(painter)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_points(painter)
            self._paint_marks(painter)

    def _measure(self) -> None:
        across, up = ([choice.point[axis] for choice in self._choices] for axis in (0, 1))
        self._x = scale_for(self._keys[0], across, self.width() // 90)
        self._y = scale_for(self._keys[1], up, self.height() // 44)
        metrics = self.fontMetrics()
        left = max((metrics.horizontalAdvance(text) for _, text in self._y.ticks), default=30) + 18
        self._plot = QRectF(self.rect()).adjusted(left, metrics.height() + 12, -18, -2 * metrics.height() - 10)
        self.places = [self._place(*choice.point) for choice in self._choices]
        self.update()

    def _place(self, across: float, up: float) -> QPointF:
        plot = self._plot
        return QPointF(
            plot.left() + plot.width() * self._x.share(across), plot.bottom() - plot.height() * self._y.share(up)
        )

    def _row_at(self, point: QPointF) -> int | None:
        distance, row = min(
            ((QLineF(point, place).length(), row) for row, place in enumerate(self.places)), default=(REACH, 0)
        )
        return row if distance < REACH else None

    def _paint_axes(self, painter: QPainter) -> None:
        colors, plot, line = theme.colors(), self._plot, self.fontMetrics().height()
        for value, text in self._x.ticks:
            x = plot.left() + round(plot.width() * (value - self._x.low) / (self._x.high - self._x.low))
            painter.fillRect(QRectF(x, plot.top(), 1, plot.height()), QColor(colors.grid))
            painter.setPen(QColor(colors.muted))
            painter.drawText(QRectF(x - 60, plot.bottom() + 3, 120, line), Align.AlignCenter, text)
        for value, text in self._y.ticks:
            y = plot.bottom() - round(plot.height() * (value - self._y.low) / (self._y.high - self._y.low))
            painter.fillRect(QRectF(plot.left(), y, plot.width(), 1), QColor(colors.grid))
            painter.drawText(QRectF(0, y - line / 2, plot.left() - 6, line), Align.AlignRight, text)
        painter.setPen(QColor(colors.border))
        painter.drawPolyline([plot.topLeft(), plot.bottomLeft(), plot.bottomRight()])
        painter.setPen(QColor(colors.text))
        painter.drawText(QRectF(12, 5, self.width(), line), Align.AlignLeft, _AXIS_TITLES[self._keys[1]])
        below = QRectF(plot.left(), plot.bottom() + line + 5, plot.width(), line)
        painter.drawText(below, Align.AlignCenter, _AXIS_TITLES[self._keys[0]])

    def _paint_points(self, painter: QPainter) -> None:
        colors = theme.colors()
        ink = QColor(colors.muted if self._faded else colors.accent)
        painter.setPen(QPen(colors.tint(ink, 0.45), 1.5))
        for before, after in pairwise(self.places):
            painter.drawPolyline([before, QPointF(after.x(), before.y()), after])
        chosen = self.places[self._row : self._row + 1] if self._row >= 0 else []
        painter.setPen(QPen(ink, 1.5))
        painter.setBrush(QColor(colors.selection))
        for place in chosen:
            painter.drawEllipse(place, 10, 10)
        painter.setPen(QPen(QColor(colors.surface), 1))
        painter.setBrush(ink)
        for place in self.places:
            painter.drawEllipse(place, 4.5, 4.5)

    def _paint_marks(self, painter: QPainter) -> None:
        colors, metrics = theme.colors(), self.fontMetrics()
        for choice, place in zip(self._choices, self.places, strict=True):
            if not (marks := [mark for mark in choice.marks if mark in (BALANCED, IN_USE)]):
                continue
            ink = QColor(colors.good if IN_USE in marks else colors.warning)
            painter.setPen(QPen(QColor(colors.surface), 1))
            painter.setBrush(ink)
            painter.drawPolygon([place + QPointF(x, y) for x, y in ((0, -8), (8, 0), (0, 8), (-8, 0))])
            # A front leaves room above its points to the right, and below them to the left.
            text = ", ".join(marks)
            room = QRectF(0, 0, metrics.horizontalAdvance(text) + 4, metrics.height())
            room.moveBottomLeft(place + QPointF(9, -7))
            if IN_USE not in marks and place.x() - room.width() > self._plot.left() + 12:
                room.moveTopRight(place + QPointF(-9, 5))
            elif room.right() > self.width():
                room.moveRight(place.x() - 9)
            painter.setPen(ink)
            painter.drawText(room, Align.AlignCenter, text)
