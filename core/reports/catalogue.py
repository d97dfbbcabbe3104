"""The reports that can be printed. A new one is a module and a line in `REPORTS`."""

from collections.abc import Callable
from typing import NamedTuple

from core.model.plan import Plan
from core.model.problem import InputError
from core.model.schedule import Schedule
from core.model.words import day_text, listed
from core.reports.report import Report, Table
from core.reports.roster import roster_table
from core.rules.checker import check


class ReportKind(NamedTuple):
    title: str
    table: Callable[[Plan, Schedule], Table]


REPORTS: dict[str, ReportKind] = {
    "roster": ReportKind("Roster", roster_table),
}


def build_report(plan: Plan, name: str) -> Report:
    """A report on the plan's accepted schedule, marked if the checker finds that schedule outdated or late."""
    if name not in REPORTS:
        raise InputError(f"There is no report called “{name}”. The reports are: {listed(list(REPORTS))}.")
    if plan.schedule is None:
        raise InputError("The plan has no accepted schedule to print. Solve it first.")
    kind, schedule = REPORTS[name], plan.schedule
    return Report(
        title=kind.title,
        plan_name=plan.name or "Untitled plan",
        summary=_summary(schedule),
        warnings=_warnings(plan, schedule),
        table=kind.table(plan, schedule),
    )


def _summary(schedule: Schedule) -> str:
    if not schedule.pieces:
        return "No work is planned."
    first, last = min(piece.start for piece in schedule.pieces), max(piece.end for piece in schedule.pieces)
    return f"Work starts {day_text(first)} {first:%Y at %H:%M} and finishes {day_text(last)} {last:%Y at %H:%M}."


def _warnings(plan: Plan, schedule: Schedule) -> tuple[str, ...]:
    verdict = check(plan, schedule)
    marks = (("OUTDATED: this schedule no longer fits the plan. Solve again.", verdict.faults), ("LATE:", verdict.late))
    return tuple(
        f"{mark} {found[0].message}" + (f" (And {len(found) - 1:,} more.)" if len(found) > 1 else "")
        for mark, found in marks
        if found
    )
