"""The rows and columns on show, and what there is to say about each cell."""

from collections import Counter
from datetime import date, datetime, timedelta
from functools import cache, cached_property

from core.analysis.standing import behind, stages
from core.model.language import tr
from core.model.plan import Person, Plan
from core.model.schedule import Piece, Schedule
from core.model.words import counted, day_text, duration_text
from core.reports.attendance import Period, absent_spans
from core.reports.roster import RosterWriter
from core.reports.roster_grid import RosterGrid, Stint
from core.reports.roster_notices import Notices
from core.reports.wording import absence_text, joined


class Sheet:
    """One state of the page. It holds the people whose name or trade contains `wanted`."""

    def __init__(
        self, plan: Plan, schedule: Schedule | None, wanted: str = "", least_days: int = 1, now: datetime | None = None
    ) -> None:
        self.now, self.stages = now, stages(plan, schedule) if schedule else {}
        self.late = behind(plan, schedule, now) if schedule and now else {}
        self.plan, self.schedule, self.grid = plan, schedule, RosterGrid(plan, schedule)
        self.notices = Notices(self.grid)
        self.shifts = {shift.id: (index, shift.label) for index, shift in enumerate(plan.shifts)}
        self._skills = {skill.id: skill.label for skill in plan.skills}
        wanted = wanted.strip().casefold()
        self.people = [p for p in plan.people if wanted in f"{p.label}\n{self.trades(p)}".casefold()]
        self.first_day, last_day = self.grid.days_in_use()
        self.day_count = max((last_day - self.first_day).days + 1, least_days)
        self.load = cache(self.grid.load)
        self.head_counts = cache(self._head_counts)

    def day(self, column: int) -> date:
        return self.first_day + timedelta(days=column)

    def trades(self, person: Person) -> str:
        return ", ".join(self._skills.get(skill, skill) for skill in person.skills)

    def shift_label(self, shift: str) -> str:
        return self.shifts[shift][1] if shift in self.shifts else shift

    def cell_text(self, person: Person, day: date) -> str:
        if stints := self.grid.stints(person.id, day):
            return " + ".join(self.stint_text(stint) for stint in stints)
        if fixed := self.grid.fixed.get((person.id, day)):
            return tr("Off") if fixed.shift is None else self.shift_label(fixed.shift)
        return tr("Absent") if self.grid.is_absent(person, day) else ""

    def stint_text(self, stint: Stint) -> str:
        return self.shift_label(stint.period.shift) if stint.period.shift else duration_text(self.grid.minutes(stint))

    def pieces(self, person: Person, day: date) -> list[Piece]:
        return [piece for stint in self.grid.stints(person.id, day) for piece in stint.pieces]

    def standing(self, task: str) -> str:
        return tr("overdue") if task in self.late else tr(self.stages.get(task, ""))

    def has_late_work(self, person: Person, day: date) -> bool:
        now, pieces = self.now, self.pieces(person, day) if self.late else ()
        return any(now and piece.task in self.late and piece.start < now and not piece.recorded for piece in pieces)

    def is_partly_absent(self, person: Person, day: date) -> bool:
        return any(absent_spans(person, stint.period) for stint in self.grid.stints(person.id, day))

    def story(self, person: Person, day: date) -> list[tuple[str, str]]:
        """A person's day as paragraphs, each a heading and its text."""
        told = [part for stint in self.grid.stints(person.id, day) for part in self._stint_story(person, stint)]
        if (person.id, day) in self.grid.fixed:
            return [
                *(told or [(day_text(day), self.cell_text(person, day))]),
                ("", tr("Fixed: the solver keeps this.")),
            ]
        if self.grid.is_absent(person, day):
            return told or [(day_text(day), tr("Absent"))]
        return told or [(day_text(day), tr("Nothing planned") if self.grid.running(day) else tr("No shift runs"))]

    def _stint_story(self, person: Person, stint: Stint) -> list[tuple[str, str]]:
        pieces = stint.pieces
        summary = joined(" · ", counted(len(pieces), "task") if pieces else "", absence_text(person, stint.period))
        told = [(self._writer.heading(stint.period), summary)]
        standings = [self.standing(piece.task) for piece in pieces] or [""]
        for row, standing in zip(self._writer.rows(stint.period, person.id, pieces), standings, strict=True):
            when, task, _, mates, equipment = row
            lines = (
                task,
                mates and tr("with {mates}", mates=mates),
                equipment and tr("using {equipment}", equipment=equipment),
            )
            told.append((joined(" · ", when, standing), "\n".join(filter(None, lines))))
        return told

    @cached_property
    def _writer(self) -> RosterWriter:
        return RosterWriter(self.plan, self.grid.schedule)

    def _head_counts(self, day: date) -> list[tuple[Period, Counter[str | None]]]:
        return [(period, self.grid.head_count(period)) for period in self.grid.running(day)]
