"""What `solve` and `check` both say about a plan and its schedule."""

from collections.abc import Iterable

from msgspec.structs import replace

from core.cli.console import say, say_table, warn
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.schedule import Figures, Result, Schedule
from core.reports.summary import FIGURE_TITLES, figure_text, summarise
from core.reports.tradeoffs import choices, column_titles
from core.rules.clock_change import clock_change_warnings


def warn_of(problems: Iterable[Problem]) -> None:
    for problem in problems:
        if not problem.blocking:
            warn(problem.message)


def warn_of_clock_changes(plan: Plan, schedule: Schedule) -> None:
    # An unknown time zone is already among the plan's own problems.
    warn_of(one for one in clock_change_warnings(plan, schedule.roster) if Ref("plan", "time_zone") not in one.refs)


def show_figures(plan: Plan, schedule: Schedule, figures: Figures) -> None:
    summary = summarise(plan, schedule, figures)
    say(summary.headline)
    say_table([(FIGURE_TITLES[key], figure_text(key, getattr(figures, key))) for key in summary.keys])


def show_front(plan: Plan, front: Result) -> None:
    titles = column_titles(front.goal)
    rows = [choice.cells for choice in choices(replace(plan, schedule=None), front)]
    say_table([titles, *rows], right=range(len(titles) - 2))
