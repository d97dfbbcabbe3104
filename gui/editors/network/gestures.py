"""Each thing that a drag of the mouse can do. Points are on the diagram's plane."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from core.analysis.layout import HEIGHT, ROW, WIDTH, Point
from core.model.edits.links import LinkError, LoopError, check_link
from core.model.language import tr
from core.model.plan import Link
from gui import theme
from gui.editors.network import edits
from gui.editors.network.camera import Camera
from gui.editors.network.drawing import draw_arrow
from gui.editors.network.edits import LooseEnd
from gui.editors.network.looks import Emphasis, pen
from gui.editors.network.routes import curve
from gui.editors.network.scene import Scene

# It divides both a column and half a row, so that boxes moved by hand can line up with tidied ones.
GRID = (8, ROW / 10)
# Pixels. A link let go this near to where it was picked up stays as it was.
SLIP = 30


def snapped(point: QPointF) -> Point:
    return float(round(point.x() / GRID[0]) * GRID[0]), float(round(point.y() / GRID[1]) * GRID[1])


class Gesture:
    """Lives from a press to a release. One that never moves far enough to drag is a click."""

    cursor = Qt.CursorShape.ArrowCursor
    scrolls_at_edges = True
    # Why letting go here would do nothing.
    refusal = ""

    def drag(self, point: QPointF) -> None: ...

    def drop(self, point: QPointF) -> None: ...

    def click(self) -> None: ...

    def cancel(self) -> None: ...

    def draw(self, painter: QPainter) -> None: ...


class Pan(Gesture):
    cursor = Qt.CursorShape.ClosedHandCursor
    scrolls_at_edges = False

    def __init__(self, camera: Camera, start: QPointF, clicked: Callable[[], object] | None = None) -> None:
        self._camera, self._start, self._clicked = camera, start, clicked

    def drag(self, point: QPointF) -> None:
        self._camera.pan((self._start - point) * self._camera.scale)

    def click(self) -> None:
        if self._clicked:
            self._clicked()


class RubberBand(Gesture):
    """The document hears of the selection only at the end, since every page and the side panel answer to it."""

    def __init__(self, scene: Scene, start: QPointF, adding: bool) -> None:
        self._scene, self._start, self._band = scene, start, QRectF(start, start)
        self._kept = scene.document.selection if adding else ()

    def drag(self, point: QPointF) -> None:
        self._band = QRectF(self._start, point).normalized()
        self._scene.emphasise(Emphasis(caught=self._scene.diagram.boxes_in(self._band).tolist()))

    def drop(self, point: QPointF) -> None:
        self._scene.select_boxes(self._scene.emphasis.caught, self._kept)
        self.cancel()

    def click(self) -> None:
        self._scene.document.select(self._kept)

    def cancel(self) -> None:
        self._scene.emphasise(Emphasis())

    def draw(self, painter: QPainter) -> None:
        fill = QColor(theme.colors().accent)
        painter.setPen(pen(fill, 1))
        fill.setAlpha(30)
        painter.setBrush(fill)
        painter.drawRect(self._band)


class DragLink(Gesture):
    """Carries a link's loose end to a task, or to empty space, where `added` hears of the task made there."""

    cursor = Qt.CursorShape.CrossCursor

    def __init__(self, scene: Scene, end: LooseEnd, start: QPointF, scale: float, added: Callable[[str], None]) -> None:
        self._scene, self._end, self._start, self._slip, self._added = scene, end, start, SLIP / scale, added
        self._anchor = scene.diagram.box_of[end.anchor]
        self._point, self._over = start, -1
        self._legal: set[str] | None = None

    def drag(self, point: QPointF) -> None:
        self._point, box = point, self._scene.diagram.box_at(point)
        if (over := -2 if box is None else box) != self._over:
            self._over = over
            self._judge(box)

    def drop(self, point: QPointF) -> None:
        diagram = self._scene.diagram
        box, loop = diagram.box_at(point), self._scene.emphasis.loop
        # A refused loop stays on show until the next click.
        self._scene.emphasise(Emphasis(loop=loop))
        if box is None and self._makes_task():
            self._added(edits.add_task(self._scene, snapped(self._new_box().topLeft()), self._end))
        elif box is not None and box != self._anchor and not self.refusal:
            edits.attach(self._scene, self._end, diagram.tasks[box].id)

    def click(self) -> None:
        if self._end.index is None:
            self._scene.select_boxes([self._anchor])

    def cancel(self) -> None:
        self._over, self.refusal = -1, ""
        self._scene.emphasise(Emphasis())

    def draw(self, painter: QPainter) -> None:
        diagram, colors, forwards = self._scene.diagram, theme.colors(), self._end.forwards
        on_task = self._over >= 0 and self._over != self._anchor
        held = self._port(self._anchor, outgoing=forwards)
        loose = self._port(self._over, outgoing=not forwards) if on_task else self._point
        outline = pen(colors.danger if self.refusal else colors.accent, 2)
        painter.setPen(outline)
        draw_arrow(painter, curve(held, loose) if forwards else curve(loose, held))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        if on_task:
            painter.drawRoundedRect(diagram.rect(self._over).adjusted(-2, -2, 2, 2), 6, 6)
        elif self._over < 0 and self._makes_task():
            outline.setStyle(Qt.PenStyle.DashLine)
            outline.setWidth(1)
            painter.setPen(outline)
            painter.drawRoundedRect(self._new_box(), 5, 5)
            painter.drawText(self._new_box(), Qt.AlignmentFlag.AlignCenter, tr("New task"))

    def _judge(self, box: int | None) -> None:
        scene, end = self._scene, self._end
        if self._legal is None:
            self._legal = end.legal(scene.document.plan)
        emphasis, self.refusal = Emphasis(scene.diagram.box_mask(self._legal), lifted_link=end.index), ""
        if box is not None and box != self._anchor and (task := scene.diagram.tasks[box].id) not in self._legal:
            try:
                check_link(scene.document.plan, end.on(task), end.index)
            except LinkError as error:
                self.refusal = str(error)
                emphasis.loop = error.tasks if isinstance(error, LoopError) else ()
        scene.emphasise(emphasis)

    def _port(self, box: int, outgoing: bool) -> QPointF:
        return self._scene.diagram.handle(box) - QPointF(0 if outgoing else WIDTH, 0)

    def _makes_task(self) -> bool:
        return (self._point - self._start).manhattanLength() > self._slip

    def _new_box(self) -> QRectF:
        return QRectF(
            self._point.x() - (0 if self._end.forwards else WIDTH), self._point.y() - HEIGHT / 2, WIDTH, HEIGHT
        )


