"""The strip that shows while the shift is being run: the time, the marks, the events and Replan."""

from collections.abc import Sequence
from datetime import datetime

from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QToolButton

from core.analysis.standing import behind
from core.model.language import tr
from core.model.limits import HORIZON_YEARS
from core.model.notation import show_moment
from core.model.problem import InputError, Ref
from gui.document import Document
from gui.editors.fields.inputs import MomentField
from gui.icons import icon
from gui.running.desk import Desk
from gui.text import WIDE_DAY, label, tooltip
from gui.widgets import PageBar, action


class RunBar(PageBar):
    def __init__(self, document: Document, desk: Desk, marks: Sequence[QAction] = ()) -> None:
        super().__init__()
        self._document, self._now = document, desk.now
        self.time = MomentField(self._set_time, lambda: self._now.moment or document.plan.start, "")
        self.time.setAccessibleName(tr("Now", "the time"))
        self.time.setToolTip(tooltip(tr("The time on the shop floor. Type another, such as 14:30.")))
        self.time.setFixedWidth(self.fontMetrics().horizontalAdvance(show_moment(WIDE_DAY)) + 40)
        self.follow = action(self, tr("Follow the computer's clock"), self._now.follow_clock, "clock-check-outline")
        self.late = action(self, "", self._go_to_late)
        self.late.setIcon(icon("clock-alert-outline", "danger"))
        self.late.setToolTip(tooltip(tr("Due to start or finish by now, and not marked so. Click for the next one.")))
        self._late: list[str] = []
        self.addWidget(label(f" {tr('Now', 'the time')} "))
        self.addWidget(self.time)
        self.add_icons(self.follow)
        self.addSeparator()
        for each in marks:
            self.addAction(each)
        self.addAction(self.late)
        self.add_stretch()
        desk.events.menuAction().setIconText(tr("Event"))
        self.addActions([desk.events.menuAction(), desk.replan])
        button = self.widgetForAction(desk.events.menuAction())
        assert isinstance(button, QToolButton)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._now.changed.connect(self._refresh)
        document.plan_changed.connect(self._refresh)
        self.setHidden(self._now.moment is None)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _set_time(self, moment: datetime | None) -> None:
        if moment and moment.year - self._document.plan.start.year >= HORIZON_YEARS:
            raise InputError(tr("That is too long after the plan's start."))
        self._now.set(moment or (None if self._now.clock_applies else self._now.moment))

    def _refresh(self, *_: object) -> None:
        plan, now = self._document.plan, self._now.moment
        if self.isHidden() != (now is None):
            self.setHidden(now is None)
        if now is None or plan.schedule is None or not self.isVisible():
            return
        self.time.set_value(now)
        self.follow.setVisible(self._now.is_set and self._now.clock_applies)
        late = behind(plan, plan.schedule, now)
        self._late = sorted(late, key=late.__getitem__)
        self.late.setText(tr("{count:,} late", count=len(late)))
        self.late.setVisible(bool(late))

    def _go_to_late(self) -> None:
        chosen = [self._late.index(ref.id) for ref in self._document.selection if ref.id in self._late]
        self._document.select([Ref("task", self._late[(max(chosen, default=-1) + 1) % len(self._late)])])
        self._document.page_requested.emit("Schedule")
