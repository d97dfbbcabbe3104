"""The list of problems under the pages, and the button that counts them."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QToolButton

from core.model.language import tr
from core.model.problem import Problem
from core.model.words import counted, parted
from gui import icons
from gui.document import Document
from gui.text import tooltip

MOST_SHOWN = 200


class ProblemList(QListWidget):
    # A Problem was clicked, or Enter was pressed on it.
    chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.problems: tuple[Problem, ...] = ()
        # Causes that only the solver found; they hold until the next edit.
        self._refusal: tuple[Problem, ...] = ()
        self._error, self._warning = icons.icon("alert-circle", "danger"), icons.icon("alert", "warning")
        self._fine = icons.icon("check-circle", "good")
        self.button = QToolButton()
        self.button.setAutoRaise(True)
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.button.setToolTip(tooltip(tr("Show or hide the list of problems (F8)")))
        self.setAccessibleName(tr("Problems"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._choose)
        self.itemActivated.connect(self._choose)
        document.reviewed.connect(self._refresh)
        document.plan_changed.connect(self._forget_refusal)
        document.opened.connect(self._start_afresh)
        self._fill((), 0)

    def show_refusal(self, problems: tuple[Problem, ...]) -> None:
        self._refusal = problems
        self._refresh()

    def _start_afresh(self) -> None:
        self._fill((), 0)
        if self._document.reviewing:
            self.clear()
            self.button.setText(tr("Checking…"))
            self.button.setIcon(icons.icon("timer-sand", "muted"))

    def _forget_refusal(self) -> None:
        self._refusal = ()

    def _refresh(self) -> None:
        review = self._document.review()
        own = sorted(dict.fromkeys((*self._refusal, *review.problems)), key=lambda problem: not problem.blocking)
        faults = [
            Problem(tr("Out of date: {message}", message=fault.message), fault.refs, False) for fault in review.faults
        ]
        late = [Problem(tr("Late: {message}", message=miss.message), miss.refs, False) for miss in review.late]
        if (problems := (*own, *late, *faults)) != self.problems or not self.count():
            self._fill(problems, sum(problem.blocking for problem in own))

    def _fill(self, problems: tuple[Problem, ...], blocking: int) -> None:
        self.problems = problems
        self.clear()
        for problem in problems[:MOST_SHOWN]:
            self.addItem(QListWidgetItem(self._error if problem.blocking else self._warning, problem.message))
        if len(problems) > MOST_SHOWN:
            self.addItem(tr("… and {count:,} more", count=len(problems) - MOST_SHOWN))
        if not problems:
            self.addItem(QListWidgetItem(self._fine, tr("Nothing is wrong with this plan.")))
        warnings = len(problems) - blocking
        counts = [counted(blocking, "problem")] * bool(blocking) + [counted(warnings, "warning")] * bool(warnings)
        self.button.setText(parted(counts) or tr("No problems"))
        self.button.setIcon(self._error if blocking else self._warning if problems else self._fine)

    def _choose(self, item: QListWidgetItem) -> None:
        if (row := self.row(item)) < min(len(self.problems), MOST_SHOWN):
            self.chosen.emit(self.problems[row])
