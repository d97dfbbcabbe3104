"""What we write, we read back."""

import csv
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace
from openpyxl import load_workbook

from core.formats.exports.workbook import save_template
from core.formats.files import read_plan, write_plan
from core.formats.tables.xlsx import STORED_SHEET
from core.model.calendar import Calendar
from core.model.plan import DAY, Grade
from core.model.problem import InputError
from tests.support import builders as b
from tests.support.lists import durations, faults, links, needs, pairs, read, saved, told
from tests.support.random_plans import random_plan

PLAN = b.plan(
    [
        b.task("1.10", 30, b.need("fit", 2), name="=SUM(A1)", position=(1.5, 2), extra={"mine": [1]}),
        b.task("01", 90, name="-10 bolts", not_before=b.at(60)),
        b.task("3", 0, name="@home"),
    ],
    [b.person("a", "fit", name="+Ann", efficiency=0.9, absences=(b.span(2000, 3000),)), b.person("b", "fit")],
    name="R&D",
    grades=[Grade(level=1, name="Junior")],
    shifts=[b.EARLY],
    links=[b.link("1.10", "01", "SS", 30), b.link("01", "3")],
    schedule=b.Schedule(
        pieces=(b.piece("1.10", 0, 32, "a:fit", "b:fit"), b.piece("01", 60, 150), b.piece("3", 150, 150)),
        roster=(b.duty("a", "early", 0), b.duty("b", "early", 0)),
    ),
)


@pytest.fixture
def exported(tmp_path):
    write_plan(PLAN, tmp_path / "plan.xlsx")
    return load_workbook(tmp_path / "plan.xlsx")


@pytest.mark.parametrize("seed", range(12))
def test_a_workbook_reads_back_to_the_same_plan_and_its_visible_sheets_say_the_same(seed, tmp_path):
    plan = random_plan(seed)
    write_plan(plan, tmp_path / "plan.xlsx")
    assert read_plan(tmp_path / "plan.xlsx") == plan
    book = load_workbook(tmp_path / "plan.xlsx")
    del book[STORED_SHEET]
    seen = read(saved(book)).plan
    for part in ("start", "step", "deadline", "shifts", "breaks", "holidays", "grades", "skills", "equipment"):
        assert getattr(seen, part) == getattr(plan, part)
    assert (durations(seen), links(seen)) == (durations(plan), links(plan))
    assert [each.absences for each in seen.people] == [each.absences for each in plan.people]


@settings(max_examples=25, deadline=None, derandomize=True, database=None)
@given(
    st.lists(st.text(min_size=1, max_size=6) | st.sampled_from(["Total", "#N/A", "_x0041_"]), min_size=2, unique=True)
)
def test_any_ids_and_names_survive_a_workbook(tmp_path_factory, names):
    tasks = [b.task(name, 5, name, name=name, notes=name, package=name) for name in names]
    plan = b.plan(tasks, [b.person(names[0], *names)], links=[b.link(*names[:2])], name=names[1])
    path = tmp_path_factory.mktemp("trip") / "plan.xlsx"
    write_plan(plan, path)
    assert read_plan(path) == plan


def test_a_workbook_saved_again_by_another_program_is_the_same_plan(exported):
    assert read(saved(exported)).plan == PLAN


def test_edited_cells_win_and_the_rest_stays_exact(exported):
    exported["Tasks"]["C2"] = "1 h"
    exported["Tasks"].delete_rows(4)
    exported["Tasks"].append(["9", "New", 15, "1.10", "Welder"])
    exported["People"]["D2"], exported["Shifts"]["D2"], exported["Plan"]["E2"] = 25, 420, "11 h"
    plan = read(saved(exported)).plan
    assert plan.tasks[:2] == (replace(PLAN.tasks[0], duration=60), PLAN.tasks[1])
    assert (pairs(plan), needs(plan)["New"]) == ({("1.10", "01"), ("1.10", "9")}, [("Welder", 1, 0)])
    assert plan.people == (replace(PLAN.people[0], rate=25), PLAN.people[1])
    assert (plan.shifts[0].length, plan.min_rest, plan.schedule) == (420, 660, PLAN.schedule)


