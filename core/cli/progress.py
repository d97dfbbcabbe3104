"""The progress bar, which only a terminal gets."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from core.model.plan import Plan
from core.model.words import counted
from core.reports.summary import FIGURE_TITLES, figure_text, summarise
from core.search.catalogue import GOALS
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
            text = _text(plan, options.goal, progress, seconds)
            bar.update(line, total=total, completed=seconds, description=text, refresh=True)

        yield show


class _SearchClock:
    """Seconds of search, running on between reports. It stands at 0 during start-up."""

    def __init__(self) -> None:
        self._zero: float | None = None

    def seconds(self, progress: Progress) -> float:
        if self._zero is None and progress.seconds:
            self._zero = time.monotonic() - progress.seconds
        return 0.0 if self._zero is None else time.monotonic() - self._zero


def _text(plan: Plan, goal: str, progress: Progress, seconds: float) -> str:
    if not progress.alternatives:
        return progress.message
    found, keys = progress.alternatives, GOALS[goal].figures
    best = summarise(plan, found[0])
    if len(keys) > 1:
        news = f"{counted(len(found), 'plan')} to choose from"
    elif keys == ("makespan",):
        news = f"Finishes {best.finish}"
    else:
        news = f"{FIGURE_TITLES[keys[0]]} {figure_text(keys[0], getattr(found[0].figures, keys[0]))}"
    return f"{seconds:3.0f} s  {news}{' (late)' if best.late else ''}  Ctrl-C keeps it"
