"""The three-stage heuristic: rank the other tasks, shift the critical chain, and place the rest around it."""

from collections.abc import Iterator
from itertools import islice, permutations, product

import numpy as np

from core.engine.jit import Array
from core.methods.investment.kernels import EARLIEST, Manner
from core.methods.investment.placing import RULES, Placing
from core.search.run import Run


def three_stage(run: Run) -> None:
    """A round places every task once.

    The paper makes one pass. Unless the run is `plain`, there are more: with the four rules in each other order, and
    in each other manner of placing.
    """
    placing = Placing(run)
    if placing.possible:
        run.start_clock()
        for order, wishes, manner in islice(_rounds(placing, run.options.plain), run.options.iterations):
            if run.over:
                break
            placing.investment(order, wishes, manner)


def _rounds(placing: Placing, plain: bool) -> Iterator[tuple[Array, Array, Manner]]:
    manners = map(Manner._make, product((False, True), repeat=2))
    for rules, manner in islice(product(permutations(RULES), manners), 1 if plain else None):
        order = placing.ranking(rules)
        for wishes in shifted_chains(placing, order):
            yield order, wishes, manner


def shifted_chains(placing: Placing, order: Array) -> Iterator[Array]:
    """Every start of the related critical task; the others are as early as they can be."""
    unbroken = np.full(len(placing.critical), EARLIEST)
    if not len(order) or (place := related_critical(placing, int(order[0]))) is None:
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
