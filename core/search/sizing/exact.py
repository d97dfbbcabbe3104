"""CP-SAT's part: is there any schedule with a smaller investment than the best one's?"""

import math
import random
import time

import numpy as np

from core.engine.jit import Array
from core.engine.pools import Booking
from core.engine.timetable import Slot
from core.rules.sizing import check_sizes
from core.search.exact.attempt import attempt
from core.search.exact.choices import Choices
from core.search.exact.model import Model, Term
from core.search.sizing.demands import Demands
from core.search.sizing.smallest import Smallest, counted_answer

# An attempt that is younger than this starts again when another search finds a better answer.
RESTART_SECONDS = 1.0


class SizeModel(Model):
    """The model of the soonest finish, with the deadline fixed and the sizes free. A pool is a skill."""

    def __init__(self, choices: Choices, demands: Demands, fewest: Array, most: Array, budget: int) -> None:
        self._demands, self._fewest, self._sizes = demands, fewest.tolist(), dict[int, Term]()
        spare = (budget - demands.price(fewest)) // np.maximum(demands.prices, 1)
        self._most = np.where(demands.prices > 0, np.minimum(most, fewest + spare), demands.plenty)
        super().__init__(choices, demands.deadline, demands.deadline, {})
        price = sum(price * self._size(resource) for resource, price in enumerate(demands.prices.tolist()))
        self.cp.add(price <= budget)
        self.cp.minimize(price)

    def _size(self, resource: int) -> Term:
        if resource not in self._sizes:
            self._sizes[resource] = self._variable(self._fewest[resource], int(self._most[resource]), None)
        return self._sizes[resource]

    def _add_pool(self, pool: int, heads: dict[tuple[int, int], int]) -> None:
        (skill,) = self._instance.plan.people[self._choices.pools[pool][0]].skills
        resource, load = self._demands.skill_index[skill], self._loads[pool]
        if self._instance.plan.shifts:
            self._add_payroll(resource, load)
        self._add_limit(load, self._size(resource))

    def _add_payroll(self, resource: int, load: list[tuple[Term, Term]]) -> None:
        """Those who work a turn, and those who still rest from earlier ones, are all on the payroll."""
        timeline, most = self._timeline, int(self._most[resource])
        off_duty: list[tuple[Term, Term]] = []
        engaged: list[tuple[int, Term]] = []
        for turn, first, last in zip(timeline.turns, timeline.first.tolist(), timeline.last.tolist(), strict=True):
            if first < last:
                off = self._variable(0, most, None)
                off_duty.append((self._interval(first, last - first, 1), off))
                engaged = [(rested, heads) for rested, heads in engaged if rested > turn.start]
                engaged.append((turn.end + self._instance.plan.min_rest, most - off))
                self.cp.add(sum(heads for _, heads in engaged) <= self._size(resource))
        self._add_limit(load + off_duty, most)

    def _add_equipment(self) -> None:
        for resource in range(self._demands.skills, len(self._demands.resources)):
            counts = self._demands.counts[:, resource].tolist()
            load = [(terms.whole, count) for terms, count in zip(self.tasks, counts, strict=True) if count]
            self._add_limit(load, self._size(resource))

    def _add_groups(self) -> None:
        """Stand-ins share no work."""

    def _add_limit(self, load: list[tuple[Term, Term]], size: Term) -> None:
        if load:
            self.cp.add_cumulative([interval for interval, _ in load], [demand for _, demand in load], size)


class Prover:
    def __init__(self, smallest: Smallest, seed: int, finder: object) -> None:
        self._smallest, self._demands, self._finder = smallest, smallest.demands, finder
        self._choices, self._random = Choices(self._demands.timeline), random.Random(seed)
        self._most = self._demands.price(self._demands.plenty)
        # False once there is nothing more that the model could tell.
        self.useful = self._choices.can_model(self._demands.deadline) and self._most < 2**53

    def prove(self, seconds: float, reach: int | None = None) -> bool:
        """True if time ran out. With a `reach`, no size moves further than that from the best answer's.

        That proves nothing, but finds better answers far sooner, since a limit prunes only by its greatest value.
        """
        smallest, before, began = self._smallest, self._smallest.best, time.monotonic()
        budget = self._most if before.late else before.price - 1
        fewest, most = smallest.fewest, self._demands.plenty
        if reach is not None:
            fewest, most = np.maximum(fewest, before.sizes - reach), np.minimum(most, before.sizes + reach)
        true_bound = reach is None and self._choices.covers_all(self._demands.deadline)

        def overtaken() -> bool:
            return smallest.best is not before and smallest.finder is not self._finder

        def give_up(model_bound: float) -> bool:
            if true_bound:
                bound = round(min(model_bound, budget + 1))
                smallest.raise_bound(math.inf if bound > self._most else bound)
            little_lost = reach is not None or time.monotonic() < began + RESTART_SECONDS
            return (little_lost and overtaken()) or smallest.proved or smallest.run.over

        model = SizeModel(self._choices, self._demands, fewest, most, budget)
        seed = self._random.getrandbits(30)
        result = attempt(model, seconds, seed, give_up, self._offer, linearization_level=0)
        give_up(result.bound)
        self.useful = reach is not None or not result.complete
        return not result.complete and not overtaken()

    def _offer(self, bookings: list[Booking]) -> None:
        """The model leaves out roster limits, so the checker has the last word on them."""
        demands = self._demands
        answer = counted_answer(demands, demands.timeline, [Slot(*booking[:3]) for booking in bookings])
        if demands.heads_are_enough(demands.timeline) or check_sizes(demands.plan, answer.whole(demands)).valid:
            self._smallest.offer(answer, self._finder)
