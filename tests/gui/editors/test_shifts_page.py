from datetime import date, time

import pytest
from msgspec.structs import replace
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model.patterns import new_plan
from core.model.plan import DAY, Break, FixedDay
from core.model.problem import Ref
from gui.editors.fields.explain import explanation
from gui.editors.shifts.next_plan import ask_next_plan
from gui.editors.shifts.page import ShiftsPage
from tests.support.record_pages import click_cell, click_tool, in_dialog, open_page, pick
from tests.support.small_week import at, small_week
from tests.support.wheel_change import click, drag, press, type_text


@pytest.fixture
def page(qtbot):
    return open_page(qtbot, ShiftsPage, small_week())


def point(page, weekday, hour):
    week = page.picture.week()
    minute = week.midnight(weekday) + round(hour * 60)
    return week.span_rect(weekday, minute, minute).center().toPoint()


def hours(page):
    return [(f"{shift.at:%H:%M}", shift.length) for shift in page.document.plan.shifts]


def fill(page, key, text):
    click(page.settings.fields[key], QPoint(8, 8))
    press("Ctrl+A", "Del")
    type_text(f"{text}\n")


def test_a_pattern_replaces_shifts_and_breaks_in_one_step(qtbot):
    page = open_page(qtbot, ShiftsPage, new_plan(date(2027, 1, 1)))
    page.patterns.popup(QPoint())
    pick("Three shifts")
    assert hours(page) == [("06:00", 480), ("14:00", 480), ("22:00", 480)]
    assert (page.document.plan.start, page.document.history.count()) == (at(4, 6), 1)


@pytest.mark.parametrize(
    ("weekday", "grab", "drop", "expected"),
    [
        (1, 6.05, 7.05, [("07:00", 420), ("14:00", 480), ("22:00", 480)]),
        (1, 13.95, 15.45, [("06:00", 570), ("14:00", 480), ("22:00", 480)]),
        (1, 14.05, 13.05, [("06:00", 480), ("13:00", 540), ("22:00", 480)]),
        (1, 5.95, 4.95, [("06:00", 480), ("14:00", 480), ("22:00", 420)]),
        (2, 17, 17.5, [("06:00", 480), ("14:30", 480), ("22:00", 480)]),
        (2, 13.95, 1, [("06:00", 15), ("14:00", 480), ("22:00", 480)]),
    ],
)
def test_a_shift_or_one_edge_is_dragged_in_one_step(page, weekday, grab, drop, expected):
    drag(page.picture, point(page, weekday, grab), point(page, weekday, drop))
    assert (hours(page), page.document.history.count()) == (expected, 1)


def test_escape_gives_up_a_drag_and_a_click_only_selects(page):
    drag(page.picture, point(page, 1, 17), point(page, 1, 19), release=False)
    press("Esc")
    QTest.mouseRelease(page.picture, Qt.MouseButton.LeftButton, pos=point(page, 1, 19))
    click(page.picture, point(page, 1, 23))
    assert page.document.history.count() == 0
    assert page.shifts.selected_rows() == [2]


def test_every_key_of_a_shift_is_typed(page):
    click_tool(page, "Add shift")
    type_text("Rota\t7.30\t7pm\t\tsat-tue\t8 days\t9 Jan\t17 Jan, 25 Jan\t1,5\tr1\n")
    shift = page.document.plan.shifts[-1]
    assert shift.pay_factor == 1.5
    assert (shift.id, shift.name, shift.at, shift.length, shift.every) == ("r1", "Rota", time(7, 30), 690, 8 * DAY)
    assert (shift.days, shift.anchor) == (("mon", "tue", "sat", "sun"), date(2027, 1, 9))
    assert shift.dates == (date(2027, 1, 17), date(2027, 1, 25))


@pytest.mark.parametrize(
    ("title", "text"), [("From", "25:00"), ("Length", "0"), ("Days", "t"), ("Every", "0"), ("Only on", "31 Feb")]
)
def test_a_bad_cell_is_explained_and_the_old_value_stays(page, title, text):
    click_cell(page.shifts, 0, title)
    type_text(f"{text}\n")
    assert explanation(page)
    assert page.document.history.count() == 0


