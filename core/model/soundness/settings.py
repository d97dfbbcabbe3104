"""Spans, shifts and settings that make no sense."""

from collections.abc import Iterator
from zoneinfo import ZoneInfo

from core.model.plan import Plan, Span
from core.model.problem import Problem, Ref
from core.model.words import duration_text, moment_text

# How many occurrences of one shift may be under way at once.
MOST_OVERLAP = 100


def setting_problems(plan: Plan) -> Iterator[Problem]:
    for person in plan.people:
        yield from _span_problems(person.absences, f"An absence of {person.label}", Ref("person", person.id))
    for skill in plan.skills:
        yield from _span_problems(skill.outages, f"An outage of “{skill.label}”", Ref("skill", skill.id))
    for item in plan.equipment:
        yield from _span_problems(item.outages, f"An outage of “{item.label}”", Ref("equipment", item.id))
    if plan.time_zone is not None and not _is_zone(plan.time_zone):
        message = f"The time zone “{plan.time_zone}” is not known, so clock changes cannot be pointed out."
        yield Problem(f"{message} Use a name such as Europe/Paris.", (Ref("plan", "time_zone"),), blocking=False)


def crowded_shifts(plan: Plan) -> Iterator[Problem]:
    for shift in plan.shifts:
        if shift.length > MOST_OVERLAP * shift.every:
            text = f"lasts {duration_text(shift.length)} but begins anew every {duration_text(shift.every)}"
            yield Problem(f"The shift “{shift.label}” {text}. Check both.", (Ref("shift", shift.id),))


def _span_problems(spans: tuple[Span, ...], what: str, ref: Ref) -> Iterator[Problem]:
    for begin, end in spans:
        if end < begin:
            yield Problem(f"{what} begins {moment_text(begin)} and ends before that, {moment_text(end)}.", (ref,))
        elif end == begin:
            yield Problem(f"{what} begins and ends {moment_text(begin)}, so it has no effect.", (ref,), blocking=False)


def _is_zone(name: str) -> bool:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        return False
    return True
