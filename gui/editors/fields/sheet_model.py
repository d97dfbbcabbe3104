"""What a table's model must do to be edited like a spreadsheet."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

from core.model.problem import InputError
from gui.editors.fields.completion import Suggestion

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
EDITABLE = READ_ONLY | Qt.ItemFlag.ItemIsEditable


class Entry(NamedTuple):
    """Text that was typed, pasted or filled into a cell."""

    row: int
    column: int
    text: str


class EntryError(InputError):
    """A refusal that knows its cell. Without a message, the user has backed out and nothing is explained."""

    def __init__(self, entry: Entry, message: str = "") -> None:
        super().__init__(message)
        self.entry = entry


class SheetModel(QAbstractTableModel):
    """`data` gives each cell's text for EditRole; that text is also what is copied and filled down."""

    # Whether `enter` takes rows past the last one, as from a long paste.
    grows = False

    def enter(self, entries: Sequence[Entry], verb: str) -> None:
        """Apply all as one step of undo, or none and raise InputError. `verb` is Edit, Paste, Fill down or Clear."""
        raise NotImplementedError

    def suggest(self, index: Index, text: str) -> Sequence[Suggestion]:
        """Completions for what has been typed into a cell so far."""
        return ()

    def holds_data(self, row: int) -> bool:
        """False for headings, which copy, paste and fill pass over."""
        return True

    def flags(self, index: Index) -> Qt.ItemFlag:
        return EDITABLE
