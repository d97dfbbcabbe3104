"""A table's selection as rows and columns. Qt's own lists ask the model about every cell, which is slow."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QItemSelectionRange
from PySide6.QtWidgets import QTableView


def selected_rows(table: QTableView) -> list[int]:
    return sorted({row for rows, _ in _blocks(table) for row in rows})


def selected_columns(table: QTableView) -> list[int]:
    return sorted({column for _, columns in _blocks(table) for column in columns})


def selected_cells(table: QTableView) -> list[tuple[int, int]]:
    return sorted({(row, column) for rows, columns in _blocks(table) for row in rows for column in columns})


def select_block(table: QTableView, rows: Sequence[int], columns: Sequence[int], current: int | None = None) -> None:
    """Select where `rows` and `columns` cross. The first row's cell in column `current`, or its first, is current."""
    model, selection = table.model(), QItemSelection()
    for top, bottom in _runs(rows):
        for left, right in _runs(columns):
            selection.append(QItemSelectionRange(model.index(top, left), model.index(bottom, right)))
    if rows and columns:
        first = model.index(rows[0], columns[0] if current is None else current)
        table.selectionModel().setCurrentIndex(first, QItemSelectionModel.SelectionFlag.NoUpdate)
    table.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)


def _blocks(table: QTableView) -> list[tuple[range, list[int]]]:
    selection = table.selectionModel().selection()
    parts = [part for at in range(selection.count()) if (part := selection.at(at)).isValid()]
    return [
        (
            range(part.top(), part.bottom() + 1),
            [column for column in range(part.left(), part.right() + 1) if not table.isColumnHidden(column)],
        )
        for part in parts
    ]


def _runs(numbers: Iterable[int]) -> list[tuple[int, int]]:
    runs: list[tuple[int, int]] = []
    for number in sorted(numbers):
        if runs and runs[-1][1] == number - 1:
            runs[-1] = (runs[-1][0], number)
        else:
            runs.append((number, number))
    return runs
