"""Where rows land when they are moved in the task table."""

from collections.abc import Sequence

from core.model.edits.tasks import change_tasks, move_tasks, order_tasks
from core.model.plan import Plan
from gui.editors.tasks.outline import Outline, Row


def moved(plan: Plan, outline: Outline, rows: Sequence[Row], chosen: Sequence[int], gap: int) -> Plan:
    """Move the `chosen` rows before row `gap`. Tasks join the package that they land in; a package moves whole."""
    ids = outline.members(plan.tasks, [rows[at] for at in chosen])
    packages = [plan.tasks[row.position].package if row.kind != "blank" else "" for row in rows]
    if any(rows[at].kind == "package" for at in chosen):
        step = -1 if gap < chosen[0] else 1
        while rows[gap].kind == "task" and packages[gap]:
            gap += step
    else:
        above = packages[gap - 1] if gap and packages[gap - 1] not in outline.folded else ""
        below = packages[gap] if rows[gap].kind == "task" else ""
        if not {packages[at] for at in chosen if rows[at].kind == "task"} <= {above, below}:
            return _reordered(plan, outline, ids, rows[gap], above)
    return _reordered(plan, outline, ids, rows[gap], None)


def _reordered(plan: Plan, outline: Outline, ids: list[str], before: Row, package: str | None) -> Plan:
    order = outline.order(plan.tasks)
    as_shown = order_tasks(plan, [plan.tasks[at].id for at in order])
    result = move_tasks(as_shown, ids, len(order) if before.kind == "blank" else order.index(before.position))
    return result if package is None else change_tasks(result, ids, package=package)
