"""The sheet of tasks: it follows the document, shares its selection, and folds, sorts and filters."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QFrame, QWidget

from core.model.language import tr
from core.model.problem import Ref
from gui.document import Document
from gui.editors.fields.selection import select_block, selected_columns
from gui.editors.fields.sheet import SheetView
from gui.editors.tasks.columns import Column
from gui.editors.tasks.deleting import delete_tasks
from gui.editors.tasks.drawing import TaskDelegate
from gui.editors.tasks.handles import RowHandles
from gui.editors.tasks.model import TaskModel, problems_by_task
from gui.editors.tasks.outline import Row
from gui.editors.tasks.widths import column_widths

_ALL_COLUMNS = [int(column) for column in Column]


class TaskTable(SheetView):
    # The rows, the sort, the selection or the current cell changed.
    changed = Signal()

    def __init__(self, document: Document, parent: QWidget) -> None:
        self.tasks = TaskModel(document, parent)
        super().__init__(self.tasks, parent)
        self.document, self.outline = document, self.tasks.outline
        self._quiet = False
        self._fits_columns = True
        self.use_delegate(TaskDelegate(self, self.tasks.cell_at))
        self.handles = RowHandles(self, self.tasks)
        self.setVerticalHeader(self.handles)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setAccessibleName(tr("Tasks"))
        self._set_up_header()
        self.go_to_top()
        self.selectionModel().selectionChanged.connect(self._selection_moved)
        self.clicked.connect(self._fold_on_chevron)

    def _set_up_header(self) -> None:
        header = self.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._sort)
        header.sectionResized.connect(self._stop_fitting)

    @property
    def current_row(self) -> Row:
        return self.tasks.rows[self.currentIndex().row()]

    def selected_ids(self) -> list[str]:
        return self.outline.members(self.tasks.tasks, [self.tasks.rows[row] for row in self.selected_rows()])

    def refresh(self) -> None:
        """Catch up with the plan, and keep the selection on the same tasks wherever they have gone."""
        old, at, top = self.tasks.rows, self.currentIndex(), self.verticalScrollBar().value()
        current, column = (at.row(), at.column()) if at.isValid() else (0, int(Column.NAME))
        chosen, columns = {old[row][:2] for row in self.selected_rows()}, selected_columns(self)
        self._quiet, count = True, len(self.tasks.tasks)
        self.tasks.refresh()
        if abs(len(self.tasks.tasks) - count) > 1:
            self.fit_columns()
        if (rows := self.tasks.rows) != old:
            self.updateGeometries()
            self.verticalScrollBar().setValue(top)
            kept = [row for row, shown in enumerate(rows) if shown[:2] in chosen and shown.kind != "blank"]
            select_block(self, kept or [_heir(old, current, rows)], columns or [column], column)
        self._quiet = False
        self.changed.emit()

    def go_to_top(self) -> None:
        first = next(at for at, row in enumerate(self.tasks.rows) if row.kind != "package")
        select_block(self, [first], [Column.NAME])
        self.scrollToTop()

    def show_problems(self) -> None:
        self.handles.problems = problems_by_task(self.document)
        self.handles.viewport().update()

    def select_tasks(self, ids: Iterable[str], column: int | None = None) -> None:
        """Select tasks' rows, or one cell of each, and bring them into view even if folded or filtered away."""
        wanted = set(ids)
        packages = {task.package for task in self.tasks.tasks if task.id in wanted}
        if wanted & self.outline.hidden or packages & self.outline.folded:
            self.outline.hidden -= wanted
            self.outline.folded -= packages
            self.refresh()
        rows = [at for at, row in enumerate(self.tasks.rows) if row.kind == "task" and row.key in wanted]
        select_block(
            self, rows, _ALL_COLUMNS if column is None else [column], Column.NAME if column is None else column
        )
        if rows:
            self.scrollTo(self.currentIndex())

    def follow_selection(self) -> None:
        wanted = [ref.id for ref in self.document.selection if ref.kind == "task"]
        if set(wanted) != set(self.selected_ids()):
            self._quiet = True
            if wanted:
                self.select_tasks(wanted, Column.NAME if len(wanted) == 1 else None)
            else:
                self.clearSelection()
            self._quiet = False
            self.changed.emit()

    def share_selection(self) -> None:
        if self.isVisible():
            self.document.select(Ref("task", task) for task in self.selected_ids())

    def sort_by(self, column: int, descending: bool = False) -> None:
        """Column -1 goes back to the plan's own order."""
        order = Qt.SortOrder.DescendingOrder if descending else Qt.SortOrder.AscendingOrder
        self.horizontalHeader().setSortIndicator(column, order)

    def matches(self, text: str) -> list[str]:
        """The tasks, from top to bottom, that hold every word of `text`."""
        words, tasks = text.casefold().split(), self.tasks.tasks
        if not words:
            return [tasks[at].id for at in self.outline.order(tasks)]
        texts = self.tasks.texts.searchable
        return [tasks[at].id for at in self.outline.order(tasks) if all(word in texts[at] for word in words)]

    def show_only(self, text: str) -> None:
        found = set(self.matches(text))
        self.outline.hidden = {task.id for task in self.tasks.tasks} - found
        if text.strip():
            self.outline.folded -= {task.package for task in self.tasks.tasks if task.id in found}
        self._rearrange()
        self.scrollTo(self.currentIndex())

    def fold(self, packages: Iterable[str], folded: bool) -> None:
        named = set(packages) - {""}
        self.outline.folded = self.outline.folded | named if folded else self.outline.folded - named
        self._rearrange()

    def delete_selected(self) -> None:
        delete_tasks(self, self.document, self.selected_ids())

    def clear_cells(self) -> None:
        if len(selected_columns(self)) == len(Column):
            self.delete_selected()
        else:
            super().clear_cells()

    def rows_to_copy(self) -> list[int]:
        return [row for row in self.selected_rows() if self.tasks.rows[row].kind == "task"]

    def cut(self) -> None:
        """Tasks that are folded away are not copied, so they must not be cut."""
        self.fold((self.tasks.rows[at].key for at in self.selected_rows() if not self.tasks.holds_data(at)), False)
        if len(selected_columns(self)) == len(Column):
            self.select_tasks(self.selected_ids())
        super().cut()

    def paste(self) -> None:
        # Imported late: the importer is slow to load, and most plans are never pasted into.
        from gui.exchange.actions import has_header, import_pasted

        text = QApplication.clipboard().text()
        if "\n" in text.strip() and has_header(text):
            import_pasted(self, self.document, text)
        else:
            super().paste()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.current_row.kind == "package":
            self._toggle(self.current_row.key)
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_columns()

    def fit_columns(self) -> None:
        """Columns suit their content until the user sizes one."""
        if self._fits_columns:
            for column, width in enumerate(
                column_widths(self.tasks.texts, self.fontMetrics(), self.viewport().width())
            ):
                self.setColumnWidth(column, width)
            self._fits_columns = True

    def _stop_fitting(self) -> None:
        self._fits_columns = False

    def _selection_moved(self) -> None:
        if not self._quiet:
            self.share_selection()
            self.changed.emit()

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        self.outline.rank = None
        if column >= 0:
            ids = self.tasks.texts.sorted_ids(column, order == Qt.SortOrder.DescendingOrder)
            self.outline.rank = {task: at for at, task in enumerate(ids)}
        self._rearrange()
        self.scrollToTop()

    def _rearrange(self) -> None:
        self.refresh()
        self.share_selection()

    def _fold_on_chevron(self, index: QModelIndex) -> None:
        row = self.tasks.rows[index.row()]
        if row.kind == "package" and index.column() == Column.ID:
            self._toggle(row.key)

    def _toggle(self, package: str) -> None:
        self.fold([package], package not in self.outline.folded)


def _heir(old: Sequence[Row], current: int, rows: Sequence[Row]) -> int:
    """Where the cursor goes when its row is gone: from the blank row to the task just made, else nowhere."""
    made = (at for at, row in enumerate(rows) if row.kind != "package" and row.position == old[current].position)
    place = min(current, len(rows) - 1)
    return next(made, place) if old[current].kind == "blank" else place
