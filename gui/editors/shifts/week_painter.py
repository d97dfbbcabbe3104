"""Draws the week picture."""

from collections.abc import Collection

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from core.model.calendar import break_spans, minutes_at, moment_at, without
from core.model.language import tr
from core.model.plan import DAY, Plan
from core.model.words import day_text
from gui import theme
from gui.editors.shifts.week_layout import Block, WeekLayout

_CENTRE = Qt.AlignmentFlag.AlignCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def hours_of(plan: Plan, start: int, end: int) -> str:
    return f"{moment_at(plan, start):%H:%M}–{moment_at(plan, end):%H:%M}"


class WeekPainter:
    def __init__(self, painter: QPainter, week: WeekLayout, selected: Collection[str]) -> None:
        self._painter, self._week, self._selected = painter, week, selected
        self._plan, self._colors = week.plan, theme.colors()
        self._breaks = break_spans(week.plan, week.first, week.first + 7 * DAY)
        self._shifts = {shift.id: (place, shift) for place, shift in enumerate(week.plan.shifts)}

    def paint(self) -> None:
        self._paint_days()
        self._paint_hours()
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for block in self._week.blocks:
            self._paint_block(block)
        if not self._plan.shifts:
            for row in range(7):
                self._paint_breaks(row, self._week.row_rect(row))
        self._paint_limit(0, tr("Start"), self._colors.accent, before=True)
        if self._plan.deadline:
            self._paint_limit(minutes_at(self._plan, self._plan.deadline), tr("Deadline"), self._colors.danger, False)

    def _paint_days(self) -> None:
        painter, colors = self._painter, self._colors
        for row, day in enumerate(self._week.days):
            rect, holiday = self._week.row_rect(row), day in self._plan.holidays and bool(self._plan.shifts)
            painter.fillRect(rect, colors.warning_tint if holiday else colors.stripe if row > 4 else colors.surface)
            painter.setPen(QColor(colors.grid))
            painter.drawRect(rect)
            painter.setPen(QColor(colors.warning if holiday else colors.text))
            text = day_text(day) + (tr("\nHoliday") if holiday and rect.height() >= 2 * self._line() else "")
            painter.drawText(QRectF(0, rect.top(), rect.left() - 8, rect.height()), _RIGHT, text)

    def _paint_hours(self) -> None:
        painter, area = self._painter, self._week.area
        apart = 2 if area.width() / 12 > painter.fontMetrics().horizontalAdvance("00:00") + 12 else 6
        for hour in range(0, 25, apart):
            x = area.left() + area.width() * hour / 24
            painter.setPen(QColor(self._colors.grid))
            painter.drawLine(QLineF(x, area.top(), x, area.bottom()))
            painter.setPen(QColor(self._colors.muted))
            painter.drawText(QRectF(x - 40, 0, 80, area.top()), _CENTRE, f"{hour:02}:00")

    def _paint_block(self, block: Block) -> None:
        painter, (place, shift) = self._painter, self._shifts[block.turn.shift]
        hue, rect = self._colors.category(place), block.rect.adjusted(0.5, 0.5, -0.5, -0.5)
        chosen = shift.id in self._selected
        outline = QPen(hue, 2 if chosen else 1, Qt.PenStyle.DashLine if shift.dates else Qt.PenStyle.SolidLine)
        painter.setPen(outline)
        painter.setBrush(self._colors.tint(hue, 0.4 if chosen else 0.26))
        painter.drawRoundedRect(rect, 4, 4)
        self._paint_breaks(block.row, rect.adjusted(0, 1, 0, -1))
        self._paint_name(block, shift.label)

    def _paint_breaks(self, row: int, within: QRectF) -> None:
        for span in self._breaks:
            if not (rect := self._week.span_rect(row, *span).intersected(within)).isEmpty():
                self._painter.fillRect(rect, self._colors.surface)
                self._painter.fillRect(rect, QBrush(QColor(self._colors.muted), Qt.BrushStyle.BDiagPattern))

    def _paint_name(self, block: Block, name: str) -> None:
        """In the longest stretch that no break crosses."""
        painter, turn, metrics = self._painter, block.turn, self._painter.fontMetrics()
        stretches = [self._week.span_rect(block.row, *span) for span in without([turn[:2]], self._breaks)]
        if not stretches or block.rect.height() < self._line() - 5:
            return
        rect = max(stretches, key=lambda each: round(each.width())).intersected(block.rect).adjusted(3, -2, -3, 2)
        hours, room = hours_of(self._plan, turn.start, turn.end), int(rect.width())
        text = metrics.elidedText(name, Qt.TextElideMode.ElideRight, room)
        if metrics.horizontalAdvance(both := f"{name}  {hours}") <= room:
            text = both
        elif rect.height() >= 2 * self._line() + 2 and metrics.horizontalAdvance(hours) <= room:
            text += f"\n{hours}"
        painter.setPen(QColor(self._colors.text))
        painter.drawText(rect, _CENTRE, text)

    def _paint_limit(self, minute: int, name: str, color: str, before: bool) -> None:
        """Marks the plan's start or deadline, and fades the time beyond it."""
        painter, week = self._painter, self._week
        veil = QColor(self._colors.surface)
        veil.setAlphaF(0.6)
        beyond = (week.first, max(minute, week.first)) if before else (minute, max(minute, week.midnight(7)))
        for row in range(7):
            painter.fillRect(week.span_rect(row, *beyond), veil)
        if not 0 <= (row := (minute - week.first - (not before)) // DAY) < 7:
            return
        line = week.span_rect(row, minute, minute)
        painter.setPen(QPen(QColor(color), 2))
        painter.drawLine(line.topLeft(), line.bottomLeft())
        flag = QRectF(0, 0, painter.fontMetrics().horizontalAdvance(name) + 10, self._line() + 1)
        on_left = (
            line.left() - flag.width() >= week.area.left() if before else line.left() + flag.width() > week.area.right()
        )
        flag.moveTopLeft(line.topLeft() - QPointF(flag.width() * on_left, 0))
        painter.fillRect(flag, color)
        painter.setPen(QColor(self._colors.on_accent))
        painter.drawText(flag, _CENTRE, name)

    def _line(self) -> int:
        return self._painter.fontMetrics().height()
