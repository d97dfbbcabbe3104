"""How far ahead a search lays out its timeline, in steps."""

from datetime import datetime

from core.engine.instance import Instance
from core.engine.priorities import latest_starts
from core.model.calendar import minutes_at
from core.model.plan import DAY, Plan

# The tables take memory for each step, so a search looks no further than this.
LONGEST_YEARS = 10


def longest_horizon(plan: Plan) -> int:
    return LONGEST_YEARS * 366 * DAY // plan.step


def all_back_at(plan: Plan) -> datetime:
    """When the last absence or outage ends, or else the plan's start."""
    spans = [span for person in plan.people for span in person.absences]
    spans += [span for skill in plan.skills for span in skill.outages]
    spans += [span for item in plan.equipment for span in item.outages]
    return max([plan.start, *(end for _, end in spans)])


def likely_enough(instance: Instance) -> int:
    work = instance.role_work().sum() / max(1, len(instance.plan.people))
    minutes = max(latest_starts(instance).max(initial=0), work, *(job.duration for job in instance.jobs))
    return int(minutes * (8 if instance.plan.shifts else 3)) // instance.step + 8


def surely_enough(instance: Instance) -> int:
    """Past the plan's last date, time for the tasks one by one, each waiting for its shift to come round."""
    plan = instance.plan
    moments = [all_back_at(plan), *(person.rested_at or plan.start for person in plan.people)]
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
