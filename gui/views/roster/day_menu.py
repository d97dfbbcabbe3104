"""The menu of a cell while the shift is being run: that person's tasks, each with its marks."""

from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtWidgets import QMenu

from core.model.problem import Ref
from core.reports.wording import Wording, joined
from gui.document import Document
from gui.running.desk import Desk
from gui.text import menu_text
from gui.views.roster.board import Board
from gui.views.roster.choices import Choices


class DayMenu(QObject):
    """At other times, and for several cells, it leaves the menu to `choices`."""

    def __init__(self, document: Document, desk: Desk, board: Board, choices: Choices) -> None:
        super().__init__(board)
        self._document, self._desk, self._board, self._choices = document, desk, board, choices
        board.days.menu_wanted.connect(self._pop_up)

    def _pop_up(self, point: QPoint) -> None:
        sheet, cell = self._board.sheet, self._board.current()
        if not (cell and sheet.schedule and sheet.now and self._desk.ready and len(self._board.selected()) == 1):
            self._choices.pop_up(point)
            return
        menu, words, person = QMenu(self._board), Wording(sheet.plan, sheet.schedule), Ref("person", cell[0].id)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document.select([person])
        for piece in (piece for piece in sheet.pieces(*cell) if piece.task in words.tasks):
            title = joined(" · ", f"{piece.start:%H:%M}  {words.piece(piece)}", sheet.standing(piece.task))
            marks = menu.addMenu(menu_text(title))
            marks.addActions(self._desk.marks)
            marks.aboutToShow.connect(partial(self._document.select, [Ref("task", piece.task), person]))
        menu.addSeparator()
        menu.addAction(self._desk.events.actions()[0])
        if sheet.plan.shifts:
            menu.addMenu(self._choices.menu)
        menu.popup(point)
