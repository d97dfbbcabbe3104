"""Finding the table in a file, however it was laid out."""

import zipfile
from datetime import datetime, time, timedelta
from io import BytesIO

import pytest
from openpyxl.styles import Alignment

from tests.support.lists import durations, faults, needs, pairs, read, told, workbook

HEADER = ["ID", "Task", "Duration (min)", "Predecessors"]
ROWS = [HEADER, [1, "Jack", 30, None], [2, "Swap wheel", 90, 1]]
EXPECTED = {"Jack": 30, "Swap wheel": 90}


@pytest.mark.parametrize(
    "text",
    [
        *(f"ID{s}Task{s}Minutes{s}After\n1{s}Jack{s}30{s}\n2{s}Swap wheel{s}90{s}1" for s in ",;\t|，"),
        "sep=^\nID^Task^Minutes^After\n1^Jack^30^\n2^Swap wheel^90^1",
        "Bay 4, B\n\nNo.;Activity name;Est. time [hrs];Depends on\r1;Jack;0,5;-\r;;;\r2;Swap wheel;1,5;1\r;Total;2",
        "Job,,Time,\nID,Task,Duration,After\n,,min,\n1,Jack,30,none\n2,Swap wheel,90,1",
        "ID,Task,Duration,After\n1,Jack,30 mins,\nID,Task,Duration,After\n2,Swap wheel,1h 30m,1",
        "task_id,taskName,duration_hours,predecessor_ids\n1,Jack,.5,\n2,Swap wheel,1.5,1.0",
        "序号,工序名称,工期（小时）,紧前工序\n1,Jack,0.5,无\n2,Swap wheel,１．５,1",
        "编号 ID,任务名称 Task,工时/分钟,紧后工序\n1,Jack,30,2\n2,Swap wheel,90,",
        "Nr.;Vorgangsname;Dauer in Stunden;Vorgänger\n1;Jack;0,5;\n2;Swap wheel;1,5;1",
        "| ID | Task | Minutes | After |\n|---|---|---|---|\n| 1 | Jack | 30 | |\n| 2 | Swap wheel | 90 | 1 |",
        'ID, Task, Minutes, After\n1, "Jack" , 30,\n2, "Swap wheel", 90, "1"',
        "Task,Description,Minutes,After\n1,Jack,30,0\n2,Swap wheel,90,1",
        "Op;Description;Dur. (Min.);Pred.;Craft;Qty\n1;Jack;30;;ME;2\n2;Swap wheel;90;1;ME;1",
        "工序编号,工序名称,工序时间(h),前置工序编号\n1,Jack,0.5,\n2,Swap wheel,1.5,1",
        "ID,Task,Actual duration,Hour(s),Pred. count,Predecessor task IDs\n1,Jack,9,.5,0,\n2,Swap wheel,9,1.5,1,1",
        "ID,Task,Duration (mm:ss),Precedence\n1,Jack,30:00,\n2,Swap wheel,90:00,1",
        "Task,Minutes,After\nJack,30,\nSwap wheel,90,1",
        "ID,Task,Work,Duration,After\n1,Jack,1 h,30 min,\n2,Swap wheel,3 h,90 min,1",
        "ID,Task,Day,Minutes,After,Unit\n1,Jack,1,30,,Boiler 2\n2,Swap wheel,2,90,1,Boiler 2",
    ],
)
def test_the_same_list_reads_the_same_however_it_is_written(text):
    plan = read(text).plan
    assert (durations(plan), pairs(plan)) == (EXPECTED, {("1", "2")})


def test_columns_that_are_not_read_are_named():
    assert told(read("ID,Task,Minutes,Start,Cost\n1,Jack,30,Monday,12"), "not read", "D (Start)", "E (Cost)")


@pytest.mark.parametrize("row", ["3,Lower,30,1,2,", "3,Lower,30,1,2,x", "3,Lower,0,5,1,"])
def test_an_unquoted_comma_that_shifts_a_row_is_refused(row):
    (fault,) = faults(f"ID,Task,Minutes,After,Notes\n1,Jack,30,,\n2,Swap,30,,\n{row}")
    assert fault.place.row == 4
    assert "quotes" in fault.message


def test_two_duration_columns_are_not_guessed_between():
    assert "C (Hours) and D (Minutes)" in faults("ID,Task,Hours,Minutes\n1,Jack,1,30")[0].message


def test_all_errors_come_at_once_with_sheet_row_column_and_value():
    rows = [[*HEADER, "Due"], [1, "A", "soon", None], [2, "B", 5, 9], [2, "C", 5], [4, "D", None, None, "30 Feb 2027"]]
    found = {fault.place[1:]: fault.message for fault in faults(workbook(Work=rows))}
    assert set(found) == {(2, 2), (3, 3), (4, 0), (5, 2), (5, 4)}
    assert found[2, 2].startswith("Sheet “Work”, row 2, column C (Duration (min)): “soon”")


def test_a_faulty_row_can_still_be_named_as_a_predecessor():
    rows = [HEADER, [1, "Drain", "soon", None], [2, "Refill", 5, "Drain"], [3, "Check", 5, 1]]
    assert [fault.place[1:] for fault in faults(workbook(Work=rows))] == [(2, 2)]


