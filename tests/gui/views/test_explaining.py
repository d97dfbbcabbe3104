"""Why here, the chain, what would help most, and the Compare page, in the real window."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QApplication

from core.model.edits.scenarios import keep_scenario
from core.model.edits.tasks import change_tasks
from core.model.problem import Ref
from gui.review import SMALL
from gui.views.explain.helping import HelpingDialog
from tests.support.builders import person, piece, plan, schedule, task

LEFT = Qt.MouseButton.LeftButton
TASKS = [task("a", 60, "m", name="<b>Strip</b>"), task("b", 60, "m", name="Paint"), task("c", 30, "e", name="Wire")]
PIECES = piece("a", 0, 60, "ann:m"), piece("b", 60, 120, "ann:m"), piece("c", 0, 30, "bob:e")
PLAN = plan(TASKS, [person("ann", "m"), person("bob", "e")], schedule=schedule(*PIECES, goal="soonest"))


def opened(window, made=PLAN, page="Schedule"):
    window.document.open(made, None)
    window.files.shown.emit()
    return window.workspace.show_page(page)


def said(window):
    return QTextDocumentFragment.fromHtml(window.workspace.panel.why.text.text()).toPlainText()


def test_the_panel_explains_the_selected_task_and_its_links_can_be_followed_by_key(window, qtbot):
    opened(window)
    window.document.select([Ref("task", "b")])
    assert "ann is busy with <b>Strip</b> until 07:00." in said(window)
    text = window.workspace.panel.why.text
    text.setFocus()
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_Tab, Qt.Key.Key_Return):
        qtbot.keyClick(text, key)
    qtbot.waitUntil(lambda: window.document.selection == (Ref("task", "a"),))
    window.document.select([Ref("task", "c")])
    assert "Float 1 h 30 min: it can start as late as 07:30" in said(window)


def test_an_outdated_schedule_is_not_explained(window, qtbot):
    opened(window)
    window.document.select([Ref("task", "b")])
    window.document.edit("Longer", change_tasks(PLAN, ["a"], duration=90))
    assert "out of date" in said(window)
    window.document.history.undo()
    assert "ann is busy" in said(window)


def test_a_large_plan_is_explained_once_its_thread_is_done(window, qtbot):
    pieces = [piece(f"t{n}", n, n + 1, "ann:m") for n in range(SMALL + 1)]
    opened(window, plan([task(one.task, 1, "m") for one in pieces], [person("ann", "m")], schedule=schedule(*pieces)))
    window.document.select([Ref("task", "t5")])
    qtbot.waitUntil(lambda: "busy with t4" in said(window), timeout=20_000)


def test_the_chain_is_listed_and_marked_and_the_baseline_drawn(window):
    page = opened(window, keep_scenario(PLAN, "Promised", PLAN, baseline=True))
    assert said(window).splitlines()[1:] == ["<b>Strip</b>", "Paint", "also needs ann"]
    page.explaining.chain.trigger()
    page.explaining.baseline.trigger()
    assert (page.gantt.scene.highlight, page.gantt.scene.ghosts["b"]) == ({"a", "b"}, [(60, 120)])


@pytest.fixture
def helping(window, qtbot):
    opened(window)
    qtbot.mouseClick(window.workspace.panel.why.helping, LEFT)
    dialog = window.findChild(HelpingDialog)
    qtbot.waitUntil(lambda: not dialog.solves.running, timeout=300_000)
    yield dialog
    dialog.hide()


def test_what_helps_most_comes_first_and_is_applied_as_one_step(window, helping, qtbot):
    assert [row[:2] for row in helping.table.rows] == [
        ("One more person: m", "1 h"),
        ("Nothing added, only more search", ""),
        ("One more person: e", "nothing"),
    ]
    qtbot.mouseClick(helping.apply, LEFT)
    document = window.document
    assert (len(document.plan.people), document.review().figures.makespan, document.outdated) == (3, 60, False)
    document.history.undo()
    assert document.plan == PLAN


def test_its_results_outlast_a_kept_scenario_but_not_an_edit(window, helping, qtbot):
    qtbot.mouseClick(helping.keep, LEFT)
    assert (len(window.document.plan.people), len(window.document.plan.scenarios[0].plan.people)) == (2, 3)
    assert helping.apply.isEnabled()
    window.document.edit("Longer", change_tasks(window.document.plan, ["a"], duration=90))
    assert not helping.table.rows and not helping.apply.isEnabled()


def answer_dialog(qtbot, name):
    def answer():
        dialog = QApplication.activeModalWidget()
        qtbot.keyClicks(dialog.name, name)
        qtbot.keyClick(dialog.name, Qt.Key.Key_Return)

    QTimer.singleShot(0, answer)


def test_a_kept_scenario_is_compared_with_the_edited_plan_and_can_be_gone_back_to(window, qtbot, boxes):
    page, document = opened(window, page="Compare"), window.document
    assert page.empty.isVisible()
    answer_dialog(qtbot, "Promised")
    page.keep.trigger()
    kept = document.plan
    later = schedule(piece("a", 0, 90, "ann:m"), piece("b", 90, 150, "ann:m"), PIECES[2])
    document.edit("Longer", replace(change_tasks(kept, ["a"], duration=90), schedule=later))
    assert page.first.currentText() == "Promised (baseline)"
    assert page.headline.text().startswith("Finishes 30 min later. 1 task starts at another time")
    assert ("Labour", "2 h 30 min", "3 h", "+30 min") in page.figures.rows
    page.only_changed.trigger()
    assert [(row.id, row.detail) for row in page.chart.scene.rows] == [("a", "end"), ("b", "+30 min")]
    assert page.chart.scene.ghosts["b"] == [(60, 120)]
    boxes.answers = ["Go back"]
    page.scenarios.restore.trigger()
    assert document.plan.tasks == PLAN.tasks and not document.outdated
    page.scenarios.delete.trigger()
    assert page.empty.isVisible()


def test_any_two_scenarios_can_be_compared_even_when_the_plan_has_no_schedule(window, qtbot):
    other = replace(PLAN, schedule=schedule(*PIECES[:2], piece("c", 30, 60, "bob:e")))
    page = opened(
        window, replace(keep_scenario(keep_scenario(PLAN, "One", PLAN), "Two", other), schedule=None), "Compare"
    )
    assert "no schedule" in page.banner.message.text()
    qtbot.keyClick(page.second, Qt.Key.Key_Down)
    assert (page.first.currentText(), page.second.currentText(), page.banner.isVisible()) == ("Two", "One", False)
    assert [row.detail for row in page.chart.scene.rows if row.id == "c"] == ["−30 min"]
