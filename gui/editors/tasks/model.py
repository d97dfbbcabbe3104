"""The plan's tasks as the rows of a sheet."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from core.model.edits.tasks import change_tasks
from core.model.language import tr
from core.model.plan import Plan, Task
from core.model.problem import Problem
from core.model.words import counted, duration_text, step_name
from gui.document import Document
from gui.editors.fields.completion import Suggestion
from gui.editors.fields.sheet_model import EDITABLE, READ_ONLY, ROOT, Entry, EntryError, Index, SheetModel
from gui.editors.tasks.columns import HEADINGS, Column, TaskTexts
from gui.editors.tasks.drawing import Cell
from gui.editors.tasks.entering import entered
from gui.editors.tasks.outline import Outline, Row
from gui.editors.tasks.suggesting import suggestions
from gui.text import tooltip

_Role = Qt.ItemDataRole
_DISPLAY, _EDIT, _ALIGN, _TIP = _Role.DisplayRole, _Role.EditRole, _Role.TextAlignmentRole, _Role.ToolTipRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class TaskModel(SheetModel):
    """Shows the plan as it was at the last `refresh`."""

    grows = True

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._widget = document, parent
        self.outline = Outline()
        self.texts = TaskTexts(document.plan)
        self.rows = self.outline.rows(self.tasks)
        self._cells: dict[tuple[int, int], Cell] = {}

    @property
    def tasks(self) -> tuple[Task, ...]:
        return self.texts.plan.tasks

    def refresh(self) -> None:
        """Catch up with the plan and the outline. The model is reset only if other rows are to be shown."""
        plan = self._document.plan
        self.outline.carry_over(self.tasks, plan.tasks)
        rows = self.outline.rows(plan.tasks)
        moved = rows != self.rows
        if moved:
            self.beginResetModel()
        self.rows = rows
        self.texts = self.texts if plan is self.texts.plan else TaskTexts(plan)
        self._cells.clear()
        if moved:
            self.endResetModel()
        else:
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(Column) - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(HEADINGS)

    def holds_data(self, row: int) -> bool:
        return self.rows[row].kind != "package"

    def flags(self, index: Index) -> Qt.ItemFlag:
        return EDITABLE if self.holds_data(index.row()) or index.column() == Column.NAME else READ_ONLY

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        heading = HEADINGS[Column(section)]
        if role == _ALIGN:
            return _LEFT
        return heading.title if role == _DISPLAY else tooltip(heading.tip) if role == _TIP else None

    def data(self, index: Index, role: int = _DISPLAY) -> Any:
        if role == _TIP:
            return self._tip(self.rows[index.row()], index.column())
        if role in (_DISPLAY, _EDIT):
            cell = self.cell_at(index.row(), index.column())
            return cell.shown if role == _DISPLAY else cell.typed
        return None

    def cell_at(self, row: int, column: int) -> Cell:
        if (row, column) not in self._cells:
            self._cells[row, column] = self._cell(self.rows[row], column)
        return self._cells[row, column]

    def suggest(self, index: Index, text: str) -> Sequence[Suggestion]:
        row = self.rows[index.row()]
        return suggestions(self.texts.plan, row.key if row.kind == "task" else None, index.column(), text)

    def enter(self, entries: Sequence[Entry], verb: str) -> None:
        if len(entries) == 1 and entries[0].row < len(self.rows) and not self.holds_data(entries[0].row):
            self._rename_package(self.rows[entries[0].row].key, entries[0].text.strip())
            return
        placed = self._placed(entries, verb)
        before = self._document.plan
        try:
            after = entered(self._widget, before, list(placed))
        except EntryError as error:
            cell = next(shown for entry, shown in placed.items() if entry[:2] == error.entry[:2])
            raise EntryError(cell, _placed_message(str(error), cell, entries, verb)) from error
        self._document.edit(_step_name(before, after, entries, verb), after)

    def _placed(self, entries: Sequence[Entry], verb: str) -> dict[Entry, Entry]:
        """The entries that count, keyed by the same with the task's position in place of the row."""
        blank = len(self.rows) - 1
        if len({entry.row for entry in entries}) > 1 and (verb != "Paste" or len({each.text for each in entries}) == 1):
            # Selecting a whole column takes in the blank row, which should not become a task for that.
            past = any(entry.row > blank for entry in entries)
            entries = [entry for entry in entries if past or entry.row < blank]
        if verb == "Clear":
            entries = [entry for entry in entries if entry.column not in (Column.ID, Column.DURATION)] or entries
        return {
            entry._replace(row=self.rows[min(entry.row, blank)].position + max(entry.row - blank, 0)): entry
            for entry in entries
            if entry.row >= blank or self.holds_data(entry.row)
        }

    def _rename_package(self, old: str, new: str) -> None:
        if new and old in self.outline.folded:
            self.outline.folded.add(new)
        plan = self._document.plan
        renamed = change_tasks(plan, (task.id for task in plan.tasks if task.package == old), package=new)
        self._document.edit(tr("Rename work package") if new else tr("Ungroup tasks"), renamed)

    def _cell(self, row: Row, column: int) -> Cell:
        if row.kind == "package":
            return self._package_cell(row.key, column)
        if row.kind == "blank":
            return Cell(tr("Type here to add a task") if column == Column.NAME else "", muted=True)
        task = self.tasks[row.position]
        text = self.texts.text(task, column)
        if column == Column.NAME:
            return Cell(task.label, text, muted=not text, indented=bool(task.package) and self.outline.rank is None)
        if column == Column.DURATION:
            return Cell(text if task.duration else tr("Milestone"), text, right=True)
        if column == Column.CREW and task.unattended and not text:
            return Cell(tr("Unattended"), muted=True)
        return Cell(text, text)

    def _package_cell(self, package: str, column: int) -> Cell:
        if column == Column.NAME:
            return Cell(package, package, heading=True)
        if column == Column.DURATION:
            total = sum(task.duration for task in self.tasks if task.package == package)
            return Cell(duration_text(total), muted=True, right=True, heading=True)
        if column == Column.PREDECESSORS:
            return Cell(counted(sum(task.package == package for task in self.tasks), "task"), muted=True, heading=True)
        return Cell(heading=True, folded=package in self.outline.folded if column == Column.ID else None)

    def _tip(self, row: Row, column: int) -> str:
        if row.kind != "task":
            return ""
        task = self.tasks[row.position]
        if column == Column.NAME:
            return tooltip(task.notes, task.label)
        if column == Column.PREDECESSORS:
            sources = (self.texts.by_id.get(link.source) for link in self.texts.incoming.get(task.id, ())[:20])
            return tooltip("\n".join(f"{each.id}   {each.name}" for each in sources if each))
        return tooltip(self.texts.text(task, column))


