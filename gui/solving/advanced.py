"""The settings of a search that most planners never need."""

import os
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QSpinBox, QWidget

from core.model.language import tr
from core.search.catalogue import methods_for
from core.search.options import WEIGHED, Options
from gui.settings import settings
from gui.text import label


def remembered_options() -> Options:
    """Only the time limit outlives the window: on a shared PC, nobody should inherit an odd method."""
    stored = str(settings().value("time_limit", ""))
    return Options(time_limit=int(stored) or None) if stored.isdecimal() else Options()


class AdvancedDialog(QDialog):
    def __init__(self, parent: QWidget, options: Options) -> None:
        super().__init__(parent)
        self._options = options
        self.setWindowTitle(tr("Advanced"))
        self.time_limit = _number(86_400, tr("Until I press Stop"))
        self.time_limit.setSuffix(tr(" s", "after a number of seconds"))
        self.method = QComboBox()
        self.method.addItems(methods_for(options.goal))
        self.weight = QSpinBox(minimum=-5, maximum=100, singleStep=5, suffix=" %")
        self.weight.setSpecialValueText(tr("As the goal needs"))
        self.seed = _number(2**31 - 1)
        self.threads = _number(os.cpu_count() or 1, tr("All cores"))
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel | kinds.RestoreDefaults)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        buttons.button(kinds.RestoreDefaults).clicked.connect(lambda: self._show(Options()))
        form = QFormLayout(self)
        form.setVerticalSpacing(8)
        form.addRow(tr("&Time limit"), self.time_limit)
        form.addRow("", label(tr("A search ends sooner if nothing better can exist."), "muted"))
        form.addRow(tr("&Method"), self.method)
        form.addRow("", label(tr("“auto” picks the strongest search for the plan."), "muted"))
        form.addRow(tr("&Weight of time"), self.weight)
        form.addRow("", weight_hint := label(tr("For “niche-ga”: the rest of the weight is on cost."), "muted"))
        for row in (self.weight, weight_hint):
            form.setRowVisible(row, WEIGHED[0] in methods_for(options.goal))
        self.method.currentTextChanged.connect(lambda method: self.weight.setEnabled(method in WEIGHED))
        self.weight.setEnabled(False)
        form.addRow(tr("&Seed"), self.seed)
        form.addRow("", label(tr("Another seed makes the search take other turns."), "muted"))
        form.addRow(tr("T&hreads"), self.threads)
        form.addRow(buttons)
        self._show(options)

    def options(self) -> Options:
        return replace(
            self._options,
            time_limit=self.time_limit.value() or None,
            method=self.method.currentText(),
            weight=self.weight.value() / 100 if self.weight.isEnabled() and self.weight.value() >= 0 else None,
            seed=self.seed.value(),
            threads=self.threads.value() or None,
        )

    def accept(self) -> None:
        settings().setValue("time_limit", self.time_limit.value())
        super().accept()

    def _show(self, options: Options) -> None:
        self.time_limit.setValue(round(options.time_limit or 0))
        self.method.setCurrentText(options.method)
        self.weight.setValue(self.weight.minimum() if options.weight is None else round(100 * options.weight))
        self.seed.setValue(options.seed)
        self.threads.setValue(options.threads or 0)


def _number(most: int, zero: str = "") -> QSpinBox:
    box = QSpinBox()
    box.setRange(0, most)
    box.setSpecialValueText(zero)
    return box
