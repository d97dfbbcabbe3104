"""The arrows between the bars in view."""

from itertools import pairwise

from PySide6.QtCore import QLineF
from PySide6.QtGui import QColor, QPainter

from core.model.plan import Link
from gui import theme
from gui.views.schedule.paint_bars import fill_polygon
from gui.views.schedule.scene import INSET, ROW, End, Scene

# A link to a task more rows away than this is only a stray line, so it shows only for a selected task with few.
_REACH = 30
_MOST_FAR = 12
_STUB = 6
_MOST = 150


def paint_links(painter: QPainter, scene: Scene) -> None:
    colors = theme.colors()
    near: dict[int, Link] = {}
    chosen: dict[int, Link] = {}
    for index, row in scene.visible():
        for link in scene.links_of.get(row.id, ()) if row.kind == "task" else ():
            other = link.target if link.source == row.id else link.source
            if other not in scene.row_of:
                continue
            is_near = abs(scene.row_of[other] - index) <= _REACH
            if scene.is_selected("task", row.id) or scene.is_selected("task", other):
                if is_near or len(scene.links_of[row.id]) <= _MOST_FAR:
                    chosen[id(link)] = link
            elif scene.how.links and is_near:
                near[id(link)] = link
    for links, color in ((near, colors.tint(colors.muted, 0.55).name()), (chosen, colors.accent)):
        lines: list[QLineF] = []
        for link in list(links.values())[:_MOST]:
            if corners := _route(scene, link):
                lines += [QLineF(*begin, *end) for begin, end in pairwise(corners)]
                _paint_head(painter, color, corners[-2], corners[-1])
        painter.setPen(QColor(color))
        painter.drawLines(lines)


def _route(scene: Scene, link: Link) -> list[tuple[float, float]]:
    bars_of = scene.timeline.bars_of
    if link.source not in bars_of or link.target not in bars_of:
        return []
    leaves: End = "S" if link.type[0] == "S" else "F"
    enters: End = "S" if link.type[1] == "S" else "F"
    x1, y1 = _point(scene, link.source, leaves)
    x2, y2 = _point(scene, link.target, enters)
    if max(x1, x2) < scene.axis.gutter - _STUB or min(x1, x2) > scene.axis.width + _STUB:
        return []
    out, into = x1 + (_STUB if leaves == "F" else -_STUB), x2 + (_STUB if enters == "F" else -_STUB) * 1.5
    down = 1 if y2 > y1 else -1
    if leaves == enters:
        x = min(out, into) if enters == "S" else max(out, into)
        return [(x1, y1), (x, y1), (x, y2), (x2, y2)]
    if link.type == "FS" and out <= into:
        return [(x1, y1), (out, y1), (out, y2), (x2, y2)]
    if link.type == "FS" and x2 >= x1 - 2 * _STUB:
        # No room to come in from the side: drop onto the bar.
        x = max(x1, x2) + 2
        return [(x1, y1), (x, y1), (x, y2 - down * (ROW / 2 - INSET))]
    lane = y2 - down * ROW / 2
    return [(x1, y1), (out, y1), (out, lane), (into, lane), (into, y2), (x2, y2)]


def _point(scene: Scene, task: str, end: End) -> tuple[float, float]:
    point = scene.end_point(scene.row_of[task], scene.timeline.bars_of[task], end)
    return max(-100, min(point.x(), scene.axis.width + 100)), max(-100, min(point.y(), scene.height + 100))


def _paint_head(painter: QPainter, color: str, before: tuple[float, float], tip: tuple[float, float]) -> None:
    x, y = int(tip[0]) + 0.5, tip[1] + 0.5
    if before[0] == tip[0]:
        back = y - 5 if tip[1] > before[1] else y + 5
        fill_polygon(painter, color, (x, y), (x - 3.5, back), (x + 3.5, back))
    else:
        back = x - 5 if tip[0] > before[0] else x + 5
        fill_polygon(painter, color, (x, y), (back, y - 3.5), (back, y + 3.5))
