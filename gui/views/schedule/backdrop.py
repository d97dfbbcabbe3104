"""What lies behind and above the bars: non-working time, breaks, shifts, and the ruler of days and hours."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import pairwise

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from core.model.calendar import Interval, Turn, break_spans, merged, minutes_at, moment_at, turns, without
from core.model.plan import DAY, Plan
from core.model.words import day_text, month_text, tick_text
from gui import theme
from gui.views.schedule.axis import TimeAxis

TIER = 17
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine
_CLOCK_STEPS = (5, 15, 30, 60, 120, 240, 360, 720)


class Backdrop:
    """Lays out working time only around what is in view, and leaves out what is too narrow to see."""

    def __init__(self, plan: Plan, axis: TimeAxis) -> None:
        self._plan, self._axis = plan, axis
        self._laid_out = (0, -1)
        self._turns: list[Turn] = []
        self._idle: list[Interval] = []
        self._breaks: list[Interval] = []
        self.ruler_height = TIER * (3 if plan.shifts else 2)

    def paint(self, painter: QPainter, top: float, bottom: float) -> None:
        colors, axis = theme.colors(), self._axis
        if self._lay_out():
            breaks = [span for span in self._breaks if (span[1] - span[0]) * axis.scale >= 2]
            for spans, color in ((breaks, colors.tint(colors.shade, 0.7)), (self._idle, QColor(colors.shade))):
                for rect in span_rects(axis, spans, top, bottom - top):
                    painter.fillRect(rect, color)
        coarse, fine = self._ticks()
        for ticks, line in ((fine, colors.tint(colors.grid, 0.6)), (coarse, colors.tint(colors.border, 0.7))):
            painter.setPen(line)
            painter.drawLines([QLineF(x, top, x, bottom) for x, _ in ticks if x >= axis.gutter])

    def paint_ruler(self, painter: QPainter) -> None:
        colors, axis = theme.colors(), self._axis
        for tier, (ticks, ink) in enumerate(zip(self._ticks(), (colors.text, colors.muted), strict=True)):
            for (x, text), (after, _) in pairwise(ticks):
                painter.setPen(QColor(colors.border))
                painter.drawLine(QLineF(x, tier * TIER + 3, x, (tier + 1) * TIER))
                # The name of a day stays in view for as long as the day does.
                left = (x if tier else max(x, axis.gutter)) + 4
                if (
                    left > axis.gutter
                    and painter.fontMetrics().horizontalAdvance(text) <= min(after, axis.width) - left
                ):
                    painter.setPen(QColor(ink))
                    painter.drawText(QRectF(left, tier * TIER, after - left, TIER), LEFT, text)
        if self._lay_out():
            self._paint_shifts(painter)

    def _paint_shifts(self, painter: QPainter) -> None:
        colors, axis = theme.colors(), self._axis
        looks = {s.id: (s.label, colors.tint(colors.category(i), 0.2)) for i, s in enumerate(self._plan.shifts)}
        painter.setPen(QColor(colors.text))
        first, last = axis.left, axis.right
        for turn in self._turns:
            if turn.end > first and turn.start < last:
                name, color = looks[turn.shift]
                left, right = max(axis.x(turn.start), axis.gutter), min(axis.x(turn.end), axis.width)
                painter.fillRect(QRectF(left, 2 * TIER + 1, max(right - left - 1, 1), TIER - 2), color)
                if right - left > 16:
                    name = name if painter.fontMetrics().horizontalAdvance(name) < right - left - 6 else name[:1]
                    painter.drawText(QRectF(left + 4, 2 * TIER, right - left - 4, TIER), LEFT, name)

    def _lay_out(self) -> bool:
        axis, plan = self._axis, self._plan
        if axis.scale * min([DAY, *(shift.every for shift in plan.shifts)]) < 3:
            return False
        first, last = int(axis.left) - 1, int(axis.right) + 1
        reach, (begin, end) = last - first, self._laid_out
        if first < begin or last > end or end - begin > 8 * reach:
            self._laid_out = begin, end = first - reach // 2, last + reach // 2
            self._turns, self._breaks = turns(plan, begin, end), break_spans(plan, begin, end)
            staffed = merged((turn.start, turn.end) for turn in self._turns)
            self._idle = without([(begin, end)], staffed) if plan.shifts else []
        return True

    def _ticks(self) -> tuple[list[tuple[float, str]], list[tuple[float, str]]]:
        """The x and text of a coarse and a fine tier: days and hours, or months and days."""
        axis, plan = self._axis, self._plan
        first, last = moment_at(plan, int(axis.left)), moment_at(plan, int(axis.right) + 1)
        step = next((step for step in _CLOCK_STEPS if step * axis.scale >= 46), 0)
        day_width = DAY * axis.scale
        if step:
            coarse = [(moment, day_text(moment)) for moment in _every(DAY, first, last)]
            fine = [(moment, f"{moment:%H:%M}") for moment in _every(step, first, last)]
        else:
            months = max(1, int(2.5 / day_width))
            coarse = [(moment, month_text(moment, short=True)) for moment in _months(months, first, last)]
            days = _every(DAY if day_width >= 22 else 7 * DAY, first, last) if day_width >= 3.2 else ()
            named = day_width >= 50 or 7.2 <= day_width < 22
            fine = [(day, tick_text(day) if named else str(day.day)) for day in days]
        upper, lower = ([(round(axis.x(minutes_at(plan, m))), text) for m, text in tier] for tier in (coarse, fine))
        return list(upper), list(lower)


def span_rects(axis: TimeAxis, spans: list[Interval], top: float, height: float) -> list[QRectF]:
    """The part in view of each span."""
    first, last, scale = axis.left, axis.right, axis.scale
    clipped = ((max(begin, first), min(end, last)) for begin, end in spans if end > first and begin < last)
    return [QRectF(axis.gutter + (begin - first) * scale, top, (end - begin) * scale, height) for begin, end in clipped]


def _every(minutes: int, first: datetime, last: datetime) -> Iterator[datetime]:
    """Round times from just before `first` to just after `last`. Weeks begin on Monday, as the year 1 does."""
    step = timedelta(minutes=minutes)
    moment = first - (first - datetime.min) % step
    while moment <= last + step:
        yield moment
        moment += step


def _months(step: int, first: datetime, last: datetime) -> Iterator[datetime]:
    begin, end = (moment.year * 12 + moment.month - 1 for moment in (first, last))
    for month in range(begin - begin % step, end + step + 1, step):
        yield datetime(max(month // 12, 1), month % 12 + 1, 1)
