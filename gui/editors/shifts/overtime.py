"""The dialog that adds overtime, or a working Saturday, for one date."""

from datetime import date, time

from PySide6.QtCore import QDate, QTime
from PySide6.QtWidgets import QComboBox, QDateEdit, QTimeEdit, QWidget

from core.model.calendar import turn_on
from core.model.edits.shifts import add_overtime, clock_after, minutes_until
from core.model.language import tr
from core.model.limits import FIRST_YEAR, LAST_START_YEAR
from core.model.plan import Plan, Shift
from core.model.problem import InputError
from core.model.words import day_text, duration_text
from gui.document import Document
from gui.editors.records.dialog import PlanDialog

USUAL_EXTENSION = 120


class OvertimeDialog(PlanDialog):
    """Staying on is a longer shift beside the usual one: a second shift after it would break the rule of rest."""

    def __init__(self, parent: QWidget, document: Document, day: date) -> None:
        super().__init__(
            parent, document, tr("Add overtime"), tr("Add"), tr("Extra working time on one date, holiday or not.")
        )
        self._regular = [shift for shift in self.plan.shifts if not shift.dates]
        self.day = QDateEdit()
        self.day.setCalendarPopup(True)
        self.day.setDisplayFormat(tr("ddd d MMM yyyy", "Qt's format of a date"))
        self.day.setDateRange(QDate(FIRST_YEAR, 1, 1), QDate(LAST_START_YEAR, 12, 31))
        self.day.setDate(QDate(day.year, day.month, day.day))
        self.shift = QComboBox()
        self.shift.addItems([shift.label for shift in self._regular])
        self.shift.setCurrentIndex(next((at for at, one in enumerate(self._regular) if self._is_worked(one)), 0))
        self.begin, self.end = QTimeEdit(), QTimeEdit()
        self.form.addRow(tr("&Date"), self.day)
        self.form.addRow(tr("&Based on"), self.shift)
        self.form.setRowVisible(self.shift, bool(self._regular))
        for title, box in ((tr("&From"), self.begin), (tr("&To"), self.end)):
            box.setDisplayFormat("HH:mm")
            box.setWrapping(True)
            box.timeChanged.connect(self._look_ahead)
            self.form.addRow(title, box)
        self.day.dateChanged.connect(self._suggest_hours)
        self.shift.currentIndexChanged.connect(self._suggest_hours)
        self._suggest_hours()
        self.day.setFocus()

    def build(self) -> Plan:
        like, (at, length) = self._like(), self._hours()
        if self._date() < self.plan.start.date():
            raise InputError(tr("That date is before the plan's start, {start}.", start=day_text(self.plan.start)))
        return add_overtime(self.plan, self._date(), at, length, like.id if like else None)

    def _date(self) -> date:
        return date(self.day.date().year(), self.day.date().month(), self.day.date().day())

    def _like(self) -> Shift | None:
        return self._regular[self.shift.currentIndex()] if self._regular else None

    def _is_worked(self, shift: Shift | None) -> bool:
        return shift is not None and turn_on(self.plan, shift.id, self._date()) is not None

    def _hours(self) -> tuple[time, int]:
        at, end = (time(box.time().hour(), box.time().minute()) for box in (self.begin, self.end))
        return at, minutes_until(at, end)

    def _suggest_hours(self) -> None:
        like = self._like()
        at, length = (like.at, like.length) if like else (self.plan.start.time(), 480)
        end = clock_after(at, length + USUAL_EXTENSION * self._is_worked(like))
        self.begin.setTime(QTime(at.hour, at.minute))
        self.end.setTime(QTime(end.hour, end.minute))
        self._look_ahead()

    def _look_ahead(self) -> None:
        like = self._like()
        if like is None:
            text = tr("A shift of {length}.")
        elif self._is_worked(like):
            text = tr("A shift of {length}, which people can work instead of {shift}.")
        else:
            text = tr("A shift of {length}, open to everyone who may work {shift}.")
        self.outlook.setText(text.format(length=duration_text(self._hours()[1]), shift=like and like.label))
        self.error.hide()
