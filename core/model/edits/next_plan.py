"""The plan that follows this one: the same people, equipment and shifts, and no tasks."""

from collections import defaultdict
from datetime import datetime, time, timedelta
from itertools import pairwise

from core.model.calendar import MINUTE, minutes_at, moment_at, turns
from core.model.edits.named import except_ids, mapped, revised
from core.model.edits.shifts import delete_shifts, moved_start
from core.model.plan import DAY, Person, Plan, Span

ONE_DAY = timedelta(days=1)


def finish_of(plan: Plan) -> datetime | None:
    """When the accepted schedule's last piece of work ends."""
    return plan.schedule.finish if plan.schedule else None


def suggested_start(plan: Plan) -> datetime:
    """The first shift that begins once this plan is over; without a schedule or a deadline, a week on."""
    over = finish_of(plan) or plan.deadline or plan.start + 7 * ONE_DAY
    minute = minutes_at(plan, over)
    begins = (turn.start for turn in turns(plan, minute, minute + 60 * DAY) if turn.start >= minute)
    return moment_at(plan, next(begins, minute))


def still_resting(plan: Plan, start: datetime) -> dict[str, datetime]:
    """Who may not begin a shift at `start`, and when they may, after the shifts that they begin before it."""
    lengths = {shift.id: shift.length for shift in plan.shifts}
    worked: dict[str, list[Span]] = defaultdict(list)
    for duty in plan.schedule.roster if plan.schedule else ():
        if duty.start < start and duty.shift in lengths:
            worked[duty.person].append((duty.start, duty.start + lengths[duty.shift] * MINUTE))
    rested = {p.id: max(p.rested_at or start, _rested_after(plan, worked[p.id]) or start) for p in plan.people}
    return {person: moment for person, moment in rested.items() if moment > start}


def _rested_after(plan: Plan, worked: list[Span]) -> datetime | None:
    if not worked:
        return None
    rested = max(end for _, end in worked) + plan.min_rest * MINUTE
    days = sorted(begin.date() for begin, _ in worked)
    most = plan.max_shifts_in_row
    if most and len(days) >= most and all(later - day <= ONE_DAY for day, later in pairwise(days[-most:])):
        return max(rested, datetime.combine(days[-1] + 2 * ONE_DAY, time()))
    return rested


def next_plan(plan: Plan, start: datetime, name: str = "") -> Plan:
    """Absences, outages, holidays, overtime and fixed days that are over by `start` are left behind."""
    resting = still_resting(plan, start)

    def ahead(spans: tuple[Span, ...]) -> tuple[Span, ...]:
        return tuple(span for span in spans if span[1] > start)

    def person(person: Person) -> Person:
        fixed = tuple(fixed for fixed in person.fixed if fixed.day >= first_day)
        return revised(person, rested_at=resting.get(person.id), absences=ahead(person.absences), fixed=fixed)

    plan = moved_start(plan, start)
    # A night shift that is under way at the start belongs to the day before.
    under_way = turns(revised(plan, holidays=()), 0, 0)
    first_day = moment_at(plan, under_way[0].start if under_way else 0).date()
    past = {shift.id for shift in plan.shifts if shift.dates and max(shift.dates) < first_day}
    # Without any shifts, a person or a plan could work at any time.
    past -= {shift for one in plan.people if past.issuperset(one.shifts) for shift in one.shifts}
    plan = delete_shifts(plan, past) if except_ids(plan.shifts, past) else plan
    return revised(
        plan,
        name=name,
        deadline=None,
        people=mapped(plan.people, person),
        skills=mapped(plan.skills, lambda skill: revised(skill, outages=ahead(skill.outages))),
        equipment=mapped(plan.equipment, lambda item: revised(item, outages=ahead(item.outages))),
        holidays=tuple(day for day in plan.holidays if day >= first_day),
        tasks=(),
        links=(),
        programme=None,
        schedule=None,
        front=None,
        scenarios=(),
    )
