"""The report `crew-size`: needed against present numbers, the peaks, and the outages that were allowed for."""

from core.analysis.crew_size import Count, Load, counts, loads, resources_of
from core.model.calendar import moment_at
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Figures, Schedule, Sizes
from core.model.stand_ins import investment_of
from core.model.words import counted, listed, moment_text
from core.reports.report import Column, Group, Section, Table
from core.reports.summary import figure_text, summarise

_COLUMNS = (
    Column(tr("Present"), 9, right=True),
    Column(tr("Needed"), 9, right=True),
    Column(tr("Change", "in numbers"), 14),
    Column(tr("Most at once"), 24),
    Column(tr("Unit cost"), 11, right=True),
    Column(tr("Investment"), 15, right=True),
)
_OUTAGE_COLUMNS = Column(tr("Out of service"), 24), Column(tr("From"), 32), Column(tr("Until"), 50)


def crew_size_table(plan: Plan, schedule: Schedule) -> Table:
    rows = zip(counts(plan, schedule.sizes or Sizes()), loads(plan, schedule), strict=True)
    groups = tuple(_group(plan, count, load) for count, load in rows)
    outages = tuple(
        Group(resource.label, tuple((moment_text(begin), moment_text(end)) for begin, end in sorted(resource.outages)))
        for resource in resources_of(plan)
        if resource.outages
    )
    notes = [tr("Head count on the payroll, over all shifts.")] if plan.shifts else []
    notes.append(tr("Someone with several skills is counted once."))
    sections = (
        Section(tr("People"), " ".join(notes), groups[: len(plan.skills)]),
        Section(tr("Equipment"), "", groups[len(plan.skills) :], (Column(tr("Equipment"), 24), *_COLUMNS)),
        Section(tr("Outages allowed for"), "", outages, _OUTAGE_COLUMNS),
    )
    deadline = [tr("The deadline is {deadline}.", deadline=moment_text(plan.deadline))] if plan.deadline else []
    summary = " ".join([*deadline, verdict_text(plan, schedule, schedule.figures)])
    return Table((Column(tr("Skill"), 24), *_COLUMNS), tuple(s for s in sections if s.groups), summary, sheets=False)


def verdict_text(plan: Plan, schedule: Schedule, figures: Figures | None) -> str:
    """The crew, the finish and the investment, then any lateness and the bound."""
    sizes, summary = schedule.sizes or Sizes(), summarise(plan, schedule, figures)
    opening = tr(
        "With {crew} the work finishes {finish}, for an investment of {investment}.",
        crew=sizes_text(sizes),
        finish=summary.finish,
        investment=figure_text("investment", investment_of(plan, sizes)),
    )
    return " ".join(filter(None, [opening, summary.late, summary.bound]))


def sizes_text(sizes: Sizes) -> str:
    return crew_text(sum(sizes.skills.values()), sum(sizes.equipment.values()))


def crew_text(people: int, machines: int) -> str:
    """Such as "9 people and 3 machines"."""
    parts = [counted(people, "person", "people")] if people or not machines else []
    return listed([*parts, counted(machines, "machine")] if machines else parts)


def _group(plan: Plan, count: Count, load: Load) -> Group:
    first = moment_text(moment_at(plan, load.peak_at))
    peak = tr("{peak}, first {moment}", peak=load.peak, moment=first) if load.peak else ""
    costs = (figure_text("investment", count.resource.unit_cost * number) for number in (1, count.needed))
    return Group(count.resource.label, ((str(count.present), str(count.needed), count.change, peak, *costs),))
