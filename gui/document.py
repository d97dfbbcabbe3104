"""The open plan: its file, its undo history, the selection, and the schedule on show."""

from collections.abc import Iterable
from dataclasses import replace as with_fields
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.analysis.tradeoffs import goal_of
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.schedule import Result, Schedule
from core.model.shown import shown
from core.search.catalogue import methods_for
from core.search.options import Options
from gui.review import Review, Reviewer, same_work
from gui.solving.state import SearchState


class Document(QObject):
    """Pages read from here and change the plan only through `edit`."""

    # (before, after). Unchanged parts are the same objects, so `before.tasks is after.tasks` is a cheap test.
    plan_changed = Signal(object, object)
    schedule_changed = Signal()
    selection_changed = Signal()
    search_changed = Signal()
    goal_changed = Signal()
    # Another plan was opened; emitted after plan_changed.
    opened = Signal()
    # `problems`, `outdated` and `review()` have caught up with the plan.
    reviewed = Signal()
    # A page asks the window to solve, import, start the next plan, or show a part of the plan (a Ref) for editing.
    solve_requested = Signal()
    import_requested = Signal()
    next_plan_requested = Signal()
    reveal_requested = Signal(object)
    # Solve once with these Options; show the page of this title.
    solve_with = Signal(object)
    page_requested = Signal(str)
    # End the running search and keep nothing of it.
    abandon_requested = Signal()
    # The main search starts or the window closes, so searches beside it must end.
    side_solves_ended = Signal()

    def __init__(self, plan: Plan, path: Path | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.plan = plan
        self.path = path
        self.history = QUndoStack(self)
        self.selection: tuple[Ref, ...] = ()
        # What Solve will use: the goal, and the settings under Advanced.
        self.options = Options()
        # Which build of a programme is on show, from 1.
        self.build = 1
        self._shown: tuple[Plan, Schedule, tuple[Plan, Schedule]] | None = None
        self.search = SearchState()
        self._live: Schedule | None = None
        self._reviewer = Reviewer(self)
        self._reviewer.finished.connect(self.reviewed)
        self._reviewer.ask(plan, self.goal)

    @property
    def schedule(self) -> Schedule | None:
        """The running search's best, else the accepted one. After edits it may name things that are gone."""
        return self._live or self.plan.schedule

    @property
    def shown(self) -> tuple[Plan, Schedule] | None:
        """What to draw and print `schedule` from, whatever its goal. The same objects until something changes."""
        if (schedule := self.schedule) is None:
            return None
        if self._shown is None or self._shown[0] is not self.plan or self._shown[1] is not schedule:
            self._shown = self.plan, schedule, shown(self.plan, schedule, self.build)
        return self._shown[2]

    @property
    def goal(self) -> str:
        return self.options.goal

    @property
    def is_live(self) -> bool:
        """Whether `schedule` comes from a search and is not accepted yet."""
        return self._live is not None

    @property
    def problems(self) -> tuple[Problem, ...]:
        """What is wrong with the plan itself."""
        return self.review().problems

    @property
    def outdated(self) -> bool:
        """Whether the schedule on show breaks a rule of the plan as it now is."""
        return not self.is_live and self.plan.schedule is not None and bool(self.review().faults)

    @property
    def reviewing(self) -> bool:
        """Whether `problems` and `outdated` still describe an earlier state of a large plan."""
        return self._reviewer.pending

    def review(self, wait: bool = False) -> Review:
        """The latest review. Wait for it before printing or exporting a schedule."""
        return self._reviewer.latest(wait)

    def set_goal(self, goal: str) -> None:
        if goal != self.goal:
            method = self.options.method if self.options.method in methods_for(goal) else "auto"
            self.options = with_fields(self.options, goal=goal, method=method, weight=None)
            self._reviewer.ask(self.plan, goal)
            self.goal_changed.emit()

    def show_build(self, number: int) -> None:
        if number != self.build:
            self.build, self._shown = number, None
            self.schedule_changed.emit()

    def open(self, plan: Plan, path: Path | None) -> None:
        self.path, self._live, self.build = path, None, 1
        self.history.clear()
        self.select(())
        self._reviewer.ask(plan, self.goal, forget=True)
        self._set_plan(plan)
        self.set_goal(goal_of(plan))
        self.opened.emit()

    def edit(self, name: str, plan: Plan) -> None:
        """Make `plan` the current one, as one step of undo called `name`."""
        if plan != self.plan:
            self.history.push(_Edit(self, name, _without_stale_bound(self.plan, plan)))

    def select(self, refs: Iterable[Ref]) -> None:
        if (selection := tuple(refs)) != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def show_live(self, schedule: Schedule | None) -> None:
        self._live = schedule
        self.schedule_changed.emit()

    def show_search(self, state: SearchState) -> None:
        if state != self.search:
            self.search = state
            self.search_changed.emit()

    def accept(self, name: str, schedule: Schedule, front: Result | None = None) -> None:
        """Make `schedule`, chosen from `front`, the plan's own in place of the live one, as one step of undo."""
        self._live, unchanged = None, schedule == self.plan.schedule
        self.edit(name, replace(self.plan, schedule=schedule, front=front))
        if unchanged:
            self.schedule_changed.emit()

    def _set_plan(self, plan: Plan) -> None:
        before, self.plan = self.plan, plan
        self._reviewer.ask(plan, self.goal, forget=_pieces(before) is not _pieces(plan))
        self.plan_changed.emit(before, plan)
        if before.schedule is not plan.schedule:
            self.schedule_changed.emit()


def _pieces(plan: Plan) -> object:
    return plan.schedule and (plan.schedule.builds or plan.schedule.pieces)


def _without_stale_bound(before: Plan, after: Plan) -> Plan:
    """A bound was proved for the plan as it was: with one more person, say, it no longer holds."""
    kept, front = after.schedule, after.front
    stale = kept is not None and kept is before.schedule and kept.bound is not None
    in_front = front is not None and front is before.front and any(one.bound is not None for one in front.alternatives)
    if not (stale or in_front) or same_work(before, after):
        return after
    if front and in_front:
        front = replace(front, alternatives=tuple(replace(one, bound=None) for one in front.alternatives))
    return replace(after, schedule=replace(kept, bound=None) if kept and stale else kept, front=front)


class _Edit(QUndoCommand):
    def __init__(self, document: Document, name: str, after: Plan) -> None:
        super().__init__(name)
        self._document, self._before, self._after = document, document.plan, after

    def redo(self) -> None:
        self._document._set_plan(self._after)

    def undo(self) -> None:
        self._document._set_plan(self._before)
