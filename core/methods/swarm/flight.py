"""The generations of the hybrid swarm (section 3.3): a particle moves by crossing with its own best and the swarm's."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from core.methods.nsga.loop import Settings, judge_all
from core.methods.nsga.ranking import Candidate, fittest, standings, tournament, unbeaten
from core.methods.swarm.encoding import TwoStrings
from core.methods.swarm.parts import Particle

# The logistic map is chaotic at this value (equation 10).
MU = 4


class Flyer(NamedTuple):
    now: Candidate[Particle]
    best: Candidate[Particle]


def logistic(share: float) -> float:
    return MU * share * (1 - share)


def elite_size(swarm: list[Flyer]) -> int:
    """The unbeaten, but at most half. They lead a swarm that is in order of fitness."""
    return min(len(swarm) // 2, sum(rank == 0 for rank, _ in standings([flyer.now for flyer in swarm])))


def fly(encoding: TwoStrings, settings: Settings, over: Callable[[], bool]) -> Iterator[list[Candidate[Particle]]]:
    """Yield the first swarm and then each generation's."""
    size, rng = settings.population, encoding.rng
    first = judge_all(encoding, (encoding.fresh() for _ in range(size)), over)
    swarm = _fittest([Flyer(candidate, candidate) for candidate in first], size)
    yield first
    shares = rng.random(), rng.random()
    for _ in range(settings.generations):
        if over():
            return
        shares = logistic(shares[0]), logistic(shares[1])
        elite = [flyer.now for flyer in swarm[: elite_size(swarm)]]
        standing, moved = standings(elite), []
        for flyer in swarm[len(elite) :]:
            if not over():
                leader = elite[tournament(standing, rng)].genome
                moved += move(encoding, flyer, leader, shares, settings.mutation)
        swarm = _fittest(swarm + moved, size)
        yield [flyer.now for flyer in swarm]


def move(
    encoding: TwoStrings, flyer: Flyer, leader: Particle, shares: tuple[float, float], mutation: float
) -> list[Flyer]:
    """Two children with its own best, and two of each of those with the leader. All four share the updated best."""
    rng = encoding.rng
    halfway = encoding.crossed(flyer.now.genome, flyer.best.genome, shares[0])
    children = [
        encoding.judged(encoding.mutated(child) if rng.random() < mutation else child)
        for parent in halfway
        for child in encoding.crossed(parent, leader, shares[1])
    ]
    contenders = unbeaten([*children, flyer.now, flyer.best])
    best = contenders[int(rng.random() * len(contenders))]
    return [Flyer(child, best) for child in children]


def _fittest(flyers: list[Flyer], most: int) -> list[Flyer]:
    return [flyers[index] for index in fittest([flyer.now for flyer in flyers])[:most]]
