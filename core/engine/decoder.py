"""What a search needs from a path of the engine: a genome in, times and a score out.

Each path is a named tuple of arrays with an `outcome`. Within kernels the two functions below stand for that
path's own, chosen by its type when the kernel is compiled.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from core.engine.jit import Array, inlined
from core.engine.timetable import Timetable

# Scores order schedules by lateness first. Nothing that fits scores as much as MISFIT.
LATE = 1e7
MISFIT = 1e18
# A finish has wide plateaus, so a score is mostly a high mean of the tasks' ends: their 64th power, weighted by work.
DOUBLINGS = 6
SMOOTHING = 0.8


class Genome(NamedTuple):
    """A list of tasks that keeps the links' order, a gene for each task, and duties reserved by turn."""

    order: Array
    genes: Array
    roster: Array


class Outcome(NamedTuple):
    """The last pass's times, in its own direction, and the duties that it used."""

    starts: Array
    # With a 0 after the last task's.
    ends: Array
    roster: Array
    # The step at which each turn begins, forward in time.
    turn_starts: Array
    # Two numbers: the steps by which dates are missed, and the finish.
    merit: Array
    # One number: what the schedule costs by the engine's tariff, if it has one.
    expense: Array


def new_outcome(tasks: int, turn_starts: Array, roster_words: int) -> Outcome:
    roster = np.zeros((len(turn_starts), roster_words), np.int64)
    return Outcome(
        np.zeros(tasks, np.int32),
        np.zeros(tasks + 1, np.int32),
        roster,
        turn_starts,
        np.zeros(2, np.int64),
        np.zeros(1),
    )


@dataclass(frozen=True)
class Decoder:
    """One path, set up for one plan. Its arrays are scratch space, so each thread needs its own."""

    engine: Any
    timetable_of: Callable[[Genome], Timetable]
    # About how many microseconds a pass takes. An estimate, so that a seeded search does not depend on the clock.
    effort: float


@inlined
def nearness(share: float) -> float:
    """How much a task counts towards a score, given its end as a share of the finish."""
    for _ in range(DOUBLINGS):
        share *= share
    return share


@inlined
def score_from(outcome: Outcome, late: int, finish: int, length: float, mean_nearness: float) -> float:
    """`length` is the finish in steps of working time."""
    outcome.merit[0], outcome.merit[1] = late, finish
    return float(LATE * late + length * (mean_nearness + 1e-12) ** (SMOOTHING / 2**DOUBLINGS) + 1e-3 * finish)


def decode(engine: Any, genome: Genome, backward: bool, finish: int) -> float:
    """Place the tasks, fill the outcome and return the score. A backward pass begins at the step `finish`."""
    raise NotImplementedError


def mutate_choices(engine: Any, genome: Genome, task: int, start: int, chance: Array) -> None:
    """Change a gene or the roster around a task that began at `start`."""
    raise NotImplementedError
