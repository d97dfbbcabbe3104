"""Sharing each thread among ways of searching, with more of it for whichever found the best schedule."""

import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Protocol

from core.search.run import Run

FINDER_BOOST = 4.0
# The least that a step is charged, so that one with nothing to do is not asked again at once.
LEAST_CHARGE = 0.01
# Later activities wait as if they had already had this long, so that the first has a schedule to offer them.
HEAD_START = 0.25


class Activity(Protocol):
    """`share` is its claim on the thread, relative to the others'. A `step` is short, or watches for the run's end."""

    share: float

    @property
    def useful(self) -> bool: ...

    def step(self) -> None: ...


def runs_cp_sat(run: Run, thread: int) -> bool:
    """Every second thread does, but not when rounds are counted, since CP-SAT's limits are in seconds."""
    return run.options.iterations is None and (thread % 2 == 1 or run.threads == 1)


def share_threads(
    run: Run, threads: Sequence[Sequence[Activity]], finder: Callable[[], object], done: Callable[[], bool]
) -> None:
    """Give each list of activities a thread, until the run is over or `done`."""
    run.in_parallel([partial(_share_thread, run, activities, finder, done) for activities in threads])


def _share_thread(
    run: Run, activities: Sequence[Activity], finder: Callable[[], object], done: Callable[[], bool]
) -> None:
    """If rounds are counted, each activity takes one step in each, so that the clock decides nothing."""
    if run.options.iterations is None:
        _take_turns(activities, finder, lambda: run.over or done())
        return
    for activity in (activity for _ in range(run.options.iterations) for activity in activities):
        if run.over or done():
            break
        if activity.useful:
            activity.step()


def _take_turns(activities: Sequence[Activity], finder: Callable[[], object], done: Callable[[], bool]) -> None:
    charged = [HEAD_START * index for index in range(len(activities))]
    while not done() and (useful := [index for index, activity in enumerate(activities) if activity.useful]):
        turn = min(useful, key=charged.__getitem__)
        activity, began = activities[turn], time.monotonic()
        activity.step()
        spent = max(time.monotonic() - began, LEAST_CHARGE)
        charged[turn] += spent / activity.share / (FINDER_BOOST if finder() is activity else 1)
