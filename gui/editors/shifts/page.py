"""The Shifts page."""

from datetime import date, timedelta
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QMenu, QSplitter, QToolButton, QVBoxLayout, QWidget

from core.model.edits import dependents
from core.model.edits.shifts import apply_pattern, shifts_replaced_by
from core.model.language import tr
from core.model.patterns import PATTERNS, Pattern
from core.model.problem import Ref
from core.model.words import date_text, days_text
from gui.document import Document
from gui.editors.records.parts import Follower, Rule, clipboard_actions, delete_action, hop_action, packed
from gui.editors.records.sheet import RecordSheet, focused_sheet
from gui.editors.shifts.overtime import OvertimeDialog
from gui.editors.shifts.settings import PlanSettings
from gui.editors.shifts.tables import BREAKS, SHIFTS
from gui.editors.shifts.week import WeekPicture
from gui.page import Page
from gui.text import ask, label, tooltip
from gui.widgets import Banner, PageBar, action, commit_typing, separator

_NO_SHIFTS = tr(
    "Without shifts, work goes on round the clock, with no rest, holidays or roster. Pick a pattern to begin."
)
_SATURDAY = 5


class ShiftsPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._first_day: date | None = None
        self.advice, self.picture = Banner(), WeekPicture(document)
        self.shifts, self.breaks = RecordSheet(document, SHIFTS), RecordSheet(document, BREAKS)
        self.settings = PlanSettings(document)
        self._week_title = label(role="heading")
        self.picture.overtime_requested.connect(self._add_overtime)
        self.picture.delete_requested.connect(self.shifts.delete_chosen)
        self.picture.week_changed.connect(self._name_week)
        main = packed(QVBoxLayout(), self.advice, split := self._make_split(), grows=split)
        body = packed(QHBoxLayout(), main, Rule(upright=True), self.settings, grows=main)
        packed(QVBoxLayout(self), self._make_bar(), body, grows=body)
        self.setFocusProxy(self.shifts)
        self._follower = Follower(self, document, self._refresh)

    def menu_actions(self) -> list[QAction]:
        return self._menu

    def reveal(self, ref: Ref) -> None:
        self._follower.catch_up()
        others = {"breaks": self.breaks, "holidays": self.settings.holidays, "pay": self.settings.pay}
        target = {**self.settings.fields, **others}.get(ref.id, self.shifts) if ref.kind == "plan" else self.shifts
        self.shifts.choose([ref])
        target.setFocus(Qt.FocusReason.TabFocusReason)
        if self.settings.isAncestorOf(target):
            self.settings.ensureWidgetVisible(target)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.shifts.choose(self.document.selection)

    def _make_split(self) -> QSplitter:
        self.shifts.verticalHeader().hide()
        self.shifts.horizontalHeader().setStretchLastSection(True)
        self.breaks.verticalHeader().hide()
        self.breaks.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.breaks.setFixedWidth(20 * self.fontMetrics().horizontalAdvance("n"))
        tables = QWidget()
        row = packed(QHBoxLayout(tables), self.shifts, self.breaks, grows=self.shifts)
        row.setContentsMargins(8, 8, 8, 8)
        row.setSpacing(10)
        for sheet in (self.shifts, self.breaks):
            sheet.setFrameShape(sheet.Shape.StyledPanel)
        split = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        split.addWidget(self.picture)
        split.addWidget(tables)
        split.setSizes([350, 210])
        return split

    def _make_bar(self) -> PageBar:
        patterns = action(
            self, tr("Patte&rn"), icon="calendar-sync-outline", tip=tr("Replace the shifts with a usual pattern")
        )
        self.patterns = QMenu(self, toolTipsVisible=True)
        for pattern in PATTERNS:
            choice = action(self, pattern.title, partial(self._use_pattern, pattern))
            choice.setToolTip(tooltip(pattern.description))
            self.patterns.addAction(choice)
        patterns.setMenu(self.patterns)
        overtime = tr("Add overtime or a working Saturday for one date")
        adding = [
            patterns,
            action(self, tr("Add &shift"), self.shifts.begin_new_row, "plus", "Ins"),
            action(self, tr("Add &break"), self.breaks.begin_new_row, "coffee-outline"),
            action(self, tr("Add &overtime…"), self._add_overtime, "clock-plus-outline", tip=overtime),
        ]
        delete = delete_action(self, self._sheet)
        earlier = action(self, tr("Pre&vious week"), partial(self._turn, -1), "chevron-left", "Alt+Left")
        later = action(self, tr("Ne&xt week"), partial(self._turn, 1), "chevron-right", "Alt+Right")
        self._menu = [*adding, delete, separator(self), *clipboard_actions(self, self._sheet)]
        self._menu += [
            separator(self),
            earlier,
            later,
            hop_action(self, lambda: [self.shifts, self.breaks, self.settings.fields["name"], self.settings.holidays]),
        ]
        bar = PageBar()
        follow_on = tr("Start a new plan with these people, equipment and shifts")
        next_plan = action(
            self, tr("Next plan…"), self.document.next_plan_requested.emit, "page-next-outline", tip=follow_on
        )
        bar.addActions([*adding, separator(self), delete, separator(self), next_plan])
        if isinstance(button := bar.widgetForAction(patterns), QToolButton):
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        bar.add_stretch()
        bar.add_icons(earlier)
        bar.addWidget(self._week_title)
        bar.add_icons(later)
        return bar

    def _refresh(self) -> None:
        plan = self.document.plan
        if plan.start.date() != self._first_day:
            self._first_day = plan.start.date()
            self.picture.turn_to(self._first_day)
        self.advice.say("" if plan.shifts else _NO_SHIFTS, "note")
        for part in (self.picture, self.shifts, self.breaks, self.settings):
            part.refresh()

    def _sheet(self) -> RecordSheet[Any]:
        return focused_sheet(self, self.shifts)

    def _turn(self, weeks: int) -> None:
        self.picture.turn_to(self.picture.monday + timedelta(weeks=weeks))

    def _name_week(self) -> None:
        first, last = self.picture.monday, self.picture.monday + timedelta(days=6)
        self._week_title.setText(days_text(first, last, date_text, " {first} – {last} "))

    def _use_pattern(self, pattern: Pattern) -> None:
        commit_typing()
        plan = self.document.plan
        if consequences := dependents.of_shifts(plan, shifts_replaced_by(plan, pattern)):
            text = "\n\n".join(
                [tr("“{pattern}” replaces shifts that are in use.", pattern=pattern.title), *consequences]
            )
            if not ask(self, tr("Replace the shifts"), text, tr("Replace")):
                return
        self.document.edit(
            tr("Use pattern: {pattern}", pattern=pattern.title), apply_pattern(self.document.plan, pattern)
        )

    def _add_overtime(self, day: date | None = None) -> None:
        saturday = self.picture.monday + timedelta(days=_SATURDAY)
        if plan := OvertimeDialog(self, self.document, day or max(saturday, self.document.plan.start.date())).ask():
            self.document.edit(tr("Add overtime"), plan)
            self.picture.turn_to(plan.shifts[-1].dates[0])
            self.document.select([Ref("shift", plan.shifts[-1].id)])
