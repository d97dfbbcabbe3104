"""Draws the diagram from afar, as plain blocks and lines. What falls on the same pixels is drawn once."""

import numpy as np
from PySide6.QtCore import QLine, QRect, QRectF, Qt
from PySide6.QtGui import QPainter

from core.analysis.layout import HEIGHT, WIDTH
from gui import theme
from gui.editors.network.diagram import Diagram, Floats, Ints
from gui.editors.network.looks import Look, arrow_pen, box_style, pen
from gui.editors.network.routes import GAP, STEEP

# Whole pixels from -REACH up to REACH pack into 16 bits.
REACH = 2**15 - 1


def draw_overview(painter: QPainter, diagram: Diagram, sight: QRectF, scale: float, boxes: Ints, arrows: Ints) -> None:
    """`boxes` and `arrows` are their looks."""
    origin, colors = (sight.left(), sight.top()), theme.colors()
    seen = diagram.arrows_in(sight)
    for look in np.unique(arrows[seen]):
        lines = _distinct((_stretches(diagram, seen[arrows[seen] == look], sight) - origin * 2) * scale)
        painter.setPen(pen(colors.border if look == Look.PLAIN else arrow_pen(look).color(), 1))
        painter.drawLines([QLine(*line) for line in lines])
    seen = diagram.boxes_in(sight)
    width, height = max(round(WIDTH * scale), 2), max(round(HEIGHT * scale), 1)
    painter.setPen(Qt.PenStyle.NoPen)
    for look in np.unique(boxes[seen]):
        corners = _distinct((diagram.corners[seen[boxes[seen] == look]] - origin) * scale)
        painter.setBrush(box_style(look)[0].color())
        painter.drawRects([QRect(x, y, width, height) for x, y in corners])


def _stretches(diagram: Diagram, arrows: Ints, sight: QRectF) -> Floats:
    """Rows of x1, y1, x2, y2: one for a short arrow, and for a long one its lane and its trunk."""
    tails, heads, from_hub = diagram.tails[arrows], diagram.heads[arrows], diagram.hub_is_source[arrows, None]
    long = (np.abs(heads - tails) > (3 * GAP, STEEP)).any(axis=1)
    hub, far = (
        np.where(from_hub, np.add(tails, (GAP / 2, 0)), heads - (GAP / 2, 0))[long],
        np.where(from_hub, heads, tails)[long],
    )
    corner = np.column_stack((hub[:, 0], far[:, 1]))
    # Level and upright lines keep their course when they are cut at the edge of the view.
    edge = sight.adjusted(-GAP, -GAP, GAP, GAP)
    hub, far, corner = (p.clip((edge.left(), edge.top()), (edge.right(), edge.bottom())) for p in (hub, far, corner))
    return np.vstack((np.hstack((tails, heads))[~long], np.hstack((far, corner)), np.hstack((corner, hub))))


def _distinct(pixels: Floats) -> list[list[int]]:
    whole = np.ascontiguousarray(pixels.clip(-REACH, REACH).round(), dtype=np.int16)
    _, firsts = np.unique(whole.view(f"i{2 * whole.shape[1]}"), return_index=True)
    rows: list[list[int]] = whole[firsts].tolist()
    return rows
