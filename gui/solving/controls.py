"""The goal, the Solve button and the state of the search, for the toolbar."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QProgressBar, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from core.model.language import tr
from core.search.catalogue import GOALS
from core.search.options import Options
from gui import icons
from gui.document import Document
from gui.solving.advanced import AdvancedDialog, remembered_options
from gui.solving.controller import Solver
from gui.text import label, set_role, tooltip
from gui.widgets import action, commit_typing


class SolveControls(QWidget):
    def __init__(self, document: Document, solver: Solver) -> None:
        super().__init__()
        self._document, self._solver = document, solver
        document.options = remembered_options()
        self.solve_action = action(self, tr("&Solve"), self.solve, "play", "F5")
        self.stop_action = action(self, tr("S&top"), solver.stop, "stop", "Shift+F5")
        self.advanced_action = action(
            self, tr("&Advanced…"), self.ask_advanced, "tune", tip=tr("Time limit and method")
        )
        self.goal, self.goal_actions = QComboBox(), QActionGroup(self)
        self.goal.setAccessibleName(tr("Goal"))
        for index, (key, goal) in enumerate(GOALS.items()):
            self.goal.addItem(goal.title, key)
            choice = self.goal_actions.addAction(goal.title)
            choice.setCheckable(True)
            choice.triggered.connect(lambda _=False, at=index: self.goal.setCurrentIndex(at))
        self.button = QPushButton()
        self.button.setFixedSize(124, 34)
        self.button.setIconSize(QSize(20, 20))
        self.status, self._meter = label("", "muted"), QProgressBar()
        self._lay_out()
        self.button.clicked.connect(self._solve_or_stop)
        self.goal.currentIndexChanged.connect(lambda: document.set_goal(self.goal.currentData()))
        document.solve_requested.connect(self.solve)
        document.search_changed.connect(self._show_state)
        document.solve_with.connect(self._solve_with)
        document.goal_changed.connect(self._show_goal)
        self._show_goal()
        self._show_state()

    def solve(self) -> None:
        from gui.running.desk import may_solve_afresh

        commit_typing()
        if not self._solver.running and may_solve_afresh(self, self._document):
            self._solve_with(self._document.options)

    def ask_advanced(self) -> None:
        dialog = AdvancedDialog(self, self._document.options)
        if dialog.exec():
            self._document.options = dialog.options()
        dialog.deleteLater()

    def _lay_out(self) -> None:
        self._meter.setTextVisible(False)
        self._meter.setFixedHeight(5)
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        news = QVBoxLayout()
        news.setSpacing(2)
        news.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        news.addWidget(self.status)
        news.addWidget(self._meter)
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 0, 6, 0)
        row.setSpacing(10)
        row.addLayout(news, 1)
        row.addWidget(label(tr("Goal"), "muted"))
        row.addWidget(self.goal)
        row.addWidget(self.button)
        self.goal.setMinimumHeight(28)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)

    def _solve_or_stop(self) -> None:
        (self.stop_action if self._solver.running else self.solve_action).trigger()

    def _solve_with(self, options: Options) -> None:
        commit_typing()
        if not self._solver.running:
            self._document.set_goal(options.goal)
            self._solver.start(options)

    def _show_goal(self) -> None:
        self.goal.setCurrentIndex(self.goal.findData(self._document.goal))
        self.goal_actions.actions()[self.goal.currentIndex()].setChecked(True)

    def _show_state(self) -> None:
        state = self._document.search
        text, icon, keys = (tr("Stop"), "stop", "Shift+F5") if state.running else (tr("Solve"), "play", "F5")
        if self.button.text() != text:
            self.button.setText(text)
            self.button.setIcon(icons.icon(icon, "on_accent"))
            self.button.setToolTip(
                tooltip(
                    tr("Stop and keep the best so far ({keys})", keys=keys) if state.running else f"{text} ({keys})"
                )
            )
            set_role(self.button, "stop" if state.running else "primary")
            self.stop_action.setEnabled(state.running)
            for each in (self.solve_action, self.advanced_action, self.goal, self.goal_actions):
                each.setEnabled(not state.running)
        spent = tr("{seconds:.0f} of {limit:.0f} s") if state.time_limit else tr("{seconds:.0f} s")
        clock = "  ·  " + spent.format(seconds=state.seconds, limit=state.time_limit) if state.seconds else ""
        self.status.setText(state.message + clock if state.running else "")
        self._meter.setVisible(state.running)
        self._meter.setRange(0, 200 if state.time_limit and state.seconds else 0)
        self._meter.setValue(min(200, int(200 * state.seconds / (state.time_limit or 1))))
