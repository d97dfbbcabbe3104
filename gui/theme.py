"""One palette for screen and paper. The hues follow Okabe and Ito (2008), which colour-blind readers can tell apart."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from gui.stylesheet import stylesheet


@dataclass(frozen=True)
class Colors:
    """Each colour is "#rrggbb", which QColor, QPen, QBrush and style sheets all take."""

    dark: bool
    window: str  # behind toolbars and panels
    surface: str  # behind tables and charts
    stripe: str  # alternate rows
    shade: str  # non-working time, headers
    grid: str
    border: str
    text: str
    muted: str
    accent: str
    on_accent: str
    selection: str  # a tint behind `text`
    good: str
    warning: str
    danger: str  # also the critical path
    warning_tint: str
    danger_tint: str
    categories: tuple[str, ...]

    def category(self, index: int) -> QColor:
        """The colour of the index-th skill or shift of the plan, the same on every page."""
        return QColor(self.categories[index % len(self.categories)])

    def tint(self, color: QColor | str, strength: float = 0.25) -> QColor:
        """A colour faded into the surface, so that `text` can be read on it."""
        return blend(self.surface, color, strength)


_HUES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#d9c93a", "#7a68b8", "#8c6d46", "#5f8a8b")

LIGHT = Colors(
    dark=False,
    window="#f3f5f8",
    surface="#ffffff",
    stripe="#f8f9fb",
    shade="#e8ebf0",
    grid="#e3e7ec",
    border="#c9d0d9",
    text="#1b2430",
    muted="#5b6675",
    accent="#0068a5",
    on_accent="#ffffff",
    selection="#d5e8f6",
    good="#007a59",
    warning="#946200",
    danger="#bf4300",
    warning_tint="#fdf2d7",
    danger_tint="#fce5d8",
    categories=_HUES,
)
DARK = Colors(
    dark=True,
    window="#22272e",
    surface="#191d23",
    stripe="#1e2229",
    shade="#2b313a",
    grid="#2e353e",
    border="#444d59",
    text="#e5e9ef",
    muted="#9ba6b4",
    accent="#56b4e9",
    on_accent="#0b1a24",
    selection="#21425a",
    good="#3cc79f",
    warning="#f0b73f",
    danger="#ff8a50",
    warning_tint="#40351a",
    danger_tint="#48291b",
    categories=("#2f8fce", *_HUES[1:]),
)
PAPER = LIGHT


class _Theme(QObject):
    changed = Signal()
    colors = LIGHT
    # None: as the system is.
    wants_dark: bool | None = None
    installed = False


_theme = _Theme()
# Connect a bound method of a QObject, so that the connection ends with it.
changed = _theme.changed


def colors() -> Colors:
    """The colours in force. Ask at each paint: they change with the system."""
    return _theme.colors


def blend(base: QColor | str, over: QColor | str, strength: float) -> QColor:
    low, high = QColor(base), QColor(over)
    pairs = (low.red(), high.red()), (low.green(), high.green()), (low.blue(), high.blue())
    red, green, blue = (round(a + (b - a) * strength) for a, b in pairs)
    return QColor(red, green, blue)


def ink_on(fill: QColor) -> QColor:
    """Black or white, whichever is easier to read on `fill`."""
    luminance = 0.2126 * fill.redF() ** 2.2 + 0.7152 * fill.greenF() ** 2.2 + 0.0722 * fill.blueF() ** 2.2
    return QColor("#10151c" if luminance > 0.2 else "#ffffff")


def apply(dark: bool | None = None) -> None:
    """Dress the application in light, in dark, or (None) as the system is, now and whenever that changes."""
    _theme.wants_dark = dark
    if not _theme.installed:
        _theme.installed = True
        QApplication.setStyle("Fusion")  # not shown
        QGuiApplication.styleHints().colorSchemeChanged.connect(_dress)
    _dress()


@contextmanager
def on_paper() -> Iterator[None]:
    """Light colours for a while, for a picture that leaves the program."""
    wanted, was_dark = _theme.wants_dark, _theme.colors.dark
    if was_dark:
        apply(dark=False)
    try:
        yield
    finally:
        if was_dark:
            apply(wanted)


def _dress() -> None:
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = system_is_dark if _theme.wants_dark is None else _theme.wants_dark
    _theme.colors = DARK if dark else LIGHT
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    app.setPalette(_palette(_theme.colors))
    app.setStyleSheet(stylesheet(vars(_theme.colors)))
    changed.emit()


def _palette(c: Colors) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(c.shade if c.dark else c.stripe), QColor(c.window))
    inks = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)
    for color, roles in (
        (c.text, inks),
        (c.surface, (role.Base, role.ToolTipBase)),
        (c.stripe, (role.AlternateBase,)),
        (c.selection, (role.Highlight,)),
        (c.accent, (role.Accent, role.Link, role.LinkVisited)),
        (c.muted, (role.PlaceholderText,)),
        (c.border, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(color))
    for each in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, each, blend(c.window, c.muted, 0.65))
    return palette
