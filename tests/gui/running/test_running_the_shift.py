"""Marking progress, events, replans and pins, with the mouse and keys."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from core.analysis.differences import placings
from core.analysis.standing import stages
from core.formats.planfile import load_plan, save_plan
from core.model.plan import Grade, Pin
from core.model.schedule import Member
from gui.editors.fields.explain import explanation
from gui.running import now, replan
from gui.running.desk import may_solve_afresh
from gui.views.schedule.paint_marks import now_flag
from tests.support.builders import at, person, piece, plan, schedule, span, task
from tests.support.wheel_change import NASTY, click, drag, press, show, solved, type_text, with_task

COMPILING_MS = 240_000


@pytest.fixture
def page(window, monkeypatch):
    monkeypatch.setattr(now, "computer_time", lambda: at(-5000))
    monkeypatch.setattr(replan, "FASTEST_SECONDS", 0.2)
    show(window, replace(solved(), step=15))
    window.workspace.page.gantt.setFocus()
    return window.workspace.page


@pytest.fixture
def dialogs(monkeypatch):
    """Each dialog that opens is handed to the next function of this list."""
    users = []

    def run(dialog):
        dialog.show()
        dialog.activateWindow()
        QTest.qWaitForWindowActive(dialog)
        QApplication.processEvents()
        users.pop(0)(dialog)
        dialog.hide()
        dialog.parentWidget().activateWindow()
        QApplication.processEvents()

    monkeypatch.setattr(QDialog, "exec", run)
    yield users
    assert not users


def set_now(page, text):
    page.desk.run.setChecked(True)
    page.run_bar.time.setFocus()
    press("Ctrl+A")
    type_text(f"{text}\n")
    page.setFocus()


def push(page, action):
    click(page.run_bar.widgetForAction(action))


def times(page, task):
    start, end, people = placings(page.document.plan.schedule)[task]
    return start, end, set(people)


def drag_bar(page, row, minute, by, to_row=None, release=True):
    scene = page.gantt.scene
    start = QPoint(round(page.axis.x(minute)), scene.y(row) + 10)
    end = QPoint(round(page.axis.x(minute + by)), scene.y(row if to_row is None else to_row) + 10)
    drag(page.gantt.viewport(), start, end, release)


def repaired(qtbot, page):
    qtbot.waitUntil(lambda: not page.gantt.repairer.solves.running, timeout=COMPILING_MS)


def accepting(qtbot, look=lambda dialog: None):
    def use(dialog):
        qtbot.waitUntil(lambda: not dialog.solves.running, timeout=COMPILING_MS)
        look(dialog)
        click(dialog.confirm)

    return use


def test_now_follows_the_computer_during_the_plan_and_can_be_typed_or_dragged(page, window, monkeypatch):
    assert not page.run_bar.isVisible()
    monkeypatch.setattr(now, "computer_time", lambda: at(20))
    show(window, solved())
    assert (page.run_bar.isVisible(), page.gantt.scene.now) == (True, 20)
    set_now(page, "7:00")
    assert page.gantt.scene.now == 60
    flag = now_flag(page.gantt.scene).center().toPoint()
    drag(page.gantt.viewport(), flag, QPoint(round(page.axis.x(101)), flag.y()))
    assert page.desk.now.moment == at(100)


def test_late_work_stands_out_until_it_is_marked_and_marks_are_saved(page, tmp_path):
    set_now(page, "6:45")
    assert (page.gantt.scene.late, page.run_bar.late.text()) == ({"jack", "lamp"}, "2 late")
    click(page.gantt.viewport(), page.gantt.place_of("jack").center())
    push(page, page.desk.marks[2])
    click(page.gantt.viewport(), page.gantt.place_of("lamp").center())
    press("F2")
    assert (times(page, "jack"), times(page, "lamp")) == ((at(0), at(45), {"ana"}), (at(45), at(135), {"bo"}))
    assert not page.gantt.scene.late
    assert not page.document.outdated
    save_plan(page.document.plan, tmp_path / "a.shiftplan")
    saved = load_plan(tmp_path / "a.shiftplan")
    assert stages(saved, saved.schedule) == {"jack": "finished", "lamp": "started"}


def test_work_that_overruns_pushes_its_followers_in_a_replan(page, dialogs, qtbot):
    set_now(page, "7:15")
    click(page.gantt.viewport(), page.gantt.place_of("jack").center())
    dialogs += [lambda dialog: type_text("30m\n"), accepting(qtbot)]
    push(page, page.desk.marks[1])
    assert page.document.outdated
    push(page, page.desk.replan)
    assert (times(page, "jack")[:2], times(page, "fit")[:2]) == (span(0, 105), span(105, 225))
    assert times(page, "lamp") == (at(30), at(120), {"bo"})
    assert not page.document.outdated


def test_someone_goes_home_and_the_changes_show_before_they_are_accepted(page, dialogs, qtbot):
    set_now(page, "7:00")

    def look(dialog):
        tree = dialog.by_person
        rows = [[tree.topLevelItem(row).text(column) for column in (0, 2, 3)] for row in range(2)]
        assert rows == [["Ana", "Mon 1 Mar 07:00 to 09:00", "–"], ["Bo", "–", "Mon 1 Mar 08:00 to 10:00"]]
        assert "1 h later than before" in dialog.steady.text.text()
        assert "Nothing to gain" in dialog.fastest.text.text()
        assert times(page, "fit")[2] == {"ana"}

    dialogs += [lambda dialog: click(dialog.confirm), accepting(qtbot, look)]
    page.desk.events.actions()[0].trigger()
    assert times(page, "fit") == (at(120), at(240), {"bo"})


def test_the_fastest_replan_says_what_it_gains_and_can_be_chosen(page, window, dialogs, qtbot):
    slack = schedule(piece("a", 0, 60, "ana:mech"), piece("b", 120, 180, "ana:mech"))
    show(window, plan([task(id, 60, "mech") for id in "ab"], [person("ana", "mech")], schedule=slack))
    set_now(page, "6:30")

    def choose(dialog):
        assert "Nothing changes" in dialog.steady.text.text()
        assert "1 h sooner than steady" in dialog.fastest.text.text()
        click(dialog.fastest.choice, QPoint(8, 8))

    dialogs.append(accepting(qtbot, choose))
    press("F6")
    assert times(page, "b")[0] == at(60)


def test_one_of_two_stands_is_down_and_extra_work_is_found(page, dialogs, qtbot):
    set_now(page, "8:00")
    dialogs += [lambda dialog: click(dialog.confirm), accepting(qtbot)]
    page.desk.events.actions()[1].trigger()
    assert times(page, "fit") == (at(60), at(180), {"ana"})
    click(page.gantt.viewport(), page.gantt.place_of("fit").center())
    dialogs += [lambda dialog: type_text("Torque\n"), accepting(qtbot)]
    page.desk.events.actions()[2].trigger()
    assert times(page, page.document.plan.tasks[-1].id)[:2] == span(180, 240)
    assert times(page, "done")[0] == at(240)


def test_a_dragged_bar_snaps_shows_what_it_breaks_and_is_repaired_around_in_one_step(page, qtbot):
    before = page.document.plan
    drag_bar(page, 1, 30, 34, release=False)
    assert any("before “Jack up” (jack) finishes" in problem.message for problem in page.gantt._gesture.breaks)
    QTest.mouseRelease(page.gantt.viewport(), Qt.MouseButton.LeftButton)
    repaired(qtbot, page)
    assert page.document.plan.tasks[0].pin == Pin(start=at(30))
    assert [times(page, id)[:2] for id in ("jack", "fit", "lamp")] == [span(30, 90), span(90, 210), span(30, 120)]
    press("Ctrl+Z")
    assert page.document.plan == before


def test_a_bar_dragged_to_another_person_is_pinned_to_them_until_released(page, qtbot):
    press("Alt+2")
    drag_bar(page, 0, 150, 0, to_row=1)
    repaired(qtbot, page)
    assert page.document.plan.tasks[1].pin == Pin(crew=(Member(person="bo", skill="mech"),))
    assert times(page, "fit")[2] == {"bo"}
    assert not page.document.outdated
    click(page.gantt.viewport(), QPoint(round(page.axis.x(170)), page.gantt.scene.y(1) + 10))
    press("Del")
    assert page.document.plan.tasks[1].pin is None


def test_a_drop_against_another_pin_is_refused_and_names_it(page):
    page.document.edit("Pin", with_task(page.document.plan, "fit", pin=Pin(start=at(60))))
    before = page.document.plan
    drag_bar(page, 1, 30, 30)
    assert "follows “Jack up” (jack), which is pinned" in explanation(page.gantt)
    assert page.document.plan == before


def test_progress_is_marked_from_a_day_of_the_roster(page, window, qtbot):
    set_now(page, "6:45")
    roster = window.workspace.show_page("Roster")
    days = roster.board.days
    QApplication.processEvents()
    click(days.viewport(), days.visualRect(days.model().index(0, 0)).center())
    menu = QApplication.activePopupWidget()
    assert menu.actions()[0].text() == "06:00  Jack up (jack) · overdue"
    click(menu, menu.actionGeometry(menu.actions()[0]).center())
    marks = menu.findChild(type(menu))  # PySide 6.8 loses a menu that was reached through its action
    qtbot.waitUntil(marks.isVisible)
    QTest.mouseMove(marks, marks.actionGeometry(marks.actions()[2]).center())
    click(marks, marks.actionGeometry(marks.actions()[2]).center())
    assert times(page, "jack")[1] == at(45)
    assert "finished" in roster.details.toPlainText()


def test_solving_afresh_asks_before_it_drops_progress(page, boxes):
    assert may_solve_afresh(page, page.document)
    set_now(page, "7:00")
    page.desk.all_as_planned.trigger()
    assert not may_solve_afresh(page, page.document)
    boxes.answers = ["Solve from the start"]
    assert may_solve_afresh(page, page.document)


def test_solving_afresh_can_turn_into_a_replan(page, boxes, monkeypatch):
    replans = []
    monkeypatch.setattr("gui.running.desk.replan", lambda _parent, document: replans.append(document))
    set_now(page, "7:00")
    page.desk.all_as_planned.trigger()
    boxes.answers = ["Replan from now"]
    assert not may_solve_afresh(page, page.document)
    assert replans == [page.document]


def test_a_split_task_reads_as_one_keeps_its_bay_and_stacks_by_grade(page, window):
    split = task("a", 120, "mech", interruptions=1, equipment={"bay": 1}, holds_equipment=True)
    people = [person("ana", "mech", level=1), person("bo", "mech", level=2)]
    grades = [Grade(level=1, name="Junior"), Grade(level=2, name="Senior")]
    parts = schedule(piece("a", 0, 60, "ana:mech"), piece("a", 120, 180, "bo:mech"))
    show(window, plan([split], people, grades=grades, schedule=parts))
    later = QPoint(round(page.axis.x(150)), page.gantt.scene.y(0) + 10).toPointF()
    assert "part 2 of 2" in page.gantt.tip_at(later)
    page.staffing.stack_by_grade(True)
    assert "Junior: 0<br>Senior: 1" in page.staffing.tip_at(QPoint(round(later.x()), 25).toPointF())
    press("Alt+3")
    assert [(bar.start, bar.end) for bar in page.gantt.scene.rows[0].bars] == [(0, 180)]


def test_just_the_changes_can_be_printed_before_accepting(page, dialogs, qtbot, monkeypatch):
    printed = []
    monkeypatch.setattr(replan, "preview_table", lambda parent, plan, title, table: printed.append(table))
    set_now(page, "7:00")
    dialogs += [lambda dialog: click(dialog.confirm), accepting(qtbot, lambda dialog: click(dialog.print_button))]
    page.desk.events.actions()[0].trigger()
    by_person, by_task = printed[0].sections
    assert [group.label for group in by_person.groups] == ["Ana", "Bo"]
    assert [group.label for group in by_task.groups] == [f"{NASTY} (fit)", "Done (done)"]


def test_the_now_label_is_whole_at_the_start_of_the_plan(page):
    set_now(page, "6:00")
    flag = now_flag(page.gantt.scene)
    assert page.axis.gutter <= flag.left() < page.axis.x(0) < flag.right()


def test_the_list_of_changes_gives_its_spare_room_to_the_names_of_tasks(page, window, dialogs, qtbot):
    show(window, with_task(solved(), "fit", name="Bus 421: refill and bleed the coolant"))
    set_now(page, "7:00")

    def look(dialog):
        dialog.resize(900, 580)  # the screen of the tests is narrower than a real one
        QApplication.processEvents()
        tree = dialog.by_person
        for column in range(4):
            text = tree.topLevelItem(0).text(column)
            assert tree.fontMetrics().horizontalAdvance(text) + 8 <= tree.columnWidth(column), text

    dialogs += [lambda dialog: click(dialog.confirm), accepting(qtbot, look)]
    page.desk.events.actions()[0].trigger()


def test_who_has_gone_home_is_chosen_with_the_keys_alone(page, dialogs, qtbot):
    set_now(page, "7:00")
    dialogs += [lambda _: type_text("B\n"), accepting(qtbot, lambda _: None)]
    page.desk.events.actions()[0].trigger()
    assert [each.id for each in page.document.plan.people if each.absences] == ["bo"]
