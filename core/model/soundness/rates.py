"""A goal that weighs cost needs someone to cost something."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.words import listed


def rate_problems(plan: Plan) -> Iterator[Problem]:
    unpaid = [person for person in plan.people if not person.rate]
    first = (Ref("person", unpaid[0].id if unpaid else ""),)
    if len(unpaid) == len(plan.people):
        where = tr('Enter hourly rates in the Rate column of the People page (in a file: each person\'s "rate").')
        yield Problem(tr("This plan has no costs to trade: nobody has a rate. {where}", where=where), first)
    elif unpaid:
        names = listed([person.label for person in unpaid], most=4)
        text = (
            tr("{names} has no rate, so their work counts as free.", names=names)
            if len(unpaid) == 1
            else tr("{names} have no rate, so their work counts as free.", names=names)
        )
        yield Problem(text, first, blocking=False)
