"""The schedules found so far that trade time against an expense, shared by every thread of a search."""

import threading
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from core.engine.decoder import Genome
from core.engine.tariff import Tariff
from core.engine.timetable import Timetable
from core.model.schedule import Schedule
from core.search.brief import Brief
from core.search.front import Front
from core.search.incumbent import Incumbent
from core.search.run import Run

# A front is thinned to about this many pieces of work in all, within these numbers of points.
PIECES_IN_FRONT = 24_000
FEWEST_POINTS, MOST_POINTS = 20, 120


class Entry(NamedTuple):
    finish: int
    expense: float
    # Built when first asked for, since most entries are soon beaten.
    timetable: Callable[[], Timetable]
    genome: Genome | None = None


class Ledger:
    """Holds only schedules that keep their dates. Until there is one, the least late is the answer."""

    def __init__(self, run: Run, brief: Brief, tariff: Tariff) -> None:
        self.run, self.tariff, self.timeline, self._brief = run, tariff, brief.timeline, brief
        self.wants_front = run.options.goal != "cheapest"
        self.gained_at = 0.0
        self._front: Front[Entry] = Front()
        self._late: Timetable | None = None
        self._soonest_bound: int | None = None
        self._lock = threading.Lock()
        self._schedules: dict[tuple[object, float | None], Schedule] = {}

    def entries(self) -> list[Entry]:
        with self._lock:
            return list(self._front.items)

    def answers(self) -> list[Entry]:
        with self._lock:
            most = PIECES_IN_FRONT // max(len(self.timeline.instance.jobs), 1)
            return (
                self._front.spread(min(max(most, FEWEST_POINTS), MOST_POINTS))
                if self.wants_front
                else self._front.items[-1:]
            )

    def would_take(self, finish: int, expense: float) -> bool:
        with self._lock:
            return self._front.would_take((finish, expense))

    def add(self, entry: Entry) -> None:
        with self._lock:
            if self._front.add(entry[:2], entry) and (self.wants_front or self._front.items[-1] is entry):
                self.gained_at = self.run.seconds
                self._post()

    def entry_for(self, timetable: Timetable, genome: Genome | None = None) -> Entry:
        finish = max((slot.end for slot in timetable.slots), default=0)
        return Entry(finish, self.tariff.expense(timetable), lambda: timetable, genome)

    def offer(self, timetable: Timetable, genome: Genome | None = None) -> None:
        if not timetable.merit(self.timeline.instance).late:
            self.add(self.entry_for(timetable, genome))

    def follow(self, incumbent: Incumbent) -> None:
        """Take what the search for the soonest finish has found."""
        self._late, self._soonest_bound = incumbent.best.timetable, incumbent.bound_minutes
        self.offer(incumbent.best.timetable, incumbent.best.genome)
        self._post()

    def settle_on(self, entries: list[Entry]) -> None:
        """Replace the whole front at once."""
        front: Front[Entry] = Front()
        for entry in entries:
            front.add(entry[:2], entry)
        with self._lock:
            self._front = front
        self._post()

    def _post(self) -> None:
        # A new object each time, which is how the reader tells that there is news.
        self.run.post(partial(Ledger._answer, self))

    def _answer(self) -> list[Schedule]:
        """An entry's schedule is built once, so that it is also checked once."""
        bound = self._soonest_bound if self.wants_front else round(float(self.tariff.bound), 6)
        entries = self.answers()
        if not entries:
            return [self._brief.schedule(self._late, None)] if self._late else []
        known, keys = self._schedules, [(entry.timetable, bound) for entry in entries]
        self._schedules = {key: known.get(key) or self._brief.schedule(key[0](), bound) for key in keys}
        return list(self._schedules.values())
