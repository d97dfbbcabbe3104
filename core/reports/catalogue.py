"""The reports that can be printed. A new one is a module and a line in `REPORTS`."""

from collections.abc import Callable
from typing import NamedTuple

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
    "roster": ReportKind("Roster", roster_table, _ANY_PART),
    "week": ReportKind("Week grid", week_table, _ANY_PART),
    "cards": ReportKind("Job cards", cards_table, _ANY_PART),
    "handover": ReportKind("Handover", handover_table, _ANY_PART),
    "gantt": ReportKind("Gantt chart", gantt_chart, ("build", "day", "trade", "rows", "fit")),
    "changes": ReportKind("Changes", _whole(changes_since_baseline), applies=has_baseline, needs="a baseline"),
    "costs": ReportKind(
        "Costs", _whole(costs_table), applies=has_costs, needs="a schedule of named people with hourly rates"
    ),
    "trade-offs": ReportKind(
        "Trade-offs", _whole(front_table), applies=has_front, needs="a goal that gives plans to choose from"
    ),
    "crew-size": ReportKind(
        "Crew size",
        _whole(crew_size_table),
        applies=lambda plan, schedule: schedule.sizes is not None,
        needs="a schedule solved for the goal crew-size",
    ),
}
