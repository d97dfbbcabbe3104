import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from core.formats.planfile import load_plan, save_plan
from core.model.edits.links import add_link
from core.model.problem import Ref
from gui.editors.network.targets import Target, tip_for
from tests.support.builders import link, plan, task

Key, CTRL, RIGHT = Qt.Key, Qt.KeyboardModifier.ControlModifier, Qt.MouseButton.RightButton


def fan(count):
    """One start, many tasks side by side, one finish."""
    middle = [f"job {number}" for number in range(count)]
    links = [link(*pair) for name in middle for pair in (("in", name), (name, "out"))]
    return plan([task(name, 5) for name in ("in", *middle, "out")], links=links)


def saved(user):
    return {each.id: each.position for each in user.document.plan.tasks}


def test_the_automatic_layout_changes_nothing_and_holds_still_while_links_are_drawn(open_plan):
    user = open_plan(fan(3))
    before = user.scene.diagram.positions()
    assert len(set(before.values())) == 5 and not user.history.count()
    user.drag(user.dot("job 0"), user.box("job 2"))
    assert user.scene.diagram.positions() == before and not any(saved(user).values())


def test_after_a_move_the_plan_reopens_looking_the_same(open_plan, tmp_path):
    user = open_plan(fan(3))
    before = user.scene.diagram.positions()
    user.drag(user.box("in"), user.box("in") + QPoint(0, 140))
    assert saved(user) == before | {"in": (before["in"][0], before["in"][1] + 140)}
    save_plan(user.document.plan, tmp_path / "moved.shiftplan")
    assert open_plan(load_plan(tmp_path / "moved.shiftplan")).scene.diagram.positions() == saved(user)
    user.history.undo()
    assert user.scene.diagram.positions() == before


def test_a_rubber_band_selects_tasks_that_then_move_together(user):
    user.drag(user.pixel(400, -60), user.pixel(-20, 80))
    assert user.selected() == ["a", "b"]
    user.drag(user.box("b"), user.box("b") + QPoint(16, 70))
    assert [saved(user)[name] for name in "abc"] == [(16, 70), (296, 70), (560, 0)]
    assert user.history.undoText() == "Move 2 tasks"


def test_escape_puts_a_dragged_task_back(user):
    user.carry(user.box("d"), user.box("d") + QPoint(90, 0))
    user.press(Key.Key_Escape)
    user.drop(user.box("d") + QPoint(90, 0))
    assert user.scene.diagram.positions()["d"] == (0, 210) and not user.history.count()


def test_ctrl_click_adds_and_takes_away_and_the_ground_clears(user):
    for name in "adea":
        user.click(user.box(name), CTRL)
    assert user.selected() == ["d", "e"]
    user.click(user.pixel(350, 150))
    assert user.selected() == []


def test_tidy_puts_a_chain_in_a_row_as_one_step(user):
    user.drag(user.box("a"), user.pixel(400, 240))
    user.press(Key.Key_T, CTRL)
    a, b, c = (saved(user)[name] for name in "abc")
    assert a[0] < b[0] < c[0] and a[1] == b[1] == c[1] and user.history.count() == 2


def test_the_wheel_zooms_about_the_pointer_the_right_button_pans_and_fit_shows_all(user):
    point, none = user.box("c"), Qt.MouseButton.NoButton
    phase = Qt.ScrollPhase.NoScrollPhase
    wheel = QWheelEvent(QPointF(point), QPointF(point), QPoint(), QPoint(0, 360), none, CTRL, phase, False)
    QApplication.sendEvent(user.view, wheel)
    assert user.canvas.scale > 1.9 and (user.box("c") - point).manhattanLength() <= 2
    user.drag(point, point - QPoint(200, 40), RIGHT)
    assert (user.box("c") - point + QPoint(200, 40)).manhattanLength() <= 2 and not user.history.count()
    user.press(Key.Key_0, CTRL)
    assert all(user.view.rect().contains(user.box(name)) for name in "abcde")


def test_a_right_click_selects_and_offers_the_menu(user):
    user.click(user.box("b"), button=RIGHT)
    assert user.selected() == ["b"] and user.page.commands.menu.isVisible()
    user.page.commands.menu.close()


