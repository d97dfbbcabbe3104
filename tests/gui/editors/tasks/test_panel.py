"""The side panel edits whatever is selected."""

from datetime import datetime

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QTableView, QToolButton

from core.model.problem import Ref
from gui.editors.tasks.columns import Column
from tests.support.builders import link, need, plan, task


def tick(box):
    QApplication.processEvents()
    QTest.mouseClick(box, Qt.LeftButton, pos=QPoint(6, box.height() // 2))


def test_every_key_of_a_task_can_be_set(desk, boxes):
    form, boxes.answers = desk.form, ["Create"]
    desk.click(1, Column.NAME)
    desk.fill(form.cells[Column.ID], "X\n")
    desk.fill(form.cells[Column.EQUIPMENT], "2 Crane\n")
    desk.fill(form.interruptions, "2\t45m\t2 Mar 8:00\t3 Mar\tMind the step\t")
    tick(form.handover)
    tick(form.unattended)
    assert desk.plan.tasks[1] == task(
        "X",
        120,
        name="Inspect",
        equipment={desk.plan.equipment[0].id: 2},
        interruptions=2,
        min_piece=45,
        handover=False,
        unattended=True,
        not_before=datetime(2027, 3, 2, 8),
        due=datetime(2027, 3, 3, 23, 59),
        notes="Mind the step",
    )
    assert desk.document.history.count() == 9


def test_a_crew_line_sets_count_and_grade_and_can_be_removed(desk):
    desk.click(0, Column.DURATION)
    line = desk.form.crew.lines[0]
    desk.fill(line.count, "3\t")
    desk.press("Down")
    assert desk.plan.tasks[0].needs == (need("mech", 3, 2),)
    QTest.mouseClick(line.remove, Qt.LeftButton)
    assert desk.plan.tasks[0].needs == ()


def test_several_tasks_take_one_value_and_keep_the_rest(desk):
    desk.drag((0, Column.NAME), (1, Column.NAME))
    assert desk.form.cells[Column.DURATION].placeholderText() == "Various"
    desk.fill(desk.form.cells[Column.DURATION], "45\t\t")
    desk.fill(desk.form.cells[Column.CREW], "mech\n")
    assert (desk.values("duration"), desk.values("name")) == ([45, 45, 30], ["Open", "Inspect", "Close"])
    assert desk.values("needs") == [(need("mech", 2),), (need("mech"),), ()]


def test_a_refused_entry_is_explained_and_the_old_value_comes_back(desk):
    desk.click(0, Column.DURATION)
    desk.fill(desk.form.cells[Column.DURATION], "long\n")
    assert "“long”" in desk.note
    assert desk.form.cells[Column.DURATION].text() == "1 h"
    tick(desk.form.unattended)
    assert "has a crew" in desk.note
    assert not desk.form.unattended.isChecked()


def test_what_was_typed_goes_to_the_task_it_was_typed_for(desk):
    desk.click(0, Column.DURATION)
    desk.fill(desk.form.notes, "First")
    desk.click(1, Column.DURATION)
    assert desk.values("notes") == ["First", "", ""]


def test_a_selected_link_takes_a_type_and_a_lag(desk):
    desk.document.select([Ref("link", "1")])
    desk.fill(desk.panel.link_form.lag, "1 eday\n")
    QTest.keyClick(desk.panel.link_form.type, Qt.Key_Down)
    assert desk.plan.links[1] == link("2", "3", "SS", 1440, True)


def test_names_that_look_like_html_stay_plain_text(desk_for):
    desk = desk_for(plan([task("1", 60, "<i>trade</i>", name="<b>x</b>")]))
    showing = [each for each in desk.findChildren(QLabel) if "<" in each.text()]
    assert showing
    assert {each.textFormat() for each in showing} == {Qt.PlainText}
    assert "&lt;b&gt;x" in desk.table.model().index(0, Column.NAME).data(Qt.ToolTipRole)


def test_tab_goes_down_the_form(desk):
    desk.click(0, Column.DURATION)
    desk.fill(desk.form.cells[Column.PACKAGE], "\t")
    assert desk.form.crew.lines[0].count.hasFocus()
    desk.type("\t\t\t")
    assert desk.form.cells[Column.CREW].hasFocus()


def test_a_date_is_picked_from_a_calendar(desk):
    QTest.mouseClick(desk.form.not_before.findChild(QToolButton), Qt.LeftButton)
    days = QApplication.activePopupWidget().findChild(QTableView)
    QTest.keyClick(days, Qt.Key_Right)
    QTest.keyClick(days, Qt.Key_Return)
    assert desk.plan.tasks[0].not_before == datetime(2027, 3, 2)
