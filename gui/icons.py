"""Material Design icons in the theme's colours."""

import qtawesome
from PySide6.QtGui import QColor, QIcon

import resources
from gui import theme

# An icon reads its QColor each time that it is drawn, so changing these in place recolours every icon.
_inks: dict[str, QColor] = {}


def icon(name: str, color: str = "text") -> QIcon:
    """`name` is an icon of the "mdi6" set, such as "plus"; `color` names a field of `theme.Colors`."""
    made: QIcon = qtawesome.icon(f"mdi6.{name}", color=_ink(color), color_disabled=_ink("border"))
    return made


def logo() -> QIcon:
    return QIcon(str(resources.FOLDER / "icons" / "shiftwright.svg"))


def _ink(color: str) -> QColor:
    return _inks.setdefault(color, QColor(getattr(theme.colors(), color)))


def _recolor() -> None:
    for color, ink in _inks.items():
        ink.setRgba(QColor(getattr(theme.colors(), color)).rgba())


theme.changed.connect(_recolor)
