"""The week picture, in which a shift or one of its edges can be dragged."""

from dataclasses import dataclass
from datetime import date, timedelta
from functools import partial

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from core.model.edits import shifts
from core.model.edits.named import with_id
from core.model.language import tr
from core.model.limits import FIRST_YEAR, LAST_START_YEAR
from core.model.plan import DAY, WEEKDAYS, Plan, Shift
from core.model.problem import Ref
from core.model.words import DAY_NAMES, day_text, duration_text
from gui import theme
from gui.document import Document
from gui.editors.fields.explain import attempt
from gui.editors.records.sheet import popup_menu
from gui.editors.shifts.week_layout import Grip, WeekLayout
from gui.editors.shifts.week_painter import WeekPainter, hours_of
from gui.text import WIDE_DAY, menu_text, tooltip
from gui.widgets import action

SNAP = 15


@dataclass
class _Drag:
    grip: Grip
    origin: QPointF
    start_by: int = 0
    end_by: int = 0
    begun: bool = False

    def follow(self, minutes: float, first: int) -> None:
        """The edge that leads lands on a quarter of an hour, counted from the midnight `first`."""
        turn = self.grip.turn
        edge = (turn.start if self.grip.start else turn.end) - first
        by = round((edge + minutes) / SNAP) * SNAP - edge
        slack = max(turn.end - turn.start - SNAP, 0)
        if not self.grip.end:
            by = min(by, slack)
        if not self.grip.start:
            by = max(by, -slack)
        self.start_by, self.end_by = by * self.grip.start, by * self.grip.end

    def applied(self, plan: Plan) -> Plan:
        return shifts.move_shift_edges(plan, self.grip.turn.shift, self.start_by, self.end_by)


class WeekPicture(QWidget):
    # (date)
    overtime_requested = Signal(object)
    delete_requested = Signal()
    week_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.monday = document.plan.start.date()
        self._drag: _Drag | None = None
        self.setMouseTracking(True)
        self.setMinimumHeight(190)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(tr("Week"))
        document.selection_changed.connect(self.update)

    def refresh(self) -> None:
        if self._drag and all(shift.id != self._drag.grip.turn.shift for shift in self._document.plan.shifts):
            self._drag = None
        self.update()

    def turn_to(self, day: date) -> None:
        if FIRST_YEAR <= day.year <= LAST_START_YEAR:
            self.monday = day - timedelta(days=day.weekday())
            self.week_changed.emit()
            self.update()

    def week(self) -> WeekLayout:
        plan, metrics = self._document.plan, self.fontMetrics()
        margins = metrics.horizontalAdvance(day_text(WIDE_DAY)) + 18, metrics.height() + 10, -26, -10
        return WeekLayout(
            self._drag.applied(plan) if self._drag else plan, self.monday, QRectF(self.rect()).adjusted(*margins)
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        selected = {ref.id for ref in self._document.selection if ref.kind == "shift"}
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colors().surface)
            WeekPainter(painter, self.week(), selected).paint()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            grip = self.week().grip_at(QPointF(event.pos()))
            hint = tr("Drag the shift or one of its edges; it changes on all its days.")
            tip = self._describe(grip, 0, 0, hint) if grip else tooltip(tr("Double-click to add overtime on this day."))
            QToolTip.showText(event.globalPos(), tip, self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._drag = None
        if grip := self.week().grip_at(event.position()):
            self._document.select([Ref("shift", grip.turn.shift)])
            if event.button() == Qt.MouseButton.LeftButton:
                self._drag = _Drag(grip, event.position())
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        week = self.week()
        if (drag := self._drag) is None:
            grip, shape = week.grip_at(event.position()), Qt.CursorShape
            self.setCursor(
                shape.ArrowCursor if not grip else shape.OpenHandCursor if all(grip) else shape.SizeHorCursor
            )
            return
        pixels = event.position().x() - drag.origin.x()
        drag.begun = drag.begun or abs(pixels) >= QApplication.startDragDistance() / 2
        if drag.begun:
            drag.follow(pixels * DAY / week.area.width(), week.first)
            tip = self._describe(drag.grip, drag.start_by, drag.end_by)
            QToolTip.showText(event.globalPosition().toPoint(), tip, self)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        drag, self._drag = self._drag, None
        if drag and drag.begun:
            QToolTip.hideText()
            self._document.edit(
                tr("Move shift") if all(drag.grip) else tr("Resize shift"), drag.applied(self._document.plan)
            )
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._drag, week = None, self.week()
        if not week.grip_at(event.position()) and (day := week.day_at(event.position())):
            self.overtime_requested.emit(day)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._drag:
            self._drag = None
            QToolTip.hideText()
            self.update()
        elif event.key() == Qt.Key.Key_Delete and not self._drag:
            self.delete_requested.emit()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        plan = self._document.plan
        if (day := self.week().day_at(QPointF(event.pos()))) is None:
            return
        menu = popup_menu(self)
        menu.addAction(
            action(menu, tr("Overtime on {day}…", day=day_text(day)), lambda: self.overtime_requested.emit(day))
        )
        switches = [
            (tr("Holiday on {day}", day=day_text(day)), day in plan.holidays, partial(self._toggle_holiday, day))
        ]
        switches += [
            (
                tr("{shift} on {weekday}s", shift=shift.label, weekday=tr(DAY_NAMES[day.weekday()])),
                WEEKDAYS[day.weekday()] in (shift.days or WEEKDAYS),
                partial(self._toggle_weekday, shift, day),
            )
            for shift in plan.shifts
            if not shift.dates and shift.every == DAY
        ]
        for text, checked, run in switches:
            switch = action(menu, menu_text(text), run)
            switch.setCheckable(True)
            switch.setChecked(checked)
            menu.addAction(switch)
        menu.popup(event.globalPos())

    def _toggle_holiday(self, day: date) -> None:
        mark_holidays(self._document, day, day, day not in self._document.plan.holidays)

    def _toggle_weekday(self, shift: Shift, day: date) -> None:
        document, weekday = self._document, WEEKDAYS[day.weekday()]
        attempt(
            self,
            lambda: document.edit(tr("Change shift days"), shifts.toggle_weekday(document.plan, shift.id, weekday)),
        )

    def _describe(self, grip: Grip, start_by: int, end_by: int, hint: str = "") -> str:
        plan, start, end = self._document.plan, grip.turn.start + start_by, grip.turn.end + end_by
        text = f"{hours_of(plan, start, end)}, {duration_text(end - start)}\n{hint}"
        return tooltip(text, with_id(plan.shifts, grip.turn.shift).label)


def mark_holidays(document: Document, first: date, last: date, holiday: bool) -> None:
    days = {first + timedelta(days=ahead) for ahead in range((last - first).days + 1)}
    before = set(document.plan.holidays)
    plan = shifts.set_holidays(document.plan, before | days if holiday else before - days)
    document.edit(tr("Add holiday") if holiday else tr("Remove holiday"), plan)
