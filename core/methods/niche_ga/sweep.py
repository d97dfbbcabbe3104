"""The method `niche-ga`: one weight of time against cost, or a sweep of them."""

from collections.abc import Callable
from functools import cache, partial

import numpy as np
from msgspec.structs import replace

from core.engine.bounds import lower_bound
from core.engine.instance import Instance
from core.engine.jit import Array
from core.engine.timeline import Timeline
from core.engine.timetable import to_schedule
from core.methods.limits import Rule, require
from core.methods.niche_ga.chains import Weights
from core.methods.niche_ga.niches import POPULATION, Niches
from core.methods.niche_ga.shop import Workshop
from core.model.language import tr
from core.model.problem import InputError
from core.model.schedule import Schedule
from core.search.front import Front
from core.search.run import Run

# The paper's problem: one person for each task, round the clock.
KEEPS = {Rule.SEVERAL_SKILLS, Rule.LEVELS, Rule.PACES, Rule.UNATTENDED, Rule.NOT_BEFORE, Rule.DUE_DATES, Rule.DEADLINE}
# The ends come first, in case time is short.
SWEEP = (1.0, 0.0, 0.5, 0.8, 0.2, 0.9, 0.7, 0.6, 0.4, 0.3, 0.1)
MOST_ALTERNATIVES = 40
LONGEST_BOUND = 2_000_000

Found = Callable[[], Schedule]


def search(run: Run) -> None:
    """The searches of a sweep take turns, so that the whole front is there whenever the run is stopped."""
    require(run.plan, run.options, KEEPS)
    weights, instance = _weights(run), Instance(run.plan)
    if not instance.jobs:
        run.post(lambda: [Schedule()])
        return
    workshop, searches = Workshop(instance), []
    results = _Results(run, instance, workshop, sweeping=len(weights) > 1)
    # Loads the kernels.
    Niches(workshop, 1).iterate()
    run.start_clock()
    for index, weight in enumerate(weights):
        searches.append(Niches(workshop, weight, run.options.seed, index))
        results.take(searches[-1])
        if run.over:
            return
    while searches := [each for each in searches if not each.finished and each.iterations != run.options.iterations]:
        for niches in searches:
            if run.over:
                return
            niches.iterate()
            results.take(niches)


def _weights(run: Run) -> tuple[float, ...]:
    """Which weight gives the cheapest schedule that keeps the dates is not known beforehand."""
    goal, weight = run.options.goal, run.options.weight
    if weight is not None:
        if not 0 <= weight <= 1:
            raise InputError(tr("The weight of time against cost must be from 0 to 1, not {weight:g}.", weight=weight))
        return (weight,)
    dated = run.plan.deadline or any(task.due for task in run.plan.tasks)
    return (1.0,) if goal == "soonest" else (0.0,) if goal == "cheapest" and not dated else SWEEP


class _Results:
    """The front of the chains that kept their dates, and the best by its own weight. Schedules are built on demand."""

    def __init__(self, run: Run, instance: Instance, workshop: Workshop, sweeping: bool) -> None:
        self._run, self._workshop, goal = run, workshop, run.options.goal
        self._timeline = Timeline(instance, min(workshop.greedy_finish + 1, LONGEST_BOUND))
        self._front: Front[Found] = Front()
        self._keeps_front, self._best_value = sweeping or goal == "time-cost", np.inf
        self._bound: float | None = None
        if goal == "soonest":
            self._bound = lower_bound(self._timeline) * instance.step
        elif goal == "cheapest":
            self._bound = round(workshop.least_cost, 6)

    def take(self, niches: Niches) -> None:
        if self._keeps_front and self._widen_front(niches):
            spread = self._run.options.goal == "time-cost"
            self._post(self._front.spread(MOST_ALTERNATIVES) if spread else self._front.items[-1:])
        elif not self._front and niches.best_value < self._best_value:
            self._best_value = niches.best_value
            self._post([self._found(niches.best_chain, niches.weights)])

    def _widen_front(self, niches: Niches) -> bool:
        widened = False
        for row, (late, finish, cost, _) in enumerate(niches.figures[:POPULATION].tolist()):
            if not late and self._front.would_take((finish, cost)):
                widened = self._front.add((finish, cost), self._found(niches.chains[row].copy(), niches.weights))
        return widened

    def _found(self, chain: Array, weights: Weights) -> Found:
        return cache(partial(self._schedule, chain, weights))

    def _schedule(self, chain: Array, weights: Weights) -> Schedule:
        return replace(to_schedule(self._timeline, self._workshop.timetable(chain, weights)), bound=self._bound)

    def _post(self, found: list[Found]) -> None:
        self._run.post(lambda: [schedule() for schedule in found])
