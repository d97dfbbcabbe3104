"""Works out a document's chain and floats when they are first wanted; for a large plan, on a thread."""

from threading import Thread

from PySide6.QtCore import QObject, QTimer, Signal

from core.analysis.workings import Workings
from core.model.plan import Plan
from core.model.schedule import Schedule
from gui.document import Document
from gui.review import SMALL

POLL_MS = 20


class _Job(Thread):
    """Holds no Qt object, so none can be destroyed on its thread."""

    def __init__(self, shown: tuple[Plan, Schedule]) -> None:
        super().__init__(name="explain", daemon=True)
        self.shown = shown
        self.workings: Workings | None = None

    def run(self) -> None:
        self.workings = Workings(*self.shown)


class Explainer(QObject):
    # `workings()` may now give another answer.
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._job: _Job | None = None
        self._timer = QTimer(self, interval=POLL_MS)
        self._timer.timeout.connect(self._poll)
        for signal in (document.plan_changed, document.schedule_changed, document.reviewed):
            signal.connect(self.changed)

    @classmethod
    def of(cls, document: Document) -> "Explainer":
        return document.findChild(cls) or cls(document)

    @property
    def busy(self) -> bool:
        return self._document.reviewing or self._timer.isActive()

    def workings(self) -> Workings | None:
        """None while it is busy, and for a schedule that is live or breaks a rule."""
        document = self._document
        if (shown := document.shown) is None or document.is_live or self.busy or document.outdated:
            return None
        if self._job is None or self._job.shown is not shown:
            self._job = _Job(shown)
            if len(shown[0].tasks) <= SMALL:
                self._job.run()
            else:
                self._job.start()
                self._timer.start()
                return None
        return self._job.workings

    def _poll(self) -> None:
        if self._job is None or not self._job.is_alive():
            self._timer.stop()
            self.changed.emit()
