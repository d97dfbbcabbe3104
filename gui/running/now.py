"""What time it is on the shop floor. Plans are often not today's, so the lead can set it."""

from datetime import datetime, timedelta

from PySide6.QtCore import QObject, QTimer, Signal

from core.analysis.standing import latest_news
from core.model.limits import start_problem
from gui.document import Document

TICK_MS = 15_000
# The computer's clock still counts for this long after the planned finish.
OVERRUN = timedelta(days=7)


def computer_time() -> datetime:
    return datetime.now().replace(second=0, microsecond=0)


class Now(QObject):
    """`moment` is None while the shift is not being run. Unless set, it is the computer's or the last record's."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self.moment: datetime | None = None
        self._set: datetime | None = None
        self._off = False
        timer = QTimer(self, interval=TICK_MS)
        timer.timeout.connect(self._update)
        timer.start()
        document.plan_changed.connect(self._update)
        document.opened.connect(self.follow_clock)
        self._update()

    @property
    def possible(self) -> bool:
        """Whether there is an accepted schedule of the plan's own people."""
        plan = self._document.plan
        return not (plan.schedule is None or plan.schedule.sizes or plan.schedule.builds or start_problem(plan))

    @property
    def clock_applies(self) -> bool:
        plan = self._document.plan
        ends = (piece.end for piece in plan.schedule.pieces) if plan.schedule else ()
        return plan.start <= computer_time() and computer_time() - OVERRUN <= max(ends, default=plan.start)

    @property
    def is_set(self) -> bool:
        return self._set is not None

    def set(self, moment: datetime | None) -> None:
        self._set, self._off = moment and max(moment, self._document.plan.start), False
        self._update(always=True)

    def follow_clock(self) -> None:
        self.set(None)

    def switch(self, on: bool) -> None:
        self._off = not on
        self._update()
        if on and self.moment is None:
            self.set(self._document.plan.start)

    def _update(self, *_: object, always: bool = False) -> None:
        schedule, moment = self._document.plan.schedule, None
        if schedule is not None and self.possible and not self._off:
            moment = self._set or (computer_time() if self.clock_applies else latest_news(schedule))
        if moment != self.moment or always:
            self.moment = moment
            self.changed.emit()


def now_of(document: Document) -> Now:
    """All pages share one."""
    return document.findChild(Now) or Now(document)
