"""The parts that every page is made of: actions, a toolbar, a banner and an empty state."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QMenu,
    QPushButton,
    QSizePolicy,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from core.model.language import tr
from gui import icons, theme
from gui.text import label, set_role, tooltip


def action(
    parent: QObject,
    text: str,
    run: Callable[[], object] | None = None,
    icon: str = "",
    shortcut: str | QKeySequence.StandardKey = "",
    tip: str = "",
) -> QAction:
    """An action whose tooltip names its shortcut. `run` is called without arguments."""
    made = QAction(text, parent)
    if (plain := re.sub(r"\(&\w\)", "", text)) != text:
        # Chinese adds the menu's letter in brackets, which a button has no use for.
        made.setIconText(plain.removesuffix("…"))
    if icon:
        made.setIcon(icons.icon(icon))
    if isinstance(shortcut, str):
        made.setShortcut(QKeySequence(shortcut))
    else:
        made.setShortcuts(shortcut)
    keys = made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
    made.setToolTip(tooltip((tip or made.iconText()) + (f" ({keys})" if keys else "")))
    if run is not None:
        made.triggered.connect(lambda: run())
    return made


def toggle(
    parent: QObject, text: str, run: Callable[[bool], object], icon: str = "", shortcut: str = "", on: bool = True
) -> QAction:
    made = action(parent, text, None, icon, shortcut)
    made.setCheckable(True)
    made.setChecked(on)
    made.setIconVisibleInMenu(False)
    made.toggled.connect(run)
    return made


def separator(parent: QObject) -> QAction:
    made = QAction(parent)
    made.setSeparator(True)
    return made


def commit_typing() -> None:
    """Apply what is half typed in a cell or a field, as leaving it would."""
    if (typing := QApplication.focusWidget()) is not None:
        typing.clearFocus()
        if typing.isVisible():
            typing.setFocus()


@contextmanager
def waiting() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def search_box(placeholder: str = tr("Find")) -> QLineEdit:
    box = QLineEdit()
    box.setPlaceholderText(placeholder)
    box.setAccessibleName(placeholder)
    box.setClearButtonEnabled(True)
    box.addAction(icons.icon("magnify", "muted"), QLineEdit.ActionPosition.LeadingPosition)
    box.setFixedWidth(180)
    return box


class PageBar(QToolBar):
    """The strip across the top of a page: its main actions on the left, zoom and search on the right."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setIconSize(QSize(18, 18))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)

    def add_icons(self, *actions: QAction) -> None:
        """Add actions without their text."""
        for each in actions:
            self.addAction(each)
            button = self.widgetForAction(each)
            assert isinstance(button, QToolButton)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)

    def add_menu(self, text: str, icon: str, *actions: QAction) -> None:
        menu = QMenu(text, self)
        menu.setIcon(icons.icon(icon))
        menu.addActions(actions)
        self.addAction(menu.menuAction())
        button = self.widgetForAction(menu.menuAction())
        assert isinstance(button, QToolButton)
        button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def add_stretch(self) -> None:
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.addWidget(gap)


class Banner(QFrame):
    """A tinted line of news across a page, hidden while there is none."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.message = label(wrap=True)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(12, 6, 8, 6)
        self._row.addWidget(self.message, 1)
        self.hide()

    def add_button(self, text: str, run: Callable[[], object]) -> QPushButton:
        button = QPushButton(text)
        button.clicked.connect(lambda: run())
        self._row.addWidget(button)
        return button

    def say(self, message: str, role: str = "warning") -> None:
        """Roles: note, warning, error. An empty message hides the banner."""
        self.message.setText(message)
        set_role(self, role)
        self.setVisible(bool(message))


class EmptyState(QWidget):
    """Stands in for a page's content while there is none, and says what to do next."""

    def __init__(self, icon: str, title: str, text: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._icon, self._picture = icons.icon(icon, "muted"), QLabel()
        self.title, self.text = label(title, "title"), label(text, "muted", wrap=True)
        self._buttons = QHBoxLayout()
        self._buttons.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column = QVBoxLayout(self)
        column.setContentsMargins(40, 12, 40, 12)
        column.setSpacing(10)
        column.addStretch(2)
        for each in (self._picture, self.title, self.text):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(each)
        column.addSpacing(6)
        column.addLayout(self._buttons)
        column.addStretch(3)
        self._draw_icon()
        theme.changed.connect(self._draw_icon)

    def add_button(self, text: str, run: Callable[[], object]) -> QPushButton:
        """The first button is the prominent one."""
        button = QPushButton(text)
        button.setProperty("role", "" if self._buttons.count() else "primary")
        button.clicked.connect(lambda: run())
        self._buttons.addWidget(button)
        return button

    def say(self, title: str, text: str) -> None:
        self.title.setText(title)
        self.text.setText(text)

    def _draw_icon(self) -> None:
        self._picture.setPixmap(self._icon.pixmap(56, 56))
