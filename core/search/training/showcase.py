"""The front of training plans so far, shared by every thread of a search."""

import threading
from functools import partial

from core.model.language import tr
from core.model.problem import InputError
from core.model.schedule import Schedule
from core.rules.checker import check
from core.search.front import Front, Point
from core.search.run import Run
from core.search.training.builders import Builders
from core.search.training.series import Series
from core.search.training.workforce import Workforce


class Showcase:
    """Keeps the best series and posts them. Until one keeps every limit, it keeps the least late."""

    def __init__(self, run: Run, workforce: Workforce) -> None:
        self._run, self._workforce = run, workforce
        # The fewest builds that could meet the targets, if the method states that.
        self.bound: int | None = None
        self._front: Front[Series] = Front()
        self._least_late: Series | None = None
        self._saved: list[tuple[Point, Schedule]] = []
        self._lock = threading.Lock()
        # These two belong to the thread that reads the answers.
        self._builders = Builders(workforce)
        self._schedules: dict[Series, Schedule] = {}

    def keep_saved(self) -> None:
        """The accepted schedule and the saved front compete if they still keep the rules, so no solve is worse."""
        plan = self._run.plan
        for saved in (plan.schedule, *(plan.front.alternatives if plan.front else ())):
            if saved and saved.builds and not self._run.stopped and (verdict := check(plan, saved)).valid:
                reached, cost = verdict.figures.builds_to_target, verdict.figures.total_cost or 0.0
                point = self._workforce.never if reached is None else reached, cost
                self._saved.append((point, Schedule(builds=saved.builds, bound=self.bound)))
        self._run.post(partial(self._answer, []))

    def best(self) -> list[Series]:
        with self._lock:
            return self._best()

    def soonest(self) -> int:
        return min((int(series.point[0]) for series in self.best()), default=self._workforce.never)

    def least_within(self, builds: int) -> float:
        with self._lock:
            return self._front.least_within(builds)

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
        found = [(series.point, own) for series, own in self._schedules.items() if not (series.late and self._saved)]
        front: Front[Schedule] = Front()
        for point, schedule in (*self._saved, *found):
            front.add(point, schedule)
        return front.items

    def _schedule(self, series: Series) -> Schedule:
        workforce, builds = self._workforce, []
        for number, (build, built) in enumerate(zip(workforce.builds, series.builds, strict=True)):
            efficiency = workforce.efficiency(series.totals[number], number)
            builds.append(self._builders[build.model].schedule(build.limit, efficiency, built.draft))
        return Schedule(builds=tuple(builds), bound=self.bound)


def begin(run: Run) -> tuple[Workforce, Showcase]:
    """What every method for a programme starts with."""
    if run.options.replan_from is not None or run.options.steady:
        raise InputError(tr("A training programme cannot be replanned. Mark its finished builds and solve it again."))
    workforce = Workforce(run.plan)
    return workforce, Showcase(run, workforce)
