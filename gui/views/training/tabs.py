"""The two halves of the Training page: who learns what, and each build's work."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QSplitter, QWidget

from core.analysis.training import Course
from core.model.language import tr
from core.reports import course as words
from gui.document import Document
from gui.views.builds import BuildChooser
from gui.views.text_table import TextTable
from gui.views.tradeoffs.preview import SchedulePreview
from gui.views.training.chart import BuildChart
from gui.views.training.plots import cost_plot, efficiency_plot, missing_plot


class PeopleTab(QSplitter):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._course: Course | None = None
        self._rows: list[words.Learner] = []
        self.table = TextTable(tr("Who trains toward which target"))
        self.efficiency, self.missing, self.cost = BuildChart(), BuildChart(), BuildChart()
        above = _split(QSplitter(), {self.table: 690, self.efficiency: 600})
        below = _split(QSplitter(), {self.missing: 690, self.cost: 600})
        _split(self, {above: 330, below: 200})
        self.setFocusProxy(self.table)
        self.table.currentCellChanged.connect(self._show_person)

    def show_course(self, course: Course) -> None:
        """The same person stays chosen."""
        chosen = self._person()
        self._course, self._rows = course, words.learners(course)
        with QSignalBlocker(self.table):
            self.table.fill(words.learner_titles(), [row.cells for row in self._rows], right=[2], wide=1)
            same = (at for at, row in enumerate(self._rows) if row.person is not None and row.person == chosen)
            training = (at for at, one in enumerate(course.trainees) if one and one.missing[0])
            self.table.setCurrentCell(next(same, next(training, 0)), 0)
        self._show_person()
        self.missing.show_plot(missing_plot(course))
        self.cost.show_plot(cost_plot(course))

    def _person(self) -> int | None:
        return self._rows[row].person if 0 <= (row := self.table.currentRow()) < len(self._rows) else None

    def _show_person(self) -> None:
        if self._course is not None:
            self.efficiency.show_plot(efficiency_plot(self._course, self._person()))


class BuildsTab(QSplitter):
    """The row that is chosen is the document's build on show."""

    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self._document = document
        self.table, self.preview = TextTable(tr("Builds")), SchedulePreview()
        self.preview.setCornerWidget(BuildChooser(document))
        _split(self, {self.table: 190, self.preview: 340})
        self.setFocusProxy(self.table)
        self.table.currentCellChanged.connect(lambda row, *_: document.show_build(max(row, 0) + 1))

    def show_course(self, course: Course) -> None:
        with QSignalBlocker(self.table):
            self.table.fill(words.build_titles(), words.build_rows(course, "; "), right=(0, *range(2, 7)), wide=7)

    def show_build(self) -> None:
        with QSignalBlocker(self.table):
            self.table.setCurrentCell(min(self._document.build, self.table.rowCount()) - 1, 0)
        self.table.scrollTo(self.table.currentIndex())
        if shown := self._document.shown:
            self.preview.show_schedule(*shown)


def _split(splitter: QSplitter, sizes: dict[QWidget, int]) -> QSplitter:
    for place, (part, size) in enumerate(sizes.items()):
        splitter.addWidget(part)
        splitter.setStretchFactor(place, size)
    splitter.setChildrenCollapsible(False)
    splitter.setSizes(list(sizes.values()))
    return splitter
