"""The roster report: for each shift, or each day if there are none, who does what, when and with whom."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime

from core.model.calendar import break_spans, minutes_at, moment_at
from core.model.plan import Plan
from core.model.record import Named
from core.model.schedule import Piece, Schedule
from core.model.words import counted, day_text
from core.reports.attendance import Attendance, Period, attendance
from core.reports.report import Column, Group, Row, Section, Table

COLUMNS = (
    Column("Person", 17),
    Column("When", 13),
    Column("Task", 29),
    Column("Works as", 12),
    Column("With", 17),
    Column("Equipment", 12),
)


def roster_table(plan: Plan, schedule: Schedule) -> Table:
    writer = RosterWriter(plan, schedule)
    return Table(COLUMNS, tuple(writer.section(*item) for item in attendance(plan, schedule).items()))


class _Labels(dict[str, str]):
    """Names by id. Namesakes have their ids added, and what is gone from the plan goes by its id."""

    def __init__(self, records: Sequence[Named]) -> None:
        uses = Counter(record.label for record in records)
        super().__init__((each.id, each.label + f" ({each.id})" * (uses[each.label] > 1)) for each in records)

    def __missing__(self, key: str) -> str:
        return key


class RosterWriter:
    """Puts the periods and pieces of one schedule into words."""

    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self._plan = plan
        self._tasks = {task.id: task for task in plan.tasks}
        self._people, self._skills = _Labels(plan.people), _Labels(plan.skills)
        self._shifts, self._equipment = _Labels(plan.shifts), _Labels(plan.equipment)
        self._order = {person.id: index for index, person in enumerate(plan.people)}
        self._starts: dict[str, list[datetime]] = defaultdict(list)
        for piece in sorted(schedule.pieces, key=lambda piece: piece.start):
            self._starts[piece.task].append(piece.start)

    def section(self, period: Period, present: Attendance) -> Section:
        people = sorted(present.work, key=lambda person: self._order.get(person, len(self._order)))
        groups = [Group(self._people[person], self.rows(period, person, present.work[person])) for person in people]
        if present.crewless:
            groups.append(Group("No crew needed", self.rows(period, "", present.crewless)))
        return Section(self.heading(period), self._note(period, len(people)), tuple(groups))

    def heading(self, period: Period) -> str:
        if not period.shift:
            return day_text(period.start)
        return f"{self._shifts[period.shift]} · {day_text(period.start)} {_span_text(period.start, period.end, period)}"

    def rows(self, period: Period, person: str, pieces: list[Piece]) -> tuple[Row, ...]:
        """One row for each piece, in the order of `COLUMNS` after the first."""
        return tuple(self._row(period, person, piece) for piece in pieces) or (("", "No task planned", "", "", ""),)

    def _row(self, period: Period, person: str, piece: Piece) -> Row:
        task = self._tasks.get(piece.task)
        equipment = task.equipment.items() if task else ()
        return (
            _span_text(piece.start, piece.end, period),
            self._task_text(piece),
            ", ".join(self._skills[member.skill] for member in piece.crew if member.person == person),
            ", ".join(self._people[member.person] for member in piece.crew if member.person != person),
            ", ".join(
                self._equipment[item] + (f" × {count}" if count > 1 else "") for item, count in equipment if count
            ),
        )

    def _task_text(self, piece: Piece) -> str:
        task, starts = self._tasks.get(piece.task), self._starts[piece.task]
        text = f"{task.label} ({task.id})" if task and task.label != task.id else piece.task
        return f"{text}, part {starts.index(piece.start) + 1} of {len(starts)}" if len(starts) > 1 else text

    def _note(self, period: Period, heads: int) -> str:
        plan = self._plan
        first, last = minutes_at(plan, period.start), minutes_at(plan, period.end)
        breaks = [
            f"{moment_at(plan, max(begin, first)):%H:%M}–{moment_at(plan, min(end, last)):%H:%M}"
            for begin, end in break_spans(plan, first, last - 1)
        ]
        note = f"{counted(heads, 'person', 'people')} {'on duty' if period.shift else 'at work'}"
        return f"{note} · {'Break' if len(breaks) == 1 else 'Breaks'} {', '.join(breaks)}" if breaks else note


def _span_text(start: datetime, end: datetime, period: Period) -> str:
    """A time that the period does not pin down is given with its day."""
    long = (period.end - period.start).total_seconds() > 24 * 3600

    def clock(moment: datetime) -> str:
        if moment == period.end and not period.shift:
            return "24:00"
        clear = moment.date() == period.start.date() or (period.start <= moment <= period.end and not long)
        return f"{moment:%H:%M}" if clear else f"{day_text(moment)} {moment:%H:%M}"

    return f"{clock(start)}–{clock(end)}"
