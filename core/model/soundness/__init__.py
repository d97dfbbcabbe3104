"""What keeps a plan from working, found without solving it. A plan that has a valid schedule is never refused."""

from collections.abc import Iterator

from msgspec.structs import replace

from core.model.limits import start_problem
from core.model.order import link_order
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.soundness.dates import date_problems
from core.model.soundness.fixed_days import fixed_day_problems
from core.model.soundness.names import dangling_ids, duplicate_ids
from core.model.soundness.resources import equipment_problems, staffing_problems
from core.model.soundness.settings import crowded_shifts, setting_problems
from core.model.soundness.tasks import loop_problems, unattended_needs


def problems(plan: Plan, goal: str = "soonest") -> list[Problem]:
    """The blocking ones come first."""
    if problem := start_problem(plan):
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
    for_goal = _for_sizing if goal == "crew-size" else _for_named_people
    found += list(crowded_shifts(plan)) or for_goal(plan, order)
    return sorted(dict.fromkeys(found), key=lambda problem: not problem.blocking)


def _for_named_people(plan: Plan, order: list[str]) -> Iterator[Problem]:
    yield from equipment_problems(plan)
    yield from staffing_problems(plan)
    yield from fixed_day_problems(plan)
    yield from date_problems(plan, order)


def _for_sizing(plan: Plan, order: list[str]) -> Iterator[Problem]:
    """The plan's own people and equipment counts are set aside."""
    if plan.deadline is None:
        yield Problem("To size a crew, the plan needs a deadline.", (Ref("plan", "deadline"),))
    yield from date_problems(replace(plan, people=()), order)
