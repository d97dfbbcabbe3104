"""The three-stage heuristic: rank the other tasks, shift the critical chain, and place the rest around it."""

from collections.abc import Iterator
from itertools import chain, islice, product

import numpy as np

from core.engine.jit import Array
from core.methods.investment.kernels import AS_PUBLISHED, EARLIEST, EMPTIEST, FIRST, LAST, Manner
from core.methods.investment.placing import RULES, Placing
from core.search.run import Run

Round = tuple[Array, Array, Manner]


def three_stage(run: Run) -> None:
    """A round places every task once. A `plain` run ends with the paper's own rounds."""
    placing = Placing(run)
    if not placing.possible:
        return
    run.start_clock()
    rounds = published_rounds(placing) if run.options.plain else chain(published_rounds(placing), repeats(placing))
    for order, wishes, manner in islice(rounds, run.options.iterations):
        if run.over:
            break
        placing.investment(order, wishes, manner)


def published_rounds(placing: Placing) -> Iterator[Round]:
    order = placing.ranking()
    for wishes in shifted_chains(placing, related_critical(placing, int(order[0])) if len(order) else None):
        yield order, wishes, AS_PUBLISHED


def repeats(placing: Placing) -> Iterator[Round]:
    """Not in the paper: its stages again with each rule leading, each critical task shifted, and ties settled anew."""
    for leading, prefers in product(RULES, (EMPTIEST, LAST, FIRST)):
        order = placing.ranking(leading)
        for place in range(len(placing.critical)):
            for wishes in shifted_chains(placing, place):
                yield order, wishes, Manner(prefers, goes_on=True)


def shifted_chains(placing: Placing, place: int | None) -> Iterator[Array]:
    """Every start of the task at this place of the critical chain; the others are as early as they can be."""
    unbroken = np.full(len(placing.critical), EARLIEST)
    if place is None:
        yield unbroken
        return
    task = placing.critical[place]
    for start in range(placing.first_starts[task], placing.last_starts[task] + 1):
        yield np.where(np.arange(len(unbroken)) == place, start, unbroken)


def related_critical(placing: Placing, first: int) -> int | None:
    """The place in the chain of the critical task that starts with the first of the ranking, or soonest after it."""
    lengths, earliest = placing.network.tasks["length"], placing.earliest
    later = [
        (earliest[task], place)
        for place, task in enumerate(placing.critical.tolist())
        if lengths[task] and earliest[task] >= earliest[first]
    ]
    return min(later)[1] if later else None
