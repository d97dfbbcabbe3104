"""The genetic algorithm on two lists: the priorities of the other tasks, and the starts of the critical ones."""

from typing import NamedTuple

import numpy as np

from core.engine.chance import seeded
from core.engine.jit import Array
from core.methods.investment.kernels import ANYWHERE, EARLIEST
from core.methods.investment.placing import Placing
from core.search.run import Run

POPULATION = 100
GENERATIONS = 50
CROSSOVER = 0.8
MUTATION = 0.1


class Chromosome(NamedTuple):
    order: Array
    starts: Array


def double_list_ga(run: Run) -> None:
    """A round is a generation."""
    placing = Placing(run)
    if not placing.possible:
        return
    random = np.random.default_rng(seeded(run.options.seed, 1))
    run.start_clock()
    population = first_population(placing, random)
    known: dict[bytes, float] = {}
    for _ in range(1 + run.options.iterations_or(GENERATIONS)):
        # Most of a later generation has been seen in the one before.
        before, known, investments = known, {}, []
        for order, starts in population:
            if run.over:
                return
            key = order.tobytes() + starts.tobytes()
            investments.append(known.get(key) or before.get(key) or placing.investment(order, starts))
            known[order.tobytes() + starts.tobytes()] = investments[-1]
        population = offspring(tournament(population, investments, random), random)


def first_population(placing: Placing, random: np.random.Generator) -> list[Chromosome]:
    """The heuristic's own lists, and random ones. The first critical task always starts at once."""
    ranking, unbroken = placing.ranking(), np.full(len(placing.critical), EARLIEST)
    scattered = np.where(np.arange(len(unbroken)) > 0, ANYWHERE, EARLIEST)
    others = [Chromosome(random.permutation(ranking), scattered.copy()) for _ in range(POPULATION - 1)]
    return [Chromosome(ranking, unbroken), *others]


def tournament(population: list[Chromosome], investments: list[float], random: np.random.Generator) -> list[Chromosome]:
    pairs = random.integers(len(population), size=(len(population), 2)).tolist()
    return [population[min(pair, key=investments.__getitem__)] for pair in pairs]


def offspring(parents: list[Chromosome], random: np.random.Generator) -> list[Chromosome]:
    children: list[Chromosome] = []
    for mother, father in zip(parents[::2], parents[1::2], strict=True):
        if random.random() < CROSSOVER:
            cuts = int(random.integers(len(mother.order) + 1)), int(random.integers(len(mother.starts) + 1))
            children += [crossed(mother, father, *cuts), crossed(father, mother, *cuts)]
        else:
            children += [mother, father]
    return [mutated(child, random) if random.random() < MUTATION else child for child in children]


def crossed(mother: Chromosome, father: Chromosome, order_cut: int, starts_cut: int) -> Chromosome:
    """The mother's heads, then the father's other tasks and his later starts, which decoding moves into range."""
    head = mother.order[:order_cut]
    order = np.concatenate([head, father.order[~np.isin(father.order, head)]])
    return Chromosome(order, np.concatenate([mother.starts[:starts_cut], father.starts[starts_cut:]]))


def mutated(child: Chromosome, random: np.random.Generator) -> Chromosome:
    """Two priorities swap, and the critical starts from some place on are drawn again."""
    order, starts = child.order.copy(), child.starts.copy()
    if len(order):
        pair = random.integers(len(order), size=2)
        order[pair] = order[pair[::-1]]
    if len(starts) > 1:
        starts[random.integers(1, len(starts)) :] = ANYWHERE
    return Chromosome(order, starts)
