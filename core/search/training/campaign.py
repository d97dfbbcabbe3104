"""The `auto` method: sweeps through the programme, each aimed at meeting the targets within some number of builds."""

from itertools import count, islice

import numpy as np

from core.engine.jit import Array
from core.model.reach import Reach
from core.search.run import Run
from core.search.training.aims import trainees_practice
from core.search.training.series import Series
from core.search.training.showcase import Showcase, begin
from core.search.training.sweep import Sweeper
from core.search.training.workforce import Workforce
from core.search.training.worth import Aim

MOST_THREADS = 4
MOST_SWEEPS = 5
# The shares of the attempts that heed only cost, and that try for fewer builds than any plan so far.
THRIFTY_SHARE = 0.2
BOLD_SHARE = 0.2
# The shares that start from the last attempt with the same due, from a neighbour on the front, and from nothing.
LATEST_SHARE = 0.25
NEIGHBOUR_SHARE = 0.3
AFRESH_SHARE = 0.25
# An attempt weighs what speed will save by up to this much. Once it has a plan, what is only a guess fades.
MOST_FORESIGHT = 1.5
FADE = 0.1
# A plan that costs more than this many times the one to beat is not worth another sweep.
WITHIN_REACH = 1.04
# After a miss, prices rise by the first factor where practice fell short, and by the second elsewhere.
RISE_IF_SHORT, RISE_IF_MET = 3.0, 1.3
# The next attempt at that number of builds starts from prices boosted by up to this much.
MOST_BOOST = 30.0


def search(run: Run) -> None:
    workforce, showcase = begin(run)
    showcase.bound = Reach(run.plan).fewest_builds()
    showcase.keep_saved()
    campaigns = [Campaign(run, workforce, showcase, thread) for thread in range(min(run.threads, MOST_THREADS))]
    run.start_clock()
    run.in_parallel([campaign.work for campaign in campaigns])


class Campaign:
    """One thread's search. A round is one attempt to better the front at one number of builds, its `due`."""

    def __init__(self, run: Run, workforce: Workforce, showcase: Showcase, thread: int) -> None:
        self._run, self._workforce, self._showcase = run, workforce, showcase
        self._sweeper = Sweeper(run, workforce, showcase, thread)
        self._rng, self._prices, self._never = self._sweeper.rng, self._sweeper.prices, workforce.never
        self._latest: dict[int, Series] = {}
        self._boosts: dict[int, Array] = {}

    def work(self) -> None:
        """The two ends of the front come first, and are not counted as rounds."""
        ends = [self._showcase.bound, self._never] if self._showcase.bound else [self._never]
        rounds = self._run.options.iterations
        for number in islice(count(), None if rounds is None else len(ends) + rounds):
            due = ends[number] if number < len(ends) else self._next_due()
            if due == self._never:
                self._economise()
            else:
                self._train(due)
            if self._run.over:
                return

    def _next_due(self) -> int:
        fewest, soonest, rng = self._showcase.bound, self._showcase.soonest(), self._rng
        if not fewest or rng.random() < THRIFTY_SHARE:
            return self._never
        if soonest == self._never:
            return int(rng.integers(fewest, soonest)) if rng.random() < BOLD_SHARE else soonest - 1
        if soonest > fewest and rng.random() < BOLD_SHARE:
            return soonest - 1
        # The front is steepest near its soonest end.
        return int(soonest + (self._never - soonest) * rng.random() ** 1.5)

    def _parent(self, due: int) -> Series | None:
        best, draw = self._showcase.best(), self._rng.random()
        if not best:
            return None
        if draw < LATEST_SHARE and due in self._latest:
            return self._latest[due]
        place = max(0, sum(series.point[0] <= due for series in best) - 1)
        if draw > 1 - NEIGHBOUR_SHARE:
            place += self._rng.choice([-1, 1, 1, 2])
        return best[min(max(place, 0), len(best) - 1)]

    def _economise(self) -> None:
        """Plans on the front carry their trainees with them, so some attempts start from nothing."""
        afresh = self._never not in self._latest or self._rng.random() < AFRESH_SHARE
        series, foresight = None if afresh else self._parent(self._never), MOST_FORESIGHT * self._rng.random()
        for weight in (foresight, FADE * foresight):
            if series := self._sweeper.sweep(series.builds if series else [], None, weight):
                self._latest[self._never] = series

    def _train(self, due: int) -> None:
        """Sweep with rising prices until the targets are met in time, then for as long as the cost falls."""
        series = self._parent(due)
        earlier, aim = list(series.builds) if series else [], self._aim(due, series)
        foresight, last_cost, boost = MOST_FORESIGHT * self._rng.random(), np.inf, self._boosts[due]
        for _ in range(MOST_SWEEPS):
            if (series := self._sweeper.sweep(earlier, aim, foresight)) is None:
                return
            earlier[: len(series.builds)] = series.builds
            if series.point[0] > due:
                short = series.totals[due] < aim.wanted
                aim = aim._replace(prices=aim.prices * np.where(short, RISE_IF_SHORT, RISE_IF_MET))
                boost[short] = np.minimum(MOST_BOOST, 1.2 * boost[short])
                continue
            self._latest[due] = series
            boost[aim.wanted > 0] = np.maximum(1, 0.9 * boost[aim.wanted > 0])
            if series.cost >= last_cost or series.cost > WITHIN_REACH * self._showcase.least_within(due):
                return
            last_cost, foresight = series.cost, FADE * foresight
            aim = aim._replace(early_prices=FADE * aim.early_prices)

    def _aim(self, due: int, parent: Series | None) -> Aim:
        """Trainees and prices, both drawn afresh around the likeliest."""
        capacities, rng, size = self._sweeper.capacities, self._rng, len(self._prices)
        done, noise = parent.totals[due] if parent else capacities[0], rng.choice([0, 0.3, 0.6]) if parent else 0
        wanted = trainees_practice(self._workforce, done, capacities[due], self._prices, noise, rng)
        prices = self._prices * self._boosts.setdefault(due, np.ones(size)) * rng.lognormal(0, 0.5, size)
        if due < self._showcase.soonest() and wanted.any():
            # Time is what is short, so those who need the largest share of the work come first.
            shares = wanted / np.maximum(capacities[due], 1)
            prices = prices * (0.3 + 1.4 * shares / shares.max())
        return Aim(due, wanted, prices, self._prices * rng.random(size) * rng.random())
