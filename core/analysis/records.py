"""What is known to have happened, and the planned work that therefore cannot have."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime

from core.model.calendar import minutes_at, moment_at
from core.model.earliest import WorkClock
from core.model.plan import Plan, Progress, Task
from core.model.schedule import Piece, Schedule
from core.rules.capacity import double_bookings, equipment_faults
from core.rules.dates import link_faults
from core.rules.layout import Layout


def with_imported(plan: Plan, pieces: Iterable[Piece], moment: datetime) -> list[Piece]:
    """The pieces of the plan's tasks. Imported progress replaces those of a task that has no record of its own."""
    tasks = {task.id for task in plan.tasks}
    known = [piece for piece in pieces if piece.task in tasks]
    marked = {piece.task for piece in known if piece.recorded}
    imported = {
        task.id: _record_of(plan, task, task.progress, moment)
        for task in plan.tasks
        if task.progress and task.progress != Progress() and task.id not in marked
    }
    return [*imported.values(), *(piece for piece in known if piece.task not in imported)]


def _record_of(plan: Plan, task: Task, progress: Progress, moment: datetime) -> Piece:
    start = max(plan.start, min(progress.started or progress.finished or plan.start, moment))
    end = progress.finished
    if end is None:
        clock = WorkClock(plan)
        end = moment_at(plan, clock.when_worked(clock.worked_by(minutes_at(plan, start)) + progress.done))
    left = 0 if progress.finished else max(0, task.duration - progress.done)
    return Piece(task=task.id, start=start, end=max(start, min(end, moment)), recorded=True, left=left)


def ruled_out(plan: Plan, pieces: list[Piece], begun: list[Piece]) -> set[str]:
    """Unmarked tasks that cannot have `begun` as planned: recorded or pinned work had to come first, or clashed."""
    marked = {piece.task for piece in pieces if piece.recorded}
    doubtful = {piece.task for piece in begun} - marked
    settled = marked | {task.id for task in plan.tasks if task.pin and task.pin.start} - doubtful
    if not settled or not doubtful:
        return set()
    found = _held_back(plan, pieces, settled) & doubtful
    followers = defaultdict(set)
    for link in plan.links:
        followers[link.source].add(link.target)
    out: set[str] = set()
    while found or (found := _displaced(plan, [piece for piece in begun if piece.task not in out], marked)):
        out |= found
        found = {follower for task in found for follower in followers[task] & doubtful} - out
    return out


def _held_back(plan: Plan, pieces: list[Piece], marked: set[str]) -> set[str]:
    layout = Layout(plan, Schedule(pieces=tuple(pieces)))
    broken = [plan.links[int(fault.refs[0].id)] for fault in link_faults(layout)]
    last = {piece.task: piece for piece in sorted(pieces, key=lambda piece: piece.end)}
    unfinished = {task for task, piece in last.items() if piece.recorded and piece.left}
    broken += [link for link in plan.links if link.type == "FS" and link.source in unfinished]
    return {link.target for link in broken if link.source in marked}


def _displaced(plan: Plan, begun: list[Piece], marked: set[str]) -> set[str]:
    layout = Layout(plan, Schedule(pieces=tuple(begun)))
    faults = (*double_bookings(layout), *equipment_faults(layout))
    return {task for fault in faults if fault.tasks & marked for task in fault.tasks - marked}
