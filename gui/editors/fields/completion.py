"""A list of suggestions under a line of text that is being typed."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QObject, QPoint, QSize, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem

_MOST_ROWS = 8
_WIDEST = 420


class Suggestion(NamedTuple):
    """`label` is listed; choosing it makes `text` the whole entry."""

    label: str
    text: str


Suggest = Callable[[str], Sequence[Suggestion]]


class Completion(QObject):
    """Nothing is chosen until the user picks it, so Enter always takes the text that is in the box.

    The list lies inside the window. QCompleter's pop-up grabs the keyboard, and loses keys typed as it closes.
    """

    def __init__(self, line: QLineEdit, suggest: Suggest) -> None:
        super().__init__(line)
        self._line, self._suggest = line, suggest
        self.offered: Sequence[Suggestion] = ()
        self._list: QListWidget | None = None
        line.textEdited.connect(self._offer)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FocusOut, QEvent.Type.Hide, QEvent.Type.Move):
            self._close()
        elif self._list is not None and isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
                row = self._list.currentRow()
                row = row + 1 if event.key() == Qt.Key.Key_Down else max(row, 0) - 1
                self._list.setCurrentRow(row % len(self.offered))
                self._take(self._list.currentRow())
                return True
            if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Escape):
                self._close()
        return False

    def _offer(self, text: str) -> None:
        self._close()
        self.offered = self._suggest(text)
        if not self.offered:
            return
        self._list = listing = QListWidget(self._line.window())
        listing.setProperty("role", "card")
        listing.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        listing.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        metrics = listing.fontMetrics()
        for each in self.offered:
            QListWidgetItem(each.label, listing).setSizeHint(QSize(0, metrics.height() + 8))
        listing.itemClicked.connect(self._pick)
        width = min(max(metrics.horizontalAdvance(each.label) for each in self.offered) + 32, _WIDEST)
        listing.resize(max(width, self._line.width()), min(len(self.offered), _MOST_ROWS) * (metrics.height() + 8) + 4)
        self._place(listing)
        listing.show()
        # Installed last, so that it sees the arrow keys before a table does.
        self._line.installEventFilter(self)

    def _place(self, listing: QListWidget) -> None:
        window = self._line.window()
        corner = self._line.mapTo(window, QPoint())
        below = corner.y() + self._line.height()
        top = below if below + listing.height() <= window.height() else corner.y() - listing.height()
        listing.move(max(min(corner.x(), window.width() - listing.width()), 0), max(top, 0))

    def _pick(self, item: QListWidgetItem) -> None:
        self._take(item.listWidget().row(item))
        self._close()

    def _take(self, row: int) -> None:
        self._line.setText(self.offered[row].text)
        self._line.setModified(True)

    def _close(self) -> None:
        listing, self._list, self.offered = self._list, None, ()
        if listing is not None:
            self._line.removeEventFilter(self)
            listing.hide()
            listing.deleteLater()
