"""The task table is typed into, filled and pasted into like a spreadsheet."""

import pytest
from PySide6.QtWidgets import QApplication

from gui.editors.tasks.columns import Column
from gui.exchange.dialog import ImportDialog
from tests.support.builders import link, need, plan, task

ID, NAME, DURATION, PREDECESSORS, CREW, EQUIPMENT, PACKAGE = Column


def test_a_list_is_typed_from_nothing_with_tab_and_enter(desk_for, boxes):
    desk = desk_for(plan())
    boxes.answers = ["Create"]
    desk.type("Open\t1.5h\t\t2 Fitter\nPaint\t1:15\t1SS+30m\tfitter\n")
    fitter = desk.plan.skills[0]
    assert (fitter.label, len(boxes.shown)) == ("Fitter", 1)
    assert desk.plan.tasks == (task("1", 90, need(fitter.id, 2), name="Open"), task("2", 75, fitter.id, name="Paint"))
    assert desk.plan.links == (link("1", "2", "SS", 30),)
    assert desk.table.model().index(0, DURATION).data() == "1 h 30 min"


@pytest.mark.parametrize(
    ("column", "text", "said"),
    [(DURATION, "soon", "not a length"), (PREDECESSORS, "3", "Open → Inspect → Close → Open"), (ID, "2", "already")],
)
def test_a_bad_entry_is_explained_and_the_old_value_stays(desk, column, text, said):
    desk.click(0, column)
    desk.type(text + "\n")
    assert said in desk.note
    assert QApplication.focusWidget().text() == text
    desk.press("Esc")
    assert (desk.note, desk.document.history.count()) == ("", 0)


def test_clicking_elsewhere_enters_what_was_typed(desk):
    desk.click(3, NAME)
    desk.type("Test")
    desk.click(0, NAME)
    assert desk.values("name")[3:] == ["Test"]
    assert desk.table.selected_ids() == ["1"]


def test_declining_a_new_trade_changes_nothing(desk, boxes):
    desk.click(1, CREW)
    desk.type("mehc\n")
    assert "“mech”" in boxes.shown[0]
    assert desk.document.history.count() == 0


def test_a_predecessor_is_completed_from_its_name(desk):
    desk.click(2, PREDECESSORS)
    desk.type("2, op")
    desk.press("Down", "Return")
    assert desk.plan.links[2:] == (link("1", "3"),)


def test_a_new_id_keeps_links_and_selection(desk):
    desk.click(1, ID)
    desk.type("20\t")
    assert desk.plan.links == (link("1", "20"), link("20", "3"))
    assert [ref.id for ref in desk.document.selection] == ["20"]


def test_tasks_that_a_file_gave_one_id_can_be_told_apart(desk_for):
    desk = desk_for(plan([task("a", 1), task("a", 2)]))
    desk.click(1, ID)
    desk.type("b\n")
    assert desk.values("id") == ["a", "b"]


def test_fill_down_is_one_named_step_and_makes_no_task_of_the_blank_row(desk):
    desk.drag((0, DURATION), (3, CREW))
    desk.press("Ctrl+D")
    assert desk.values("duration") == [60, 60, 60]
    assert desk.values("needs") == [(need("mech"),)] * 3
    assert (desk.document.history.count(), desk.document.history.undoText()) == (1, "Fill down cells")


def test_ctrl_enter_edits_every_selected_row(desk):
    desk.drag((1, DURATION), (2, DURATION))
    desk.type("2h")
    desk.press("Ctrl+Return")
    assert desk.values("duration") == [60, 120, 120]


def test_a_pasted_block_makes_tasks_that_may_refer_to_each_other(desk):
    desk.click(3, NAME)
    desk.paste('Sand\t45\t"Prime; 3"\r\nPrime\t1,5 h\t\r\n')
    assert desk.values("duration")[3:] == [45, 90]
    assert desk.plan.links[2:] == (link("5", "4"), link("3", "4"))
    assert desk.document.history.undoText() == "Paste 2 tasks"


def test_one_bad_cell_refuses_the_whole_paste(desk):
    desk.click(2, NAME)
    desk.paste("Sand\t45\nPrime\tlong\n")
    assert "Row 2 of the copied cells, under Duration" in desk.note
    assert desk.document.history.count() == 0


def test_copied_rows_paste_as_copies_linked_to_each_other(desk):
    desk.drag((0, ID), (1, PACKAGE))
    desk.press("Ctrl+C")
    assert QApplication.clipboard().text() == "1\tOpen\t1 h\t\tmech\t\t\n2\tInspect\t2 h\t1\t\t\t\n"
    desk.click(3, ID)
    desk.press("Ctrl+V")
    assert desk.values("id") == ["1", "2", "3", "4", "5"]
    assert desk.plan.links[2:] == (link("4", "5"),)


def test_delete_clears_cells_but_spares_the_duration(desk):
    desk.drag((1, NAME), (1, PREDECESSORS))
    desk.press("Del")
    assert (desk.plan.tasks[1], desk.plan.links) == (task("2", 120), (link("2", "3"),))


def test_a_command_first_enters_what_is_half_typed(desk):
    desk.click(3, NAME)
    desk.type("Test")
    desk.page.commands.add.trigger()
    desk.type("Sign\n")
    assert desk.values("name")[3:] == ["Test", "Sign"]


def test_one_copied_row_repeats_down_the_selection(desk):
    desk.drag((0, NAME), (1, NAME))
    desk.paste("Sand\t45\n")
    assert (desk.values("name"), desk.values("duration")) == (["Sand", "Sand", "Close"], [45, 45, 30])


def test_cells_under_a_header_row_go_to_the_import_dialog(desk, monkeypatch):
    opened = []
    monkeypatch.setattr(ImportDialog, "exec", lambda dialog: opened.append(dialog) or dialog.reject())
    desk.click(3, NAME)
    desk.paste("Duration (min)\tTask\n45\tSand\n")
    assert (len(opened), desk.document.history.count()) == (1, 0)
