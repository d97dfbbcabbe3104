"""The print preview."""

from datetime import datetime

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QKeySequence, QPageSize, QPainter, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QComboBox, QDialog, QFrame, QHBoxLayout, QPushButton, QScrollArea, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.problem import InputError
from core.reports.report import Report
from gui import theme
from gui.printing import output
from gui.printing.chooser import Chooser
from gui.printing.marks import UNITS_PER_INCH, Mark, Typesetter
from gui.printing.pagination import paginate
from gui.printing.paper import MARGIN_MM, PAPERS
from gui.text import label
from gui.widgets import EmptyState, PageBar, action, waiting

MARGIN = MARGIN_MM / 25.4 * UNITS_PER_INCH
GAP = 14
ZOOM_STEP = 1.25
LEAST_SCALE, READING_SCALE, MOST_SCALE = 0.04, 0.14, 0.4
SCROLL_BAR = 20


class Sheets(QWidget):
    """The pages, one under another. Only those in sight are drawn, so a long report opens at once."""

    def __init__(self) -> None:
        super().__init__()
        self.pages: list[list[Mark]] = []
        self.scale = READING_SCALE
        self._setter = Typesetter()
        self._paper = QSize(0, 0)

    @property
    def pitch(self) -> int:
        return round(self._paper.height() * self.scale) + GAP

    def lay_out(self, report: Report, paper: str) -> None:
        self._paper = QPageSize(PAPERS[paper]).sizePixels(UNITS_PER_INCH)
        if report.body.wide:
            self._paper.transpose()
        width, height = self._paper.width() - 2 * MARGIN, self._paper.height() - 2 * MARGIN
        self.pages = paginate(report, self._setter, width, height, datetime.now())

    def fit(self, room: int) -> None:
        """Large enough to read, as far as a page then fits a width of `room` pixels."""
        self.scale = min(READING_SCALE, (room - 2 * GAP) / self._paper.width())
        self.zoom(1)

    def zoom(self, factor: float) -> None:
        self.scale = min(max(self.scale * factor, LEAST_SCALE), MOST_SCALE)
        self.resize(round(self._paper.width() * self.scale) + 2 * GAP, self.pitch * len(self.pages) + GAP)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        first, last = event.rect().top() // self.pitch, event.rect().bottom() // self.pitch
        with QPainter(self) as painter:
            for index, marks in enumerate(self.pages[first : last + 1], first):
                sheet = QRectF(GAP, GAP + index * self.pitch, self.width() - 2 * GAP, self.pitch - GAP)
                painter.save()
                painter.fillRect(sheet.adjusted(-1, -1, 1, 1), theme.colors().border)
                painter.fillRect(sheet, Qt.GlobalColor.white)
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.translate(sheet.topLeft())
                painter.scale(self.scale, self.scale)
                painter.translate(MARGIN, MARGIN)
                self._setter.draw(painter, marks)
                painter.restore()


class PreviewDialog(QDialog):
    """Shows one report, or whichever is chosen in a panel beside it."""

    def __init__(self, parent: QWidget, source: Chooser | Report) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Print preview"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._source = source
        self._report: Report | None = None
        self.sheets, self.place = Sheets(), label(role="muted")
        self.empty = EmptyState("printer-off-outline", "", "")
        self._scroller = QScrollArea(alignment=Qt.AlignmentFlag.AlignHCenter)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setBackgroundRole(QPalette.ColorRole.Mid)
        self._scroller.setWidget(self.sheets)
        self._scroller.verticalScrollBar().valueChanged.connect(self._show_place)
        self.paper = QComboBox()
        self.paper.setAccessibleName(tr("Paper"))
        self.paper.addItems(list(PAPERS))
        self.paper.textActivated.connect(self._change_paper)
        row = QHBoxLayout()
        if isinstance(source, Chooser):
            row.addWidget(source)
            source.changed.connect(self._refresh)
        row.addWidget(self._scroller, 1)
        row.addWidget(self.empty, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._bar())
        column.addLayout(row)
        self.resize(QSize(1300, 900).boundedTo(self.screen().availableSize() - QSize(40, 70)))
        self._refresh()
        (source.reports if isinstance(source, Chooser) else self._scroller).setFocus()

    def _refresh(self) -> None:
        source = self._source
        try:
            with waiting():
                self._report = report = source.report() if isinstance(source, Chooser) else source
                self.paper.setCurrentText(output.usual_paper(report))
                self.sheets.lay_out(report, self.paper.currentText())
                self._fit()
        except InputError as error:
            self._report = None
            self.empty.say(tr("Nothing to print"), str(error))
        for each in (self.print_button, self.save_action, self.paper):
            each.setEnabled(self._report is not None)
        self._scroller.setVisible(self._report is not None)
        self.empty.setVisible(self._report is None)
        self._scroller.verticalScrollBar().setValue(0)
        self._show_place()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        if self._report:
            panel = self._source.width() if isinstance(self._source, Chooser) else 0
            self.sheets.fit(self.width() - panel - SCROLL_BAR)

    def _bar(self) -> PageBar:
        bar = PageBar()
        self.print_button = QPushButton(tr("Print…"))
        self.print_button.setDefault(True)
        self.print_button.setShortcut(QKeySequence.StandardKey.Print)
        self.print_button.clicked.connect(self._print)
        bar.addWidget(self.print_button)
        self.save_action = action(self, tr("Save as PDF…"), self._save, "file-pdf-box", "Ctrl+S")
        bar.addAction(self.save_action)
        bar.addSeparator()
        bar.addWidget(label(tr("Paper") + " "))
        bar.addWidget(self.paper)
        bar.add_stretch()
        bar.addWidget(self.place)
        bar.add_icons(
            action(self, tr("Previous page"), lambda: self._turn(-1), "chevron-up", "Ctrl+PgUp"),
            action(self, tr("Next page"), lambda: self._turn(1), "chevron-down", "Ctrl+PgDown"),
            action(self, tr("Zoom out"), lambda: self._zoom(1 / ZOOM_STEP), "magnify-minus-outline", "Ctrl+-"),
            action(self, tr("Zoom in"), lambda: self._zoom(ZOOM_STEP), "magnify-plus-outline", "Ctrl++"),
        )
        bar.addSeparator()
        bar.addAction(action(self, tr("Close"), self.reject, "close"))
        return bar

    def _print(self) -> None:
        if self._report and output.send_to_printer(self, self._report):
            self.accept()

    def _save(self) -> None:
        if self._report and output.send_to_pdf(self, self._report):
            self.accept()

    def _change_paper(self, paper: str) -> None:
        if self._report:
            output.remember_paper(self._report, paper)
            self._refresh()

    def _page_index(self) -> int:
        middle = self._scroller.verticalScrollBar().value() + min(self._scroller.height(), self.sheets.pitch) // 2
        return min(middle // self.sheets.pitch, len(self.sheets.pages) - 1)

    def _show_place(self) -> None:
        self.place.setText(
            tr("Page {number} of {pages}", number=self._page_index() + 1, pages=len(self.sheets.pages)) + " "
            if self._report
            else ""
        )

    def _turn(self, pages: int) -> None:
        self._scroller.verticalScrollBar().setValue((self._page_index() + pages) * self.sheets.pitch)

    def _zoom(self, factor: float) -> None:
        bar = self._scroller.verticalScrollBar()
        place = bar.value() / self.sheets.pitch
        self.sheets.zoom(factor)
        bar.setValue(round(place * self.sheets.pitch))
        self._show_place()
