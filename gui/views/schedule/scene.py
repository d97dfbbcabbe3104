"""What the Gantt chart shows, and where: the geometry that painting and gestures share."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from PySide6.QtCore import QPointF, QRectF

from core.model.calendar import Interval
from core.model.plan import Link
from core.model.problem import Ref
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.backdrop import Backdrop
from gui.views.schedule.rows import Arrangement, Row
from gui.views.schedule.timeline import Bar, Timeline

ROW = 21
INSET = 3
# A link is dragged from a handle this far outside either end of a task.
HANDLE = 8
End = Literal["S", "F"]


class Hit(NamedTuple):
    """What lies under a point: row number `place`, and maybe a bar or the link handle at one of its ends."""

    place: int
    row: Row
    bar: Bar | None = None
    handle: End | None = None


@dataclass
class Scene:
    axis: TimeAxis
    timeline: Timeline
    backdrop: Backdrop
    rows: list[Row] = field(default_factory=list)
    # By task: its row, in the view by task only.
    row_of: dict[str, int] = field(default_factory=dict)
    links_of: dict[str, list[Link]] = field(default_factory=dict)
    selection: frozenset[Ref] = frozenset()
    # Tasks in a broken rule, and tasks that the search found (None: all).
    faulty: frozenset[str] = frozenset()
    found: set[str] | None = None
    # Tasks to stand out, while all others fade, and thin bars to lay under some tasks for comparison.
    highlight: frozenset[str] = frozenset()
    ghosts: dict[str, list[Interval]] = field(default_factory=dict)
    # While the shift is being run: the minute, and the tasks that are behind.
    now: int | None = None
    late: frozenset[str] = frozenset()
    how: Arrangement = field(default_factory=Arrangement)
    scroll: int = 0
    height: int = 0

    @property
    def top(self) -> int:
        return self.backdrop.ruler_height

    def y(self, index: int) -> int:
        return self.top + index * ROW - self.scroll

    def visible(self) -> Iterator[tuple[int, Row]]:
        first, last = self.scroll // ROW, (self.scroll + self.height - self.top) // ROW + 1
        return enumerate(self.rows[first:last], first)

    def is_selected(self, kind: str, id: str) -> bool:
        return (kind, id) in self.selection

    def rect(self, index: int, start: float, end: float) -> QRectF:
        """At least two pixels wide, and cut off just outside the view."""
        axis = self.axis
        left, right = max(axis.x(start), axis.gutter - 20), min(axis.x(end), axis.width + 20)
        return QRectF(left, self.y(index) + INSET, max(right - left, 2), ROW - 2 * INSET)

    def end_point(self, index: int, bars: list[Bar], end: End, outside: float = 0) -> QPointF:
        """The start or finish of the task whose pieces are `bars`."""
        outside += 6 if bars[0].start == bars[-1].end else 0
        x = self.axis.x(bars[0].start) - outside if end == "S" else self.axis.x(bars[-1].end) + outside
        return QPointF(x, self.y(index) + ROW / 2)

    def hit(self, point: QPointF) -> Hit | None:
        index = int((point.y() - self.top + self.scroll) // ROW)
        if point.y() < self.top or not 0 <= index < len(self.rows):
            return None
        row = self.rows[index]
        if point.x() < self.axis.gutter or not row.bars:
            return Hit(index, row)
        if row.kind == "task":
            for end in ("F", "S"):
                if abs(self.end_point(index, list(row.bars), end, HANDLE).x() - point.x()) <= HANDLE - 2:
                    return Hit(index, row, row.bars[0 if end == "S" else -1], end)
        minute, slack = self.axis.minute(point.x()), 7 / self.axis.scale
        near = row.bars_between(minute - slack, minute + slack)
        return Hit(index, row, min(near, key=lambda bar: max(bar.start - minute, minute - bar.end), default=None))
