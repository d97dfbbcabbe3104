"""What stands beside each table of the People page."""

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFormLayout, QGridLayout, QRadioButton, QSizePolicy, QWidget

from core.model.edits.named import revised
from core.model.edits.people import allow_shift, update_people
from core.model.language import tr
from core.model.plan import Grade, Person, Shift
from core.model.record import Named
from core.model.words import listed
from gui.document import Document
from gui.editors.fields.choice import Tick
from gui.editors.fields.inputs import MomentField
from gui.editors.people.time_off import TimeOffEditor
from gui.editors.records.columns import Key, ids_of
from gui.editors.records.parts import SideColumn
from gui.text import label, menu_text, tooltip


class TimeOffPanel(SideColumn):
    """The names of the selected records, and their absences or outages."""

    def __init__(self, document: Document, key: Key, hint: str) -> None:
        super().__init__()
        self.document, self._hint = document, hint
        self.title = label(role="figure")
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.time_off = TimeOffEditor(document, key)
        self.column.addWidget(self.title)
        self.column.addWidget(self.time_off, 1)
        self.stops: list[QWidget] = [self.time_off.calendar, self.time_off.list]

    def show_records(self, records: Sequence[Named]) -> None:
        names = listed([record.label for record in records], 2) or self._hint
        self.title.ensurePolished()
        self.title.setText(self.title.fontMetrics().elidedText(names, Qt.TextElideMode.ElideMiddle, self.width() - 40))
        self.time_off.show_for(ids_of(records))


class PersonPanel(TimeOffPanel):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "people", tr("Select a person"))
        self._ids: set[str] = set()
        self._shifts: tuple[Shift, ...] = ()
        self.shift_boxes: dict[str, Tick] = {}
        self.rested = MomentField(self._set_rested, lambda: document.plan.start, tr("Rested"))
        self.rested.setToolTip(tooltip(tr("Only shifts that begin at or after this time are given to the person.")))
        self.stops.insert(0, self.rested)
        form = QFormLayout()
        form.addRow(tr("Resting until"), self.rested)
        self._heading, self._grid = label(tr("May work"), "heading"), QGridLayout()
        self._grid.setVerticalSpacing(4)
        self.column.insertLayout(1, form)
        self.column.insertWidget(2, self._heading)
        self.column.insertLayout(3, self._grid)
        self.column.insertSpacing(4, 2)

    def show_records(self, records: Sequence[Named]) -> None:
        super().show_records(records)
        people = [record for record in records if isinstance(record, Person)]
        self._ids = ids_of(people)
        self.rested.setEnabled(bool(people))
        if len(moments := {person.rested_at for person in people}) > 1:
            self.rested.set_mixed()
        else:
            self.rested.set_value(next(iter(moments), None))
        self._lay_out_shifts(self.document.plan.shifts)
        for shift, box in self.shift_boxes.items():
            allowed = {not person.shifts or shift in person.shifts for person in people}
            box.setEnabled(bool(people))
            if len(allowed) > 1:
                box.set_mixed()
            else:
                box.set_value(True in allowed)

    def _lay_out_shifts(self, shifts: tuple[Shift, ...]) -> None:
        self._heading.setVisible(bool(shifts))
        if shifts is self._shifts:
            return
        for box in self.shift_boxes.values():
            box.hide()
            box.deleteLater()
        self._shifts, self.shift_boxes = shifts, {}
        metrics, room = self.fontMetrics(), self.width() - 40
        widest = max((metrics.horizontalAdvance(shift.label) for shift in shifts if not shift.dates), default=room)
        across = min(max(room // (widest + 32), 1), 3)
        place = 0
        for shift in shifts:
            name = menu_text(metrics.elidedText(shift.label, Qt.TextElideMode.ElideRight, room - 24))
            box = Tick(name, partial(self._allow, shift.id))
            # Overtime has a long name, and takes a line to itself.
            width = across if shift.dates else 1
            place += -place % width
            self._grid.addWidget(box, *divmod(place, across), 1, width)
            place += width
            self.shift_boxes[shift.id] = box
        for one, following in pairwise([self.rested, *self.shift_boxes.values(), *self.stops[1:]]):
            self.setTabOrder(one, following)

    def _allow(self, shift: str, allowed: bool) -> None:
        self.document.edit(tr("Change allowed shifts"), allow_shift(self.document.plan, self._ids, shift, allowed))

    def _set_rested(self, moment: datetime | None) -> None:
        self.document.edit(tr("Change resting until"), update_people(self.document.plan, self._ids, rested_at=moment))


class PacePanel(SideColumn):
    """How the grades of a crew add up to its pace."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.paces = {
            "mean": QRadioButton(tr("Its average pace")),
            "slowest": QRadioButton(tr("Its slowest member's pace")),
        }
        self.stops: list[QWidget] = [*self.paces.values()]
        self.column.addWidget(label(tr("Pace"), "figure"))
        about = tr("A task takes its duration times the time factor of the grade that does it.")
        self.column.addWidget(label(about, "muted", wrap=True))
        self.column.addSpacing(6)
        self.column.addWidget(label(tr("A crew of mixed grades works at"), "heading"))
        for pace, button in self.paces.items():
            button.clicked.connect(partial(self._set_pace, pace))
            self.column.addWidget(button)
        self.column.addStretch()

    def show_records(self, records: Sequence[Grade]) -> None:
        self.paces[self._document.plan.crew_pace].setChecked(True)

    def _set_pace(self, pace: str, _checked: bool = False) -> None:
        self._document.edit(tr("Change crew pace"), revised(self._document.plan, crew_pace=pace))
