from datetime import date

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLabel

from core.model.patterns import new_plan
from core.model.plan import Ability
from core.model.problem import Ref
from core.rules.checker import check
from gui.editors.fields.explain import explanation
from gui.editors.people.page import PeoplePage
from tests.support.record_pages import cell, click_cell, click_tool, in_dialog, open_page, pick
from tests.support.small_week import at, small_week
from tests.support.wheel_change import NASTY, click, drag, press, type_text

SHIFT = Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def page(qtbot):
    grades = tuple(replace(grade, time_factor=1) for grade in new_plan().grades)
    return open_page(qtbot, PeoplePage, replace(small_week(), grades=grades))


def people(page):
    return page.document.plan.people


def day(calendar, number):
    return calendar.rect_of(date(2027, 1, number)).center().toPoint()


def open_tab(page, number):
    click(page.tabs.tabBar(), page.tabs.tabBar().tabRect(number).center())
    return page.tabs.currentWidget()


def test_a_crew_is_typed_into_an_empty_plan(qtbot):
    page = open_page(qtbot, PeoplePage, new_plan())
    in_dialog(page, lambda: click_tool(page, "Add skill"), lambda _: type_text("Welder\n"))
    type_text("Ann\ts\t42,5\nBo\tx\n")
    assert [(p.name, p.skills["Welder"].level, p.rate) for p in people(page)] == [("Ann", 3, 42.5), ("Bo", 2, 0)]
    assert page.document.history.undoText() == "Edit person: Welder"


def test_ten_alike_people_and_their_new_skill_are_one_step(page):
    before = page.document.plan
    in_dialog(page, lambda: click_tool(page, "Add several"), lambda _: type_text("10\tPainter\t\t\t30\n"))
    assert [(p.name, p.rate, *p.skills) for p in people(page)[3:]] == [
        (f"Painter {number}", 30, "Painter") for number in range(1, 11)
    ]
    assert page.people.sheet.selected_rows() == list(range(3, 13))
    page.document.history.undo()
    assert page.document.plan is before


@pytest.mark.parametrize(
    ("title", "text", "said"),
    [
        ("Name", "bo", "already in use"),
        ("Mechanic", "7", "Junior, Qualified and Senior"),
        ("Mechanic", "0%", "1 or more"),
        ("Rate", "-4", "0 or more"),
        ("Shifts", "Early, Noon", "no shift “Noon”"),
        ("ID", "cy", "belongs to Cy"),
    ],
)
def test_a_bad_entry_is_explained_and_the_old_value_stays(page, title, text, said):
    click_cell(page.people.sheet, 0, title)
    type_text(f"{text}\n")
    assert said in explanation(page)
    assert page.document.history.count() == 0


def test_a_grade_is_picked_for_all_selected_cells_with_the_mouse(page):
    sheet = page.people.sheet
    click_cell(sheet, 0, "Electrician")
    click_cell(sheet, 2, "Electrician", SHIFT)
    click(sheet.viewport(), sheet.arrow_rect().center())
    pick("Senior")
    assert [person.skills["elec"].level for person in people(page)] == [3, 3, 3]
    assert page.document.history.count() == 1


def test_a_percentage_gives_an_own_pace_and_delete_takes_the_skill_away(page):
    click_cell(page.people.sheet, 1, "Mechanic")
    type_text("sen 120%\n")
    assert people(page)[1].skills["mech"] == Ability(level=3, efficiency=1.2)
    assert cell(page.people.sheet, 1, "Mechanic").data() == "Senior 120%"
    press("Up", "Del")
    assert list(people(page)[1].skills) == ["elec"]


def test_a_block_pasted_under_the_last_row_adds_people(page):
    QApplication.clipboard().setText(f"{NASTY}\tSenior\t\t30\tLate, night\nDi\t\t2\t\t\n")
    click_cell(page.people.sheet, 3, "Name")
    press("Ctrl+V")
    assert [(p.name, p.skills, p.rate, p.shifts) for p in people(page)[3:]] == [
        (NASTY, {"mech": Ability(level=3)}, 30, ("late", "night")),
        ("Di", {"elec": Ability(level=2)}, 0, ()),
    ]
    click_cell(page.people.sheet, 3, "Name")
    assert page.people.panel.title.text() == NASTY
    assert all(
        each.textFormat() == Qt.TextFormat.PlainText for each in page.findChildren(QLabel) if NASTY in each.text()
    )


def test_a_new_name_and_id_keep_the_schedule_valid(page):
    click_cell(page.people.sheet, 0, "Name")
    type_text("Anna\n")
    click_cell(page.people.sheet, 0, "ID")
    type_text("4711\n")
    plan = page.document.plan
    assert (plan.people[0].id, plan.people[0].name) == ("4711", "Anna")
    assert check(plan, plan.schedule).valid


