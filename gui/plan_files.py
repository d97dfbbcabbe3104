"""New, open, import and save, with a question before unsaved work is dropped."""

import re
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from core.formats.files import READERS, read_plan, write_plan
from core.model.patterns import new_plan
from core.model.plan import Plan
from core.model.problem import InputError
from gui import settings, text
from gui.document import Document
from gui.solving.controller import Solver
from gui.widgets import commit_typing, waiting

SUFFIX = ".shiftplan"
PLANS = f"Shiftwright plans (*{SUFFIX})"


class PlanFiles(QObject):
    # A plan is ready to be worked on, or none is open any more.
    shown = Signal()
    closed = Signal()
    saved = Signal()

    def __init__(self, window: QWidget, document: Document, solver: Solver) -> None:
        super().__init__(window)
        self._window, self._document, self._solver = window, document, solver
        # When the file was last written, to notice that someone else has saved it since.
        self._stamp: int | None = None
        document.import_requested.connect(self.import_file)
        document.next_plan_requested.connect(self.next_plan)

    @property
    def title(self) -> str:
        document = self._document
        return document.plan.name or (document.path.stem if document.path else "Untitled plan")

    def new(self) -> None:
        if self.may_drop():
            self._show(new_plan(), None)

    def next_plan(self) -> None:
        from gui.editors.shifts.next_plan import ask_next_plan

        commit_typing()
        if (plan := ask_next_plan(self._window, self._document)) is not None and self.may_drop():
            self._show(plan, None, unsaved=True)

    def choose_and_open(self) -> None:
        kinds = f"{PLANS};;All files (*)"
        if name := QFileDialog.getOpenFileName(self._window, "Open a plan", str(settings.last_folder()), kinds)[0]:
            self.open(Path(name))

    def open(self, path: Path) -> None:
        """A file of another format is imported as a new plan, and never written back to."""
        if path.suffix.lower() not in READERS:
            self._import_as_new(path)
        elif path.suffix.lower() != SUFFIX:
            self.open_copy(path)
        elif self.may_drop() and (plan := self._read(path)) is not None:
            settings.remember_plan(path)
            self._show(plan, path)

    def open_copy(self, path: Path) -> None:
        """As a new plan, so that Save cannot overwrite an example or a benchmark file."""
        if self.may_drop() and (plan := self._read(path)) is not None:
            self._show(plan, None)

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
            self._document.open(new_plan(), None)
            self.closed.emit()

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if _stamp_of(path) not in (self._stamp, None):
            question = f"“{path.name}” was changed by someone else after you opened it."
            answer = text.ask(self._window, "The file has changed", question, "Save under another name", "Overwrite")
            if answer != "Overwrite":
                return answer is not None and self.save_as()
        return self._write(path)

    def save_as(self) -> bool:
        commit_typing()
        safe_name = re.sub(r'[\\/:*?"<>|\s]+', " ", self.title).strip()[:80]
        proposed = self._document.path or settings.last_folder() / f"{safe_name}{SUFFIX}"
        if not (name := QFileDialog.getSaveFileName(self._window, "Save the plan", str(proposed), PLANS)[0]):
            return False
        path = Path(name if name.lower().endswith(SUFFIX) else name + SUFFIX)
        if path != Path(name) and _stamp_of(path) is not None:
            # The dialog asked about the name as typed, not about this one.
            question = f"“{path.name}” already exists."
            return text.ask(self._window, "Replace the file?", question, "Replace") is not None and self._write(path)
        return self._write(path)

    def may_drop(self) -> bool:
        """Whether the open plan may go: it holds nothing new, or it has just been saved, or the planner says so."""
        commit_typing()
        if self._document.history.isClean() and not self._document.is_live:
            return True
        question = f"Save the changes to “{self.title}”?"
        answer = text.ask(self._window, "Unsaved changes", question, "Save", "Don't save")
        if answer == "Save":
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

    def _read(self, path: Path) -> Plan | None:
        try:
            with waiting():
                return read_plan(path)
        except (InputError, OSError) as error:
            if _stamp_of(path) is None:
                settings.forget_plan(path)
            text.warn(self._window, "The plan could not be opened", str(error))
            return None

    def _write(self, path: Path) -> bool:
        commit_typing()
        try:
            with waiting():
                write_plan(self._document.plan, path)
        except (InputError, OSError) as error:
            text.warn(self._window, "The plan was not saved", f"{error}\n\nYour work is still here. Try Save as.")
            return False
        self._document.path, self._stamp = path, _stamp_of(path)
        self._document.history.setClean()
        settings.remember_plan(path)
        self.saved.emit()
        return True

    def _show(self, plan: Plan, path: Path | None, unsaved: bool = False) -> None:
        self._stamp = _stamp_of(path) if path else None
        self._document.open(plan, path)
        if unsaved:
            self._document.history.resetClean()
        self.shown.emit()


def _stamp_of(path: Path) -> int | None:
    try:
        return path.stat().st_mtime_ns
    except OSError:
        return None
