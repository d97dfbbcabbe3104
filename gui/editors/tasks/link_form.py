"""The side panel's form for one link."""

from typing import Any

from PySide6.QtWidgets import QFormLayout, QWidget

from core.model.edits.links import change_link
from core.model.language import tr
from core.model.notation import Length, parse_length
from core.model.plan import LinkType
from core.model.words import duration_text
from gui.document import Document
from gui.editors.fields.choice import Choice, Tick
from gui.editors.fields.inputs import Field
from gui.text import tooltip

LINK_TYPES: list[tuple[str, LinkType]] = [
    (tr("Finish to start (FS)"), "FS"),
    (tr("Start to start (SS)"), "SS"),
    (tr("Finish to finish (FF)"), "FF"),
    (tr("Start to finish (SF)"), "SF"),
]


class LinkForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._index = document, 0
        self.type: Choice[LinkType] = Choice(lambda kind: self._change(type=kind))
        self.lag: Field[Length] = Field(
            self._set_lag, lambda text: parse_length(text.strip() or "0"), lambda lag: duration_text(lag.minutes)
        )
        self.lag.setToolTip(tooltip(tr("A wait between the two, such as 30m. Below zero, they may overlap.")))
        self.elapsed = Tick(tr("The lag runs through nights and breaks"), lambda elapsed: self._change(elapsed=elapsed))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(tr("Type"), self.type)
        form.addRow(tr("Lag"), self.lag)
        form.addRow(self.elapsed)

    def show_link(self, index: int) -> None:
        self._index, link = index, self._document.plan.links[index]
        self.type.set_options(LINK_TYPES, link.type)
        self.lag.set_value(Length(link.lag))
        self.elapsed.set_value(link.elapsed)

    def _set_lag(self, lag: Length) -> None:
        self._change(lag=lag.minutes, elapsed=lag.elapsed or self.elapsed.isChecked())

    def _change(self, **values: Any) -> None:
        link = self._document.plan.links[self._index]
        values = {"type": link.type, "lag": link.lag, "elapsed": link.elapsed} | values
        self._document.edit(tr("Edit link"), change_link(self._document.plan, self._index, **values))
