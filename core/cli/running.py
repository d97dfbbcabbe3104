"""A search on its own thread, so that the main one can draw progress and hear Ctrl-C."""

import signal
import threading
from collections.abc import Iterator
from concurrent.futures import wait
from contextlib import contextmanager
from dataclasses import dataclass

from core.cli.console import tell, warn
from core.cli.progress import progress_display
from core.model.plan import Plan
from core.model.schedule import Result
from core.safety.faults import log_fault
from core.search.options import Options, Progress
from core.search.run import in_background

POLL_SECONDS = 0.1


@dataclass
class Interrupts:
    count: int = 0

    def note(self, *_: object) -> None:
        self.count += 1


@contextmanager
def counting_interrupts() -> Iterator[Interrupts]:
    """Ctrl-C and a request to terminate are counted instead of ending the program."""
    interrupts = Interrupts()
    earlier = {number: signal.signal(number, interrupts.note) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        yield interrupts
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)


def run_search(plan: Plan, options: Options, interrupts: Interrupts) -> Result:
    """One interrupt asks the search to stop. A second does not wait for it, as while kernels are being compiled."""
    search = _Search(plan, options)
    try:
        with progress_display(plan, options) as show:
            while interrupts.count < 2 and not wait([search.outcome], POLL_SECONDS).done:
                if interrupts.count:
                    search.stop.set()
                show(Progress("Stopping; Ctrl-C again does not wait") if interrupts.count else search.latest)
    except Exception as error:
        if not search.latest.alternatives:
            raise
        _warn_of_early_end(error)
    search.stop.set()
    result = search.result()
    if interrupts.count and result.alternatives:
        tell("Stopped early; this is the best schedule so far.")
    return result


def _warn_of_early_end(error: BaseException) -> None:
    warn(f"the search ended early; its best schedule is kept. {log_fault(error)}")


class _Search:
    def __init__(self, plan: Plan, options: Options) -> None:
        self._plan, self._options = plan, options
        self.stop = threading.Event()
        self.latest = Progress("Starting")
        self.outcome = in_background(self._solve)

    def result(self) -> Result:
        """The search's own, or the last that it reported if it has not ended or has failed."""
        if self.outcome.done():
            error = self.outcome.exception()
            if error is None or not self.latest.alternatives:
                return self.outcome.result()
            _warn_of_early_end(error)
        return Result(goal=self._options.goal, method=self._options.method, alternatives=self.latest.alternatives)

    def _solve(self) -> Result:
        from core.search.solve import solve  # imports numba, which is slow

        return solve(self._plan, self._options, self._hear, self.stop)

    def _hear(self, progress: Progress) -> None:
        self.latest = Progress(progress.message, progress.seconds, progress.alternatives or self.latest.alternatives)
