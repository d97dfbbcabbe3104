"""What dragging does in the Gantt chart. Each gesture lives from the first movement to the release."""

from typing import cast

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen
from PySide6.QtWidgets import QScrollBar

from core.model.edits.links import LinkError, LoopError, add_link, check_link, legal_targets
from core.model.language import tr
from core.model.plan import Link, LinkType
from gui import theme
from gui.document import Document
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.scene import HANDLE, ROW, End, Scene

_WORDS = {
    "FS": tr("Finish to start"),
    "SS": tr("Start to start"),
    "FF": tr("Finish to finish"),
    "SF": tr("Start to finish"),
}
_WIDEST_CAPTION = 440


class Gesture:
    cursor = Qt.CursorShape.ArrowCursor
    scrolls_at_edge = False

    def move(self, scene: Scene, point: QPointF) -> None:
        raise NotImplementedError

    def finish(self) -> None:
        """Raises InputError to refuse."""

    def paint(self, painter: QPainter, scene: Scene) -> None:
        """Draw over the chart."""


class Pan(Gesture):
    cursor = Qt.CursorShape.ClosedHandCursor

    def __init__(self, axis: TimeAxis, rows: QScrollBar, start: QPointF) -> None:
        self._rows, self._start = rows, start
        self._left, self._scroll = axis.left, rows.value()

    def move(self, scene: Scene, point: QPointF) -> None:
        moved = point - self._start
        scene.axis.move_to(self._left - moved.x() / scene.axis.scale)
        self._rows.setValue(self._scroll - int(moved.y()))


class DragLink(Gesture):
    """From a task's finish or start to another task: to its start, or to its finish if dropped on that handle."""

    cursor = Qt.CursorShape.CrossCursor
    scrolls_at_edge = True

    def __init__(self, document: Document, source: str, end: End) -> None:
        self._document, self._source, self._end = document, source, end
        self._legal = legal_targets(document.plan, source, cast(LinkType, f"{end}S"))
        self._point = QPointF()
        self._link: Link | None = None
        self._error: LinkError | None = None

    def move(self, scene: Scene, point: QPointF) -> None:
        self._point, hit, link = point, scene.hit(point), None
        if hit is not None and hit.row.kind == "task" and hit.row.id != self._source and point.y() < scene.height:
            kind = cast(LinkType, self._end + (hit.handle or "S"))
            link = Link(source=self._source, target=hit.row.id, type=kind)
        if link != self._link:
            self._link, self._error = link, None
            try:
                if link is not None:
                    check_link(self._document.plan, link)
            except LinkError as error:
                self._error = error

    def finish(self) -> None:
        if self._link is not None:
            self._document.edit(tr("Link tasks"), add_link(self._document.plan, self._link))

    def paint(self, painter: QPainter, scene: Scene) -> None:
        colors = theme.colors()
        loop = self._error.tasks if isinstance(self._error, LoopError) else ()
        for index, row in scene.visible():
            span = scene.timeline.span_of(row.id) if row.kind == "task" else None
            if span and (row.id in self._legal or row.id in loop):
                painter.setPen(QPen(QColor(colors.danger if row.id in loop else colors.good), 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(scene.rect(index, *span).adjusted(-2, -1, 2, 1))
            if self._link is not None and row.kind == "task" and row.id == self._link.target and not self._error:
                paint_handles(painter, scene, index)
        ink = QColor(colors.danger if self._error else colors.accent)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(ink, 2))
        if self._source in scene.row_of and (bars := scene.timeline.bars_of.get(self._source)):
            painter.drawLine(scene.end_point(scene.row_of[self._source], bars, self._end), self._point)
        if self._link is not None:
            words = _WORDS[self._link.type]
            refusal = tr("Would close a loop") if loop else tr("Already linked")
            paint_caption(painter, scene, self._point, refusal if self._error else words, ink)


def paint_caption(painter: QPainter, scene: Scene, pointer: QPointF, text: str, fill: QColor) -> None:
    """Beside the pointer, and clear of its row."""
    flags, widest = Qt.TextFlag.TextWordWrap, min(_WIDEST_CAPTION, scene.axis.width - scene.axis.gutter - 14)
    box = painter.boundingRect(QRectF(0, 0, widest, scene.height), flags, text).adjusted(0, 0, 14, 6)
    below = pointer.y() + ROW
    top = below if below + box.height() <= scene.height else max(scene.top, pointer.y() - ROW - box.height())
    box.moveTo(max(scene.axis.gutter, min(pointer.x() + 12, scene.axis.width - box.width())), top)
    painter.fillRect(box, fill)
    painter.setPen(theme.ink_on(fill))
    painter.drawText(box.adjusted(7, 3, -6, 0), flags, text)


def paint_handles(painter: QPainter, scene: Scene, index: int) -> None:
    row = scene.rows[index]
    if row.kind == "task" and row.bars:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(theme.colors().accent), 1.5))
        painter.setBrush(QColor(theme.colors().surface))
        for end in ("S", "F"):
            painter.drawEllipse(scene.end_point(index, list(row.bars), end, HANDLE), 4, 4)
        painter.restore()
