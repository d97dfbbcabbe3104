import math

import numpy as np
import pytest

from core.methods.nsga.loop import Settings, evolve
from core.methods.nsga.ranking import Candidate, crowding, fronts, survivors, tournament, unbeaten


def candidates(*points):
    """A third number is the excess."""
    return [Candidate(index, point[:2], *point[2:]) for index, point in enumerate(points)]


def test_fronts_worked_by_hand():
    """Twins share a front, a tie on one figure does not, and any excess loses to none."""
    assert fronts(candidates((3, 1), (1, 3), (1, 4), (3, 1), (4, 4), (0, 0, 1))) == [[1, 0, 3], [2], [4], [5]]


@pytest.mark.parametrize("seed", range(20))
def test_fronts_are_what_peeling_off_the_unbeaten_gives(seed):
    crowd = candidates(*map(tuple, np.random.default_rng(seed).integers(0, (6, 6, 2), (40, 3)).tolist()))
    left = set(range(len(crowd)))
    for front in fronts(crowd):
        assert set(front) == {one for one in left if not any(crowd[other].beats(crowd[one]) for other in left)}
        left -= set(front)
    assert not left


def test_crowding_is_the_neighbours_gap_over_each_range():
    assert crowding([(0, 20), (1, 12), (4, 10), (10, 0)]) == pytest.approx([math.inf, 0.4 + 0.5, 0.9 + 0.6, math.inf])
    assert crowding([(1, 1)]) == [math.inf]
    assert crowding([(1, 1)] * 3) == [math.inf, 0, math.inf]


def test_survivors_are_whole_fronts_and_then_the_least_crowded():
    crowd = candidates((1, 21), (2, 13), (5, 11), (11, 1), (0, 0), (30, 30))
    assert [candidate.genome for candidate in survivors(crowd, 4)] == [4, 0, 3, 2]


def test_the_better_of_two_wins_three_tournaments_in_four():
    rng = np.random.default_rng(1)
    assert sum(tournament([(1, -9.0), (0, 0.0)], rng) for _ in range(2000)) == pytest.approx(1500, abs=70)


def test_the_unbeaten_hold_each_point_once_and_the_least_excess():
    crowd = candidates((3, 1, 2), (1, 3, 2), (3, 1, 2), (3, 2, 2), (0, 0, 5))
    assert [candidate.genome for candidate in unbeaten(crowd)] == [1, 0]


class Parabolas:
    """The best whole numbers for x² against (x - 4)² are 0 to 4."""

    def __init__(self):
        self.rng, self.judgements = np.random.default_rng(1), 0

    def fresh(self):
        return int(self.rng.integers(20, 60))

    def crossed(self, mother, father):
        return (mother + father) // 2, mother

    def mutated(self, x):
        return x + int(self.rng.integers(-3, 4))

    def judged(self, x):
        self.judgements += 1
        return Candidate(x, (x**2, (x - 4) ** 2))


def test_evolution_finds_a_known_front():
    encoding = Parabolas()
    history = list(evolve(encoding, Settings(21, 40, 0.8, 0.5), encoding.rng, lambda: False))
    assert [len(population) for population in history] == [21] * 41
    assert encoding.judgements == 21 * 41
    assert [candidate.genome for candidate in unbeaten(history[-1])] == [0, 1, 2, 3, 4]


@pytest.mark.parametrize("allowed", [1, 25])
def test_evolution_stops_within_a_generation(allowed):
    encoding = Parabolas()
    history = list(evolve(encoding, Settings(20, 40, 0.8, 0.5), encoding.rng, lambda: encoding.judgements >= allowed))
    assert (encoding.judgements, len(history[-1])) == (allowed, min(allowed, 20))
