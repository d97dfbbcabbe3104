"""A schedule set against its plan: pieces in minutes from the start, by task, with working time (rule 1)."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import cache, partial
from typing import NamedTuple

from core.model.calendar import Calendar, Interval, merged, minutes_at, moment_at
from core.model.language import tr
from core.model.limits import HORIZON, HORIZON_YEARS
from core.model.plan import Plan, Span, Task
from core.model.problem import Problem, Ref
from core.model.schedule import Member, Piece, Schedule
from core.model.words import moment_text, quoted, statement


class Stretch(NamedTuple):
    """A piece in minutes. `worked` is its working time, or its whole length if the task is unattended."""

    start: int
    end: int
    worked: int
    crew: tuple[Member, ...]


class Layout:
    """Pieces that cannot be set against the plan are left out and listed in `faults`."""

    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self.plan = plan
        self.tasks = {task.id: task for task in plan.tasks}
        self.people = {person.id: person for person in plan.people}
        self.minutes = cache(partial(minutes_at, plan))
        self.replanned_from = self.minutes(schedule.replanned_from) if schedule.replanned_from else -1
        self.faults: list[Problem] = []
        placed = list(self._placed(schedule.pieces))
        self.finish = max((end for _, _, end in placed), default=0)
        self.calendar = Calendar(plan, self.finish + 1)
        self.worked_by = cache(partial(self.calendar.worked, 0))
        # By task: how many of its first pieces are on record, and the last word on the work left, after how many.
        self.on_record: dict[str, int] = {}
        self.stated_left: dict[str, tuple[int, int]] = {}
        self.stretches = self._by_task(placed)
        self._note_unscheduled({piece.task for piece in schedule.pieces})

    def worked(self, task: Task, begin: int, end: int) -> int:
        """The minutes between two times in which a task gets on."""
        return end - begin if task.unattended else self.worked_by(end) - self.worked_by(begin)

    def scheduled(self) -> Iterator[tuple[Task, list[Stretch]]]:
        return ((self.tasks[task], stretches) for task, stretches in self.stretches.items())

    def planned(self, task: str) -> list[Stretch]:
        """A task's pieces after its last recorded one. Only these can break a rule."""
        return self.stretches[task][self.on_record.get(task, 0) :]

    def intervals(self, spans: Iterable[Span]) -> list[Interval]:
        return merged((self.minutes(begin), self.minutes(end)) for begin, end in spans)

    def when(self, minute: int) -> str:
        return moment_text(moment_at(self.plan, minute))

    def _placed(self, pieces: Iterable[Piece]) -> Iterator[tuple[Piece, int, int]]:
        gone = {}
        for piece in pieces:
            start, end = self.minutes(piece.start), self.minutes(piece.end)
            if piece.recorded:
                start, end = max(start, 0), max(end, 0)
            if piece.task not in self.tasks:
                gone[piece.task] = Problem(
                    tr("The schedule holds the task “{task}”, which is not in the plan.", task=piece.task)
                )
            elif 0 <= start <= end <= HORIZON:
                yield piece, start, end
            else:
                self.faults.append(task_fault(self.tasks[piece.task], _misplaced(piece, self.plan.start)))
        self.faults += gone.values()

    def _by_task(self, placed: list[tuple[Piece, int, int]]) -> dict[str, list[Stretch]]:
        by_task = defaultdict(list)
        for piece, start, end in sorted(placed, key=lambda entry: (entry[1:], not entry[0].recorded)):
            by_task[piece.task].append(Stretch(start, end, self.worked(self.tasks[piece.task], start, end), piece.crew))
            if piece.recorded:
                self.on_record[piece.task] = len(by_task[piece.task])
                if piece.left is not None:
                    self.stated_left[piece.task] = piece.left, len(by_task[piece.task])
        return dict(by_task)

    def _note_unscheduled(self, named: set[str]) -> None:
        self.faults += [
            task_fault(task, tr("is not scheduled")) for task in self.tasks.values() if task.id not in named
        ]


def task_fault(task: Task, text: str, *refs: Ref) -> Problem:
    return Problem(statement(quoted(task), text), (Ref("task", task.id), *refs))


def touches(spans: list[Interval], stretch: Stretch) -> bool:
    return any(begin < stretch.end and stretch.start < end for begin, end in spans)


def _misplaced(piece: Piece, plan_start: datetime) -> str:
    if piece.start < plan_start:
        return tr("starts {start}, before the plan does", start=moment_text(piece.start))
    if piece.end < piece.start:
        return tr("has a piece that starts {start} and ends before that", start=moment_text(piece.start))
    return tr(
        "ends in {year}, more than {horizon_years} years after the plan's start",
        year=piece.end.year,
        horizon_years=HORIZON_YEARS,
    )
