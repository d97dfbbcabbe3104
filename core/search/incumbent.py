"""The soonest schedule and the best bound so far, shared by every thread of a search."""

import threading
from collections.abc import Callable
from typing import NamedTuple

from core.engine.decoder import Genome
from core.engine.timeline import Timeline
from core.engine.timetable import NO_MERIT, Merit, Timetable
from core.search.run import Run


class Best(NamedTuple):
    merit: Merit
    timetable: Timetable
    # Whichever part of the search found it, and the genome if it came from one.
    finder: object = None
    genome: Genome | None = None


class Incumbent:
    """`on_change` is told of each new schedule or bound, once there is a schedule."""

    def __init__(self, run: Run, timeline: Timeline, on_change: Callable[["Incumbent"], None] = lambda _: None) -> None:
        self.run, self.timeline, self._on_change = run, timeline, on_change
        self.best = Best(NO_MERIT, Timetable([], []))
        self.bound = 0
        # Others as good as the best, for variety. Building one takes time, so that waits until it is wanted.
        self._equals: list[Timetable] = []
        self.wants_equal = False
        self._lock = threading.Lock()

    @property
    def found(self) -> bool:
        return self.best.merit != NO_MERIT

    @property
    def proved(self) -> bool:
        return self.best.merit <= (0, self.bound)

    @property
    def bound_minutes(self) -> int | None:
        """None while nothing is known."""
        return self.bound * self.timeline.step if self.bound or self.proved else None

    def offer(self, timetable: Timetable, finder: object = None, genome: Genome | None = None) -> None:
        merit = timetable.merit(self.timeline.instance)
        with self._lock:
            if merit < self.best.merit:
                self.best = Best(merit, timetable, finder, genome)
                self._equals.clear()
                self._on_change(self)
            elif merit == self.best.merit:
                self._equals, self.wants_equal = [timetable], False

    def one_of_the_best(self) -> Timetable:
        with self._lock:
            self.wants_equal = True
            return self._equals.pop() if self._equals else self.best.timetable

    def settle_on(self, timetable: Timetable) -> None:
        """Put a schedule that is no worse in place of the best."""
        with self._lock:
            self.best = Best(timetable.merit(self.timeline.instance), timetable)
            self._on_change(self)

    def raise_bound(self, steps: int) -> None:
        with self._lock:
            if steps > self.bound:
                self.bound = steps
                if self.found:
                    self._on_change(self)
