"""How each box and arrow stands out."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from PySide6.QtGui import QColor, QPen

from gui import theme
from gui.editors.network.diagram import Diagram, Ints, Mask


class Look(IntEnum):
    """A later one is drawn over an earlier one."""

    FADED = 0
    PLAIN = 1
    CRITICAL = 2
    LIT = 3
    SELECTED = 4
    LOOP = 5


@dataclass
class Emphasis:
    """What a gesture or a search points out: the boxes that are `lit` (the others fade), those `caught` in
    a rubber band, a loop's tasks, and a link that is being re-attached."""

    lit: Mask | None = None
    loop: Sequence[str] = ()
    caught: Sequence[int] = ()
    lifted_link: int | None = None


def box_looks(diagram: Diagram, critical: Mask, selected: Mask, emphasis: Emphasis) -> Ints:
    looks = np.where(critical, Look.CRITICAL, Look.PLAIN)
    if emphasis.lit is not None:
        looks = np.where(emphasis.lit, Look.LIT, Look.FADED)
    looks[selected] = Look.SELECTED
    looks[list(emphasis.caught)] = Look.SELECTED
    looks[diagram.boxes(emphasis.loop)] = Look.LOOP
    return looks


def arrow_looks(diagram: Diagram, critical: Mask, selected: Mask, selected_boxes: Mask, emphasis: Emphasis) -> Ints:
    looks = np.full(len(critical), Look.PLAIN)
    if emphasis.lit is None:
        looks[selected_boxes[diagram.sources] | selected_boxes[diagram.targets]] = Look.LIT
        looks[critical] = Look.CRITICAL
    looks[selected] = Look.SELECTED
    if boxes := diagram.boxes(emphasis.loop):
        following = np.full(len(diagram.tasks), -1)
        following[boxes] = np.roll(boxes, -1)
        looks[following[diagram.sources] == diagram.targets] = Look.LOOP
    looks[diagram.link_indices == emphasis.lifted_link] = Look.FADED
    return looks


def box_style(look: int) -> tuple[QPen, QColor]:
    """An outline and a fill. The outlines differ in width too, for those who cannot tell the colours apart."""
    colors = theme.colors()
    ink, width, fill = (
        (colors.grid, 1, QColor(colors.surface)),
        (theme.blend(colors.border, colors.muted, 0.35), 1, QColor(colors.window)),
        (colors.danger, 2, colors.tint(colors.danger, 0.06)),
        (colors.good, 1, colors.tint(colors.good, 0.18)),
        (colors.accent, 3, QColor(colors.selection)),
        (colors.danger, 3, colors.tint(colors.danger, 0.3)),
    )[look]
    return pen(ink, width), fill


def arrow_pen(look: int) -> QPen:
    colors = theme.colors()
    inks = (colors.grid, colors.tint(colors.muted, 0.85), colors.danger, colors.accent, colors.accent, colors.danger)
    return pen(inks[look], (1, 1, 2, 1, 3, 3)[look])


def pen(ink: QColor | str, pixels: float) -> QPen:
    """As wide at any zoom."""
    made = QPen(QColor(ink), pixels)
    made.setCosmetic(True)
    return made
