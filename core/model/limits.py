"""Sizes beyond which a figure is taken for a slip of the keyboard."""

from core.model.plan import DAY, Plan
from core.model.problem import Problem, Ref

HORIZON_YEARS = 50
# Minutes from the plan's start; working time is never laid out further.
HORIZON = HORIZON_YEARS * 365 * DAY
LARGEST_NUMBER = 10**9
FIRST_YEAR = 1900
LAST_START_YEAR = 2999


def start_problem(plan: Plan) -> Problem | None:
    """Near either end of the calendar, working time cannot be laid out at all."""
    if FIRST_YEAR <= plan.start.year <= LAST_START_YEAR:
        return None
    years = f"a year from {FIRST_YEAR} up to {LAST_START_YEAR}"
    return Problem(f"The plan's start must be in {years}, not in {plan.start.year}.", (Ref("plan", "start"),))
