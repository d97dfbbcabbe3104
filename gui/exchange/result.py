"""The tasks and people as they will be after the import."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtWidgets import QTableView

from core.model.edits.resources import grade_name
from core.model.language import tr
from core.model.notation import show_equipment, show_moment, show_needs, show_predecessors
from core.model.plan import Link, Person, Plan
from core.model.record import Named
from core.model.words import counted, duration_text, listed, parted
from gui.exchange.cells import NO_INDEX, Index, fit_columns, set_up_preview
from gui.text import tooltip

Columns = dict[str, Callable[[Any], object]]


class _Records(QAbstractTableModel):
    records: Sequence[Named] = ()
    columns: Sequence[tuple[str, Callable[[Any], object]]] = ()

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.records)

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        shown = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.columns[section][0] if shown else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
            return None
        text = str(self.columns[index.column()][1](self.records[index.row()]) or "")[:500]
        return text.replace("\n", " ") if role == Qt.ItemDataRole.DisplayRole else tooltip(text)


class ResultView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._records = _Records(self)
        set_up_preview(self, self._records)
        self.verticalHeader().hide()
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self.horizontalHeader().setStretchLastSection(True)

    def show_records(self, records: Sequence[Named], columns: Columns) -> None:
        self._records.beginResetModel()
        self._records.records, self._records.columns = records, list(columns.items())
        self._records.endResetModel()
        fit_columns(self, 70)


def task_columns(plan: Plan) -> Columns:
    incoming = defaultdict[str, list[Link]](list)
    for link in plan.links:
        incoming[link.target].append(link)
    return {
        tr("ID"): lambda task: task.id,
        tr("Task"): lambda task: task.label,
        tr("Duration"): lambda task: duration_text(task.duration) + tr(" unattended") * task.unattended,
        tr("Predecessors"): lambda task: show_predecessors(incoming[task.id]),
        tr("Crew"): lambda task: show_needs(task.needs, plan.skills, plan.grades),
        tr("Equipment"): lambda task: show_equipment(task.equipment, plan.equipment),
        tr("Not before"): lambda task: task.not_before and show_moment(task.not_before),
        tr("Due"): lambda task: task.due and show_moment(task.due),
        tr("Work package"): lambda task: task.package,
    }


def people_columns(plan: Plan) -> Columns:
    names = {skill.id: skill.label for skill in plan.skills}

    def trades(person: Person) -> str:
        return ", ".join(
            names.get(skill, skill) + (f" ({grade_name(plan, held.level)})" if plan.grades or held.level != 1 else "")
            for skill, held in person.skills.items()
        )

    return {
        tr("ID"): lambda person: person.id,
        tr("Name"): lambda person: person.label,
        tr("Trades"): trades,
        tr("Rate per hour"): lambda person: person.rate and f"{person.rate:,.2f}",
    }


def summary(base: Plan | None, plan: Plan) -> str:
    """What the import will do, in one line."""
    if base is None:
        sizes = counted(len(plan.tasks), "task"), counted(len(plan.links), "link")
        return listed([*sizes, counted(len(plan.people), "person", "people")])
    changes = [
        *_changes(base.tasks, plan.tasks, lambda count: counted(count, "task")),
        *_changes(base.people, plan.people, lambda count: counted(count, "person", "people")),
    ]
    before, after = ({(link.source, link.target, link.type, link.lag) for link in each.links} for each in (base, plan))
    for links, change in ((after - before, tr("{what} added")), (before - after, tr("{what} removed"))):
        changes += [change.format(what=counted(len(links), "link"))] if links else []
    return parted(changes) or (tr("Nothing changes") if plan == base else tr("Only the plan's set-up changes"))


def _changes(before: Sequence[Named], after: Sequence[Named], how_many: Callable[[int], str]) -> list[str]:
    old = {record.id: record for record in before}
    added = sum(record.id not in old for record in after)
    changed = sum(old.get(record.id, record) != record for record in after)
    changes = (added, tr("{what} added")), (changed, tr("{what} changed"))
    return [change.format(what=how_many(number)) for number, change in changes if number]
