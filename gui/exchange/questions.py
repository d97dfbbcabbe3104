"""What a file may leave open, for the user to settle."""

from collections.abc import Collection

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QFormLayout, QLabel, QWidget

from core.formats.reading import ReadOptions
from core.formats.text import ENCODINGS
from core.model.language import tr
from gui.text import label, set_role

_AS_IN_FILE = tr("As the file shows")
_QUESTIONS = {
    "unit": (tr("Lengths without a &unit"), {"min": tr("Minutes"), "h": tr("Hours", "unit"), "d": tr("Days", "unit")}),
    "date_order": (
        tr("&Dates such as 05/01/2027"),
        {"dmy": tr("Day first: 5 January"), "mdy": tr("Month first: 1 May")},
    ),
    "decimal": (tr("Decimal &mark"), {"point": tr("Point: 1,234.5"), "comma": tr("Comma: 1.234,5")}),
    "encoding": (tr("Text &encoding"), ENCODINGS),
}


class Questions(QWidget):
    answered = Signal()

    def __init__(self, table: bool, encoded: bool) -> None:
        """Only a `table` has units, dates and decimals to settle, and only an `encoded` file an encoding."""
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        self._captions: dict[str, QLabel] = {}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        for name, (caption, answers) in _QUESTIONS.items():
            box = self.boxes[name] = QComboBox()
            box.addItem(_AS_IN_FILE, None)
            for value, text in answers.items():
                box.addItem(text, value)
            box.activated.connect(self.answered)
            self._captions[name] = self._add(caption, box, encoded if name == "encoding" else table)
        self.day = QDoubleSpinBox(suffix=tr(" working hours"), minimum=1, maximum=24, value=8, singleStep=0.5)
        self.day.setKeyboardTracking(False)
        self.day.valueChanged.connect(self.answered)
        self._add(tr("&A day is"), self.day, table)

    def options(self, remaining: bool) -> ReadOptions:
        answers = {name: box.currentData() for name, box in self.boxes.items()}
        return ReadOptions(**answers, day_minutes=round(self.day.value() * 60), remaining=remaining)

    def suggest_unit(self, unit: str | None) -> None:
        box = self.boxes["unit"]
        if box.currentData() is None and unit:
            box.setCurrentIndex(max(box.findData(unit), 0))

    def point_at(self, open_questions: Collection[str | None]) -> None:
        for name, box in self.boxes.items():
            set_role(self._captions[name], "error" if name in open_questions else "")
            box.setItemText(0, tr("Please choose…") if name in open_questions else _AS_IN_FILE)
        if first := next((box for name, box in self.boxes.items() if name in open_questions), None):
            first.setFocus()

    def _add(self, caption: str, widget: QWidget, shown: bool) -> QLabel:
        made = label(caption)
        made.setBuddy(widget)
        self._form.addRow(made, widget)
        self._form.setRowVisible(widget, shown)
        return made
