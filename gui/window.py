"""The main window."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QMimeData, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget

from core.model.language import tr
from core.model.patterns import new_plan
from core.model.words import counted, parted
from gui import icons
from gui.document import Document
from gui.menus import Menus
from gui.news import News
from gui.page_table import answer_page
from gui.plan_files import PlanFiles
from gui.settings import settings
from gui.solving.controller import Solver
from gui.solving.controls import SolveControls
from gui.start_page import StartPage
from gui.text import label
from gui.workspace import Workspace


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document = document = Document(new_plan(), parent=self)
        self.solver = Solver(document, self)
        self.files = PlanFiles(self, document, self.solver)
        self.start_page, self.workspace = StartPage(self.files), Workspace(document)
        self.controls = SolveControls(document, self.solver)
        self.menus = Menus(self, document, self.files, self.workspace, self.controls)
        self._size, self._saved = label("", "muted"), label("", "muted")
        self.news, self._stack = News(), QStackedWidget()
        self._stack.addWidget(self.start_page)
        self._stack.addWidget(self.workspace)
        self.setCentralWidget(self._stack)
        self.statusBar().addWidget(self.workspace.problems.button)
        self.statusBar().addWidget(self.news, 1)
        self.statusBar().addPermanentWidget(self._size)
        self.statusBar().addPermanentWidget(self._saved)
        self.statusBar().setContentsMargins(4, 0, 8, 0)
        self.setWindowIcon(icons.logo())
        self.setAcceptDrops(True)
        self.resize(1366, 700)
        self.files.shown.connect(self._show_plan)
        self.files.closed.connect(self._show_start_page)
        self.files.watch.noticed.connect(self.workspace.banner.say)
        self.solver.started.connect(self._watch_search)
        self.solver.refused.connect(self.workspace.explain_refusal)
        self.solver.noticed.connect(self.workspace.banner.say)
        for signal in (document.plan_changed, document.history.cleanChanged, self.files.saved):
            signal.connect(self._describe_plan)
        self._show_start_page()

    @property
    def has_plan(self) -> bool:
        return self._stack.currentWidget() is self.workspace

    def show_as_last_time(self) -> None:
        geometry = settings().value("geometry")
        if isinstance(geometry, QByteArray) and self.restoreGeometry(geometry):
            self.show()
        else:
            self.showMaximized()

    def event(self, event: QEvent) -> bool:
        # Everything is painted from inside this call. Entering it through Python spares each cell of a table
        # from queueing for the interpreter's lock behind the solver's threads.
        return super().event(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_drop():
            event.ignore()
            return
        self.solver.abandon()
        self.document.side_solves_ended.emit()
        self.files.leave()
        settings().setValue("geometry", self.saveGeometry())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(_dropped_file(event.mimeData()) is not None)

    def dropEvent(self, event: QDropEvent) -> None:
        if (path := _dropped_file(event.mimeData())) is not None:
            # Later, so that a question does not hold up the program that the file was dragged from.
            QTimer.singleShot(0, self, lambda: self.files.open(path))

    def _show_start_page(self) -> None:
        self._switch(False)

    def _show_plan(self) -> None:
        self.workspace.problems_action.setChecked(False)
        own = answer_page(self.document.goal)
        page = self.workspace.show_page(own if self.document.plan.schedule or own != "Schedule" else "Tasks")
        self._switch(True)
        page.setFocus()

    def _switch(self, has_plan: bool) -> None:
        self.menus.set_plan_open(has_plan)
        self.news.clear()
        self.statusBar().setVisible(has_plan)
        self._stack.setCurrentWidget(self.workspace if has_plan else self.start_page)
        self._describe_plan()

    def _watch_search(self) -> None:
        self.workspace.banner.hide()
        own = answer_page(self.document.goal)
        if own != "Schedule" or self.workspace.title != "Roster":
            self.workspace.show_page(own)

    def _describe_plan(self) -> None:
        plan, path, clean = self.document.plan, self.document.path, self.document.history.isClean()
        name = (path.name if path else self.files.title).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – Shiftwright" if self.has_plan else "Shiftwright[*]")
        self.setWindowModified(not clean)
        sizes = counted(len(plan.tasks), "task"), counted(len(plan.links), "link")
        self._size.setText(parted([*sizes, counted(len(plan.people), "person", "people")]))
        self._saved.setText("  " + tr("Unsaved changes") if not clean else "  " + tr("Saved") if path else "")


def _dropped_file(content: QMimeData) -> Path | None:
    urls = content.urls()
    return Path(urls[0].toLocalFile()) if len(urls) == 1 and urls[0].isLocalFile() else None
