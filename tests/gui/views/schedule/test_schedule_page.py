import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QTextDocumentFragment, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model.problem import Ref
from gui import theme
from gui.editors.fields.explain import explanation
from gui.views.schedule.scene import HANDLE
from tests.support.builders import link, person, piece, plan, schedule, task
from tests.support.naive import naive_schedule
from tests.support.random_plans import random_plan
from tests.support.wheel_change import NASTY, click, drag, press, show, solved, type_text, with_task


@pytest.fixture
def page(window):
    show(window, solved())
    return window.workspace.page


def rows(page):
    return [(row.label, [bar.task for bar in row.bars if bar.task]) for row in page.gantt.scene.rows]


def middle(page, task):
    return page.gantt.place_of(task).center()


def test_rows_by_task_person_and_equipment(page):
    assert [label for label, _ in rows(page)] == ["Wheel", "Jack up", NASTY, "Lamp", "Done"]
    press("Alt+2")
    assert rows(page) == [("Ana", ["jack", "fit"]), ("Bo", ["lamp"])]
    press("Alt+3")
    assert rows(page) == [("Stand", ["jack", "fit"]), ("Stand", ["lamp"])]


def test_a_bar_is_drawn_at_its_time_in_the_colour_of_its_skill(page):
    picture, y = page.gantt.viewport().grab().toImage(), middle(page, "lamp").y()
    elec = theme.colors().category([skill.id for skill in page.document.plan.skills].index("elec"))
    painted = [picture.pixelColor(int(page.axis.x(minute)), y) == elec for minute in (28, 32, 118, 122)]
    assert painted == [False, True, True, False]


def test_a_work_package_folds_with_a_click_and_unfolds_to_reveal_a_task(page):
    click(page.gantt.viewport(), QPoint(30, page.gantt.scene.y(0) + 8))
    assert [label for label, _ in rows(page)] == ["Wheel", "Lamp", "Done"]
    page.reveal(Ref("task", "fit"))
    assert len(rows(page)) == 5


def test_clicks_and_keys_select_for_every_page(page):
    click(page.gantt.viewport(), middle(page, "jack"))
    click(page.gantt.viewport(), middle(page, "lamp"), Qt.KeyboardModifier.ControlModifier)
    assert page.document.selection == (Ref("task", "jack"), Ref("task", "lamp"))
    press("Down")
    assert page.document.selection == (Ref("task", "done"),)


def test_find_narrows_the_rows_and_enter_selects_the_first(page):
    press("Ctrl+F")
    type_text("LAM\n")
    assert rows(page) == [("Lamp", ["lamp"])]
    assert page.document.selection == (Ref("task", "lamp"),)


def test_a_tooltip_names_the_task_and_its_crew_in_plain_text(page):
    tip = QTextDocumentFragment.fromHtml(page.gantt.tip_at(QPointF(middle(page, "fit")))).toPlainText()
    assert tip.startswith(NASTY)
    assert "2 h of work" in tip
    assert "mech: Ana" in tip


def test_the_wheel_zooms_about_the_pointer_and_dragging_pans(page):
    spot = QPointF(page.axis.x(90), page.gantt.viewport().height() - 10)
    before, none = page.axis.scale, Qt.MouseButton.NoButton
    control, phase = Qt.KeyboardModifier.ControlModifier, Qt.ScrollPhase.NoScrollPhase
    QApplication.sendEvent(
        page.gantt.viewport(), QWheelEvent(spot, spot, QPoint(), QPoint(0, 360), none, control, phase, False)
    )
    assert page.axis.scale > before
    assert page.axis.x(90) == pytest.approx(spot.x())
    drag(page.gantt.viewport(), spot.toPoint(), spot.toPoint() - QPoint(50, 0))
    assert page.axis.x(90) == pytest.approx(spot.x() - 50)
    press("Ctrl+0")
    assert page.axis.scale == before


def test_dragging_between_bars_links_them_and_outdates_the_schedule(page):
    drag(page.gantt.viewport(), middle(page, "lamp"), middle(page, "fit"))
    assert page.document.plan.links[-1] == link("lamp", "fit")
    assert "out of date" in page.banner.message.text()
    assert page.gantt.isVisible()
    press("Ctrl+Z")
    assert not page.banner.isVisible()


