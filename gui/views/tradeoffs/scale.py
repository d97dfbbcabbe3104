"""One axis of the scatter plot: its range, and round values to label."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from core.model.language import tr
from core.model.words import duration_text

MARGIN = 0.07
_MINUTES = ("makespan", "labour")
_CLOCK_STEPS = (1, 5, 10, 15, 30, 60, 120, 240, 480, 720, 1440, 2880)


class Scale(NamedTuple):
    low: float
    high: float
    ticks: list[tuple[float, str]]
    # Where an infinite value is drawn.
    never: float

    def share(self, value: float) -> float:
        return (min(value, self.never) - self.low) / (self.high - self.low)


def scale_for(key: str, values: Sequence[float], most_ticks: int) -> Scale:
    known = [value for value in values if value < math.inf]
    low, high = min(known, default=0), max(known, default=0)
    step = _step(key, (high - low or max(high / 5, 1)) / max(most_ticks, 1))
    never = high + step if len(known) < len(values) else high
    margin = (never - low) * MARGIN or step
    first, last = math.ceil(max(low - margin, 0) / step), math.floor((high + margin) / step)
    ticks = [(count * step, _tick_text(key, count * step, step)) for count in range(first, last + 1) if known]
    if never > high:
        ticks = [*(tick for tick in ticks if tick[0] <= high), (never, tr("never"))]
    return Scale(low - margin, never + margin, ticks, never)


def _step(key: str, least: float) -> float:
    if key in _MINUTES:
        return next((step for step in _CLOCK_STEPS if step >= least), 60 * _round_up(least / 60))
    return max(_round_up(least), 1 if key == "builds_to_target" else 0.01)


def _round_up(least: float) -> float:
    unit = 10.0 ** math.floor(math.log10(least))
    return next(unit * times for times in (1, 2, 5, 10) if unit * times >= least)


def _tick_text(key: str, value: float, step: float) -> str:
    return duration_text(round(value)) if key in _MINUTES else f"{value:,.{2 if step < 1 else 0}f}"
