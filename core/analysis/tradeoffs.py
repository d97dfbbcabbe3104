"""Choosing among the alternatives of a front."""

import math

from core.analysis.training import balanced_choice
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Result, Schedule
from core.rules.checker import check
from core.rules.claims import false_figures, value_of
from core.search.catalogue import GOALS
from core.search.front import Point


def is_front(goal: str | None) -> bool:
    return goal in GOALS and len(GOALS[goal].figures) == 2


def goal_of(plan: Plan) -> str:
    """That of the plan's accepted schedule, or else of its front."""
    named = (part.goal for part in (plan.schedule, plan.front) if part is not None)
    return next((goal for goal in named if goal in GOALS), "soonest")


def kept_front(plan: Plan) -> Result | None:
    """The plan's front, unless it only names a goal."""
    return plan.front if plan.front and plan.front.alternatives and is_front(plan.front.goal) else None


def points(front: Result) -> list[Point]:
    """Each alternative's two figures. A target that is never reached is infinitely far."""
    first, second = GOALS[front.goal].figures
    return [(value_of(each.figures, first), value_of(each.figures, second)) for each in front.alternatives]


def balanced(plan: Plan, front: Result) -> int:
    """The index of the alternative nearest to having both best figures, each measured as a share of its range."""
    if front.goal == "training":
        return balanced_choice(plan, front.alternatives)
    found = points(front)
    shares = zip(*(_shares([point[axis] for point in found]) for axis in (0, 1)), strict=True)
    distances = [math.hypot(*share) for share in shares]
    return min(range(len(found)), key=lambda index: (distances[index], found[index]))


def _shares(values: list[float]) -> list[float]:
    known = [value for value in values if value < math.inf] or [0]
    low, high = min(known), max(known)
    return [(value - low) / (high - low or 1) for value in values]


def in_use(plan: Plan, front: Result) -> int | None:
    """The index of the alternative that is the plan's accepted schedule."""
    for index, each in enumerate(front.alternatives) if (own := plan.schedule) else ():
        if own and (each.pieces, each.roster, each.builds) == (own.pieces, own.roster, own.builds):
            return index
    return None


def why_outdated(plan: Plan, schedule: Schedule) -> str:
    """Empty while an alternative keeps the plan's rules and still has the figures that it was found with."""
    verdict = check(plan, schedule)
    if verdict.faults:
        return verdict.faults[0].message
    if verdict.late and not (schedule.figures and schedule.figures.late):
        return verdict.late[0].message
    return tr("The plan now gives it other figures.") if any(false_figures(schedule.figures, verdict.figures)) else ""
