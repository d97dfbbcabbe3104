"""The manual's window: the contents and a search beside the page."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from core.model.language import tr
from gui.manual.contents import chapters
from gui.manual.reader import Reader
from gui.text import label
from gui.widgets import PageBar, action, search_box

SIZE = QSize(1080, 680)
CONTENTS_WIDTH = 250


class Manual(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Shiftwright manual"))
        self._chapters = chapters()
        # Each page that was left, and how far it was scrolled.
        self._trail: list[tuple[Path, int]] = []
        self.reader, self.contents, self.search = Reader(), QListWidget(), search_box(tr("Search the manual"))
        self.found = label("", "muted")
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.addItems([chapter.title for chapter in self._chapters])
        self.back = action(self, tr("Back"), self._go_back, "arrow-left", "Alt+Left")
        self.addAction(action(self, tr("Find"), self.search.setFocus, shortcut=QKeySequence.StandardKey.Find))
        self.addAction(action(self, tr("Close"), self.close, shortcut="Esc"))
        self._lay_out()
        self.contents.currentRowChanged.connect(self._choose)
        self.reader.followed.connect(self.open)
        self.search.textChanged.connect(self._narrow)
        self.search.returnPressed.connect(self._find_next)

    def open(self, path: Path, anchor: str = "") -> None:
        if self.reader.path.name:
            self._trail.append((self.reader.path, self.reader.verticalScrollBar().value()))
        self._show(path, anchor)

    def _lay_out(self) -> None:
        bar = PageBar()
        bar.addAction(self.back)
        bar.add_stretch()
        bar.addWidget(self.found)
        bar.addWidget(self.search)
        self.found.setContentsMargins(0, 0, 8, 0)
        self.contents.setFixedWidth(CONTENTS_WIDTH)
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        row = QHBoxLayout()
        row.addWidget(self.contents)
        row.addWidget(self.reader, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(bar)
        column.addLayout(row, 1)
        self.resize(SIZE.boundedTo(self.screen().availableSize() * 0.9))

    def _show(self, path: Path, anchor: str = "") -> None:
        self.reader.show_file(path, anchor)
        self.contents.setCurrentRow(next((at for at, each in enumerate(self._chapters) if each.path == path), -1))
        self.back.setEnabled(bool(self._trail))

    def _choose(self, row: int) -> None:
        if row >= 0 and self._chapters[row].path != self.reader.path:
            self.open(self._chapters[row].path)
            self.reader.find_next(self.search.text().strip())

    def _go_back(self) -> None:
        path, scrolled = self._trail.pop()
        self._show(path)
        self.reader.verticalScrollBar().setValue(scrolled)

    def _matches(self) -> list[int]:
        words = self.search.text().strip().casefold()
        return [row for row, each in enumerate(self._chapters) if words in " ".join(each.text.casefold().split())]

    def _narrow(self) -> None:
        rows = self._matches()
        for row in range(len(self._chapters)):
            self.contents.setRowHidden(row, row not in rows)
        told = tr("{count:,} found", count=len(rows)) + tr("; Enter goes to the next") * bool(rows)
        self.found.setText(told if self.search.text().strip() else "")

    def _find_next(self) -> None:
        """On this page, and then on the next that holds the words."""
        words, rows = self.search.text().strip(), self._matches()
        if words and rows and not self.reader.find_next(words):
            self.open(self._chapters[next((row for row in rows if row > self.contents.currentRow()), rows[0])].path)
            self.reader.find_next(words)
