"""The report of a schedule's cost by person, skill and work package."""

from core.analysis.costs import BY_PERSON, CostLine, cost_breakdown
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.words import duration_text
from core.reports.report import Column, Group, Section, Table
from core.reports.summary import money_text

TITLES = (tr("Paid time"), tr("Cost"), tr("Share"))


def line_cells(line: CostLine) -> tuple[str, ...]:
    return line.label, duration_text(line.minutes), money_text(line.amount), f"{line.share:.0%}"


def has_costs(plan: Plan, schedule: Schedule) -> bool:
    """Stand-ins have no rates, and a programme's costs are those of its builds."""
    return schedule.sizes is None and not schedule.builds and any(person.rate for person in plan.people)


def costs_table(plan: Plan, schedule: Schedule) -> Table:
    breakdown = cost_breakdown(plan, schedule)
    sections = tuple(_section(heading, lines) for heading, lines in breakdown.items())
    total = money_text(sum(line.amount for line in breakdown[BY_PERSON]))
    paid = tr("whole rostered shifts") if plan.pay == "shifts" and plan.shifts else tr("the hours worked on tasks")
    summary = tr("The schedule costs {total}, paying for {paid}.", total=total, paid=paid)
    return Table(_columns(BY_PERSON), sections, summary=summary, sheets=False)


def _columns(heading: str) -> tuple[Column, ...]:
    return Column(heading, 50), *(Column(title, 16, right=True) for title in TITLES)


def _section(heading: str, lines: list[CostLine]) -> Section:
    groups = tuple(Group(cells[0], (cells[1:],)) for cells in map(line_cells, lines))
    return Section(tr("By {heading}", heading=heading.lower()), "", groups, columns=_columns(heading))
