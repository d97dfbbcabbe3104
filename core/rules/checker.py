"""Judges a schedule of any goal by every rule, and works out its figures."""

from core.model.plan import Plan
from core.model.schedule import Schedule
from core.rules.plain import Verdict, check_plain
from core.rules.sizing import check_sizes
from core.rules.training import check_training

__all__ = ["Verdict", "check"]


def check(plan: Plan, schedule: Schedule) -> Verdict:
    """The schedule may be out of date and name things that are gone; its own figures are not trusted."""
    if schedule.sizes is not None:
        return check_sizes(plan, schedule)
    if schedule.builds:
        return check_training(plan, schedule)
    return check_plain(plan, schedule)
