"""A table that is worked like a spreadsheet."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QApplication, QLineEdit, QTableView, QWidget

from core.model.language import phrase, tr
from core.model.problem import InputError
from gui.editors.fields.cells import block_text, parse_block
from gui.editors.fields.delegate import SheetDelegate
from gui.editors.fields.explain import dismiss, explain
from gui.editors.fields.selection import select_block, selected_cells, selected_columns, selected_rows
from gui.editors.fields.sheet_model import Entry, EntryError, SheetModel
from gui.widgets import action

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_TAB = (Qt.Key.Key_Tab, Qt.Key.Key_Backtab)
_Key = QKeySequence.StandardKey


class SheetView(QTableView):
    """Type to edit, Tab and Enter, Ctrl+Enter for all selected cells, fill down, and copy and paste with Excel."""

    def __init__(self, model: SheetModel, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.sheet = model
        self.setModel(model)
        # The column in which a run of Tabs began; Enter goes back to it.
        self._home_column: int | None = None
        self._typed: Entry | None = None
        self.use_delegate(SheetDelegate(self))
        trigger = self.EditTrigger
        self.setEditTriggers(trigger.DoubleClicked | trigger.EditKeyPressed | trigger.AnyKeyPressed)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().setHighlightSections(False)

    def use_delegate(self, delegate: SheetDelegate) -> None:
        delegate.finished_by_key.connect(self._finish_by_key)
        delegate.typed.connect(self._remember)
        self.setItemDelegate(delegate)

    def edit_actions(self) -> list[QAction]:
        """For a menu; the keys work without them."""
        return [
            action(self, tr("Cu&t"), self.cut, "content-cut", "Ctrl+X"),
            action(self, tr("&Copy"), self.copy, "content-copy", "Ctrl+C"),
            action(self, tr("&Paste"), self.paste, "content-paste", "Ctrl+V"),
            action(self, tr("Fill do&wn"), self.fill_down, "arrow-expand-down", "Ctrl+D"),
        ]

    def selected_rows(self) -> list[int]:
        return selected_rows(self)

    def rows_to_copy(self) -> list[int]:
        return [row for row in self.selected_rows() if self.sheet.holds_data(row)]

    def enter(self, entries: Sequence[Entry], verb: str = phrase("Edit")) -> bool:
        """Hand entries to the model, and explain at the cell if it refuses."""
        dismiss(self)
        try:
            if entries := [entry for entry in entries if self._takes_text(entry)]:
                self.sheet.enter(entries, verb)
        except InputError as error:
            cell = error.entry if isinstance(error, EntryError) else entries[0]
            if str(error):
                self.explain_at(cell.row, cell.column, str(error))
            return False
        return True

    def explain_at(self, row: int, column: int, message: str) -> None:
        index = self.sheet.index(min(row, self.sheet.rowCount() - 1), column)
        self.scrollTo(index)
        explain(self.viewport(), message, self.visualRect(index))

    def copy(self) -> None:
        columns = selected_columns(self)
        if rows := self.rows_to_copy():
            QApplication.clipboard().setText(block_text([self._text(row, at) for at in columns] for row in rows))

    def cut(self) -> None:
        self.copy()
        self.clear_cells()

    def clear_cells(self) -> None:
        self.enter([Entry(row, column, "") for row, column in selected_cells(self)], phrase("Clear"))

    def paste(self) -> None:
        """One cell fills the selection; a block goes from its first cell, and repeats down if it fits evenly."""
        block, cells = parse_block(QApplication.clipboard().text()), selected_cells(self)
        if not cells:
            return
        if not block:
            self.explain_at(*cells[0], tr("There is nothing to paste. Copy some cells first."))
        elif len(block) == len(block[0]) == 1:
            self.enter([Entry(row, column, block[0][0]) for row, column in cells], phrase("Paste"))
        else:
            repeats, rest = divmod(len(self.rows_to_copy()), len(block))
            self._paste_block(block * repeats if repeats and not rest and self._is_one_block() else block, *cells[0])

    def fill_down(self) -> None:
        """Copy the selection's top row into the rest of it; a single row takes from the row above."""
        cells = [(row, column) for row, column in selected_cells(self) if self.sheet.holds_data(row)]
        if not cells:
            return
        top: int | None = cells[0][0]
        if top == cells[-1][0]:
            top = next((row for row in reversed(range(cells[0][0])) if self.sheet.holds_data(row)), None)
        if top is not None:
            texts = {column: self._text(top, column) for column in selected_columns(self)}
            self.enter([Entry(row, column, texts[column]) for row, column in cells if row > top], phrase("Fill down"))

    def start_editing(self, text: str | None = None) -> None:
        """Open the current cell, with `text` typed into it if given."""
        index = self.currentIndex()
        self.setFocus()
        if self.sheet.flags(index) & Qt.ItemFlag.ItemIsEditable and self.state() != self.State.EditingState:
            self.edit(index)
        if text is not None and isinstance(editor := self.indexWidget(index), QLineEdit):
            editor.setText(text)
            editor.setModified(True)
            editor.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        dismiss(self)
        commands = {_Key.Copy: self.copy, _Key.Cut: self.cut, _Key.Paste: self.paste}
        if command := next((run for keys, run in commands.items() if event.matches(keys)), None):
            command()
        elif event.key() == Qt.Key.Key_D and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
            self.fill_down()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.clear_cells()
        elif event.key() in _ENTER or event.key() in _TAB:
            self._move_on(event)
        else:
            if not event.text() and event.key() not in (Qt.Key.Key_F2, Qt.Key.Key_Shift):
                self._home_column = None
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._home_column = None
        super().mousePressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        typed, self._typed = self._typed, None
        if typed:
            self.enter([typed])

    def _remember(self, index: QModelIndex, text: str) -> None:
        self._typed = Entry(index.row(), index.column(), text)

    def _finish_by_key(self, editor: QLineEdit, event: QKeyEvent) -> None:
        text, changed, index = editor.text(), editor.isModified(), self.currentIndex()
        everywhere = event.key() in _ENTER and bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
        cells = selected_cells(self) if everywhere else [(index.row(), index.column())] if changed else []
        editor.setModified(False)
        self.closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        if not self.enter([Entry(row, column, text) for row, column in cells]):
            self.start_editing(text)
        elif not everywhere:
            self._move_on(event)

    def _move_on(self, event: QKeyEvent) -> None:
        index, key = self.currentIndex(), event.key()
        backwards = key in (Qt.Key.Key_Backtab, Qt.Key.Key_Up) or event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if key in _TAB:
            self._home_column = index.column() if self._home_column is None else self._home_column
            move = self.CursorAction.MovePrevious if backwards else self.CursorAction.MoveNext
            target = self.moveCursor(move, Qt.KeyboardModifier.NoModifier)
        else:
            column = self._home_column if key in _ENTER and self._home_column is not None else index.column()
            row = min(max(index.row() + (-1 if backwards else 1), 0), self.sheet.rowCount() - 1)
            target, self._home_column = self.sheet.index(row, column), None
        if target.isValid():
            select_block(self, [target.row()], [target.column()])
            self.scrollTo(target)

    def _paste_block(self, block: list[list[str]], top: int, left: int) -> None:
        count = self.sheet.rowCount()
        below = range(top, count + len(block) * self.sheet.grows)
        rows = [row for row in below if row >= count or self.sheet.holds_data(row)][: len(block)]
        columns = [column for column in range(left, self.sheet.columnCount()) if not self.isColumnHidden(column)]
        if len(rows) < len(block) or any(any(line[len(columns) :]) for line in block):
            size = tr("{rows} by {columns}", rows=len(block), columns=max(map(len, block)))
            self.explain_at(
                top, left, tr("The copied cells ({size}) do not fit from here. Start further up or left.", size=size)
            )
            return
        lines = zip(rows, block, strict=True)
        entries = [Entry(row, at, text) for row, line in lines for at, text in zip(columns, line, strict=False)]
        if self.enter(entries, phrase("Paste")):
            select_block(self, [row for row in rows if row < self.sheet.rowCount()], columns[: max(map(len, block))])

    def _is_one_block(self) -> bool:
        rows = self.selected_rows()
        return rows[-1] - rows[0] + 1 == len(rows)

    def _takes_text(self, entry: Entry) -> bool:
        if entry.row >= self.sheet.rowCount():
            return True
        return bool(self.sheet.flags(self.sheet.index(entry.row, entry.column)) & Qt.ItemFlag.ItemIsEditable)

    def _text(self, row: int, column: int) -> str:
        return str(self.sheet.data(self.sheet.index(row, column), Qt.ItemDataRole.EditRole) or "")
