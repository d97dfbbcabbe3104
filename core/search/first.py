"""A first schedule from a priority rule, on a timeline just long enough to search in."""

import numpy as np

from core.engine.decoder import MISFIT, Genome
from core.engine.general.decoder import general_decoder, read_board, replay
from core.engine.general.genes import CHEAP, PATIENCE, QUICK, SPLIT, THRIFTY
from core.engine.instance import Instance
from core.engine.jit import Array
from core.engine.lists import lists_for, reorder
from core.engine.priorities import latest_starts
from core.engine.tariff import Tariff
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable
from core.model.language import tr
from core.model.problem import InputError
from core.search.horizon import LONGEST_YEARS, likely_enough, longest_horizon, surely_enough

# The search's trial schedules may run this much longer than the first.
HEADROOM = 1.5


def first_timetable(instance: Instance, at_least: int = 0, figure: str = "") -> tuple[Timeline, Timetable | None]:
    """The horizon is doubled until the rule's schedule fits. There is no timetable if it never does.

    With a `figure`, as for a tariff, the rule waits for the crews that cost least.
    """
    order, longest = by_latest_start(instance), longest_horizon(instance.plan)
    ends = [max(job.release, job.earliest_end) + job.least_minutes // instance.step for job in instance.jobs]
    if max(ends, default=0) > longest:
        raise InputError(
            tr(
                "The work would run past the limit of {longest_years} years from the plan's start.",
                longest_years=LONGEST_YEARS,
            )
        )
    enough = min(longest, max(at_least, surely_enough(instance)))
    horizon = min(enough, max(at_least, likely_enough(instance)))
    while True:
        timeline = Timeline(instance, horizon)
        timetable = _construct(timeline, order, CHEAP | PATIENCE if figure else THRIFTY, figure)
        if horizon >= enough:
            return timeline, timetable or _construct(timeline, order, QUICK | SPLIT, "")
        if timetable and timetable.merit(instance).finish * HEADROOM <= horizon:
            return timeline, timetable
        horizon = min(enough, 2 * horizon)


def by_latest_start(instance: Instance) -> Array:
    """The priority rule's task list."""
    order = np.array(instance.topological, np.uint32)
    reorder(lists_for(instance), order, np.minimum(latest_starts(instance), 2**30).astype(np.int32))
    return order


def _construct(timeline: Timeline, order: Array, gene: int, figure: str) -> Timetable | None:
    engine = general_decoder(timeline, Tariff(timeline, figure) if figure else None).engine
    genome = Genome(order, np.full(len(order), gene, np.int32), np.zeros_like(engine.outcome.roster))
    return read_board(engine.forward) if replay(engine, genome) < MISFIT else None
