"""Judges a schedule by every rule, and works out its figures."""

from collections import defaultdict
from dataclasses import dataclass

from core.model.limits import start_problem
from core.model.plan import Plan
from core.model.problem import Problem
from core.model.schedule import Figures, Schedule
from core.rules.capacity import double_bookings, equipment_faults
from core.rules.crews import crew_faults
from core.rules.dates import early_starts, link_faults, missed_dates
from core.rules.layout import Layout
from core.rules.roster import Roster
from core.rules.stops import Cover, shift_faults, stop_faults
from core.rules.work import work_faults


@dataclass(frozen=True)
class Verdict:
    """`late` holds the missed due dates and deadline, worst first, and `faults` every other broken rule."""

    figures: Figures
    faults: tuple[Problem, ...]
    late: tuple[Problem, ...]

    @property
    def valid(self) -> bool:
        return not self.faults and not self.late


def check(plan: Plan, schedule: Schedule) -> Verdict:
    """The schedule may be out of date and name things that are gone; its own figures are not trusted."""
    if problem := start_problem(plan):
        return Verdict(Figures(makespan=0, labour=0, cost=0), (problem,), ())
    layout = Layout(plan, schedule)
    roster = Roster(plan, schedule.roster)
    cover = Cover(layout, roster.rotas)
    faults = (
        *layout.faults,
        *crew_faults(layout),
        *work_faults(layout),
        *early_starts(layout),
        *link_faults(layout),
        *double_bookings(layout),
        *equipment_faults(layout),
        *roster.faults,
        *shift_faults(layout, cover),
        *stop_faults(layout, cover),
    )
    missed = sorted(missed_dates(layout), key=lambda miss: -miss[0])
    figures = _figures(layout, late=missed[0][0] if missed else None)
    return Verdict(figures, faults, tuple(problem for _, problem in missed))


def _figures(layout: Layout, late: int | None) -> Figures:
    worked: dict[str, int] = defaultdict(int)
    for stretches in layout.stretches.values():
        for stretch in stretches:
            for member in stretch.crew:
                worked[member.person] += stretch.worked
    cost = sum(worked[person.id] * person.rate for person in layout.people.values()) / 60
    return Figures(makespan=layout.finish, labour=sum(worked.values()), cost=round(cost, 6), late=late)
