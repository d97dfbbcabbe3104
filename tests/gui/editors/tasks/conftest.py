import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QHBoxLayout, QWidget

from core.model.plan import Grade
from gui.document import Document
from gui.editors.fields.explain import explanation
from gui.editors.tasks.page import TasksPage
from gui.editors.tasks.panel import TaskPanel
from tests.support.builders import link, plan, task


class Desk(QWidget):
    """The page beside its panel, worked with the mouse and keys."""

    def __init__(self, shown):
        super().__init__()
        self.document = Document(shown, parent=self)
        self.page, self.panel = TasksPage(self.document), TaskPanel(self.document)
        self.table, self.form = self.page.table, self.panel.form
        row = QHBoxLayout(self)
        row.addWidget(self.page, 1)
        row.addWidget(self.panel)
        self.resize(1280, 640)

    @property
    def plan(self):
        return self.document.plan

    @property
    def note(self):
        return explanation(self)

    def values(self, key):
        return [getattr(each, key) for each in self.plan.tasks]

    def rows(self):
        return [row.key for row in self.table.tasks.rows[:-1]]

    def type(self, text):
        for letter in text:
            QTest.keyClick(QApplication.focusWidget(), {"\t": Qt.Key_Tab, "\n": Qt.Key_Return}.get(letter, letter))

    def press(self, *chords):
        for chord in chords:
            keys = QKeySequence(chord)[0]
            QTest.keyClick(QApplication.focusWidget(), keys.key(), keys.keyboardModifiers())

    def click(self, row, column, held=Qt.NoModifier):
        middle = self.table.visualRect(self.table.model().index(row, column)).center()
        QTest.mouseClick(self.table.viewport(), Qt.LeftButton, held, middle)

    def drag(self, first, last):
        self.click(*first)
        self.click(*last, Qt.ShiftModifier)

    def fill(self, field, text):
        QApplication.processEvents()
        QTest.mouseClick(field, Qt.LeftButton)
        self.press("Ctrl+A")
        self.type(text)

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")


@pytest.fixture
def desk_for(qtbot):
    def show(shown):
        made = Desk(shown)
        qtbot.addWidget(made)
        with qtbot.waitActive(made):
            made.show()
            made.activateWindow()
        return made

    return show


@pytest.fixture
def desk(desk_for):
    tasks = [task("1", 60, "mech", name="Open"), task("2", 120, name="Inspect"), task("3", 30, name="Close")]
    return desk_for(plan(tasks, links=[link("1", "2"), link("2", "3")], grades=[Grade(level=2, name="Senior")]))
