"""The solver's threads. They hold no Qt object, and speak to the window only through slots that its timer reads."""

import threading
from time import monotonic

from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Result, Schedule
from core.safety.faults import log_fault
from core.search.options import Options, Progress

_NAME = "solver"


class Search(threading.Thread):
    def __init__(self, plan: Plan, options: Options) -> None:
        super().__init__(name=_NAME, daemon=True)
        self.plan, self.options = plan, options
        self.stop = threading.Event()
        self.progress = Progress(tr("Getting ready"))
        self._reported_at = monotonic()
        self.result: Result | None = None
        self.error: Exception | None = None

    @property
    def seconds(self) -> float:
        """The search's clock, which it reports only along with news. It starts after compiling."""
        reported = self.progress.seconds
        return reported and reported + monotonic() - self._reported_at

    @property
    def found(self) -> tuple[Schedule, ...]:
        """Its answer, or the best that it has reported if it has not ended or has failed."""
        return self.result.alternatives if self.result else self.progress.alternatives

    def run(self) -> None:
        try:
            # Imported here, since loading numba takes a second.
            from core.search.solve import solve

            self.result = solve(self.plan, self.options, self._report, self.stop)
        except Exception as error:
            self.error = error

    def _report(self, progress: Progress) -> None:
        self.progress, self._reported_at = progress, monotonic()


def warm_up_in_background() -> None:
    """Load or compile the kernels now, so that Solve need not wait for them."""
    threading.Thread(target=_warm_up, name=_NAME, daemon=True).start()


def _warm_up() -> None:
    try:
        from core.search.solve import warm_up

        warm_up()
    except Exception as error:
        # Solve will meet the same fault, and explain it.
        log_fault(error)
