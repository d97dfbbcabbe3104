"""Deleting tasks, after saying what depends on them."""

from collections.abc import Iterable

from PySide6.QtWidgets import QWidget

from core.model.edits.tasks import bridges, dependents, remove_tasks
from core.model.language import tr
from core.model.plan import Plan
from core.model.words import counted, listed
from gui.document import Document
from gui.text import ask

BRIDGE = tr("Delete and keep the order")
DELETE = tr("Delete")


def delete_tasks(parent: QWidget, document: Document, ids: Iterable[str]) -> bool:
    """Whether the tasks were deleted. Those on which nothing depends go without a question."""
    plan, wanted = document.plan, set(ids)
    labels = {task.id: task.label for task in plan.tasks if task.id in wanted}
    if not labels:
        return False
    what = f"“{next(iter(labels.values()))}”" if len(labels) == 1 else counted(len(labels), "task")
    answer: str | None = DELETE
    if lines := _consequences(plan, set(labels)):
        can_bridge = bool(bridges(plan, labels))
        if can_bridge:
            lines.append(tr("\nTo keep the order, the tasks after will wait for the tasks before."))
        choices = (BRIDGE, DELETE) if can_bridge else (DELETE,)
        answer = ask(parent, tr("Delete tasks"), "\n".join([tr("Delete {what}?\n", what=what), *lines]), *choices)
    if answer is None:
        return False
    # Links are selected by their index, which is about to change.
    document.select(ref for ref in document.selection if ref.kind not in ("link", "task"))
    # Read again: a search may have ended while the question was open.
    document.edit(tr("Delete {what}", what=what), remove_tasks(document.plan, labels, bridge=answer == BRIDGE))
    return True


def _consequences(plan: Plan, ids: set[str]) -> list[str]:
    found, labels = dependents(plan, ids), {task.id: task.label for task in plan.tasks}
    lines = [
        tr("{heading}: {names}.", heading=heading, names=listed([labels.get(task, task) for task in tasks]))
        for heading, tasks in ((tr("Comes after"), found.predecessors), (tr("Comes before"), found.successors))
        if tasks
    ]
    if found.pieces:
        lines.append(tr("The schedule will lose {pieces} of work.", pieces=counted(found.pieces, "piece")))
    return lines
