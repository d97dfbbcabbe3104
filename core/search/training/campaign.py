"""The `auto` method: sweeps through the programme, each aimed at meeting the targets within some number of builds."""

import os
from collections.abc import Sequence
from itertools import count, islice

import numpy as np

from core.engine.chance import seeded
from core.engine.jit import Array
from core.model.problem import InputError
from core.search.run import Run
from core.search.training.aims import prerequisites, trainees_practice
from core.search.training.builder import Built
from core.search.training.builders import Builders
from core.search.training.series import Series, Showcase
from core.search.training.workforce import Workforce
from core.search.training.worth import Aim, Outlook


def E(k, d):
    return float(os.environ.get(k, d))


TEAMS = int(E("TEAMS", 8))
MOST_SWEEPS = int(E("SW", 5))
FOCUS = E("FOCUS", 0.5)
MOST_THREADS = 4


def search(run: Run) -> None:
    workforce, showcase = begin(run, bound=True)
    threads = range(min(run.threads, MOST_THREADS))
    campaigns = [Campaign(run, workforce, showcase, thread) for thread in threads]
    run.start_clock()
    run.in_parallel([campaign.work for campaign in campaigns])


def begin(run: Run, bound: bool = False) -> tuple[Workforce, Showcase]:
    if run.options.replan_from is not None or run.options.steady:
        raise InputError(
            "A training programme cannot be replanned from a time. Mark its finished builds and solve it again."
        )
    workforce = Workforce(run.plan)
    return workforce, Showcase(run, workforce, bound)


