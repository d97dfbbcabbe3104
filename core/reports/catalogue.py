"""The reports that can be printed. A new one is a module and a line in `REPORTS`."""

from collections.abc import Callable
from typing import NamedTuple

from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.reports.cards import cards_table
from core.reports.changes import changes_since_baseline, has_baseline
from core.reports.choices import Choices
from core.reports.costs import costs_table, has_costs
from core.reports.crew_size import crew_size_table
from core.reports.gantt import gantt_chart
from core.reports.handover import handover_table
from core.reports.report import Chart, Table
from core.reports.roster import roster_table
from core.reports.tradeoffs import front_table, has_front
from core.reports.training import has_builds, training_table
from core.reports.week import week_table

Writer = Callable[[Plan, Schedule, Choices], Table | Chart]


class ReportKind(NamedTuple):
    """`takes` names the `Choices` that it heeds. With "build" among them, it is written from what `shown` gives."""

    title: str
    write: Writer
    takes: tuple[str, ...] = ()
    applies: Callable[[Plan, Schedule], bool] = lambda plan, schedule: True
    # What is missing where it does not apply, to follow the word "needs".
    needs: str = ""


def _whole(table: Callable[[Plan, Schedule], Table]) -> Writer:
    """For a report on the accepted schedule as a whole, with nothing to choose."""
    return lambda plan, schedule, _: table(plan, schedule)


_ANY_PART = ("build", "day", "shift", "trade")

REPORTS: dict[str, ReportKind] = {
    "roster": ReportKind(tr("Roster"), roster_table, _ANY_PART),
    "week": ReportKind(tr("Week grid"), week_table, _ANY_PART),
    "cards": ReportKind(tr("Job cards"), cards_table, _ANY_PART),
    "handover": ReportKind(tr("Handover", "report"), handover_table, _ANY_PART),
    "gantt": ReportKind(tr("Gantt chart"), gantt_chart, ("build", "day", "trade", "rows", "fit")),
    "changes": ReportKind(tr("Changes"), _whole(changes_since_baseline), applies=has_baseline, needs=tr("a baseline")),
    "costs": ReportKind(
        tr("Costs"), _whole(costs_table), applies=has_costs, needs=tr("a schedule of named people with hourly rates")
    ),
    "trade-offs": ReportKind(
        tr("Trade-offs"), _whole(front_table), applies=has_front, needs=tr("a goal that gives plans to choose from")
    ),
    "training": ReportKind(
        tr("Training plan"), training_table, ("trade",), has_builds, tr("a schedule solved for the goal training")
    ),
    "crew-size": ReportKind(
        tr("Crew size"),
        _whole(crew_size_table),
        applies=lambda plan, schedule: schedule.sizes is not None,
        needs=tr("a schedule solved for the goal crew-size"),
    ),
}
