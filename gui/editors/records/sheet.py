"""The view of a table of records: a spreadsheet with drop-down lists, deletion and the shared selection."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QItemSelection, QPoint, QRect, QSize, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from core.model.language import tr
from core.model.problem import Ref
from core.model.words import listed
from gui import theme
from gui.document import Document
from gui.editors.fields.selection import select_block, selected_cells, selected_columns
from gui.editors.fields.sheet import SheetView
from gui.editors.fields.sheet_model import Entry
from gui.editors.records.model import RecordModel, Table
from gui.icons import icon
from gui.text import ask, menu_text
from gui.widgets import action, commit_typing

T = TypeVar("T")
_ARROW_WIDTH = 18
_BRIEF_ABSENCES = (
    Qt.FocusReason.PopupFocusReason,
    Qt.FocusReason.MenuBarFocusReason,
    Qt.FocusReason.ActiveWindowFocusReason,
)


class RecordSheet(SheetView, Generic[T]):
    """Its owner calls `refresh` when the plan has changed."""

    # Other rows are selected, or the selected rows hold other values.
    chosen_changed = Signal()

    def __init__(self, document: Document, table: Table[T]) -> None:
        self.records = RecordModel(document, table)
        self._quiet = True
        super().__init__(self.records)
        self.document, self.table = document, table
        self._quiet = False
        self._arrow = icon("menu-down")
        self.setAccessibleName(table.many.capitalize())
        self.setFrameShape(self.Shape.NoFrame)
        self.setIconSize(QSize(11, 11))
        self.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.verticalHeader().setMaximumWidth(170)
        self.records.modelReset.connect(self.fit_columns)
        self.horizontalScrollBar().valueChanged.connect(self._keep_names_in_view)
        document.selection_changed.connect(self._follow_selection)

    def refresh(self) -> None:
        titles = [column.title for column in self.records.columns]
        row, column = max(self.currentIndex().row(), 0), max(self.currentIndex().column(), 0)
        self._quietly(self.records.refresh)
        if not self.currentIndex().isValid() and self.records.rowCount():
            cell = [min(row, self.records.rowCount() - 1)], [min(column, self.records.columnCount() - 1)]
            self._quietly(lambda: select_block(self, *cell))
            self._rest_selection()
        if titles != [column.title for column in self.records.columns]:
            self.fit_columns()

    def narrow(self, words: str) -> None:
        self._quietly(lambda: self.records.narrow(words))

    def fit_columns(self) -> None:
        metrics = self.fontMetrics()
        letter = metrics.horizontalAdvance("n")
        for at, column in enumerate(self.records.columns):
            heading = min(metrics.horizontalAdvance(column.title), 24 * letter)
            self.setColumnWidth(at, max(column.width * letter, heading + 16))

    def chosen(self) -> list[T]:
        return [self.records.records[row] for row in self.selected_rows() if row < len(self.records.records)]

    def choose(self, refs: Iterable[Ref]) -> None:
        """Select the rows of those records that this table has, and bring them into view."""
        wanted, ref = set(refs), self.table.ref
        rows = [row for row, record in enumerate(self.records.records) if ref and ref(record) in wanted]
        if rows and rows != [row for row in self.selected_rows() if row < len(self.records.records)]:
            self._quietly(lambda: select_block(self, rows, [0]))
            self.scrollTo(self.currentIndex())

    def begin_new_row(self) -> None:
        commit_typing()
        select_block(self, [len(self.records.records)], [0])
        self.scrollTo(self.currentIndex())
        self.start_editing()

    def delete_chosen(self) -> None:
        """Asks first if anything depends on them."""
        if not self.hasFocus():
            commit_typing()
        plan, table = self.document.plan, self.table
        if table.delete is None or not (chosen := self.chosen()):
            return
        what = table.one if len(chosen) == 1 else tr("{count:,} {things}", count=len(chosen), things=table.many)
        if consequences := table.dependents(plan, chosen):
            names = listed([self.records.columns[0].text(plan, record) for record in chosen], 4)
            if not ask(
                self,
                tr("Delete {what}", what=what),
                "\n\n".join([tr("Delete {names}?", names=names), *consequences]),
                tr("Delete"),
            ):
                return
        row = self.selected_rows()[0]
        self.document.edit(tr("Delete {what}", what=what), table.delete(self.document.plan, chosen))
        select_block(self, [min(row, max(len(self.records.records) - 1, 0))], [0])

    def clear_cells(self) -> None:
        """A row cannot do without its first cell, so clearing that deletes the row."""
        if self.table.delete and 0 in selected_columns(self):
            self.delete_chosen()
        else:
            super().clear_cells()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        self.viewport().update()
        if not self._quiet:
            if ref := self.table.ref:
                self.document.select(ref(record) for record in self.chosen())
            self.chosen_changed.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if not self.selectionModel().hasSelection() and (index := self.currentIndex()).isValid():
            select_block(self, [index.row()], [index.column()])

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in _BRIEF_ABSENCES and self.state() != self.State.EditingState:
            self._rest_selection()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and event.modifiers() == Qt.KeyboardModifier.AltModifier:
            self._drop_down()
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self.arrow_rect().contains(event.position().toPoint()):
            self._drop_down()
        else:
            super().mousePressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = popup_menu(self)
        delete = action(menu, tr("&Delete {one}", one=self.table.one), self.delete_chosen, "trash-can-outline")
        delete.setEnabled(bool(self.chosen()))
        delete.setVisible(self.table.delete is not None)
        for each in self.edit_actions():
            each.setParent(menu)
            menu.addAction(each)
        menu.addSeparator()
        menu.addAction(delete)
        menu.popup(event.globalPos())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not (place := self.arrow_rect()).isEmpty():
            with QPainter(self.viewport()) as painter:
                painter.fillRect(place, theme.colors().shade)
                self._arrow.paint(painter, place)

    def arrow_rect(self) -> QRect:
        """Where the current cell has the button of its drop-down list; empty if it has none."""
        if not self.records.choices(self.currentIndex()):
            return QRect()
        cell = self.visualRect(self.currentIndex())
        return cell.adjusted(cell.width() - _ARROW_WIDTH - 2, 2, -2, -2)

    def _drop_down(self) -> None:
        index = self.currentIndex()
        if choices := self.records.choices(index):
            menu = popup_menu(self)
            for choice in choices:
                menu.addAction(action(menu, menu_text(choice.label), partial(self._fill, index.column(), choice.text)))
            menu.popup(self.viewport().mapToGlobal(self.visualRect(index).bottomLeft() + QPoint(0, 1)))

    def _fill(self, column: int, text: str) -> None:
        rows = [row for row, at in selected_cells(self) if at == column and row < len(self.records.records)]
        self.enter([Entry(row, column, text) for row in rows or [self.currentIndex().row()]])

    def _quietly(self, change: Callable[[], None]) -> None:
        """A change that the user did not make here leaves the shared selection alone."""
        self._quiet = True
        try:
            change()
        finally:
            self._quiet = False
        self.chosen_changed.emit()

    def _rest_selection(self) -> None:
        """A side table shows its selection only while it is in use, so that it is plain what Delete would take."""
        if (
            not self.table.ref
            and not self.hasFocus()
            and not self.isAncestorOf(QApplication.focusWidget() or self.window())
        ):
            self.clearSelection()

    def _follow_selection(self) -> None:
        if self.isVisible():
            self.choose(self.document.selection)

    def _keep_names_in_view(self, scrolled: int) -> None:
        if (hidden := scrolled > self.columnWidth(0) * 0.7) != self.records.names_in_margin:
            self.records.names_in_margin = hidden
            self.records.headerDataChanged.emit(Qt.Orientation.Vertical, 0, self.records.rowCount() - 1)


def popup_menu(parent: QWidget) -> QMenu:
    menu = QMenu(parent)
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return menu


def focused_sheet(page: QWidget, usual: RecordSheet[Any]) -> RecordSheet[Any]:
    """The table that a page's commands apply to."""
    widget: QWidget | None = page.window().focusWidget()
    while widget and not isinstance(widget, RecordSheet):
        widget = widget.parentWidget()
    return widget if isinstance(widget, RecordSheet) and page.isAncestorOf(widget) else usual
