"""What the window shows while no plan is open."""

from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

import resources
from core.analysis.tradeoffs import goal_of
from core.model.language import tr
from core.model.words import counted
from core.search.catalogue import GOALS
from gui import icons, settings
from gui.examples import read_example
from gui.plan_files import PlanFiles
from gui.text import label, tooltip

MOST_RECENT = 5


@cache
def example_titles() -> dict[Path, tuple[str, str]]:
    """Each example's name, and its goal and size."""
    plans = {path: read_example(path) for path in resources.examples()}
    return {
        path: (
            plan.name,
            tr("{goal}: {tasks}", goal=GOALS[goal_of(plan)].title, tasks=counted(len(plan.tasks), "task")),
        )
        for path, plan in plans.items()
    }


class Tile(QPushButton):
    """A large button with a title and a line that says more."""

    def __init__(self, icon: str, title: str, detail: str, run: Callable[[], object], height: int = 46) -> None:
        super().__init__()
        self._texts = {label(title, "heading"): title, label(detail, "muted"): detail}
        self.setProperty("role", "tile")
        self.setAccessibleName(title)
        self.setToolTip(tooltip(detail, title))
        self.setIcon(icons.icon(icon, "accent"))
        self.setIconSize(QSize(28, 28))
        self.setFixedHeight(height)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAutoDefault(True)
        self.clicked.connect(lambda: run())
        column = QVBoxLayout(self)
        column.setContentsMargins(56, 0, 10, 0)
        column.setSpacing(1)
        column.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        for line in self._texts:
            line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            column.addWidget(line)

    def resizeEvent(self, event: QResizeEvent) -> None:
        for line, whole in self._texts.items():
            line.setText(line.fontMetrics().elidedText(whole, Qt.TextElideMode.ElideMiddle, self.width() - 70))


class StartPage(QWidget):
    def __init__(self, files: PlanFiles) -> None:
        super().__init__()
        self._files = files
        self._recent = QVBoxLayout()
        examples = QVBoxLayout()
        for path, (title, size) in example_titles().items():
            examples.addWidget(Tile("lightbulb-on-outline", title, size, partial(files.open_copy, path)))
        starts = QHBoxLayout()
        for icon, title, detail, run in (
            ("file-plus-outline", tr("New plan"), tr("Start from an empty task list"), files.new),
            ("folder-open-outline", tr("Open"), tr("A plan that was saved earlier"), files.choose_and_open),
            ("file-import-outline", tr("Import"), tr("Excel, MS Project or Primavera"), files.import_file),
        ):
            starts.addWidget(Tile(icon, title, detail, run, 76))
        lists = QGridLayout()
        for column, (title, tiles) in enumerate(((tr("Recent plans"), self._recent), (tr("Examples"), examples))):
            tiles.setSpacing(6)
            lists.addWidget(label(title, "heading"), 0, column)
            lists.addLayout(tiles, 1, column, Qt.AlignmentFlag.AlignTop)
            lists.setColumnStretch(column, 1)
        sheet = QWidget()
        sheet.setMaximumWidth(900)
        rows = QVBoxLayout(sheet)
        rows.setSpacing(12)
        rows.addStretch(2)
        for part in (_masthead(), starts, lists):
            rows.addLayout(part)
            rows.addSpacing(14)
        rows.addStretch(3)
        middle = QWidget()
        QHBoxLayout(middle).addWidget(sheet)
        # Otherwise its height would be the least of the whole window, which is too much for a screen scaled to 150%.
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setWidget(middle)
        whole = QHBoxLayout(self)
        whole.setContentsMargins(0, 0, 0, 0)
        whole.addWidget(scroll)

    def showEvent(self, event: QShowEvent) -> None:
        while (item := self._recent.takeAt(0)) is not None:
            if (old := item.widget()) is not None:
                old.hide()
                old.deleteLater()
        paths = settings.recent_plans()[:MOST_RECENT]
        for path in paths:
            self._recent.addWidget(Tile("history", path.stem, str(path.parent), partial(self._files.open, path)))
        if not paths:
            hint = label(tr("Plans that you open or save will be listed here."), "muted")
            self._recent.addWidget(hint, alignment=Qt.AlignmentFlag.AlignTop)


def _masthead() -> QGridLayout:
    logo = QLabel()
    logo.setPixmap(icons.logo().pixmap(56, 56))
    grid = QGridLayout()
    grid.setVerticalSpacing(0)
    grid.addWidget(logo, 0, 0, 2, 1)
    grid.addWidget(label("Shiftwright", "title"), 0, 1, Qt.AlignmentFlag.AlignBottom)
    grid.addWidget(label(tr("Who does what, and when: from a list of tasks to a printed roster."), "muted"), 1, 1)
    grid.setColumnStretch(1, 1)
    return grid
