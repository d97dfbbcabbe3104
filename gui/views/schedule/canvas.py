"""The Gantt chart's scrolling surface: which rows it holds, and which part of them is in view."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from core.model.plan import Link
from core.model.problem import Ref
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.backdrop import Backdrop
from gui.views.schedule.rows import Arrangement, arrange, matching_tasks
from gui.views.schedule.scene import ROW, Scene
from gui.views.schedule.timeline import Timeline


class GanttCanvas(QAbstractScrollArea):
    def __init__(self, axis: TimeAxis) -> None:
        super().__init__()
        self.axis = axis
        self.how = Arrangement()
        self.scene: Scene | None = None
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(ROW)
        self.verticalScrollBar().actionTriggered.connect(self._follow_rows)
        self.horizontalScrollBar().setSingleStep(40)
        self.horizontalScrollBar().actionTriggered.connect(self._pan_to_slider)
        axis.changed.connect(self._axis_changed)

    def show_timeline(self, timeline: Timeline, backdrop: Backdrop) -> None:
        old = self.scene
        self.scene = replace(old, timeline=timeline, backdrop=backdrop) if old else Scene(self.axis, timeline, backdrop)
        if old is None or old.timeline.plan.links is not timeline.plan.links:
            self.scene.links_of = _links_by_task(timeline.plan.links)
        if old is None or old.timeline.plan is not timeline.plan:
            self._fit_names()
        self.rearrange()

    def rearrange(self, **changes: Any) -> None:
        """Lay the rows out again, with any changes to the `Arrangement`."""
        self.how = replace(self.how, **changes)
        if (scene := self.scene) is not None:
            scene.rows, scene.how = arrange(scene.timeline, self.how), self.how
            scene.row_of = {row.id: index for index, row in enumerate(scene.rows) if row.kind == "task"}
            found = matching_tasks(scene.timeline, self.how.search) if self.how.search else None
            scene.found = found or None
            self._measure()

    def toggle_package(self, package: str) -> None:
        self.rearrange(folded=self.how.folded ^ {package})

    def reveal(self, ref: Ref) -> None:
        if (scene := self.scene) is None:
            return
        task = scene.timeline.tasks.get(ref.id) if ref.kind == "task" else None
        if task is not None and task.package in self.how.folded:
            self.toggle_package(task.package)
        for index, row in enumerate(scene.rows):
            holds = task is not None and row.kind != "task" and any(bar.task == task.id for bar in row.bars)
            if holds or (row.kind, row.id) == ref:
                self.show_row(index)
                break
        if task is not None and (span := scene.timeline.span_of(task.id)):
            self.axis.bring_into_view(*span)

    def show_row(self, index: int) -> None:
        rows = self.verticalScrollBar()
        rows.setValue(max(min(rows.value(), index * ROW), (index + 1) * ROW - rows.pageStep()))

    def place_of(self, task: str) -> QRect:
        """Where a task's first piece is drawn in the view by task."""
        assert self.scene is not None
        bar = self.scene.timeline.bars_of[task][0]
        return self.scene.rect(self.scene.row_of[task], bar.start, bar.end).toRect()

    def scroll_toward(self, point: QPoint) -> None:
        """One step of scrolling while something is dragged near an edge."""
        assert self.scene is not None
        down = max(0, point.y() - self.viewport().height() + 6) + min(0, point.y() - self.scene.top)
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + down)
        if across := max(0, point.x() - self.axis.width + 10) + min(0, point.x() - self.axis.gutter) // 4:
            self.axis.pan(across)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_names()
        self._measure()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        if self.scene is not None:
            self.scene.scroll = self.verticalScrollBar().value()
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self.axis.take_wheel(event):
            super().wheelEvent(event)

    def _fit_names(self) -> None:
        """The column of names is as wide as the longest, within reason."""
        tasks, width = self.scene.timeline.plan.tasks if self.scene else (), self.viewport().width()
        longest = max((task.label for task in tasks), key=len, default="")
        wanted = self.fontMetrics().horizontalAdvance(longest[:100]) + 44
        self.axis.set_frame(max(190, min(wanted, int(width * 0.27))), width)

    def _measure(self) -> None:
        if (scene := self.scene) is not None:
            scene.height = self.viewport().height()
            room = scene.height - scene.top
            self.verticalScrollBar().setPageStep(room)
            self.verticalScrollBar().setRange(0, max(0, len(scene.rows) * ROW - room))
            self.scrollContentsBy(0, 0)

    def _axis_changed(self) -> None:
        axis, slider = self.axis, self.horizontalScrollBar()
        least, most = axis.left_range()
        slider.setRange(0, min(round((most - least) * axis.scale), 2**30))
        slider.setPageStep(axis.width - axis.gutter)
        slider.setValue(min(round((axis.left - least) * axis.scale), 2**30))
        self.viewport().update()

    def _pan_to_slider(self) -> None:
        self.axis.move_to(self.axis.left_range()[0] + self.horizontalScrollBar().sliderPosition() / self.axis.scale)

    def _follow_rows(self) -> None:
        """Tasks in order of start run off to the right; scrolling down keeps them in sight."""
        if (scene := self.scene) is not None and self.how.grouping == "task" and self.how.by_start:
            scene.scroll = self.verticalScrollBar().sliderPosition()
            if placed := [row.bars for _, row in scene.visible() if row.bars and row.kind == "task"]:
                self.axis.bring_into_view(min(bars[0].start for bars in placed), max(bars[0].start for bars in placed))


def _links_by_task(links: tuple[Link, ...]) -> dict[str, list[Link]]:
    links_of: dict[str, list[Link]] = {}
    for link in links:
        links_of.setdefault(link.source, []).append(link)
        links_of.setdefault(link.target, []).append(link)
    return links_of
