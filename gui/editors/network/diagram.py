"""The boxes and arrows on show, as arrays, so that thousands can be culled and hit-tested in a moment."""

from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QPointF, QRectF

from core.analysis.layout import HEIGHT, WIDTH, Point
from core.model.plan import Link, Plan, Task

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]

# Two tasks may be linked once with each type; each meets the boxes at its own height.
PORT_HEIGHTS = {"FS": HEIGHT / 2, "SS": HEIGHT / 2 - 15, "FF": HEIGHT / 2 + 15, "SF": HEIGHT / 2 + 22}


class Diagram:
    """A box is an index in `tasks`. An arrow is an index in `link_indices`, which point into `plan.links`."""

    def __init__(self, plan: Plan, tasks: list[Task], positions: Mapping[str, Point]) -> None:
        self.plan, self.tasks = plan, tasks
        self.box_of = box_of = {task.id: box for box, task in enumerate(tasks)}
        self.corners: Floats = np.array([positions[task.id] for task in tasks], dtype=float).reshape(-1, 2)
        shown = [(i, link) for i, link in enumerate(plan.links) if link.source in box_of and link.target in box_of]
        self.link_indices: Ints = np.array([index for index, _ in shown], dtype=np.intp)
        self.sources: Ints = np.array([box_of[link.source] for _, link in shown], dtype=np.intp)
        self.targets: Ints = np.array([box_of[link.target] for _, link in shown], dtype=np.intp)
        self._ports: Floats = np.array([PORT_HEIGHTS[link.type] for _, link in shown], dtype=float)
        fan_out, fan_in = (np.bincount(ends, minlength=len(tasks)) for ends in (self.sources, self.targets))
        # The hub of an arrow is the end that it shares with more arrows.
        self.hub_is_source: Mask = fan_out[self.sources] > fan_in[self.targets]
        self.hubs: Ints = np.where(self.hub_is_source, self.sources, self.targets)
        self.move_to(self.corners)

    def move_to(self, corners: Floats) -> None:
        self.corners = corners
        self.tails: Floats = corners[self.sources] + np.column_stack((np.full(len(self._ports), WIDTH), self._ports))
        self.heads: Floats = corners[self.targets] + np.column_stack((np.zeros(len(self._ports)), self._ports))

    def link(self, arrow: int) -> Link:
        return self.plan.links[int(self.link_indices[arrow])]

    def positions(self) -> dict[str, Point]:
        return {task.id: (x, y) for task, (x, y) in zip(self.tasks, self.corners.tolist(), strict=True)}

    def rect(self, box: int) -> QRectF:
        return QRectF(self.corners[box, 0], self.corners[box, 1], WIDTH, HEIGHT)

    def handle(self, box: int) -> QPointF:
        """Where a new link is drawn from."""
        return self.rect(box).topRight() + QPointF(0, HEIGHT / 2)

    def bounds(self, boxes: list[int] | None = None) -> QRectF:
        corners = self.corners if boxes is None else self.corners[boxes]
        if not len(corners):
            return QRectF(0, 0, WIDTH, HEIGHT)
        return QRectF(QPointF(*corners.min(axis=0)), QPointF(*np.add(corners.max(axis=0), (WIDTH, HEIGHT))))

    def boxes(self, ids: Iterable[str]) -> list[int]:
        return [self.box_of[task] for task in ids if task in self.box_of]

    def box_mask(self, ids: Iterable[str]) -> Mask:
        mask = np.zeros(len(self.tasks), dtype=bool)
        mask[self.boxes(ids)] = True
        return mask

    def arrow_mask(self, link_indices: Iterable[int]) -> Mask:
        return np.isin(self.link_indices, list(link_indices))

    def boxes_in(self, area: QRectF) -> Ints:
        x, y = self.corners.T
        across = (x <= area.right()) & (x + WIDTH >= area.left())
        return np.flatnonzero(across & (y <= area.bottom()) & (y + HEIGHT >= area.top()))

    def box_at(self, point: QPointF, besides: int = -1) -> int | None:
        """The topmost."""
        return max((int(box) for box in self.boxes_in(QRectF(point, point)) if box != besides), default=None)

    def handle_at(self, point: QPointF, reach: float) -> int | None:
        distances = np.hypot(*np.add(self.corners, (WIDTH - point.x(), HEIGHT / 2 - point.y())).T)
        return int(distances.argmin()) if len(distances) and distances.min() <= reach else None

    def arrows_in(self, area: QRectF) -> Ints:
        """Those whose ends span a rectangle that touches `area`."""
        low, high = np.minimum(self.tails, self.heads), np.maximum(self.tails, self.heads)
        across = (low[:, 0] <= area.right()) & (high[:, 0] >= area.left())
        return np.flatnonzero(across & (low[:, 1] <= area.bottom()) & (high[:, 1] >= area.top()))

    def first_fork(self) -> int:
        """The leftmost box with several successors, or else the leftmost of all."""
        is_fork = np.bincount(self.sources, minlength=len(self.tasks)) > 1
        return int(np.lexsort((self.corners[:, 1], self.corners[:, 0], ~is_fork))[0])

    def next_box(self, box: int, direction: Point) -> int | None:
        """The nearest box in a direction, such as (1, 0); straight ahead counts as nearer."""
        offsets = self.corners - self.corners[box]
        ahead, aside = offsets @ direction, np.abs(offsets @ direction[::-1])
        costs = np.where(ahead > 0, ahead + 3 * aside, np.inf)
        return int(costs.argmin()) if np.isfinite(costs.min()) else None
