"""One thread's population of task lists."""

import math

import numpy as np

from core.engine.chance import seeded
from core.engine.decoder import Decoder, Genome
from core.engine.general.decoder import roster_bits
from core.engine.general.genes import QUICK, SPLIT
from core.engine.lists import lists_for, reorder
from core.engine.priorities import latest_starts
from core.engine.timetable import NO_MERIT, Merit
from core.search.evolution import BEST, FIRST_MEMBER, Population, Style, evolve
from core.search.incumbent import Best, Incumbent

SLICE_MICROSECONDS = 25_000
# A population gets about this many generations for each task before its time is up.
GENERATIONS_PER_TASK = 30
SMALLEST, LARGEST = 6, 500
HEAT = 0.4
PRIORITY_NOISE = 0.5
# Without a time limit, the search begins again with twice the time, starting from this.
FIRST_EPOCH_SECONDS = 10.0


class ListSearch:
    share, useful = 1.0, True

    def __init__(self, incumbent: Incumbent, decoder: Decoder, seed: tuple[int, int]) -> None:
        self._incumbent, self._decoder, self._run = incumbent, decoder, incumbent.run
        instance = incumbent.timeline.instance
        self._size, self._lists, self._latest_starts = len(instance.jobs), lists_for(instance), latest_starts(instance)
        self._chance = seeded(*seed)
        self._random = np.random.default_rng(self._chance)
        self._has_roster = bool(instance.plan.shifts) and len(decoder.engine.outcome.roster) > 0
        self._children = max(1, round(SLICE_MICROSECONDS / (3 * decoder.effort)))
        self._rounds = 0
        self._epoch = 0.0, self._run.options.time_limit or FIRST_EPOCH_SECONDS
        self._adopted: Best | None = None
        self._population = self._new_population()
        self.best_genome = self._genome(BEST)
        # Loads the kernels before the clock starts.
        self._evolve(0)
        decoder.timetable_of(self._genome(FIRST_MEMBER))

    def step(self) -> None:
        """One round: a slice of children."""
        if self._progress() >= 1 and self._run.options.time_limit is None:
            self._epoch = self._run.seconds, 2 * self._epoch[1]
            self._population = self._new_population()
        self._adopt(self._incumbent.best)
        self._evolve(self._children)
        self._rounds += 1
        if Merit(*self._population.best_merit.tolist()) < self._incumbent.best.merit:
            self.best_genome = self._genome(BEST)
            self._incumbent.offer(self._decoder.timetable_of(self.best_genome), self)

    def _progress(self) -> float:
        if rounds := self._run.options.iterations:
            return self._rounds / rounds
        return (self._run.seconds - self._epoch[0]) / self._epoch[1]

    def _evolve(self, children: int) -> None:
        finish = min(self._incumbent.best.merit.finish, self._incumbent.timeline.horizon)
        length = self._incumbent.timeline.clock.worked[finish] / self._incumbent.timeline.step
        heat = HEAT * length / max(self._size, 60) * max(0.0, 1 - self._progress())
        if self._has_roster:
            style = Style(1 + self._size / 300, 1 + self._size / 200, 0.2, 0.5, 0.2, False, heat)
        else:
            style = Style(0.7, 0.5, 0.1, 1.0, 0.0, True, heat)
        evolve(self._decoder.engine, self._lists, self._population, style, children, self._chance)

    def _genome(self, member: int) -> Genome:
        return Genome(*(part[member].copy() for part in self._population[:3]))

    def _new_population(self) -> Population:
        """Lists by latest start, all but the first with noise."""
        rounds = self._run.options.iterations or self._epoch[1] * 1e6 / SLICE_MICROSECONDS
        members = rounds * self._children / (GENERATIONS_PER_TASK * max(self._size, 30))
        shape = FIRST_MEMBER + min(max(round(members), SMALLEST), LARGEST), self._size
        orders = np.tile(np.array(self._incumbent.timeline.instance.topological, np.uint32), (shape[0], 1))
        scale = 2**20 / max(self._latest_starts.max(initial=0), 1)
        for number, order in enumerate(orders[FIRST_MEMBER:]):
            noise = self._random.random(self._size) * PRIORITY_NOISE * 2**20 * min(number / SMALLEST, 1)
            reorder(self._lists, order, (scale * self._latest_starts + noise).astype(np.int32))
        genes = np.zeros(shape, np.int32)
        if len(self._decoder.engine.outcome.roster):
            genes[1::2] |= SPLIT
            genes[2::3] |= QUICK
        rosters = np.zeros((shape[0], *self._decoder.engine.outcome.roster.shape), np.int64)
        times = np.zeros(shape, np.int32)
        return Population(orders, genes, rosters, times, times.copy(), np.full(shape[0], math.inf), np.array(NO_MERIT))

    def _adopt(self, best: Best) -> None:
        """Take in a better schedule from elsewhere, once."""
        population = self._population
        if best is self._adopted or best.merit >= tuple(population.best_merit.tolist()):
            return
        self._adopted, member = best, int(self._random.integers(FIRST_MEMBER + 1, len(population.scores)))
        population.scores[member] = math.inf
        if isinstance(best.finder, ListSearch):
            for part, genes in zip(population[:3], best.finder.best_genome, strict=True):
                part[member] = genes
            return
        spans = best.timetable.spans()
        reorder(self._lists, population.orders[member], np.array([spans[t][0] for t in range(self._size)], np.int32))
        if self._has_roster:
            population.rosters[member] = roster_bits(self._incumbent.timeline, best.timetable)