class DragTasks(Gesture):
    """Moves the selected tasks. A single one that is carried onto another is linked to it instead."""

    cursor = Qt.CursorShape.SizeAllCursor

    def __init__(self, scene: Scene, box: int, start: QPointF, linking: DragLink) -> None:
        self._scene, self._box, self._start, self._linking = scene, box, start, linking
        self._boxes = scene.diagram.boxes(scene.selected_tasks())
        self._home = scene.diagram.corners
        self._is_linking = False

    def drag(self, point: QPointF) -> None:
        over_another = len(self._boxes) == 1 and self._scene.diagram.box_at(point, besides=self._box) is not None
        if self._is_linking and not over_another:
            self._linking.cancel()
        self._is_linking = over_another
        corners = self._home.copy()
        if not over_another:
            grabbed = self._home[self._box]
            corners[self._boxes] += snapped(QPointF(*grabbed) + point - self._start) - grabbed
        self._scene.move_boxes(corners)
        if over_another:
            self._linking.drag(point)
        self.refusal = self._linking.refusal

    def drop(self, point: QPointF) -> None:
        if self._is_linking:
            self._linking.drop(point)
        elif not np.array_equal(self._home, self._scene.diagram.corners):
            edits.keep_move(self._scene)

    def click(self) -> None:
        self._scene.select_boxes([self._box])

    def cancel(self) -> None:
        self._linking.cancel()
        self._scene.move_boxes(self._home)

    def draw(self, painter: QPainter) -> None:
        if self._is_linking:
            self._linking.draw(painter)


def new_link_from(task: str) -> LooseEnd:
    return LooseEnd(Link(source=task, target=task))
