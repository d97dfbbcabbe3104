"""A schedule to look at but not to edit: its Gantt chart, staffing, roster and costs."""

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QTabWidget, QToolTip, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.patterns import new_plan
from core.model.plan import Plan
from core.model.schedule import Schedule
from gui.editors.records.parts import packed
from gui.views.costs.tables import CostTables
from gui.views.roster.board import Board
from gui.views.roster.sheet import Sheet
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.backdrop import Backdrop
from gui.views.schedule.canvas import GanttCanvas
from gui.views.schedule.paint_chart import paint_chart
from gui.views.schedule.staffing_view import StaffingView
from gui.views.schedule.timeline import Timeline
from gui.views.schedule.tips import tip_for


class SchedulePreview(QTabWidget):
    """Only the tab on show is worked out."""

    def __init__(self) -> None:
        super().__init__()
        self.shown: tuple[Plan, Schedule] | None = None
        self._drawn: set[int] = set()
        self.axis = TimeAxis(self)
        self.gantt, self.staffing = StillGantt(self.axis), StaffingView(self.axis)
        self.roster, self.costs = Board(Sheet(new_plan(), None)), CostTables()
        self._ruler, self._timed_staffing = _Ruler(self.gantt), QWidget()
        packed(QVBoxLayout(self._timed_staffing), self._ruler, self.staffing, grows=self.staffing)
        self.roster.counts.hide()
        self.roster.days.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.setDocumentMode(True)
        views = self.gantt, self._timed_staffing, self.roster, self.costs
        for view, title in zip(views, (tr("Gantt chart"), tr("Staffing"), tr("Roster"), tr("Costs")), strict=True):
            self.addTab(view, title)
        self.currentChanged.connect(self._draw)

    def show_schedule(self, plan: Plan, schedule: Schedule, costs: bool = False) -> None:
        self.setTabVisible(self.indexOf(self.costs), costs)
        if self.shown is None or self.shown[0] is not plan or self.shown[1] is not schedule:
            self.shown, self._drawn = (plan, schedule), set()
            self._draw()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self.currentWidget() is self._timed_staffing:
            self.axis.set_frame(self.axis.gutter, self.staffing.viewport().width())

    def _draw(self) -> None:
        if self.shown is None or not self.isVisible() or self.currentIndex() in self._drawn:
            return
        self._drawn.add(self.currentIndex())
        if self.currentWidget() is self.roster:
            self.roster.show_sheet(Sheet(*self.shown))
        elif self.currentWidget() is self.costs:
            self.costs.show_schedule(*self.shown)
        else:
            timeline, backdrop = Timeline(*self.shown), Backdrop(self.shown[0], self.axis)
            self.gantt.show_timeline(timeline, backdrop)
            self.staffing.show_timeline(timeline, backdrop)
            self._ruler.setFixedHeight(backdrop.ruler_height)
            self.axis.set_extent(timeline.first, timeline.last)


class _Ruler(QWidget):
    """The Gantt chart's dates and times, for a view that shares its axis."""

    def __init__(self, gantt: GanttCanvas) -> None:
        super().__init__()
        self._gantt = gantt
        gantt.axis.changed.connect(self.update)

    def paintEvent(self, event: QPaintEvent) -> None:
        if (scene := self._gantt.scene) is not None:
            with QPainter(self) as painter:
                painter.setClipRect(scene.axis.gutter, 0, scene.axis.width - scene.axis.gutter, self.height())
                scene.backdrop.paint_ruler(painter)


class StillGantt(GanttCanvas):
    def __init__(self, axis: TimeAxis) -> None:
        super().__init__(axis)
        self.setAccessibleName(tr("Gantt chart"))

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.scene is not None:
            with QPainter(self.viewport()) as painter:
                paint_chart(painter, self.scene)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or self.scene is None:
            return super().viewportEvent(event)
        point = QPointF(event.pos())
        minute = self.axis.minute(point.x()) if point.x() >= self.axis.gutter else None
        hit = self.scene.hit(point)
        QToolTip.showText(event.globalPos(), tip_for(self.scene.timeline, hit, minute) if hit else "", self.viewport())
        return True
