"""Draws the diagram close up: boxes with their words, and arrows along their routes."""

import re
from functools import lru_cache

from msgspec.structs import replace
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPolygonF, QTransform

from core.analysis.layout import HEIGHT, WIDTH
from core.model.language import tr
from core.model.notation import show_lag, show_needs
from core.model.plan import Link, Plan, Task
from core.model.words import duration_text
from gui import theme
from gui.editors.network.diagram import Diagram, Ints
from gui.editors.network.looks import Look, arrow_pen, box_style, pen
from gui.editors.network.routes import HEAD, Routes

# Below these scales there is room only for a task's name, and then for no words at all.
DETAIL_SCALE, WORDS_SCALE = 0.75, 0.28
GRIP_OFFSET = 17


def link_text(link: Link) -> str:
    """Such as "SS +30m"; nothing for a plain finish-to-start link."""
    return " ".join(
        filter(None, [link.type * (link.type != "FS"), show_lag(link.lag, link.elapsed) if link.lag else ""])
    )


def task_facts(plan: Plan, task: Task) -> str:
    crew = (
        tr("unattended")
        if task.unattended
        else show_needs((replace(need, level=0) for need in task.needs), plan.skills)
    )
    length = duration_text(task.duration) if task.duration else tr("◆ Milestone")
    return f"{length} · {crew}" if crew else length


def draw_arrow(painter: QPainter, path: QPainterPath) -> None:
    """In the painter's pen."""
    outline, tip = painter.pen(), path.currentPosition()
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawPath(path)
    size = HEAD + outline.widthF() - 1
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(outline.color())
    painter.drawConvexPolygon(QPolygonF([tip, tip - QPointF(size, size / 2), tip - QPointF(size, -size / 2)]))
    painter.setPen(outline)


