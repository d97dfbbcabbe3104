"""A small chart of how the search has gone: the best found, falling toward the bound."""

from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from core.model.language import tr
from core.reports.summary import figure_text
from gui import theme
from gui.solving.state import SearchState
from gui.text import tooltip


class ProgressChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._state = SearchState()
        self.setFixedSize(150, 46)
        self.setAccessibleName(tr("Progress of the search"))

    def show_state(self, state: SearchState) -> None:
        self._state = state
        # A search that was over at once has no story to tell.
        self.setVisible(bool(state.trail) and (state.running or state.seconds >= 0.5))
        if state.trail:
            gain = state.trail[0].best - state.trail[-1].best
            better = (
                tr("{figure} sooner than the first schedule.")
                if state.figure == "makespan"
                else tr("{figure} less than the first schedule.")
            )
            news = better.format(figure=figure_text(state.figure, gain)) + "\n" if gain > 0 else ""
            key = tr("Solid: the best found. Dashed: no plan can do better than that.")
            self.setToolTip(tooltip(news + key, tr("{seconds:.0f} s of search", seconds=state.seconds)))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        colors, state = theme.colors(), self._state
        if not state.trail:
            return
        plot = QRectF(self.rect()).adjusted(6, 6, -6, -6)
        length = max(state.seconds, (state.running and state.time_limit) or 0, 0.001)
        bests = [(mark.seconds, mark.best) for mark in state.trail]
        bounds = [(mark.seconds, mark.bound) for mark in state.trail if mark.bound is not None]
        # An early, weak bound would flatten the rest.
        values = [value for _, value in bests + bounds[-1:]]
        low, high = min(values), max(values)

        def place(seconds: float, value: float) -> QPointF:
            share = max(value - low, 0) / (high - low) if high > low else 0.5
            return QPointF(plot.left() + plot.width() * seconds / length, plot.bottom() - plot.height() * share)

        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colors.grid))
            painter.setBrush(QColor(colors.stripe))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            pens = QPen(QColor(colors.good), 1.2, Qt.PenStyle.DashLine), QPen(QColor(colors.accent), 2)
            for line, pen in zip((bounds, bests), pens, strict=True):
                painter.setPen(pen)
                points = [place(*each) for each in line] + [place(state.seconds, value) for _, value in line[-1:]]
                for before, after in pairwise(points):
                    corner = QPointF(after.x(), before.y())
                    painter.drawLines([QLineF(before, corner), QLineF(corner, after)])
            painter.setBrush(QColor(colors.accent))
            painter.drawEllipse(place(state.seconds, bests[-1][1]), 2, 2)
