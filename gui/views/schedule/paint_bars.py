"""The bars of the rows in view."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF, QRegion

from core.model.calendar import minutes_at
from core.model.language import tr
from core.model.plan import Task
from core.model.words import listed, parted
from gui import theme
from gui.views.schedule.backdrop import LEFT, span_rects
from gui.views.schedule.rows import Row
from gui.views.schedule.scene import HANDLE, INSET, ROW, Scene
from gui.views.schedule.timeline import Bar

_NO_CREW, _UNATTENDED, _NOT_FOUND = -1, -2, -3
_LEAST_FOR_TEXT = 34


class BarPainter:
    """Gathers one frame's bars by colour, since one call for many rectangles is far quicker than many calls."""

    def __init__(self, painter: QPainter, scene: Scene) -> None:
        self._painter, self._scene, self._colors = painter, scene, theme.colors()
        self._fills: dict[int, list[QRectF]] = defaultdict(list)
        self._done: dict[int, list[QRectF]] = defaultdict(list)
        self._captions: list[tuple[QRectF, str, int]] = []
        self._selected: list[QRectF] = []
        self._faulty: list[QRectF] = []
        self._crews = dict(self._place_crews())

    def clear_of_names(self) -> QRegion:
        """Where a line can be drawn without striking out a crew's names."""
        region = QRegion(0, 0, self._scene.axis.width, self._scene.height)
        for place, _ in self._crews.values():
            region -= QRegion(place.toRect().adjusted(-2, INSET, 0, -INSET))
        return region

    def paint(self) -> None:
        for index, row in self._scene.visible():
            self._paint_availability(index, row)
            if row.kind == "package":
                self._paint_package(index, row)
                continue
            self._gather(index, row)
            if row.kind == "task":
                self._paint_task_marks(index, row, self._scene.timeline.tasks[row.id])
        self._paint_gathered()

    def _paint_availability(self, index: int, row: Row) -> None:
        scene, colors, top = self._scene, self._colors, self._scene.y(index)
        if row.duties:
            spans = [(duty.start, duty.end) for duty in row.duties]
            self._fill(span_rects(scene.axis, spans, top + 1, ROW - 2), QBrush(colors.tint(colors.accent, 0.16)))
        if row.blocked:
            hatch = QBrush(colors.tint(colors.danger, 0.6), Qt.BrushStyle.BDiagPattern)
            self._fill(span_rects(scene.axis, list(row.blocked), top + 1, ROW - 2), hatch)

    def _paint_package(self, index: int, row: Row) -> None:
        for bar in row.bars_between(self._scene.axis.left, self._scene.axis.right):
            rect = self._scene.rect(index, bar.start, bar.end).adjusted(0, 3, 0, -7)
            feet = [QRectF(x, rect.top(), 2, 11) for x in (rect.left(), rect.right() - 2)]
            self._fill([rect, *feet], QBrush(QColor(self._colors.muted)))

    def _gather(self, index: int, row: Row) -> None:
        scene, axis = self._scene, self._scene.axis
        top, scale, origin = scene.y(index) + INSET, axis.scale, axis.x(0)
        least, most, slack = axis.gutter - 2, axis.width + 2, 8 / scale
        selection, drawn_to = scene.selection, least - 1.0
        for bar in row.bars_between(axis.left - slack, axis.right + slack):
            if bar.start == bar.end:
                self._paint_milestone(index, bar)
                continue
            left, right = max(origin + bar.start * scale, least), min(origin + bar.end * scale, most)
            selected = ("task", bar.task) in selection
            if right <= drawn_to and not selected and scene.found is None and bar.task not in scene.highlight:
                continue
            width = max(right - left - (row.kind != "task"), 2)
            rect, look = QRectF(left, top, width, ROW - 2 * INSET), self._look(row, bar)
            drawn_to = left + width
            (self._done if bar.recorded else self._fills)[look].append(rect)
            if selected:
                self._selected.append(rect)
            elif bar.task in scene.faulty:
                self._faulty.append(rect)
            if width >= _LEAST_FOR_TEXT and (text := self._caption(row, bar, width - 6)):
                self._captions.append((rect, text, _NOT_FOUND if bar.recorded else look))

    def _caption(self, row: Row, bar: Bar, room: float) -> str:
        """The task's name, unless the row has it, and which part this is, in the longest words that fit."""
        name = "" if row.kind == "task" else self._scene.timeline.tasks[bar.task].label
        if (part := self._scene.timeline.part_of(bar)) is None:
            return name
        whole = parted(filter(None, [name, tr("part {part} of {count}", part=part[0], count=part[1])]))
        fits = self._painter.fontMetrics().horizontalAdvance(whole) <= room
        return whole if fits else f"{part[0]}/{part[1]} {name}".strip()

    def _look(self, row: Row, bar: Bar) -> int:
        """The index of the skill that colours a bar: in a person's row, the one that they work in."""
        timeline, found = self._scene.timeline, self._scene.found
        highlight = self._scene.highlight
        if (found is not None and bar.task not in found) or (highlight and bar.task not in highlight):
            return _NOT_FOUND
        if not bar.crew:
            return _UNATTENDED if timeline.tasks[bar.task].unattended else _NO_CREW
        skill = bar.crew[0].skill
        if row.kind == "person" and len(bar.crew) > 1:
            skill = next(member.skill for member in bar.crew if member.person == row.id)
        return timeline.skill_index.get(skill, _NO_CREW)

    def _color(self, look: int) -> QColor:
        if look >= 0:
            return self._colors.category(look)
        return self._colors.tint(self._colors.muted, 0.75 if look == _NO_CREW else 0.25)

    def _paint_gathered(self) -> None:
        painter, colors = self._painter, self._colors
        for look, rects in self._fills.items():
            self._fill(rects, QBrush(self._color(look)))
        for look, rects in self._done.items():
            self._fill(rects, QBrush(colors.tint(self._color(look), 0.3)))
            self._fill([rect.adjusted(0, rect.height() - 3, 0, 0) for rect in rects], QBrush(self._color(look)))
        self._outline(self._fills.get(_UNATTENDED, []), QPen(QColor(colors.muted), 1, Qt.PenStyle.DashLine))
        self._outline(self._faulty, QPen(QColor(colors.danger), 2, Qt.PenStyle.DotLine))
        self._outline(self._selected, QPen(QColor(colors.text), 2))
        inks = {look: theme.ink_on(self._color(look)) for look in (*self._fills, _NOT_FOUND)}
        metrics = painter.fontMetrics()
        for rect, text, look in self._captions:
            painter.setPen(inks[look])
            short = metrics.elidedText(text, Qt.TextElideMode.ElideRight, int(rect.width()) - 6)
            painter.drawText(rect.adjusted(4, -2, 0, 2), LEFT, short)

    def _paint_task_marks(self, index: int, row: Row, task: Task) -> None:
        """The gaps of a split task, its crew, its due date, and which way to look for one that is out of view."""
        scene, painter, axis = self._scene, self._painter, self._scene.axis
        middle = scene.y(index) + ROW / 2
        painter.setPen(QPen(QColor(self._colors.muted), 1, Qt.PenStyle.DotLine))
        for before, after in pairwise(row.bars):
            if after.start > axis.left and before.end < axis.right:
                gap = scene.rect(index, before.end, after.start)
                painter.drawLine(QLineF(gap.left(), middle, gap.right(), middle))
        plot = QRectF(axis.gutter + 6, scene.y(index), axis.width - axis.gutter - 12, ROW)
        if not row.bars:
            painter.drawText(plot, LEFT, tr("Not in this schedule"))
        elif row.bars[-1].end < axis.left:
            painter.drawText(plot, LEFT, "‹")
        elif row.bars[0].start > axis.right:
            painter.drawText(plot, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, "›")
        elif index in self._crews:
            place, names = self._crews[index]
            painter.drawText(place, LEFT, names)
        if task.due is not None and axis.left <= (due := minutes_at(scene.timeline.plan, task.due)) <= axis.right:
            x, top = axis.x(due), scene.y(index)
            color = self._colors.danger if scene.timeline.missed_by(task) else self._colors.good
            fill_polygon(painter, color, (x - 5, top), (x + 5, top), (x, top + 7))
            painter.fillRect(QRectF(x - 0.5, top, 1, ROW), QColor(color))

    def _place_crews(self) -> Iterator[tuple[int, tuple[QRectF, str]]]:
        """The names go after a task in view, or before it where there is no room."""
        scene, axis = self._scene, self._scene.axis
        for index, row in scene.visible():
            if row.kind != "task" or not row.bars or row.bars[-1].end < axis.left or row.bars[0].start > axis.right:
                continue
            if crew := scene.timeline.crew_of(row.id):
                names = listed(crew, 4)
                width = self._painter.fontMetrics().horizontalAdvance(names) + 2
                after, before = axis.x(row.bars[-1].end) + 2 * HANDLE, axis.x(row.bars[0].start) - 2 * HANDLE - width
                left = before if after + width > axis.width and axis.gutter < before else after
                yield index, (QRectF(left, scene.y(index), width, ROW), names)

    def _paint_milestone(self, index: int, bar: Bar) -> None:
        scene, colors = self._scene, self._colors
        x, y = scene.axis.x(bar.start), scene.y(index) + ROW / 2
        ink = colors.danger if bar.task in scene.faulty else colors.text
        ink = colors.accent if scene.is_selected("task", bar.task) else ink
        fill_polygon(self._painter, ink, (x - 7, y), (x, y - 7), (x + 7, y), (x, y + 7))

    def _fill(self, rects: list[QRectF], brush: QBrush) -> None:
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(brush)
        self._painter.drawRects(rects)

    def _outline(self, rects: list[QRectF], pen: QPen) -> None:
        self._painter.setPen(pen)
        self._painter.setBrush(Qt.BrushStyle.NoBrush)
        self._painter.drawRects(rects)


def fill_polygon(painter: QPainter, color: str, *corners: tuple[float, float]) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(color))
    painter.drawPolygon(QPolygonF([QPointF(x, y) for x, y in corners]))
    painter.restore()
