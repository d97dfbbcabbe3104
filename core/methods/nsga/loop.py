"""The generations of NSGA-II."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple, Protocol

import numpy as np

from core.methods.nsga.ranking import Candidate, G, standings, survivors, tournament


class Encoding(Protocol[G]):
    """Operators return new genomes and leave their arguments as they are."""

    def fresh(self) -> G: ...

    def crossed(self, mother: G, father: G, /) -> Iterable[G]: ...

    def mutated(self, genome: G, /) -> G: ...

    def judged(self, genome: G, /) -> Candidate[G]: ...


class Settings(NamedTuple):
    population: int
    generations: int
    # The chance that a pair of parents is crossed, and that a child is mutated.
    crossover: float
    mutation: float


def evolve(
    encoding: Encoding[G], settings: Settings, rng: np.random.Generator, over: Callable[[], bool]
) -> Iterator[list[Candidate[G]]]:
    """Yield the first population and then each generation's. `over` is asked after every decoding."""
    size = settings.population
    population = judge_all(encoding, (encoding.fresh() for _ in range(size)), over)
    yield population
    for _ in range(settings.generations):
        if over():
            return
        children = judge_all(encoding, islice(_children(encoding, settings, population, rng), size), over)
        population = survivors(population + children, size)
        yield population


def judge_all(encoding: Encoding[G], genomes: Iterable[G], over: Callable[[], bool]) -> list[Candidate[G]]:
    """As many as there is time for, and at least one."""
    candidates = []
    for genome in genomes:
        candidates.append(encoding.judged(genome))
        if over():
            break
    return candidates


def _children(
    encoding: Encoding[G], settings: Settings, population: list[Candidate[G]], rng: np.random.Generator
) -> Iterator[G]:
    standing = standings(population)
    while True:
        parents = [population[tournament(standing, rng)].genome for _ in range(2)]
        for child in encoding.crossed(*parents) if rng.random() < settings.crossover else parents:
            yield encoding.mutated(child) if rng.random() < settings.mutation else child
