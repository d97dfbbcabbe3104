"""The look of standard widgets. A widget picks a variant with its "role" property (see `gui.text.set_role`)."""

from collections.abc import Mapping
from string import Template

import resources

_SHEET = Template("""
QToolTip { color: $text; background: $surface; border: 1px solid $border; padding: 5px; }
QLabel[role="title"] { font-size: 15pt; font-weight: 600; }
QLabel[role="heading"] { font-weight: 600; }
QLabel[role="figure"] { font-size: 12pt; font-weight: 600; }
QLabel[role="muted"] { color: $muted; }
QLabel[role="good"] { color: $good; }
QLabel[role="warning"] { color: $warning; }
QLabel[role="error"] { color: $danger; }
QFrame[role="card"] { background: $surface; border: 1px solid $grid; border-radius: 6px; }
QFrame[role="note"] { background: $selection; }
QFrame[role="warning"] { background: $warning_tint; }
QFrame[role="error"] { background: $danger_tint; }
QLabel[role="warning"], QLabel[role="error"] { background: transparent; }

QPushButton { background: $surface; border: 1px solid $border; border-radius: 4px; padding: 5px 14px; }
QPushButton:hover, QPushButton:focus { border-color: $accent; }
QPushButton:pressed, QPushButton:checked { background: $selection; }
QPushButton:default, QPushButton[role="primary"] { background: $accent; border-color: $accent; color: $on_accent; }
QPushButton[role="primary"], QPushButton[role="stop"] { font-weight: 600; }
QPushButton[role="stop"] { background: $danger; border-color: $danger; color: $on_accent; }
QPushButton[role="primary"]:focus, QPushButton[role="stop"]:focus,
QPushButton[role="primary"]:hover, QPushButton[role="stop"]:hover { border-color: $text; }
QPushButton:disabled, QPushButton[role="primary"]:disabled, QPushButton[role="stop"]:disabled {
    background: $shade; border-color: $grid; color: $muted; }
QPushButton[role="tile"] {
    background: $surface; border-color: $grid; border-radius: 8px; padding: 0 14px; text-align: left; }
QPushButton[role="tile"]:hover, QPushButton[role="tile"]:focus { border-color: $accent; }
QPushButton[role="tile"]:pressed { background: $selection; }
QLineEdit[role="name"] {
    background: transparent; border: 1px solid transparent; border-radius: 4px; padding: 3px; font-weight: 600; }
QLineEdit[role="name"]:hover { border-color: $border; }
QLineEdit[role="name"]:focus { background: $surface; border-color: $accent; }
QProgressBar { background: $shade; border: none; border-radius: 2px; text-align: center; }
QProgressBar::chunk { background: $accent; border-radius: 2px; }

QToolBar { background: $window; border: none; border-bottom: 1px solid $grid; padding: 3px 6px; spacing: 2px; }
QToolBar::separator { background: $border; width: 1px; margin: 6px 5px; }
QToolBar > QToolButton { border: 1px solid transparent; border-radius: 4px; padding: 3px 4px; }
QToolBar > QToolButton[popupMode="1"], QToolBar > QToolButton[popupMode="2"] { padding-right: 14px; }
QToolBar > QToolButton::menu-indicator { subcontrol-position: right center; right: 2px; }
QToolBar > QToolButton:hover { background: $shade; }
QToolBar > QToolButton:focus { border-color: $accent; }
QToolBar > QToolButton:pressed, QToolBar > QToolButton:checked { background: $selection; }
QToolBar > QToolButton#qt_toolbar_ext_button { padding: 0; }
QToolBar#rail { border: none; border-right: 1px solid $grid; padding: 4px 2px; spacing: 2px; }
QToolBar#rail > QToolButton { min-width: 64px; padding: 3px 1px; border-radius: 6px; }

QMenuBar { background: $window; }
QMenuBar::item:selected { background: $selection; }
QStatusBar { border-top: 1px solid $grid; }
QStatusBar::item { border: none; }
QSplitter::handle { background: $grid; }
QTableView { gridline-color: $grid; }
QHeaderView { background: $window; }
QHeaderView::section, QTableCornerButton::section {
    background: $window; color: $muted; padding: 3px 6px;
    border: none; border-right: 1px solid $grid; border-bottom: 1px solid $grid; }
QAbstractScrollArea::corner { background: $window; border: none; }
QLineEdit, QPlainTextEdit { border: 1px solid $border; border-radius: 3px; padding: 2px; }
QLineEdit:focus, QPlainTextEdit:focus { border-color: $accent; }
QLineEdit:disabled, QPlainTextEdit:disabled { background: $window; border-color: $grid; }
QAbstractItemView QLineEdit { border-radius: 0; padding: 0 2px; }
QCheckBox::indicator:unchecked, QAbstractItemView::indicator:unchecked, QRadioButton::indicator:unchecked {
    width: 12px; height: 12px; border: 1px solid $muted; border-radius: 2px; background: $surface; }
QRadioButton::indicator:unchecked { border-radius: 7px; }
QCheckBox::indicator:unchecked:focus, QRadioButton::indicator:unchecked:focus { border-color: $accent; }
QCheckBox::indicator:unchecked:disabled, QRadioButton::indicator:unchecked:disabled { border-color: $grid; }
QCheckBox::indicator:checked, QAbstractItemView::indicator:checked {
    width: 12px; height: 12px; border: 1px solid $accent; border-radius: 2px;
    background: $accent; image: url("$tick"); }
QCheckBox::indicator:checked:focus { border-color: $text; }
QCheckBox::indicator:checked:disabled { border-color: $border; background: $border; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QScrollBar { background: $window; }
QScrollBar:vertical { width: 13px; }
QScrollBar:horizontal { height: 13px; }
QScrollBar::handle { background: $border; border-radius: 4px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: $muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
""")


def stylesheet(colors: Mapping[str, object]) -> str:
    tick = resources.FOLDER / "icons" / f"tick-{'dark' if colors['dark'] else 'light'}.svg"
    return _SHEET.substitute(colors, tick=tick.as_posix())
