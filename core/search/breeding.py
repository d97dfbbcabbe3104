"""A population of task lists with the decoder that judges it: what every list search is built on."""

import math

import numpy as np

from core.engine.chance import seeded
from core.engine.decoder import Decoder, Genome
from core.engine.general.decoder import roster_bits
from core.engine.lists import lists_for, reorder
from core.engine.priorities import latest_starts
from core.engine.timeline import Timeline
from core.engine.timetable import NO_MERIT, Timetable
from core.search.evolution import FIRST_MEMBER, Population, Style, evolve

SLICE_MICROSECONDS = 25_000
SMALLEST, LARGEST = 6, 500
PRIORITY_NOISE = 0.5


class Breeding:
    def __init__(self, timeline: Timeline, decoder: Decoder, seed: tuple[int, int]) -> None:
        instance = timeline.instance
        self.decoder, self._timeline, self.tasks = decoder, timeline, len(instance.jobs)
        self._lists, self._latest_starts = lists_for(instance), latest_starts(instance)
        self._chance = seeded(*seed)
        self.random = np.random.default_rng(self._chance)
        # The pooled path has neither names nor a roster to inherit.
        self.is_general = len(decoder.engine.outcome.roster) > 0
        self.has_roster = self.is_general and bool(instance.plan.shifts)
        self.children_per_slice = max(1, round(SLICE_MICROSECONDS / (3 * decoder.effort)))
        self.populate(0)
        # Loads the kernels before the clock starts.
        self.evolve(self.usual_style(0.0), 0)
        decoder.timetable_of(self.genome(FIRST_MEMBER))

    def populate(self, members: float) -> None:
        """Start again from lists by latest start, all but the first with noise, and genes of 0."""
        rows = FIRST_MEMBER + min(max(round(members), SMALLEST), LARGEST)
        orders = np.tile(np.array(self._timeline.instance.topological, np.uint32), (rows, 1))
        scale = 2**20 / max(self._latest_starts.max(initial=0), 1)
        for number, order in enumerate(orders[FIRST_MEMBER:]):
            noise = self.random.random(self.tasks) * PRIORITY_NOISE * 2**20 * min(number / SMALLEST, 1)
            reorder(self._lists, order, (scale * self._latest_starts + noise).astype(np.int32))
        self.population = Population(
            orders=orders,
            genes=np.zeros(orders.shape, np.int32),
            rosters=np.zeros((rows, *self.decoder.engine.outcome.roster.shape), np.int64),
            starts=np.zeros(orders.shape, np.int32),
            latest_starts=np.zeros(orders.shape, np.int32),
            scores=np.full(rows, math.inf),
            finishes=np.zeros(rows, np.int64),
            expenses=np.zeros(rows),
            targets=np.full(rows, -1),
            best_merit=np.array(NO_MERIT),
        )

    def usual_style(self, heat: float) -> Style:
        if self.has_roster:
            return Style(1 + self.tasks / 300, 1 + self.tasks / 200, 0.2, 0.5, 0.2, False, heat)
        if self._timeline.instance.plan.shifts:
            return Style(1.0, 0.5, 0.3, 1.0, 0.0, False, heat)
        return Style(0.7, 0.5, 0.1, 1.0, 0.0, True, heat)

    def evolve(self, style: Style, children: int) -> None:
        evolve(self.decoder.engine, self._lists, self.population, style, children, self._chance)

    def genome(self, member: int) -> Genome:
        return Genome(*(part[member].copy() for part in self.population[:3]))

    def adopt(self, member: int, genome: Genome | None, timetable: Timetable | None = None) -> None:
        """Replace a member with a genome, or else give it a schedule's order and duties."""
        population = self.population
        population.scores[member] = math.inf
        if genome and genome.roster.shape == population.rosters.shape[1:]:
            for part, genes in zip(population[:3], genome, strict=True):
                part[member] = genes
        elif timetable:
            spans = timetable.spans()
            starts = np.array([spans.get(task, (0, 0))[0] for task in range(self.tasks)], np.int32)
            reorder(self._lists, population.orders[member], starts)
            if self.has_roster:
                population.rosters[member] = roster_bits(self._timeline, timetable)
