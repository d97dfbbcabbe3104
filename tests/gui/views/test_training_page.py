"""Reading, printing and working through a training plan in the real window."""

import unicodedata

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from core.formats.files import read_plan
from core.formats.planfile import save_plan
from core.model.edits.learners import update_ability
from core.model.edits.people import delete_people
from core.model.edits.programme import delete_builds
from core.model.edits.resources import delete_grades, delete_skills
from core.model.problem import InputError
from core.reports.choices import Choices
from gui.printing.pdf import write_report
from tests.support.apprentices import NEVER, PLAN, trained
from tests.support.record_pages import click_tool
from tests.support.wheel_change import click, press, show


def training_page(window, plan):
    show(window, plan)
    return window.workspace.show_page("Training")


def click_row(table, row):
    click(table.viewport(), table.visualItemRect(table.item(row, 0)).center())


def printed(plan, folder, report="training", **choices):
    write_report(plan, report, folder / "r.pdf", "A4", Choices(**choices))
    texts = (page.extract_text() for page in PdfReader(folder / "r.pdf").pages)
    return [" ".join(unicodedata.normalize("NFKC", text).split()) for text in texts]


def test_the_page_shows_who_learns_what_and_each_builds_work(window):
    page = training_page(window, trained())
    assert page.headline.text() == "The targets are reached after build 2 of 3.  The 3 builds cost 50.00."
    rows = {row[0]: row[2:] for row in page.people.table.rows}
    assert rows == {"Ana": ("2 h", "After build 2"), "Bo": ("–", "Already")}
    (line,) = page.people.efficiency.plot.lines
    assert (line.values, line.goal) == (pytest.approx([0.5, 0.6, 0.7, 0.8]), 2)
    assert page.people.efficiency.plot.thresholds == [(0.7, "Senior 70%")]
    assert page.people.cost.plot.bars == [10, 10, 30]
    click_row(page.people.table, list(rows).index("Bo"))
    assert page.people.efficiency.plot.title == "Efficiency of Bo"
    press("Ctrl+PgDown")
    click_row(page.builds.table, 1)
    assert page.builds.table.rows[1] == ("2", "Van", "1 h 40 min", "2 h", "1", "10.00", "–", "Ana: Mechanic (Senior)")
    assert page.builds.preview.shown[1].pieces == trained().schedule.builds[1].pieces


def test_the_front_marks_its_choice_and_leads_to_a_plan_that_falls_short(window):
    show(window, trained())
    front = window.workspace.page
    assert [(row[1], row[-1]) for row in front.table.rows] == [
        ("after 2 builds", "Balanced, In use"),
        ("after 3 builds", ""),
        ("never", "1 h of practice short"),
    ]
    click_row(front.table, 2)
    click_tool(front, "See the training")
    page = window.workspace.page
    assert window.document.plan == trained(NEVER)
    assert page.headline.text().startswith("The programme ends with 1 h of practice still missing.")
    assert "Ana (1 h)" in page.banner.message.text()


def test_a_target_out_of_reach_is_named_with_its_reason(window):
    page = training_page(window, trained(targets=({"elec": 1},)))
    assert page.people.table.rows[0] == ("Nobody", "1. Electrician (Junior)", "–", "Out of reach")
    assert "nobody holds that skill" in page.banner.message.text()


def test_each_finished_build_is_one_step_and_survives_saving(window, tmp_path):
    page, document = training_page(window, trained()), window.document
    click(page.finish)
    click(page.finish)
    assert "Ana: Mechanic (Senior)" in page.news.message.text()
    assert (document.history.count(), document.history.undoText(), document.outdated) == (2, "Build finished", False)
    save_plan(document.plan, tmp_path / "p.shiftplan")
    assert read_plan(tmp_path / "p.shiftplan") == document.plan
    click(page.finish)
    assert (document.plan.people[0].skills["mech"].experience, document.plan.schedule) == (480, None)
    assert page.empty.title.text() == "The programme has no builds"
    press("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert document.plan == trained()
    assert page.finish.isVisible()
    assert not page.news.isVisible()


@pytest.mark.parametrize(
    "edit",
    [
        lambda plan: delete_people(plan, ["ana", "bo"]),
        lambda plan: delete_skills(plan, ["mech"]),
        lambda plan: delete_grades(plan, [1, 2]),
        lambda plan: delete_builds(plan, [0]),
        lambda plan: update_ability(plan, "ana", "mech", efficiency=None),
        lambda plan: replace(plan, tasks=()),
    ],
)
def test_a_plan_that_an_edit_has_broken_is_still_drawn_and_is_marked(window, tmp_path, edit):
    page = training_page(window, trained())
    window.document.edit("Edit", edit(trained()))
    page.grab()
    assert "out of date" in page.banner.message.text()
    assert "OUTDATED" in printed(window.document.plan, tmp_path)[0]


def test_the_printed_plan_has_an_overview_and_a_sheet_for_each_person(tmp_path):
    overview, ana, bo = printed(trained(), tmp_path)
    assert "The targets are reached after build 2 of 3." in overview
    assert "which takes 2 h of practice, and is ready after build 2." in ana
    assert "2. Van Mechanic Fit the door 1 h 70% (Senior)" in ana
    assert "Meets the target Mechanic (Senior) already. No work is planned in any build." in bo
    assert "After the last build, 1 h is still missing." in printed(trained(NEVER), tmp_path, trade="mech")[0]


@pytest.mark.parametrize("report", ["roster", "cards", "gantt"])
def test_one_builds_papers_hold_that_builds_work(tmp_path, report):
    (page,) = printed(trained(NEVER), tmp_path, report, build=2)
    assert ("Build 2 of 3" in page, "07:00" in page, "Ana" in page) == (True, True, False)


def test_another_goals_schedule_has_no_training_plan(tmp_path):
    with pytest.raises(InputError, match="goal training"):
        printed(replace(PLAN, schedule=replace(NEVER, builds=())), tmp_path)
