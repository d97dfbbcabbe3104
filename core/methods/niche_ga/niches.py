"""A population in niches that evolve apart, and grow or shrink with their fitness and sharing (sections 2.3, 2.6)."""

from itertools import pairwise

import numpy as np

from core.engine.chance import seeded
from core.engine.jit import Array
from core.methods.niche_ga.chains import breed, group_sharing
from core.methods.niche_ga.shop import Workshop

POPULATION, ITERATIONS = 100, 500
# The paper gives none of these. GENERATIONS is its Ne: those of each niche in one iteration.
NICHES, GENERATIONS, SMALLEST_NICHE = 5, 2, 4
# Iterations in a row: as the worst niche before it is replaced, and without a better chain before the search ends.
LAST_CHANCES, PATIENCE = 5, 150


def fitness(values: Array) -> Array:
    """Equation 11."""
    spread = np.ptp(values)
    return np.asarray((values.max() - values) / spread) if spread else np.ones(len(values))


def apportion(shares: Array, total: int) -> Array:
    """Deterministic sampling (equation 15): whole parts first, then one each for the largest fractions."""
    whole = shares.sum()
    expected = shares * (total / whole) if whole else np.full(len(shares), total / len(shares))
    counts = expected.astype(np.int64)
    counts[(counts - expected).argsort(kind="stable")[: total - counts.sum()]] += 1
    return counts


def adjusted_fitness(means: Array, sharing: Array) -> Array:
    """Equations 16 and 17. The fittest niche is the shared one."""
    shared = means.argmax()
    exponents = 1 - sharing / sharing[shared]
    exponents[shared] = GENERATIONS * sharing[shared] / sharing.sum()
    return np.asarray(means * np.exp(exponents))


class Niches:
    """The rows of a niche lie between two `edges`. Two more rows after the last are the kernel's scratch."""

    def __init__(self, workshop: Workshop, weight: float, *seeds: int) -> None:
        self._workshop, self.weights = workshop, workshop.weights(weight)
        self._chance = seeded(*seeds)
        self._rng = np.random.default_rng(self._chance)
        self.chains, self.figures = self._fresh(POPULATION + 2)
        self._priorities = np.zeros_like(self.chains)
        self.sizes = apportion(np.ones(NICHES), POPULATION)
        self.edges = np.append(0, self.sizes.cumsum())
        self._worst, self._times_worst = -1, 0
        self.iterations = self._improved_at = 0
        self.best_chain, self.best_value = self.chains[0].copy(), np.inf
        self._note_best()

    @property
    def finished(self) -> bool:
        return self.iterations >= min(ITERATIONS, self._improved_at + PATIENCE)

    def iterate(self) -> None:
        self.iterations += 1
        for _ in range(GENERATIONS):
            self._select()
            breed(self._workshop.shop, self.weights, self.chains, self.figures, self.edges, self._chance)
            self._note_best()
        means = np.add.reduceat(fitness(self._values()), self.edges[:-1]) / self.sizes
        shares = adjusted_fitness(means, self._sharing())
        self._renew(int(means.argmin()))
        # Equation 18. The next selection draws so many from each niche.
        self.sizes = SMALLEST_NICHE + apportion(shares, POPULATION - NICHES * SMALLEST_NICHE)

    def _values(self) -> Array:
        return self.figures["value"][:POPULATION]

    def _fresh(self, count: int) -> tuple[Array, Array]:
        return self._workshop.judged(self._workshop.greedy_chains(count, self._rng), self.weights)

    def _select(self) -> None:
        fit, rows = fitness(self._values()), []
        for (first, last), size in zip(pairwise(self.edges.tolist()), self.sizes.tolist(), strict=True):
            # Shuffled, since neighbours mate.
            rows.append(np.arange(first, last).repeat(apportion(fit[first:last], size)))
            self._rng.shuffle(rows[-1])
        chosen = np.concatenate([*rows, [0, 0]])
        self.chains, self.figures = self.chains[chosen], self.figures[chosen]
        self.edges[1:] = self.sizes.cumsum()

    def _sharing(self) -> Array:
        digits, niches = self.chains.shape[1].bit_length(), pairwise(self.edges.tolist())
        return np.array([group_sharing(self.chains[first:last], self._priorities, digits) for first, last in niches])

    def _renew(self, worst: int) -> None:
        self._worst, self._times_worst = worst, 1 + self._times_worst * (worst == self._worst)
        if self._times_worst == LAST_CHANCES:
            first, last = self.edges[worst : worst + 2]
            self.chains[first:last], self.figures[first:last] = self._fresh(last - first)
            self._times_worst = 0
            self._note_best()

    def _note_best(self) -> None:
        row = self._values().argmin()
        if (value := self._values()[row]) < self.best_value:
            self.best_chain, self.best_value, self._improved_at = self.chains[row].copy(), value, self.iterations
