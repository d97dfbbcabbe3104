"""A strip for each skill under the Gantt chart: people busy, filled in, against people on duty."""

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolTip

from core.model.calendar import moment_at
from core.model.edits.resources import grade_name
from core.model.language import tr
from core.model.words import moment_text
from gui import theme
from gui.text import tooltip
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.backdrop import LEFT, Backdrop
from gui.views.schedule.paint_chart import RIGHT
from gui.views.schedule.staffing import HeadCount, Staffing, levels_held, staffing
from gui.views.schedule.timeline import Timeline

HEADER = 20
LEAST_STRIP = 19


class StaffingView(QAbstractScrollArea):
    def __init__(self, axis: TimeAxis) -> None:
        super().__init__()
        self._axis = axis
        self._shown: tuple[Timeline, Backdrop] | None = None
        self._strips: list[Staffing] | None = None
        self._by_grade = False
        self.setAccessibleName(tr("Staffing"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(LEAST_STRIP)
        axis.changed.connect(self.viewport().update)

    @property
    def strips(self) -> list[Staffing]:
        """Counted when first needed, so that a hidden view costs nothing."""
        if self._strips is None:
            self._strips = staffing(self._shown[0], self._by_grade) if self._shown else []
            self._set_scroll_range()
        return self._strips

    def show_timeline(self, timeline: Timeline, backdrop: Backdrop) -> None:
        if self._shown is None or not timeline.has_staffing_of(self._shown[0]):
            self._strips = None
        self._shown = timeline, backdrop
        self.viewport().update()

    def stack_by_grade(self, on: bool) -> None:
        self._by_grade, self._strips = on, None
        self.viewport().update()

    def _grades(self) -> list[str]:
        """The names of the layers of a strip, from the top of the stack down."""
        if self._shown is None or not self._by_grade:
            return []
        return [grade_name(self._shown[0].plan, level) for level in levels_held(self._shown[0].plan)]

    def sizeHint(self) -> QSize:
        return QSize(400, HEADER + 6 * LEAST_STRIP + 2)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._set_scroll_range()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self._axis.take_wheel(event):
            super().wheelEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), self.tip_at(QPointF(event.pos())), self.viewport())
            return True
        return super().viewportEvent(event)

    def tip_at(self, point: QPointF) -> str:
        index = int((point.y() - HEADER + self.verticalScrollBar().value()) // self._strip_height())
        if self._shown is None or point.y() < HEADER or not 0 <= index < len(self.strips):
            return ""
        strip, minute = self.strips[index], self._axis.minute(point.x())
        if point.x() < self._axis.gutter:
            return tooltip(
                tr("At most {busy} busy and {on_duty} on duty", busy=strip.busy.peak, on_duty=strip.on_duty.peak),
                strip.label,
            )
        when = moment_text(moment_at(self._shown[0].plan, int(minute)))
        counts = [*(count.at(minute) for count in (strip.busy, *strip.senior)), 0]
        grades = [f"{name}: {counts[layer] - counts[layer + 1]}" for layer, name in enumerate(self._grades())]
        return tooltip(
            "\n".join(
                [
                    when,
                    tr("{busy} busy of {on_duty} on duty", busy=counts[0], on_duty=strip.on_duty.at(minute)),
                    *grades,
                ]
            ),
            strip.label,
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        colors, axis, height = theme.colors(), self._axis, self.viewport().height()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(self.viewport().rect(), QColor(colors.surface))
            if self._shown is None:
                return
            self._shown[1].paint(painter, HEADER, height)
            strip_height = self._strip_height()
            for index, strip in enumerate(self.strips):
                top = HEADER + index * strip_height - self.verticalScrollBar().value()
                if HEADER - strip_height < top < height:
                    self._paint_strip(painter, strip, top, strip_height)
            self._paint_header(painter)
            painter.setPen(QColor(colors.border))
            painter.drawLine(axis.gutter - 1, 0, axis.gutter - 1, height)

    def _paint_header(self, painter: QPainter) -> None:
        colors, gutter = theme.colors(), self._axis.gutter
        painter.fillRect(0, 0, self.width(), HEADER, QColor(colors.window))
        painter.setPen(QColor(colors.muted))
        painter.drawText(QRectF(10, 0, gutter - 18, HEADER), LEFT, tr("Staffing"))
        painter.drawText(QRectF(10, 0, gutter - 18, HEADER), RIGHT, tr("peak"))
        x = gutter + 8
        names, grey = self._grades() or [tr("busy")], QColor(colors.muted)
        for text, color in (
            *zip(names, _shades(grey, len(names)), strict=True),
            (tr("on duty"), colors.tint(grey, 0.3)),
        ):
            painter.fillRect(x, 5, 10, 10, color)
            painter.drawText(QRectF(x + 15, 0, 300, HEADER), LEFT, text)
            x += 30 + painter.fontMetrics().horizontalAdvance(text)

    def _paint_strip(self, painter: QPainter, strip: Staffing, top: int, height: int) -> None:
        colors, gutter = theme.colors(), self._axis.gutter
        color = QColor(colors.muted) if strip.skill is None else colors.category(strip.skill)
        painter.fillRect(10, top + height // 2 - 5, 10, 10, color)
        room, peak = (
            QRectF(26, top, gutter - 34, height),
            tr("{busy} of {on_duty}", busy=strip.busy.peak, on_duty=strip.on_duty.peak),
        )
        spare = int(room.width()) - painter.fontMetrics().horizontalAdvance(peak) - 8
        painter.setPen(QColor(colors.text))
        painter.drawText(room, LEFT, painter.fontMetrics().elidedText(strip.label, Qt.TextElideMode.ElideRight, spare))
        painter.setPen(QColor(colors.muted))
        painter.drawText(room, RIGHT, peak)
        each = (height - 3) / max(strip.busy.peak, strip.on_duty.peak, 1)
        painter.setPen(Qt.PenStyle.NoPen)
        layers = zip((strip.busy, *strip.senior), _shades(color, 1 + len(strip.senior)), strict=True)
        for count, fill in ((strip.on_duty, colors.tint(color, 0.3)), *layers):
            painter.setBrush(fill)
            painter.drawRects(self._columns(count, top + height - 1, each))
        painter.fillRect(0, top + height - 1, self.width(), 1, QColor(colors.grid))

    def _columns(self, count: HeadCount, floor: int, each: float) -> list[QRectF]:
        """One rectangle for each run of pixels of the same height."""
        axis = self._axis
        edges = axis.left + np.arange(axis.width - axis.gutter + 1) / axis.scale
        heights = np.ceil(count.peaks(edges) * each)
        starts = np.flatnonzero(np.diff(heights, prepend=-1))
        runs = zip(
            starts.tolist(), np.diff(starts, append=len(heights)).tolist(), heights[starts].tolist(), strict=True
        )
        return [QRectF(axis.gutter + x, floor - tall, wide, tall) for x, wide, tall in runs if tall]

    def _strip_height(self) -> int:
        return max(LEAST_STRIP, (self.viewport().height() - HEADER) // max(len(self.strips), 1))

    def _set_scroll_range(self) -> None:
        room = self.viewport().height() - HEADER
        self.verticalScrollBar().setRange(0, max(0, len(self._strips or ()) * LEAST_STRIP - room))
        self.verticalScrollBar().setPageStep(room)


def _shades(color: QColor, count: int) -> list[QColor]:
    """From paler than a colour to stronger than it, for the lowest grade to the highest."""
    colors = theme.colors()
    strengths = [0.6 + layer / (count - 1) for layer in range(count)] if count > 1 else [1]
    return [colors.tint(color, each) if each <= 1 else theme.blend(color, colors.text, each - 1) for each in strengths]
