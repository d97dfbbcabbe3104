"""A chart with a programme's builds along the bottom: lines, or bars, against labelled levels."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import ceil
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from core.model.language import tr
from gui import theme
from gui.text import tooltip

Align = Qt.AlignmentFlag


class Line(NamedTuple):
    """`values` hold the start, then the state after each build. A ring marks the one at `goal`."""

    label: str
    values: Sequence[float]
    # The place of its skill in the plan, which gives its colour.
    category: int | None = None
    goal: int | None = None


@dataclass(frozen=True)
class Plot:
    """`ticks` and `thresholds` are values with their labels. `tips` go by stage, and `bars` by build."""

    title: str
    builds: int = 0
    low: float = 0
    high: float = 1
    ticks: Sequence[tuple[float, str]] = ()
    thresholds: Sequence[tuple[float, str]] = ()
    lines: Sequence[Line] = ()
    bars: Sequence[float] = ()
    tips: Sequence[str] = ()


class BuildChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.plot = Plot("")
        self.setMinimumSize(260, 130)

    def show_plot(self, plot: Plot) -> None:
        self.plot = plot
        self.setAccessibleName(plot.title)
        self.update()

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        frame, tips = self._frame(), self.plot.tips
        stage = min(self._stages(), key=lambda stage: abs(self._x(frame, stage) - event.pos().x()), default=len(tips))
        title = tr("Build {number}", number=stage) if stage else tr("Now", "the time")
        QToolTip.showText(event.globalPos(), tooltip(tips[stage], title) if stage < len(tips) else "", self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        frame = self._frame()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.colors().surface))
            self._paint_heading(painter)
            self._paint_levels(painter, frame)
            self._paint_builds(painter, frame)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for line in self.plot.lines:
                self._paint_line(painter, frame, line)

    def _stages(self) -> range:
        return range(bool(self.plot.bars), self.plot.builds + 1)

    def _frame(self) -> QRectF:
        metrics = self.fontMetrics()
        left, right = (
            max((metrics.horizontalAdvance(text) for _, text in levels), default=0) + 18
            for levels in (self.plot.ticks, self.plot.thresholds)
        )
        return QRectF(self.rect()).adjusted(left, metrics.height() + 20, -min(right, 130), -2 * metrics.height() - 12)

    def _x(self, frame: QRectF, stage: int) -> float:
        stages = self._stages()
        return frame.left() + frame.width() * (stage - stages.start + 0.5) / max(len(stages), 1)

    def _y(self, frame: QRectF, value: float) -> float:
        return frame.bottom() - frame.height() * (value - self.plot.low) / (self.plot.high - self.plot.low)

    def _paint_heading(self, painter: QPainter) -> None:
        """The title, then a key to the lines."""
        font, height = painter.font(), self.fontMetrics().height()
        font.setBold(True)
        painter.setFont(font)
        painter.setPen(QColor(theme.colors().text))
        x = painter.drawText(QRectF(12, 7, self.width(), height), Align.AlignLeft, self.plot.title).right()
        painter.setFont(self.font())
        for line in (line for line in self.plot.lines if line.label):
            painter.fillRect(QRectF(x + 16, 6 + height / 2, 14, 3), _ink(line))
            x = painter.drawText(QRectF(x + 35, 7, self.width(), height), Align.AlignLeft, line.label).right()

    def _paint_levels(self, painter: QPainter, frame: QRectF) -> None:
        colors, height = theme.colors(), self.fontMetrics().height()
        painter.setPen(QColor(colors.muted))
        for value, text in self.plot.ticks:
            y = round(self._y(frame, value))
            painter.fillRect(QRectF(frame.left(), y, frame.width(), 1), QColor(colors.grid))
            painter.drawText(QRectF(0, y - height / 2, frame.left() - 6, height), Align.AlignRight, text)
        painter.setPen(QPen(QColor(colors.muted), 1, Qt.PenStyle.DashLine))
        for value, text in self.plot.thresholds:
            y = round(self._y(frame, value))
            painter.drawLine(QPointF(frame.left(), y), QPointF(frame.right(), y))
            room = QRectF(frame.right() + 6, y - height / 2, self.width() - frame.right() - 8, height)
            painter.drawText(room, self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, int(room.width())))

    def _paint_builds(self, painter: QPainter, frame: QRectF) -> None:
        colors, height = theme.colors(), self.fontMetrics().height()
        pitch = frame.width() / max(len(self._stages()), 1)
        for number, value in enumerate(self.plot.bars, 1):
            top = QPointF(self._x(frame, number) - 0.33 * pitch, self._y(frame, value))
            bar = QRectF(top, QPointF(top.x() + 0.66 * pitch, frame.bottom()))
            painter.fillRect(bar, colors.tint(colors.accent, 0.7))
        painter.fillRect(QRectF(frame.left(), frame.bottom(), frame.width(), 1), QColor(colors.border))
        painter.setPen(QColor(colors.muted))
        every = ceil(self.fontMetrics().horizontalAdvance("000") / max(pitch, 0.01))
        for stage in (stage for stage in self._stages() if stage % every == 0):
            room = QRectF(self._x(frame, stage) - 40, frame.bottom() + 7, 80, height)
            painter.drawText(room, Align.AlignCenter, str(stage) if stage else tr("Now", "the time"))
        below = QRectF(frame.left(), frame.bottom() + height + 8, frame.width(), height)
        painter.drawText(below, Align.AlignCenter, tr("Build", "noun") if self.plot.bars else tr("After build"))

    def _paint_line(self, painter: QPainter, frame: QRectF, line: Line) -> None:
        points = [QPointF(self._x(frame, stage), self._y(frame, value)) for stage, value in enumerate(line.values)]
        painter.setPen(QPen(_ink(line), 2))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawPolyline(points)
        if line.goal is not None:
            painter.drawEllipse(points[line.goal], 7, 7)
        painter.setBrush(_ink(line))
        for point in points:
            painter.drawEllipse(point, 2, 2)


def _ink(line: Line) -> QColor:
    return QColor(theme.colors().accent) if line.category is None else theme.colors().category(line.category)
