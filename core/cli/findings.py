"""What `solve` and `check` both say about a plan and its schedule."""

from collections.abc import Iterable

from core.cli.console import say, warn
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.schedule import Figures, Schedule
from core.reports.summary import summarise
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
    say(f"  Length  {summary.length}")
    say(f"  Labour  {summary.labour}")
    say(f"  Cost    {summary.cost}")
