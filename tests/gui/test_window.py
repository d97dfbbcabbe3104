import os
from collections import Counter

import pytest
from msgspec.structs import replace
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QDialog

from core.formats.files import read_plan, write_plan
from core.model.problem import Ref
from gui import settings
from gui.editors.tasks.columns import Column, TaskTexts
from gui.editors.tasks.drawing import INDENT
from gui.editors.tasks.widths import column_widths
from gui.exchange.dialog import ImportDialog
from gui.page_table import PAGES
from gui.start_page import Tile, example_titles
from tests.support.builders import need, plan, task
from tests.support.wheel_change import click, press, show, solved, type_text, unsolved, with_task


@pytest.fixture
def saved(window, tmp_path):
    path = tmp_path / "wheel & 检查.shiftplan"
    write_plan(unsolved(), path)
    window.files.open(path)
    return path


def lengthen(window):
    window.document.edit("Lengthen", with_task(window.document.plan, "lamp", duration=100))
    return window.document.plan


def tile(window, title):
    return next(each for each in window.findChildren(Tile) if each.accessibleName() == title and each.isVisible())


def test_a_closed_plan_can_be_reopened_from_the_start_page(window, saved):
    press("Ctrl+W")
    assert not window.has_plan
    click(tile(window, saved.stem))
    assert window.has_plan
    assert window.document.plan == unsolved()


def test_an_example_opens_as_a_new_plan_so_that_it_is_never_overwritten(window):
    path, (title, _) = next(iter(example_titles().items()))
    click(tile(window, title))
    assert window.document.plan == read_plan(path)
    assert window.document.path is None


@pytest.mark.parametrize(
    ("answer", "closes", "minutes"), [("Save", True, 100), ("Don't save", True, 90), ("Cancel", False, 90)]
)
def test_unsaved_work_is_asked_about(window, saved, boxes, answer, closes, minutes):
    lengthen(window)
    boxes.answers = [answer]
    assert window.close() == closes
    assert read_plan(saved).tasks[2].duration == minutes


def test_a_failed_save_keeps_the_window_and_the_work(window, boxes, choose_file, tmp_path):
    show(window, unsolved())
    edited = lengthen(window)
    choose_file(tmp_path / "no such folder" / "plan")
    boxes.answers = ["Save"]
    assert not window.close()
    assert "no such folder" in boxes.shown[-1]
    assert window.document.plan == edited
    assert window.isWindowModified()


def test_saving_takes_in_what_is_half_typed(window, saved):
    window.menus.name.start_editing()
    type_text("Night job")
    press("Ctrl+S")
    assert read_plan(saved).name == "Night job"
    assert not window.isWindowModified()


def test_a_file_that_someone_else_changed_is_not_silently_overwritten(window, saved, boxes):
    write_plan(solved(), saved)
    os.utime(saved, (1, 1))
    lengthen(window)
    press("Ctrl+S")
    assert "changed" in boxes.shown[0]
    assert read_plan(saved) == solved()


def test_a_name_typed_without_its_extension_does_not_overwrite_unasked(window, saved, boxes, choose_file):
    show(window, solved())
    choose_file(saved.with_suffix(""))
    press("Ctrl+Shift+S")
    assert "already exists" in boxes.shown[0]
    assert read_plan(saved) == unsolved()


def test_a_broken_file_is_explained_and_the_open_plan_stays(window, saved, boxes, choose_file, tmp_path):
    (tmp_path / "bad.shiftplan").write_text('{"format": ')
    choose_file(tmp_path / "bad.shiftplan")
    press("Ctrl+O")
    assert "bad.shiftplan" in boxes.shown[0]
    assert window.document.path == saved


def test_a_recent_plan_that_is_gone_leaves_the_list(window, saved):
    saved.unlink()
    window.files.open(saved)
    assert settings.recent_plans() == []


def test_undo_never_goes_back_past_the_opened_file(window, saved):
    lengthen(window)
    press("Ctrl+S")
    window.files.open(saved)
    press("Ctrl+Z")
    assert window.document.plan.tasks[2].duration == 100


