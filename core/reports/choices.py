"""Which part of a schedule is printed, and how."""

from dataclasses import dataclass
from datetime import date

from core.model.language import phrase
from core.model.plan import Plan
from core.reports.attendance import Period

ROWS = {
    "task": phrase("Tasks"),
    "package": phrase("Work packages"),
    "person": phrase("People"),
    "equipment": phrase("Equipment"),
}
FITS = {
    "width": phrase("One page wide"),
    "page": phrase("All on one page"),
    "week": phrase("A week to a page"),
    "day": phrase("A day to a page"),
}


@dataclass(frozen=True)
class Choices:
    """`shift` and `trade` are ids; left empty, they mean all. A programme's builds count from 1."""

    day: date | None = None
    shift: str = ""
    trade: str = ""
    build: int = 1
    rows: str = "task"
    fit: str = "width"

    def covers(self, period: Period) -> bool:
        """A shift belongs to the day on which it begins."""
        return self.day in (None, period.start.date()) and self.shift in ("", period.shift)

    def people(self, plan: Plan) -> set[str]:
        return {person.id for person in plan.people if not self.trade or self.trade in person.skills}

    def tasks(self, plan: Plan) -> set[str]:
        return {
            task.id
            for task in plan.tasks
            if not self.trade or any(need.skill == self.trade and need.count for need in task.needs)
        }


EVERYTHING = Choices()
