"""The time axis of a chart on paper, and what lies behind its bars."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import pairwise

from PySide6.QtCore import QRectF

from core.model.calendar import Interval, merged, minutes_at, moment_at, turns, without
from core.model.plan import DAY, Plan
from core.model.words import day_text, tick_text
from core.reports.wording import Labels
from gui.printing.marks import SHADE, Box, Line, Mark, Stroke, Style, Text, Typesetter, rule

TIER = 125.0
INSET = 14.0
WEEK = 7 * DAY
CLOCK_STEPS = (5, 15, 30, 60, 120, 240, 360, 720)
# The least widths that a label of each kind takes.
HOUR_ROOM, CLOCK_ROOM, DAY_ROOM, DATE_ROOM, SHIFT_ROOM = 135, 270, 125, 680, 70

Ticks = list[tuple[int, str]]


class Ruler:
    """Maps the minutes of `span` to x, from `left` to `right`."""

    def __init__(self, plan: Plan, span: Interval, left: float, right: float, setter: Typesetter) -> None:
        self._plan, self._setter, self.left, self.right = plan, setter, left, right
        self.first, self.last = span
        self._scale = (right - left) / (self.last - self.first)
        self._tiers = self._ticks()
        visible = plan.shifts and min(shift.every for shift in plan.shifts) * self._scale >= INSET
        self._turns = turns(plan, self.first, self.last - 1) if visible else []
        self.idle = without([span], merged((turn.start, turn.end) for turn in self._turns)) if visible else []
        self._names_shifts = any((turn.end - turn.start) * self._scale >= SHIFT_ROOM for turn in self._turns)
        self.height = TIER * (3 if self._names_shifts else 2)

    def x(self, minute: float) -> float:
        return self.left + (min(max(minute, self.first), self.last) - self.first) * self._scale

    def head(self, top: float) -> Iterator[Mark]:
        for tier, ticks in enumerate(self._tiers):
            y = top + tier * TIER
            for (begin, text), (end, _) in pairwise(ticks):
                # A day is named for as long as it is on the page, an hour only where it begins.
                if begin >= self.first or tier == 0:
                    yield from self._cell(begin, end, y, (text, text.partition(" ")[2]) if tier == 0 else (text,))
        names, free = Labels(self._plan.shifts), self.first
        for turn in self._turns if self._names_shifts else ():
            if turn.end > free:  # of shifts that overlap, the later one is named in what is left of it
                name = names[turn.shift]
                yield from self._cell(max(turn.start, free), turn.end, top + 2 * TIER, (name, name[:1]))
                yield Line(self.x(turn.end), top + 2 * TIER, self.x(turn.end), top + 3 * TIER)
                free = turn.end
        for tier in range(1, round(self.height / TIER)):
            yield rule(self.left, self.right, top + tier * TIER)

    def backdrop(self, top: float, bottom: float) -> Iterator[Mark]:
        for begin, end in self.idle:
            yield Box(QRectF(self.x(begin), top, self.x(end) - self.x(begin), bottom - top), SHADE)
        for ticks, stroke in zip(reversed(self._tiers), (Stroke.FAINT, Stroke.THIN), strict=True):
            yield from (Line(self.x(m), top, self.x(m), bottom, stroke) for m, _ in ticks if self.first < m < self.last)
        if self._plan.deadline and self.first <= (deadline := minutes_at(self._plan, self._plan.deadline)) <= self.last:
            yield Line(self.x(deadline), top, self.x(deadline), bottom, Stroke.DASHED)

    def _cell(self, begin: int, end: int, top: float, texts: tuple[str, ...]) -> Iterator[Mark]:
        """With the first of the texts that fits."""
        left, room = self.x(begin), self.x(end) - self.x(begin) - INSET
        yield Line(left, top, left, top + TIER)
        if text := next((text for text in texts if self._setter.width(text, Style.SMALL) <= room), ""):
            yield Text(left + INSET, top + 12, text, Style.SMALL)

    def _ticks(self) -> tuple[Ticks, Ticks]:
        """A coarse and a fine tier: days and hours, or weeks and days."""
        scale = self._scale
        for step in CLOCK_STEPS:
            if step * scale >= CLOCK_ROOM or (step >= 60 and step * scale >= HOUR_ROOM and DAY * scale >= 500):
                form = "%H:%M" if step * scale >= CLOCK_ROOM else "%H"
                return [(m, day_text(at)) for m, at in self._every(DAY)], [
                    (m, f"{at:{form}}") for m, at in self._every(step)
                ]
        weeks = self._every(WEEK * (int(DATE_ROOM / (WEEK * scale)) + 1))
        days = self._every(DAY) if DAY * scale >= DAY_ROOM else []
        named = DAY * scale >= 2.6 * DAY_ROOM
        fine = [(m, tick_text(at) if named else str(at.day)) for m, at in days]
        return [(m, day_text(at, year=True)) for m, at in weeks], fine

    def _every(self, step: int) -> list[tuple[int, datetime]]:
        """Round times from just before the span to just after it. Weeks begin on Monday, as the year 1 does."""
        start = moment_at(self._plan, self.first)
        begin = minutes_at(self._plan, start - (start - datetime.min) % timedelta(minutes=step))
        return [(minute, moment_at(self._plan, minute)) for minute in range(begin, self.last + step, step)]
