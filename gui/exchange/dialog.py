"""The import dialog. Each change of a choice reads the source again, on a thread."""

from concurrent.futures import Future
from pathlib import Path
from threading import Thread

from PySide6.QtCore import QSize, QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QPushButton,
    QRadioButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from core.formats.crew import missing_crew, with_crew
from core.formats.reading import Fault
from core.formats.tables.columns import TASKS
from core.formats.tables.layout import Layout
from core.model.language import tr
from core.model.patterns import new_plan
from core.model.plan import Plan
from core.model.words import counted, listed
from gui.exchange.cells import CellsPane
from gui.exchange.job import Choices, Job, Outcome
from gui.exchange.memory import Memory
from gui.exchange.messages import Messages
from gui.exchange.questions import Questions
from gui.exchange.result import ResultView, people_columns, summary, task_columns
from gui.text import label, menu_text, set_role

_POLL_MS = 20
_ALL_READ = tr("Nothing had to be assumed or left out.")
_TEXT_FILES = (".csv", ".tsv", ".txt", ".xer", ".xml")


class ImportDialog(QDialog):
    """Once accepted, `plan` is the result: a new plan, or, if `updates`, the open one brought up to date."""

    def __init__(self, parent: QWidget | None, source: Path | str, open_plan: Plan) -> None:
        super().__init__(parent)
        self.plan: Plan | None = None
        self._open_plan, self._job = open_plan, Job(source, Memory())
        self._layouts: dict[int, Layout] = {}
        self._outcome: Outcome | None = None
        self._reading: Future[Outcome] | None = None
        self._stale = False
        self._timer = QTimer(self, interval=_POLL_MS)
        self._make_widgets(source)
        self._lay_out()
        self._connect()
        self._read()

    @property
    def updates(self) -> bool:
        return self.update_open.isChecked()

    @property
    def busy(self) -> bool:
        return self._reading is not None

    def accept(self) -> None:
        outcome = self._outcome
        if self.plan is not None and outcome is not None and not self.busy:
            if outcome.book:
                self._job.memory.keep(outcome.book, outcome.layouts, self.questions.options(False).unit)
            super().accept()

    def _make_widgets(self, source: Path | str) -> None:
        pasted = isinstance(source, str)
        self.setWindowTitle(
            tr("Import pasted cells") if isinstance(source, str) else tr("Import {source}", source=source.name)
        )
        self.cells, self.tasks, self.people, self.tabs = CellsPane(), ResultView(), ResultView(), QTabWidget()
        self.questions = Questions(
            self._job.is_table, isinstance(source, Path) and source.suffix.lower() in _TEXT_FILES
        )
        self.messages, self.heading, self.status = Messages(), label(role="heading"), label()
        self.crew = QCheckBox()
        self.crew.setChecked(True)
        self.remaining = QCheckBox(tr("Import only the work that &remains (otherwise finished work is planned again)"))
        self.make_new, self.update_open = (
            QRadioButton(tr("Make a &new plan")),
            QRadioButton(tr("Update the &open plan by ID")),
        )
        can_choose = not pasted and self._open_plan != new_plan()
        waits_for_tasks = can_choose and self._job.is_table and not self._open_plan.tasks
        (self.update_open if pasted or waits_for_tasks else self.make_new).setChecked(True)
        self._can_choose = can_choose
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.go = self._buttons.addButton(tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self.again = QPushButton(tr("Read the &file again"), autoDefault=False)
        self.again.setToolTip(tr("After you have corrected the file and saved it"))

    def _lay_out(self) -> None:
        if self._job.is_table:
            self.tabs.addTab(self.cells, tr("Columns"))
        self.tabs.addTab(self.tasks, tr("Tasks as read"))
        self.tabs.addTab(self.people, tr("People as read"))
        told, settle, middle, footer = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(), QHBoxLayout()
        told.addWidget(self.heading)
        told.addWidget(self.messages, 1)
        settle.addWidget(label(tr("How to read it"), "heading"))
        settle.addWidget(self.questions, 1)
        middle.addLayout(told, 1)
        middle.addSpacing(10)
        middle.addLayout(settle)
        for choice in (self.make_new, self.update_open):
            footer.addWidget(choice)
        footer.addStretch(1)
        footer.addWidget(self.status)
        footer.addSpacing(10)
        footer.addWidget(self.again)
        footer.addWidget(self._buttons)
        column = QVBoxLayout(self)
        column.addWidget(self.tabs, 1)
        column.addLayout(middle)
        column.addWidget(self.remaining)
        column.addWidget(self.crew)
        column.addLayout(footer)
        self.messages.setFixedHeight(164)
        targets = () if self._can_choose else (self.make_new, self.update_open)
        for widget in (self.again, self.remaining, self.crew, *targets):
            widget.hide()
        self.resize(self.screen().availableSize().boundedTo(QSize(1200, 650)))

    def _connect(self) -> None:
        self._timer.timeout.connect(self._poll)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self.cells.corrected.connect(self._correct)
        self.messages.chosen.connect(self._reveal)
        self.again.clicked.connect(self._read_again)
        self.crew.toggled.connect(self._show_plan)
        for changed in (self.questions.answered, self.remaining.toggled, self.update_open.toggled):
            changed.connect(self._read)

    def _correct(self, sheet: int, layout: Layout) -> None:
        self._layouts[sheet] = layout
        self._read()

    def _reveal(self, fault: Fault) -> None:
        if fault.place:
            self.tabs.setCurrentWidget(self.cells)
            self.cells.reveal(fault.place)

    def _read_again(self) -> None:
        """Rows and columns may have moved, so the corrections start anew."""
        self._job, self._layouts = Job(self._job.source, self._job.memory), {}
        self._read()

    def _read(self) -> None:
        self.go.setEnabled(False)
        self.status.setText(tr("Reading…"))
        self._stale = self.busy
        if not self._stale:
            options = self.questions.options(self.remaining.isChecked())
            choices = Choices(options, dict(self._layouts), self._open_plan if self.updates else None)
            self._reading = Future()
            Thread(target=_run, args=(self._job, choices, self._reading), daemon=True).start()
            self._timer.start()

    def _poll(self) -> None:
        if self._reading is None or not self._reading.done():
            return
        self._timer.stop()
        done, self._reading = self._reading, None
        outcome, first = done.result(), self._outcome is None
        if self._stale:
            self._read()
            return
        self._outcome = outcome
        self._show(outcome)
        only_people = outcome.imported and outcome.book and not any(each.kind is TASKS for each in outcome.layouts)
        if first and self._can_choose and only_people:
            self.update_open.setChecked(True)

    def _show(self, outcome: Outcome) -> None:
        if outcome.book:
            self.cells.show_book(outcome.book, outcome.layouts, outcome.faults)
        notes = [note.replace(" (--remaining)", "") for note in (outcome.imported.notes if outcome.imported else ())]
        if outcome.remembered:
            notes.insert(0, tr("Columns and units are as you chose them last time for these headings."))
        self.messages.show_messages(outcome.faults, notes or ([] if outcome.faults else [_ALL_READ]))
        self.again.setVisible(bool(outcome.faults) and isinstance(self._job.source, Path))
        self.heading.setText(_heading(outcome.faults, len(notes)))
        set_role(self.heading, "error" if outcome.faults else "heading")
        self.questions.suggest_unit(outcome.remembered_unit)
        self.questions.point_at({fault.question for fault in outcome.faults})
        self.remaining.setVisible(outcome.has_progress or self.remaining.isChecked())
        self._show_plan()

    def _show_plan(self) -> None:
        plan = self._outcome.imported.plan if self._outcome and self._outcome.imported else None
        missing = missing_crew(plan) if plan else {}
        self.crew.setVisible(bool(missing))
        if plan and missing:
            sizes = [f"{missing[skill.id][0]} × {skill.label[:20]}" for skill in plan.skills if skill.id in missing]
            self.crew.setText(
                tr("Create a &crew for the trades that nobody holds: {menu}", menu=menu_text(listed(sizes, 5)))
            )
            plan = with_crew(plan) if self.crew.isChecked() else plan
        self.plan = plan
        self.tasks.show_records(plan.tasks if plan else (), task_columns(plan) if plan else {})
        self.people.show_records(plan.people if plan else (), people_columns(plan) if plan else {})
        self.status.setText(
            summary(self._open_plan if self.updates else None, plan) if plan else tr("Nothing imported yet")
        )
        self.go.setEnabled(plan is not None and not self.busy)


def _run(job: Job, choices: Choices, future: Future[Outcome]) -> None:
    try:
        future.set_result(job.run(choices))
    except Exception as error:  # raised again on the window's thread, where it is reported
        future.set_exception(error)


def _heading(faults: tuple[Fault, ...], notes: int) -> str:
    questions = sum(fault.question is not None for fault in faults)
    parts = [tr("{questions} to answer", questions=counted(questions, "question"))] if questions else []
    parts += (
        [tr("{errors} to correct", errors=counted(len(faults) - questions, "error"))] if len(faults) > questions else []
    )
    return listed(parts) or (
        tr("Ready to import, with {notes}", notes=counted(notes, "note")) if notes else tr("Ready to import")
    )
