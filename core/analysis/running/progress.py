"""Recording what really happened. Each edit also lays out what is left of the task, so the schedule stays whole."""

from collections.abc import Collection, Sequence
from datetime import datetime
from math import ceil
from typing import NamedTuple

from msgspec.structs import replace

from core.analysis.past import past_of
from core.analysis.running.laying import Layer, accepted, pieces_of, with_pieces
from core.analysis.standing import behind
from core.model.calendar import minutes_at
from core.model.edits.named import revised, updated, with_id
from core.model.language import tr
from core.model.paces import paces_of
from core.model.plan import Plan, Task
from core.model.problem import InputError
from core.model.schedule import Member, Piece, Schedule
from core.model.words import moment_text
from core.rules.layout import Layout
from core.rules.work import TOLERANCE, work_left


class Account(NamedTuple):
    """A task was worked on from `start` until `until`, latterly by `crew`, and `left` minutes of it remain."""

    start: datetime
    until: datetime
    left: int
    crew: tuple[Member, ...]


def expected_account(plan: Plan, task_id: str, now: datetime) -> Account:
    """How far a task has got by now if it has gone to plan."""
    task, pieces = with_id(plan.tasks, task_id), pieces_of(plan, task_id)
    begun = [replace(piece, end=min(piece.end, now)) for piece in pieces if piece.start <= now]
    if not begun:
        own = pieces[0].crew if pieces else ()
        first = Layer(plan, task).laid(minutes_at(plan, now), task.duration, at_work=own)[0][0]
        return Account(now, now, task.duration, first.crew)
    left = work_left(Layout(plan, Schedule(pieces=tuple(begun))), task, paces_of(plan))
    until = now if any(piece.end > now for piece in pieces) else begun[-1].end
    return Account(begun[0].start, until, max(0, ceil(left - TOLERANCE)), begun[-1].crew)


def record(plan: Plan, task_id: str, account: Account) -> Plan:
    if account.until < account.start:
        raise InputError(tr("It cannot stop before it started, on {start}.", start=moment_text(account.start)))
    if account.start < plan.start:
        raise InputError(
            tr("The plan starts {start}, so nothing can be recorded before that.", start=moment_text(plan.start))
        )
    task, pieces = with_id(plan.tasks, task_id), pieces_of(plan, task_id)
    left = account.left if task.duration else 0
    worked = [replace(piece, recorded=True, left=None) for piece in _worked(task, pieces, account)]
    # A task that has only just started still follows its duration.
    untouched = account.start == account.until and 0 < left == task.duration
    worked[-1] = replace(worked[-1], left=None if untouched else left, crew=account.crew)
    if not left:
        return with_pieces(plan, {task_id}, worked)
    paused = worked[-1].end < account.until
    resumes = min(piece.start for piece in pieces if piece.start > account.until) if paused else account.until
    rest, duties = Layer(plan, task).laid(minutes_at(plan, resumes), left, _pinned(task), account.crew)
    return with_pieces(plan, {task_id}, [*worked, *rest], duties)


def _worked(task: Task, pieces: list[Piece], account: Account) -> list[Piece]:
    """The task's pieces, stretched or trimmed to an account. A pause that is still on is no work."""
    start, until = account.start, account.until
    inside = [piece for piece in pieces if piece.start < until and piece.end > start]
    if not inside:
        return [Piece(task=task.id, start=start, end=until)]
    paused = account.left and inside[-1].end < until and any(piece.start > until for piece in pieces)
    inside[0] = replace(inside[0], start=start)
    inside[-1] = inside[-1] if paused else replace(inside[-1], end=until)
    return inside


def mark_started(plan: Plan, task_id: str, now: datetime) -> Plan:
    duration = with_id(plan.tasks, task_id).duration
    return record(plan, task_id, Account(now, now, duration, expected_account(plan, task_id, now).crew))


def mark_finished(plan: Plan, task_id: str, now: datetime) -> Plan:
    account = expected_account(plan, task_id, now)
    start = account.start if with_id(plan.tasks, task_id).duration else now
    return record(plan, task_id, account._replace(start=start, until=now, left=0))


def mark_as_planned(plan: Plan, now: datetime, tasks: Collection[str] | None = None) -> Plan:
    """Record the work planned before now as done: that of `tasks`, or all that the records leave possible."""
    if tasks is None:
        past = past_of(plan, now)
        planned = {(piece.task, piece.start, piece.end) for piece in accepted(plan).pieces}
        cuts = {p.task: p for p in past.pieces if p.end <= now and (p.task, p.start, p.end) not in planned}
        tasks = past.work_left.keys()
    else:
        cuts = {}
    by_task: dict[str, list[Piece]] = {task: [] for task in tasks}
    for piece in sorted(accepted(plan).pieces, key=lambda piece: (piece.start, piece.end)):
        if piece.task in by_task:
            by_task[piece.task].append(piece)
    marked = [piece for task, pieces in by_task.items() for piece in _as_planned(pieces, now, cuts.get(task))]
    return with_pieces(plan, set(by_task), marked)


def _as_planned(pieces: list[Piece], now: datetime, cut: Piece | None) -> list[Piece]:
    """`cut` is imported progress, or the done part of a piece that cannot go on as planned."""
    if cut and cut.left is not None:
        return [cut]
    marked = []
    for piece in pieces:
        if piece.end <= now and not piece.recorded:
            marked.append(replace(piece, recorded=True, left=0 if piece is pieces[-1] else None))
        elif cut and not piece.recorded and piece.start == cut.start:
            marked += [replace(cut, recorded=True), replace(piece, start=cut.end)]
        elif piece is pieces[0] and piece.start < now and not piece.recorded:
            marked += [replace(piece, end=piece.start, recorded=True), piece]
        else:
            marked.append(piece)
    return marked


def mark_not_done(plan: Plan, now: datetime) -> Plan:
    """Take the late tasks' unrecorded work out of the schedule, to be planned again."""
    late = behind(plan, accepted(plan), now).keys() | {
        p.task for p in accepted(plan).pieces if p.start == p.end == now and not p.recorded
    }
    return with_pieces(plan, late, [p for p in accepted(plan).pieces if p.task in late and p.recorded])


def clear_progress(plan: Plan, task_id: str) -> Plan:
    """The task is planned whole again, from where it started."""
    plan = revised(plan, tasks=updated(plan.tasks, [task_id], progress=None))
    task, pieces = with_id(plan.tasks, task_id), pieces_of(plan, task_id)
    if not any(piece.recorded for piece in pieces):
        return plan
    start = minutes_at(plan, pieces[0].start)
    return with_pieces(plan, {task_id}, *Layer(plan, task).laid(start, task.duration, _pinned(task), pieces[0].crew))


def _pinned(task: Task) -> Sequence[Member]:
    return task.pin.crew if task.pin else ()