def test_deleting_a_row_that_another_still_waits_for_is_refused(exported):
    exported["Tasks"].delete_rows(2)
    assert "There is no task “1.10”" in faults(saved(exported))[0].message


def test_the_schedule_and_roster_are_tidy_sheets_with_real_dates(exported):
    schedule, roster = exported["Schedule"], exported["Roster"]
    assert [cell.value for cell in schedule[2]][:7] == [
        "1.10",
        "=SUM(A1)",
        None,
        *b.span(0, 32),
        32,
        "+Ann (fit), b (fit)",
    ]
    assert [cell.value for cell in roster[2]][1:] == ["early", "+Ann", *b.span(0, 480), "=SUM(A1)"]
    for sheet in (schedule, roster):
        assert (sheet.freeze_panes, sheet.print_title_rows, sheet.page_setup.orientation) == (
            "A2",
            "$1:$1",
            "landscape",
        )
        assert sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.column_dimensions["D"].width > 20


def test_no_name_becomes_a_formula(exported, tmp_path):
    assert not [cell for sheet in exported for row in sheet for cell in row if cell.data_type == "f"]
    write_plan(PLAN, tmp_path / "schedule.csv")
    rows = list(csv.reader((tmp_path / "schedule.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row[1] for row in rows[1:]] == ["'=SUM(A1)", "'-10 bolts", "'@home"]
    assert rows[1][3:7] == ["2027-03-01 06:00", "2027-03-01 06:32", "32", "'+Ann (fit), b (fit)"]


def test_a_plan_without_a_schedule_goes_to_csv_as_its_task_list(tmp_path):
    write_plan(replace(PLAN, schedule=None), tmp_path / "tasks.csv")
    again = read_plan(tmp_path / "tasks.csv")
    assert (durations(again), links(again), needs(again)) == (durations(PLAN), links(PLAN), needs(PLAN))


def test_the_template_imports_once_it_is_filled_in(tmp_path):
    save_template(tmp_path / "template.xlsx")
    book = load_workbook(tmp_path / "template.xlsx")
    book["Tasks"].append(["1", "Jack", 30, None, "2 Fitter (Senior)"])
    book["People"].append([None, "Ann", "Fitter"])
    book["Plan"]["B2"] = datetime(2027, 3, 1, 8)
    plan = read(saved(book)).plan
    assert (needs(plan), plan.start) == ({"Jack": [("Fitter", 2, 3)]}, datetime(2027, 3, 1, 8))
    assert (plan.people[0].skills["Fitter"].level, len(plan.shifts), len(plan.breaks)) == (2, 1, 1)


def test_an_update_from_a_workbook_tells_of_changes_to_the_set_up(exported):
    exported["Shifts"]["D2"] = 420
    assert told(read(saved(exported), PLAN), "set up: Shifts.")


def test_a_damaged_stored_plan_is_refused_with_a_way_out(exported):
    exported[STORED_SHEET]["A2"] = exported[STORED_SHEET]["A2"].value[:-9]
    with pytest.raises(InputError, match="Delete it"):
        read(saved(exported))


@pytest.mark.parametrize("seed", range(12))
def test_ms_project_xml_keeps_tasks_links_dates_and_working_time(seed, tmp_path):
    plan = random_plan(seed)
    write_plan(plan, tmp_path / "plan.xml")
    again = read_plan(tmp_path / "plan.xml")

    def facts(plan):
        tasks = {(task.id, task.label, task.duration, task.not_before, task.due) for task in plan.tasks}
        lags = {(*link[:4], link[4] and link[3] != 0) for link in links(plan)}
        return tasks, lags, Calendar(plan, 30 * DAY).working

    assert facts(again) == facts(plan)
