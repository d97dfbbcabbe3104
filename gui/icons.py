"""Material Design icons in the theme's colours."""

from functools import cache
from pathlib import Path

import qtawesome
from PySide6.QtGui import QColor, QIcon

import resources
from gui import theme

# An icon reads its QColor each time that it is drawn, so changing these in place recolours every icon.
_inks: dict[str, QColor] = {}


def icon(name: str, color: str = "text") -> QIcon:
    """`name` is an icon of the "mdi6" set, such as "plus"; `color` names a field of `theme.Colors`."""
    made: QIcon = _font().icon(f"mdi6.{name}", color=_ink(color), color_disabled=_ink("border"))
    return made


def logo() -> QIcon:
    return QIcon(str(resources.FOLDER / "icons" / "shiftwright.svg"))


@cache
def _font() -> qtawesome.IconicFont:
    """Left to itself, qtawesome loads a dozen fonts, and on Windows installs them all for the user."""
    folder = Path(qtawesome.__file__).with_name("fonts")
    glyphs, names = (next(folder.glob(f"materialdesignicons6-*.{kind}")).name for kind in ("ttf", "json"))
    return qtawesome.IconicFont(("mdi6", glyphs, names, str(folder)))


def _ink(color: str) -> QColor:
    return _inks.setdefault(color, QColor(getattr(theme.colors(), color)))


def _recolor() -> None:
    for color, ink in _inks.items():
        ink.setRgba(QColor(getattr(theme.colors(), color)).rgba())


theme.changed.connect(_recolor)
