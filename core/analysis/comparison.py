"""Two versions of a plan side by side: their figures, their tasks' times, and how the plans themselves differ."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from typing import NamedTuple

from msgspec.structs import replace

from core.analysis.differences import TaskChange, differences
from core.model.calendar import MINUTE, Interval, minutes_at
from core.model.language import tr
from core.model.plan import Plan, Task
from core.model.record import Named
from core.model.schedule import Schedule
from core.model.shown import shown
from core.model.words import counted, listed

_CHANGES = (tr("{what} added"), tr("{what} removed"), tr("{what} edited"))
_SETTINGS = ("start", "step", "deadline", "breaks", "holidays", "min_rest", "max_shifts_in_row", "max_week_minutes")


class Side(NamedTuple):
    """One version, as plain pieces and a roster."""

    plan: Plan
    schedule: Schedule

    @classmethod
    def of(cls, plan: Plan, build: int = 1) -> "Side":
        return cls(*shown(plan, plan.schedule or Schedule(), build))

    @property
    def finish(self) -> datetime:
        return self.schedule.finish or self.plan.start

    @property
    def people_working(self) -> int:
        return len({member.person for piece in self.schedule.pieces for member in piece.crew})


class Comparison:
    """`tasks` and `changes` use the ids of `after`. A task that only `before` has gets an id that no other has."""

    def __init__(self, before: Side, after: Side) -> None:
        self.before, self.after = before, after
        self._ids = matched_tasks(before.plan.tasks, after.plan.tasks)
        self.dropped = [task for task in before.plan.tasks if task.id not in self._ids]
        taken = {task.id for task in after.plan.tasks}
        for task in self.dropped:
            self._ids[task.id] = task.id
            while self._ids[task.id] in taken:
                self._ids[task.id] += "'"
            taken.add(self._ids[task.id])
        gone = (replace(task, id=self._ids[task.id], name=task.label) for task in self.dropped)
        self.tasks = (*after.plan.tasks, *gone)
        known = (piece for piece in before.schedule.pieces if piece.task in self._ids)
        self._former = tuple(replace(piece, task=self._ids[piece.task]) for piece in known)

    def changes(self) -> dict[str, TaskChange]:
        found = differences(Schedule(pieces=self._former), replace(self.after.schedule, roster=()))
        return {change.task: change for change in found.tasks}

    def former_bars(self) -> dict[str, list[Interval]]:
        """The pieces of `before`, in minutes from the start of `after`."""
        bars: dict[str, list[Interval]] = {}
        for piece in sorted(self._former, key=lambda piece: piece.start):
            span = minutes_at(self.after.plan, piece.start), minutes_at(self.after.plan, piece.end)
            bars.setdefault(piece.task, []).append(span)
        return bars

    @property
    def minutes_later(self) -> int:
        return (self.after.finish - self.before.finish) // MINUTE

    def plan_changes(self) -> list[str]:
        """Short phrases that say how the second plan differs from the first."""
        old, new = self.before.plan, self.after.plan
        found = [*self._task_changes(), *_list_changes(old.people, new.people), *_list_changes(old.shifts, new.shifts)]
        found += _list_changes(old.skills, new.skills)
        counts = {item.id: item.count for item in old.equipment}
        recounted = [item for item in new.equipment if counts.get(item.id, item.count) != item.count]
        found += [
            tr(
                "{item}: {count} instead of {before}",
                item=item.label,
                count=item.count,
                before=counts[item.id],
            )
            for item in recounted
        ]
        found += _list_changes(old.equipment, [replace(one, count=counts.get(one.id, 0)) for one in new.equipment])
        if any(getattr(old, key) != getattr(new, key) for key in (*_SETTINGS, "grades", "crew_pace", "pay")):
            found.append(tr("other dates, grades or working rules"))
        return found

    def _task_changes(self) -> Iterator[str]:
        old = {self._ids[task.id]: task for task in self.before.plan.tasks}
        new = self.after.plan.tasks
        added = sum(task.id not in old for task in new)
        edited = sum(task.id in old and _work_of(old[task.id]) != _work_of(task) for task in new)
        for number, change in zip((added, len(self.dropped), edited), _CHANGES, strict=True):
            if number:
                yield change.format(what=counted(number, "task"))
        former = {(self._ids.get(k.source), self._ids.get(k.target), k.type, k.lag) for k in self.before.plan.links}
        if former != {(link.source, link.target, link.type, link.lag) for link in self.after.plan.links}:
            yield tr("other links")


def matched_tasks(before: Sequence[Task], after: Sequence[Task]) -> dict[str, str]:
    """Old id to new. A task is known again after a change of its name or of its id, but not of both."""
    keys: tuple[Callable[[Task], object], ...] = (lambda t: (t.id, t.name), lambda t: t.name, lambda t: t.id)
    ids: dict[str, str] = {}
    for key in keys:
        taken = set(ids.values())
        old, new = [task for task in before if task.id not in ids], [task for task in after if task.id not in taken]
        uses, heirs = Counter(map(key, (*old, *new))), {key(task): task.id for task in new}
        ids |= {task.id: heirs[key(task)] for task in old if key(task) and key(task) in heirs and uses[key(task)] == 2}
    return ids


def _work_of(task: Task) -> Task:
    return replace(task, id="", name="", notes="", package="", position=None)


def _list_changes(before: Sequence[Named], after: Sequence[Named]) -> Iterator[str]:
    old, new = ({item.id: item for item in items} for items in (before, after))
    edited = [item for key, item in new.items() if key in old and replace(old[key], name=item.name) != item]
    added, removed = ([one[key] for key in one if key not in other] for one, other in ((new, old), (old, new)))
    for items, change in zip((added, removed, edited), _CHANGES, strict=True):
        if items:
            yield change.format(what=listed([item.label for item in items], 3))
