"""Would interruptions help? Solves the plan under three policies, and shows them side by side."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFrame, QGridLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from core.model.edits.interruptions import Policy, set_policy, usual_interval
from core.model.language import tr
from core.model.problem import InputError
from core.model.schedule import Schedule
from core.reports.policies import ROWS, best_for, conclusion, policy_cells
from core.search.options import Options
from gui.document import Document
from gui.editors.fields.inputs import DurationField
from gui.solving.records import may_drop_records
from gui.solving.side import Job, Outcome, SideProgress, SideSolves
from gui.text import inform, label, tooltip

TITLE = tr("Would interruptions help?")
# Of the time limit of one Solve, for each policy.
TIME_SHARE = 0.4


class PoliciesDialog(QDialog):
    def __init__(self, parent: QWidget | None, document: Document) -> None:
        super().__init__(parent)
        self._document, self._every = document, usual_interval(document.plan)
        self.policies: list[Policy] = []
        self.found: list[Schedule | None] = []
        self.solves = SideSolves(document, self)
        self.answer, self._failure = label("", "figure", wrap=True), label("", "warning", wrap=True)
        self.every = DurationField(self._set_every)
        self.titles = [label("", "heading") for _ in range(3)]
        self.cells = [[label() for _ in ROWS] for _ in range(3)]
        self.buttons = [QPushButton(tr("Use this"), autoDefault=False) for _ in range(3)]
        self.again = QPushButton(tr("Compare again"), autoDefault=False)
        self.setWindowTitle(TITLE)
        self._lay_out()
        self.solves.solved.connect(self._show_outcome)
        self.solves.finished.connect(self._conclude)
        self.again.clicked.connect(self.compare)
        self.finished.connect(self.solves.cancel)

    def compare(self) -> None:
        plan, usual = self._document.plan, self._document.options
        limit = TIME_SHARE * (usual.time_limit or Options().time_limit or 0)
        options = Options(time_limit=limit, seed=usual.seed, threads=usual.threads)
        self.solves.cancel()
        self.policies, self.found = [Policy("never"), Policy("once"), Policy("often", self._every)], []
        for column, policy in enumerate(self.policies):
            self.titles[column].setText(policy.title)
            self._fill(column, ("…",) * len(ROWS), usable=False)
        self.answer.setText(tr("Solving the plan three ways…"))
        self._failure.hide()
        self.solves.start(Job(policy.title, set_policy(plan, policy), options) for policy in self.policies)

    def _lay_out(self) -> None:
        close = QPushButton(tr("Close"), autoDefault=False)
        close.clicked.connect(self.reject)
        self.every.set_value(self._every)
        self.every.setFixedWidth(90)
        self.every.setAccessibleName(tr("Work for each interruption"))
        foot = QHBoxLayout()
        for each in (label(tr("Third policy: once per")), self.every, self.again):
            foot.addWidget(each)
        foot.addStretch(1)
        foot.addWidget(close)
        column = QVBoxLayout(self)
        column.setContentsMargins(18, 16, 18, 14)
        column.setSpacing(12)
        column.setSizeConstraint(QVBoxLayout.SizeConstraint.SetFixedSize)
        column.addStrut(640)
        column.addWidget(self.answer)
        note = tr("The soonest finish found, by how often each task may be put aside for more urgent work.")
        column.addWidget(label(note, "muted"))
        column.addWidget(self._make_grid())
        column.addWidget(self._failure)
        column.addWidget(SideProgress(self.solves))
        column.addLayout(foot)

    def _make_grid(self) -> QWidget:
        card = QFrame()
        card.setProperty("role", "card")
        grid, paid = QGridLayout(card), any(person.rate for person in self._document.plan.people)
        grid.setContentsMargins(14, 12, 14, 12)
        for row, title in enumerate(ROWS):
            if paid or title != tr("Cost"):
                grid.addWidget(label(title, "muted"), row + 1, 0)
                for column, cells in enumerate(self.cells):
                    grid.addWidget(cells[row], row + 1, column + 1, Qt.AlignmentFlag.AlignRight)
        for column, (title_label, button) in enumerate(zip(self.titles, self.buttons, strict=True)):
            grid.addWidget(title_label, 0, column + 1, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(button, len(ROWS) + 1, column + 1, Qt.AlignmentFlag.AlignRight)
            grid.setColumnMinimumWidth(column + 1, 150)
            button.setToolTip(tooltip(tr("Give every task this policy, and accept this schedule")))
            button.clicked.connect(partial(self._use, column))
        return card

    def _set_every(self, minutes: int) -> None:
        if minutes < 1:
            raise InputError(tr("Type a length such as 30 min."))
        self._every = minutes

    def _fill(self, column: int, texts: tuple[str, ...], usable: bool) -> None:
        for cell, text in zip(self.cells[column], texts, strict=True):
            cell.setText(text)
        self.buttons[column].setEnabled(usable)

    def _show_outcome(self, outcome: Outcome) -> None:
        self.found.append(best := best_for(outcome.job.plan, outcome.best, self.found))
        texts = policy_cells(outcome.job.plan, best, self.found[0]) if best else ("–",) * len(ROWS)
        self._fill(len(self.found) - 1, texts, usable=best is not None)
        if best is None and self._failure.isHidden():
            self._failure.setText(f"{outcome.job.title}: {outcome.failure.splitlines()[0]}")
            self._failure.show()

    def _conclude(self, complete: bool) -> None:
        self.answer.setText(conclusion(self.policies, self.found) if complete else tr("The comparison was cancelled."))

    def _use(self, column: int) -> None:
        if not may_drop_records(self, self._document):
            return
        plan, schedule = set_policy(self._document.plan, self.policies[column]), self.found[column]
        self.accept()
        self._document.edit(tr("Set interruptions"), replace(plan, schedule=schedule, front=None))
        self._document.page_requested.emit("Schedule")


def compare_policies(parent: QWidget, document: Document) -> None:
    if document.search.running or not document.plan.tasks:
        inform(
            parent,
            TITLE,
            tr("Wait for Solve to end, or stop it.") if document.plan.tasks else tr("Add some tasks first."),
        )
        return
    dialog = PoliciesDialog(parent, document)
    dialog.compare()
    dialog.exec()
    dialog.deleteLater()
