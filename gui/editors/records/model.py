"""A table with one record of the plan in each row, described by its columns."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError, Ref
from core.model.words import step_name
from gui import theme
from gui.document import Document
from gui.editors.fields.completion import Suggestion
from gui.editors.fields.sheet_model import EDITABLE, READ_ONLY, ROOT, Entry, EntryError, Index, SheetModel
from gui.text import tooltip

T = TypeVar("T")
_Role = Qt.ItemDataRole
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


@dataclass(frozen=True)
class Column(Generic[T]):
    """`put` takes back what `text` gives; without it the column is read-only. `width` counts characters."""

    title: str
    text: Callable[[Plan, T], str]
    put: Callable[[Plan, T, str], Plan] | None = None
    width: int = 12
    tip: str = ""
    align: Qt.AlignmentFlag = LEFT
    # What the cell shows while it is not being edited, if that is shorter.
    brief: Callable[[Plan, T], str] | None = None
    choices: Callable[[Plan], Sequence[Suggestion]] | None = None
    fill: Callable[[Plan, T], QColor | None] | None = None
    swatch: Callable[[Plan, T], QColor] | None = None
    # In full ink, though it is read-only.
    strong: bool = False


@dataclass(frozen=True)
class Table(Generic[T]):
    """`add` takes the text of a new row's first cell. `dependents` says what `delete` would disturb.

    Without `add` and `delete`, the rows are made elsewhere. With `begins_anywhere`, `add` also takes an empty text.
    """

    one: str
    many: str
    prompt: str
    rows: Callable[[Plan], Sequence[T]]
    columns: Callable[[Plan], Sequence[Column[T]]]
    add: Callable[[Plan, str], Plan] | None = None
    delete: Callable[[Plan, Sequence[T]], Plan] | None = None
    dependents: Callable[[Plan, Sequence[T]], list[str]] = lambda _plan, _records: []
    ref: Callable[[T], Ref] | None = None
    begins_anywhere: bool = False


class RecordModel(SheetModel, Generic[T]):
    """An empty row after the last takes new records. It shows the plan that `refresh` last saw."""

    def __init__(self, document: Document, table: Table[T]) -> None:
        super().__init__()
        self.document, self.table = document, table
        self.grows = table.add is not None
        self.plan = document.plan
        self.columns: Sequence[Column[T]] = ()
        self.records: Sequence[T] = ()
        self.names_in_margin = False
        self._places: list[int] = []
        self._hidden: set[Ref] = set()

    def refresh(self) -> None:
        """Rows come and go at the end, so that the current cell stays where it is."""
        plan = self.document.plan
        columns, everything, ref = self.table.columns(plan), self.table.rows(plan), self.table.ref
        places = [at for at, record in enumerate(everything) if not (ref and ref(record) in self._hidden)]
        had, has = len(self._places) + self.grows, len(places) + self.grows
        finish: Callable[[], None] | None = None
        if len(columns) != len(self.columns):
            self.beginResetModel()
            finish = self.endResetModel
        elif has > had:
            self.beginInsertRows(ROOT, had, has - 1)
            finish = self.endInsertRows
        elif has < had:
            self.beginRemoveRows(ROOT, has, had - 1)
            finish = self.endRemoveRows
        self.plan, self.columns, self._places = plan, columns, places
        self.records = [everything[at] for at in places]
        if finish:
            finish()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)
        if has:
            self.dataChanged.emit(self.index(0, 0), self.index(has - 1, len(columns) - 1))
            self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, has - 1)

    def narrow(self, words: str) -> None:
        """Hide the rows that lack one of the words. A row does not vanish when it is edited or added."""
        plan, wanted = self.document.plan, words.casefold().split()
        columns, self._hidden = self.table.columns(plan), set()
        for record in self.table.rows(plan) if wanted else ():
            cells = [(column, text) for column in columns if (text := column.text(plan, record))]
            # A filled cell of a matrix also answers to its heading.
            line = " ".join(f"{column.title} {text}" if column.fill else text for column, text in cells).casefold()
            if self.table.ref and not all(word in line for word in wanted):
                self._hidden.add(self.table.ref(record))
        self.refresh()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.records) + self.grows

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return EDITABLE if index.isValid() and self.columns[index.column()].put else READ_ONLY

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return self._margin(section) if role == _Role.DisplayRole else None
        if not 0 <= section < len(self.columns):
            return None
        column = self.columns[section]
        if role == _Role.ToolTipRole:
            return tooltip(column.tip, column.title)
        return {_Role.DisplayRole: column.title, _Role.TextAlignmentRole: column.align}.get(_Role(role))

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if index.row() >= len(self.records):
            return self._prompt(role) if index.column() == 0 else None
        column, record = self.columns[index.column()], self.records[index.row()]
        match role:
            case _Role.DisplayRole:
                return (column.brief or column.text)(self.plan, record)
            case _Role.EditRole:
                return column.text(self.plan, record)
            case _Role.ToolTipRole:
                return tooltip(text) if len(text := column.text(self.plan, record)) > column.width else None
            case _Role.TextAlignmentRole:
                return column.align
            case _Role.ForegroundRole if not (column.put or column.strong):
                return QColor(theme.colors().muted)
            case _Role.BackgroundRole if column.fill:
                return column.fill(self.plan, record)
            case _Role.DecorationRole if column.swatch:
                return column.swatch(self.plan, record)
        return None

    def choices(self, index: Index) -> Sequence[Suggestion]:
        open_to_entry = index.row() < len(self.records) or index.column() == 0 or self.table.begins_anywhere
        offer = self.columns[index.column()].choices if index.isValid() and open_to_entry else None
        return offer(self.plan) if offer else ()

    def suggest(self, index: Index, text: str) -> Sequence[Suggestion]:
        return [choice for choice in self.choices(index) if choice.label.casefold().startswith(text.casefold())]

    def enter(self, entries: Sequence[Entry], verb: str) -> None:
        plan = before = self.document.plan
        places = dict(enumerate(self._places))
        for entry in entries:
            try:
                plan = self._entered(plan, entry, places)
            except InputError as error:
                raise EntryError(entry, str(error)) from error
        added = len(self.table.rows(plan)) - len(self.table.rows(before))
        titles = {self.columns[entry.column].title for entry in entries}
        noun = self.table.one if len({entry.row for entry in entries}) == 1 else self.table.many
        detail = f": {titles.pop()}" if len(titles) == 1 else ""
        is_added = added > 0 and verb == "Edit"
        self.document.edit(step_name(tr("Add"), noun) if is_added else step_name(tr(verb), noun) + detail, plan)

    def _entered(self, plan: Plan, entry: Entry, places: dict[int, int]) -> Plan:
        records, column = self.table.rows(plan), self.columns[entry.column]
        if entry.row not in places:
            if not entry.text.strip() or self.table.add is None:
                return plan
            if entry.column and not self.table.begins_anywhere:
                raise InputError(tr("Begin a new row in its first column, {column}.", column=self.columns[0].title))
            places[entry.row] = len(records)
            if entry.column:
                return self._entered(self.table.add(plan, ""), entry, places)
            return self.table.add(plan, entry.text)
        if places[entry.row] >= len(records):
            raise InputError(tr("This row overlaps an earlier one. Enter them one at a time."))
        record = records[places[entry.row]]
        return column.put(plan, record, entry.text) if column.put and entry.text != column.text(plan, record) else plan

    def _margin(self, row: int) -> str:
        if row >= len(self.records):
            return "+"
        if self.names_in_margin:
            return self.columns[0].text(self.plan, self.records[row])
        return str(self._places[row] + 1)

    def _prompt(self, role: int) -> Any:
        if role == _Role.ForegroundRole:
            return QColor(theme.colors().muted)
        return self.table.prompt if role == _Role.DisplayRole else None
