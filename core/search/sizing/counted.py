"""The fast search, for plans that suit the pooled path: sizes and task lists evolve together in one population."""

import math

import numpy as np
from msgspec.structs import replace

from core.engine.chance import seeded
from core.engine.instance import Instance
from core.engine.jit import Array, table
from core.engine.lists import lists_for
from core.engine.pooled.decoder import pooled_decoder
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable
from core.search.breeding import Breeding
from core.search.evolution import BEST, FIRST_MEMBER
from core.search.sizing.bounds import latest_ends
from core.search.sizing.demands import Demands, slots_at
from core.search.sizing.kernels import RESOURCE, Counted, evolve_within, replay
from core.search.sizing.smallest import Smallest, counted_answer

# The population is bred for so many slices, cooling as it goes, and then replaced. Each time it gets a little longer.
FIRST_EPOCH = 40.0
EPOCH_GROWTH = 1.5
GENERATIONS_PER_TASK = 10
HEAT = 0.4
# Reading out an answer takes about as long as so many children.
ANSWER_EFFORT = 20
# The share of children whose sizes are changed.
RESIZING = 0.2
# What it adds to a score if every task ends one step after its latest end.
TARDINESS = 8.0


class CountedSearch:
    share, useful = 1.0, True

    def __init__(self, smallest: Smallest, timeline: Timeline, engine: Counted, breeding: Breeding) -> None:
        self._smallest, self._timeline, self._engine, self._breeding = smallest, timeline, engine, breeding
        self._lists, self._chance = lists_for(timeline.instance), seeded(int(breeding.random.integers(2**62)))
        self._age, self._epoch, self._price = 0, FIRST_EPOCH, smallest.best.price
        self._populate()
        # Loads the kernels before the clock starts.
        self._evolve(0)
        replay(engine, breeding.genome(FIRST_MEMBER))

    def step(self) -> None:
        if self._age >= self._epoch:
            self._age, self._epoch = 0, self._epoch * EPOCH_GROWTH
            self._populate()
        self._age += 1
        smallest, left = self._smallest, self._breeding.children_per_slice
        while left > 0 and not smallest.proved:
            self._catch_up()
            left -= self._evolve(left) + ANSWER_EFFORT
            if self._breeding.population.best_merit[1] <= smallest.demands.deadline:
                replay(self._engine, self._breeding.genome(BEST))
                slots = slots_at(self._engine.outcome.starts, self._engine.outcome.ends)
                smallest.offer(counted_answer(smallest.demands, self._timeline, slots), self)

    def _catch_up(self) -> None:
        """Members that are now over budget must be tried again. An answer from elsewhere joins them."""
        best, population, resources = self._smallest.best, self._breeding.population, self._engine.resources
        if best.price < self._price:
            self._price = best.price
            population.scores[population.rosters[:, 0] @ resources["price"] >= best.price] = math.inf
            if self._smallest.finder is not self:
                member = int(self._breeding.random.integers(FIRST_MEMBER, len(population.scores)))
                self._breeding.adopt(member, None, Timetable(best.slots, []))
                population.rosters[member, 0] = np.clip(best.sizes, resources["fewest"], resources["most"])

    def _evolve(self, children: int) -> int:
        demands, clock, breeding = self._smallest.demands, self._timeline.clock, self._breeding
        scale = clock.worked[demands.deadline] / clock.step / max(breeding.tasks, 60)
        style = breeding.usual_style(HEAT * scale * max(0.0, 1 - self._age / self._epoch))
        budget = max(self._price - 1, demands.price(self._engine.resources["fewest"]))
        breeding.population.best_merit[:] = 0, demands.deadline + 1
        arguments = self._engine, self._lists, breeding.population, style, RESIZING, budget
        return evolve_within(*arguments, children, self._chance)

    def _populate(self) -> None:
        """Sizes are scattered about the best answer's."""
        breeding, resources, best = self._breeding, self._engine.resources, self._smallest.best.sizes
        breeding.populate(self._epoch * breeding.children_per_slice / (GENERATIONS_PER_TASK * max(breeding.tasks, 30)))
        scatter = breeding.random.normal(0, 1 + best / 16, (len(breeding.population.scores), 1, len(best)))
        sizes = np.clip(np.rint(best + scatter), resources["fewest"], resources["most"]).astype(np.int64)
        breeding.population = breeding.population._replace(rosters=sizes)


def counted_search(smallest: Smallest, seed: tuple[int, int]) -> CountedSearch | None:
    """None if the pooled path cannot keep the plan's rules, or no answer is on time yet."""
    demands, plan = smallest.demands, smallest.demands.plan
    # The pooled path reads a turn's head count off the free counters, which an outage would falsify.
    rostered_outage = plan.shifts and any(skill.outages for skill in plan.skills)
    too_far = demands.timeline.horizon < demands.deadline
    if smallest.best.late or rostered_outage or too_far or demands.names_unused_machine:
        return None
    most = np.minimum(demands.plenty, smallest.best.sizes * 2 + 2)
    staffed = demands.staffed(most)
    skills = tuple(replace(skill, outages=()) for skill in staffed.skills)
    equipment = tuple(replace(item, outages=()) for item in staffed.equipment)
    instance = Instance(replace(staffed, deadline=None, skills=skills, equipment=equipment))
    timeline = Timeline(instance, demands.trial_horizon)
    if (decoder := pooled_decoder(timeline)) is None:
        return None
    pooled = decoder.engine
    # A skill that no task needs has no pool, and so no counter.
    counted = (most > 0) | (np.arange(len(most)) >= demands.skills)
    shifts = (counted.cumsum() - 1) * counted * pooled.packing.width
    resources = table(list(zip(shifts, demands.prices, smallest.fewest, most, strict=True)), RESOURCE)
    in_service = _in_service(demands, timeline, shifts[counted], np.flatnonzero(counted), pooled.packing.width)
    outcome = pooled.outcome._replace(roster=np.zeros((1, len(most)), np.int64), turn_starts=np.full(1, -1, np.int64))
    latest = latest_ends(demands.timeline)
    engine = Counted(
        pooled,
        outcome,
        resources,
        in_service,
        in_service[::-1].copy(),
        latest,
        TARDINESS / len(latest),
        demands.deadline,
    )
    return CountedSearch(smallest, timeline, engine, Breeding(timeline, decoder, seed))


def _in_service(demands: Demands, timeline: Timeline, shifts: Array, resources: Array, width: int) -> Array:
    masks = np.full(timeline.horizon, -1, np.int64)
    for shift, resource in zip(shifts.tolist(), resources.tolist(), strict=True):
        for closes, opens in timeline.steps_touched(demands.resources[resource].outages):
            masks[closes:opens] &= ~(((1 << width) - 1) << shift)
    return masks