def test_deleting_someone_in_use_says_what_depends_on_them(page, boxes):
    click_cell(page.people.sheet, 1, "Name")
    press("Del")
    assert "Nobody else has the skill and grade for 1 task (Lift)" in boxes.shown[0]
    assert len(people(page)) == 3
    boxes.answers = ["Delete"]
    click_tool(page, "Delete")
    assert [person.id for person in people(page)] == ["ann", "cy"]


def test_absences_are_dragged_for_several_people_and_a_click_frees_a_day(page):
    calendar = page.people.panel.time_off.calendar
    click_cell(page.people.sheet, 0, "Name")
    click_cell(page.people.sheet, 1, "Name", SHIFT)
    drag(calendar, day(calendar, 12), day(calendar, 8))
    click(calendar, day(calendar, 10))
    away = ((at(8, 0), at(10, 0)), (at(11, 0), at(13, 0)))
    assert [person.absences for person in people(page)] == [away, away, ()]


def test_the_side_panel_works_from_the_keyboard(page):
    press("F6")
    type_text("5 Jan 9:00\t")
    press("Space", "F6", "Right", "Shift+Right", "Space", "F6")
    ann = people(page)[0]
    assert (ann.rested_at, ann.shifts, ann.absences) == (at(5, 9), ("late", "night"), ((at(5, 0), at(7, 0)),))
    press("Up", "Del")
    assert (people(page)[0].id, people(page)[0].absences) == ("ann", ())


def test_the_last_allowed_shift_cannot_be_unticked(page):
    for box in page.people.panel.shift_boxes.values():
        click(box, box.rect().adjusted(0, 0, 20 - box.width(), 0).center())
    assert people(page)[0].shifts == ("night",)
    assert "at least one shift" in explanation(page)


def test_the_gauge_follows_an_absence(page):
    """Until Wednesday 02:00, the most that Bo can work is two late shifts, which have no break."""
    gauge, calendar = page.people.loads.gauges[1], page.people.panel.time_off.calendar
    assert gauge.accessibleName() == "Electrician: 2 h needed, 16 h available"
    click_cell(page.people.sheet, 1, "Name")
    drag(calendar, day(calendar, 4), day(calendar, 6))
    assert gauge.accessibleName() == "Electrician: 2 h needed, 0 h available"


def test_equipment_is_added_with_an_outage_of_exact_times(page):
    click_tool(page, "Add equipment")
    type_text("Crane\t3\n")
    click_cell(page.equipment.sheet, 1, "Name")
    click_cell(page.equipment.panel.time_off.list, 0, "From")
    type_text("6 Jan 10:00\t12:30\n8 Jan\t9 Jan\n")
    crane = page.document.plan.equipment[1]
    assert (crane.label, crane.count) == ("Crane", 3)
    assert crane.outages == ((at(6, 10), at(6, 12, 30)), (at(8, 0), at(10, 0)))


def test_deleting_a_skill_takes_its_column_and_undo_brings_it_back(page, boxes):
    boxes.answers = ["Delete"]
    click_cell(open_tab(page, 1).sheet, 1, "Name")
    press("Del")
    assert "Needed by 1 task (Lift)" in boxes.shown[0]
    sheet = open_tab(page, 0).sheet
    assert "Electrician" not in [column.title for column in sheet.records.columns]
    page.document.history.undo()
    assert cell(sheet, 1, "Electrician").data() == "Junior"


def test_time_factors_and_crew_pace_are_edited(page):
    tab = open_tab(page, 3)
    click_cell(tab.sheet, 0, "Time factor")
    type_text("1.5\n")
    click(tab.panel.paces["slowest"], tab.panel.paces["slowest"].rect().adjusted(0, 0, -200, 0).center())
    assert (page.document.plan.grades[0].time_factor, page.document.plan.crew_pace) == (1.5, "slowest")
    assert cell(tab.sheet, 0, "A 1 h task takes").data() == "1 h 30 min"


def test_an_edit_under_a_search_reaches_the_right_person_and_reveal_clears_the_search(page):
    press("Ctrl+F")
    type_text("electr")
    click_cell(page.people.sheet, 0, "Rate")
    type_text("9\n")
    assert [person.rate for person in people(page)] == [0, 9, 0]
    page.reveal(Ref("person", "cy"))
    assert [person.id for person in page.people.sheet.chosen()] == ["cy"]


def test_a_hidden_page_catches_up_when_it_is_shown(page):
    page.hide()
    page.document.open(new_plan(), None)
    assert page.people.sheet.model().rowCount() == 4
    page.show()
    assert page.people.sheet.model().rowCount() == 1


def test_what_is_half_typed_for_someone_deleted_does_not_land_on_the_next_person(page, boxes):
    boxes.answers = ["Delete"]
    press("F6")
    type_text("5 Jan 9:00")
    click_tool(page, "Delete")
    press("Tab")
    assert [(person.id, person.rested_at) for person in people(page)] == [("bo", None), ("cy", None)]
