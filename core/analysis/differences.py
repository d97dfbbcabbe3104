"""How one schedule differs from another, task by task and person by person."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from core.model.plan import Span
from core.model.schedule import Duty, Schedule


class Placing(NamedTuple):
    """A task's first start, its last end, and everyone who works on it."""

    start: datetime
    end: datetime
    people: frozenset[str]


class TaskChange(NamedTuple):
    """None: the task is not in that schedule."""

    task: str
    before: Placing | None
    after: Placing | None

    @property
    def moved(self) -> bool:
        return not (self.before and self.after and self.before.start == self.after.start)

    @property
    def recrewed(self) -> bool:
        return not (self.before and self.after and self.before.people == self.after.people)


class WorkChange(NamedTuple):
    """The times at which one person works on one task."""

    task: str
    before: tuple[Span, ...]
    after: tuple[Span, ...]


class PersonChange(NamedTuple):
    person: str
    work: tuple[WorkChange, ...]
    duties_added: tuple[Duty, ...]
    duties_dropped: tuple[Duty, ...]


@dataclass(frozen=True)
class Differences:
    """Only what differs, the earliest first."""

    tasks: tuple[TaskChange, ...]
    people: tuple[PersonChange, ...]


def differences(before: Schedule, after: Schedule) -> Differences:
    old, new = placings(before), placings(after)
    first = {task: placing.start for task, placing in (old | new).items()}
    changed = sorted((task for task in first if old.get(task) != new.get(task)), key=first.__getitem__)
    return Differences(
        tuple(TaskChange(task, old.get(task), new.get(task)) for task in changed), _people(before, after)
    )


def placings(schedule: Schedule) -> dict[str, Placing]:
    found: dict[str, Placing] = {}
    for piece in schedule.pieces:
        start, end, people = found.get(piece.task) or Placing(piece.start, piece.end, frozenset())
        crew = people | {member.person for member in piece.crew}
        found[piece.task] = Placing(min(start, piece.start), max(end, piece.end), crew)
    return found


def _people(before: Schedule, after: Schedule) -> tuple[PersonChange, ...]:
    old, new = _work(before), _work(after)
    work: dict[str, list[WorkChange]] = defaultdict(list)
    for (person, task), _ in sorted((old | new).items(), key=lambda item: item[1]):
        change = WorkChange(task, tuple(old.get((person, task), ())), tuple(new.get((person, task), ())))
        if change.before != change.after:
            work[person].append(change)
    added, dropped = _duties_only_in(after, before), _duties_only_in(before, after)
    return tuple(
        PersonChange(person, tuple(work[person]), tuple(added[person]), tuple(dropped[person]))
        for person in dict.fromkeys([*work, *added, *dropped])
    )


def _work(schedule: Schedule) -> dict[tuple[str, str], list[Span]]:
    """By person and task. Going straight on from one piece to the next is one span."""
    found: dict[tuple[str, str], list[Span]] = defaultdict(list)
    for piece in sorted(schedule.pieces, key=lambda piece: piece.start):
        for member in piece.crew if piece.start < piece.end else ():
            spans = found[member.person, piece.task]
            start = spans.pop()[0] if spans and spans[-1][1] == piece.start else piece.start
            spans.append((start, piece.end))
    return found


def _duties_only_in(one: Schedule, other: Schedule) -> dict[str, list[Duty]]:
    shared = {(duty.person, duty.shift, duty.start) for duty in other.roster}
    found = defaultdict(list)
    for duty in sorted(one.roster, key=lambda duty: duty.start):
        if (duty.person, duty.shift, duty.start) not in shared:
            found[duty.person].append(duty)
    return found
