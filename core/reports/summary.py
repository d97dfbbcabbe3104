"""A schedule's figures and their distance from the bound, in plain words, for every goal."""

import math
from typing import NamedTuple

from core.model.calendar import moment_at
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Figures, Schedule, Sizes
from core.model.words import counted, duration_text, listed, moment_text
from core.rules.claims import value_of
from core.search.catalogue import GOALS

FIGURE_TITLES = {
    "makespan": tr("Length"),
    "labour": tr("Labour"),
    "cost": tr("Cost"),
    "investment": tr("Investment"),
    "builds_to_target": tr("Targets reached"),
    "total_cost": tr("Total cost"),
}


class Summary(NamedTuple):
    """`finish` to `cost` are short values such as "Thu 7 Jan 11:45"; `opening`, `bound` and `late` are sentences."""

    finish: str
    length: str
    labour: str
    cost: str
    opening: str
    bound: str
    late: str
    # Whether nothing better exists.
    proved: bool
    # The keys of the figures that matter for this kind of schedule.
    keys: tuple[str, ...]

    @property
    def headline(self) -> str:
        return " ".join(filter(None, [self.opening, self.late, self.bound]))


def summarise(plan: Plan, schedule: Schedule, figures: Figures | None = None) -> Summary:
    """`figures` are the checker's, if the schedule's own may be out of date."""
    figures = figures or schedule.figures or Figures()
    finish = moment_text(moment_at(plan, figures.makespan or 0))
    keys = _keys(schedule)
    first = GOALS[schedule.goal].figures[0] if schedule.goal in GOALS else keys[0]
    value = value_of(figures, first)
    proved = schedule.bound is not None and round(schedule.bound, 2) >= round(value, 2)
    return Summary(
        finish=finish,
        length=duration_text(figures.makespan or 0),
        labour=duration_text(figures.labour or 0),
        cost=money_text(figures.cost or 0),
        opening=_opening(plan, schedule, figures, finish),
        bound="" if schedule.bound is None else _bound_text(plan, first, schedule.bound, value, proved),
        late=tr("It is {late} late.", late=duration_text(figures.late)) if figures.late else "",
        proved=proved,
        keys=keys,
    )


def money_text(amount: float) -> str:
    """Such as "1,540.00". A plan names no currency."""
    return f"{amount:,.2f}"


def figure_text(key: str, value: float | None) -> str:
    """One of the fields of `Figures`."""
    if value is None or value == math.inf:
        return tr("never") if key == "builds_to_target" else "–"
    if key == "builds_to_target":
        return tr("after {builds}", builds=counted(round(value), "build")) if value else tr("already")
    if key == "investment":
        return money_text(value).removesuffix(".00")
    return duration_text(round(value)) if key in ("makespan", "labour") else money_text(value)


def _keys(schedule: Schedule) -> tuple[str, ...]:
    if schedule.builds:
        return GOALS["training"].figures
    return ("makespan", "labour", "cost") if schedule.sizes is None else ("investment", "makespan")


def _opening(plan: Plan, schedule: Schedule, figures: Figures, finish: str) -> str:
    if not schedule.builds:
        needs = "" if schedule.sizes is None else tr("Needs {sizes}. ", sizes=_sizes_text(plan, schedule.sizes))
        return tr("{needs}Finishes {finish}.", needs=needs, finish=finish)
    if figures.builds_to_target is None:
        return tr("The targets are not reached within the {builds}.", builds=counted(len(schedule.builds), "build"))
    return tr("The targets are reached {figure}.", figure=figure_text("builds_to_target", figures.builds_to_target))


def _sizes_text(plan: Plan, sizes: Sizes) -> str:
    parts = [f"{count} × {skill.label}" for skill in plan.skills if (count := sizes.skills.get(skill.id))]
    parts += [f"{count} × {item.label}" for item in plan.equipment if (count := sizes.equipment.get(item.id))]
    return listed(parts, 12) or tr("nobody")


def _bound_text(plan: Plan, key: str, bound: float, value: float, proved: bool) -> str:
    if key == "cost":
        return (
            tr("No plan can cost less.")
            if proved
            else tr("No plan can cost less than {bound}.", bound=money_text(bound))
        )
    if key == "investment":
        if proved:
            return tr("No crew that meets the deadline can cost less.")
        return tr("No crew that meets the deadline can cost less than {bound}.", bound=figure_text(key, bound))
    least = max(math.ceil(bound), 0)
    if key == "builds_to_target":
        return (
            tr("No plan reaches them sooner.")
            if least >= value
            else tr("Any plan needs {builds} or more.", builds=counted(least, "build"))
        )
    if least >= value or value == math.inf:
        return tr("No plan can finish sooner.") * (least >= value)
    return tr(
        "No plan can finish before {moment}, {duration} sooner.",
        moment=moment_text(moment_at(plan, least)),
        duration=duration_text(int(value) - least),
    )
