"""An open plan on screen: the rail, the page on show, the side panel and the list of problems."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QActionGroup, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QStackedWidget, QToolBar, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.problem import Problem, Ref
from core.model.words import counted
from gui.document import Document
from gui.page import Page
from gui.page_table import PAGES, answer_page, editor_of
from gui.problem_list import ProblemList
from gui.settings import settings
from gui.text import tooltip
from gui.views.builds import ShownNote
from gui.widgets import Banner, action, commit_typing, toggle

# The size of the rail's icons and the place of their text, from the roomiest look to the lowest.
RAIL_LOOKS = (
    (24, Qt.ToolButtonStyle.ToolButtonTextUnderIcon),
    (16, Qt.ToolButtonStyle.ToolButtonTextUnderIcon),
    (16, Qt.ToolButtonStyle.ToolButtonTextBesideIcon),
)
# Set, because the stack would otherwise ask for the room of its widest page, beside a panel that this page lacks.
LEAST_PAGE = QSize(420, 220)
RAIL_GAP = 3

if TYPE_CHECKING:
    from gui.editors.tasks.panel import TaskPanel


class Workspace(QWidget):
    page_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._entry = PAGES[0]
        self._pages: dict[str, Page] = {}
        self._stack = QStackedWidget()
        self.panel: TaskPanel | None = None
        self.banner, self.problems = Banner(), ProblemList(document)
        self.note = ShownNote(document)
        self.banner.add_button(tr("Close"), self.banner.hide)
        self.page_actions: dict[str, QAction] = {}
        wants_panel = str(settings().value("side_panel", "true")).lower() == "true"
        self.panel_action = toggle(self, tr("Side &panel"), self._want_panel, "dock-right", "F9", wants_panel)
        self.problems_action = toggle(self, tr("P&roblems"), self._show_problems, "", "F8", on=False)
        self._beside = QSplitter()
        self.rail = self._make_rail()
        self._lay_out()
        self.problems.button.clicked.connect(self.problems_action.toggle)
        self.problems.chosen.connect(self._go_to_cause)
        document.reveal_requested.connect(self._edit)
        document.page_requested.connect(self.show_page)
        document.plan_changed.connect(self.banner.hide)
        for signal in (document.plan_changed, document.goal_changed):
            signal.connect(self._offer_pages)
        self._offer_pages()

    @property
    def title(self) -> str:
        return self._entry.title

    @property
    def page(self) -> Page:
        return self._pages[self.title]

    def show_page(self, title: str) -> Page:
        commit_typing()
        self._entry = next(entry for entry in PAGES if entry.title == title)
        if title not in self._pages:
            self._pages[title] = self._entry.build(self._document)
            self._stack.addWidget(self.page)
        self.page_actions[title].setChecked(True)
        self.note.set_wanted(title in ("Schedule", "Roster"))
        self._place_panel()
        self._stack.setCurrentWidget(self.page)
        self.page.setFocus()
        self.page_changed.emit()
        return self.page

    def explain_refusal(self, problems: tuple[Problem, ...]) -> None:
        self.problems.show_refusal(problems)
        self.problems_action.setChecked(True)
        count = counted(len(problems), "problem")
        self.banner.say(
            tr("This plan cannot be solved yet: it has {count}. Click one below to go to its cause.", count=count),
            "error",
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_rail()

    def _lay_out(self) -> None:
        self._stack.setMinimumSize(LEAST_PAGE)
        self._beside.addWidget(self._stack)
        self._beside.setChildrenCollapsible(False)
        self._beside.setStretchFactor(0, 1)
        above = QSplitter(Qt.Orientation.Vertical)
        above.addWidget(self._beside)
        above.addWidget(self.problems)
        above.setChildrenCollapsible(False)
        above.setStretchFactor(0, 1)
        above.setSizes([500, 104])
        self.problems.hide()
        column = QVBoxLayout()
        column.addWidget(self.banner)
        column.addWidget(self.note)
        column.addWidget(above, 1)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(self.rail)
        row.addLayout(column, 1)

    def _make_rail(self) -> QToolBar:
        rail, group = QToolBar(), QActionGroup(self)
        rail.setObjectName("rail")
        rail.setOrientation(Qt.Orientation.Vertical)
        for entry in PAGES:
            each = action(self, tr(entry.title), partial(self.show_page, entry.title), entry.icon)
            each.setCheckable(True)
            rail.addAction(group.addAction(each))
            self.page_actions[entry.title] = each
        return rail

    def _offer_pages(self) -> None:
        wanted = [entry.title for entry in PAGES if entry.is_wanted(self._document.plan, self._document.goal)]
        for title, each in self.page_actions.items():
            number = wanted.index(title) + 1 if title in wanted else 0
            keys = f"Ctrl+{number}" if 0 < number < 10 else ""
            each.setVisible(bool(number))
            each.setShortcut(keys)
            each.setToolTip(tooltip(f"{tr(title)} ({keys})" if keys else tr(title)))
        self._fit_rail()
        if self.title not in wanted:
            self.show_page(answer_page(self._document.goal))

    def _fit_rail(self) -> None:
        for size, style in RAIL_LOOKS:
            self.rail.setIconSize(QSize(size, size))
            self.rail.setToolButtonStyle(style)
            buttons = [self.rail.widgetForAction(each) for each in self.page_actions.values() if each.isVisible()]
            if sum(button.sizeHint().height() + RAIL_GAP for button in buttons) + 2 * RAIL_GAP <= self.height():
                break

    def _want_panel(self, wanted: bool) -> None:
        settings().setValue("side_panel", wanted)
        self._place_panel()

    def _place_panel(self) -> None:
        self.panel_action.setEnabled(self._entry.has_side_panel)
        shown = self._entry.has_side_panel and self.panel_action.isChecked()
        if shown and self.panel is None:
            from gui.editors.tasks.panel import TaskPanel

            self.panel = TaskPanel(self._document)
            self._beside.addWidget(self.panel)
        if self.panel is not None:
            self.panel.explain_first(self.title == "Schedule")
            self.panel.setVisible(shown)
            # At once, since a page fits its content to the room that it has when it is shown.
            self._beside.refresh()

    def _show_problems(self, shown: bool) -> None:
        self.problems.setVisible(shown)
        if shown:
            self.problems.setFocus()

    def _go_to_cause(self, problem: Problem) -> None:
        if problem.refs:
            self._reveal(problem.refs, problem.blocking)

    def _edit(self, ref: Ref) -> None:
        self._reveal((ref,), False)
        if ref.kind == "task":
            self.panel_action.setChecked(True)

    def _reveal(self, refs: tuple[Ref, ...], in_editor: bool) -> None:
        """A task can be seen and edited on any page with the side panel, so such a page may stay."""
        first = refs[0]
        if in_editor or first.kind != "task" or not self._entry.has_side_panel:
            self.show_page(editor_of(first, self._document.plan, self._document.goal))
        self._document.select(ref for ref in refs if ref.kind == first.kind)
        self.page.reveal(first)
