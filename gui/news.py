"""A line in the status bar that confirms work which leaves no other trace in the window."""

from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from core.model.language import tr
from gui.text import set_role

SHOWN_MS = 12_000


class News(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setIndent(12)
        # A long path must not widen the window.
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        set_role(self, "good")
        self._timer = QTimer(self, singleShot=True, interval=SHOWN_MS)
        self._timer.timeout.connect(self.clear)

    def tell(self, text: str) -> None:
        self.setText(text)
        self._timer.start()


def announce(source: QWidget, text: str) -> None:
    """In the main window that `source` belongs to, also through dialogs."""
    while (parent := source.parentWidget()) is not None:
        source = parent
    if (news := source.findChild(News)) is not None:
        news.tell(text)


def announce_file(source: QWidget, path: Path) -> None:
    announce(source, tr("Saved “{name}” in {folder}", name=path.name, folder=path.parent))
