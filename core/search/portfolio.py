"""Sharing one thread among ways of searching, with more of it for whichever found the best schedule."""

import time
from collections.abc import Callable, Sequence
from typing import Protocol

FINDER_BOOST = 4.0
# The least that a step is charged, so that one with nothing to do is not asked again at once.
LEAST_CHARGE = 0.01
# Later activities wait as if they had already had this long, so that the first has a schedule to offer them.
HEAD_START = 0.25


class Activity(Protocol):
    """`share` is its claim on the thread, relative to the others'. A `step` is short, or watches for the run's end."""

    share: float
    useful: bool

    def step(self) -> None: ...


def take_turns(activities: Sequence[Activity], finder: Callable[[], object], done: Callable[[], bool]) -> None:
    charged = [HEAD_START * index for index in range(len(activities))]
    while not done():
        turn = min((index for index, each in enumerate(activities) if each.useful), key=charged.__getitem__)
        activity, began = activities[turn], time.monotonic()
        activity.step()
        spent = max(time.monotonic() - began, LEAST_CHARGE)
        charged[turn] += spent / activity.share / (FINDER_BOOST if finder() is activity else 1)
