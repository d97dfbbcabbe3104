"""CP-SAT's part in a search, which loads OR-Tools only when its turn first comes."""

from functools import cached_property
from typing import TYPE_CHECKING

from core.search.incumbent import Incumbent

if TYPE_CHECKING:
    from core.search.exact.worker import Exact

# Up to so many tasks: the share of a thread's time that goes to proofs, against 1 for the list search.
PROOF_SHARES = ((40, 4.0), (70, 0.5), (250, 0.1))
REWORK_SHARE = 0.12
# Task lists set head counts greedily, so with shifts CP-SAT has more to add.
REWORK_SHARE_WITH_SHIFTS = 3.0
MOST_REWORKED_TASKS = 2000
FIRST_PROOF_SECONDS = 2.0


class _ExactActivity:
    share = 0.0

    def __init__(self, incumbent: Incumbent, seed: int) -> None:
        self._incumbent, self._seed = incumbent, seed
        self._tasks = len(incumbent.timeline.instance.jobs)
        self.useful = self._tasks <= MOST_REWORKED_TASKS

    @cached_property
    def _exact(self) -> "Exact":
        from core.search.exact.worker import Exact

        return Exact(self._incumbent, self._seed, self)


class Proving(_ExactActivity):
    """Each attempt that runs out of time is followed by one twice as long."""

    def __init__(self, incumbent: Incumbent, seed: int) -> None:
        super().__init__(incumbent, seed)
        self.share = next((share for most, share in PROOF_SHARES if self._tasks <= most), 0.0)
        self.useful = self.share > 0
        self._seconds = FIRST_PROOF_SECONDS * min(2 * self.share, 1.5)

    def step(self) -> None:
        if self._exact.useful and self._exact.prove(self._seconds):
            self._seconds *= 2
        self.useful = self._exact.useful


class Reworking(_ExactActivity):
    def __init__(self, incumbent: Incumbent, seed: int) -> None:
        super().__init__(incumbent, seed)
        self.share = REWORK_SHARE_WITH_SHIFTS if incumbent.timeline.instance.plan.shifts else REWORK_SHARE

    def step(self) -> None:
        if self._exact.useful:
            self._exact.rework()
        self.useful = self._exact.useful
