"""The dialog for a link's type and lag."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from core.model.edits.links import change_link
from core.model.language import tr
from core.model.notation import parse_length, show_lag
from core.model.plan import Link
from core.model.problem import InputError
from core.model.words import lag_text
from gui.document import Document
from gui.editors.tasks.link_form import LINK_TYPES
from gui.text import label, set_role

WIDTH = 440


_MEANINGS = {
    "FS": tr("At the earliest, “{target}” can start {when} “{source}” finishes."),
    "SS": tr("At the earliest, “{target}” can start {when} “{source}” starts."),
    "FF": tr("At the earliest, “{target}” can finish {when} “{source}” finishes."),
    "SF": tr("At the earliest, “{target}” can finish {when} “{source}” starts."),
}


class LinkDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, index: int) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Link"))
        self._document, self._index, self._link = document, index, document.plan.links[index]
        self._labels = {task.id: task.label for task in document.plan.tasks}
        self.kind = QComboBox()
        self.kind.addItems([words for words, _ in LINK_TYPES])
        self.kind.setCurrentIndex([kind for _, kind in LINK_TYPES].index(self._link.type))
        self.lag = QLineEdit(show_lag(self._link.lag).lstrip("+") if self._link.lag else "")
        self.lag.setPlaceholderText(tr("None; or such as 30, 1.5h, -15m"))
        self.elapsed = QCheckBox(tr("The lag runs through &nights and breaks"))
        self.elapsed.setChecked(self._link.elapsed)
        self.meaning = label(wrap=True)
        self.meaning.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(tr("&Type"), self.kind)
        form.addRow(tr("&Lag"), self.lag)
        form.addRow("", self.elapsed)
        form.addRow(self.meaning)
        form.addRow(buttons)
        self.setMinimumWidth(WIDTH)
        for signal in (self.kind.currentIndexChanged, self.lag.textChanged, self.elapsed.toggled):
            signal.connect(self._show_meaning)
        self._show_meaning()

    def accept(self) -> None:
        try:
            link = self._entered()
            plan = change_link(self._document.plan, self._index, type=link.type, lag=link.lag, elapsed=link.elapsed)
        except InputError as error:
            self._say(str(error), "error")
            self.lag.setFocus()
            self.lag.selectAll()
            return
        self._document.edit(tr("Change link"), plan)
        super().accept()

    def _entered(self) -> Link:
        length = parse_length(self.lag.text().strip() or "0")
        return Link(
            source=self._link.source,
            target=self._link.target,
            type=LINK_TYPES[self.kind.currentIndex()][1],
            lag=length.minutes,
            elapsed=self.elapsed.isChecked() or length.elapsed,
        )

    def _show_meaning(self) -> None:
        try:
            link = self._entered()
        except InputError as error:
            self._say(str(error), "muted")
            return
        length = lag_text(link.lag, link.elapsed)
        lag = tr("{duration} on the clock", duration=length) if link.elapsed else length
        when = tr("{lag} after", lag=lag) if link.lag > 0 else tr("{lag} before", lag=lag) if link.lag else tr("when")
        source, target = self._labels[link.source], self._labels[link.target]
        self._say(_MEANINGS[link.type].format(target=target, when=when, source=source), "")

    def _say(self, text: str, role: str) -> None:
        self.meaning.setText(text)
        set_role(self.meaning, role)
