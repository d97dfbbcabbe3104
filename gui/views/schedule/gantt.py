"""The Gantt chart as the planner handles it: pointing, selecting, dragging and keys."""

from PySide6.QtCore import QEvent, QPointF, QRect, QSize, Qt, QTimer
from PySide6.QtGui import QAction, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QToolTip

from core.analysis.running.pins import Mover
from core.model.language import tr
from core.model.problem import InputError, Ref
from gui.document import Document
from gui.editors.fields.explain import explain
from gui.running.now import now_of
from gui.running.repair import Repairer
from gui.text import tooltip
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.canvas import GanttCanvas
from gui.views.schedule.gestures import DragLink, Gesture, Pan, paint_handles
from gui.views.schedule.moving import DragBar, DragNow
from gui.views.schedule.paint_chart import paint_chart
from gui.views.schedule.paint_marks import now_flag
from gui.views.schedule.rows import Row
from gui.views.schedule.scene import ROW, Hit
from gui.views.schedule.tips import tip_for


class GanttChart(GanttCanvas):
    def __init__(self, document: Document, axis: TimeAxis) -> None:
        super().__init__(axis)
        self._document, self.repairer = document, Repairer(document, self)
        # Others' actions on the selected task, for the context menu.
        self.extra_actions: list[QAction] = []
        self._pressed: tuple[QPointF, Hit | None] | None = None
        self._gesture: Gesture | None = None
        self._pointer: QPointF | None = None
        self._current = -1
        self._edge_timer = QTimer(self, interval=30)
        self._edge_timer.timeout.connect(self._scroll_at_edge)
        document.plan_changed.connect(self._cancel_drag)
        self.setAccessibleName(tr("Gantt chart"))
        self.viewport().setMouseTracking(True)

    def paintEvent(self, event: QPaintEvent) -> None:
        if (scene := self.scene) is None:
            return
        with QPainter(self.viewport()) as painter:
            paint_chart(painter, scene)
            if self._gesture is not None:
                self._gesture.paint(painter, scene)
            elif self._pointer is not None and (hit := scene.hit(self._pointer)):
                paint_handles(painter, scene, hit.place)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), self.tip_at(QPointF(event.pos())), self.viewport())
            return True
        if event.type() == QEvent.Type.Leave and self._gesture is None:
            self._pointer = None
            self.viewport().update()
        return super().viewportEvent(event)

    def tip_at(self, point: QPointF) -> str:
        if self.scene is not None and now_flag(self.scene).contains(point):
            return tooltip(tr("Drag to set the time"))
        if self.scene is None or (hit := self.scene.hit(point)) is None:
            return ""
        return tip_for(self.scene.timeline, hit, self.axis.minute(point.x()) if point.x() >= self.axis.gutter else None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.scene is None:
            return
        hit = self.scene.hit(event.position())
        if event.button() != Qt.MouseButton.RightButton:
            self._pressed = (event.position(), hit if event.button() == Qt.MouseButton.LeftButton else None)
        elif hit is not None and not set(self._refs(hit)) <= set(self._document.selection):
            self._document.select(self._refs(hit))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.scene is None:
            return
        self._pointer = point = event.position()
        if self._gesture is None and self._pressed is not None:
            start, hit = self._pressed
            if (point - start).manhattanLength() >= QApplication.startDragDistance():
                self._begin(start, hit)
        if self._gesture is not None:
            self._gesture.move(self.scene, point)
        else:
            over = self.scene.hit(point)
            self.viewport().setCursor(DragLink.cursor if over and over.handle else Gesture.cursor)
        self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gesture, pressed = self._gesture, self._pressed
        self._end_gesture()
        if gesture is not None:
            try:
                gesture.finish()
            except InputError as error:
                explain(self.viewport(), str(error), QRect(event.position().toPoint(), QSize(1, ROW // 2)))
        elif pressed is not None and event.button() == Qt.MouseButton.LeftButton:
            self._click(*pressed, event.modifiers())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        hit = self.scene.hit(event.position()) if self.scene else None
        if hit is None or hit.row.kind == "package":
            self.mousePressEvent(event)
        else:
            self._document.reveal_requested.emit(self._refs(hit)[0])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, rows = event.key(), self.scene.rows if self.scene else []
        page = self.verticalScrollBar().pageStep() // ROW
        steps = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1, Qt.Key.Key_PageUp: -page, Qt.Key.Key_PageDown: page}
        steps |= {Qt.Key.Key_Home: -len(rows), Qt.Key.Key_End: len(rows)}
        step = next((step for each, step in steps.items() if each == key), None)
        if key == Qt.Key.Key_Escape and self._gesture is not None:
            self._end_gesture()
        elif step is not None and rows:
            self.go_to_row(max(0, min(self._current + step, len(rows) - 1)), event.modifiers())
        elif key in (Qt.Key.Key_Space, Qt.Key.Key_Return) and 0 <= self._current < len(rows):
            if rows[self._current].kind == "package":
                self.toggle_package(rows[self._current].id)
        else:
            super().keyPressEvent(event)

    def go_to_row(self, index: int, modifiers: Qt.KeyboardModifier = Qt.KeyboardModifier.NoModifier) -> None:
        assert self.scene is not None
        row = self.scene.rows[index]
        self._select(Hit(index, row), modifiers)
        self.show_row(index)
        if row.bars and not row.bars_between(self.axis.left, self.axis.right):
            self.axis.bring_into_view(row.bars[0].start, row.bars[0].end)

    def show_row(self, index: int) -> None:
        self._current = index
        super().show_row(index)

    def _begin(self, start: QPointF, hit: Hit | None) -> None:
        self._gesture = self._editing_gesture(start, hit) or Pan(self.axis, self.verticalScrollBar(), start)
        self.viewport().setCursor(self._gesture.cursor)
        if self._gesture.scrolls_at_edge:
            self._edge_timer.start()

    def _editing_gesture(self, start: QPointF, hit: Hit | None) -> Gesture | None:
        assert self.scene is not None
        document, now = self._document, now_of(self._document)
        if now_flag(self.scene).contains(start):
            return DragNow(now)
        if hit is None or hit.bar is None or hit.row.kind == "package" or self.scene.timeline.plan is not document.plan:
            return None
        link = DragLink(document, hit.row.id, hit.handle or "F") if hit.row.kind == "task" else None
        if hit.handle or hit.bar.recorded or document.search.running:
            return link
        try:
            mover = Mover(document.plan, hit.bar.task, now.moment)
        except InputError:
            return link
        return DragBar(mover, hit, self.axis.minute(start.x()), self.repairer.drop, link)

    def _cancel_drag(self) -> None:
        """A move that was worked out for an earlier plan would undo the change."""
        if isinstance(self._gesture, DragBar):
            self._end_gesture()

    def _end_gesture(self) -> None:
        self._gesture = self._pressed = None
        self._edge_timer.stop()
        self.viewport().unsetCursor()
        self.viewport().update()

    def _scroll_at_edge(self) -> None:
        if self.scene is not None and self._gesture is not None and self._pointer is not None:
            self.scroll_toward(self._pointer.toPoint())
            self._gesture.move(self.scene, self._pointer)

    def _click(self, point: QPointF, hit: Hit | None, modifiers: Qt.KeyboardModifier) -> None:
        if hit is None:
            self._document.select(())
        elif hit.row.kind == "package" and point.x() < self.axis.gutter:
            self._current = hit.place
            self.toggle_package(hit.row.id)
        else:
            self._select(hit, modifiers)
            if hit.row.kind == "task" and hit.row.bars:
                self.axis.bring_into_view(hit.row.bars[0].start, hit.row.bars[-1].end)

    def _select(self, hit: Hit, modifiers: Qt.KeyboardModifier) -> None:
        assert self.scene is not None
        refs, selection = self._refs(hit), list(self._document.selection)
        if modifiers & Qt.KeyboardModifier.ShiftModifier and self._current >= 0:
            low, high = sorted((self._current, hit.place))
            between = [ref for row in self.scene.rows[low : high + 1] for ref in self._refs_of_row(row)]
            refs = list(dict.fromkeys(selection + between))
        elif modifiers & Qt.KeyboardModifier.ControlModifier:
            both = set(refs) & set(selection)
            refs = [ref for ref in selection + refs if ref not in both]
        self._current = hit.place
        self._document.select(refs)

    def _refs(self, hit: Hit) -> list[Ref]:
        return [Ref("task", hit.bar.task)] if hit.bar and hit.row.kind != "package" else self._refs_of_row(hit.row)

    def _refs_of_row(self, row: Row) -> list[Ref]:
        if row.kind == "package":
            return [Ref("task", task.id) for task in self._document.plan.tasks if task.package == row.id]
        return [Ref(row.kind, row.id)]
