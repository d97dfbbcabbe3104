"""What is wrong with a plan and its accepted schedule, worked out without holding up the window."""

import sys
from dataclasses import dataclass
from threading import Thread

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal

from core.model.language import tr
from core.model.plan import Plan, Task
from core.model.problem import Problem
from core.model.schedule import Figures
from core.model.soundness import problems
from core.rules.checker import check

# Up to this many tasks, a review is quicker than a frame or two.
SMALL = 150
PAUSE_MS = 250
# Each call into Qt hands the interpreter to a running review for this long, and an edit makes hundreds of them.
TURN_SECONDS = 0.00005


@dataclass(frozen=True)
class Review:
    """`problems` are the plan's own; the rest judge its accepted schedule."""

    problems: tuple[Problem, ...] = ()
    faults: tuple[Problem, ...] = ()
    late: tuple[Problem, ...] = ()
    figures: Figures | None = None


def review(plan: Plan, goal: str) -> Review:
    found = tuple(problems(plan, goal))
    if plan.schedule is None:
        return Review(found)
    verdict = check(plan, plan.schedule)
    return Review(found, tuple(verdict.faults), tuple(verdict.late), verdict.figures)


def same_work(before: Plan, after: Plan) -> bool:
    """Whether two plans pose the solver the same question: only titles, notes, packages and positions differ."""
    results = {"schedule": after.schedule, "front": after.front, "scenarios": after.scenarios}
    if replace(before, name=after.name, tasks=after.tasks, **results) != after:
        return False
    return len(before.tasks) == len(after.tasks) and all(
        old is new or _bare(old) == _bare(new) for old, new in zip(before.tasks, after.tasks, strict=True)
    )


def _bare(task: Task) -> Task:
    return replace(task, name="", notes="", package="", position=None)


class _Job(Thread):
    """Holds no Qt object, so none can be destroyed on its thread."""

    def __init__(self, question: tuple[Plan, str]) -> None:
        super().__init__(name="review", daemon=True)
        self.question = question
        self.answer = Review((Problem(tr("This plan could not be checked, through a fault in Shiftwright.")),))

    def run(self) -> None:
        usual = sys.getswitchinterval()
        sys.setswitchinterval(TURN_SECONDS)
        try:
            self.answer = review(*self.question)
        finally:
            sys.setswitchinterval(usual)


class Reviewer(QObject):
    """Reviews a small plan at once, and a large one on a thread when the typing pauses."""

    finished = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._answer = Review()
        self._question: tuple[Plan, str] | None = None
        self._job: _Job | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._advance)

    @property
    def pending(self) -> bool:
        return self._question is not None and len(self._question[0].tasks) > SMALL

    def ask(self, plan: Plan, goal: str, forget: bool = False) -> None:
        self._question = (plan, goal)
        if forget:
            self._answer = Review()
        self._timer.start(PAUSE_MS if self.pending else 0)

    def latest(self, wait: bool = False) -> Review:
        """The answer; while `pending`, the one before it unless told to wait."""
        if self._question is not None and (wait or not self.pending):
            self._answer, self._question = review(*self._question), None
            self._timer.start(0)
        return self._answer

    def _advance(self) -> None:
        if self._job is not None and not self._job.is_alive():
            if self._job.question is self._question:
                self._answer, self._question = self._job.answer, None
            self._job = None
        if self._question is None or not self.pending:
            self.latest()
            self._timer.stop()
            self.finished.emit()
            return
        if self._job is None:
            self._job = _Job(self._question)
            self._job.start()
        self._timer.start(30)
