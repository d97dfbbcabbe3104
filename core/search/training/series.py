"""A whole programme as planned, and the front of such plans that a run reports."""

import threading
from collections.abc import Sequence
from functools import cached_property, partial

import numpy as np

from core.engine.jit import Array
from core.model.reach import Reach
from core.model.schedule import Schedule
from core.search.front import Front, Point
from core.search.run import Run
from core.search.training.builder import Built
from core.search.training.builders import Builders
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
        """Never counts as one build more than the programme."""
        reached = self._workforce.builds_to_target(self.totals)
        return len(self._workforce.builds) + 1 if reached is None else reached, self.cost


class Showcase:
    """Keeps the best series and posts them. Until one keeps every limit, it keeps the least late."""

    def __init__(self, run: Run, workforce: Workforce, bound: bool = False) -> None:
        self._run, self._workforce = run, workforce
        self.fewest = Reach(run.plan).fewest_builds() if bound else None
        self._front: Front[Series] = Front()
        self._least_late: Series | None = None
        self._lock = threading.Lock()
        # These two belong to the thread that reads the answers.
        self._builders = Builders(workforce)
        self._schedules: dict[Series, Schedule] = {}

    def best(self) -> list[Series]:
        with self._lock:
            return self._best()

    def offer(self, series: Series) -> None:
        point = series.point
        with self._lock:
            if not series.late:
                taken = self._front.add(point, series)
            elif taken := not self._front and (self._least_late is None or series.late < self._least_late.late):
                self._least_late = series
            if taken:
                self._run.post(partial(self._answer, self._best()))

    def _best(self) -> list[Series]:
        return list(self._front.items) or ([self._least_late] if self._least_late else [])

    def _answer(self, chosen: list[Series]) -> list[Schedule]:
        self._schedules = {series: self._schedules.get(series) or self._schedule(series) for series in chosen}
        return list(self._schedules.values())

    def _schedule(self, series: Series) -> Schedule:
        workforce, builds = self._workforce, []
        for number, (build, built) in enumerate(zip(workforce.builds, series.builds, strict=True)):
            efficiency = workforce.efficiency(series.totals[number], number)
            builds.append(self._builders[build.model].schedule(build.limit, efficiency, built.draft))
        return Schedule(builds=tuple(builds), bound=self.fewest)
