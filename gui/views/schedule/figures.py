"""The line of figures above the Gantt chart."""

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from core.model.limits import HORIZON
from core.model.schedule import Figures
from core.reports.summary import Summary, summarise
from gui.document import Document
from gui.text import label, set_role
from gui.views.schedule.progress_chart import ProgressChart


class FiguresStrip(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.finish, self.labour, self.cost = (label("", "figure") for _ in range(3))
        self.bound = label("", "muted", wrap=True)
        self.bound.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.progress = ProgressChart()
        self._cost_title = label("Cost", "muted")
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 5, 10, 5)
        grid.setHorizontalSpacing(26)
        grid.setVerticalSpacing(0)
        titles = label("Finishes", "muted"), label("Labour", "muted"), self._cost_title
        for column, (title, value) in enumerate(zip(titles, (self.finish, self.labour, self.cost), strict=True)):
            grid.addWidget(title, 0, column)
            grid.addWidget(value, 1, column)
        grid.addWidget(self.bound, 0, 3, 2, 1)
        grid.addWidget(self.progress, 0, 4, 2, 1)
        grid.setColumnStretch(3, 1)
        self.setFixedHeight(max(56, self.sizeHint().height()))

    def show_figures(self, document: Document) -> None:
        if (schedule := document.schedule) is None:
            return
        checked = None if document.is_live or document.outdated else document.review().figures
        figures = checked or schedule.figures or document.review().figures or Figures()
        known = figures.makespan is not None and abs(figures.makespan) <= HORIZON
        summary = summarise(document.plan, schedule, figures) if known else Summary("…", "…", "…", "…", "", "")
        self.finish.setText(summary.finish)
        self.labour.setText(summary.labour)
        self.cost.setText(summary.cost)
        for each in (self.cost, self._cost_title):
            each.setVisible(bool(figures.cost))
        self.bound.setText("" if document.outdated else f"{summary.late} {summary.bound}".strip())
        set_role(self.bound, "error" if summary.late else "good" if schedule.bound == figures.makespan else "muted")
        self.progress.show_state(document.search)
