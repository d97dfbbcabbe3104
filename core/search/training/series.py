"""A whole programme as planned."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from core.engine.jit import Array
from core.search.front import Point
from core.search.training.builder import Built
from core.search.training.workforce import Workforce


class Series:
    """The builds of a programme, or its first few."""

    def __init__(self, workforce: Workforce, builds: Sequence[Built]) -> None:
        self._workforce, self.builds = workforce, builds
        self.cost, self.late = sum(build.cost for build in builds), sum(build.late for build in builds)
        # Practice after 0, 1, 2... builds.
        self.totals: Array = np.cumsum([np.zeros(len(workforce.owners)), *(b.practice for b in builds)], axis=0)

    @cached_property
    def point(self) -> Point:
        return self._workforce.builds_to_target(self.totals), self.cost
