"""A small plan with a schedule worked out by hand, and the gestures that window tests share."""

from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model.plan import Equipment
from core.model.schedule import Figures
from tests.support.builders import link, need, person, piece, plan, schedule, task

NASTY = "<b>Fit</b> & 检查"


def unsolved():
    return plan(
        [
            task("jack", 60, need("mech"), name="Jack up", package="Wheel", equipment={"stand": 1}),
            task("fit", 120, need("mech"), name=NASTY, package="Wheel", equipment={"stand": 1}),
            task("lamp", 90, need("elec"), name="Lamp", equipment={"stand": 1}),
            task("done", 0, name="Done"),
        ],
        [person("ana", "mech", name="Ana", rate=30), person("bo", "elec", "mech", name="Bo", rate=20)],
        links=(link("jack", "fit"), link("fit", "done")),
        equipment=(Equipment(id="stand", name="Stand", count=2),),
    )


def answer(delay=0):
    """Three hours long, or with the wheel fitted `delay` minutes later than it could be."""
    return schedule(
        piece("jack", 0, 60, "ana:mech"),
        piece("fit", 60 + delay, 180 + delay, "ana:mech"),
        piece("lamp", 30, 120, "bo:elec"),
        piece("done", 180 + delay, 180 + delay),
        figures=Figures(makespan=180 + delay, labour=270, cost=120.0),
        bound=180,
    )


def solved():
    return replace(unsolved(), schedule=replace(answer(), goal="soonest"))


def with_task(before, id, /, **fields):
    return replace(before, tasks=tuple(replace(each, **fields) if each.id == id else each for each in before.tasks))


def show(window, shown):
    window.document.open(shown, None)
    window.files.shown.emit()
    QApplication.processEvents()


def press(*shortcuts):
    """Keys go to whatever has the focus, as a planner's would."""
    for keys in shortcuts:
        QTest.keySequence(QApplication.focusWidget() or QApplication.activeWindow(), QKeySequence(keys))
        QApplication.processEvents()


def type_text(text):
    for character in text:
        key = {"\t": Qt.Key.Key_Tab, "\n": Qt.Key.Key_Return}.get(character, character)
        QTest.keyClick(QApplication.focusWidget(), key)
        QApplication.processEvents()


def click(widget, point=None, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.mouseClick(widget, Qt.MouseButton.LeftButton, modifier, point or QPoint())
    QApplication.processEvents()


def drag(widget, start, end, release=True):
    QTest.mouseMove(widget, start)
    QTest.mousePress(widget, Qt.MouseButton.LeftButton, pos=start)
    for point in ((start + end) / 2, end):
        QTest.mouseMove(widget, point)
    widget.repaint()
    if release:
        QTest.mouseRelease(widget, Qt.MouseButton.LeftButton, pos=end)
    QApplication.processEvents()
