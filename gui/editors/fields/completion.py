"""A list of suggestions under a line of text that is being typed."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QModelIndex, QObject, QStringListModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QCompleter, QLineEdit

_ACCEPT_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)


class Suggestion(NamedTuple):
    """`label` is listed; choosing it makes `text` the whole entry."""

    label: str
    text: str


Suggest = Callable[[str], Sequence[Suggestion]]


class Completion(QCompleter):
    """Nothing is chosen until the user picks it, so Enter always takes the text that is in the box."""

    def __init__(self, line: QLineEdit, suggest: Suggest) -> None:
        super().__init__(line)
        self._line, self._suggest = line, suggest
        self._offered: Sequence[Suggestion] = ()
        self._labels = QStringListModel(self)
        self.setModel(self._labels)
        self.setWidget(line)
        self.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self.setMaxVisibleItems(8)
        self.highlighted[QModelIndex].connect(self._take)  # type: ignore[index]
        line.textEdited.connect(self.offer)

    def offer(self, text: str) -> None:
        popup = self.popup()
        assert popup is not None
        self._offered = ()
        offered = self._suggest(text)
        self._labels.setStringList([each.label for each in offered])
        if not offered:
            popup.hide()
            return
        place = self._line.rect()
        place.setWidth(max(place.width(), min(popup.sizeHintForColumn(0) + 30, 420)))
        self.complete(place)
        popup.setCurrentIndex(QModelIndex())
        self._offered = offered

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _ACCEPT_KEYS
        if pressed and watched is not self._line and (popup := self.popup()):
            popup.hide()
            # QCompleter would hand the key over directly, past the table that watches its editor.
            QApplication.sendEvent(self._line, event)
            return True
        return super().eventFilter(watched, event)

    def _take(self, index: QModelIndex) -> None:
        if 0 <= index.row() < len(self._offered):
            self._line.setText(self._offered[index.row()].text)
            self._line.setModified(True)
