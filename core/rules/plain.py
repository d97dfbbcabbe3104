"""Judges pieces and a roster for the plan's own people, and works out their figures."""

import math
from dataclasses import dataclass

from core.model.limits import start_problem
from core.model.plan import Plan
from core.model.problem import Problem
from core.model.schedule import Figures, Schedule
from core.rules.capacity import double_bookings, equipment_faults
from core.rules.costs import charges
from core.rules.crews import crew_faults
from core.rules.dates import early_starts, link_faults, missed_dates
from core.rules.layout import Layout
from core.rules.pins import missed_pins, pin_faults
from core.rules.roster import Roster
from core.rules.stops import Cover, shift_faults, stop_faults
from core.rules.work import work_faults


@dataclass(frozen=True)
class Verdict:
    """`late` holds the missed dates, pinned starts among them, worst first; `faults` every other broken rule."""

    figures: Figures
    faults: tuple[Problem, ...]
    late: tuple[Problem, ...]

    @property
    def valid(self) -> bool:
        return not self.faults and not self.late


def check_plain(plan: Plan, schedule: Schedule) -> Verdict:
    if problem := start_problem(plan):
        return Verdict(Figures(makespan=0, labour=0, cost=0), (problem,), ())
    layout = Layout(plan, schedule)
    roster = Roster(plan, schedule.roster, schedule.pieces)
    cover = Cover(layout, roster.rotas)
    faults = (
        *layout.faults,
        *crew_faults(layout),
        *work_faults(layout),
        *early_starts(layout),
        *link_faults(layout),
        *pin_faults(layout),
        *double_bookings(layout),
        *equipment_faults(layout),
        *roster.faults,
        *shift_faults(layout, cover),
        *stop_faults(layout, cover),
    )
    missed = sorted((*missed_dates(layout), *missed_pins(layout)), key=lambda miss: -miss[0])
    figures = _figures(layout, roster, late=missed[0][0] if missed else None)
    return Verdict(figures, faults, tuple(problem for _, problem in missed))


def _figures(layout: Layout, roster: Roster, late: int | None) -> Figures:
    labour = sum(stretch.worked * len(stretch.crew) for each in layout.stretches.values() for stretch in each)
    cost = math.fsum(charge.amount for charge in charges(layout, roster.rotas))
    return Figures(makespan=layout.finish, labour=labour, cost=round(cost, 6), late=late)
