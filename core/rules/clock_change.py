"""Rest is counted on the wall clock; this warns where a clock change makes the real rest too short."""

from collections.abc import Iterable
from datetime import UTC, datetime
from itertools import pairwise
from zoneinfo import ZoneInfo

from core.model.calendar import MINUTE, zone_of
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.schedule import Duty
from core.model.words import duration_text, moment_text


def clock_change_warnings(plan: Plan, roster: Iterable[Duty]) -> list[Problem]:
    """One warning for each rest that is long enough on the clock, but not in real time."""
    if not plan.time_zone:
        return []
    if (zone := zone_of(plan)) is None:
        message = tr(
            "The time zone “{time_zone}” is not known, so clock changes are not checked. "
            "Name one such as Europe/London.",
            time_zone=plan.time_zone,
        )
        return [Problem(message, (Ref("plan", "time_zone"),), blocking=False)]
    names = {person.id: person.label for person in plan.people}
    return [
        Problem(
            tr(
                "The clocks change while {person} rests from {begin} to {end}: the real rest is {real}, and the least "
                "rest is {min_rest}.",
                person=names.get(person, person),
                begin=moment_text(begin),
                end=moment_text(end),
                real=duration_text(real),
                min_rest=duration_text(plan.min_rest),
            ),
            (Ref("person", person),),
            blocking=False,
            days=(begin.date(), end.date()),
        )
        for person, begin, end in _rests(plan, roster)
        if (real := _real_minutes(begin, end, zone)) < plan.min_rest <= (end - begin) // MINUTE
    ]


def _rests(plan: Plan, roster: Iterable[Duty]) -> list[tuple[str, datetime, datetime]]:
    lengths = {shift.id: shift.length * MINUTE for shift in plan.shifts}
    duties = sorted({(duty.person, duty.start, lengths[duty.shift]) for duty in roster if duty.shift in lengths})
    return [
        (person, start + length, next_start)
        for (person, start, length), (next_person, next_start, _) in pairwise(duties)
        if person == next_person
    ]


def _real_minutes(begin: datetime, end: datetime, zone: ZoneInfo) -> int:
    """A time that the clock skips or shows twice has two readings; take those that give the shortest rest."""

    def readings(moment: datetime) -> list[datetime]:
        return [moment.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)]

    return max(0, (min(readings(end)) - max(readings(begin))) // MINUTE)
