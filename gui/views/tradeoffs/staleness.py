"""Finds out which alternatives of a kept front no longer fit the plan, without holding up the window."""

from time import monotonic

from PySide6.QtCore import QObject, QTimer, Signal

from core.analysis.tradeoffs import why_outdated
from core.model.plan import Plan
from core.model.schedule import Result
from gui.review import same_work

SLICE_SECONDS = 0.015


class Staleness(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._question: tuple[Plan, Result] | None = None
        # By index in the front, for those checked so far; empty for one that still holds.
        self.reasons: dict[int, str] = {}
        self._timer = QTimer(self, interval=20)
        self._timer.timeout.connect(self._advance)

    def ask(self, plan: Plan, front: Result, just_found: bool) -> None:
        """Alternatives that are `just_found` have passed the checker already."""
        before, self._question = self._question, (plan, front)
        if just_found:
            self.reasons = dict.fromkeys(range(len(front.alternatives)), "")
        elif before is None or before[1].alternatives is not front.alternatives or not same_work(before[0], plan):
            self.reasons = {}
        if len(self.reasons) < len(front.alternatives):
            self._timer.start()

    def pause(self) -> None:
        self._timer.stop()

    def reason(self, index: int) -> str:
        """Checks that alternative now, if need be."""
        if index not in self.reasons and self._question is not None:
            plan, front = self._question
            self.reasons[index] = why_outdated(plan, front.alternatives[index])
        return self.reasons[index]

    def _advance(self) -> None:
        count, until = len(self._question[1].alternatives) if self._question else 0, monotonic() + SLICE_SECONDS
        found = [self.reason(index) for index in range(count) if index not in self.reasons and monotonic() < until]
        if len(self.reasons) >= count:
            self._timer.stop()
        if any(found):
            self.changed.emit()
