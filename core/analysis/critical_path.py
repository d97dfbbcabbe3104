"""The longest chains of work that the links alone make, as if people, equipment and the calendar were no limit."""

from typing import NamedTuple

from core.model.order import link_order
from core.model.plan import Plan


class CriticalPath(NamedTuple):
    """`links` are indices in `plan.links`. Every minute counts alike, be it working time or clock time."""

    tasks: frozenset[str] = frozenset()
    links: frozenset[int] = frozenset()
    minutes: int = 0


def critical_path(plan: Plan) -> CriticalPath:
    """The tasks that cannot start later without the plan finishing later. A plan with a loop has none."""
    durations, order = {task.id: task.duration for task in plan.tasks}, link_order(plan)
    if len(order) < len(durations):
        return CriticalPath()
    gaps = _gaps(plan, durations, {task: place for place, task in enumerate(order)})
    start, to_finish = dict.fromkeys(durations, 0), dict(durations)
    for _, source, target, gap in gaps:
        if start[source] + gap > start[target]:
            start[target] = start[source] + gap
    for _, source, target, gap in reversed(gaps):
        if gap + to_finish[target] > to_finish[source]:
            to_finish[source] = gap + to_finish[target]
    minutes = max(to_finish.values(), default=0)
    return CriticalPath(
        frozenset(task for task in order if start[task] + to_finish[task] == minutes),
        frozenset(index for index, source, target, gap in gaps if start[source] + gap + to_finish[target] == minutes),
        minutes,
    )


def _gaps(plan: Plan, durations: dict[str, int], places: dict[str, int]) -> list[tuple[int, str, str, int]]:
    """Each link's index, its tasks, and the least time between their starts, in the order of their sources."""
    gaps = [
        (
            index,
            link.source,
            link.target,
            link.lag + durations[link.source] * (link.type[0] == "F") - durations[link.target] * (link.type[1] == "F"),
        )
        for index, link in enumerate(plan.links)
        if link.source in places and link.target in places
    ]
    return sorted(gaps, key=lambda gap: places[gap[1]])
