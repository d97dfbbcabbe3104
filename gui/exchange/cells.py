"""The cells of a file as they stand, under a row of boxes that say what each column holds."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFont, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QScrollArea,
    QSpinBox,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from core.formats.reading import Fault, Place
from core.formats.tables.columns import LISTS, REPEATABLE, Column, Kind
from core.formats.tables.grid import Book, Sheet, column_letter
from core.formats.tables.layout import Layout, guess_layout
from core.formats.tables.titles import plain_title, shown_title
from core.model.language import tr
from gui import theme
from gui.text import label, tooltip

Index = QModelIndex | QPersistentModelIndex
NO_INDEX = QModelIndex()
NOT_READ = tr("Not read")
_ROW_NUMBERS_WIDTH, _NARROWEST, _WIDEST, _MEASURED_ROWS = 52, 128, 280, 60


class CellsModel(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.sheet, self.layout = Sheet("", []), Layout(None, 0, ())
        self.faults: dict[tuple[int, int], str] = {}

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.sheet.rows)

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.layout.fields)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        return column_letter(section) if orientation == Qt.Orientation.Horizontal else str(section + 1)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        cells, fault = self.sheet.rows[row], self.faults.get((row, column))
        text = str(cells[column][:300]) if column < len(cells) else ""
        read = self.layout.kind and self.layout.fields[column] and row >= self.layout.header
        match role:
            case Qt.ItemDataRole.DisplayRole:
                return text.replace("\n", " ")
            case Qt.ItemDataRole.ToolTipRole:
                return tooltip(fault or text)
            case Qt.ItemDataRole.BackgroundRole if fault or row == self.layout.header:
                return QColor(theme.colors().danger_tint if fault else theme.colors().shade)
            case Qt.ItemDataRole.ForegroundRole if fault or not read:
                return QColor(theme.colors().danger if fault else theme.colors().muted)
            case Qt.ItemDataRole.FontRole if row == self.layout.header:
                bold = QFont()
                bold.setBold(True)
                return bold
        return None


class _ColumnBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling past must not change what a column means."""
        event.ignore()


