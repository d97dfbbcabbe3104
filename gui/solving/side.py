"""A few short searches on variants of the plan, one after another, that leave the document alone."""

from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QWidget

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.schedule import Schedule
from core.safety.faults import log_fault
from core.search.options import Options
from gui.document import Document
from gui.review import same_work
from gui.solving.worker import Search
from gui.text import label

POLL_MS = 50


class Job(NamedTuple):
    title: str
    plan: Plan
    options: Options


class Outcome(NamedTuple):
    """`failure` says why there are no `alternatives`."""

    job: Job
    alternatives: tuple[Schedule, ...]
    failure: str = ""

    @property
    def best(self) -> Schedule | None:
        return self.alternatives[0] if self.alternatives else None


class SideSolves(QObject):
    """Gives up when the plan's work changes, another plan is opened, or Solve is pressed."""

    # Another of `outcomes` is there.
    solved = Signal(object)
    progressed = Signal()
    # Whether every job was done.
    finished = Signal(bool)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.jobs: list[Job] = []
        self.outcomes: list[Outcome] = []
        self._search: Search | None = None
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        document.plan_changed.connect(self._plan_changed)
        document.opened.connect(self.cancel)
        document.side_solves_ended.connect(self.cancel)

    @property
    def running(self) -> bool:
        return self._search is not None

    @property
    def share_done(self) -> float:
        limit = self._search and self._search.options.time_limit
        part = min(1.0, self._search.seconds / limit) if self._search and limit else 0
        return (len(self.outcomes) + part) / max(len(self.jobs), 1)

    def start(self, jobs: Iterable[Job]) -> None:
        """A receiver of `solved` may append to `jobs`, or replace those still to come."""
        self.cancel()
        self.jobs, self.outcomes = list(jobs), []
        self._next()

    def cancel(self) -> None:
        if self._search is not None:
            self._search.stop.set()
            self._end(False)

    def _plan_changed(self, before: Plan, after: Plan) -> None:
        if self.running and not same_work(before, after):
            self.cancel()

    def _next(self) -> None:
        if len(self.outcomes) >= len(self.jobs):
            self._end(True)
            return
        job = self.jobs[len(self.outcomes)]
        self._search = Search(job.plan, job.options)
        self._search.start()
        self._timer.start()
        self.progressed.emit()

    def _end(self, complete: bool) -> None:
        self._search = None
        self._timer.stop()
        self.progressed.emit()
        self.finished.emit(complete)

    def _poll(self) -> None:
        search = self._search
        if search is None or search.is_alive():
            self.progressed.emit()
            return
        found = tuple(replace(schedule, goal=search.options.goal) for schedule in search.found)
        outcome = Outcome(self.jobs[len(self.outcomes)], found, "" if found else _failure(search))
        self.outcomes.append(outcome)
        self.solved.emit(outcome)
        if self._search is search:
            self._next()


def _failure(search: Search) -> str:
    if search.error is None:
        return tr("No schedule was found in the time.")
    if isinstance(search.error, InputError):
        return str(search.error)
    return f"{tr('The search failed.')} {log_fault(search.error)}"


class SideProgress(QWidget):
    """A bar and a Cancel button, on show while the searches run."""

    def __init__(self, solves: SideSolves) -> None:
        super().__init__()
        self._solves = solves
        self.text, self._bar, self.cancel = label("", "muted"), QProgressBar(), QPushButton(tr("Cancel"))
        self._bar.setTextVisible(False)
        self._bar.setFixedHeight(6)
        self._bar.setRange(0, 500)
        self.cancel.setAutoDefault(False)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.text)
        row.addWidget(self._bar, 1)
        row.addWidget(self.cancel)
        self.cancel.clicked.connect(solves.cancel)
        solves.progressed.connect(self._refresh)
        self.hide()

    def _refresh(self) -> None:
        solves = self._solves
        self.setVisible(solves.running)
        if solves.running and (done := len(solves.outcomes)) < len(solves.jobs):
            self.text.setText(
                tr("{done} of {count}: {job}", done=done + 1, count=len(solves.jobs), job=solves.jobs[done].title)
            )
            self._bar.setValue(round(solves.share_done * self._bar.maximum()))
