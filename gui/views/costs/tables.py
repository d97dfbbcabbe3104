"""Cost by person, by skill and by work package, side by side."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRectF
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QSplitter, QStyledItemDelegate, QStyleOptionViewItem

from core.analysis.costs import HEADINGS, cost_breakdown
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.reports.costs import TITLES, line_cells
from gui import theme
from gui.views.text_table import TextTable


class CostTables(QSplitter):
    def __init__(self) -> None:
        super().__init__()
        self.tables = {heading: TextTable(tr("Cost by {heading}", heading=heading.lower())) for heading in HEADINGS}
        self._bars = {heading: _Bars(table) for heading, table in self.tables.items()}
        self.setChildrenCollapsible(False)
        for heading, table in self.tables.items():
            table.setItemDelegateForColumn(0, self._bars[heading])
            self.addWidget(table)

    def show_schedule(self, plan: Plan, schedule: Schedule) -> None:
        for heading, lines in cost_breakdown(plan, schedule).items():
            self._bars[heading].lengths = [line.amount / (lines[0].amount or 1) for line in lines]
            self.tables[heading].fill((heading, *TITLES), [line_cells(line) for line in lines], right=(1, 2, 3))


class _Bars(QStyledItemDelegate):
    """A bar behind each name, as long as its cost."""

    def __init__(self, table: TextTable) -> None:
        super().__init__(table)
        self.lengths: list[float] = []

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().paint(painter, option, index)
        bar, color = QRectF(option.rect).adjusted(1, 2, 0, -2), QColor(theme.colors().accent)
        bar.setWidth(bar.width() * self.lengths[index.row()])
        color.setAlpha(45)
        painter.fillRect(bar, color)
