"""The way that each arrow takes: a curve to the next layer, or a lane between the boxes to a later one."""

from itertools import pairwise
from math import copysign
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPainterPathStroker

from core.analysis.layout import COLUMN, HEIGHT, ROW, WIDTH
from gui.editors.network.diagram import Diagram, Ints

GAP = COLUMN - WIDTH
HEAD = 9
RADIUS = 10
CLEARANCE = (ROW - HEIGHT) / 2
# A bend taller than this runs as an upright trunk, which all the arrows of its hub share.
STEEP = 3.2 * ROW
# How far a route may stray from the rectangle that its ends span.
STRAY = 3 * ROW


class Route(NamedTuple):
    """`label` is where the link's type and lag are written."""

    path: QPainterPath
    label: QPointF


class Routes:
    """Works a route out when it is first asked for."""

    def __init__(self, diagram: Diagram) -> None:
        self._diagram = diagram
        self._known: dict[int, Route] = {}

    def __getitem__(self, arrow: int) -> Route:
        if arrow not in self._known:
            self._known[arrow] = self._route(arrow)
        return self._known[arrow]

    def visible(self, area: QRectF, looks: Ints) -> list[int]:
        """The arrows to draw in `area`. Of those that show only as one trunk with the same look, one will do."""
        diagram = self._diagram
        area = area.adjusted(-GAP, -STRAY, GAP, STRAY)
        arrows = diagram.arrows_in(area)
        from_hub = diagram.hub_is_source[arrows]
        tails, heads = diagram.tails[arrows], diagram.heads[arrows]
        far_end = np.where(from_hub, heads[:, 1], tails[:, 1])
        above, below = far_end < area.top(), far_end > area.bottom()
        is_trunk = (above | below) & (np.abs(heads[:, 1] - tails[:, 1]) > STEEP + STRAY) & (heads[:, 0] > tails[:, 0])
        kinds = np.ravel_multi_index(
            (diagram.hubs[arrows], from_hub, above, looks[arrows]), (len(diagram.tasks), 2, 2, looks.max(initial=0) + 1)
        )
        _, firsts = np.unique(kinds[is_trunk], return_index=True)
        return [*arrows[~is_trunk].tolist(), *arrows[is_trunk][firsts].tolist()]

    def at(self, point: QPointF, reach: float, preferred: list[int]) -> int | None:
        """The arrow under a point. Where several run together, one that is `preferred` wins."""
        near = self.visible(QRectF(point, point), np.zeros(len(self._diagram.hubs), dtype=np.intp))
        stroker = QPainterPathStroker()
        for arrows, width in ((preferred, 2 * reach), (near, reach / 2), (near, 2 * reach)):
            stroker.setWidth(width)
            for arrow in arrows:
                path = self[arrow].path
                around = path.controlPointRect().adjusted(-width, -width, width, width)
                if around.contains(point) and stroker.createStroke(path).contains(point):
                    return arrow
        return None

    def _route(self, arrow: int) -> Route:
        diagram = self._diagram
        tail, head = QPointF(*diagram.tails[arrow]), QPointF(*diagram.heads[arrow])
        if head.x() - tail.x() < 2 * HEAD:
            return _backwards(tail, head)
        # Neighbouring hubs have their trunks side by side, so that they can be told apart.
        inset = GAP * (0.25 + 0.08 * (diagram.hubs[arrow] % 5))
        from_hub = bool(diagram.hub_is_source[arrow])
        path = QPainterPath(tail)
        if head.x() - tail.x() <= 2 * GAP + WIDTH / 2:
            _bend(path, head, tail.x() + inset if from_hub else head.x() - GAP + inset)
            return Route(
                path, (tail + head) / 2 if abs(head.y() - tail.y()) <= STEEP else _beside(tail, head, from_hub)
            )
        left, right = tail.x() + GAP, head.x() - GAP
        lane = self._lane(left, right, *((head.y(), tail.y()) if from_hub else (tail.y(), head.y())))
        _bend(path, QPointF(left, lane), tail.x() + inset)
        path.lineTo(right, lane)
        _bend(path, head, right + inset)
        return Route(path, QPointF((left + right) / 2, lane))

    def _lane(self, left: float, right: float, wanted: float, other_end: float) -> float:
        """A height near `wanted` at which no box is in the way."""
        diagram = self._diagram
        stretch = QRectF(QPointF(left, wanted - STRAY - ROW), QPointF(right, wanted + STRAY + ROW))
        tops = set(diagram.corners[diagram.boxes_in(stretch), 1].tolist())
        gaps = [y for top in tops for y in (top - CLEARANCE, top + HEIGHT + CLEARANCE)]
        gaps.sort(key=lambda y: 2 * abs(y - wanted) + abs(y - other_end))
        lanes = (y for y in (wanted, other_end, *gaps) if abs(y - wanted) <= STRAY)
        return next((y for y in lanes if not any(top - 4 < y < top + HEIGHT + 4 for top in tops)), wanted)


def curve(tail: QPointF, head: QPointF) -> QPainterPath:
    """The way of an arrow that is being dragged."""
    if head.x() < tail.x():
        return _backwards(tail, head).path
    path, pull = QPainterPath(tail), QPointF(max(abs(head.x() - tail.x()) / 2, GAP / 2), 0)
    path.cubicTo(tail + pull, head - pull, head)
    return path


def _beside(tail: QPointF, head: QPointF, from_hub: bool) -> QPointF:
    return head - QPointF(GAP / 2, 0) if from_hub else tail + QPointF(GAP / 2, 0)


def _bend(path: QPainterPath, end: QPointF, trunk: float) -> None:
    start = path.currentPosition()
    if abs(end.y() - start.y()) > STEEP:
        _rounded(path, [start, QPointF(trunk, start.y()), QPointF(trunk, end.y()), end])
    else:
        middle = (start.x() + end.x() - HEAD) / 2
        path.cubicTo(QPointF(middle, start.y()), QPointF(middle, end.y()), end - QPointF(HEAD, 0))
        path.lineTo(end)


def _backwards(tail: QPointF, head: QPointF) -> Route:
    """Out to the right, back along the edge of the target's row, and in from the left."""
    rise = head.y() - tail.y()
    lane = head.y() - copysign(ROW / 2, rise if abs(rise) >= ROW else -1)
    right, left = tail.x() + 2 * HEAD, head.x() - 2 * HEAD - 3
    corners = [QPointF(right, tail.y()), QPointF(right, lane), QPointF(left, lane), QPointF(left, head.y())]
    path = QPainterPath(tail)
    _rounded(path, [tail, *corners, head])
    return Route(path, QPointF((left + right) / 2, lane))


def _rounded(path: QPainterPath, points: list[QPointF]) -> None:
    """Follows level and upright stretches, rounding their corners."""
    for (before, corner), (_, after) in pairwise(pairwise(points)):
        path.lineTo(_towards(corner, before))
        path.quadTo(corner, _towards(corner, after))
    path.lineTo(points[-1])


def _towards(corner: QPointF, other: QPointF) -> QPointF:
    return corner + (other - corner) * min(0.5, RADIUS / max((other - corner).manhattanLength(), 1))
