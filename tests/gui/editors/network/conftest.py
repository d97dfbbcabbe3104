"""A user of the Network page, who works it with real mouse and key events."""

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QApplication

from gui.document import Document
from gui.editors.fields.explain import explanation
from gui.editors.network.looks import Look
from gui.editors.network.page import NetworkPage
from tests.support.builders import link, plan, task

LEFT, NO_KEYS = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class User:
    def __init__(self, qtbot, opened):
        self.qtbot, self.document = qtbot, Document(opened)
        self.page = NetworkPage(self.document)
        qtbot.addWidget(self.page)
        self.page.resize(970, 600)
        with qtbot.waitActive(self.page):
            self.page.show()
        self.page.setFocus()
        self.canvas, self.scene = self.page.canvas, self.page.scene
        self.view, self.history = self.canvas.viewport(), self.document.history

    def pixel(self, x, y):
        return self.canvas.to_pixels().map(QPointF(x, y)).toPoint()

    def box(self, name):
        return self.pixel(*self.scene.diagram.rect(self.scene.diagram.box_of[name]).center().toTuple())

    def dot(self, name):
        return self.pixel(*self.scene.diagram.handle(self.scene.diagram.box_of[name]).toTuple())

    def on_link(self, index, share=0.5):
        arrow = self.scene.diagram.link_indices.tolist().index(index)
        return self.pixel(*self.scene.routes[arrow].path.pointAtPercent(share).toTuple())

    def click(self, point, keys=NO_KEYS, button=LEFT):
        self.qtbot.mouseClick(self.view, button, keys, point)

    def double_click(self, point):
        self.click(point)
        self.qtbot.mouseDClick(self.view, LEFT, pos=point)

    def carry(self, start, end, button=LEFT, keys=NO_KEYS):
        self.qtbot.mousePress(self.view, button, keys, start)
        for share in (0.25, 0.5, 0.75, 1):
            self.qtbot.mouseMove(self.view, start + (end - start) * share)
            self.view.repaint()

    def drop(self, point, button=LEFT):
        self.qtbot.mouseRelease(self.view, button, pos=point)

    def drag(self, start, end, button=LEFT, keys=NO_KEYS):
        self.carry(start, end, button, keys)
        self.drop(end, button)

    def press(self, key, keys=NO_KEYS):
        self.qtbot.keyClick(QApplication.focusWidget(), key, keys)

    def type(self, text):
        self.qtbot.keyClicks(QApplication.focusWidget(), text)

    def links(self):
        return [f"{each.source}>{each.target}" for each in self.document.plan.links]

    def selected(self):
        return [ref.id for ref in self.document.selection]

    def shown(self):
        return "".join(self.scene.diagram.box_of)

    def looking(self, look):
        """The ids of the boxes and the indices of the links that have a look, such as "LIT"."""
        diagram, (boxes, arrows) = self.scene.diagram, self.scene.looks()
        names = "".join(name for name, box in diagram.box_of.items() if boxes[box] == Look[look])
        return names, diagram.link_indices[arrows == Look[look]].tolist()

    def note(self):
        return explanation(self.canvas)


@pytest.fixture
def open_plan(qtbot):
    return lambda opened: User(qtbot, opened)


@pytest.fixture
def user(open_plan):
    """a > b > c along the top, in the package "Wing"; d and e below them, not linked."""
    places = {"a": (0, 0), "b": (280, 0), "c": (560, 0), "d": (0, 210), "e": (560, 210)}
    tasks = [task(name, 60, position=place, package="Wing" * (name < "d")) for name, place in places.items()]
    return open_plan(plan(tasks, links=[link("a", "b"), link("b", "c", lag=30)]))