def test_tasks_people_and_links_come_from_their_sheets_and_the_rest_are_named():
    def hide(book):
        book["Old"].sheet_state = "hidden"

    imported = read(
        workbook(
            hide,
            Cover=[["Revisions"], ["No.", "Description"], [1, "First issue"]],
            Old=ROWS,
            Nose=[HEADER[:3], [1, "Jack", 30]],
            Tail=[HEADER[:3], [2, "Swap wheel", 90]],
            Logic=[["From", "To", "Type", "Lag (h)"], [1, 2, "Start-to-Start", 2]],
            Staff=[["Name", "Trade"], ["Ann", "Fitter"]],
        )
    )
    plan = imported.plan
    assert (durations(plan), [person.name for person in plan.people]) == (EXPECTED, ["Ann"])
    assert [(link.type, link.lag) for link in plan.links] == [("SS", 120)]
    assert told(imported, "not read", "Cover and Old")


def test_sheets_that_repeat_ids_ask_which_to_read():
    data = workbook(May=ROWS, June=[HEADER, [1, "Wash", 10]])
    assert "--sheet" in str(faults(data)[0])
    assert durations(read(data, sheets=("june",)).plan) == {"Wash": 10}


def test_a_merged_cell_holds_for_all_its_rows():
    def merge(book):
        for cells in ("A1:A2", "B1:B2", "C1:C2", "D1:E1", "A3:E3", "A4:A5", "B4:B5", "C4:C5", "D5:D6"):
            book.active.merge_cells(cells)

    rows = [
        ["ID", "Task", "Hours", "Who", None],
        [None, None, None, "Trade", "People"],
        ["Nose gear"],
        [1, "Jack", 0.5, "Fitter", 2],
        [None, None, None, "Rigger", 1],
        [2, "Swap wheel", 1.5, None, 3],
    ]
    plan = read(workbook(merge, Work=rows)).plan
    assert durations(plan) == EXPECTED
    assert needs(plan) == {"Jack": [("Fitter", 2, 0), ("Rigger", 1, 0)], "Swap wheel": [("Rigger", 3, 0)]}
    assert {task.package for task in plan.tasks} == {"Nose gear"}


@pytest.mark.parametrize(
    ("value", "number_format", "minutes"),
    [
        (time(1, 30), "h:mm", 90),
        (timedelta(hours=26), "[h]:mm", 1560),
        (26 / 24, "h:mm", 1560),
        (1.5, '0.0 "h"', 90),
        (1500, "#,##0", 1500),
        (89.6, "0", 90),
    ],
)
def test_a_duration_cell_is_read_by_its_value_and_format(value, number_format, minutes):
    def shape(book):
        book.active["C2"].number_format = number_format

    assert read(workbook(shape, Work=[HEADER, [1, "Jack", value]])).plan.tasks[0].duration == minutes


def test_numeric_ids_are_kept_as_excel_shows_them():
    def shape(book):
        for cell, number_format in {"A2": "0.00", "A3": "00", "A4": '"T"000'}.items():
            book.active[cell].number_format = number_format

    plan = read(workbook(shape, Work=[HEADER, [1.1, "A", 5], [1, "B", 5, "1.10"], [7, "C", 5, 1]])).plan
    assert pairs(plan) == {("1.10", "01"), ("01", "T007")}


@pytest.mark.parametrize(
    ("cell", "words"),
    [(1.1, "also be 1.10"), (datetime(2027, 1, 2), "is a date"), ("=A2", "formula"), ("#REF!", "error")],
)
def test_a_predecessor_that_excel_has_changed_is_refused(cell, words):
    (fault,) = faults(workbook(Work=[HEADER, ["1.1", "A", 5], ["1.10", "B", 5], ["2", "C", 5, cell]]))
    assert words in fault.message


def test_a_wrong_stated_size_loses_no_rows():
    changed = BytesIO()
    with zipfile.ZipFile(BytesIO(workbook(Work=ROWS))) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'ref="A1:D3"', b'ref="A1:B2"'))
    assert durations(read(changed.getvalue()).plan) == EXPECTED


def indent_names(book):
    for cell in ("B3", "B4"):
        book.active[cell].alignment = Alignment(indent=1)


@pytest.mark.parametrize(
    "content",
    [
        "ID,Name,Duration,After,Outline Level\n1,Gear,2 h,,1\n2,Jack,30m,,2\n3,Swap,90m,,2\n4,Tow,1h,1,1",
        "ID\tName\tDuration\tAfter\n1\tGear\t2 h\t\n2\t   Jack\t30m\t\n3\t   Swap\t90m\t\n4\tTow\t1h\t1",
        "ID,WBS,Name,Duration,After\n1,1,Gear,2 h,\n2,1.1,Jack,30m,\n3,1.2,Swap,90m,\n4,2,Tow,1h,1",
        workbook(indent_names, Work=[HEADER, [1, "Gear", 120], [2, "Jack", 30], [3, "Swap", 90], [4, "Tow", 60, 1]]),
    ],
    ids=["levels", "spaces", "wbs", "indents"],
)
def test_summary_rows_become_work_packages_and_pass_their_links_on(content):
    plan = read(content).plan
    assert {task.name: task.package for task in plan.tasks} == {"Jack": "Gear", "Swap": "Gear", "Tow": ""}
    assert pairs(plan) == {("2", "4"), ("3", "4")}
