"""The line of figures above the Gantt chart."""

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from core.model.language import tr
from core.model.limits import HORIZON
from core.model.schedule import Figures
from core.reports.summary import FIGURE_TITLES, figure_text, summarise
from gui.document import Document
from gui.text import label, set_role
from gui.views.schedule.progress_chart import ProgressChart


class FiguresStrip(QWidget):
    def __init__(self) -> None:
        super().__init__()
        # Named for a plain schedule; crew size and training show their own figures in these places.
        self.finish, self.labour, self.cost = (label("", "figure") for _ in range(3))
        self.bound = label("", "muted", wrap=True)
        self.bound.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.progress = ProgressChart()
        self._places = [(label("", "muted"), value) for value in (self.finish, self.labour, self.cost)]
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        grid = QGridLayout(self)
        grid.setContentsMargins(12, 5, 10, 5)
        grid.setHorizontalSpacing(26)
        grid.setVerticalSpacing(0)
        for column, (title, value) in enumerate(self._places):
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
        known = bool(schedule.builds) or (figures.makespan is not None and abs(figures.makespan) <= HORIZON)
        summary = summarise(document.plan, schedule, figures if known else Figures())
        keys = [key for key in summary.keys if key != "cost" or figures.cost]
        for (title, value), key in zip(self._places, [*keys, "", ""], strict=False):
            title.setVisible(bool(key))
            value.setVisible(bool(key))
            if key:
                text = summary.finish if key == "makespan" else figure_text(key, getattr(figures, key))
                title.setText(tr("Finishes") if key == "makespan" else FIGURE_TITLES[key])
                value.setText(text if known else "…")
        self.bound.setText("" if document.outdated or not known else f"{summary.late} {summary.bound}".strip())
        set_role(self.bound, "error" if summary.late else "good" if summary.proved else "muted")
        self.progress.show_state(document.search)
