"""The handover: what is begun and not finished at the end of each shift, how much is left, and who takes it."""

from datetime import datetime

from core.model.calendar import MINUTE, Calendar, minutes_at
from core.model.language import tr
from core.model.limits import HORIZON
from core.model.plan import Plan
from core.model.schedule import Piece, Schedule
from core.model.words import counted, duration_text, moment_text
from core.reports.attendance import Period, attendance
from core.reports.choices import Choices
from core.reports.report import TICK, Column, Group, Section, Table
from core.reports.wording import Wording, joined, pieces_by_task

COLUMNS = (
    Column(tr("Task"), 24),
    Column(tr("From", "the crew that hands over"), 16),
    Column(tr("Time left"), 15),
    Column(tr("Goes on"), 21),
    Column(tr("Taken by"), 16),
    Column(tr("Seen"), 7),
)
BLANKS = (tr("Handed over by"), tr("Taken over by"))


def handover_table(plan: Plan, schedule: Schedule, choices: Choices) -> Table:
    writer = _Handover(plan, schedule, choices.tasks(plan) if choices.trade else None)
    periods = filter(choices.covers, attendance(plan, schedule))
    return Table(COLUMNS, tuple(map(writer.section, periods)), ruled=True)


class _Handover(Wording):
    def __init__(self, plan: Plan, schedule: Schedule, only: set[str] | None) -> None:
        super().__init__(plan, schedule)
        # With the marks, which tell that a task has begun.
        self._chosen = [
            parts for task, parts in pieces_by_task(schedule.pieces).items() if only is None or task in only
        ]
        last = max((minutes_at(plan, piece.end) for piece in schedule.pieces), default=0)
        self._calendar = Calendar(plan, min(last, HORIZON))

    def section(self, period: Period) -> Section:
        end = period.end
        unfinished = [parts for parts in self._chosen if parts[0].start < end < self._finish(parts)]
        groups = tuple(self._group(parts, end) for parts in unfinished)
        note = (
            tr("{tasks} unfinished", tasks=counted(len(groups), "task")) if groups else tr("Nothing is left unfinished")
        )
        return Section(
            self.heading(period),
            tr("{note} at {end}.", note=note, end=moment_text(end)),
            groups,
            blanks=BLANKS if groups else (),
        )

    def _finish(self, parts: list[Piece]) -> datetime:
        """What is recorded outweighs what was planned."""
        task = self.tasks.get(parts[0].task)
        recorded = [piece.end for piece in parts if piece.left == 0]
        if task and task.progress and task.progress.finished:
            recorded.append(task.progress.finished)
        return min(recorded, default=datetime.max if parts[-1].left else parts[-1].end)

    def _group(self, parts: list[Piece], end: datetime) -> Group:
        before = next(piece for piece in reversed(parts) if piece.start < end)
        after = next((piece for piece in parts if piece.end > end and not piece.is_mark), None)
        unplanned = parts[-1].left or 0
        left, whole = (self._minutes(parts, since) + unplanned for since in (end, parts[0].start))
        time_left = tr("{left}\nof {whole}", left=duration_text(left), whole=duration_text(whole))
        going_on = (
            (self._when(after, end), self.crew(after) or tr("No crew needed")) if after else (tr("Not planned yet"), "")
        )
        return Group(self.task(before.task), ((self.crew(before), time_left, *going_on, TICK),))

    def _when(self, piece: Piece, end: datetime) -> str:
        when = tr("Runs on until {end}", end=moment_text(piece.end)) if piece.start < end else moment_text(piece.start)
        equipment = self.equipment(piece.task)
        holds = equipment and self.tasks[piece.task].holds_equipment
        use = tr("Holds {equipment}", equipment=equipment) if holds else tr("Uses {equipment}", equipment=equipment)
        return joined("\n", when, self.part(piece), equipment and use)

    def _minutes(self, parts: list[Piece], since: datetime) -> int:
        """Working time in the parts from then on, or time on the clock for a task that runs by itself."""
        plan, task = self.plan, self.tasks.get(parts[0].task)
        spans = [(max(piece.start, since), piece.end) for piece in parts if piece.end > since]
        if task and task.unattended:
            return sum((end - begin) // MINUTE for begin, end in spans)
        return sum(self._calendar.worked(minutes_at(plan, begin), minutes_at(plan, end)) for begin, end in spans)
