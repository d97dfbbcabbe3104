from PySide6.QtGui import QTextDocumentFragment

from gui import icons, text, theme
from gui.widgets import EmptyState

NASTY = "<b>R&D</b> <img src=x> 检查"


def test_a_tooltip_shows_markup_as_it_was_typed():
    assert QTextDocumentFragment.fromHtml(text.tooltip("a < b", NASTY)).toPlainText() == f"{NASTY}\na < b"


def test_a_question_returns_the_choice_or_none(boxes):
    boxes.answers = ["Discard", "Cancel"]
    assert text.ask(None, "Save?", NASTY, "Save", "Discard") == "Discard"
    assert text.ask(None, "Save?", NASTY, "Save", "Discard") is None
    assert boxes.shown == [NASTY, NASTY]


def test_an_icon_made_earlier_follows_the_theme(qtbot):
    qtbot.addWidget(EmptyState("plus", "Nothing", "Add something"))
    square = icons.icon("square")
    assert square.pixmap(32, 32).toImage().pixelColor(16, 16).name() == theme.LIGHT.text
    theme.apply(dark=True)
    assert square.pixmap(32, 32).toImage().pixelColor(16, 16).name() == theme.DARK.text
