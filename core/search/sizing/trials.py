"""The search for any plan, on the general path: each smaller crew is put on trial with a population of its own."""

from dataclasses import dataclass
from itertools import permutations

import numpy as np
from msgspec.structs import replace

from core.engine.bits import packed
from core.engine.general.decoder import general_decoder
from core.engine.general.genes import SPLIT
from core.engine.instance import NEVER, Instance
from core.engine.jit import Array
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable
from core.search.breeding import SMALLEST, Breeding
from core.search.evolution import BEST, FIRST_MEMBER
from core.search.sizing.demands import Demands
from core.search.sizing.smallest import Answer, Smallest, named_answer

MOST_TRIALS = 24
# A population holds about so many tasks in all.
MEMBER_TASKS = 1000
MOST_MEMBERS = 16
LOOKS_PER_SLICE = 4
HEAT = 0.1
# Exchanges wait until every plain cut has failed about this often.
EXCHANGE_DEBT = 3.0
# So that one resource is not cut to the bone before the others have had a turn.
SUCCESS_DEBT = 0.05


class Trial:
    """Can these sizes keep the dates? The deadline is left out of the plan, so that a near miss scores well."""

    def __init__(self, demands: Demands, sizes: Array, seed: tuple[int, int]) -> None:
        self.sizes, self._demands = sizes, demands
        self._timeline = Timeline(Instance(replace(demands.staffed(sizes), deadline=None)), demands.trial_horizon)
        self.breeding = Breeding(self._timeline, general_decoder(self._timeline), seed)
        if (members := min(MEMBER_TASKS // self.breeding.tasks, MOST_MEMBERS)) > SMALLEST:
            self.breeding.populate(members)

    @property
    def late(self) -> int:
        late, finish = self.breeding.population.best_merit.tolist()
        return int(min(late + max(0, finish - self._demands.deadline), NEVER))

    def breed(self) -> None:
        """For a slice of time, or until the dates are kept."""
        clock, breeding = self._timeline.clock, self.breeding
        heat = HEAT * clock.worked[min(self._demands.deadline, clock.horizon)] / clock.step / max(breeding.tasks, 60)
        for _ in range(LOOKS_PER_SLICE):
            breeding.evolve(breeding.usual_style(heat), max(1, breeding.children_per_slice // LOOKS_PER_SLICE))
            if not self.late:
                break

    def answer(self) -> Answer:
        timetable = self.breeding.decoder.timetable_of(self.breeding.genome(BEST))
        return named_answer(self._demands, self._timeline, timetable)

    def resized(self, sizes: Array) -> "Trial":
        """Every second member starts as this trial's best. Stand-ins who stay keep their duties."""
        trial = Trial(self._demands, sizes, (int(self.breeding.random.integers(2**62)), 0))
        members = np.arange(len(self.breeding.population.orders))
        members[FIRST_MEMBER::2] = BEST if self.late < NEVER else FIRST_MEMBER
        orders, genes, rosters = (part[members] for part in self.breeding.population[:3])
        before, after = self.sizes[: self._demands.skills], sizes[: self._demands.skills]
        flags = np.unpackbits(rosters.view(np.uint8), axis=-1, bitorder="little").view(bool)
        duties = np.zeros((*flags.shape[:2], after.sum()), bool)
        firsts = zip(before.cumsum() - before, after.cumsum() - after, strict=True)
        for (old, new), kept in zip(firsts, np.minimum(before, after), strict=True):
            duties[..., new : new + kept] = flags[..., old : old + kept]
        trial.breeding.population = trial.breeding.population._replace(
            orders=orders, genes=genes, rosters=packed(duties)
        )
        return trial


@dataclass
class Move:
    """Cut some resources by a share of the way to their bounds, at least by one, and perhaps add one of another."""

    cut: Array
    added: int | None = None
    stride: float = 0.0
    # Grows with each failure, the more so the worse it was; the move with least debt goes next.
    debt: float = 0.0


class TrialSearch:
    share, useful = 1.0, True

    def __init__(self, smallest: Smallest, seed: tuple[int, int]) -> None:
        self._smallest, self._demands, best = smallest, smallest.demands, smallest.best
        sizes = np.minimum(self._demands.plenty, 2 * best.sizes + 2) if best.late else best.sizes
        # The last trial that kept the dates, or until there is one, a trial with plenty of everything.
        self._parent = Trial(self._demands, sizes, seed)
        breeding = self._parent.breeding
        breeding.population.genes[1::2] |= SPLIT
        breeding.adopt(FIRST_MEMBER + 1, None, Timetable(best.slots, []))
        self._random = breeding.random
        self._trials: dict[bytes, Trial] = {}
        self._moves = self._all_moves()

    def step(self) -> None:
        smallest = self._smallest
        if smallest.best.late:
            self._parent.breed()
            if self._parent.late < smallest.best.late:
                smallest.offer(self._parent.answer(), self)
            return
        move = min(self._moves, key=lambda move: move.debt)
        if (sizes := self._sizes_after(move)) is None:
            move.debt += 1
            return
        trial = self._trial(sizes)
        trial.breed()
        if not trial.late:
            self._parent = self._trials.pop(sizes.tobytes())
            smallest.offer(trial.answer(), self)
            move.debt += SUCCESS_DEBT * (move.cut.sum() == 1)
        elif move.stride and (smallest.best.sizes - sizes).max() > 1:
            move.stride /= 2
        else:
            move.debt += (1 + min(100 * trial.late / max(self._demands.deadline, 1), 30)) ** 0.5

    def _all_moves(self) -> list[Move]:
        prices = self._demands.prices
        each, used = np.eye(len(prices), dtype=bool), np.flatnonzero(self._demands.least).tolist()
        moves = [Move(prices > 0, stride=0.5)]
        # Single cuts come in about the order of what they might save.
        savings = prices * (self._smallest.best.sizes - self._smallest.fewest) * (1 + self._random.random(len(prices)))
        debts = 1 - 0.5 * savings / max(savings.max(initial=0), 1)
        moves += [Move(each[cut], stride=0.5, debt=debts[cut]) for cut in used if prices[cut]]
        pairs = [(cut, added) for cut, added in permutations(used, 2) if prices[cut]]
        return moves + [
            Move(each[cut], added, debt=EXCHANGE_DEBT * (1 + self._random.random())) for cut, added in pairs
        ]

    def _sizes_after(self, move: Move) -> Array | None:
        """None unless they would be an improvement. What costs nothing is never short."""
        demands, best, fewest = self._demands, self._smallest.best, self._smallest.fewest
        sizes = best.sizes - move.cut * np.maximum((move.stride * (best.sizes - fewest)).astype(np.int64), 1)
        sizes = np.where(demands.prices > 0, np.maximum(sizes, fewest), 2 * best.sizes + 2)
        if move.added is not None:
            sizes[move.added] += 1
            while demands.price(sizes) >= best.price:
                spare = (sizes > fewest) & (demands.prices > 0) & (np.arange(len(sizes)) != move.added)
                if not spare.any():
                    return None
                sizes[self._random.choice(np.flatnonzero(spare))] -= 1
        sizes = np.minimum(sizes, demands.plenty)
        return sizes if demands.price(sizes) < best.price else None

    def _trial(self, sizes: Array) -> Trial:
        """Trials go on where they left off; the longest unused is forgotten."""
        trial = self._trials.pop(sizes.tobytes(), None) or self._parent.resized(sizes)
        self._trials[sizes.tobytes()] = trial
        if len(self._trials) > MOST_TRIALS:
            del self._trials[next(iter(self._trials))]
        return trial
