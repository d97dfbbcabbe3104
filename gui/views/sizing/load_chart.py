"""How many of each skill and machine are in use over time, with the peak, the outages and the deadline."""

from bisect import bisect_right
from typing import NamedTuple

from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QHelpEvent, QPainter, QPaintEvent, QPen, QPolygonF, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from core.analysis.crew_size import Load, Resource, loads, resources_of
from core.model.calendar import Interval, minutes_at, moment_at
from core.model.language import tr
from core.model.limits import HORIZON
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.words import moment_text
from gui import theme
from gui.text import tooltip
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.backdrop import LEFT, Backdrop, span_rects
from gui.views.sizing.numbers import colour_of

GUTTER = 128
LOWEST_LANE, HIGHEST_LANE = 36, 130
HEADROOM = 9


class Lane(NamedTuple):
    resource: Resource
    load: Load
    outages: list[Interval]


class LoadChart(QWidget):
    def __init__(self, plan: Plan) -> None:
        super().__init__()
        self.axis = TimeAxis(self)
        self.setAccessibleName(tr("Load over time"))
        self.show_schedule(plan, None)

    def show_schedule(self, plan: Plan, schedule: Schedule | None) -> None:
        """Without one, the outages and the deadline are still drawn."""
        self._plan, self._backdrop = plan, Backdrop(plan, self.axis)
        self.lanes = [
            Lane(resource, load, [(minutes_at(plan, begin), minutes_at(plan, end)) for begin, end in resource.outages])
            for resource, load in zip(resources_of(plan), loads(plan, schedule or Schedule()), strict=True)
        ]
        self.deadline = minutes_at(plan, plan.deadline) if plan.deadline else None
        last = max([self.deadline or 0, *(lane.load.times[-1] for lane in self.lanes if lane.load.times)])
        self.axis.set_extent(0, min(last, HORIZON) if last > 0 else 480)
        self.setMinimumSize(GUTTER + 160, self._top() + LOWEST_LANE * len(self.lanes) + self._foot())
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.axis.set_frame(GUTTER, self.width())

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        QToolTip.showText(event.globalPos(), self.tip_at(QPointF(event.pos())), self)
        return True

    def tip_at(self, point: QPointF) -> str:
        row, minute = int((point.y() - self._top()) // self._lane_height()), round(self.axis.minute(point.x()))
        if not 0 <= row < len(self.lanes):
            return ""
        resource, load, outages = self.lanes[row]
        first = moment_text(moment_at(self._plan, load.peak_at))
        lines = [tr("Peak {peak}, first {moment}", peak=load.peak, moment=first)] if load.peak else []
        if point.x() >= GUTTER and minute >= 0:
            moment = moment_text(moment_at(self._plan, minute))
            if any(begin <= minute < end for begin, end in outages):
                lines.insert(0, tr("{moment}: out of service", moment=moment))
            else:
                in_use = [0, *load.in_use][bisect_right(load.times, minute)]
                lines.insert(0, tr("{moment}: {number} in use", moment=moment, number=in_use))
        return tooltip("\n".join(lines), resource.label)

    def paintEvent(self, event: QPaintEvent) -> None:
        colors, height = theme.colors(), self._lane_height()
        rows = [QRectF(0, self._top() + height * row, self.width(), height) for row in range(len(self.lanes))]
        bottom = self._top() + height * len(rows)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colors.surface))
            for lane, row in zip(self.lanes, rows, strict=True):
                self._paint_name(painter, lane, row)
            painter.setClipRect(GUTTER, 0, self.width(), self.height())
            self._backdrop.paint(painter, self._top(), bottom)
            self._backdrop.paint_ruler(painter)
            for lane, row in zip(self.lanes, rows, strict=True):
                if row.intersects(QRectF(event.rect())):
                    self._paint_outages(painter, lane, row)
                    self._paint_load(painter, lane, row)
            painter.setClipping(False)
            for y in (self._top(), *(row.bottom() for row in rows)):
                painter.fillRect(QRectF(0, y, self.width(), 1), QColor(colors.grid))
            self._paint_key(painter, bottom)
            self._paint_deadline(painter, bottom)

    def _top(self) -> int:
        return self._backdrop.ruler_height + 2

    def _foot(self) -> int:
        return self.fontMetrics().height() + 6

    def _lane_height(self) -> int:
        room = (self.height() - self._top() - self._foot()) // max(len(self.lanes), 1)
        return min(max(room, LOWEST_LANE), HIGHEST_LANE)

    def _paint_name(self, painter: QPainter, lane: Lane, row: QRectF) -> None:
        colors, metrics = theme.colors(), self.fontMetrics()
        name = metrics.elidedText(lane.resource.label, Qt.TextElideMode.ElideRight, GUTTER - 14)
        line = QRectF(10, row.center().y() - metrics.height(), GUTTER - 12, metrics.height())
        painter.setPen(QColor(colors.text))
        painter.drawText(line, LEFT, name)
        if lane.load.peak:
            painter.setPen(QColor(colors.muted))
            painter.drawText(line.translated(0, metrics.height()), LEFT, tr("Peak {peak} at once", peak=lane.load.peak))

    def _paint_outages(self, painter: QPainter, lane: Lane, row: QRectF) -> None:
        for rect in span_rects(self.axis, sorted(lane.outages), row.top() + 1, row.height() - 1):
            _hatch(painter, rect)

    def _paint_key(self, painter: QPainter, bottom: int) -> None:
        if any(lane.outages for lane in self.lanes):
            _hatch(painter, QRectF(10, bottom + 6, 18, self._foot() - 10))
            painter.setPen(QColor(theme.colors().muted))
            painter.drawText(QRectF(33, bottom + 2, GUTTER, self._foot() - 2), LEFT, tr("Out of service"))

    def _paint_load(self, painter: QPainter, lane: Lane, row: QRectF) -> None:
        if not lane.load.peak:
            return
        colour, unit = colour_of(self._plan, lane.resource), (row.height() - HEADROOM) / lane.load.peak
        points, y = [], row.bottom()
        for minute, in_use in zip(*lane.load, strict=True):
            x = round(self.axis.x(minute))
            points += [QPointF(x, y), QPointF(x, y := round(row.bottom() - unit * in_use))]
        painter.setPen(colour)
        painter.setBrush(theme.colors().tint(colour, 0.45))
        painter.drawPolygon(QPolygonF(points))
        painter.setPen(QPen(QColor(theme.colors().text), 1, Qt.PenStyle.DotLine))
        painter.drawLine(QLineF(GUTTER, row.top() + HEADROOM, self.width(), row.top() + HEADROOM))

    def _paint_deadline(self, painter: QPainter, bottom: int) -> None:
        if self.deadline is None or self._plan.deadline is None or self.deadline < 0:
            return
        x, text = round(self.axis.x(self.deadline)), tr("Deadline {moment}", moment=moment_text(self._plan.deadline))
        painter.setPen(QPen(QColor(theme.colors().danger), 2))
        painter.drawLine(QLineF(x, self._top(), x, bottom + self._foot() - 3))
        left = max(x - 6 - self.fontMetrics().horizontalAdvance(text), GUTTER + 6)
        painter.drawText(QRectF(left, bottom + 2, self.width(), self._foot() - 2), LEFT, text)


def _hatch(painter: QPainter, rect: QRectF) -> None:
    colors = theme.colors()
    painter.fillRect(rect, QColor(colors.danger_tint))
    painter.fillRect(rect, QBrush(colors.tint(colors.danger, 0.5), Qt.BrushStyle.BDiagPattern))