class Campaign:
    """One thread's search. A round is one attempt to better the front at one number of builds."""

    def __init__(self, run: Run, workforce: Workforce, showcase: Showcase, thread: int) -> None:
        self._run, self._workforce, self._showcase = run, workforce, showcase
        self._chance, self._rng = (
            seeded(run.options.seed, thread),
            np.random.default_rng(seeded(run.options.seed, thread)),
        )
        builders = Builders(workforce)
        self._builders = [builders[build.model] for build in workforce.builds]
        for builder in builders.values():
            builder.load()
        self._never = len(workforce.builds) + 1
        each = np.array([builder.capacity for builder in self._builders])
        self._capacities = np.cumsum([0 * each[0], *each], axis=0)
        # What a minute of practice might cost: a build's pay for the trainee, over the work that it holds for them.
        wages = np.array([person.rate / 60 for person in workforce.plan.people])[workforce.owners]
        fees = workforce.fees_at(workforce.first_efficiency)[workforce.owners]
        self._prices = (fees + 1e-3 * max(1.0, *workforce.fees)) / np.maximum(0.5 * each.max(axis=0), 1) + 0.3 * wages
        self._needs = [Aim(due, wanted, 50 * self._prices, self._prices) for due, wanted in prerequisites(workforce)]
        self._latest: dict[int, Series] = {}
        self._boosts: dict[int, Array] = {}

    def work(self) -> None:
        fewest = self._showcase.fewest
        first = [self._never, *([] if not fewest else [fewest])]
        for number in islice(count(), self._run.options.iterations and self._run.options.iterations + len(first)):
            if self._run.over and (number or self._run.stopped):
                return
            self._attempt(first[number] if number < len(first) else self._next_due())

    def _next_due(self) -> int:
        fewest, rng = self._showcase.fewest, self._rng
        if not fewest or rng.random() < 0.15:
            return self._never
        reached = [int(series.point[0]) for series in self._showcase.best() if series.point[0] < self._never]
        soonest = min(reached, default=self._never)
        if soonest > fewest and (not reached or rng.random() < 0.15):
            return soonest - 1 if rng.random() < 0.7 else int(rng.integers(fewest, soonest))
        return int(soonest + (self._never - soonest) * rng.random() ** 1.5)

    def _parent(self, due: int) -> Series | None:
        best, draw = self._showcase.best(), self._rng.random()
        if not best:
            return None
        if draw < E("LATEST", 0.25) and due in self._latest:
            return self._latest[due]
        place = max(0, sum(series.point[0] <= due for series in best) - 1)
        if draw > 0.7:
            place += self._rng.choice([-1, 1, 1, 2])
        return best[min(max(place, 0), len(best) - 1)]

    def _attempt(self, due: int) -> None:
        workforce, rng, series = self._workforce, self._rng, self._parent(due)
        earlier = list(series.builds) if series else []
        foresight = rng.random() * E("FS", 1.5)
        if due == self._never:
            for _ in range(2):
                if series := self._sweep(earlier, [], foresight):
                    earlier, foresight = list(series.builds), 0.1 * foresight
                    self._latest[due] = series
            return
        done = series.totals[due] if series else self._capacities[0]
        wanted = trainees_practice(workforce, done, self._capacities[due], self._prices, rng.choice([0, 0.3, 0.6]), rng)
        boost = self._boosts.setdefault(due, np.ones(len(wanted)))
        prices = self._prices * boost * rng.lognormal(E("MU", 0), 0.5, len(wanted))
        early, last = self._prices * rng.random(len(wanted)) * rng.random() * E("EARLY", 1), np.inf
        for _ in range(MOST_SWEEPS):
            series = self._sweep(earlier, [Aim(due, wanted, prices, early)], foresight)
            if series is None:
                return
            earlier[: len(series.builds)] = series.builds
            short = series.totals[due] < wanted
            if len(series.builds) == len(workforce.builds) and series.point[0] <= due:
                self._latest[due] = series
                boost[wanted > 0] = np.maximum(1, 0.9 * boost[wanted > 0])
                to_beat = min((s.cost for s in self._showcase.best() if s.point[0] <= due), default=np.inf)
                if series.cost >= last or series.cost > to_beat * E("GAP", 1.04):
                    return
                last, early, foresight = series.cost, 0.1 * early, 0.1 * foresight
            else:
                prices = prices * np.where(short, 3.0, 1.3)
                boost[short] = np.minimum(30, 1.2 * boost[short])

    def _sweep(self, earlier: Sequence[Built], aims: list[Aim], foresight: float) -> Series | None:
        """Plan each build in turn. It stops short where it misses its aim, and at a build that cannot be staffed."""
        workforce, rng, best = self._workforce, self._rng, self._showcase.best()
        outlook = Outlook(workforce, self._capacities, earlier, [*aims, *self._needs], foresight)
        done, focus = self._capacities[0], rng.random() * 2 * FOCUS
        builds: list[Built] = []
        for number, (build, builder) in enumerate(zip(workforce.builds, self._builders, strict=True)):
            if self._run.stopped or (self._run.over and best):
                return None
            if best and aims and number == aims[0].due and not workforce.targets_met(done):
                return Series(workforce, builds)
            efficiency = workforce.efficiency(done, number)
            worth = outlook.worth(number, done, efficiency, builder.amounts, builder.capacity)
            teams = TEAMS * (rng.random() < focus or not best) * (not self._run.over)
            starts = self._starts(number, earlier, builds, best if teams else [])
            if (built := builder.plan(build.limit, efficiency, worth, starts, teams, self._chance)) is None:
                return None
            builds.append(built)
            done = done + built.practice
        self._showcase.offer(series := Series(workforce, builds))
        return series

    def _starts(self, number: int, earlier: Sequence[Built], builds: list[Built], best: list[Series]) -> list[Array]:
        """The build as it was, the one before it, and the same model's builds from other plans on the front."""
        alike = [other for other, builder in enumerate(self._builders) if builder is self._builders[number]]
        chosen = [*earlier[number : number + 1], *(builds[other] for other in alike if other == number - 1)]
        if best:
            one, other = (best[index].builds for index in self._rng.integers(len(best), size=2))
            chosen += [one[number], other[alike[self._rng.integers(len(alike))]]]
        return [built.draft for built in chosen]
