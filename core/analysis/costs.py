"""Where a schedule's cost goes: by person, by skill and by work package."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import NamedTuple

from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.rules.costs import Charge, charges
from core.rules.layout import Layout
from core.rules.roster import Roster

BY_PERSON = tr("Person")
HEADINGS = (BY_PERSON, tr("Skill"), tr("Work package"))
IDLE = tr("On shift, no task")


class CostLine(NamedTuple):
    """`minutes` are paid ones, and `share` is of the whole cost."""

    label: str
    minutes: int
    amount: float
    share: float


def cost_breakdown(plan: Plan, schedule: Schedule) -> dict[str, list[CostLine]]:
    """For each of `HEADINGS`, lines that add up to the schedule's cost, the dearest first."""
    layout = Layout(plan, schedule)
    paid = list(charges(layout, Roster(plan, schedule.roster).rotas))
    people = {person.id: person.label for person in plan.people}
    skills = {skill.id: skill.label for skill in plan.skills}
    groups = (
        _lines(paid, lambda charge: charge.person, people),
        _lines(paid, lambda charge: charge.skill, skills),
        _lines(paid, lambda charge: charge.task and layout.tasks[charge.task].package, {"": tr("No work package")}),
    )
    return dict(zip(HEADINGS, groups, strict=True))


def _lines(paid: list[Charge], key: Callable[[Charge], str | None], labels: Mapping[str, str]) -> list[CostLine]:
    groups: dict[str | None, list[Charge]] = defaultdict(list)
    for charge in paid:
        groups[key(charge)].append(charge)
    total, lines = sum(charge.amount for charge in paid), []
    for name, group in groups.items():
        label, amount = IDLE if name is None else labels.get(name, name), sum(charge.amount for charge in group)
        lines.append(CostLine(label, sum(charge.minutes for charge in group), amount, amount / total if total else 0))
    return sorted(lines, key=lambda line: (-line.amount, -line.minutes, line.label))