def test_breaks_are_added_and_deleted(page):
    click_tool(page, "Add break")
    type_text("18\t45\n")
    click_cell(page.breaks, 0, "Break at")
    click_tool(page, "Delete")
    assert page.document.plan.breaks == (Break(at=time(18), length=45),)
    assert len(page.document.plan.shifts) == 3


@pytest.mark.parametrize(
    ("key", "text", "value"),
    [
        ("name", "Check C", "Check C"),
        ("start", "11 Jan", at(11, 6)),
        ("deadline", "Fri 14:00", at(8, 14)),
        ("step", "15", 15),
        ("time_zone", "lisbon", "Europe/Lisbon"),
        ("min_rest", "12", 720),
        ("max_shifts_in_row", "5", 5),
        ("max_week_minutes", "48", 2880),
    ],
)
def test_each_setting_is_one_step_and_shows_its_old_value_after_undo(page, key, text, value):
    shown = page.settings.fields[key].text()
    fill(page, key, text)
    assert getattr(page.document.plan, key) == value
    page.document.history.undo()
    assert (page.document.plan, page.settings.fields[key].text()) == (small_week(), shown)


@pytest.mark.parametrize(("key", "text"), [("start", ""), ("deadline", "1 Jan"), ("step", "0"), ("time_zone", "Mars")])
def test_a_bad_setting_is_explained_and_the_old_value_stays(page, key, text):
    shown = page.settings.fields[key].text()
    fill(page, key, text)
    assert explanation(page)
    assert (page.document.history.count(), page.settings.fields[key].text()) == (0, shown)


def test_a_holiday_clicked_in_the_calendar_empties_its_day_in_the_picture(page):
    click(page.settings.holidays, page.settings.holidays.rect_of(date(2027, 1, 4)).center().toPoint())
    assert page.document.plan.holidays == (date(2027, 1, 4),)
    assert min(block.row for block in page.picture.week().blocks) == 1


def test_a_working_saturday_takes_a_double_click_and_enter(page):
    def double_click():
        QTest.mouseDClick(page.picture, Qt.MouseButton.LeftButton, pos=point(page, 5, 12))

    in_dialog(page, double_click, lambda _: press("Return"))
    assert (hours(page)[-1], page.document.plan.shifts[-1].dates) == (("06:00", 480), (date(2027, 1, 9),))


def test_the_menu_of_a_day_puts_a_shift_on_that_weekday(page):
    place = point(page, 5, 12)
    QApplication.sendEvent(page.picture, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, place, place))
    pick("Early on Saturdays")
    assert page.document.plan.shifts[0].days == ("mon", "tue", "wed", "thu", "fri", "sat")


def test_deleting_a_shift_names_and_frees_the_people_bound_to_it(qtbot, boxes):
    plan = small_week()
    cy = replace(plan.people[2], shifts=("late",), fixed=(FixedDay(day=date(2027, 1, 4), shift="late"),))
    page = open_page(qtbot, ShiftsPage, replace(plan, people=(*plan.people[:2], cy)))
    boxes.answers = ["Delete"]
    click(page.picture, point(page, 1, 17))
    press("Del")
    assert "(Cy)" in boxes.shown[0]
    assert page.document.plan.people == plan.people


def test_a_problem_leads_to_its_field(page):
    page.reveal(Ref("plan", "deadline"))
    assert page.settings.fields["deadline"].hasFocus()


def test_the_next_plan_names_who_is_resting_and_leaves_this_plan_alone(page):
    """Ann's night shift ends on Wednesday at 06:00."""

    def use(dialog):
        assert "Until Wed 6 Jan 17:00: Ann" in dialog.outlook.text()
        type_text("Bay 3\n")

    plan = in_dialog(page, lambda: ask_next_plan(page, page.document), use)
    assert (plan.name, plan.start, plan.tasks) == ("Bay 3", at(6, 6), ())
    assert [person.rested_at for person in plan.people] == [at(6, 17), None, None]
    assert page.document.history.count() == 0


def test_a_mistyped_start_keeps_the_next_plan_dialog_open(page):
    def use(dialog):
        type_text("\tsoon")
        click(dialog.confirm)
        assert "soon" in dialog.error.text()
        press("Esc")

    assert in_dialog(page, lambda: ask_next_plan(page, page.document), use) is None


def test_the_next_plan_button_asks_the_window(page, qtbot):
    with qtbot.waitSignal(page.document.next_plan_requested, timeout=100):
        click_tool(page, "Next plan")
