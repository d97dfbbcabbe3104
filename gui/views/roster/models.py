"""The three tables of the page: people and their figures, their days, and head counts."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor

from core.model.language import tr
from core.model.plan import Person
from core.model.words import day_text, duration_text
from gui import theme
from gui.icons import icon
from gui.text import tooltip
from gui.views.roster.sheet import Sheet

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()


class SheetModel(QAbstractTableModel):
    def __init__(self, sheet: Sheet, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet = sheet

    def show(self, sheet: Sheet) -> None:
        self.beginResetModel()
        self.sheet = sheet
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.sheet.people)

    def columnCount(self, parent: Index = ROOT) -> int:
        return self.sheet.day_count


class PeopleModel(SheetModel):
    HEADERS = (
        (tr("Person"), ""),
        (tr("Trades"), ""),
        (tr("Hours"), tr("Hours on duty, breaks included. In a plan without shifts, hours of work.")),
        (tr("Nights"), tr("Shifts with at least three hours between 23:00 and 06:00.")),
        (tr("Shortest rest"), tr("The least time between the end of one shift and the start of the next.")),
    )

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.HEADERS) if self.sheet.plan.shifts else 3

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        title, meaning = self.HEADERS[section]
        return {
            Role.DisplayRole: title,
            Role.ToolTipRole: tooltip(meaning),
            Role.TextAlignmentRole: _side(section),
        }.get(Role(role))

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        person, column = self.sheet.people[index.row()], index.column()
        if role == Role.DisplayRole:
            return self._texts(person)[column]
        if role == Role.TextAlignmentRole:
            return _side(column)
        if role == Role.ForegroundRole:
            return self._ink(person, column)
        notices = self.sheet.notices.about(person.id)
        if role == Role.DecorationRole and column == 0 and notices:
            return icon("alert", "danger" if notices[0].firm else "warning")
        if role == Role.ToolTipRole:
            return tooltip("\n".join([self.sheet.trades(person), *(n.problem.message for n in notices)]), person.label)
        return None

    def _texts(self, person: Person) -> tuple[str, ...]:
        minutes, nights, rest = self.sheet.load(person.id)
        hours = f"{minutes / 60:,.2f}".rstrip("0").rstrip(".")
        return person.label, self.sheet.trades(person), hours, str(nights), "–" if rest is None else duration_text(rest)

    def _ink(self, person: Person, column: int) -> QColor | None:
        rest = self.sheet.load(person.id).shortest_rest
        if column == 4 and rest is not None and rest < self.sheet.plan.min_rest:
            return QColor(theme.colors().danger)
        return QColor(theme.colors().muted) if column == 1 else None


class DaysModel(SheetModel):
    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        day = self.sheet.day(section)
        if role == Role.ToolTipRole:
            return tooltip(day_text(day, year=True) + (tr(", a holiday") if day in self.sheet.plan.holidays else ""))
        return day_text(day) if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        person, day = self.sheet.people[index.row()], self.sheet.day(index.column())
        if role == Role.ToolTipRole:
            lines = [
                f"{heading}  {' '.join(text.splitlines())}".strip() for heading, text in self.sheet.story(person, day)
            ]
            notices = [notice.problem.message for notice in self.sheet.notices.about(person.id, day)]
            return tooltip("\n".join([*notices, *lines[:15], *(["…"] if lines[15:] else [])]), person.label)
        return self.sheet.cell_text(person, day) if role == Role.DisplayRole else None


class CountsModel(SheetModel):
    """A row of shift names, a row for everyone, and a row for each skill. A cell has one part for each shift."""

    def rowCount(self, parent: Index = ROOT) -> int:
        return 2 + len(self.sheet.plan.skills)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if orientation != Qt.Orientation.Vertical:
            return None
        if role == Role.ToolTipRole:
            return tooltip(tr("Someone with several trades counts in each of them."))
        if role == Role.TextAlignmentRole:
            return _side(2)
        return self._title(section) if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        row, day = max(index.row(), 1), self.sheet.day(index.column())
        parts = [
            tr("{shift}: {text}", shift=self.sheet.shift_label(shift) or tr("At work"), text=text)
            for shift, text in self.parts(row, index.column())
        ]
        return (
            tooltip("\n".join(parts), f"{self._title(row)}, {day_text(day)}")
            if role == Role.ToolTipRole
            else ", ".join(parts)
        )

    def parts(self, row: int, column: int) -> list[tuple[str, str]]:
        """Each shift of the day, and the text under it."""
        counted = self.sheet.head_counts(self.sheet.day(column))
        if row == 0:
            return [(period.shift, self.sheet.shift_label(period.shift)) for period, _ in counted]
        skill = None if row == 1 else self.sheet.plan.skills[row - 2].id
        return [(period.shift, str(counts[skill])) for period, counts in counted]

    def _title(self, row: int) -> str:
        return (tr("Head count"), tr("Everyone"))[row] if row < 2 else self.sheet.plan.skills[row - 2].label


def _side(column: int) -> Qt.AlignmentFlag:
    return Qt.AlignmentFlag.AlignVCenter | (Qt.AlignmentFlag.AlignLeft if column < 2 else Qt.AlignmentFlag.AlignRight)
