"""Rows of the task table are added, deleted, moved, grouped, sorted and found."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from core.model.edits.tasks import change_tasks
from core.model.problem import Ref
from gui.editors.tasks.columns import Column
from gui.editors.tasks.deleting import BRIDGE, DELETE
from tests.support.builders import link, plan, task

ID, NAME, DURATION, PREDECESSORS, CREW, EQUIPMENT, PACKAGE = Column


@pytest.fixture
def grouped(desk_for):
    packages = {"a": "Wing", "b": "Tail", "c": "Wing", "d": "Tail", "e": ""}
    return desk_for(plan([task(name, 60, package=package) for name, package in packages.items()]))


def test_insert_and_duplicate_put_tasks_beside_the_selection(desk):
    desk.click(1, DURATION)
    desk.press("Ins")
    desk.type("Jack\t")
    desk.press("Ctrl+Shift+D")
    assert desk.values("name") == ["Open", "Jack", "Jack", "Inspect", "Close"]
    assert desk.table.selected_ids() == ["5"]


@pytest.mark.parametrize(("answer", "links"), [(BRIDGE, (link("1", "3"),)), (DELETE, ())])
def test_deleting_names_what_depends_on_a_task_and_offers_a_bridge(desk, boxes, answer, links):
    boxes.answers = [answer]
    desk.drag((1, ID), (1, PACKAGE))
    desk.press("Del")
    assert "Open" in boxes.shown[0]
    assert "Close" in boxes.shown[0]
    assert (desk.rows(), desk.plan.links) == (["1", "3"], links)


def test_cancelling_deletes_nothing(desk):
    desk.click(1, NAME)
    desk.press("Ctrl+-")
    assert desk.rows() == ["1", "2", "3"]


def test_rows_move_by_key_and_by_dragging_their_handle(desk):
    desk.click(2, NAME)
    desk.press("Alt+Up", "Alt+Up", "Alt+Up")
    assert desk.values("id") == ["3", "1", "2"]
    handles, height = desk.table.handles.viewport(), desk.table.rowHeight(0)
    QTest.mousePress(handles, Qt.LeftButton, pos=QPoint(9, 9))
    QTest.mouseMove(handles, QPoint(9, 2 * height))
    QTest.mouseRelease(handles, Qt.LeftButton, pos=QPoint(9, 2 * height))
    assert desk.values("id") == ["1", "3", "2"]


def test_selected_tasks_are_unlinked_and_linked_in_order(desk):
    desk.drag((0, NAME), (1, NAME))
    desk.press("Ctrl+Shift+L")
    assert desk.plan.links == (link("2", "3"),)
    desk.press("Ctrl+L")
    assert desk.plan.links == (link("2", "3"), link("1", "2"))


def test_grouping_asks_for_the_packages_name_in_place(desk):
    desk.drag((1, NAME), (2, NAME))
    desk.press("Ctrl+G")
    desk.type("Wing\n")
    assert desk.values("package") == ["", "Wing", "Wing"]


def test_a_package_folds_and_opens_again_for_a_task_chosen_elsewhere(grouped):
    assert grouped.rows() == ["Wing", "a", "c", "Tail", "b", "d", "e"]
    grouped.click(0, ID)
    assert grouped.rows() == ["Wing", "Tail", "b", "d", "e"]
    assert [ref.id for ref in grouped.document.selection] == ["a", "c"]
    grouped.document.select([Ref("task", "c")])
    assert grouped.table.current_row.key == "c"
    assert grouped.document.history.count() == 0


def test_a_task_joins_the_package_that_it_is_moved_into_and_a_package_moves_whole(grouped):
    grouped.click(2, NAME)
    grouped.press("Alt+Down")
    assert grouped.rows() == ["Wing", "a", "Tail", "c", "b", "d", "e"]
    grouped.click(0, NAME)
    grouped.press("Alt+Down")
    assert grouped.rows() == ["Tail", "c", "b", "d", "Wing", "a", "e"]


def test_a_sort_only_changes_the_view_until_it_is_kept(desk):
    header = desk.table.horizontalHeader()
    QTest.mouseClick(header.viewport(), Qt.LeftButton, pos=QPoint(header.sectionViewportPosition(DURATION) + 20, 8))
    assert (desk.rows(), desk.values("id")) == (["3", "1", "2"], ["1", "2", "3"])
    desk.click(0, DURATION)
    desk.type("9h\n")
    assert (desk.rows(), desk.values("duration")) == (["3", "1", "2"], [60, 120, 540])
    desk.page.commands.keep_order.trigger()
    assert desk.values("id") == ["3", "1", "2"]


def test_filling_a_filtered_table_spares_the_hidden_rows(desk):
    desk.press("Ctrl+F")
    desk.type("o\n")
    assert desk.rows() == ["1", "3"]
    desk.drag((0, DURATION), (1, DURATION))
    desk.press("Ctrl+D")
    assert desk.values("duration") == [60, 120, 60]


def test_without_the_filter_find_steps_through_the_matches(desk):
    desk.page.filter.trigger()
    desk.press("Ctrl+F")
    desk.type("o\n")
    assert (desk.rows(), desk.table.selected_ids()) == (["1", "2", "3"], ["3"])
    desk.press("F3")
    assert desk.table.selected_ids() == ["1"]


def test_a_problem_with_a_link_leads_to_its_cell(desk):
    desk.page.reveal(Ref("link", "1"))
    assert (desk.table.current_row.key, desk.table.currentIndex().column()) == ("3", PREDECESSORS)


def test_a_hidden_page_catches_up_when_it_is_shown(desk):
    desk.page.hide()
    desk.document.edit("Group", change_tasks(desk.plan, "1", package="Wing"))
    desk.document.select([Ref("task", "3")])
    assert desk.rows() == ["1", "2", "3"]
    desk.page.show()
    assert (desk.rows(), desk.table.selected_ids()) == (["Wing", "1", "2", "3"], ["3"])


def test_another_plan_opens_unsorted_and_unfiltered(desk):
    desk.table.sort_by(NAME)
    desk.page.search.setText("close")
    desk.document.open(plan([task("2", 5), task("1", 5)]), None)
    assert desk.rows() == ["2", "1"]
