"""The two short-sighted policies of section 3.3. Each plans a build with no thought for the targets or later builds."""

from collections.abc import Callable

import numpy as np

from core.engine.chance import seeded
from core.engine.jit import Array
from core.search.run import Run
from core.search.training.builder import Builder, Built
from core.search.training.builders import Builders
from core.search.training.series import Series
from core.search.training.showcase import begin
from core.search.training.workforce import Workforce

# Each build is searched in this many rounds of so many teams.
ROUNDS = 10
TEAMS = 20
# One whole unit of efficiency outweighs this many builds with everyone in them, so that cost only breaks ties.
LEARNING_WEIGHT = 1e4

# From the practice so far, what each amount in a build is worth; see `Stakes.worth`.
Policy = Callable[[Workforce, Builder, Array], Array]


def least_cost(run: Run) -> None:
    _follow(run, lambda _, builder, done: np.zeros((len(done), len(builder.amounts))))


def most_learning(run: Run) -> None:
    _follow(run, _growth)


def _growth(workforce: Workforce, builder: Builder, done: Array) -> Array:
    more = np.minimum(builder.amounts[:, None], builder.capacity)
    efficiency = workforce.efficiency(done + more, 1)
    dearest = 1 + workforce.fees.max() * len(done) + builder.site.rates.sum() * builder.site.role_work.sum()
    return np.ascontiguousarray(LEARNING_WEIGHT * dearest * (efficiency[0] - efficiency).T)


def _follow(run: Run, policy: Policy) -> None:
    workforce, showcase = begin(run)
    builders, chance = Builders(workforce).loaded(), seeded(run.options.seed)
    rounds = max(1, run.options.iterations_or(ROUNDS))
    run.start_clock()
    done = np.zeros(len(workforce.owners))
    latest: dict[str, Built] = {}
    builds: list[Built] = []
    for number, (build, builder) in enumerate(zip(workforce.builds, builders, strict=True)):
        efficiency, worth = workforce.efficiency(done, number), policy(workforce, builder, done)
        share_used = run.timer(run.seconds_left / (len(workforce.builds) - number))
        for _ in range(rounds):
            hurry = share_used() or run.over
            starts = [latest[build.model].draft] if build.model in latest else []
            if (built := builder.plan(build.limit, efficiency, worth, starts, 0 if hurry else TEAMS, chance)) is None:
                return
            latest[build.model] = built
            if hurry:
                break
        builds.append(latest[build.model])
        done = done + builds[-1].practice
    showcase.offer(Series(workforce, builds))
