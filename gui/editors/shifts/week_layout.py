"""Where the shifts of one week lie in its picture: a row for each day, from midnight to midnight."""

from datetime import date, datetime, time, timedelta
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF

from core.model.calendar import Turn, minutes_at, turns
from core.model.plan import DAY, Plan

_MOST_TURNS = 700
_GRIP = 6


class Block(NamedTuple):
    """The part of a turn that falls on one day."""

    turn: Turn
    row: int
    rect: QRectF


class Grip(NamedTuple):
    """What a drag moves: one end of a shift, or both."""

    turn: Turn
    start: bool
    end: bool


class WeekLayout:
    def __init__(self, plan: Plan, monday: date, area: QRectF) -> None:
        self.plan, self.area = plan, area
        self.days = [monday + timedelta(days=row) for row in range(7)]
        self.first = minutes_at(plan, datetime.combine(monday, time.min))
        found = turns(plan, self.first, self.first + 7 * DAY - 1)[:_MOST_TURNS]
        self.blocks = [block for row in range(7) for block in self._blocks_of(row, found)]

    def midnight(self, row: int) -> int:
        return self.first + row * DAY

    def row_rect(self, row: int) -> QRectF:
        height = self.area.height() / 7
        return QRectF(self.area.left(), self.area.top() + row * height, self.area.width(), height)

    def span_rect(self, row: int, begin: int, end: int) -> QRectF:
        """The part of a day's row between two minutes of the plan; it has no width if they miss that day."""
        rect = self.row_rect(row)
        left, right = (min(max(minute - self.midnight(row), 0), DAY) * rect.width() / DAY for minute in (begin, end))
        return QRectF(rect.left() + left, rect.top(), right - left, rect.height())

    def day_at(self, point: QPointF) -> date | None:
        row = int((point.y() - self.area.top()) * 7 // self.area.height())
        return self.days[row] if 0 <= row < 7 else None

    def grip_at(self, point: QPointF) -> Grip | None:
        """Where two shifts meet, the side of the line decides."""
        near = [block for block in self.blocks if block.rect.adjusted(-_GRIP, 0, _GRIP, 0).contains(point)]
        if not near:
            return None
        turn, row, rect = next((block for block in near if block.rect.contains(point)), near[0])
        reach = min(_GRIP, rect.width() / 3)
        start = point.x() <= rect.left() + reach and turn.start >= self.midnight(row)
        end = point.x() >= rect.right() - reach and turn.end <= self.midnight(row + 1)
        return Grip(turn, start or not end, end or not start)

    def _blocks_of(self, row: int, found: list[Turn]) -> list[Block]:
        """Turns that overlap share the row's height."""
        today = [turn for turn in found if turn.start < self.midnight(row + 1) and turn.end > self.midnight(row)]
        lane_ends: list[int] = []
        lanes = []
        for turn in today:
            lane = next((lane for lane, end in enumerate(lane_ends) if end <= turn.start), len(lane_ends))
            lane_ends[lane : lane + 1] = [turn.end]
            lanes.append(lane)
        blocks = []
        for turn, lane in zip(today, lanes, strict=True):
            rect = self.span_rect(row, turn.start, turn.end).adjusted(0, 3, 0, -3)
            height = rect.height() / len(lane_ends)
            blocks.append(Block(turn, row, QRectF(rect.left(), rect.top() + lane * height, rect.width(), height)))
        return blocks
