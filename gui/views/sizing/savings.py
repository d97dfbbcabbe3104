"""What each later deadline would save: short searches, their curve, and taking one of them."""

from dataclasses import replace as with_options

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from core.analysis.crew_size import later_deadlines
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Schedule, Sizes
from core.model.stand_ins import investment_of, with_stand_ins
from core.model.words import moment_text
from core.reports.crew_size import sizes_text
from core.reports.summary import figure_text
from gui.document import Document
from gui.review import same_work
from gui.solving.side import Job, Outcome, SideProgress, SideSolves
from gui.text import label
from gui.views.sizing.curve import Curve, Point

SECONDS_EACH = 1.5
TASKS_A_SECOND = 300


class Savings(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._question = document, document.plan
        self._ready = False
        self.solves, self.curve = SideSolves(document, self), Curve()
        self.compare, self.use = QPushButton(tr("Compare later deadlines")), QPushButton(tr("Use this deadline"))
        self.note, self._hint = label(role="muted"), label(role="muted", wrap=True)
        self._lay_out()
        self.compare.clicked.connect(self.start)
        self.use.clicked.connect(self._accept)
        self.curve.picked.connect(self._refresh)
        self.solves.solved.connect(self._add)
        self.solves.finished.connect(self._finish)
        document.opened.connect(self._clear)

    def catch_up(self, ready: bool) -> None:
        """`ready`: there is an answer that holds, and no search is running."""
        self._ready = ready
        if self.curve.points and not self._curve_holds():
            self._clear()
        self._refresh()

    def start(self) -> None:
        plan = self._document.plan
        if not (self._ready and plan.schedule and plan.deadline):
            return
        seconds = SECONDS_EACH + len(plan.tasks) / TASKS_A_SECOND
        options = with_options(self._document.options, goal="crew-size", method="auto", time_limit=seconds)
        jobs = [Job(moment_text(later), replace(plan, deadline=later), options) for later in later_deadlines(plan)]
        self._question, self.curve.chosen = _question(plan), 0
        self.curve.show_points([_point(plan, plan.schedule)], 1 + len(jobs))
        self.solves.start(jobs)
        self._refresh()

    def _lay_out(self) -> None:
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._hint.setContentsMargins(30, 0, 30, 0)
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._stack, self._progress = QStackedWidget(), SideProgress(self.solves)
        self._stack.addWidget(self._hint)
        self._stack.addWidget(self.curve)
        head, foot, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        head.addWidget(label(tr("What a later deadline would save"), "heading"), 1)
        head.addWidget(self.compare)
        foot.addWidget(self.note, 1)
        foot.addWidget(self.use)
        foot.addWidget(self._progress, 1)
        column.setContentsMargins(10, 6, 10, 6)
        column.addLayout(head)
        column.addWidget(self._stack, 1)
        column.addLayout(foot)

    def _curve_holds(self) -> bool:
        """Not once the work has changed, the deadline has left the curve, or Solve has beaten its point."""
        plan = self._document.plan
        point = next((point for point in self.curve.points if point.deadline == plan.deadline), None)
        if point is None or not same_work(self._question, _question(plan)):
            return False
        return not (self._ready and plan.schedule and _point(plan, plan.schedule).investment < point.investment)

    def _clear(self) -> None:
        self.solves.cancel()
        self.curve.show_points([], 1)

    def _add(self, outcome: Outcome) -> None:
        """Each search begins from the answer before it, so that a later deadline never costs more."""
        solves, best = self.solves, outcome.best
        if best and not (best.figures and best.figures.late):
            self.curve.show_points([*self.curve.points, _point(outcome.job.plan, best)], 1 + len(solves.jobs))
            for index in range(len(solves.outcomes), len(solves.jobs)):
                solves.jobs[index] = solves.jobs[index]._replace(plan=replace(solves.jobs[index].plan, schedule=best))

    def _finish(self, complete: bool) -> None:
        points = self.curve.points
        self.curve.pick(next((index for index, p in enumerate(points) if p.investment < points[0].investment), 0))

    def _refresh(self) -> None:
        points, running = self.curve.points, self.solves.running
        self._stack.setCurrentIndex(bool(points))
        self._hint.setText(
            tr("More time often needs fewer people. Compare to size the crew for a few later deadlines.")
            if self._ready
            else tr("Once the crew is sized, you can compare later deadlines here.")
        )
        self.compare.setEnabled(self._ready and not running)
        for each in (self.note, self.use):
            each.setVisible(bool(points) and not running)
        if points:
            point = points[self.curve.chosen]
            saving = points[0].investment - point.investment
            saves = tr("Needs {crew}, and saves {saving}.", crew=point.crew, saving=figure_text("investment", saving))
            note = saves if saving > 0 else tr("Needs {crew}.", crew=point.crew)
            failures = [outcome.failure for outcome in self.solves.outcomes if outcome.failure]
            self.note.setText(failures[0] if failures and len(points) == 1 else note)
            self.use.setEnabled(point.deadline != self._document.plan.deadline and not self._document.search.running)

    def _accept(self) -> None:
        point = self.curve.points[self.curve.chosen]
        later = replace(self._document.plan, deadline=point.deadline, schedule=point.schedule)
        self._document.edit(tr("Use deadline"), later)


def _question(plan: Plan) -> Plan:
    """The plan without what has no bearing on the curve."""
    return replace(with_stand_ins(plan, Sizes()), deadline=None)


def _point(plan: Plan, schedule: Schedule) -> Point:
    sizes = schedule.sizes or Sizes()
    return Point(plan.deadline or plan.start, investment_of(plan, sizes), schedule, sizes_text(sizes))
