"""The actions of running the shift, which the Schedule and Roster pages share."""

from collections.abc import Callable, Sequence
from functools import partial, reduce

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from core.analysis.running import pins, progress
from core.model.edits.named import with_id
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import counted, step_name
from gui.document import Document
from gui.editors.records.dialog import PlanDialog
from gui.icons import icon
from gui.running.dialogs import ExtraWorkDialog, GoneHomeDialog, MachineDownDialog, ProgressDialog
from gui.running.now import now_of
from gui.running.replan import ReplanDialog
from gui.text import ask, warn
from gui.widgets import action, toggle


class Desk(QObject):
    """The actions on tasks work on those that are selected."""

    def __init__(self, page: QWidget, document: Document) -> None:
        super().__init__(page)
        self._page, self._document, self.now = page, document, now_of(document)
        self.run = toggle(self, tr("Run the shift"), self.now.switch, "clock-outline", on=False)
        self.marks = [
            action(self, tr("Started now"), self._started, "play-outline", "F2"),
            action(self, tr("Part done…"), self._part_done, "progress-clock", "F3"),
            action(self, tr("Finished now"), self._finished, "check-bold", "F4"),
            action(self, tr("Went as planned"), self._as_planned, "check-all"),
            action(
                self,
                tr("Clear progress"),
                partial(self._each, tr("Clear progress of"), progress.clear_progress),
                "eraser",
            ),
        ]
        self.marks[0].setIconText(tr("Started", "button"))
        self.marks[2].setIconText(tr("Finished", "button"))
        self.pins = [
            action(self, tr("Pin the start"), partial(self._pin, True, False), "pin-outline"),
            action(self, tr("Pin the crew"), partial(self._pin, False, True), "account-lock-outline"),
            action(self, tr("Release the pin"), lambda: self._release(self._tasks), "pin-off-outline", "Del"),
            action(self, tr("Release all pins"), lambda: self._release([task.id for task in document.plan.tasks])),
        ]
        self.events = QMenu(tr("Something happened"), page)
        self.events.setIcon(icon("alert-outline"))
        for text, picture, dialog, kind in (
            (tr("Someone has gone home…"), "account-arrow-right-outline", GoneHomeDialog, "person"),
            (tr("A machine is down…"), "wrench-outline", MachineDownDialog, "equipment"),
            (tr("We found extra work…"), "plus", ExtraWorkDialog, "task"),
        ):
            self.events.addAction(action(self, text, partial(self._event, dialog, kind), picture))
        self.all_as_planned = action(self, tr("Everything so far went as planned"), self._all_as_planned, "check-all")
        self.replan = action(self, tr("Replan…"), self._replan, "calendar-refresh-outline", "F6", tr("Replan from now"))
        for signal in (self.now.changed, document.selection_changed, document.plan_changed, document.search_changed):
            signal.connect(self.update)
        self.update()

    @property
    def ready(self) -> bool:
        return self.now.possible and not self._document.search.running

    def shift_actions(self) -> list[QAction]:
        return [self.run, self.events.menuAction(), self.all_as_planned, self.replan]

    def update(self, *_: object) -> None:
        plan, chosen, running = self._document.plan, set(self._tasks), self.now.moment is not None
        self.run.blockSignals(True)
        self.run.setChecked(running)
        self.run.blockSignals(False)
        self.run.setEnabled(self.now.possible)
        pinned = {task.id for task in plan.tasks if task.pin}
        wanted = [
            *((each, running and chosen) for each in self.marks),
            (self.marks[1], running and len(chosen) == 1),
            *zip(self.pins, (chosen, chosen, chosen & pinned, pinned), strict=True),
            *zip(self.events.actions(), (plan.people, plan.equipment, True), strict=True),
            *((each, running) for each in self.shift_actions()[1:]),
        ]
        for each, enabled in dict(wanted).items():
            each.setEnabled(self.ready and bool(enabled))

    @property
    def _tasks(self) -> list[str]:
        chosen = {ref.id for ref in self._document.selection if ref.kind == "task"}
        return [task.id for task in self._document.plan.tasks if task.id in chosen] if chosen else []

    def _edit(self, name: str, change: Callable[[], Plan | None]) -> bool:
        try:
            plan = change()
        except InputError as error:
            warn(self._page, name, str(error))
            return False
        if plan is not None:
            self._document.edit(name, plan)
        return plan is not None

    def _each(self, verb: str, change: Callable[[Plan, str], Plan]) -> None:
        plan, tasks = self._document.plan, self._tasks
        what = with_id(plan.tasks, tasks[0]).label if len(tasks) == 1 else counted(len(tasks), "task")
        self._edit(step_name(verb, what), lambda: reduce(change, tasks, plan))

    def _started(self) -> None:
        if now := self.now.moment:
            self._each(tr("Start"), partial(progress.mark_started, now=now))

    def _finished(self) -> None:
        if now := self.now.moment:
            self._each(tr("Finish"), partial(progress.mark_finished, now=now))

    def _as_planned(self) -> None:
        if now := self.now.moment:
            self._each(tr("Confirm"), lambda plan, task: progress.mark_as_planned(plan, now, [task]))

    def _all_as_planned(self) -> None:
        if now := self.now.moment:
            self._edit(tr("Confirm the work so far"), lambda: progress.mark_as_planned(self._document.plan, now))

    def _part_done(self) -> None:
        if now := self.now.moment:
            self._edit(
                tr("Record progress"), lambda: ProgressDialog(self._page, self._document, self._tasks[0], now).ask()
            )

    def _pin(self, time: bool, crew: bool) -> None:
        self._each(tr("Pin"), partial(pins.pin_in_place, time=time, crew=crew))

    def _release(self, tasks: Sequence[str]) -> None:
        self._document.edit(tr("Release pins"), pins.release(self._document.plan, set(tasks)))

    def _event(self, form: Callable[..., PlanDialog], kind: str) -> None:
        chosen = next((ref.id for ref in self._document.selection if ref.kind == kind), "")
        dialog = form(self._page, self._document, chosen, self.now.moment)
        if self._edit(dialog.windowTitle(), dialog.ask):
            self._replan()

    def _replan(self) -> None:
        replan(self._page, self._document)


def replan(parent: QWidget, document: Document) -> None:
    now = now_of(document)
    now.switch(True)
    if now.moment is not None:
        dialog = ReplanDialog(parent, document, now.moment)
        dialog.exec()
        dialog.deleteLater()


def may_solve_afresh(parent: QWidget, document: Document) -> bool:
    """Solve plans from the start, and would drop recorded progress; so it asks first, and may replan instead."""
    if not (document.plan.schedule and any(piece.recorded for piece in document.plan.schedule.pieces)):
        return True
    text = tr(
        "Progress has been recorded. A replan keeps it. Solving from the start plans everything anew, without it."
    )
    from_now, afresh = tr("Replan from now"), tr("Solve from the start")
    answer = ask(parent, tr("Solve"), text, from_now, afresh)
    if answer == from_now:
        replan(parent, document)
    return answer == afresh
