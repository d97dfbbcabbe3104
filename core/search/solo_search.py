"""One thread's annealing of who does what, for plans that suit the solo path."""

import math

from core.engine.chance import seeded
from core.engine.solo import Aim, anneal, best_timetable, solo_for, start_from
from core.search.incumbent import Incumbent

SLICE_PLACINGS = 5_000_000
# The heat, as a share of the mean task's length; slices take these in turn.
HEATS = (0.012, 0.006, 0.012, 0.03)


class SoloSearch:
    def __init__(self, incumbent: Incumbent, seed: tuple[int, int], share: float = 1.0) -> None:
        self.share = share
        self._incumbent, self._instance = incumbent, incumbent.timeline.instance
        self._solo, self._chance, self._slices = solo_for(self._instance), seeded(*seed), 0
        self._known = incumbent.best
        start_from(self._solo, self._known.timetable)
        self._mean_length = float(self._solo.lengths.max(axis=1).mean())
        anneal(self._solo, Aim(0, 0.0, 0.0, math.inf), 0, self._chance)

    @property
    def useful(self) -> bool:
        return not self._incumbent.proved

    def step(self) -> None:
        best = self._incumbent.best
        if best is not self._known and best.finder is not self:
            start_from(self._solo, best.timetable)
        self._known = best
        self._slices += 1
        aim = Aim(best.merit.finish - 1, 0.0, self._mean_length * HEATS[self._slices % len(HEATS)], math.inf)
        if anneal(self._solo, aim, SLICE_PLACINGS, self._chance) < math.inf:
            self._incumbent.offer(best_timetable(self._instance, self._solo), self)
