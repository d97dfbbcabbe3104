"""The open plan: its file, its undo history, the selection, and the schedule on show."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.model.plan import Plan
from core.model.problem import Ref
from core.model.schedule import Schedule


class Document(QObject):
    """Pages read from here and change the plan only through `edit`."""

    # (before, after). Unchanged parts are the same objects, so `before.tasks is after.tasks` is a cheap test.
    plan_changed = Signal(object, object)
    schedule_changed = Signal()
    selection_changed = Signal()
    # Another plan was opened; emitted after plan_changed.
    opened = Signal()

    def __init__(self, plan: Plan, path: Path | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.plan = plan
        self.path = path
        self.history = QUndoStack(self)
        self.selection: tuple[Ref, ...] = ()
        self._live: Schedule | None = None

    @property
    def schedule(self) -> Schedule | None:
        """The running search's best, else the accepted one. After edits it may name things that are gone."""
        return self._live or self.plan.schedule

    def open(self, plan: Plan, path: Path | None) -> None:
        self.path, self._live = path, None
        self.history.clear()
        self.select(())
        self._set_plan(plan)
        self.opened.emit()

    def edit(self, name: str, plan: Plan) -> None:
        """Make `plan` the current one, as one step of undo called `name`."""
        if plan != self.plan:
            self.history.push(_Edit(self, name, plan))

    def select(self, refs: Iterable[Ref]) -> None:
        if (selection := tuple(refs)) != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def show_live(self, schedule: Schedule | None) -> None:
        self._live = schedule
        self.schedule_changed.emit()

    def _set_plan(self, plan: Plan) -> None:
        before, self.plan = self.plan, plan
        self.plan_changed.emit(before, plan)
        if before.schedule is not plan.schedule:
            self.schedule_changed.emit()


class _Edit(QUndoCommand):
    def __init__(self, document: Document, name: str, after: Plan) -> None:
        super().__init__(name)
        self._document, self._before, self._after = document, document.plan, after

    def redo(self) -> None:
        self._document._set_plan(self._after)

    def undo(self) -> None:
        self._document._set_plan(self._before)