def test_the_view_scrolls_when_a_drag_waits_at_its_edge(open_plan, qtbot):
    user = open_plan(fan(60))
    top = user.canvas.origin.y()
    user.carry(user.dot("in"), QPoint(600, user.view.height() - 1))
    qtbot.waitUntil(lambda: user.canvas.origin.y() > top + 30)
    user.press(Key.Key_Escape)
    user.drop(QPoint(600, 100))


def test_find_goes_from_match_to_match(open_plan):
    user = open_plan(fan(60))
    user.press(Key.Key_F, CTRL)
    user.type("JOB 5")
    assert "11 found" in user.page.status.text()
    for name in ("job 5", "job 50"):
        user.press(Key.Key_Return)
        assert user.selected() == [name] and user.view.rect().contains(user.box(name))


def test_the_critical_path_follows_edits_and_can_be_hidden(user):
    assert user.looking("CRITICAL") == ("abc", [0, 1]) and "3 h 30 min" in user.page.status.text()
    tasks = user.document.plan.tasks
    user.document.edit("Longer", replace(user.document.plan, tasks=(*tasks[:4], replace(tasks[4], duration=200))))
    user.drag(user.dot("d"), user.box("e"))
    user.press(Key.Key_Escape)
    assert user.looking("CRITICAL") == ("de", [2])
    user.page.critical.trigger()
    assert user.looking("CRITICAL") == ("", [])


def test_in_a_large_plan_the_critical_path_catches_up_after_an_edit(open_plan, qtbot):
    user = open_plan(fan(1100))
    user.document.edit("Link", add_link(user.document.plan, link("job 1", "job 2")))
    qtbot.waitUntil(lambda: "20 min" in user.page.status.text())
    assert user.looking("CRITICAL")[0] == "".join(["in", "job 1", "job 2", "out"])


def test_a_work_package_is_shown_alone_and_takes_in_new_tasks(user):
    before = saved(user)
    user.page.scopes.setFocus()
    user.press(Key.Key_Down)
    assert user.shown() == "abc" and "3 of 5 tasks" in user.page.status.text()
    user.drag(user.box("a"), user.box("a") + QPoint(0, 140))
    assert saved(user) == before and user.box("a").y() == user.box("b").y() + 140
    user.double_click(user.box("c") + QPoint(0, 140))
    assert user.document.plan.tasks[-1].package == "Wing" and len(user.scene.diagram.tasks) == 4


def test_neighbours_are_shown_alone_until_something_else_must_be_seen(user):
    user.click(user.box("c"))
    user.press(Key.Key_E, CTRL)
    assert (user.shown(), user.page.scopes.currentText()) == ("bc", "Around c")
    user.page.reveal(Ref("link", "0"))
    assert (user.shown(), user.selected()) == ("abcde", ["0"])


def test_a_hidden_page_catches_up_when_shown(user):
    user.page.hide()
    user.document.edit("Link", add_link(user.document.plan, link("d", "e")))
    assert len(user.scene.diagram.link_indices) == 2
    user.page.show()
    assert len(user.scene.diagram.link_indices) == 3


def test_a_long_link_goes_round_the_boxes_in_its_way(user):
    user.drag(user.dot("a"), user.box("c"))
    way, box = user.scene.routes[2].path, user.scene.diagram.rect(1)
    assert not any(box.contains(way.pointAtPercent(step / 50)) for step in range(51))


@pytest.mark.parametrize("zoom", [1, 0.3, 0.01])
def test_a_half_finished_plan_is_drawn_at_any_zoom(open_plan, zoom):
    tasks = [
        task("a", 0, name="<b>A</b>"),
        task("b", 5, "welder", position=(1e300, -1e300)),
        task("c", 1),
        task("c", 2),
    ]
    user = open_plan(plan(tasks, skills=(), links=[link(*pair) for pair in ("ab", "ba", "aa", "az")]))
    user.page.reveal(Ref("task", "a"))
    user.canvas.zoom(zoom)
    picture = user.view.grab().toImage()
    assert len({picture.pixel(x, user.box("a").y()) for x in range(picture.width())}) > 1
    assert "&lt;b&gt;A" in tip_for(user.scene, Target("box", 0))
