"""New, open, import and save, with a question before unsaved work is dropped."""

import os
import re
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

import resources
from core.formats.files import READERS, read_plan
from core.formats.planfile import save_plan
from core.formats.versions import fingerprint, has_changed
from core.model.language import tr
from core.model.patterns import new_plan
from core.model.plan import Plan
from core.model.problem import DamagedError, InputError
from core.safety.recovery import Work
from gui import settings, text
from gui.document import Document
from gui.examples import read_example
from gui.safety import questions
from gui.safety.watch import FileWatch
from gui.solving.controller import Solver, choice_from
from gui.widgets import commit_typing, waiting

SUFFIX = ".shiftplan"
PLANS = f"{tr('Shiftwright plans')} (*{SUFFIX})"


def title_of(plan: Plan, path: Path | None) -> str:
    return plan.name or (path.stem if path else tr("Untitled plan"))


class PlanFiles(QObject):
    # A plan is ready to be worked on, or none is open any more.
    shown = Signal()
    closed = Signal()
    saved = Signal()
    # The window closes, with its work saved or dropped.
    left = Signal()

    def __init__(self, window: QWidget, document: Document, solver: Solver) -> None:
        super().__init__(window)
        self._window, self._document, self._solver = window, document, solver
        self.watch = FileWatch(self)
        document.import_requested.connect(self.import_file)
        document.next_plan_requested.connect(self.next_plan)

    @property
    def title(self) -> str:
        return title_of(self._document.plan, self._document.path)

    def new(self) -> None:
        if self.may_drop():
            self._show(new_plan(), None)

    def next_plan(self) -> None:
        from gui.editors.shifts.next_plan import ask_next_plan

        commit_typing()
        if (plan := ask_next_plan(self._window, self._document)) is not None and self.may_drop():
            self._show(plan, None, unsaved=True)

    def choose_and_open(self) -> None:
        kinds, folder = f"{PLANS};;{tr('All files')} (*)", str(settings.last_folder())
        if name := QFileDialog.getOpenFileName(self._window, tr("Open a plan"), folder, kinds)[0]:
            self.open(Path(name))

    def open(self, path: Path) -> None:
        """A file of another format is imported as a new plan, and never written back to."""
        if path.suffix.lower() not in READERS:
            self._import_as_new(path)
        elif path.suffix.lower() != SUFFIX:
            self.open_copy(path)
        elif self.may_drop():
            holder = self.watch.other_holder(path)
            if way := questions.how_to_open(self._window, holder) if holder else "file":
                self._read_and_show(path, as_copy=way == "copy")

    def open_copy(self, path: Path) -> None:
        """As a new plan, so that Save cannot overwrite an example or a benchmark file."""
        if self.may_drop():
            self._read_and_show(path, as_copy=True)

    def show_recovered(self, work: Work) -> None:
        """Undo leads from what a search had found back to the accepted schedule."""
        self._show(work.plan, work.path, work.fingerprint, unsaved=True)
        if work.found:
            self._document.set_goal(work.found.goal)
            self._document.accept(tr("Solve"), *choice_from(work.plan, work.found))
            self.shown.emit()

    def import_file(self) -> None:
        from gui.exchange.actions import import_file

        commit_typing()
        before = self._document.plan
        plan = import_file(self._window, self._document)
        if plan is not None and self.may_drop():
            self._show(plan, None, unsaved=True)
        elif self._document.plan is not before and not before.tasks:
            self.shown.emit()

    def close(self) -> None:
        if self.may_drop():
            self.watch.hold(None)
            self._document.open(new_plan(), None)
            self.closed.emit()

    def leave(self) -> None:
        self.watch.hold(None)
        self.left.emit()

    def save(self) -> bool:
        path = self._document.path
        return self.save_as() if path is None else self._save_to(path)

    def save_as(self) -> bool:
        commit_typing()
        safe_name = re.sub(r'[\\/:*?"<>|\s]+', " ", self.title).strip()[:80]
        proposed = self._document.path or settings.last_folder() / f"{safe_name}{SUFFIX}"
        if not (name := QFileDialog.getSaveFileName(self._window, tr("Save the plan"), str(proposed), PLANS)[0]):
            return False
        path = Path(name if name.lower().endswith(SUFFIX) else name + SUFFIX)
        if path != Path(name) and fingerprint(path) is not None:
            # The dialog asked about the name as typed, not about this one.
            question = tr("“{file}” already exists.", file=path.name)
            if text.ask(self._window, tr("Replace the file?"), question, tr("Replace")) is None:
                return False
        return self._save_to(path)

    def may_drop(self) -> bool:
        """Whether the open plan may go: it holds nothing new, or it has just been saved, or the planner says so."""
        commit_typing()
        if self._document.history.isClean() and not self._document.is_live:
            return True
        question, save = tr("Save the changes to “{plan}”?", plan=self.title), tr("Save")
        answer = text.ask(self._window, tr("Unsaved changes"), question, save, tr("Don't save"))
        if answer == save:
            self._solver.finish_now()
            return self.save()
        return answer is not None

    def _import_as_new(self, path: Path) -> None:
        from gui.exchange.actions import import_file

        blank = new_plan()
        scratch = Document(blank, parent=self)
        plan = import_file(self._window, scratch, path) or scratch.plan
        scratch.deleteLater()
        if plan is not blank and self.may_drop():
            self._show(plan, None, unsaved=True)

    def _read_and_show(self, path: Path, as_copy: bool) -> None:
        own = None if as_copy else path
        try:
            with waiting():
                # In this order, a save by someone else in between leads to a question and not to a loss.
                read = read_example if as_copy and path.resolve() in resources.examples() else read_plan
                known, plan = fingerprint(path), read(path)
        except DamagedError as damage:
            if earlier := questions.last_good_version(self._window, path, damage):
                self._show(earlier, own, known=fingerprint(path), unsaved=True)
        except InputError as error:
            if fingerprint(path) is None and os.path.isdir(path.parent):  # noqa: PTH112 (is_dir raises off the network)
                settings.forget_plan(path)
            text.warn(self._window, tr("The plan could not be opened"), str(error))
        else:
            self._show(plan, own, known)

    def _save_to(self, path: Path) -> bool:
        """Of a shared file that is already open here, the planner was told then; only a change to it is news."""
        own = self.watch.holds(path)
        holder = None if own else self.watch.other_holder(path)
        if holder or (own and has_changed(path, self.watch.known)):
            way = questions.how_to_save(self._window, path, holder)
            if way != "over":
                return way is not None and self.save_as()
        return self._write(path)

    def _write(self, path: Path) -> bool:
        commit_typing()
        try:
            with waiting():
                known = save_plan(self._document.plan, path)
        except InputError as error:
            message = f"{error}\n\n{tr('Your work is still here, and the file is as it was.')}"
            again = text.ask(self._window, tr("The plan was not saved"), message, tr("Save somewhere else"))
            return again is not None and self.save_as()
        self._document.path = path
        self.watch.hold(path, known)
        self._document.history.setClean()
        settings.remember_plan(path)
        self.saved.emit()
        return True

    def _show(self, plan: Plan, path: Path | None, known: str | None = None, unsaved: bool = False) -> None:
        self.watch.hold(path, known)
        self._document.open(plan, path)
        if path:
            settings.remember_plan(path)
        if unsaved:
            self._document.history.resetClean()
        self.shown.emit()
