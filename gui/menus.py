"""The menu bar and the toolbar."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QWidget

from core.model.language import tr
from gui import help, icons, settings, theme
from gui.document import Document
from gui.language_menu import LanguageMenu
from gui.plan_files import PlanFiles
from gui.plan_name import PlanName
from gui.printing import actions as printing
from gui.solving.controls import SolveControls
from gui.start_page import example_titles
from gui.text import menu_text, tooltip
from gui.widgets import PageBar, action, commit_typing, separator
from gui.workspace import Workspace


class Menus(QObject):
    def __init__(
        self, window: QMainWindow, document: Document, files: PlanFiles, workspace: Workspace, controls: SolveControls
    ) -> None:
        super().__init__(window)
        self._window, self._document, self._files, self._workspace = window, document, files, workspace
        self.name = PlanName(document)
        self.save = action(self, tr("&Save"), files.save, "content-save-outline", "Ctrl+S")
        self.preview = action(
            self, tr("Print pre&view…"), partial(self._print, printing.preview), "printer-outline", "Ctrl+P"
        )
        self.preview.setIconText(tr("Print"))
        self.undo, self.redo = self._history_actions()
        self._needing_plan: list[QAction] = []
        self._add_file_menu()
        rename = action(self, tr("Re&name the plan"), self.name.start_editing, "rename-outline")
        edit_menu = self._add_menu(tr("&Edit"), self.undo, self.redo, separator(self), rename)
        view_menu = self._add_view_menu()
        self.page_menu = self._add_menu("")
        solve_menu = self._add_menu(tr("S&olve"), controls.solve_action, controls.stop_action, separator(self))
        solve_menu.addMenu(tr("&Goal")).addActions(controls.goal_actions.actions())
        solve_menu.addAction(controls.advanced_action)
        self._plan_menus = edit_menu, view_menu, self.page_menu, solve_menu
        self._add_help_menu()
        self.toolbar = self._make_toolbar(controls)
        workspace.page_changed.connect(self._fill_page_menu)

    def set_plan_open(self, is_open: bool) -> None:
        self.toolbar.setVisible(is_open)
        for each in self._needing_plan:
            each.setEnabled(is_open)
        for menu in self._plan_menus:
            menu.menuAction().setVisible(is_open)
            menu.menuAction().setEnabled(is_open)

    def _add_menu(self, title: str, *actions: QAction) -> QMenu:
        menu = QMenu(title, self._window)
        menu.addActions(actions)
        self._window.menuBar().addMenu(menu)
        return menu

    def _history_actions(self) -> tuple[QAction, QAction]:
        history = self._document.history
        undo, redo = history.createUndoAction(self, tr("Undo")), history.createRedoAction(self, tr("Redo"))
        undo.setShortcut(QKeySequence("Ctrl+Z"))
        redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        for each, icon in ((undo, "undo"), (redo, "redo")):
            each.setIcon(icons.icon(icon))
        history.indexChanged.connect(self._name_steps, Qt.ConnectionType.QueuedConnection)
        return undo, redo

    def _name_steps(self) -> None:
        """A step's name may hold a name from the plan."""
        for step in (self.undo, self.redo):
            step.setToolTip(tooltip(f"{step.text()} ({step.shortcut().toString()})"))

    def _add_file_menu(self) -> None:
        files = self._files
        next_plan = action(self, tr("Ne&xt plan…"), files.next_plan, "page-next-outline", "Ctrl+Shift+N")
        save_as = action(self, tr("Save &as…"), files.save_as, shortcut="Ctrl+Shift+S")
        print_now = action(self, tr("&Print…"), partial(self._print, printing.print_now), shortcut="Ctrl+Shift+P")
        save_pdf = action(self, tr("Save as P&DF…"), partial(self._print, printing.save_pdf), "file-pdf-box")
        close = action(self, tr("&Close plan"), files.close, shortcut="Ctrl+W")
        menu = self._add_menu(
            tr("&File"),
            action(self, tr("&New plan"), files.new, "file-plus-outline", "Ctrl+N"),
            next_plan,
            action(self, tr("&Open…"), files.choose_and_open, "folder-open-outline", "Ctrl+O"),
        )
        self._recent, examples = menu.addMenu(tr("Open &recent")), menu.addMenu(tr("Open an exa&mple"))
        self._recent.aboutToShow.connect(self._fill_recent)
        for path, (title, _) in example_titles().items():
            examples.addAction(action(self, menu_text(title), partial(files.open_copy, path)))
        menu.addActions([separator(self), self.save, save_as, separator(self)])
        menu.addAction(action(self, tr("&Import…"), files.import_file, "file-import-outline", "Ctrl+I"))
        self._exports = menu.addMenu(tr("&Export"))
        self._exports.aboutToShow.connect(self._fill_exports)
        menu.addActions([separator(self), self.preview, print_now, save_pdf, separator(self), close])
        menu.addAction(action(self, tr("&Quit"), self._window.close, shortcut="Ctrl+Q"))
        self._needing_plan += [next_plan, self.save, save_as, self.preview, print_now, save_pdf, close]
        self._needing_plan.append(self._exports.menuAction())

    def _add_view_menu(self) -> QMenu:
        workspace = self._workspace
        menu = self._add_menu(tr("&View"), *workspace.page_actions.values(), separator(self))
        menu.addActions([workspace.panel_action, workspace.problems_action, separator(self)])
        looks = QActionGroup(self)
        for title, dark in ((tr("As the &system"), None), (tr("&Light"), False), (tr("&Dark"), True)):
            each = looks.addAction(action(self, title, partial(_choose_look, dark)))
            each.setCheckable(True)
            each.setChecked(dark is settings.wants_dark())
        menu.addMenu(tr("&Colours")).addActions(looks.actions())
        return menu

    def _add_help_menu(self) -> None:
        """The language is here because this menu shows on the start page too."""
        menu = self._add_menu(tr("&Help"), action(self, tr("&Manual"), self._show_manual, "help-circle-outline", "F1"))
        menu.addMenu(LanguageMenu(self._window, self._document))
        menu.addAction(action(self, tr("&About Shiftwright"), partial(help.show_about, self._window)))

    def _show_manual(self) -> None:
        help.show_manual(self._window, self._workspace.title if self._workspace.isVisible() else "")

    def _make_toolbar(self, controls: SolveControls) -> PageBar:
        bar = PageBar()
        bar.setMovable(False)
        bar.setIconSize(QSize(20, 20))
        bar.add_icons(self.save, self.undo, self.redo)
        bar.addSeparator()
        bar.addWidget(self.name)
        bar.addWidget(controls)
        bar.addAction(controls.advanced_action)
        bar.addSeparator()
        bar.addAction(self.preview)
        bar.addSeparator()
        bar.add_icons(self._workspace.panel_action)
        self._window.addToolBar(bar)
        return bar

    def _fill_page_menu(self) -> None:
        for each in self.page_menu.actions():
            self.page_menu.removeAction(each)
        self.page_menu.setTitle(tr("&{page}", page=tr(self._workspace.title)))
        self.page_menu.addActions(self._workspace.page.menu_actions())

    def _fill_recent(self) -> None:
        self._recent.clear()
        for number, path in enumerate(settings.recent_plans(), 1):
            title = f"&{number}  {menu_text(str(path))}"
            self._recent.addAction(action(self._recent, title, partial(self._files.open, path)))
        if self._recent.isEmpty():
            self._recent.addAction(tr("None yet")).setEnabled(False)

    def _fill_exports(self) -> None:
        from gui.exchange.actions import export_actions

        commit_typing()
        if self._exports.isEmpty():
            self._exports.addActions(export_actions(self._window, self._document))

    def _print(self, how: Callable[[QWidget, Document, str], object]) -> None:
        commit_typing()
        how(self._window, self._document, self._workspace.page.report)


def _choose_look(dark: bool | None) -> None:
    settings.set_wants_dark(dark)
    theme.apply(dark)
