"""Judges an answer to the goal `crew-size`: its schedule must keep every rule with the stand-ins that it asks for."""

import math
from collections.abc import Iterator

from msgspec.structs import replace

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.schedule import Schedule, Sizes
from core.model.stand_ins import MOST_STAND_INS, investment_of, with_stand_ins
from core.rules.plain import Verdict, check_plain


def check_sizes(plan: Plan, schedule: Schedule) -> Verdict:
    """Stand-ins have no wages, so the figures hold an investment in place of a cost."""
    sizes = schedule.sizes or Sizes()
    verdict = check_plain(with_stand_ins(plan, sizes), schedule)
    figures = replace(verdict.figures, cost=None, investment=investment_of(plan, sizes))
    return Verdict(figures, (*_size_faults(plan, schedule), *verdict.faults), verdict.late)


def _size_faults(plan: Plan, schedule: Schedule) -> Iterator[Problem]:
    if plan.deadline is None:
        yield Problem(tr("The schedule sizes a crew, but the plan has no deadline."), (Ref("plan", "deadline"),))
    if schedule.sizes is None:
        yield Problem(tr("The schedule does not say how many people and machines it needs: it has no “sizes”."))
        return
    kinds = (schedule.sizes.skills, plan.skills, MOST_STAND_INS), (schedule.sizes.equipment, plan.equipment, math.inf)
    for sizes, records, most in kinds:
        labels = {record.id: record.label for record in records}
        for key, size in sizes.items():
            values = {"name": labels.get(key, key), "size": size}
            if size and key not in labels:
                yield Problem(tr("The schedule gives a size for “{name}”, which is not in the plan.", name=key))
            elif size < 0:
                yield Problem(tr("The schedule's size for “{name}” is {size:,}, which is below 0.", **values))
            elif size > most:
                text = tr("The schedule's size for “{name}” is {size:,}; the limit is {most:,}.", most=most, **values)
                yield Problem(text)
