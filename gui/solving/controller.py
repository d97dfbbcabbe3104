"""Solve and Stop: starts a search, shows its best so far, and accepts what it ends with."""

from dataclasses import replace as with_fields
from time import monotonic

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal

from core.analysis.tradeoffs import balanced, is_front
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError, PlanRefusedError, Problem
from core.model.schedule import Result, Schedule
from core.reports.summary import figure_text
from core.rules.claims import value_of
from core.safety.faults import log_fault
from core.search.catalogue import GOALS
from core.search.options import Options
from gui.document import Document
from gui.review import same_work
from gui.solving.state import Mark, SearchState
from gui.solving.worker import Search

POLL_MS = 40
# A search that is still compiling cannot hear Stop; after this many seconds it is left to end by itself.
PATIENCE = 1.5
RESTART_MS = 600
# Seconds between two live schedules, per piece, so that showing them takes a small share of the window's time.
PAUSE_PER_PIECE = 1e-4


class Solver(QObject):
    started = Signal()
    # The plan cannot work: a tuple of Problem.
    refused = Signal(object)
    # News of how a search ended, and its role for a banner.
    noticed = Signal(str, str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._options = Options()
        self._search: Search | None = None
        self._stop_asked_at: float | None = None
        self._next_show = 0.0
        self._poll_timer = QTimer(self, interval=POLL_MS)
        self._poll_timer.timeout.connect(self._poll)
        self._restart_timer = QTimer(self, interval=RESTART_MS, singleShot=True)
        self._restart_timer.timeout.connect(self._launch)
        document.plan_changed.connect(self._plan_changed)
        document.opened.connect(self.abandon)
        document.abandon_requested.connect(self.abandon)

    @property
    def running(self) -> bool:
        return self._document.search.running

    def start(self, options: Options) -> None:
        if self.running:
            return
        self._options = options
        if not self._document.plan.tasks:
            self.noticed.emit(tr("There is nothing to solve yet. Add some tasks first."), "note")
        elif self._launch():
            self.started.emit()

    def stop(self) -> None:
        """End the search, and keep its best."""
        if self._search is None:
            self.abandon()
        elif self._stop_asked_at is None:
            self._search.stop.set()
            self._stop_asked_at = monotonic()

    def finish_now(self) -> None:
        """End the search without waiting for it, and keep the best that it has reported."""
        if self._search is not None:
            self.stop()
            self._conclude(self._search)
        elif self.running:
            self.abandon()

    def abandon(self) -> None:
        """End the search, and keep nothing."""
        self._let_go()
        self._document.show_search(SearchState())
        if self._document.is_live:
            self._document.show_live(None)

    def _launch(self) -> bool:
        document = self._document
        known = () if document.reviewing else document.problems
        if blocking := tuple(problem for problem in known if problem.blocking):
            self._refuse(blocking)
            return False
        document.side_solves_ended.emit()
        self._search, self._next_show = Search(document.plan, self._options), 0.0
        message, options = self._search.progress.message, self._options
        document.show_search(SearchState(True, message, time_limit=options.time_limit, goal=options.goal))
        self._search.start()
        self._poll_timer.start()
        return True

    def _let_go(self) -> None:
        if self._search is not None:
            self._search.stop.set()
        self._search = self._stop_asked_at = None
        self._poll_timer.stop()
        self._restart_timer.stop()

    def _plan_changed(self, before: Plan, after: Plan) -> None:
        """What was found answers the old plan, so the search starts again once the editing pauses."""
        if self.running and not same_work(before, after):
            stopping = self._stop_asked_at is not None
            self.abandon()
            if not stopping:
                self._document.show_search(
                    SearchState(True, tr("The plan changed: starting again"), goal=self._options.goal)
                )
                self._restart_timer.start()

    def _poll(self) -> None:
        search = self._search
        assert search is not None
        out_of_patience = self._stop_asked_at is not None and monotonic() - self._stop_asked_at > PATIENCE
        if out_of_patience or not search.is_alive():
            self._conclude(search)
            return
        progress, state = search.progress, self._document.search
        message = progress.message if self._stop_asked_at is None else tr("Stopping")
        state = with_fields(state, message=message, seconds=search.seconds)
        if progress.alternatives and progress.alternatives != state.alternatives and monotonic() >= self._next_show:
            state = _with_found(state, progress.alternatives)
            self._next_show = monotonic() + PAUSE_PER_PIECE * len(progress.alternatives[0].pieces)
            self._document.show_live(replace(progress.alternatives[0], goal=self._options.goal))
        self._document.show_search(state)

    def _conclude(self, search: Search) -> None:
        stopped = self._stop_asked_at is not None
        found = search.found
        self._let_go()
        if found:
            self._accept(found, search.seconds)
        else:
            self.abandon()
        if isinstance(search.error, PlanRefusedError):
            self._refuse(search.error.problems)
        elif isinstance(search.error, InputError):
            self.noticed.emit(str(search.error), "error")
        elif search.error is not None:
            news = tr("The search failed, but its best schedule is kept.") if found else tr("The search failed.")
            self.noticed.emit(f"{news} {tr('Nothing in your plan was lost.')} {log_fault(search.error)}", "error")
        elif not found:
            advice = tr("Allow more time under Advanced, or look for too few people or shifts.")
            self.noticed.emit(
                tr("Stopped before a schedule was found.")
                if stopped
                else tr("No schedule was found. {advice}", advice=advice),
                "warning",
            )

    def _accept(self, found: tuple[Schedule, ...], seconds: float) -> None:
        document, goal = self._document, self._options.goal
        best, front = choice_from(document.plan, Result(goal=goal, method=self._options.method, alternatives=found))
        loss = "" if front or self._options.replan_from else self._loss_text(best)
        document.show_search(_with_found(with_fields(document.search, running=False, seconds=seconds), found))
        document.accept(tr("Solve"), best, front)
        if loss:
            self.noticed.emit(tr("The schedule before this one {loss}. Undo brings it back.", loss=loss), "note")

    def _loss_text(self, best: Schedule) -> str:
        """In what the accepted schedule is better than the new one, if it is."""
        earlier, review = self._document.plan.schedule, self._document.review()
        if earlier is None or earlier.goal != best.goal or review.faults or review.late:
            return ""
        key = GOALS[self._options.goal].figures[0]
        if not (lost := value_of(best.figures, key) - value_of(review.figures, key)) >= 0.01:
            return ""
        return (
            tr("finished {figure} sooner", figure=figure_text(key, lost))
            if key == "makespan"
            else tr("cost {figure} less", figure=figure_text(key, lost))
        )

    def _refuse(self, problems: tuple[Problem, ...]) -> None:
        self.abandon()
        self.refused.emit(problems)


def choice_from(plan: Plan, found: Result) -> tuple[Schedule, Result | None]:
    """The schedule to accept, and the front that it is from if the goal gives one."""
    front = found if is_front(found.goal) else None
    return replace(found.alternatives[balanced(plan, front) if front else 0], goal=found.goal), front


def _with_found(state: SearchState, found: tuple[Schedule, ...]) -> SearchState:
    best = min(found, key=lambda schedule: value_of(schedule.figures, state.figure))
    bound = best.bound if state.figure == GOALS[state.goal].figures[0] else None
    mark = Mark(state.seconds, getattr(best.figures, state.figure, None) or 0, bound)
    return with_fields(state, alternatives=found, trail=(*state.trail, mark))