class Drawing:
    """One frame. Shapes are drawn on the plane, and words in pixels so that they stay sharp."""

    def __init__(self, painter: QPainter, diagram: Diagram, to_pixels: QTransform, sight: QRectF) -> None:
        self._painter, self._diagram, self._to_pixels, self._sight = painter, diagram, to_pixels, sight
        self._scale, self._colors = to_pixels.m11(), theme.colors()
        self._skills = {skill.id: index for index, skill in enumerate(diagram.plan.skills)}

    def draw(self, routes: Routes, box_looks: Ints, arrow_looks: Ints, hovered: int | None) -> None:
        painter = self._painter
        arrows = sorted(routes.visible(self._sight, arrow_looks), key=lambda arrow: arrow_looks[arrow])
        boxes = sorted(self._diagram.boxes_in(self._sight).tolist(), key=lambda box: box_looks[box] >= Look.SELECTED)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setTransform(self._to_pixels)
        pens = [arrow_pen(look) for look in Look]
        for arrow in arrows:
            painter.setPen(pens[arrow_looks[arrow]])
            draw_arrow(painter, routes[arrow].path)
        painter.resetTransform()
        styles = [box_style(look) for look in Look]
        for box in boxes:
            painter.setPen(styles[box_looks[box]][0])
            painter.setBrush(styles[box_looks[box]][1])
            self._box(box, faded=box_looks[box] == Look.FADED, hovered=box == hovered)
        for arrow in arrows:
            if self._scale >= DETAIL_SCALE or arrow_looks[arrow] == Look.SELECTED:
                self._label(link_text(self._diagram.link(arrow)), routes[arrow].label)
            if arrow_looks[arrow] == Look.SELECTED:
                self._dot(QPointF(*self._diagram.tails[arrow]) + QPointF(GRIP_OFFSET, 0), 4.5, filled=False)
                self._dot(QPointF(*self._diagram.heads[arrow]) - QPointF(GRIP_OFFSET, 0), 4.5, filled=False)

    def _box(self, box: int, faded: bool, hovered: bool) -> None:
        painter, task, scale = self._painter, self._diagram.tasks[box], self._scale
        rect = QRectF(self._to_pixels.mapRect(self._diagram.rect(box)).toRect()).translated(0.5, 0.5)
        radius = (5 if task.duration else HEIGHT / 2.5) * scale
        painter.drawRoundedRect(rect, radius, radius)
        if task.needs and task.needs[0].skill in self._skills and task.duration and not faded:
            stripe = QRectF(rect.left() + 4 * scale, rect.top() + 6 * scale, 4 * scale, rect.height() - 12 * scale)
            painter.fillRect(stripe, self._colors.category(self._skills[task.needs[0].skill]))
        self._words(task, rect.adjusted(13 * scale, 0, -7 * scale, 0), faded)
        if hovered:
            self._dot(self._diagram.handle(box), 7, filled=True)
        elif scale >= DETAIL_SCALE and not faded:
            self._dot(self._diagram.handle(box), 3.5, filled=False)

    def _words(self, task: Task, room: QRectF, faded: bool) -> None:
        colors, detailed = self._colors, self._scale >= DETAIL_SCALE
        size = round(12 * self._scale) if detailed and self._scale > 0.8 else 10 if self._scale > 0.4 else 9
        width, pitch = int((WIDTH - 20) * self._scale), size * 1.22
        most = min(2, int((room.height() - 1) / pitch) - detailed) or 1
        lines = [(line, size, detailed, colors.text) for line in _wrapped(task.label, size, detailed, width, most)]
        if detailed:
            small = max(round(size * 0.88), 9)
            lines += [
                (_wrapped(task_facts(self._diagram.plan, task), small, False, width, 1)[0], small, False, colors.muted)
            ]
        baseline = room.center().y() - pitch * len(lines) / 2 + size * 0.98
        for index, (text, pixels, bold, ink) in enumerate(lines):
            self._painter.setFont(_font(pixels, bold))
            self._painter.setPen(colors.tint(colors.muted, 0.55) if faded else QColor(ink))
            self._painter.drawText(QPointF(room.left(), baseline + index * pitch), text)

    def _label(self, text: str, at: QPointF) -> None:
        if not text:
            return
        font = _font(max(round(10 * self._scale), 9), False)
        text = re.sub(r" (?=[^\W\d]+$)", "\n", text) if len(text) < 16 else text.replace(" ", "\n", 1)
        rect = QFontMetricsF(font).boundingRect(QRectF(), Qt.AlignmentFlag.AlignCenter, text).adjusted(-2, 0, 2, 0)
        rect.moveCenter(self._to_pixels.map(at - QPointF(HEAD / 3, 0)))
        self._painter.setPen(pen(self._colors.border, 1))
        self._painter.setBrush(QColor(self._colors.surface))
        self._painter.drawRoundedRect(rect, 3, 3)
        self._painter.setFont(font)
        self._painter.setPen(QColor(self._colors.text))
        self._painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, text)

    def _dot(self, at: QPointF, radius: float, filled: bool) -> None:
        self._painter.setPen(pen(self._colors.accent, 1))
        self._painter.setBrush(QColor(self._colors.accent if filled else self._colors.surface))
        self._painter.drawEllipse(self._to_pixels.map(at), radius, radius)


@lru_cache(maxsize=128)
def _font(pixels: int, bold: bool) -> QFont:
    font = QFont()
    font.setPixelSize(pixels)
    font.setWeight(QFont.Weight.Medium if bold else QFont.Weight.Normal)
    return font


@lru_cache(maxsize=4096)
def _wrapped(text: str, pixels: int, bold: bool, width: int, most: int) -> tuple[str, ...]:
    """One line or two; what does not fit is left to the tooltip."""
    metrics, text = QFontMetricsF(_font(pixels, bold)), " ".join(text.split())
    first = metrics.elidedText(text, Qt.TextElideMode.ElideRight, width)
    if first == text or most == 1:
        return (first,)
    fitting = len(first) - 1
    cut = space if (space := text.rfind(" ", 0, fitting + 1)) > fitting // 3 else fitting
    return text[:cut], metrics.elidedText(text[cut:].lstrip(), Qt.TextElideMode.ElideRight, width)
