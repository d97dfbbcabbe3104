"""The Tasks page."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QSizePolicy, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Ref
from core.model.words import counted, duration_text, parted
from gui.document import Document
from gui.editors.fields.explain import dismiss, explain
from gui.editors.tasks.columns import HEADINGS, Column
from gui.editors.tasks.commands import TaskCommands
from gui.editors.tasks.table import TaskTable
from gui.page import Page
from gui.text import label
from gui.widgets import Banner, EmptyState, PageBar, action, search_box, toggle

_MANY_ROWS_TIP = tr("Type, then Ctrl+Enter fills every selected cell. Ctrl+D fills down.")
_SHOWN_KEYS = ("tasks", "links", "skills", "grades", "equipment")


class TasksPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.table = TaskTable(document, self)
        self.commands = TaskCommands(self.table)
        self.search = search_box(tr("Find"))
        self.filter = toggle(self, tr("Show only what is found"), lambda _: self._search(), "filter-outline")
        self._find = action(self, tr("&Find"), self._start_search, "magnify", "Ctrl+F")
        self._find_next = action(self, tr("Find next"), self._next_match, shortcut="F3")
        self._row_actions = self.commands.for_rows()
        self._actions = [*self._row_actions, *self.commands.for_view(), self._find, self._find_next, self.filter]
        self._sorted, self.summary, self._tip = Banner(), label(role="muted"), label(role="muted")
        self._empty = EmptyState(
            "format-list-checks",
            tr("No tasks yet"),
            tr("Type the first one in the row above, or bring in a list that you have."),
        )
        self._lay_out()
        self._connect()
        self._describe()

    def _lay_out(self) -> None:
        self._sorted.add_button(tr("Keep this order"), self.commands.keep_order.trigger)
        self._sorted.add_button(tr("Back to plan order"), self.commands.unsort.trigger)
        self._empty.add_button(tr("Add a task"), self.commands.add.trigger)
        self._empty.add_button(tr("Paste from Excel"), self._paste)
        self._empty.add_button(tr("Import a file…"), self.document.import_requested.emit)
        over_table = QVBoxLayout(self.table.viewport())
        over_table.setContentsMargins(0, 40, 0, 0)
        over_table.addWidget(self._empty)
        footer = QHBoxLayout()
        footer.setContentsMargins(10, 4, 10, 4)
        footer.addWidget(self._tip, 1)
        footer.addWidget(self.summary)
        self._tip.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._toolbar())
        column.addWidget(self._sorted)
        column.addWidget(self.table, 1)
        column.addLayout(footer)
        self.setFocusProxy(self.table)

    def _toolbar(self) -> PageBar:
        bar, commands = PageBar(), self.commands
        bar.addActions([commands.add, commands.duplicate, commands.delete])
        bar.addSeparator()
        bar.add_icons(commands.up, commands.down)
        bar.addSeparator()
        bar.addActions([commands.link, commands.group])
        bar.add_icons(commands.fold, commands.unfold)
        bar.addSeparator()
        bar.add_menu(tr("Interruptions"), "call-split", commands.policy, commands.policies)
        bar.add_stretch()
        bar.addWidget(self.search)
        bar.add_icons(self.filter)
        return bar

    def _connect(self) -> None:
        self.addActions(self._actions)
        self.document.plan_changed.connect(self._plan_changed)
        self.document.selection_changed.connect(self._selection_changed)
        self.document.reviewed.connect(self._reviewed)
        self.document.opened.connect(self._opened)
        self.table.changed.connect(self._describe)
        self.search.textChanged.connect(self._search)
        self.search.returnPressed.connect(self._enter_match)
        escape = QShortcut(QKeySequence(Qt.Key.Key_Escape), self.search, context=Qt.ShortcutContext.WidgetShortcut)
        escape.activated.connect(self._end_search)
        for widget in (self.table, self.table.handles):
            widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            widget.customContextMenuRequested.connect(self._show_menu)

    def menu_actions(self) -> list[QAction]:
        return self._actions

    def reveal(self, ref: Ref) -> None:
        self.table.refresh()
        links = self.document.plan.links
        if ref.kind == "task":
            # The tasks of a loop come selected together, and stay so.
            together = self.document.selection if ref in self.document.selection else (ref,)
            self.table.select_tasks((each.id for each in together if each.kind == "task"), Column.NAME)
        elif ref.kind == "link" and int(ref.id) < len(links):
            link = links[int(ref.id)]
            waiting = link.target if link.target in self.table.tasks.texts.by_id else link.source
            self.table.select_tasks([waiting], Column.PREDECESSORS)
        self.table.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.table.refresh()
        self.table.show_problems()
        if any(ref.kind == "task" for ref in self.document.selection):
            self.table.follow_selection()
        else:
            self.table.share_selection()
        self.table.setFocus()

    def _plan_changed(self, before: Plan, after: Plan) -> None:
        if self.isVisible() and any(getattr(before, key) is not getattr(after, key) for key in _SHOWN_KEYS):
            self.table.refresh()
            self.table.share_selection()

    def _selection_changed(self) -> None:
        if self.isVisible() and self.document.selection:
            self.table.follow_selection()

    def _reviewed(self) -> None:
        if self.isVisible():
            self.table.show_problems()

    def _opened(self) -> None:
        self.table.outline.folded.clear()
        self.table.outline.hidden.clear()
        self.search.clear()
        self.table.sort_by(-1)
        self.table.refresh()
        self.table.fit_columns()
        self.table.go_to_top()

    def _describe(self) -> None:
        table = self.table
        tasks, ids, column = (
            table.tasks.tasks,
            set(table.selected_ids()),
            table.horizontalHeader().sortIndicatorSection(),
        )
        shown = (
            [task for task in tasks if task.id in ids]
            if len(ids) > 1
            else [task for task in tasks if task.id not in table.outline.hidden]
        )
        size = counted(len(tasks), "task")
        if len(shown) < len(tasks):
            size = tr("{count:,} of {tasks}", count=len(shown), tasks=size)
        total = duration_text(sum(task.duration for task in shown))
        self.summary.setText(parted([size, total]) if tasks else "")
        many = len(table.selected_rows()) > 1
        self._tip.setText(_MANY_ROWS_TIP if many else HEADINGS[Column(max(table.currentIndex().column(), 0))].tip)
        self._sorted.say(
            tr("Sorted by {heading}, for viewing only.", heading=HEADINGS[Column(column)].title) if column >= 0 else "",
            "note",
        )
        self._empty.setVisible(not tasks)

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _end_search(self) -> None:
        self.search.clear()
        self.table.setFocus()

    def _search(self) -> None:
        text = self.search.text()
        self.table.show_only(text if self.filter.isChecked() else "")
        dismiss(self)
        if text.strip():
            self._select_match(self.table.matches(text)[:1])

    def _enter_match(self) -> None:
        if self.filter.isChecked():
            self.table.setFocus()
        else:
            self._next_match()

    def _next_match(self) -> None:
        if not self.search.text().strip():
            self._start_search()
            return
        found, order = self.table.matches(self.search.text()), self.table.matches("")
        here = self.table.current_row.key
        passed = set(order[: order.index(here) + 1]) if here in order else set()
        self._select_match(([task for task in found if task not in passed] or found)[:1])

    def _select_match(self, found: list[str]) -> None:
        if found:
            self.table.select_tasks(found, Column.NAME)
        else:
            explain(self.search, tr("No task matches “{text}”.", text=self.search.text().strip()))

    def _show_menu(self, place: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addActions(self._row_actions)
        area = self.table.handles if self.sender() is self.table.handles else self.table
        menu.popup(area.viewport().mapToGlobal(place))

    def _paste(self) -> None:
        self.table.setFocus()
        self.table.go_to_top()
        self.table.paste()
