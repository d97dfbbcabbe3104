import pytest
from PySide6.QtCore import QPoint, Qt

from gui.editors.network.link_dialog import LinkDialog
from tests.support.builders import link, plan, task

Key, CTRL = Qt.Key, Qt.KeyboardModifier.ControlModifier


@pytest.mark.parametrize("grip", ["dot", "box"])
def test_dragging_from_one_task_to_another_links_them_in_one_step(user, grip):
    before = user.document.plan
    user.drag(getattr(user, grip)("b"), user.box("e"))
    assert user.links() == ["a>b", "b>c", "b>e"] and user.document.plan.tasks == before.tasks
    assert user.scene.diagram.positions()["b"] == (280, 0)
    assert user.history.undoText() == "Link “b” to “e”"
    user.history.undo()
    assert user.document.plan == before and user.selected() == []


def test_legal_targets_light_up_and_escape_gives_up(user):
    user.carry(user.dot("b"), user.box("e"))
    assert user.looking("LIT")[0] == "de"
    user.press(Key.Key_Escape)
    user.drop(user.box("e"))
    assert user.looking("LIT")[0] == "" and not user.history.count()


@pytest.mark.parametrize("grip", ["dot", "box"])
def test_a_loop_is_refused_and_shown_until_the_next_click(user, grip):
    user.carry(getattr(user, grip)("c"), user.box("a"))
    assert user.looking("LOOP") == ("abc", [0, 1]) and "a → b → c → a" in user.note()
    user.drop(user.box("a"))
    assert not user.history.count() and user.looking("LOOP")[0] == "abc" and user.note()
    user.click(user.box("d"))
    assert user.looking("LOOP") == ("", []) and not user.note()


def test_a_second_link_of_the_same_kind_is_refused_with_the_reason(user):
    user.drag(user.dot("a"), user.box("b"))
    assert "already waits" in user.note() and not user.history.count()


@pytest.mark.parametrize(("share", "expected"), [(0.9, "b>e"), (0.15, "e>c")])
def test_either_end_of_a_link_can_be_reattached_and_keeps_its_lag(user, share, expected):
    user.drag(user.on_link(1, share), user.box("e"))
    assert user.links() == ["a>b", expected] and user.document.plan.links[1].lag == 30


def test_reattaching_into_a_loop_is_refused(user):
    user.drag(user.on_link(1, 0.9), user.box("a"))
    assert "loop" in user.note() and not user.history.count()


def test_dropping_on_empty_space_makes_a_successor_there_ready_to_be_named(user):
    user.drag(user.dot("a"), user.pixel(280, 132))
    made = user.document.plan.tasks[-1]
    assert (user.links()[-1], made.position, made.package) == (f"a>{made.id}", (280, 105), "Wing")
    assert user.history.count() == 1
    user.type("Drain <b>oil</b>")
    user.press(Key.Key_Return)
    assert user.document.plan.tasks[-1].name == "Drain <b>oil</b>" and user.canvas.hasFocus()


def test_a_slip_of_the_mouse_or_a_drop_outside_the_view_makes_nothing(user):
    user.drag(user.dot("a"), user.dot("a") + QPoint(14, 8))
    user.drag(user.dot("a"), QPoint(300, -20))
    assert not user.history.count()


def test_undo_in_the_middle_of_a_drag_ends_the_drag(user):
    user.drag(user.dot("d"), user.box("e"))
    user.carry(user.on_link(2, 0.97), user.box("c"))
    user.history.undo()
    user.drop(user.box("c"))
    assert user.links() == ["a>b", "b>c"]


def test_double_clicking_a_link_edits_its_type_and_lag(user, qtbot):
    user.double_click(user.on_link(0))
    dialog = user.page.findChild(LinkDialog)
    qtbot.waitUntil(dialog.isActiveWindow)
    user.press(Key.Key_Down)
    user.press(Key.Key_Tab)
    user.type("soon")
    user.press(Key.Key_Return)
    assert dialog.isVisible() and "soon" in dialog.meaning.text() and not user.history.count()
    user.type("-1.5h")
    assert dialog.meaning.text() == "At the earliest, “b” can start 1 h 30 min of working time before “a” starts."
    user.press(Key.Key_Return)
    assert user.document.plan.links[0] == link("a", "b", "SS", -90) and user.history.count() == 1


def test_each_of_two_links_between_the_same_tasks_can_be_picked(open_plan):
    user = open_plan(plan([task("a", 5), task("b", 5)], links=[link("a", "b", "SS"), link("a", "b", "FF")]))
    for index in (0, 1):
        user.click(user.on_link(index))
        assert user.selected() == [str(index)]


def test_delete_removes_the_selected_link(user):
    user.click(user.on_link(0))
    user.press(Key.Key_Delete)
    assert user.links() == ["b>c"] and user.selected() == []


def test_deleting_a_task_offers_to_bridge_its_links(user, boxes):
    boxes.answers = ["Delete and keep the order"]
    user.click(user.box("b"))
    user.press(Key.Key_Delete)
    assert (user.shown(), user.links()) == ("acde", ["a>c"])


def test_tasks_and_links_are_deleted_together_in_one_step(user):
    user.click(user.box("d"))
    user.click(user.on_link(1), CTRL)
    user.press(Key.Key_Delete)
    assert (user.shown(), user.links(), user.history.count()) == ("abce", ["a>b"], 1)


def test_the_keyboard_alone_builds_and_unlinks_a_chain(open_plan):
    user = open_plan(plan())
    assert user.page.empty.isVisible()
    user.page.commands.add.trigger()
    for name in ("Jack", "Wheel"):
        user.type(name)
        user.press(Key.Key_Return)
        user.press(Key.Key_Return, CTRL)
    user.press(Key.Key_Escape)
    first, second, third = (each.id for each in user.document.plan.tasks)
    assert [each.name for each in user.document.plan.tasks] == ["Jack", "Wheel", ""]
    user.press(Key.Key_J, CTRL)
    user.press(Key.Key_Delete)
    assert user.links() == [f"{first}>{second}"]
    for key in (Key.Key_Left, Key.Key_Right, Key.Key_Right):
        user.press(key)
    user.press(Key.Key_Left, Qt.KeyboardModifier.ShiftModifier)
    user.press(Key.Key_L, CTRL)
    assert user.links()[-1] == f"{third}>{second}"