def test_a_problem_appears_with_the_edit_and_a_click_leads_to_its_cause(qtbot, window):
    show(window, unsolved())
    press("Ctrl+6", "F8")
    window.document.edit("Crew", with_task(unsolved(), "lamp", needs=(need("elec", 5),)))
    problems = window.workspace.problems
    qtbot.waitUntil(lambda: problems.button.text() == "1 problem")
    click(problems.viewport(), problems.visualItemRect(problems.item(0)).center())
    assert window.workspace.title == "Tasks"
    assert window.document.selection == (Ref("task", "lamp"),)
    press("Ctrl+Z")
    qtbot.waitUntil(lambda: problems.button.text() == "No problems")


def shortcuts(actions):
    for each in actions:
        yield from shortcuts(each.menu().actions()) if each.menu() else (keys.toString() for keys in each.shortcuts())


def test_every_page_fits_a_small_screen_and_no_shortcut_is_used_twice(window):
    show(window, replace(solved(), name="A very long name " * 20))
    for number, entry in enumerate(PAGES, 1):
        if entry.goals:
            window.document.set_goal(entry.goals[0])
            window.workspace.page_actions[entry.title].trigger()
        else:
            press(f"Ctrl+{number}")
        assert window.workspace.title == entry.title
        assert window.workspace.panel.isVisible() == entry.has_side_panel
        assert window.minimumSizeHint().width() <= 1280
        assert window.minimumSizeHint().height() <= 680
        assert [keys for keys, uses in Counter(shortcuts(window.menuBar().actions())).items() if uses > 1] == []


def test_keys_for_a_plan_do_nothing_on_the_start_page(window, saved, boxes):
    press("Ctrl+W", "Ctrl+3", "F5", "Ctrl+P", "Ins")
    assert window.workspace.title == "Tasks"
    assert window.workspace.banner.isHidden()
    assert window.document.history.count() == 0
    assert not boxes.shown


def test_a_task_list_opens_as_a_new_unsaved_plan(window, saved, monkeypatch, qtbot, tmp_path):
    def accept_when_read(dialog):
        dialog.show()
        qtbot.waitUntil(lambda: dialog.plan is not None)
        dialog.hide()
        return 1

    monkeypatch.setattr(ImportDialog, "exec", accept_when_read)
    (tmp_path / "list.csv").write_text("Task,Duration\nSweep,30 min\nMop,1 h\n")
    window.files.open(tmp_path / "list.csv")
    assert [task.label for task in window.document.plan.tasks] == ["Sweep", "Mop"]
    assert window.document.path is None
    assert window.isWindowModified()


def test_the_next_plan_keeps_the_crew_and_never_saves_over_this_one(window, saved, monkeypatch):
    monkeypatch.setattr(QDialog, "exec", lambda dialog: dialog.accept() or 1)
    press("Ctrl+Shift+N")
    assert [person.id for person in window.document.plan.people] == ["ana", "bo"]
    assert not window.document.plan.tasks
    assert window.document.path is None


def test_the_network_fits_beside_the_side_panel_after_a_page_without_one(window):
    show(window, solved())
    for page in ("Ctrl+3", "Ctrl+2"):
        press(page)
    canvas = window.workspace.page.canvas
    assert canvas.in_sight().contains(canvas.content)
    assert canvas.in_sight().center().x() == pytest.approx(canvas.content.center().x(), abs=10)


def test_long_names_of_tasks_get_room_before_the_other_columns_do(qapp):
    name = "Bus 214: steam-clean the underside"
    long = plan([task("a", 60, "mechanic " * 8, name=name, package="Sixty thousand km service " * 3)], [])
    metrics = QFontMetrics(qapp.font())
    widths = column_widths(TaskTexts(long), metrics, 960)
    assert widths[Column.NAME] >= metrics.horizontalAdvance(name) + INDENT
    assert sum(widths) <= 960