class CellsPane(QWidget):
    # (sheet number, Layout)
    corrected = Signal(int, object)

    def __init__(self) -> None:
        super().__init__()
        self._book, self._layouts, self._faults = Book("", []), list[Layout](), list[Fault]()
        self.sheet, self.kind, self.header = QComboBox(), QComboBox(), QSpinBox()
        self.boxes: list[QComboBox] = []
        self.model, self.view, self._strip = CellsModel(self), QTableView(), QScrollArea()
        self._sheet_label = label(tr("&Sheet"))
        self._shown: tuple[int, Kind | None] | None = None
        self._moving: tuple[QComboBox, tuple[str, ...]] | None = None
        self._kinds: list[Kind | None] = []
        self.header.setSpecialValueText(tr("None"))
        self.header.setKeyboardTracking(False)
        self.sheet.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.kind.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._lay_out()
        self.sheet.activated.connect(self._show_sheet)
        self.kind.activated.connect(self._choose_kind)
        self.header.valueChanged.connect(self._choose_header)
        self.view.horizontalHeader().sectionResized.connect(self._place_boxes)
        self.view.horizontalScrollBar().valueChanged.connect(self._strip.horizontalScrollBar().setValue)
        self._strip.horizontalScrollBar().valueChanged.connect(self.view.horizontalScrollBar().setValue)

    def show_book(self, book: Book, layouts: list[Layout], faults: Collection[Fault]) -> None:
        fresh, self._book, self._layouts, self._faults = book is not self._book, book, list(layouts), list(faults)
        if fresh:
            self._shown = None
            self.sheet.clear()
            self.sheet.addItems([sheet.name for sheet in book.sheets])
            self.sheet.setCurrentIndex(next((at for at, layout in enumerate(layouts) if layout.kind), 0))
            for widget in (self._sheet_label, self.sheet):
                widget.setVisible(len(book.sheets) > 1)
        if book.sheets:
            self._show_sheet()

    def reveal(self, place: Place) -> None:
        self.sheet.setCurrentIndex([sheet.name for sheet in self._book.sheets].index(place.sheet))
        self._show_sheet()
        self.view.setCurrentIndex(self.model.index(place.row - 1, place.column))

    def _lay_out(self) -> None:
        choices = QHBoxLayout()
        captions = (self._sheet_label, label(tr("It &lists")), label(tr("&Headings in row")))
        for caption, widget in zip(captions, (self.sheet, self.kind, self.header), strict=True):
            caption.setBuddy(widget)
            choices.addWidget(caption)
            choices.addWidget(widget)
            caption.setIndent(0 if widget is self.sheet else 6)
        choices.addStretch()
        choices.addWidget(label(tr("Check the box above each column, and correct it if needed."), "muted"))
        self._strip.setWidget(holder := QWidget())
        holder.setAutoFillBackground(False)
        self._strip.viewport().setAutoFillBackground(False)
        self._strip.setFrameShape(QFrame.Shape.NoFrame)
        self._strip.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._strip.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._strip.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._strip.setViewportMargins(_ROW_NUMBERS_WIDTH + 1, 0, 0, 0)
        self._strip.setFixedHeight(self.kind.sizeHint().height() + 2)
        set_up_preview(self.view, self.model)
        self.view.verticalHeader().setFixedWidth(_ROW_NUMBERS_WIDTH)
        column = QVBoxLayout(self)
        column.setContentsMargins(8, 8, 8, 8)
        column.addLayout(choices)
        column.addWidget(self._strip)
        column.addWidget(self.view, 1)

    def _show_sheet(self) -> None:
        number = self.sheet.currentIndex()
        sheet, layout = self._book.sheets[number], self._layouts[number]
        places = ((fault.place, fault.message) for fault in self._faults if fault.place)
        faults = {(place.row - 1, place.column): text for place, text in places if place.sheet == sheet.name}
        if self._shown == (number, layout.kind):
            self.model.layout, self.model.faults = layout, faults
            self.view.viewport().update()
        else:
            self._shown = (number, layout.kind)
            self.model.beginResetModel()
            self.model.sheet, self.model.layout, self.model.faults = sheet, layout, faults
            self.model.endResetModel()
            self._make_boxes(layout)
        self.header.blockSignals(True)
        self.header.setRange(0, len(sheet.rows))
        self.header.setValue(layout.header + 1)
        self.header.blockSignals(False)
        for box, field in zip(self.boxes, layout.fields, strict=True):
            box.setCurrentIndex(max(box.findData(field), 0))

    def _make_boxes(self, layout: Layout) -> None:
        self._kinds = list(dict.fromkeys((*LISTS, layout.kind, None)))
        self.kind.clear()
        self.kind.addItems([shown_title(kind.title) if kind else tr("Nothing to import") for kind in self._kinds])
        self.kind.setCurrentIndex(self._kinds.index(layout.kind))
        for box in self.boxes:
            box.hide()
            box.deleteLater()
        self.boxes = [self._box(column, layout.kind) for column in range(len(layout.fields))]
        for before, after in zip([self.header, *self.boxes], [*self.boxes, self.view], strict=True):
            QWidget.setTabOrder(before, after)
        fit_columns(self.view, _NARROWEST)
        self._place_boxes()

    def _box(self, column: int, kind: Kind | None) -> QComboBox:
        box = _ColumnBox(self._strip.widget())
        box.setAccessibleName(tr("What column {column} holds", column=column_letter(column)))
        box.setMaxVisibleItems(30)
        box.addItem(NOT_READ, "")
        for each in kind.columns if kind else ():
            box.addItem(_caption(each), each.field)
        box.view().setMinimumWidth(box.sizeHint().width())
        box.setEnabled(kind is not None)
        box.activated.connect(self._choose_field)
        box.show()
        return box

    def _place_boxes(self) -> None:
        header, height = self.view.horizontalHeader(), self._strip.height()
        for column, box in enumerate(self.boxes):
            box.setGeometry(header.sectionPosition(column), 0, header.sectionSize(column) - 2, height - 2)
        if strip := self._strip.widget():
            strip.resize(header.length() + self.view.verticalScrollBar().sizeHint().width(), height)

    def _choose_field(self) -> None:
        box, layout = self.sender(), self.model.layout
        assert isinstance(box, QComboBox)
        chosen = box.currentData()
        # A field moves here from its old column, and goes back if the arrow keys were only passing through.
        before = self._moving[1] if self._moving and self._moving[0] is box else layout.fields
        fields = ["" if field == chosen and field not in REPEATABLE else field for field in before]
        fields[self.boxes.index(box)] = chosen
        self._correct(replace(layout, fields=tuple(fields)))
        self._moving = (box, before)

    def _choose_kind(self) -> None:
        kind, model = self._kinds[self.kind.currentIndex()], self.model
        self._correct(guess_layout(model.sheet, kind) if kind else replace(model.layout, kind=None))

    def _choose_header(self, row: int) -> None:
        self._correct(guess_layout(self.model.sheet, self.model.layout.kind, row - 1))

    def _correct(self, layout: Layout) -> None:
        self._layouts[self.sheet.currentIndex()], self._moving = layout, None
        self._show_sheet()
        self.corrected.emit(self.sheet.currentIndex(), layout)


def set_up_preview(view: QTableView, model: QAbstractTableModel) -> None:
    view.setModel(model)
    view.setWordWrap(False)
    view.setTabKeyNavigation(False)
    view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
    view.horizontalHeader().setResizeContentsPrecision(_MEASURED_ROWS)
    view.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 8)


def fit_columns(view: QTableView, narrowest: int) -> None:
    view.resizeColumnsToContents()
    for column in range(view.model().columnCount()):
        view.setColumnWidth(column, min(max(view.columnWidth(column) + 12, narrowest), _WIDEST))


def _caption(column: Column) -> str:
    """Our own heading, without a unit that the file need not share."""
    return {"needs": tr("Trade or crew"), "count": tr("Head count")}.get(column.field) or plain_title(column.title)
