"""Spans, shifts and settings that make no sense."""

from collections.abc import Iterator

from core.model.calendar import zone_of
from core.model.language import tr
from core.model.plan import Plan, Span
from core.model.problem import Problem, Ref
from core.model.words import duration_text, moment_text

# How many occurrences of one shift may be under way at once.
MOST_OVERLAP = 100


def setting_problems(plan: Plan) -> Iterator[Problem]:
    for person in plan.people:
        yield from _span_problems(
            person.absences, tr("An absence of {person}", person=person.label), Ref("person", person.id)
        )
    for skill in plan.skills:
        yield from _span_problems(
            skill.outages, tr("An outage of “{skill}”", skill=skill.label), Ref("skill", skill.id)
        )
    for item in plan.equipment:
        yield from _span_problems(item.outages, tr("An outage of “{item}”", item=item.label), Ref("equipment", item.id))
    if plan.time_zone is not None and zone_of(plan) is None:
        message = tr(
            "The time zone “{time_zone}” is not known, so clock changes cannot be pointed out.",
            time_zone=plan.time_zone,
        )
        yield Problem(
            tr("{message} Use a name such as Europe/Paris.", message=message),
            (Ref("plan", "time_zone"),),
            blocking=False,
        )


def crowded_shifts(plan: Plan) -> Iterator[Problem]:
    for shift in plan.shifts:
        if shift.length > MOST_OVERLAP * shift.every:
            text = tr(
                "lasts {length} but begins anew every {every}",
                length=duration_text(shift.length),
                every=duration_text(shift.every),
            )
            yield Problem(
                tr("The shift “{shift}” {text}. Check both.", shift=shift.label, text=text), (Ref("shift", shift.id),)
            )


def _span_problems(spans: tuple[Span, ...], what: str, ref: Ref) -> Iterator[Problem]:
    for begin, end in spans:
        if end < begin:
            yield Problem(
                tr(
                    "{what} begins {begin} and ends before that, {end}.",
                    what=what,
                    begin=moment_text(begin),
                    end=moment_text(end),
                ),
                (ref,),
            )
        elif end == begin:
            yield Problem(
                tr("{what} begins and ends {begin}, so it has no effect.", what=what, begin=moment_text(begin)),
                (ref,),
                blocking=False,
            )
