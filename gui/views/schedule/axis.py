"""The time axis that the Gantt chart and the staffing view share."""

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QWheelEvent

MOST_PIXELS_A_MINUTE = 12.0
MARGIN = 24


class TimeAxis(QObject):
    """Maps minutes from the plan's start to x. The plot runs from x = `gutter`, left of which are the names."""

    changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.gutter, self.width = 210, 900
        self.left, self.scale = 0.0, 1.0
        self.extent = (0, 480)
        # Until the planner zooms or pans, the whole schedule stays in view as it changes.
        self.fitted = True

    @property
    def right(self) -> float:
        return self.minute(self.width)

    def x(self, minute: float) -> float:
        return self.gutter + (minute - self.left) * self.scale

    def minute(self, x: float) -> float:
        return self.left + (x - self.gutter) / self.scale

    def set_extent(self, first: int, last: int) -> None:
        self.extent = (first, max(last, first + 60))
        self._settle()

    def set_frame(self, gutter: int, width: int) -> None:
        self.gutter, self.width = gutter, max(width, gutter + 4 * MARGIN)
        self._settle()

    def fit(self) -> None:
        self.fitted = True
        self._settle()

    def zoom(self, factor: float, x: float | None = None) -> None:
        """Keeps the minute at `x`, or in the middle, where it is."""
        x = (self.gutter + self.width) / 2 if x is None else max(x, self.gutter)
        anchor = self.minute(x)
        self.scale = max(self._least_scale(), min(self.scale * factor, MOST_PIXELS_A_MINUTE))
        self.fitted = self.scale <= self._least_scale()
        self.move_to(anchor - (x - self.gutter) / self.scale)

    def pan(self, pixels: float) -> None:
        self.move_to(self.left + pixels / self.scale)

    def move_to(self, left: float) -> None:
        self.left = left
        self._settle()

    def bring_into_view(self, first: float, last: float) -> None:
        if last < self.left or first > self.right:
            self.move_to(first - (self.right - self.left) / 4)

    def left_range(self) -> tuple[float, float]:
        least = self.extent[0] - MARGIN / self.scale
        return least, max(least, self.extent[1] - (self.width - self.gutter - MARGIN) / self.scale)

    def take_wheel(self, event: QWheelEvent) -> bool:
        """Ctrl zooms; Shift or a sideways wheel pans. False if the wheel is meant for the rows."""
        turn = event.angleDelta()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(1.25 ** (turn.y() / 120), event.position().x())
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier or abs(turn.x()) > abs(turn.y()):
            self.pan(-(turn.x() or turn.y()))
        else:
            return False
        return True

    def _least_scale(self) -> float:
        return min((self.width - self.gutter - 2 * MARGIN) / (self.extent[1] - self.extent[0]), MOST_PIXELS_A_MINUTE)

    def _settle(self) -> None:
        self.scale = self._least_scale() if self.fitted else max(self.scale, self._least_scale())
        least, most = self.left_range()
        self.left = max(least, min(self.left, most))
        self.changed.emit()
