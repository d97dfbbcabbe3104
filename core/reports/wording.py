"""The names, times and pieces of a schedule, in the words that every report uses."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime

from core.model.calendar import break_spans, minutes_at, moment_at
from core.model.language import tr, tr_n
from core.model.plan import Person, Plan
from core.model.record import Named
from core.model.schedule import Piece, Schedule
from core.model.words import day_text, moment_text
from core.reports.attendance import ONE_DAY, Period, absent_spans


class Labels(dict[str, str]):
    """Names by id. Namesakes have their ids added, and what is gone from the plan goes by its id."""

    def __init__(self, records: Sequence[Named]) -> None:
        uses = Counter(record.label for record in records)
        super().__init__((each.id, each.label + f" ({each.id})" * (uses[each.label] > 1)) for each in records)

    def __missing__(self, key: str) -> str:
        return key


class Wording:
    """The schedule may be outdated, and name what the plan no longer holds."""

    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self.plan = plan
        self.tasks = {task.id: task for task in plan.tasks}
        self._persons = {person.id: person for person in plan.people}
        self.people, self.skills = Labels(plan.people), Labels(plan.skills)
        self.shifts, self._equipment = Labels(plan.shifts), Labels(plan.equipment)
        self.parts = pieces_by_task(piece for piece in schedule.pieces if not piece.is_mark)

    def heading(self, period: Period) -> str:
        if not period.shift:
            return day_text(period.start)
        return f"{self.shifts[period.shift]} · {day_text(period.start)} {span_text(period.start, period.end, period)}"

    def breaks(self, period: Period) -> str:
        plan = self.plan
        first, last = minutes_at(plan, period.start), minutes_at(plan, period.end)
        spans = [
            f"{moment_at(plan, max(begin, first)):%H:%M}–{moment_at(plan, min(end, last)):%H:%M}"
            for begin, end in break_spans(plan, first, last - 1)
        ]
        return tr_n("Break {spans}", "Breaks {spans}", len(spans), spans=", ".join(spans)) if spans else ""

    def absence(self, person: str, period: Period) -> str:
        return absence_text(self._persons[person], period) if person in self._persons else ""

    def task(self, id: str) -> str:
        task = self.tasks.get(id)
        return f"{task.label} ({id})" if task and task.label != id else id

    def part(self, piece: Piece) -> str:
        """Such as "part 2 of 3", or nothing for a task in one piece."""
        parts = self.parts[piece.task]
        return tr("part {part} of {count}", part=parts.index(piece) + 1, count=len(parts)) if len(parts) > 1 else ""

    def piece(self, piece: Piece) -> str:
        return joined(tr(", ", "between clauses"), self.task(piece.task), self.part(piece))

    def crew(self, piece: Piece, but: str = "") -> str:
        return tr(", ", "between names").join(
            self.people[member.person] for member in piece.crew if member.person != but
        )

    def role(self, piece: Piece, person: str) -> str:
        return tr(", ", "between names").join(
            self.skills[member.skill] for member in piece.crew if member.person == person
        )

    def equipment(self, id: str) -> str:
        used = self.tasks[id].equipment.items() if id in self.tasks else ()
        return tr(", ", "between names").join(
            self._equipment[item] + f" × {count}" * (count > 1) for item, count in used if count
        )


def absence_text(person: Person, period: Period) -> str:
    """The times that someone misses, or nothing if they are there throughout."""
    spans = [span_text(begin, end, period) for begin, end in absent_spans(person, period)]
    return tr("Absent {spans}", spans=", ".join(spans)) if spans else ""


def pieces_by_task(pieces: Iterable[Piece]) -> dict[str, list[Piece]]:
    """Each task's pieces in order of time."""
    found: dict[str, list[Piece]] = defaultdict(list)
    for piece in sorted(pieces, key=lambda piece: piece.start):
        found[piece.task].append(piece)
    return found


def joined(separator: str, *texts: str) -> str:
    """Leaves out the empty ones."""
    return separator.join(filter(None, texts))


def span_text(start: datetime, end: datetime, period: Period) -> str:
    """A time that the period does not pin down is given with its day."""
    long = period.end - period.start > ONE_DAY

    def clock(moment: datetime) -> str:
        if moment == period.end and not period.shift:
            return "24:00"
        clear = moment.date() == period.start.date() or (period.start <= moment <= period.end and not long)
        return f"{moment:%H:%M}" if clear else moment_text(moment)

    return f"{clock(start)}–{clock(end)}"