def problems_by_task(document: Document) -> dict[str, list[Problem]]:
    """A problem with a link counts against the task that waits."""
    found, links = defaultdict(list), document.plan.links
    for problem in document.problems:
        ids = {ref.id for ref in problem.refs if ref.kind == "task"}
        ids |= {links[int(ref.id)].target for ref in problem.refs if ref.kind == "link" and int(ref.id) < len(links)}
        for task in ids:
            found[task].append(problem)
    return found


def _placed_message(message: str, cell: Entry, entries: Sequence[Entry], verb: str) -> str:
    if not message or verb != "Paste" or len(entries) == 1:
        return message
    line = sorted({entry.row for entry in entries}).index(cell.row) + 1
    return tr(
        "Nothing was pasted. Row {line} of the copied cells, under {heading}: {message}",
        line=line,
        heading=HEADINGS[Column(cell.column)].title,
        message=message,
    )


def _step_name(before: Plan, after: Plan, entries: Sequence[Entry], verb: str) -> str:
    if added := len(after.tasks) - len(before.tasks):
        what = tr("task") if added == 1 else counted(added, "task")
        return step_name(tr("Paste") if verb == "Paste" else tr("Add"), what)
    columns = {Column(entry.column) for entry in entries}
    return step_name(tr(verb), tr("cells") if len(columns) > 1 else HEADINGS[columns.pop()].noun)
