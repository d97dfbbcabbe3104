"""The actions that fix the selected cells of the grid to a shift or a day off, or set them free."""

from functools import partial

from PySide6.QtCore import QObject, QPoint
from PySide6.QtGui import QAction, QIcon, QPixmap
from PySide6.QtWidgets import QMenu

from core.model.edits.fixed_days import PersonDay, fix_days, free_days
from core.model.edits.shifts import clock_after
from core.model.language import tr
from core.model.plan import Shift
from core.model.words import counted, day_text
from gui import theme
from gui.document import Document
from gui.text import menu_text
from gui.views.roster.board import Board
from gui.widgets import action

SHIFT_KEYS = "123456789"


class Choices(QObject):
    """`menu` offers what makes sense for the selected cells."""

    def __init__(self, document: Document, board: Board) -> None:
        super().__init__(board)
        self._document, self._board = document, board
        self._shifts: tuple[Shift, ...] = ()
        self._shift_actions: dict[str, QAction] = {}
        self.menu = QMenu(tr("Fix to"), board)
        self.day_off = action(self, tr("Day off"), partial(self._fix, None), "bed-outline", "0")
        self.free = action(self, tr("Let the solver choose"), self._free, "pin-off-outline", "Del")
        self.menu.addAction(self.day_off)
        self.menu.addSeparator()
        self.menu.addAction(self.free)
        board.days.addActions([self.day_off, self.free])

    def pop_up(self, point: QPoint) -> None:
        if self._document.plan.shifts and self._board.sheet.plan is self._document.plan:
            self.menu.popup(point)

    def update(self) -> None:
        if self._shifts != self._board.sheet.plan.shifts:
            self._rebuild(self._board.sheet.plan.shifts)
        grid = self._board.sheet.grid
        # Stand-ins and the days of one build cannot be fixed.
        cells = self._board.selected() if self._board.sheet.plan is self._document.plan else []
        running = {period.shift for day in {day for _, day in cells} for period in grid.running(day)}
        for shift, each in self._shift_actions.items():
            each.setEnabled(shift in running)
        self.day_off.setEnabled(bool(cells and self._shifts))
        self.free.setEnabled(any(cell in grid.fixed for cell in cells))

    def _rebuild(self, shifts: tuple[Shift, ...]) -> None:
        for each in self._shift_actions.values():
            self.menu.removeAction(each)
            self._board.days.removeAction(each)
            each.deleteLater()
        self._shifts, self._shift_actions = shifts, {}
        for index, shift in enumerate(shifts):
            text = f"{menu_text(shift.label)}  {shift.at:%H:%M}–{clock_after(shift.at, shift.length):%H:%M}"
            each = action(self, text, partial(self._fix, shift), shortcut=SHIFT_KEYS[index : index + 1])
            swatch = QPixmap(12, 12)
            swatch.fill(theme.colors().category(index))
            each.setIcon(QIcon(swatch))
            self.menu.insertAction(self.day_off, each)
            self._board.days.addAction(each)
            self._shift_actions[shift.id] = each

    def _fix(self, shift: Shift | None) -> None:
        """Days on which the shift does not run are passed over, so that a whole week can be fixed at once."""
        grid, cells = self._board.sheet.grid, self._board.selected()
        if shift:
            cells = [cell for cell in cells if any(period.shift == shift.id for period in grid.running(cell[1]))]
        name = (
            tr("Fix {cells} to {shift}", cells=self._words(cells), shift=shift.label)
            if shift
            else tr("Fix {cells} as off", cells=self._words(cells))
        )
        self._document.edit(name, fix_days(self._document.plan, cells, shift.id if shift else None))

    def _free(self) -> None:
        cells = [cell for cell in self._board.selected() if cell in self._board.sheet.grid.fixed]
        self._document.edit(tr("Free {cells}", cells=self._words(cells)), free_days(self._document.plan, cells))

    def _words(self, cells: list[PersonDay]) -> str:
        if len(cells) != 1:
            return counted(len(cells), "day")
        person = next(person for person in self._board.sheet.people if person.id == cells[0][0])
        return tr("{person} on {cell}", person=person.label, cell=day_text(cells[0][1]))
