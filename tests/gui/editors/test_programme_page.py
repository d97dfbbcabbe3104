"""Setting up a programme in the real window."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt

import resources
from core.formats.files import read_plan
from core.model.edits.learners import update_ability
from core.model.edits.programme import add_targets, set_build_limit
from core.model.plan import Build
from core.model.problem import Ref
from core.model.soundness import problems
from gui.editors.fields.explain import explanation
from gui.editors.programme.page import ProgrammePage
from tests.support.apprentices import PLAN
from tests.support.builders import task
from tests.support.record_pages import cell, click_cell, click_tool, in_dialog, open_page, pick
from tests.support.wheel_change import click, press, show, type_text, unsolved

TWO_MODELS = replace(PLAN, tasks=(*PLAN.tasks, task("cab", 30, "mech", model="Truck")))


@pytest.fixture
def page(qtbot):
    return open_page(qtbot, ProgrammePage, TWO_MODELS)


def sheet_of(page, name):
    tab, bar = getattr(page, name), page.tabs.tabBar()
    click(bar, bar.tabRect(page.tabs.indexOf(tab)).center())
    return tab.sheet


def steps(document):
    return [document.history.text(at) for at in range(document.history.count())]


def test_an_ordinary_plan_is_led_through_all_that_it_lacks(qtbot):
    page = open_page(qtbot, ProgrammePage, unsolved())
    in_dialog(page, lambda: click(page.next_step), lambda _: type_text("3\tCart\t8\n"))
    assert page.document.plan.programme.builds == (Build(model="Cart", limit=480),) * 3
    click(page.next_step)
    click(page.next_step)
    type_text("2\n")
    assert page.document.plan.programme.targets == ({"mech": 2},)
    assert steps(page.document) == ["Add 3 builds", "Fill in what is missing", "Add target"]
    assert not page.advice.isVisible()
    assert not [each for each in problems(page.document.plan, "training") if each.blocking]


def test_builds_are_typed_moved_and_deleted(page):
    sheet = page.builds.sheet
    click_cell(sheet, 3, "Model")
    type_text("truck\t1d 2h\n")
    click_cell(sheet, 3, "Model")
    press("Alt+Up")
    click_tool(page, "Move up")
    click_cell(sheet, 0, "Model")
    press("Del")
    assert page.document.plan.programme.builds == (Build(model="Truck", limit=26 * 60), *PLAN.programme.builds[:2])
    assert steps(page.document) == ["Add build", "Edit build: Limit", "Move 1 build", "Move 1 build", "Delete build"]


def test_tasks_take_a_model_together_and_a_new_name_reaches_the_builds(page):
    sheet = sheet_of(page, "models")
    click_cell(sheet, 0, "Model")
    click_cell(sheet, 1, "Model", Qt.KeyboardModifier.ShiftModifier)
    click(sheet.viewport(), sheet.arrow_rect().center())
    pick("Van")
    in_dialog(page, lambda: click_tool(page, "Rename model"), lambda _: type_text("Bus\n"))
    plan = page.document.plan
    assert {each.model for each in (*plan.tasks, *plan.programme.builds)} == {"Bus"}
    click_cell(sheet, 0, "Task")
    press("Del")
    assert (page.document.plan, sheet.records.rowCount()) == (plan, 2)


def test_the_grade_follows_a_typed_efficiency(page):
    sheet = sheet_of(page, "learners")
    assert cell(sheet, 0, "Practice to next grade").data() == "2 h"
    click_cell(sheet, 0, "Efficiency")
    type_text("75\t12\t0,25\n")
    ana = page.document.plan.people[0]
    assert (ana.skills["mech"].efficiency, ana.skills["mech"].experience, ana.learning) == (0.75, 720, 0.25)
    assert (ana.skills["mech"].level, cell(sheet, 0, "Grade").data()) == (2, "Senior")
    sheet = sheet_of(page, "grades")
    click_cell(sheet, 1, "From efficiency")
    type_text("80%\t45\n")
    assert (page.document.plan.people[0].skills["mech"].level, page.document.plan.grades[1].fee) == (1, 45)


def test_a_target_that_nobody_can_reach_says_why(page):
    sheet = sheet_of(page, "targets")
    click_cell(sheet, 2, "Electrician")
    click(sheet.viewport(), sheet.arrow_rect().center())
    pick("Senior")
    outlooks = [cell(sheet, row, "As things stand").data() for row in range(3)]
    assert (sorted(outlooks[:2]), outlooks[2]) == (["Met by Bo", "Needs practice"], "Out of reach")
    assert "nobody holds that skill" in page.targets.notes.text()
    click_tool(page, "Duplicate")
    assert page.document.plan.programme.targets[2:] == ({"elec": 2},) * 2


@pytest.mark.parametrize(
    ("tab", "title", "typed", "why"),
    [
        ("builds", "Model", "Bus", "No task has the model “Bus”"),
        ("builds", "Limit", "0", "above zero"),
        ("learners", "Efficiency", "140", "up to 100"),
        ("learners", "Efficiency", "0", "above 0%"),
        ("learners", "Experience", "0", "above zero"),
        ("learners", "Learning rate", "30", "from 0 to 1"),
        ("grades", "From efficiency", "10", "begins at 0%"),
        ("targets", "Person wanted", "Welder", "no skill “Welder”"),
        ("targets", "Person wanted", "2 Mechanic", "one person"),
    ],
)
def test_a_bad_entry_is_explained_where_it_was_typed(page, tab, title, typed, why):
    sheet = sheet_of(page, tab)
    click_cell(sheet, 0, title)
    type_text(typed + "\n")
    assert why in explanation(sheet)
    assert page.document.plan is TWO_MODELS


@pytest.mark.parametrize(
    ("plan", "tab", "row", "title"),
    [
        (set_build_limit(PLAN, 2, 30), "builds", 2, "Limit"),
        (update_ability(PLAN, "bo", "mech", experience=None), "learners", 1, "Experience"),
        (add_targets(PLAN, {"elec": 1}), "targets", 2, "Person wanted"),
        (replace(PLAN, tasks=(*PLAN.tasks, task("loose", 5))), "models", 1, "Model"),
        (replace(PLAN, grades=PLAN.grades[1:]), "grades", 0, "From efficiency"),
    ],
)
def test_a_problem_leads_to_its_cell(qtbot, window, plan, tab, row, title):
    show(window, plan)
    press("F8")
    listing = window.workspace.problems
    qtbot.waitUntil(lambda: bool(listing.problems))
    click(listing.viewport(), listing.visualItemRect(listing.item(0)).center())
    sheet = getattr(window.workspace.page, tab).sheet
    assert sheet.hasFocus()
    assert sheet.currentIndex() == cell(sheet, row, title)


def test_the_side_panel_of_the_tasks_page_sets_the_model(window):
    show(window, TWO_MODELS)
    window.document.reveal_requested.emit(Ref("task", "cab"))
    click(window.workspace.panel.form.model)
    press("Ctrl+A")
    type_text("van\n")
    assert (window.document.plan.tasks[1].model, steps(window.document)) == ("Van", ["Edit model"])


def test_the_example_is_complete(qtbot):
    plan = read_plan(resources.FOLDER / "examples" / "training-programme.shiftplan")
    assert (len(plan.programme.builds), len({build.model for build in plan.programme.builds})) == (12, 2)
    assert not problems(plan, "training")
    assert not open_page(qtbot, ProgrammePage, plan).advice.isVisible()
