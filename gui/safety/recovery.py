"""Keeps a copy of the window's unsaved work, and offers the copies that a crash has left."""

import os
from threading import Thread

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from core.model.language import tr
from core.model.problem import InputError
from core.model.schedule import Result
from core.model.words import counted, moment_text
from core.safety.claims import RENEW_SECONDS
from core.safety.recovery import Copy, Work, left_behind
from gui import text
from gui.document import Document
from gui.plan_files import PlanFiles, title_of

KEEP_MS = 1000
# While only a search's best is changing, every so many ticks.
SEARCH_TICKS = 3


class _Writing(Thread):
    """Waits for the disk in the window's place. It holds no Qt object. With no work, it removes the copy."""

    def __init__(self, copy: Copy, work: Work | None) -> None:
        super().__init__(name="recovery", daemon=True)
        self.copy, self.work = copy, work
        self.failure = ""

    def run(self) -> None:
        try:
            if self.work is None:
                self.copy.discard()
            else:
                self.copy.write(self.work)
        except InputError as error:
            self.failure = str(error)


class Recovery(QObject):
    # News for a banner, and its role.
    noticed = Signal(str, str)

    def __init__(self, window: QWidget, document: Document, files: PlanFiles) -> None:
        super().__init__(window)
        self._window, self._document, self._files = window, document, files
        self._copy = Copy()
        self._writing = _Writing(self._copy, None)
        self._ticks, self._warned = 0, False
        self._timer = QTimer(self, interval=KEEP_MS)
        self._timer.timeout.connect(self._keep)
        self._timer.start()
        files.saved.connect(self._keep)
        files.left.connect(self._end)

    def offer(self) -> bool:
        """Whether some work was recovered. Any other copies wait for the next window."""
        for copy in left_behind():
            if (work := copy.read()) is None:
                message = tr("A copy of unsaved work was found, but it is damaged. It is kept as {path}")
                text.warn(self._window, tr("Unsaved work"), message.format(path=copy.set_aside()))
                continue
            recover, discard = tr("Recover"), tr("Discard")
            answer = text.ask(self._window, tr("Recover unsaved work?"), _offer_text(work), recover, discard)
            if answer == recover:
                self._take_over(copy, work)
                return True
            if answer == discard:
                copy.discard()
            copy.release()
        return False

    def _take_over(self, copy: Copy, work: Work) -> None:
        """The old copy becomes this window's own, so there is no moment without one."""
        self._copy, self._writing = copy, _Writing(copy, work)
        self._files.show_recovered(work)
        message = tr("This is your work as it was on {time}. Save it to keep it.", time=moment_text(work.at))
        self.noticed.emit(message, "note")

    def _keep(self) -> None:
        self._ticks += 1
        last, work = self._writing, self._unsaved_work()
        if last.is_alive():
            return
        self._tell_of(last.failure)
        if self._is_due(last.work, work) or (last.failure and self._ticks % RENEW_SECONDS == 0):
            self._writing = _Writing(self._copy, work)
            self._writing.start()
        elif work and self._ticks % RENEW_SECONDS == 0:
            Thread(target=self._copy.renew, name="recovery", daemon=True).start()

    def _is_due(self, kept: Work | None, work: Work | None) -> bool:
        if kept is None or work is None:
            return kept is not work
        if kept.plan is not work.plan or (kept.file, kept.fingerprint) != (work.file, work.fingerprint):
            return True
        return self._ticks % SEARCH_TICKS == 0 and kept.found != work.found

    def _unsaved_work(self) -> Work | None:
        document, found = self._document, None
        if document.is_live and (best := document.schedule):
            alternatives = document.search.alternatives or (replace(best, goal=None),)
            found = Result(goal=best.goal or document.goal, method=document.options.method, alternatives=alternatives)
        elif document.history.isClean():
            return None
        file = os.fsencode(document.path.absolute()) if document.path else b""
        return Work(plan=document.plan, found=found, file=file, fingerprint=self._files.watch.known)

    def _tell_of(self, failure: str) -> None:
        if failure and not self._warned:
            message = tr("No recovery copy can be kept, so save often. {reason}", reason=failure)
            self.noticed.emit(message, "warning")
        self._warned = bool(failure)

    def _end(self) -> None:
        """Only once the planner has saved or dropped the work: any other end of the program leaves the copy."""
        self._timer.stop()
        if self._writing.is_alive():
            self._writing.join()
        self._copy.discard()


def _offer_text(work: Work) -> str:
    lines = [
        tr("Shiftwright ended before this work was saved:"),
        "",
        title_of(work.plan, work.path),
        str(work.path) if work.path else tr("It has no file yet."),
        tr("{tasks}, as of {time}", tasks=counted(len(work.plan.tasks), "task"), time=moment_text(work.at)),
        *([tr("With the best schedule of the search that was running.")] if work.found else []),
        "",
        tr("Cancel keeps it until the next start."),
    ]
    return "\n".join(lines)
