"""What practice in one build is worth to the rest of a programme."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.engine.jit import Array
from core.search.training.builder import Built
from core.search.training.workforce import Workforce

# Practice that later builds are unlikely to make up costs this many times more.
URGENCY = 4.0
# The share of a skill's work that one trainee can be expected to get.
LIKELY_SHARE = 0.7
# Any shortfall at all takes one more piece of work to make up, which is about this share of a build's.
PIECE_SHARE = 0.15
# Speed counts this many times more for a build that is over its limit.
LATE_WEIGHT = 20


class Aim(NamedTuple):
    """Practice by holding that is wanted within so many builds, and the price of each minute that falls short."""

    due: int
    wanted: Array
    prices: Array
    # Practice now also earns this much where later builds would supply it, since that may free them of the trainee.
    early_prices: Array


class Outlook:
    """Takes the later builds to be as in an earlier plan, if there is one."""

    def __init__(self, workforce: Workforce, capacities: Array, earlier: Sequence[Built], foresight: float) -> None:
        """`capacities` holds the most practice after 0, 1, 2... builds. `foresight` weighs what speed will save."""
        self._workforce, self._capacities = workforce, capacities
        practice = np.zeros((len(workforce.builds), len(workforce.owners)))
        costs = np.zeros(len(practice))
        for number, built in enumerate(earlier):
            practice[number], costs[number] = (
                built.practice,
                LATE_WEIGHT * (1 + built.cost) if built.late else built.cost,
            )
        self._totals = np.cumsum([0 * practice[0], *practice], axis=0)
        self._paid = (practice @ workforce.owned)[:, workforce.owners] > 0
        # A build's cost falls about as its people's pace rises, each counting by their share of the work.
        stakes = practice * (foresight * costs / np.maximum(practice.sum(axis=1), 1))[:, None]
        self._stakes_after = np.cumsum(stakes[::-1], axis=0)[::-1] - stakes
        self._rises = np.diff(workforce.fees)

    def worth(self, number: int, done: Array, aims: Sequence[Aim], amounts: Array, capacity: Array) -> Array:
        """By holding and amount of practice in the build after `number` others, what it adds to the cost."""
        workforce, more = self._workforce, np.minimum(amounts, capacity[:, None])
        growth = workforce.learning / (workforce.first_experience + done) * (workforce.efficiency(done, number) < 1)
        speed = self._stakes_after[number] * growth
        table = self._promotions(number, done, amounts) - speed[:, None] * more
        for aim in aims:
            if number < aim.due and len(short := np.flatnonzero(aim.wanted > done)):
                table[short] += self._shortfall(aim, number, short, (aim.wanted - done)[short, None] - more[short])
        return np.asarray(table - table[:, :1])

    def _shortfall(self, aim: Aim, number: int, short: Array, left: Array) -> Array:
        planned = (self._totals[aim.due] - self._totals[number + 1])[short, None]
        likely = LIKELY_SHARE * (self._capacities[aim.due] - self._capacities[number + 1])[short, None]
        unplanned = np.maximum(left - planned, 0)
        piece = PIECE_SHARE * (self._capacities[number + 1] - self._capacities[number])[short, None]
        unplanned += (unplanned > 0) * piece
        weighed = unplanned + URGENCY * np.maximum(left - np.maximum(planned, likely), 0)
        return np.asarray(aim.prices[short, None] * weighed + aim.early_prices[short, None] * np.maximum(left, 0))

    def _promotions(self, number: int, done: Array, amounts: Array) -> Array:
        """The higher fees that later builds would pay."""
        later = done + self._totals[number + 1 : -1] - self._totals[number + 1]
        margins = self._workforce.milestones[1:, None, :] - later
        band, _, holding = found = np.nonzero((margins > 0) & (margins <= amounts[-1]) & self._paid[number + 1 :])
        cells = holding * len(amounts) + np.searchsorted(amounts, margins[found])
        steps = np.bincount(cells, self._rises[band], len(done) * len(amounts))
        return steps.reshape(len(done), len(amounts)).cumsum(axis=1, dtype=float)
