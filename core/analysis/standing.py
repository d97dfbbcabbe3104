"""Where the work stands at a moment: what is finished, what has started, and what is late."""

from datetime import datetime
from typing import Literal

from core.analysis.records import with_imported
from core.model.language import phrase
from core.model.plan import Plan
from core.model.schedule import Piece, Schedule

Stage = Literal["started", "finished"]


def stages(plan: Plan, schedule: Schedule) -> dict[str, Stage]:
    """For each task with recorded or imported progress."""
    found: dict[str, Stage] = {}
    for piece in sorted(with_imported(plan, schedule.pieces, datetime.max), key=lambda piece: (piece.start, piece.end)):
        if piece.recorded or piece.task in found:
            found[piece.task] = phrase("finished") if piece.recorded and not piece.left else phrase("started")
    return found


def behind(plan: Plan, schedule: Schedule, now: datetime) -> dict[str, datetime]:
    """Tasks that should have started or finished by now and are not marked so, each with when it should have."""
    stage = stages(plan, schedule)
    due: dict[str, datetime] = {}
    for piece in schedule.pieces:
        if piece.task not in stage:
            due[piece.task] = min(due.get(piece.task, piece.start), piece.start)
        elif stage[piece.task] == "started":
            due[piece.task] = max(due.get(piece.task, piece.end), piece.end)
    return {task.id: due[task.id] for task in plan.tasks if task.id in due and due[task.id] < now}


def latest_news(schedule: Schedule) -> datetime | None:
    """The last moment of which the schedule knows: that of a record, or of its replan."""
    ends = (piece.end for piece in schedule.pieces if piece.recorded and _is_work(piece))
    return max(filter(None, (schedule.replanned_from, *ends)), default=None)


def _is_work(piece: Piece) -> bool:
    """A repair is on record until it is expected to end, which may lie ahead; it alone does not say what is left."""
    return bool(piece.crew) or piece.left is not None
