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
from core.model.calendar import minutes_at
from core.model.language import tr
from core.model.plan import DAY
from core.model.problem import InputError

# The tables take memory for each step, so a search looks no further than this.
LONGEST_YEARS = 10
# The search's trial schedules may run this much longer than the first.
HEADROOM = 1.5


def first_timetable(instance: Instance, at_least: int = 0, figure: str = "") -> tuple[Timeline, Timetable | None]:
    """The horizon is doubled until the rule's schedule fits. There is no timetable if it never does.

    With a `figure`, as for a tariff, the rule waits for the crews that cost least.
    """
    order = np.array(instance.topological, np.uint32)
    reorder(lists_for(instance), order, np.minimum(latest_starts(instance), 2**30).astype(np.int32))
    longest = LONGEST_YEARS * 366 * DAY // instance.step
    ends = [max(job.release, job.earliest_end) + job.least_minutes // instance.step for job in instance.jobs]
    if max(ends, default=0) > longest:
        raise InputError(
            tr(
                "The work would run past the limit of {longest_years} years from the plan's start.",
                longest_years=LONGEST_YEARS,
            )
        )
    enough = min(longest, max(at_least, _surely_enough(instance)))
    horizon = min(enough, max(at_least, _likely_enough(instance)))
    while True:
        timeline = Timeline(instance, horizon)
        timetable = _construct(timeline, order, CHEAP | PATIENCE if figure else THRIFTY, figure)
        if horizon >= enough:
            return timeline, timetable or _construct(timeline, order, QUICK | SPLIT, "")
        if timetable and timetable.merit(instance).finish * HEADROOM <= horizon:
            return timeline, timetable
        horizon = min(enough, 2 * horizon)


def _construct(timeline: Timeline, order: Array, gene: int, figure: str) -> Timetable | None:
    engine = general_decoder(timeline, Tariff(timeline, figure) if figure else None).engine
    genome = Genome(order, np.full(len(order), gene, np.int32), np.zeros_like(engine.outcome.roster))
    return read_board(engine.forward) if replay(engine, genome) < MISFIT else None


def _likely_enough(instance: Instance) -> int:
    work = instance.role_work().sum() / max(1, len(instance.plan.people))
    minutes = max(latest_starts(instance).max(initial=0), work, *(job.duration for job in instance.jobs))
    return int(minutes * (8 if instance.plan.shifts else 3)) // instance.step + 8


def _surely_enough(instance: Instance) -> int:
    """Past the plan's last date, time for the tasks one by one, each waiting for its shift to come round."""
    plan = instance.plan
    spans = [span for person in plan.people for span in person.absences]
    spans += [span for skill in plan.skills for span in skill.outages]
    spans += [span for item in plan.equipment for span in item.outages]
    moments = [plan.start, *(end for _, end in spans), *(person.rested_at or plan.start for person in plan.people)]
    days = [*plan.holidays, *(day for shift in plan.shifts for day in shift.dates)]
    days += [fixed.day for person in plan.people for fixed in person.fixed]
    settled = max(
        minutes_at(plan, max(moments)),
        DAY * ((max(days, default=plan.start.date()) - plan.start.date()).days + 2),
        *(max(job.release, job.earliest_end) * plan.step for job in instance.jobs),
    )
    cycle = 7 * max((max(shift.every, DAY) for shift in plan.shifts), default=DAY) + plan.min_rest
    shortest = max(1, min((shift.length for shift in plan.shifts), default=DAY) // 2)
    rounds = sum(1 + job.duration / job.slowest / shortest for job in instance.jobs)
    lags = sum(max(arc.lag, 0) for arc in instance.arcs)
    return int(settled + cycle * (rounds + lags / shortest)) // plan.step + 2 * len(instance.jobs) + 8
