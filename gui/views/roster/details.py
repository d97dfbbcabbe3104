"""The panel beside the grid that tells one person's day."""

from datetime import date

from PySide6.QtGui import QColor, QFont, QTextBlockFormat, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QFrame, QTextEdit

from core.model.language import tr
from core.model.plan import Person
from gui import theme
from gui.views.roster.sheet import Sheet

HINT = tr("Click a day to see what that person does.")
FIXING_HINT = tr(
    "You can also fix them to a shift or a day off there, and the solver plans around it. Drag to fix many."
)


class Details(QTextEdit):
    def __init__(self) -> None:
        super().__init__()
        self.setReadOnly(True)
        self.setUndoRedoEnabled(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFixedWidth(240)
        self.setAccessibleName(tr("The selected day"))
        self.document().setDocumentMargin(12)

    def tell(self, sheet: Sheet, cell: tuple[Person, date] | None) -> None:
        colors = theme.colors()
        self.clear()
        if cell is None:
            self._add(HINT, colors.muted)
            self._add(FIXING_HINT if sheet.plan.shifts else "", colors.muted, gap=8)
            return
        person, day = cell
        self._add(person.label, colors.text, bold=True)
        self._add(sheet.trades(person), colors.muted)
        for notice in sheet.notices.about(person.id):
            self._add(notice.problem.message, colors.danger if notice.firm else colors.warning, gap=8)
        for heading, text in sheet.story(person, day):
            self._add(heading, colors.text, bold=True, gap=8)
            for index, line in enumerate(text.splitlines()):
                self._add(line, colors.muted if index else colors.text, gap=0 if heading else 8)
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def _add(self, text: str, ink: str, bold: bool = False, gap: int = 0) -> None:
        if not text:
            return
        cursor, block, letters = QTextCursor(self.document()), QTextBlockFormat(), QTextCharFormat()
        cursor.movePosition(QTextCursor.MoveOperation.End)
        block.setTopMargin(gap)
        letters.setForeground(QColor(ink))
        letters.setFontWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        if not self.document().isEmpty():
            cursor.insertBlock(block)
        cursor.insertText(text, letters)
