"""What keeps a plan from working, found without solving it. A plan that has a valid schedule is never refused."""

from collections.abc import Iterator

from core.model.limits import limit_problem
from core.model.order import link_order
from core.model.plan import Plan
from core.model.problem import Problem
from core.model.soundness.dates import date_problems
from core.model.soundness.fixed_days import fixed_day_problems
from core.model.soundness.names import dangling_ids, duplicate_ids
from core.model.soundness.pins import pin_problems
from core.model.soundness.rates import rate_problems
from core.model.soundness.resources import equipment_problems, staffing_problems
from core.model.soundness.settings import crowded_shifts, setting_problems
from core.model.soundness.sizing import sizing_problems
from core.model.soundness.tasks import loop_problems, unattended_needs
from core.model.soundness.training import training_problems


def problems(plan: Plan, goal: str = "soonest") -> list[Problem]:
    """The blocking ones come first."""
    if problem := limit_problem(plan):
        return [problem]
    order = link_order(plan)
    found = [
        *duplicate_ids(plan),
        *dangling_ids(plan),
        *loop_problems(plan, order),
        *unattended_needs(plan),
        *setting_problems(plan),
    ]
    # The checks for a goal lay out the shifts, which with crowded ones would take too long.
    found += list(crowded_shifts(plan)) or _for_goal(plan, order, goal)
    return sorted(dict.fromkeys(found), key=lambda problem: not problem.blocking)


def _for_goal(plan: Plan, order: list[str], goal: str) -> Iterator[Problem]:
    if goal == "crew-size":
        yield from sizing_problems(plan, order)
    elif goal == "training":
        yield from training_problems(plan)
    else:
        yield from equipment_problems(plan)
        yield from staffing_problems(plan)
        yield from fixed_day_problems(plan)
        yield from date_problems(plan, order)
        yield from pin_problems(plan, order)
        yield from rate_problems(plan) if goal in ("cheapest", "time-cost") else ()
