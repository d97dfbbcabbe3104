"""Two schedules as overlaid bars: the second in colour, and the first as a thin bar beneath."""

from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import QEvent, QPointF
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QToolTip

from core.analysis.comparison import Comparison
from core.analysis.differences import TaskChange
from core.model.calendar import minutes_at
from core.model.language import tr
from gui.text import tooltip
from gui.views.compare.words import placing_text, row_note
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.backdrop import Backdrop
from gui.views.schedule.timeline import Timeline
from gui.views.tradeoffs.preview import StillGantt

# Beside each name, for how far the task moved.
NOTE_WIDTH = 90


class _BareTimeline(Timeline):
    def crew_of(self, task: str) -> list[str]:
        """Names beside the bars would cover the other schedule's."""
        return []


class OverlaidBars(StillGantt):
    def __init__(self, axis: TimeAxis) -> None:
        super().__init__(axis)
        self._changes: dict[str, TaskChange] = {}
        self._names: dict[str, str] = {}
        self.setAccessibleName(tr("Both schedules"))
        self.rearrange(links=False)

    def show_comparison(self, comparison: Comparison, changes: dict[str, TaskChange], only_changed: bool) -> None:
        before, after = comparison.before, comparison.after
        tasks = tuple(task for task in comparison.tasks if task.id in changes or not only_changed)
        plan = replace(after.plan, tasks=tasks)
        self._changes = changes
        self._names = {person.id: person.label for person in (*before.plan.people, *plan.people)}
        self.show_timeline(_BareTimeline(plan, after.schedule), Backdrop(plan, self.axis))
        assert self.scene is not None
        self.scene.ghosts = comparison.former_bars()
        first = min(0, minutes_at(plan, before.plan.start))
        self.axis.set_extent(first, minutes_at(plan, max(before.finish, after.finish)))

    def rearrange(self, **changes: Any) -> None:
        super().rearrange(**changes)
        for row in self.scene.rows if self.scene else ():
            if row.kind == "task" and row.id in self._changes:
                row.detail = row_note(self._changes[row.id])

    def tip_at(self, point: QPointF) -> str:
        hit = self.scene.hit(point) if self.scene else None
        if hit is None or hit.row.kind != "task" or (change := self._changes.get(hit.row.id)) is None:
            return ""
        before, after = (placing_text(placing, self._names) for placing in (change.before, change.after))
        return tooltip(tr("From: {before}\nTo: {after}", before=before, after=after), hit.row.label)

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and (tip := self.tip_at(QPointF(event.pos()))):
            QToolTip.showText(event.globalPos(), tip, self.viewport())
            return True
        return super().viewportEvent(event)

    def _fit_names(self) -> None:
        super()._fit_names()
        self.axis.set_frame(self.axis.gutter + NOTE_WIDTH, self.viewport().width())
