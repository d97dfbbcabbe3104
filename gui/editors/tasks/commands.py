"""What can be done to the rows of the task table, as actions for its toolbar and menus."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from core.model.edits import links, tasks
from core.model.edits.named import unused
from core.model.language import tr
from core.model.problem import InputError
from core.model.words import counted
from gui.editors.fields.explain import explain
from gui.editors.fields.selection import select_block
from gui.editors.tasks.columns import Column
from gui.editors.tasks.moving import moved
from gui.editors.tasks.policy_dialog import ask_policy
from gui.editors.tasks.table import TaskTable
from gui.views.policies import compare_policies
from gui.widgets import action, separator


class TaskCommands(QObject):
    def __init__(self, table: TaskTable) -> None:
        super().__init__(table)
        self._table, self._document = table, table.document
        self.add = self._action(tr("&Add task"), self._add, "plus", "Ctrl+T", tr("Add a task below this one"))
        self.insert = self._action(tr("&Insert task above"), self._insert, "table-row-plus-before", "Ins")
        self.duplicate = self._action(tr("D&uplicate"), self._duplicate, "content-duplicate", "Ctrl+Shift+D")
        self.delete = self._action(
            tr("&Delete"), table.delete_selected, "trash-can-outline", "Ctrl+-", tr("Delete the tasks")
        )
        self.up = self._action(tr("Move up"), lambda: self._step(-1), "arrow-up", "Alt+Up")
        self.down = self._action(tr("Move down"), lambda: self._step(1), "arrow-down", "Alt+Down")
        self.link = self._action(
            tr("&Link"), self._link, "link-variant", "Ctrl+L", tr("Link the selected tasks in order")
        )
        self.unlink = self._action(
            tr("U&nlink"), self._unlink, "link-variant-off", "Ctrl+Shift+L", tr("Remove their links")
        )
        self.group = self._action(
            tr("&Group"), self._group, "folder-outline", "Ctrl+G", tr("Group into a work package")
        )
        self.ungroup = self._action(tr("Ung&roup"), self._ungroup, "folder-off-outline", "Ctrl+Shift+G")
        self.policy = self._action(tr("Allow interruptions…"), lambda: ask_policy(table, self._document), "call-split")
        self.policies = self._action(
            tr("Would interruptions help?"), lambda: compare_policies(table, self._document), "help-circle-outline"
        )
        self.fold = self._action(tr("Fold all packages"), lambda: self._fold(True), "unfold-less-horizontal")
        self.unfold = self._action(tr("Unfold all packages"), lambda: self._fold(False), "unfold-more-horizontal")
        self.ascending = self._action(tr("Sort ascending"), lambda: self._sort(False), "sort-ascending")
        self.descending = self._action(tr("Sort descending"), lambda: self._sort(True), "sort-descending")
        self.unsort = self._action(tr("Back to plan order"), lambda: table.sort_by(-1))
        self.keep_order = self._action(tr("Keep this order"), self._keep_order)
        self.cells = table.edit_actions()
        table.handles.dropped.connect(self._move)
        table.changed.connect(self._enable)
        self._enable()

    def for_rows(self) -> list[QAction]:
        return self._divided(
            self.cells,
            [self.add, self.insert, self.duplicate, self.delete],
            [self.up, self.down],
            [self.link, self.unlink, self.group, self.ungroup],
            [self.policy, self.policies],
        )

    def for_view(self) -> list[QAction]:
        return self._divided(
            [], [self.ascending, self.descending, self.unsort, self.keep_order, self.fold, self.unfold]
        )

    def _action(self, text: str, run: Callable[[], object], *looks: str) -> QAction:
        def command() -> None:
            # A toolbar click leaves the focus where it is, and what is half typed there would be lost.
            self._table.setFocus()
            run()

        return action(self, text, command, *looks)

    def _divided(self, *groups: list[QAction]) -> list[QAction]:
        actions = list(groups[0])
        for group in groups[1:]:
            actions += [separator(self), *group]
        return actions

    def _enable(self) -> None:
        count, in_order = len(self._table.selected_ids()), self._table.outline.rank is None
        grouped = any(task.package for task in self._table.tasks.tasks)
        for actions, enabled in (
            ((self.duplicate, self.delete, self.unlink, self.group), count > 0),
            ((self.up, self.down), count > 0 and in_order),
            ((self.policy, self.policies), bool(self._table.tasks.tasks)),
            ((self.link,), count > 1),
            ((self.ungroup,), count > 0 and grouped),
            ((self.fold, self.unfold), grouped and in_order),
            ((self.unsort, self.keep_order), not in_order),
        ):
            for each in actions:
                each.setEnabled(enabled)

    def _add(self) -> None:
        ids = self._table.selected_ids()
        last = next((at for at, task in enumerate(self._document.plan.tasks) if [task.id] == ids[-1:]), None)
        self._new_task(last, 1)

    def _insert(self) -> None:
        row = self._table.current_row
        self._new_task(None if row.kind == "blank" else row.position, 0)

    def _new_task(self, beside: int | None, offset: int) -> None:
        plan = self._document.plan
        task = tasks.new_task(plan, package="" if beside is None else plan.tasks[beside].package)
        self._document.edit(
            tr("Add task"), tasks.insert_tasks(plan, [task], None if beside is None else beside + offset)
        )
        self._table.select_tasks([task.id], Column.NAME)
        self._table.start_editing()

    def _duplicate(self) -> None:
        plan, copies = tasks.duplicate_tasks(self._document.plan, self._table.selected_ids())
        self._document.edit(tr("Duplicate {tasks}", tasks=counted(len(copies), "task")), plan)
        self._table.select_tasks(copies)

    def _step(self, direction: int) -> None:
        rows, ids = self._table.tasks.rows, set(self._table.selected_ids())
        chosen = self._table.selected_rows()
        # A package's heading carries the rows under it.
        last = max([chosen[-1], *(at for at, row in enumerate(rows) if row.kind == "task" and row.key in ids)])
        self._move(min(max(chosen[0] - 1 if direction < 0 else last + 2, 0), len(rows) - 1))
        self._table.scrollTo(self._table.currentIndex())

    def _move(self, gap: int) -> None:
        table = self._table
        if table.outline.rank is not None:
            explain(table.horizontalHeader(), tr("Rows cannot be moved while the table is sorted."))
            return
        plan = moved(self._document.plan, table.outline, table.tasks.rows, table.selected_rows(), gap)
        self._document.edit(tr("Move {tasks}", tasks=counted(len(table.selected_ids()), "task")), plan)

    def _link(self) -> None:
        ids = self._table.selected_ids()
        try:
            self._document.edit(
                tr("Link {tasks}", tasks=counted(len(ids), "task")), links.chain_tasks(self._document.plan, ids)
            )
        except InputError as error:
            self._table.explain_at(self._table.currentIndex().row(), Column.PREDECESSORS, str(error))

    def _unlink(self) -> None:
        """One task loses all its links; several lose those between them."""
        ids, plan = set(self._table.selected_ids()), self._document.plan
        ends = min(len(ids), 2)
        gone = [at for at, link in enumerate(plan.links) if (link.source in ids) + (link.target in ids) >= ends]
        self._document.edit(tr("Remove {links}", links=counted(len(gone), "link")), links.remove_links(plan, gone))

    def _group(self) -> None:
        plan, table = self._document.plan, self._table
        name = unused(tr("New package"), (task.package for task in plan.tasks))
        self._document.edit(tr("Group tasks"), tasks.change_tasks(plan, table.selected_ids(), package=name))
        table.sort_by(-1)
        table.fold([name], False)
        heading = next(at for at, row in enumerate(table.tasks.rows) if row[:2] == ("package", name))
        select_block(table, [heading], [Column.NAME])
        table.start_editing()

    def _ungroup(self) -> None:
        ids = self._table.selected_ids()
        self._document.edit(tr("Ungroup tasks"), tasks.change_tasks(self._document.plan, ids, package=""))
        self._table.select_tasks(ids)

    def _fold(self, folded: bool) -> None:
        self._table.fold((task.package for task in self._document.plan.tasks), folded)

    def _sort(self, descending: bool) -> None:
        self._table.sort_by(self._table.currentIndex().column(), descending)

    def _keep_order(self) -> None:
        self._document.edit(tr("Sort tasks"), tasks.order_tasks(self._document.plan, self._table.matches("")))
        self._table.sort_by(-1)
