"""The progress bar, which only a terminal gets."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from core.model.plan import Plan
from core.reports.summary import summarise
from core.search.options import Options, Progress


@contextmanager
def progress_display(plan: Plan, options: Options) -> Iterator[Callable[[Progress], None]]:
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich import progress as bars
    from rich.console import Console

    columns = bars.BarColumn(24), bars.TextColumn("{task.description}", markup=False)
    # Standard output is left alone, so that results never pass through the bar's console.
    bar = bars.Progress(
        *columns, console=Console(stderr=True), transient=True, auto_refresh=False, redirect_stdout=False
    )
    with bar:
        line, clock = bar.add_task("", total=None), _SearchClock()

        def show(progress: Progress) -> None:
            seconds = clock.seconds(progress)
            total = options.time_limit if seconds else None
            bar.update(line, total=total, completed=seconds, description=_text(plan, progress, seconds), refresh=True)

        yield show


class _SearchClock:
    """Seconds of search, running on between reports. It stands at 0 during start-up."""

    def __init__(self) -> None:
        self._zero: float | None = None

    def seconds(self, progress: Progress) -> float:
        if self._zero is None and progress.seconds:
            self._zero = time.monotonic() - progress.seconds
        return 0.0 if self._zero is None else time.monotonic() - self._zero


def _text(plan: Plan, progress: Progress, seconds: float) -> str:
    if not progress.alternatives:
        return progress.message
    best = summarise(plan, progress.alternatives[0])
    return f"{seconds:3.0f} s  Finishes {best.finish}{' (late)' if best.late else ''}  Ctrl-C keeps it"
