"""The best schedule and the best bound so far, shared by every thread of a search for the soonest finish."""

import threading
from typing import NamedTuple

from msgspec.structs import replace

from core.engine.timeline import Timeline
from core.engine.timetable import NO_MERIT, Merit, Timetable, to_schedule
from core.search.run import Run


class Best(NamedTuple):
    merit: Merit
    timetable: Timetable
    # Whichever part of the search found it, if any did.
    finder: object


class Incumbent:
    def __init__(self, run: Run, timeline: Timeline) -> None:
        self.run, self.timeline = run, timeline
        self.best = Best(NO_MERIT, Timetable([], []), None)
        self.bound = 0
        self._lock = threading.Lock()

    @property
    def found(self) -> bool:
        return self.best.merit != NO_MERIT

    @property
    def proved(self) -> bool:
        return self.best.merit <= (0, self.bound)

    def offer(self, timetable: Timetable, finder: object = None) -> bool:
        merit = timetable.merit(self.timeline.instance)
        with self._lock:
            if merit >= self.best.merit:
                return False
            self.best = Best(merit, timetable, finder)
            self._post()
            return True

    def settle_on(self, timetable: Timetable) -> None:
        """Put a schedule that is no worse in place of the best."""
        with self._lock:
            self.best = self.best._replace(merit=timetable.merit(self.timeline.instance), timetable=timetable)
            self._post()

    def raise_bound(self, steps: int) -> None:
        with self._lock:
            if steps > self.bound:
                self.bound = steps
                self._post()

    def _post(self) -> None:
        timeline, timetable = self.timeline, self.best.timetable
        bound = self.bound * timeline.step if self.bound or self.proved else None
        if self.found:
            self.run.post(lambda: [replace(to_schedule(timeline, timetable), bound=bound)])
