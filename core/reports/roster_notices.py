"""What is wrong with the roster that the grid shows."""

from collections import defaultdict
from datetime import date
from typing import NamedTuple

from core.model.problem import Problem
from core.reports.roster_grid import RosterGrid
from core.rules.clock_change import clock_change_warnings
from core.rules.roster import fixed_duties, roster_faults


class Notice(NamedTuple):
    """A `firm` one comes from fixed days alone, so that solving again cannot mend it."""

    problem: Problem
    firm: bool = False

    @property
    def person(self) -> str | None:
        return next((ref.id for ref in self.problem.refs if ref.kind == "person"), None)

    def names(self, day: date) -> bool:
        return day in self.problem.days


class Notices:
    """The gravest first."""

    def __init__(self, grid: RosterGrid) -> None:
        plan, duties = grid.plan, grid.duties()
        firm = roster_faults(plan, fixed_duties(plan)) if grid.fixed else []
        others = [*roster_faults(plan, duties), *clock_change_warnings(plan, duties)] if plan.shifts else []
        known = set(firm)
        self.all = [Notice(fault, firm=True) for fault in firm] + [Notice(p) for p in others if p not in known]
        self._by_person: dict[str | None, list[Notice]] = defaultdict(list)
        for notice in self.all:
            self._by_person[notice.person].append(notice)

    def about(self, person: str, day: date | None = None) -> list[Notice]:
        return [notice for notice in self._by_person[person] if day is None or notice.names(day)]
