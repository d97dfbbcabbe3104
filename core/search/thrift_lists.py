"""One thread's search over task lists for schedules that cost little by a given time.

Each member of the population has its own target time, from the soonest finish known to that of the cheapest
schedule, so that neighbours on the ring solve nearly the same problem.
"""

import threading
from functools import cache, partial

import numpy as np

from core.engine.decoder import LATE, Genome
from core.engine.general.decoder import general_decoder
from core.engine.general.genes import CHEAP, PACK, PATIENCE_SHIFT, SPLIT
from core.engine.timetable import Timetable
from core.search.breeding import Breeding
from core.search.evolution import FIRST_MEMBER
from core.search.ledger import Entry, Ledger
from core.search.pacing import Pacing

MEMBERS_FOR_FRONT, MEMBERS_FOR_CHEAPEST = 40, 10
# As a share of the mean task's expense.
HEAT = 0.01


class ThriftLists:
    useful = True

    def __init__(self, ledger: Ledger, seed: tuple[int, int], share: float) -> None:
        self.share, self._ledger, self._timeline, self._pacing = share, ledger, ledger.timeline, Pacing(ledger.run)
        self._breeding = Breeding(self._timeline, general_decoder(self._timeline, ledger.tariff), seed)
        # Entries are decoded on whichever thread asks for them.
        self._spare, self._spare_lock = general_decoder(self._timeline, ledger.tariff), threading.Lock()
        self._populate()

    def step(self) -> None:
        breeding, entries = self._breeding, self._ledger.entries()
        self._pacing.next_round()
        self._aim(entries)
        self._adopt(entries)
        heat = HEAT * self._ledger.tariff.bound / breeding.tasks * self._pacing.left
        style = breeding.usual_style(min(heat, 1.0) if not entries else heat)
        # Lists stay unsorted, so that a member's genome decodes to just the figures that it is entered with.
        style = style._replace(choices=style.choices + 1, justified=0.3, chronological=False)
        breeding.evolve(style, 2 * breeding.children_per_slice)
        population = breeding.population
        for member in (FIRST_MEMBER + np.flatnonzero(population.scores[FIRST_MEMBER:] < LATE)).tolist():
            point = int(population.finishes[member]), float(population.expenses[member])
            if self._ledger.would_take(*point):
                genome = breeding.genome(member)
                self._ledger.add(Entry(*point, cache(partial(self._timetable_of, genome)), genome))

    def _timetable_of(self, genome: Genome) -> Timetable:
        with self._spare_lock:
            return self._spare.timetable_of(genome)

    def _populate(self) -> None:
        """Round the ring, crews go from the cheapest who are free to the cheapest of all."""
        breeding, ledger = self._breeding, self._ledger
        breeding.populate(
            (MEMBERS_FOR_FRONT if ledger.wants_front else MEMBERS_FOR_CHEAPEST) / (1 + breeding.tasks / 1000)
        )
        genes = breeding.population.genes[FIRST_MEMBER:]
        mean = np.linspace(-1, 8.5, len(genes))[:, None]
        patience = np.clip(mean + breeding.random.uniform(-1, 1, genes.shape), 0, 7).astype(np.int32)
        genes[:] = CHEAP | patience << PATIENCE_SHIFT | PACK * (ledger.tariff.by_shift & (patience > 3))
        genes[::2] |= SPLIT

    def _aim(self, entries: list[Entry]) -> None:
        """Targets are spread geometrically over working time; the last member has all the time there is."""
        timeline, targets = self._timeline, self._breeding.population.targets[FIRST_MEMBER:]
        targets[:] = timeline.horizon
        if self._ledger.wants_front and entries:
            worked = timeline.clock.worked
            first, last = (max(worked[entry.finish], 1) for entry in (entries[0], entries[-1]))
            minutes = np.geomspace(first, last, len(targets))[:-1].round()
            targets[:-1] = np.maximum(np.searchsorted(worked, minutes), entries[0].finish)

    def _adopt(self, entries: list[Entry]) -> None:
        """One member takes the front's best genome within its target, if that beats its own."""
        population = self._breeding.population
        member = int(self._breeding.random.integers(FIRST_MEMBER, len(population.scores)))
        within = [entry for entry in entries if entry.finish <= population.targets[member]]
        if within and np.isfinite(population.scores[member]):
            misses = population.scores[member] >= LATE or population.finishes[member] > population.targets[member]
            if misses or (within[-1].genome and within[-1].expense < population.expenses[member]):
                self._breeding.adopt(member, within[-1].genome, within[-1].timetable())
