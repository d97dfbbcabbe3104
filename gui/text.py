"""Labels, tooltips and message boxes that show a plan's names as they are, even when they look like HTML."""

from datetime import datetime
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

# To measure the room for a date with: in either language, its name is about as wide as any.
WIDE_DAY = datetime(2027, 12, 22, 8, 8)


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """Roles: title, heading, figure, muted, good, warning, error."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("role", role)
    return made


def set_role(widget: QWidget, role: str) -> None:
    """Give a widget one of the looks in `gui.stylesheet`."""
    if widget.property("role") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def tooltip(text: str, title: str = "") -> str:
    """Plain lines under an optional bold title, as markup for `setToolTip` or `ToolTipRole`."""
    lines = ([f"<b>{escape(title)}</b>"] if title else []) + [escape(line) for line in text.splitlines()]
    spacing = "pre" if max(map(len, [title, *text.splitlines()])) <= 80 else "pre-wrap"
    return f'<qt><p style="white-space:{spacing}">{"<br>".join(lines)}</p></qt>' if lines else ""


def menu_text(text: str) -> str:
    """For menus, buttons, tabs and check boxes, where "&" would mark a shortcut."""
    return text.replace("&", "&&")


def inform(parent: QWidget | None, title: str, text: str) -> None:
    _show(parent, QMessageBox.Icon.Information, title, text, ())


def warn(parent: QWidget | None, title: str, text: str) -> None:
    _show(parent, QMessageBox.Icon.Warning, title, text, ())


def ask(parent: QWidget | None, title: str, text: str, *choices: str) -> str | None:
    """The choice that was clicked, or None for Cancel. Enter takes the first."""
    return _show(parent, QMessageBox.Icon.Question, title, text, choices)


def _show(
    parent: QWidget | None, icon: QMessageBox.Icon, title: str, text: str, choices: tuple[str, ...]
) -> str | None:
    box = QMessageBox(icon, title, "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    buttons = [box.addButton(menu_text(choice), QMessageBox.ButtonRole.AcceptRole) for choice in choices]
    box.addButton(QMessageBox.StandardButton.Cancel if choices else QMessageBox.StandardButton.Ok)
    if buttons:
        box.setDefaultButton(buttons[0])
    box.exec()
    clicked = box.clickedButton()
    box.deleteLater()
    return next((choice for choice, button in zip(choices, buttons, strict=True) if button is clicked), None)
