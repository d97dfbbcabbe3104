"""HMOTLBO: teaching and learning (section 2.3), then a search of the neighbourhoods around the front (2.4)."""

from collections.abc import Callable

import numpy as np

from core.engine.jit import Array
from core.methods.nsga.loop import judge_all
from core.methods.nsga.ranking import Candidate, unbeaten
from core.methods.teaching.encoding import Code, Encoding
from core.search.run import Run

POPULATION = 50
GENERATIONS = 500
# A neighbourhood counts as exhausted after this many neighbours in a row that are no better.
TRIES = 10


def hmotlbo(run: Run) -> None:
    encoding = Encoding(run)
    run.start_clock()
    classroom = Classroom(encoding, lambda: run.over)
    generations = run.options.iterations_or(GENERATIONS)
    for generation in range(1, generations + 1):
        encoding.show(unbeaten(classroom.members))
        if run.over:
            return
        classroom.hold_lessons(generation / generations)
        if not run.options.plain:
            classroom.search_neighbourhoods()
    encoding.show(unbeaten(classroom.members))


def taught(keys: Array, teacher: Array, mean: Array, progress: float, factor: int, chance: Array) -> Array:
    """Equation 19. `progress` is t / T_max and `factor` is TF."""
    return np.asarray(progress * keys + chance * (1 - progress) * (teacher - factor * mean))


def self_studied(keys: Array, earlier: Array, chance: Array) -> Array:
    """Equation 20."""
    return np.asarray(keys + chance * (keys - earlier))


def learnt_from_peer(keys: Array, peer: Array, beats_peer: bool, chance: Array) -> Array:
    """Equation 21."""
    return np.asarray(keys + chance * (keys - peer if beats_peer else peer - keys))


class Classroom:
    """The members that none beats are the teachers, and the rest the students."""

    def __init__(self, encoding: Encoding, over: Callable[[], bool]) -> None:
        self._encoding, self._rng, self._over = encoding, encoding.rng, over
        self.members = judge_all(encoding, (encoding.fresh() for _ in range(POPULATION)), over)
        self._earlier = [member.genome.keys for member in self.members]

    def hold_lessons(self, progress: float) -> None:
        teachers, rng = self._teachers(), self._rng
        students = [index for index in range(len(self.members)) if index not in teachers]
        mean = np.mean([member.genome.keys for member in self.members], axis=0)
        for student in students:
            teacher, factor = self._keys(teachers[rng.integers(len(teachers))]), round(1 + rng.random())
            self._try(student, taught(self._keys(student), teacher, mean, progress, factor, rng.random(mean.shape)))
        now = [member.genome.keys for member in self.members]
        for student in students:
            self._learn(student, students)
        self._earlier = now

    def search_neighbourhoods(self) -> None:
        """A better neighbour starts the search afresh. An equal one is taken too, since most keys change no figure."""
        neighbourhoods = self._encoding.neighbourhoods()
        for teacher in self._teachers():
            failures = 0
            while failures < TRIES * len(neighbourhoods) and not self._over():
                own = self.members[teacher]
                neighbour = self._encoding.judged(neighbourhoods[failures // TRIES](own.genome))
                failures = 0 if neighbour.beats(own) else failures + 1
                if not failures or (neighbour.point, neighbour.excess) == (own.point, own.excess):
                    self.members[teacher] = neighbour

    def _learn(self, student: int, students: list[int]) -> None:
        keys = self._keys(student)
        chance = self._rng.random(keys.size).reshape(keys.shape)
        if keys is not self._earlier[student]:
            self._try(student, self_studied(keys, self._earlier[student], chance))
        elif peers := [other for other in students if other != student]:
            peer = self.members[peers[self._rng.integers(len(peers))]]
            self._try(student, learnt_from_peer(keys, peer.genome.keys, self.members[student].beats(peer), chance))

    def _try(self, student: int, keys: Array) -> None:
        """Keys wrap round into 0 to 1. The student takes them unless they are worse."""
        if not self._over():
            candidate = self._encoding.judged(Code(self.members[student].genome.aims, keys - np.floor(keys)))
            if not self.members[student].beats(candidate):
                self.members[student] = candidate

    def _teachers(self) -> list[int]:
        best: list[Candidate[Code]] = unbeaten(self.members)
        return [index for index, member in enumerate(self.members) if any(member is one for one in best)]

    def _keys(self, member: int) -> Array:
        return self.members[member].genome.keys
