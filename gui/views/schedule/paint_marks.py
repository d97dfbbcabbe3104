"""What running the shift adds to the Gantt chart: progress, late work, pins and the now line; and overlaid bars."""

from functools import cache

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPen

from core.model.calendar import moment_at
from core.model.language import tr
from gui import theme
from gui.icons import icon
from gui.views.schedule.backdrop import TIER, span_rects
from gui.views.schedule.rows import Row
from gui.views.schedule.scene import ROW, Scene

SIGN, FLAG = 14, 76
_SIGNS = {
    "finished": ("check-bold", "good"),
    "started": ("play", "accent"),
    "late": ("clock-alert-outline", "danger"),
    "pinned": ("pin", "text"),
}


@cache
def _sign(name: str) -> QIcon:
    return icon(*_SIGNS[name])


def paint_signs(painter: QPainter, scene: Scene, row: Row, room: QRectF) -> int:
    """At the right of a task's name. Returns the width that they take."""
    if row.kind != "task":
        return 0
    standing = "late" if row.id in scene.late else scene.timeline.stages.get(row.id)
    names = [name for name in (standing, scene.timeline.tasks[row.id].pin and "pinned") if name]
    for number, name in enumerate(names, 1):
        _sign(name).paint(painter, QRect(int(room.right()) - number * (SIGN + 2) + 2, int(room.top()), SIGN, ROW))
    return len(names) * (SIGN + 2)


def paint_marks(painter: QPainter, scene: Scene) -> None:
    timeline, axis = scene.timeline, scene.axis
    for index, row in scene.visible():
        if row.kind == "task" and row.id in scene.ghosts:
            for rect in span_rects(axis, scene.ghosts[row.id], scene.y(index) + ROW - 5, 4):
                painter.fillRect(rect.adjusted(0, 0, rect.width() < 2, 0), QColor(theme.colors().text))
        if row.kind != "package" and (timeline.stages or scene.late or timeline.has_pins):
            _paint_row(painter, scene, index, row)


def _paint_row(painter: QPainter, scene: Scene, index: int, row: Row) -> None:
    colors, timeline = theme.colors(), scene.timeline
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(QColor(colors.danger), 2))
    for bar in row.bars_between(scene.axis.left, scene.axis.right):
        rect, pin = scene.rect(index, bar.start, bar.end), timeline.tasks[bar.task].pin
        if bar.start < bar.end and not bar.recorded and bar.task in scene.late:
            painter.drawRect(rect)
        if pin and not bar.recorded and bar is timeline.bars_of[bar.task][0]:
            head = QRect(int(rect.left()) - SIGN // 2, scene.y(index) - 1, SIGN, SIGN)
            painter.save()
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colors.muted))
            painter.setBrush(QColor(colors.surface))
            painter.drawEllipse(head)
            painter.restore()
            _sign("pinned").paint(painter, head.adjusted(1, 1, -1, -1))


def now_flag(scene: Scene) -> QRectF:
    """The label on the ruler, by which the line is dragged. At either edge it moves aside to stay whole."""
    axis = scene.axis
    if scene.now is None or not axis.left <= scene.now <= axis.right:
        return QRectF()
    return QRectF(max(axis.gutter, min(axis.x(scene.now) - FLAG / 2, axis.width - FLAG)), TIER, FLAG, TIER)


def paint_now(painter: QPainter, scene: Scene) -> None:
    accent, flag = QColor(theme.colors().text), now_flag(scene)
    if scene.now is None or flag.isNull():
        return
    painter.save()
    painter.setClipRect(scene.axis.gutter, 0, scene.axis.width, scene.height)
    painter.fillRect(QRectF(scene.axis.x(scene.now) - 1, flag.top(), 2, scene.height), accent)
    painter.fillRect(flag, accent)
    painter.setPen(theme.ink_on(accent))
    painter.drawText(
        flag,
        Qt.AlignmentFlag.AlignCenter,
        tr("Now {at:%H:%M}", at=moment_at(scene.timeline.plan, scene.now)),
    )
    painter.restore()
