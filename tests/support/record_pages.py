"""Gestures for the tests of the People and Shifts pages."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QToolBar

from gui.document import Document
from tests.support.wheel_change import click, press


def open_page(qtbot, kind, plan):
    page = kind(Document(plan))
    qtbot.addWidget(page)
    page.addActions(page.menu_actions())
    page.resize(1290, 600)
    page.show()
    activate(page)
    page.setFocus()
    return page


def activate(window):
    window.activateWindow()
    QApplication.processEvents()


def cell(sheet, row, title):
    return sheet.model().index(row, [column.title for column in sheet.records.columns].index(title))


def click_cell(sheet, row, title, modifier=Qt.KeyboardModifier.NoModifier):
    index = cell(sheet, row, title)
    sheet.scrollTo(index)
    place = sheet.visualRect(index)
    click(sheet.viewport(), place.adjusted(0, 0, -place.width() // 2, 0).center(), modifier)


def click_tool(page, text):
    bar = page.findChild(QToolBar)
    # Qt 6.8 leaves the ellipsis on a button, and later versions drop it.
    click(bar.widgetForAction(next(each for each in bar.actions() if each.iconText().rstrip("…") == text)))


def pick(text, menu=None):
    """Click an entry of the open menu."""
    menu = menu or QApplication.activePopupWidget()
    click(menu, menu.actionGeometry(next(each for each in menu.actions() if each.text() == text)).center())


def in_dialog(page, opening, use):
    """Run `use(dialog)` in the dialog that `opening()` shows, and return what that returns."""
    failures = []

    def run():
        dialog = QApplication.activeModalWidget()
        try:
            activate(dialog)
            use(dialog)
        except Exception as failure:
            failures.append(failure)
        if dialog.isVisible():
            failures.append(AssertionError("the dialog stayed open"))
            press("Esc")
            dialog.reject()

    QTimer.singleShot(0, run)
    outcome = opening()
    activate(page)
    if failures:
        raise failures[0]
    return outcome
