"""The panel of the print preview in which a report, and the part of the schedule to print, are chosen."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QListWidget, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.words import day_text
from core.reports.catalogue import REPORTS
from core.reports.choices import FITS, ROWS, Choices
from core.reports.press import Press
from core.reports.report import Report
from core.reports.week import monday_of
from core.reports.wording import Labels
from gui.text import label

CAPTIONS = {
    "build": tr("&Build"),
    "day": tr("&Day"),
    "shift": tr("S&hift"),
    "trade": tr("&Trade"),
    "rows": tr("R&ows"),
    "fit": tr("&Fit"),
}
WIDTH = 250


class Chooser(QWidget):
    """It offers only the reports that apply, and of their choices only those with something to choose from."""

    changed = Signal()

    def __init__(self, press: Press, name: str, choices: Choices) -> None:
        super().__init__()
        self._press, self._names, self.choices = press, press.offered(), choices
        self._values: dict[str, list[object]] = {}
        self.reports = QListWidget()
        self.reports.setAccessibleName(tr("Report"))
        self.reports.setSpacing(2)
        self.reports.addItems([REPORTS[each].title for each in self._names])
        self.reports.setCurrentRow(self._names.index(name) if name in self._names else 0)
        self.reports.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.reports.setFixedHeight((self.reports.sizeHintForRow(0) + 4) * len(self._names) + 6)
        self.reports.currentRowChanged.connect(self._offer_anew)
        self._form, column = QFormLayout(), QVBoxLayout(self)
        self._form.setSpacing(10)
        column.setContentsMargins(12, 12, 12, 12)
        column.setSpacing(10)
        column.addWidget(label(tr("Report"), "heading"))
        column.addWidget(self.reports)
        column.addLayout(self._form)
        column.addStretch()
        self.boxes = {key: self._add_box(key) for key in CAPTIONS}
        self.setFixedWidth(WIDTH)
        self._offer()

    @property
    def name(self) -> str:
        return self._names[self.reports.currentRow()]

    def report(self) -> Report:
        return self._press.report(self.name, self.choices)

    def _add_box(self, key: str) -> QComboBox:
        box = QComboBox()
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setMaxVisibleItems(20)
        box.activated.connect(partial(self._take, key))
        self._form.addRow(f"{CAPTIONS[key]} ", box)
        return box

    def _take(self, key: str, index: int) -> None:
        self.choices = replace(self.choices, **{key: self._values[key][index]})  # type: ignore[arg-type]
        self._offer_anew()

    def _offer_anew(self) -> None:
        self._offer()
        self.changed.emit()

    def _offer(self) -> None:
        for key, box in self.boxes.items():
            if key not in REPORTS[self.name].takes:
                self._form.setRowVisible(box, False)
                continue
            options = self._options(key)
            values = self._values[key] = list(options)
            if getattr(self.choices, key) not in values:
                self.choices = replace(self.choices, **{key: values[0]})  # type: ignore[arg-type]
            box.clear()
            box.addItems(list(options.values()))
            box.setCurrentIndex(values.index(getattr(self.choices, key)))
            self._form.setRowVisible(box, len(values) > 1)

    def _options(self, key: str) -> dict[object, str]:
        plan = self._press.plan
        held = {"package": any(task.package for task in plan.tasks), "equipment": bool(plan.equipment)}
        builds = range(1, max(len(self._press.schedule.builds), 1) + 1)
        options: dict[str, Iterable[tuple[object, str]]] = {
            "build": ((number, tr("Build {number}", number=number)) for number in builds),
            "shift": [("", tr("All shifts")), *Labels(plan.shifts).items()],
            "trade": [("", tr("All trades")), *Labels(plan.skills).items()],
            "rows": ((rows, tr(text)) for rows, text in ROWS.items() if held.get(rows, True)),
            "fit": ((fit, tr(text)) for fit, text in FITS.items()),
        }
        return self._days() if key == "day" else dict(options[key])

    def _days(self) -> dict[object, str]:
        days = self._press.days(self.choices.build)
        if self.name != "week":
            return {None: tr("All days")} | {day: day_text(day) for day in days}
        # Each week goes by one of its days: the one chosen already, or else its first.
        weeks = {monday_of(day): day for day in reversed(days)}
        if (chosen := self.choices.day) is not None and chosen in days:
            weeks[monday_of(chosen)] = chosen
        return {None: tr("All weeks")} | {
            day: tr("Week of {monday}", monday=day_text(monday)) for monday, day in sorted(weeks.items())
        }
