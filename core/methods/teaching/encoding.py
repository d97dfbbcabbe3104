"""The multi-layer encoding (section 2.2) and its three neighbourhoods (section 2.4)."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from core.engine.chance import seeded
from core.engine.jit import Array
from core.methods.limits import require
from core.methods.nsga.ranking import Candidate
from core.methods.teaching.decoding import UNFILLED, decode_programme
from core.methods.teaching.desk import ORDER, PEOPLE
from core.methods.teaching.tables import Layout
from core.model.assignment import cheapest_assignment
from core.search.run import Run
from core.search.training.builder import Built
from core.search.training.builders import PLAIN_RULES, Builders
from core.search.training.series import Series
from core.search.training.showcase import begin
from core.search.training.site import WORKING
from core.search.training.workforce import OUT_OF_REACH

# How far the first choice of trainees strays from those who lack the least practice.
AIM_SPREAD = 1.0


@dataclass(eq=False)
class Code:
    """Each person's target, counted from 1, or 0; and the rows of keys, each from 0 to 1."""

    aims: Array
    keys: Array
    # For each key, how many it chose among, once decoded.
    options: Array | None = field(default=None, repr=False)


class Encoding:
    def __init__(self, run: Run) -> None:
        require(run.plan, run.options, PLAIN_RULES)
        self._workforce, self._showcase = begin(run)
        self.rng = np.random.default_rng(seeded(run.options.seed))
        self.layout = Layout(self._workforce, [builder.instance for builder in Builders(self._workforce).loaded()])
        gaps = self._workforce.gaps(np.zeros(len(self._workforce.owners)))
        self._gaps = np.where(gaps < OUT_OF_REACH, gaps + run.plan.step, np.inf)
        kinds = [frozenset(person.skills) for person in run.plan.people]
        self._alike = np.array([[kind == other for other in kinds] for kind in kinds], bool).reshape(2 * [len(kinds)])
        self._shown: set[Code] = set()
        # Loads the kernel before the clock starts.
        self.judged(Code(np.zeros(len(kinds), np.int64), np.ones(self.layout.shape)))

    def fresh(self) -> Code:
        aims = np.zeros(len(self._alike), np.int64)
        costs = self._gaps * self.rng.lognormal(0, AIM_SPREAD, self._gaps.shape)
        for number, person in enumerate(cheapest_assignment(costs.tolist()), 1):
            if person is not None:
                aims[person] = number
        return Code(aims, self.rng.random(self.layout.shape))

    def judged(self, code: Code) -> Candidate[Code]:
        self.layout.desk.options.fill(0)
        reached, cost, late = decode_programme(self.layout.tables, self.layout.desk, code.aims, code.keys)
        code.options = self.layout.desk.options.copy()
        if np.count_nonzero(code.aims) < len(self._workforce.targets):
            reached = self._workforce.never
        return Candidate(code, (reached, cost), late)

    def crossed(self, mother: Code, father: Code) -> Iterable[Code]:
        """Two-point crossover of the keys' columns. A child keeps one parent's targets whole."""
        first, last = np.sort(self.rng.integers(self.layout.shape[1] + 1, size=2))
        for one, other in ((mother, father), (father, mother)):
            keys = one.keys.copy()
            keys[:, first:last] = other.keys[:, first:last]
            yield Code(one.aims, keys, one.options)

    def mutated(self, code: Code) -> Code:
        return self.neighbourhoods()[self.rng.integers(3)](code)

    def neighbourhoods(self) -> list[Callable[[Code], Code]]:
        return [self.with_targets_swapped, self.with_other_order, self.with_other_person]

    def with_targets_swapped(self, code: Code) -> Code:
        """Between two people who hold the same skills."""
        pairs = np.argwhere(self._alike & (code.aims[:, None] < code.aims))
        if not len(pairs):
            return code
        pair, aims = pairs[self.rng.integers(len(pairs))], code.aims.copy()
        aims[pair] = aims[pair[::-1]]
        return Code(aims, code.keys)

    def with_other_order(self, code: Code) -> Code:
        return self._with_other_choice(code, ORDER, ORDER + 1)

    def with_other_person(self, code: Code) -> Code:
        return self._with_other_choice(code, PEOPLE, len(code.keys))

    def show(self, candidates: Iterable[Candidate[Code]]) -> None:
        """Report those that are new. Their builds to the target count any people, not only the code's trainees."""
        codes = [candidate.genome for candidate in candidates if candidate.excess < UNFILLED]
        for code in codes:
            if code not in self._shown:
                self._showcase.offer(self.series(code))
        self._shown = set(codes)

    def series(self, code: Code) -> Series:
        self.judged(code)
        builds, desk = self.layout.tables.builds, self.layout.desk
        orders = [desk.orders[first:last] for first, last in builds[["first_task", "last_task"]].tolist()]
        crews = np.split(desk.crews, builds["crews_at"][1:])
        team = np.full(len(code.aims), WORKING)
        parts = zip(orders, crews, builds[["cost", "late"]].tolist(), desk.practice.copy(), strict=True)
        built = [
            Built(np.concatenate([team, order, crew]), cost, late, own) for order, crew, (cost, late), own in parts
        ]
        return Series(self._workforce, built)

    def _with_other_choice(self, code: Code, first_row: int, last_row: int) -> Code:
        """Move one key so that its A changes."""
        assert code.options is not None, "A code is decoded before it is varied."
        open_choices = np.flatnonzero(code.options[first_row:last_row] > 1)
        if not len(open_choices):
            return code
        at = first_row * code.keys.shape[1] + open_choices[self.rng.integers(len(open_choices))]
        keys, among = code.keys.copy(), int(code.options.flat[at])
        keys.flat[at] = (np.ceil(keys.flat[at] * among) + self.rng.uniform(0, among - 1)) / among % 1
        return Code(code.aims, keys)
