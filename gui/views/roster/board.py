"""The grid itself: names that stay in place, days that scroll, and head counts beneath."""

from datetime import date

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QPoint, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QHeaderView, QSplitter, QTableView, QWidget

from core.model.edits.fixed_days import PersonDay
from core.model.language import tr
from core.model.plan import Person
from core.model.words import day_text
from gui.text import WIDE_DAY
from gui.views.roster.delegates import CountDelegate, DayDelegate
from gui.views.roster.models import CountsModel, DaysModel, PeopleModel, SheetModel
from gui.views.roster.sheet import Sheet

# With more trades, half a row shows that the list goes on.
MOST_COUNT_ROWS = 9.5
Policy = Qt.ScrollBarPolicy


class DaysView(QTableView):
    """Asks for the menu of choices, at a point on the screen, when cells are clicked or Enter is pressed."""

    menu_wanted = Signal(QPoint)
    _pressed_on_cell = False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_on_cell = self.indexAt(event.position().toPoint()).isValid()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and self._pressed_on_cell and not event.modifiers():
            self._ask_for_menu()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._ask_for_menu()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space, Qt.Key.Key_F2):
            self._ask_for_menu()
        else:
            super().keyPressEvent(event)

    def _ask_for_menu(self) -> None:
        if self.selectionModel().hasSelection():
            self.menu_wanted.emit(self.viewport().mapToGlobal(self.visualRect(self.currentIndex()).bottomLeft()))


class Board(QSplitter):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.sheet = sheet
        self.people, self.days, self.counts = QTableView(), DaysView(), QTableView()
        days, counts = DaysModel(sheet, self), CountsModel(sheet, self)
        self._models = (PeopleModel(sheet, self), days, counts)
        for view, model in zip((self.people, self.days, self.counts), self._models, strict=True):
            _set_up(view, model)
        self.days.setItemDelegate(DayDelegate(days))
        self.counts.setItemDelegate(CountDelegate(counts))
        self._join_views()
        self._fitted_rows = 0.0

    def show_sheet(self, sheet: Sheet) -> None:
        """The cells selected stay selected, wherever they now are."""
        cells, current = self.selected(), self.current()
        bars = (self.days.horizontalScrollBar(), self.days.verticalScrollBar())
        places = [bar.value() for bar in bars]
        self.sheet = sheet
        for model in self._models:
            model.show(sheet)
        self._fit()
        self._reselect(cells, current and (current[0].id, current[1]))
        for bar, place in zip(bars, places, strict=True):
            bar.setValue(place)

    def selected(self) -> list[PersonDay]:
        return [(self.sheet.people[i.row()].id, self.sheet.day(i.column())) for i in self.days.selectedIndexes()]

    def current(self) -> tuple[Person, date] | None:
        """Merely taking the focus makes a cell current, so it counts only once something is selected."""
        index = self.days.currentIndex()
        if not (index.isValid() and self.days.selectionModel().hasSelection()):
            return None
        return self.sheet.people[index.row()], self.sheet.day(index.column())

    def go_to(self, person: str, column: int) -> None:
        row = next((row for row, shown in enumerate(self.sheet.people) if shown.id == person), -1)
        index = self.days.model().index(row, column)
        self.days.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.days.scrollTo(index)

    def _reselect(self, cells: list[PersonDay], current: PersonDay | None) -> None:
        rows = {person.id: row for row, person in enumerate(self.sheet.people)}

        def index_of(cell: PersonDay) -> QModelIndex:
            return self.days.model().index(rows.get(cell[0], -1), (cell[1] - self.sheet.first_day).days)

        selection = QItemSelection()
        for index in filter(QModelIndex.isValid, map(index_of, cells)):
            selection.select(index, index)
        if current:
            self.days.selectionModel().setCurrentIndex(index_of(current), QItemSelectionModel.SelectionFlag.NoUpdate)
        self.days.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.Select)

    def _join_views(self) -> None:
        top = QWidget()
        row = QHBoxLayout(top)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(self.people)
        row.addWidget(self.days, 1)
        self.addWidget(top)
        self.addWidget(self.counts)
        self.setStretchFactor(0, 1)
        self.setChildrenCollapsible(False)
        for view in (self.people, self.counts):
            view.setSelectionMode(QTableView.SelectionMode.NoSelection)
            view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.people.setVerticalScrollBarPolicy(Policy.ScrollBarAlwaysOff)
        self.people.clicked.connect(self._select_person)
        self.counts.setHorizontalScrollBarPolicy(Policy.ScrollBarAsNeeded)
        self.counts.horizontalHeader().hide()
        self.counts.verticalHeader().show()
        self.days.setAccessibleName(tr("Roster"))
        for one, other in (
            (self.days.verticalScrollBar(), self.people.verticalScrollBar()),
            (self.days.horizontalScrollBar(), self.counts.horizontalScrollBar()),
        ):
            one.valueChanged.connect(other.setValue)
            other.valueChanged.connect(one.setValue)

    def _select_person(self, index: QModelIndex) -> None:
        self.days.selectRow(index.row())
        self.days.setFocus()

    def _fit(self) -> None:
        sheet, metrics = self.sheet, self.fontMetrics()
        name = max((metrics.horizontalAdvance(person.label) for person in sheet.plan.people), default=0)
        trades = max(map(metrics.horizontalAdvance, {sheet.trades(person) for person in sheet.plan.people}), default=0)
        figures = [metrics.horizontalAdvance(text) + 16 for text in ("999.75", tr("Nights"), tr("Shortest rest"))]
        widths = [min(max(name + 36, 90), 170), min(max(trades + 12, 60), 150), *figures][
            : self.people.model().columnCount()
        ]
        for column, width in enumerate(widths):
            self.people.setColumnWidth(column, width)
        self.people.setFixedWidth(sum(widths))
        self.counts.verticalHeader().setFixedWidth(sum(widths))
        shifts = max(len(sheet.grid.running(sheet.day(column))) for column in range(min(sheet.day_count, 28)))
        day_width = max(metrics.horizontalAdvance(day_text(WIDE_DAY)) + 16, 27 * shifts)
        for view in (self.days, self.counts):
            view.horizontalHeader().setDefaultSectionSize(day_width)
        for view, padding in ((self.people, 11), (self.days, 11), (self.counts, 7)):
            view.verticalHeader().setDefaultSectionSize(metrics.height() + padding)
            view.horizontalHeader().setFixedHeight(metrics.height() + 12)
            view.doItemsLayout()
        if (rows := min(self.counts.model().rowCount(), MOST_COUNT_ROWS)) != self._fitted_rows:
            self._fitted_rows, height = rows, round(rows * (metrics.height() + 7)) + 14
            self.setSizes([max(self.height() - height, 1), height])


def _set_up(view: QTableView, model: SheetModel) -> None:
    view.setModel(model)
    view.setFrameShape(QFrame.Shape.NoFrame)
    view.setWordWrap(False)
    view.setTabKeyNavigation(False)
    view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
    view.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
    view.setHorizontalScrollBarPolicy(Policy.ScrollBarAlwaysOff)
    view.setVerticalScrollBarPolicy(Policy.ScrollBarAlwaysOn)
    view.verticalHeader().hide()
    for header in (view.horizontalHeader(), view.verticalHeader()):
        header.setMinimumSectionSize(10)
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
