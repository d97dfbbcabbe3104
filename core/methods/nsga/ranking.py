"""Who beats whom, and who stands alone: the order by which NSGA-II chooses parents and survivors."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Generic, TypeVar

import numpy as np

from core.search.front import Front, Point

G = TypeVar("G")
# Lower is better: the number of a candidate's front, then its crowding distance, negated.
Standing = tuple[int, float]


@dataclass(frozen=True, slots=True)
class Candidate(Generic[G]):
    """Both figures are minimised. `excess` is how far it misses hard limits; less of it beats any figures."""

    genome: G
    point: Point
    excess: float = 0

    def beats(self, other: "Candidate[G]") -> bool:
        if self.excess != other.excess:
            return self.excess < other.excess
        return self.point != other.point and self.point[0] <= other.point[0] and self.point[1] <= other.point[1]


def fronts(candidates: Sequence[Candidate[G]]) -> list[list[int]]:
    """Non-dominated sorting: indices by front, the unbeaten first, each front in order of the first figure."""
    order = sorted(range(len(candidates)), key=lambda index: (candidates[index].excess, candidates[index].point))
    found: list[list[int]] = []
    for _, alike in groupby(order, key=lambda index: candidates[index].excess):
        layers: list[list[int]] = []
        # In this order only a layer's latest point can beat a newcomer, and those points rise from layer to layer.
        lowest: list[float] = []
        for point, twins in groupby(alike, key=lambda index: candidates[index].point):
            layer = bisect_right(lowest, point[1])
            if layer == len(layers):
                layers.append([])
            lowest[layer : layer + 1] = [point[1]]
            layers[layer] += twins
        found += layers
    return found


def crowding(points: Sequence[Point]) -> list[float]:
    """For one front in order: the gap between each point's neighbours as a share of the range, summed over figures."""
    ranges = [abs(points[-1][axis] - points[0][axis]) or 1.0 for axis in (0, 1)]
    inner = [
        abs(after[0] - before[0]) / ranges[0] + abs(after[1] - before[1]) / ranges[1]
        for before, after in zip(points, points[2:], strict=False)
    ]
    return [math.inf, *inner, math.inf][: len(points)]


def standings(candidates: Sequence[Candidate[G]]) -> list[Standing]:
    found: list[Standing] = [(0, 0.0)] * len(candidates)
    for rank, front in enumerate(fronts(candidates)):
        for index, distance in zip(front, crowding([candidates[index].point for index in front]), strict=True):
            found[index] = rank, -distance
    return found


def tournament(standing: Sequence[Standing], rng: np.random.Generator) -> int:
    """The better of two drawn at random."""
    return min((int(rng.random() * len(standing)) for _ in range(2)), key=standing.__getitem__)


def fittest(candidates: Sequence[Candidate[G]]) -> list[int]:
    """Indices by front, and within a front the least crowded first."""
    return sorted(range(len(candidates)), key=standings(candidates).__getitem__)


def survivors(candidates: Sequence[Candidate[G]], most: int) -> list[Candidate[G]]:
    """Whole fronts while they fit, then the least crowded of the next; the best first."""
    return [candidates[index] for index in fittest(candidates)[:most]]


def unbeaten(candidates: Sequence[Candidate[G]]) -> list[Candidate[G]]:
    """The first front with each point once, in order of the first figure. Of equals, the earliest is kept."""
    least = min((candidate.excess for candidate in candidates), default=0)
    front: Front[Candidate[G]] = Front()
    for candidate in candidates:
        if candidate.excess == least:
            front.add(candidate.point, candidate)
    return front.items
