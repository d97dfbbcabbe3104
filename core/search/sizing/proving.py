"""When CP-SAT gets a turn, for how long, and how far from the best answer it looks."""

from functools import cached_property
from typing import TYPE_CHECKING

from core.search.sizing.smallest import Smallest

if TYPE_CHECKING:
    from core.search.sizing.exact import Prover

# Up to so many tasks: its share of a thread, against 1 for the list search, and the seconds of a first attempt.
EFFORTS = ((40, 4.0, 1.5), (70, 6.0, 3.0), (150, 0.3, 1.0))
# On the only thread, it must leave more to the list search.
ALONE = 0.25
# A plan up to this size is usually proved at once.
SMALL = 40
REACHES = (1, 2, None)


class Proving:
    """Looks near the best answer, then further, then everywhere; then again for twice as long."""

    def __init__(self, smallest: Smallest, seed: int) -> None:
        self._smallest, self._seed, tasks = smallest, seed, len(smallest.run.plan.tasks)
        share, self._seconds = next((effort for most, *effort in EFFORTS if tasks <= most), (0.0, 0.0))
        self.share, self.useful = share * (ALONE if smallest.run.threads == 1 else 1), share > 0
        self._stage = len(REACHES) - 1 if tasks <= SMALL else 0
        self._centre = smallest.best if tasks > SMALL else None

    @cached_property
    def _prover(self) -> "Prover":
        """Loads OR-Tools when its turn first comes."""
        from core.search.sizing.exact import Prover

        return Prover(self._smallest, self._seed, self)

    def step(self) -> None:
        best = self._smallest.best
        if self._centre is not None and best is not self._centre:
            self._stage = 0
        self._centre, reach = best, None if best.late else REACHES[self._stage]
        if self._prover.useful and self._prover.prove(self._seconds, reach) and reach is None:
            self._seconds *= 2
        self._stage = (self._stage + 1) % len(REACHES)
        self.useful = self._prover.useful