def test_the_handles_choose_the_type_of_a_link(page):
    start = QPoint(int(page.axis.x(30)) - HANDLE, middle(page, "lamp").y())
    finish = QPoint(int(page.axis.x(180)) + HANDLE, middle(page, "fit").y())
    drag(page.gantt.viewport(), start, finish)
    assert page.document.plan.links[-1] == link("lamp", "fit", "SF")


def test_a_link_that_would_close_a_loop_is_refused_and_explained(page):
    drag(page.gantt.viewport(), middle(page, "done"), middle(page, "jack"))
    assert page.document.plan == solved()
    assert "loop" in explanation(page)


def test_escape_drops_a_link_that_is_being_dragged(page):
    drag(page.gantt.viewport(), middle(page, "lamp"), middle(page, "fit"), release=False)
    press("Esc")
    QTest.mouseRelease(page.gantt.viewport(), Qt.MouseButton.LeftButton, pos=middle(page, "fit"))
    assert page.document.plan == solved()


def test_a_schedule_that_names_what_is_gone_is_still_drawn(page):
    before = with_task(page.document.plan, "lamp", id="beacon")
    page.document.edit("Upheaval", replace(before, people=(), skills=(), equipment=()))
    assert ("Lamp", []) in rows(page)
    for each in page.groupings.actions():
        each.trigger()
        page.repaint()
    assert page.document.outdated


@pytest.mark.parametrize("seed", range(8))
def test_any_plan_can_be_drawn_and_pointed_at_from_the_widest_view_to_the_closest(window, seed):
    plan = random_plan(seed)
    show(window, replace(plan, schedule=naive_schedule(plan)))
    page = window.workspace.show_page("Schedule")
    for each in page.groupings.actions():
        each.trigger()
        for factor in (1e-6, 6, 1e6):
            page.axis.zoom(factor)
            page.repaint()
            tips = [page.gantt.tip_at(QPointF(x, 60)) for x in range(10, 900, 40)]
            assert tips[0] or not page.gantt.scene.rows


@pytest.mark.parametrize("year", [1, 9999])
def test_a_slip_in_a_year_does_not_break_the_page(page, year):
    plan = page.document.plan
    pieces = tuple(replace(each, end=each.end.replace(year=year)) for each in plan.schedule.pieces)
    page.document.edit("Slip", replace(plan, schedule=replace(plan.schedule, pieces=pieces)))
    page.repaint()
    assert "out of date" in page.banner.message.text()
    page.document.edit("Slip", replace(plan, start=plan.start.replace(year=year)))
    assert "year" in page.empty.text.text()


def test_a_link_does_not_strike_out_the_names_of_a_crew(window):
    tasks, pieces = (
        [task(id, 60, "mech") for id in "ab"],
        (piece("a", 0, 60, "ana:mech"), piece("b", 600, 660, "ana:mech")),
    )
    show(window, plan(tasks, [person("ana", "mech")], links=[link("a", "b")], schedule=schedule(*pieces)))
    page = window.workspace.page
    bar = page.gantt.place_of("b")
    width = page.gantt.fontMetrics().horizontalAdvance("ana")
    names = QRect(bar.left() - 2 * HANDLE - width, bar.top() + 2, width - 2, bar.height() - 4)
    places = names, names.translated(-100, 0)
    linked = [page.gantt.viewport().grab(place).toImage() for place in places]
    page.gantt.rearrange(links=False)
    plain = [page.gantt.viewport().grab(place).toImage() for place in places]
    assert (linked[0] == plain[0], linked[1] == plain[1]) == (True, False)


def test_a_few_short_tasks_weeks_apart_are_all_in_view(window):
    pieces = piece("a", 0, 30, "ana:mech"), piece("b", 30_000, 30_030, "ana:mech")
    show(window, plan([task(id, 30, "mech") for id in "ab"], [person("ana", "mech")], schedule=schedule(*pieces)))
    axis = window.workspace.page.axis
    assert axis.left <= 0 < 30_030 <= axis.right
