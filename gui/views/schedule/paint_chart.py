"""One frame of the Gantt chart. Only the rows and the time in view cost anything."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen

from core.model.calendar import minutes_at
from core.model.language import tr
from gui import theme
from gui.views.schedule.backdrop import LEFT
from gui.views.schedule.paint_bars import BarPainter, fill_polygon
from gui.views.schedule.paint_links import paint_links
from gui.views.schedule.paint_marks import paint_marks, paint_now, paint_signs
from gui.views.schedule.rows import GROUPINGS, Row
from gui.views.schedule.scene import ROW, Scene

RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextSingleLine


def paint_chart(painter: QPainter, scene: Scene) -> None:
    """Leaves the painter clipped to the plot, for whatever is being dragged over it."""
    colors, axis = theme.colors(), scene.axis
    painter.fillRect(QRectF(0, 0, axis.width, scene.height), QColor(colors.surface))
    painter.fillRect(QRectF(0, 0, axis.width, scene.top), QColor(colors.window))
    painter.setPen(QColor(colors.muted))
    painter.drawText(QRectF(10, scene.top - ROW, axis.gutter - 10, ROW), LEFT, GROUPINGS[scene.how.grouping])
    painter.setPen(QColor(colors.border))
    painter.drawLine(0, scene.top - 1, axis.width, scene.top - 1)
    painter.drawLine(axis.gutter - 1, 0, axis.gutter - 1, scene.height)
    painter.setClipRect(axis.gutter, 0, axis.width, scene.top)
    scene.backdrop.paint_ruler(painter)
    painter.setClipRect(0, scene.top, axis.gutter - 1, scene.height)
    for index, row in scene.visible():
        _paint_name(painter, scene, index, row)
    painter.setClipRect(axis.gutter, scene.top, axis.width, scene.height)
    scene.backdrop.paint(painter, scene.top, scene.height)
    _paint_row_lines(painter, scene)
    bars = BarPainter(painter, scene)
    painter.save()
    painter.setClipRegion(bars.clear_of_names(), Qt.ClipOperation.IntersectClip)
    paint_links(painter, scene)
    painter.restore()
    bars.paint()
    paint_marks(painter, scene)
    _paint_deadline(painter, scene)
    paint_now(painter, scene)
    if not scene.rows:
        painter.setPen(QColor(colors.muted))
        plot = QRectF(axis.gutter, scene.top, axis.width - axis.gutter, scene.height - scene.top)
        painter.drawText(plot, Qt.AlignmentFlag.AlignCenter, tr("Nothing to show"))


def _paint_row_lines(painter: QPainter, scene: Scene) -> None:
    colors, axis = theme.colors(), scene.axis
    band = QColor(colors.accent)
    band.setAlpha(30)
    painter.setPen(colors.tint(colors.grid, 0.6))
    for index, row in scene.visible():
        top = scene.y(index)
        if scene.is_selected(row.kind, row.id):
            painter.fillRect(QRectF(axis.gutter, top, axis.width, ROW), band)
        painter.drawLine(axis.gutter, top + ROW - 1, axis.width, top + ROW - 1)


def _paint_name(painter: QPainter, scene: Scene, index: int, row: Row) -> None:
    colors, top, gutter = theme.colors(), scene.y(index), scene.axis.gutter
    if scene.is_selected(row.kind, row.id):
        painter.fillRect(0, top, gutter, ROW, QColor(colors.selection))
    left = 24 if row.indented or row.kind == "package" else 10
    room = QRectF(left, top, gutter - left - 8, ROW)
    room.adjust(0, 0, -paint_signs(painter, scene, row, room), 0)
    painter.save()
    if row.kind == "package":
        y = top + ROW / 2
        arrow = (
            ((10, y - 4), (16, y), (10, y + 4))
            if row.id in scene.how.folded
            else ((8, y - 3), (16, y - 3), (12, y + 3))
        )
        fill_polygon(painter, colors.muted, *arrow)
        font = painter.font()
        font.setWeight(QFont.Weight.DemiBold)
        painter.setFont(font)
    painter.setPen(QColor(colors.danger if row.kind == "task" and row.id in scene.faulty else colors.text))
    name = painter.fontMetrics().elidedText(row.label, Qt.TextElideMode.ElideRight, int(room.width()))
    painter.drawText(room, LEFT, name)
    spare = int(room.width()) - painter.fontMetrics().horizontalAdvance(name) - 12
    painter.restore()
    if row.detail and spare >= min(painter.fontMetrics().horizontalAdvance(row.detail), 60):
        painter.setPen(QColor(colors.muted))
        painter.drawText(room, RIGHT, painter.fontMetrics().elidedText(row.detail, Qt.TextElideMode.ElideRight, spare))


def _paint_deadline(painter: QPainter, scene: Scene) -> None:
    plan, axis = scene.timeline.plan, scene.axis
    if plan.deadline is not None and axis.left <= (minute := minutes_at(plan, plan.deadline)) <= axis.right:
        x = axis.x(minute)
        painter.setPen(QPen(QColor(theme.colors().danger), 1.5, Qt.PenStyle.DashLine))
        painter.drawLine(QLineF(x, scene.top, x, scene.height))
        place = painter.boundingRect(QRectF(x - 124, scene.top, 120, ROW), RIGHT, tr("Deadline"))
        painter.fillRect(place.adjusted(-3, 0, 2, 0), QColor(theme.colors().surface))
        painter.drawText(place, RIGHT, tr("Deadline"))
