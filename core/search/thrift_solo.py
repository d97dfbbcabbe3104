"""One thread's annealing of who does what, at the least expense by a given time, on the solo path."""

import math

import numpy as np

from core.engine.chance import seeded
from core.engine.solo import Aim, anneal, best_timetable, solo_for, start_from
from core.search.ledger import Entry, Ledger

SLICE_PLACINGS = 3_000_000
# Slices in one cooling: short for a point of a front, long for the one cheapest schedule.
SLICES_FOR_FRONT, SLICES_FOR_CHEAPEST = 3, 160
# In mean task lengths.
HOTTEST, COLDEST = 0.02, 0.001
THRIFT = 1.0


class ThriftSolo:
    useful = True

    def __init__(self, ledger: Ledger, seed: tuple[int, int], share: float) -> None:
        self.share, self._ledger, self._instance = share, ledger, ledger.timeline.instance
        self._solo, self._chance = solo_for(self._instance, ledger.tariff.wages), seeded(*seed)
        self._random = np.random.default_rng(self._chance)
        self._mean_length = float(self._solo.lengths.max(axis=1).mean())
        # A step past the target weighs about as much as moving a step of work from the cheapest to the dearest.
        self._thrift = THRIFT / max(
            np.ptp(ledger.tariff.wages) * self._instance.step, 1e-3 * self._solo.costs.max(), 1e-9
        )
        self._heats: list[float] = []
        self._target = 0
        anneal(self._solo, Aim(0, 0.0, 0.0, math.inf), 0, self._chance)

    def step(self) -> None:
        if not (entries := self._ledger.entries()):
            return
        if not self._heats:
            self._begin(entries)
        to_beat = min((entry.expense for entry in entries if entry.finish <= self._target), default=math.inf)
        aim = Aim(self._target, self._thrift, self._heats.pop(), to_beat)
        if anneal(self._solo, aim, SLICE_PLACINGS, self._chance) < to_beat:
            self._ledger.offer(best_timetable(self._instance, self._solo))

    def _begin(self, entries: list[Entry]) -> None:
        """Aim between two neighbours of the front, more often where they are far apart, starting from either."""
        start, slices = entries[-1], SLICES_FOR_FRONT
        self._target = start.finish - 1
        if self._ledger.wants_front and len(entries) > 1:
            gaps = -np.diff(np.log1p([entry.expense for entry in entries])) + 1e-9
            index = self._random.choice(len(gaps), p=gaps / gaps.sum())
            self._target = int(self._random.integers(entries[index].finish, entries[index + 1].finish))
            start = entries[index + self._random.integers(2)]
        elif start.expense > self._ledger.tariff.bound + 1e-6:
            self._target, slices = min(self._instance.deadline, self._ledger.timeline.horizon), SLICES_FOR_CHEAPEST
        start_from(self._solo, start.timetable())
        self._heats = (self._mean_length * np.geomspace(COLDEST, HOTTEST, slices)).tolist()
