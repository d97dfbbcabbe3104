"""Finds room for tasks that have no position, without moving those that have one."""

from collections.abc import Collection, Mapping, Sequence

from core.analysis.layout import COLUMN, HEIGHT, ROW, WIDTH, Point, layered
from core.model.plan import Link

MOST_SLOTTED = 8


def positions_for(missing: Sequence[str], links: Sequence[Link], known: Mapping[str, Point]) -> dict[str, Point]:
    """A few tasks go beside those that they are linked to; more are laid out beneath the rest."""
    if not known:
        return layered(missing, links)
    left, below = min(x for x, _ in known.values()), max(y for _, y in known.values()) + ROW
    if len(missing) > MOST_SLOTTED:
        return {task: (left + x, below + y) for task, (x, y) in layered(missing, links).items()}
    placed = dict(known)
    for task in missing:
        placed[task] = free_spot(_beside_linked(task, links, placed) or (left, below), placed.values())
    return {task: placed[task] for task in missing}


def free_spot(wanted: Point, taken: Collection[Point]) -> Point:
    """`wanted`, or the first place below it where a box covers no other."""
    x, y = wanted
    for top in sorted(top for left, top in taken if abs(left - x) < WIDTH):
        if abs(top - y) < HEIGHT:
            y = top + ROW
    return x, y


def _beside_linked(task: str, links: Sequence[Link], placed: Mapping[str, Point]) -> Point | None:
    if before := [placed[link.source] for link in links if link.target == task and link.source in placed]:
        return max(before)[0] + COLUMN, max(before)[1]
    if after := [placed[link.target] for link in links if link.source == task and link.target in placed]:
        return min(after)[0] - COLUMN, min(after)[1]
    return None
