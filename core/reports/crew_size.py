"""The report `crew-size`: needed against present numbers, the peaks, and the outages that were allowed for."""

from core.analysis.crew_size import Count, Load, counts, loads
from core.model.calendar import moment_at
from core.model.plan import Plan
from core.model.schedule import Figures, Schedule, Sizes
from core.model.stand_ins import investment_of
from core.model.words import counted, moment_text
from core.reports.report import Column, Group, Section, Table
from core.reports.summary import figure_text, summarise

_COLUMNS = (
    Column("Present", 9, right=True),
    Column("Needed", 9, right=True),
    Column("Change", 14),
    Column("Most at once", 24),
    Column("Unit cost", 11, right=True),
    Column("Investment", 15, right=True),
)


def crew_size_table(plan: Plan, schedule: Schedule) -> Table:
    rows = zip(counts(plan, schedule.sizes or Sizes()), loads(plan, schedule), strict=True)
    groups = tuple(_group(plan, count, load) for count, load in rows)
    outages = tuple(
        Group(resource.label, tuple((moment_text(begin), moment_text(end)) for begin, end in sorted(resource.outages)))
        for resource in (*plan.skills, *plan.equipment)
        if resource.outages
    )
    payroll = "Head count on the payroll, over all shifts. " * bool(plan.shifts)
    sections = (
        Section("People", f"{payroll}Someone with several skills is counted once.", groups[: len(plan.skills)]),
        Section("Equipment", "", groups[len(plan.skills) :], (Column("Equipment", 24), *_COLUMNS)),
        Section(
            "Outages allowed for", "", outages, (Column("Out of service", 24), Column("From", 32), Column("Until", 50))
        ),
    )
    deadline = f"The deadline is {moment_text(plan.deadline)}. " if plan.deadline else ""
    summary = deadline + verdict_text(plan, schedule, schedule.figures)
    return Table((Column("Skill", 24), *_COLUMNS), tuple(s for s in sections if s.groups), summary, sheets=False)


def verdict_text(plan: Plan, schedule: Schedule, figures: Figures | None) -> str:
    """Such as "9 people and 3 machines finish Thu 7 Jan 11:45, for an investment of 1,540. No crew ..."."""
    sizes, summary = schedule.sizes or Sizes(), summarise(plan, schedule, figures)
    crew = crew_text(sum(sizes.skills.values()), sum(sizes.equipment.values()))
    investment = figure_text("investment", investment_of(plan, sizes))
    opening = f"With {crew} the work finishes {summary.finish}, for an investment of {investment}."
    return " ".join(filter(None, [opening, summary.late, summary.bound]))


def crew_text(people: int, machines: int) -> str:
    parts = [counted(people, "person", "people")] * bool(people) + [counted(machines, "machine")] * bool(machines)
    return " and ".join(parts) or "nobody"


def _group(plan: Plan, count: Count, load: Load) -> Group:
    peak = f"{load.peak}, first {moment_text(moment_at(plan, load.peak_at))}" if load.peak else ""
    costs = (figure_text("investment", count.resource.unit_cost * number) for number in (1, count.needed))
    return Group(count.resource.label, ((str(count.present), str(count.needed), count.change, peak, *costs),))
