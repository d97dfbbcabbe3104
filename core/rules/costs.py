"""What a schedule costs: hours on tasks, or whole rostered shifts, at each shift's pay factor."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from core.model.calendar import Turn
from core.rules.layout import Layout


class Charge(NamedTuple):
    """Paid minutes of one person. Paid time that goes into no task has neither `task` nor `skill`."""

    person: str
    task: str | None
    skill: str | None
    minutes: int
    amount: float


def charges(layout: Layout, rotas: dict[str, list[Turn]]) -> Iterator[Charge]:
    """They add up to the cost. `rotas` holds each person's turns in order."""
    factors = {shift.id: shift.pay_factor for shift in layout.plan.shifts}
    rates = {person.id: person.rate / 60 for person in layout.people.values()}
    starts = {person: [turn.start for turn in rota] for person, rota in rotas.items()}
    worked_in: dict[tuple[str, Turn], int] = defaultdict(int)
    for task, stretches in layout.stretches.items():
        for start, _, worked, crew in stretches:
            for member in crew:
                person, factor = member.person, 1.0
                if (begun := bisect_right(starts.get(person, ()), start)) and start < rotas[person][begun - 1].end:
                    turn = rotas[person][begun - 1]
                    factor = factors[turn.shift]
                    worked_in[person, turn] += worked
                yield Charge(person, task, member.skill, worked, worked * rates.get(person, 0) * factor)
    for person, rota in rotas.items() if layout.plan.pay == "shifts" else ():
        for turn in rota:
            if idle := turn.end - turn.start - worked_in[person, turn]:
                yield Charge(person, None, None, idle, idle * rates[person] * factors[turn.shift])
