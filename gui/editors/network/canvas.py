"""The drawing surface: it turns mouse events into gestures, and paints the scene."""

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QToolTip

from core.model.language import tr
from core.model.problem import Ref
from gui import theme
from gui.editors.fields.explain import dismiss, explain
from gui.editors.network.camera import Camera
from gui.editors.network.drawing import WORDS_SCALE, Drawing
from gui.editors.network.edits import LooseEnd
from gui.editors.network.gestures import DragLink, DragTasks, Gesture, Pan, RubberBand, new_link_from
from gui.editors.network.looks import Emphasis
from gui.editors.network.overview import draw_overview
from gui.editors.network.scene import Scene
from gui.editors.network.targets import Target, target_at, tip_for

EDGE = 12
Button, Cursor = Qt.MouseButton, Qt.CursorShape
ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
CURSORS = {
    "handle": Cursor.CrossCursor,
    "arrow": Cursor.PointingHandCursor,
    "tail": Cursor.OpenHandCursor,
    "head": Cursor.OpenHandCursor,
}


class Canvas(Camera):
    # With the Target and the point on the plane.
    double_clicked = Signal(object, QPointF)
    # With the id of the task that a gesture has made.
    task_added = Signal(str)
    # With a point on the screen.
    menu_wanted = Signal(QPoint)

    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.scene = scene
        self._gesture: Gesture | None = None
        self._button, self._dragging, self._space_held = Button.NoButton, False, False
        self._pressed_at = self._pointer = QPointF()
        self._hovered: int | None = None
        self._edge_timer = QTimer(self, interval=25)
        self._edge_timer.timeout.connect(self._scroll_at_edge)
        self.setAccessibleName(tr("Network diagram"))
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        scene.restyled.connect(self._redraw)
        scene.rebuilt.connect(self._take_new_diagram)
        theme.changed.connect(self._redraw)

    def paintEvent(self, event: QPaintEvent) -> None:
        scene = self.scene
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), theme.colors().surface)
            if self.scale < WORDS_SCALE:
                draw_overview(painter, scene.diagram, self.in_sight(), self.scale, *scene.looks())
            else:
                drawing = Drawing(painter, scene.diagram, self.to_pixels(), self.in_sight())
                drawing.draw(scene.routes, *scene.looks(), None if self._dragging else self._hovered)
            if self._gesture and self._dragging:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setTransform(self.to_pixels())
                painter.setFont(self.font())
                self._gesture.draw(painter)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._gesture:
            self.cancel_gesture()
            return
        self._clear_refusal()
        self._pressed_at = self._pointer = event.position()
        self._button = event.button()
        self._gesture = self._begin(event, self.to_plane(event.position()))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        if self._gesture is None:
            self._hover(self._target())
        elif self._dragging or (self._pointer - self._pressed_at).manhattanLength() >= QApplication.startDragDistance():
            self._dragging = True
            self.viewport().setCursor(self._gesture.cursor)
            self._drag(self._gesture)
            if self._gesture.scrolls_at_edges and not self._edge_timer.isActive():
                self._edge_timer.start()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gesture, dragged, self._pointer = self._gesture, self._dragging, event.position()
        if gesture is None or event.button() != self._button:
            return
        if dragged:
            self._drag(gesture)
        self._end_gesture()
        if not dragged:
            gesture.click()
        elif self.viewport().rect().contains(self._pointer.toPoint()) or not isinstance(gesture, DragLink):
            gesture.drop(self.to_plane(self._pointer))
        else:
            gesture.cancel()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Button.LeftButton and not event.modifiers():
            self._pointer = event.position()
            self.double_clicked.emit(self._target(), self.to_plane(self._pointer))
        else:
            self.mousePressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """The right button opens the menu when it is let go, since it also pans."""
        if event.reason() != QContextMenuEvent.Reason.Mouse:
            self.menu_wanted.emit(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._space_held = True
        elif event.key() == Qt.Key.Key_Escape and self._gesture:
            self.cancel_gesture()
        elif event.key() == Qt.Key.Key_Escape:
            self._clear_refusal()
            self.scene.document.select(())
        else:
            super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and not event.isAutoRepeat():
            self._space_held = False

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._space_held = False
        self.cancel_gesture()
        super().focusOutEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            tip = tip_for(self.scene, target_at(self.scene, self.to_plane(QPointF(event.pos())), self.scale))
            QToolTip.showText(event.globalPos(), tip, self.viewport())
            return True
        return super().viewportEvent(event)

    def cancel_gesture(self) -> None:
        if gesture := self._gesture:
            self._end_gesture()
            gesture.cancel()
            dismiss(self)

    def _begin(self, event: QMouseEvent, point: QPointF) -> Gesture:
        scene, target = self.scene, self._target()
        if event.button() == Button.RightButton:
            where = event.globalPosition().toPoint()
            return Pan(self, point, lambda: self._offer_menu(target, where))
        if event.button() != Button.LeftButton or self._space_held:
            return Pan(self, point)
        if (ref := self._ref(target)) is None:
            return RubberBand(scene, point, adding=bool(event.modifiers() & ADDING))
        selection = scene.document.selection
        if event.modifiers() & ADDING:
            scene.document.select([each for each in selection if each != ref] + [ref] * (ref not in selection))
            return Gesture()
        if target.part != "handle" and not (target.part == "box" and ref in selection):
            scene.document.select([ref])
        return self._carry(target, ref, point)

    def _carry(self, target: Target, ref: Ref, point: QPointF) -> Gesture:
        if target.part == "arrow":
            return Gesture()
        if target.arrow is None:
            end = new_link_from(ref.id)
        else:
            end = LooseEnd(self.scene.diagram.link(target.arrow), target.part == "head", int(ref.id))
        linking = DragLink(self.scene, end, point, self.scale, self.task_added.emit)
        return DragTasks(self.scene, target.number, point, linking) if target.part == "box" else linking

    def _drag(self, gesture: Gesture) -> None:
        refusal = gesture.refusal
        gesture.drag(self.to_plane(self._pointer))
        if not gesture.refusal:
            dismiss(self)
        elif gesture.refusal != refusal:
            explain(self, gesture.refusal, QRect(self._pointer.toPoint(), self._pointer.toPoint() + QPoint(1, 45)))
        self._redraw()

    def _scroll_at_edge(self) -> None:
        inner, at = self.viewport().rect().adjusted(EDGE, EDGE, -EDGE, -EDGE), self._pointer
        inside = QPointF(min(max(at.x(), inner.left()), inner.right()), min(max(at.y(), inner.top()), inner.bottom()))
        if self._gesture and at != inside:
            self.pan(at - inside)
            self._drag(self._gesture)

    def _end_gesture(self) -> None:
        self._gesture, self._dragging = None, False
        self._edge_timer.stop()
        self.viewport().unsetCursor()
        self._redraw()

    def _clear_refusal(self) -> None:
        dismiss(self)
        if self.scene.emphasis.loop:
            self.scene.emphasise(Emphasis())

    def _offer_menu(self, target: Target, where: QPoint) -> None:
        if (ref := self._ref(target)) not in self.scene.document.selection:
            self.scene.document.select([ref] if ref else [])
        self.menu_wanted.emit(where)

    def _hover(self, target: Target) -> None:
        self.viewport().setCursor(CURSORS.get(target.part, Cursor.ArrowCursor))
        if target.box != self._hovered:
            self._hovered = target.box
            self._redraw()

    def _target(self) -> Target:
        return target_at(self.scene, self.to_plane(self._pointer), self.scale)

    def _ref(self, target: Target) -> Ref | None:
        if target.box is not None:
            return self.scene.box_ref(target.box)
        return None if target.arrow is None else self.scene.arrow_ref(target.arrow)

    def _take_new_diagram(self) -> None:
        """A gesture under way holds the old diagram's numbers, so it ends without a trace."""
        self._hovered = None
        self._end_gesture()
        dismiss(self)
        self.set_content(self.scene.diagram.bounds())

    def _redraw(self) -> None:
        self.viewport().update()
