"""A schedule's finish, cost, labour and distance from the bound, in plain words."""

from math import ceil
from typing import NamedTuple

from core.model.calendar import moment_at
from core.model.plan import Plan
from core.model.schedule import Figures, Schedule
from core.model.words import duration_text, moment_text


class Summary(NamedTuple):
    """Each is a short value such as "Thu 7 Jan 11:45", but for `bound` and `late`, which are sentences or empty."""

    finish: str
    length: str
    labour: str
    cost: str
    bound: str
    late: str

    @property
    def headline(self) -> str:
        return " ".join(filter(None, [f"Finishes {self.finish}.", self.late, self.bound]))


def summarise(plan: Plan, schedule: Schedule, figures: Figures | None = None) -> Summary:
    """`figures` are the checker's, if the schedule's own may be out of date."""
    figures = figures or schedule.figures or Figures()
    makespan = figures.makespan or 0
    return Summary(
        finish=moment_text(moment_at(plan, makespan)),
        length=duration_text(makespan),
        labour=duration_text(figures.labour or 0),
        cost=money_text(figures.cost or 0),
        bound=_bound_text(plan, schedule, figures),
        late=f"It is {duration_text(figures.late)} late." if figures.late else "",
    )


def money_text(amount: float) -> str:
    """Such as "1,540.00". A plan names no currency."""
    return f"{amount:,.2f}"


def _bound_text(plan: Plan, schedule: Schedule, figures: Figures) -> str:
    if schedule.bound is None:
        return ""
    if schedule.goal == "cheapest":
        is_best = round(schedule.bound, 2) >= round(figures.cost or 0, 2)
        return "No plan can cost less." if is_best else f"No plan can cost less than {money_text(schedule.bound)}."
    bound = max(ceil(schedule.bound), 0)
    gap = (figures.makespan or 0) - bound
    if gap <= 0:
        return "No plan can finish sooner."
    return f"No plan can finish before {moment_text(moment_at(plan, bound))}, {duration_text(gap)} sooner."
