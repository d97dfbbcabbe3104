"""One pass through a programme, planning each build in turn."""

from collections.abc import Sequence

import numpy as np

from core.engine.chance import seeded
from core.engine.jit import Array
from core.search.run import Run
from core.search.training.aims import practice_for_speed, practice_prices, prerequisites
from core.search.training.builder import Built
from core.search.training.builders import Builders
from core.search.training.series import Series
from core.search.training.showcase import Showcase
from core.search.training.workforce import Workforce
from core.search.training.worth import Aim, Outlook

# Up to how many other teams are tried for a build that is searched.
TEAMS = 40
# Practice without which a later build has no crew, or too slow a one, is worth this many times the usual.
PREREQUISITE_WEIGHT = 50


class Sweeper:
    """It holds scratch space and random state, so each thread needs its own."""

    def __init__(self, run: Run, workforce: Workforce, showcase: Showcase, thread: int) -> None:
        self._run, self._workforce, self._showcase = run, workforce, showcase
        self._chance = seeded(run.options.seed, thread)
        self.rng = np.random.default_rng(seeded(run.options.seed, thread))
        self._builders = Builders(workforce).loaded()
        each = np.array([builder.capacity for builder in self._builders])
        # By holding, the most practice after 0, 1, 2... builds.
        self.capacities: Array = np.cumsum([0 * each[0], *each], axis=0)
        self.prices = practice_prices(workforce, self.capacities)
        self._prerequisites = [self._need(due, wanted) for due, wanted in prerequisites(workforce)]

    def sweep(self, earlier: Sequence[Built], aim: Aim | None, foresight: float) -> Series | None:
        """Plan the builds, and offer the whole to the front. None if one has no crew, or the search is over.

        An aim that is missed slips by a build, for as long as meeting it would still be the soonest yet.
        After that the sweep stops short, and returns the builds so far.
        """
        workforce, run, best = self._workforce, self._run, self._showcase.best()
        outlook = Outlook(workforce, self.capacities, earlier, foresight)
        # Some sweeps search every build, and some just mend what has changed.
        done, focus = self.capacities[0], self.rng.random() if earlier else 1.0
        needs = [*self._prerequisites, *self._for_speed(earlier)]
        builds: list[Built] = []
        for number, (build, builder) in enumerate(zip(workforce.builds, self._builders, strict=True)):
            if run.stopped or (run.over and best):
                return None
            if aim and number == aim.due and not workforce.targets_met(done):
                if number + 1 >= self._showcase.soonest():
                    return Series(workforce, builds)
                aim = aim._replace(due=number + 1)
            efficiency = workforce.efficiency(done, number)
            worth = outlook.worth(number, done, [aim, *needs] if aim else needs, builder.amounts, builder.capacity)
            teams = TEAMS if self.rng.random() < focus and not run.over else 0
            starts = self._starts(number, earlier, builds, best if teams else [])
            if (built := builder.plan(build.limit, efficiency, worth, starts, teams, self._chance)) is None:
                return None
            builds.append(built)
            done = done + built.practice
        self._showcase.offer(series := Series(workforce, builds))
        return series

    def _need(self, due: int, wanted: Array) -> Aim:
        return Aim(due, wanted, PREREQUISITE_WEIGHT * self.prices, self.prices)

    def _for_speed(self, earlier: Sequence[Built]) -> list[Aim]:
        """The outlook trains those who worked in a late build. Every other time, others get a chance too."""
        late = [number for number, built in enumerate(earlier) if built.late]
        if not late or self.rng.random() < 0.5:
            return []
        due = late[self.rng.integers(len(late))]
        return [self._need(due, practice_for_speed(self._workforce, self.capacities, due, self.rng))]

    def _starts(self, number: int, earlier: Sequence[Built], builds: list[Built], best: list[Series]) -> list[Array]:
        """The build as it was, the one before it, and the same model's builds from other plans on the front."""
        alike = [other for other, builder in enumerate(self._builders) if builder is self._builders[number]]
        chosen = [*earlier[number : number + 1], *[builds[other] for other in alike if other < number][-1:]]
        if best:
            one, other = (best[index].builds for index in self.rng.integers(len(best), size=2))
            chosen += [one[number], other[alike[self.rng.integers(len(alike))]]]
        return [built.draft for built in chosen]
