"""What the main window expects of each page on its rail."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from core.model.problem import Ref
from gui.document import Document


class Page(QWidget):
    """A hidden page does no work when the plan changes: it catches up when it is next shown."""

    # What the window's Print prints while this page is on show: a key of `core.reports.catalogue.REPORTS`.
    report = "roster"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document

    def menu_actions(self) -> list[QAction]:
        """Everything that the page can do, for its menu. Their shortcuts work while the page is on show."""
        return []

    def reveal(self, ref: Ref) -> None:
        """Bring a part of the plan into view, such as the cause of a problem."""
