"""Damaged files end in a plan that can be saved or in one of our own errors. FUZZ_ROUNDS makes the spell longer."""

import os
import random
import re
import zipfile
from contextlib import suppress
from io import BytesIO

import pytest
from openpyxl import load_workbook

from core.formats.files import write_plan
from core.formats.msproject.read import read_msproject
from core.formats.planfile import plan_from_json, plan_to_json
from core.formats.primavera.read import read_primavera
from core.formats.reading import ReadOptions
from core.formats.tables.xlsx import STORED_SHEET
from core.model.problem import InputError
from tests.support.lists import read, saved
from tests.support.project_files import activity, after, msproject, period, tag, times, xer, xer_calendar, xml_task
from tests.support.random_plans import FEATURES, random_plan

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "150"))
ODD = [
    *(
        "",
        " ",
        "0",
        "1",
        "2",
        "-1",
        "0.5",
        "1,5",
        "1e308",
        "9" * 30,
        "9" * 5000,
        "NaN",
        "²",
        "٣",
        "１",
        "99999999",
        "x",
    ),
    *(
        "0001-01-01T00:00:00",
        "9999-12-31 23:59",
        "2199-12-31T00:00:00",
        "1900-01-01 00:00",
        "24:00",
        "PT1H",
        "PT999999H",
    ),
    *(
        '"',
        "\t",
        "\n",
        "\0",
        "(",
        ")",
        ",",
        ";",
        "%",
        "中",
        "1FS+",
        "Total",
        "ID",
        "Trade",
        "People",
        "Lag",
        "h",
        "[0%]",
    ),
]
CSV = (
    "Plan B\nID;Task;Hours;After;Trade;People;Grade;Not before;Due;Equipment;Outline level;Lag\n1;Gear;;;;;;;;;1;\n"
    "2;Jack;0,5;;Fitter;2;Senior;13/01/2027 08:00;;2 Stand;2;\n3;Swap;1:30;2SS+50%;Fitter[50%];;;;2027-02-01;;2;1\n"
    '4;"Tow; park";1 eday;1, Jack;;;;;;;1;\n'
)
PEOPLE = (
    "ID,First name,Last name,Trade,Grade,Rate,Shifts,Count\n1,Ann,Lee,Fitter/Welder,2/1,30,day,\n,,,Rigger,Senior,,,3\n"
)
XML = msproject(
    xml_task(1, 2, ActualStart="2027-03-01T08:00:00", PercentComplete=50),
    xml_task(2, 2, after(1, 3, 50, 19), ConstraintType=5, ConstraintDate="2027-03-03T08:00:00"),
    xml_task(3, 2, after(1, 0, 600), OutlineLevel=2, CalendarUID=2, DurationFormat=7),
    calendar=tag("Exceptions", tag("Exception", period("2027-03-04", "2027-04-04"), Type=5, MonthItem=4, Period=1)),
    calendars=tag(
        "Calendar", tag("WeekDays", tag("WeekDay", times(("08:00", "00:00")), DayType=2, DayWorking=1)), UID=2
    ),
    resources=tag("Resource", UID=1, Name="Fitter", MaxUnits=2, CalendarUID=2, AvailableTo="2027-05-01T23:59:00"),
    assignments=tag("Assignment", TaskUID=1, ResourceUID=1, Units=1),
)
XER = xer(
    CALENDAR=[xer_calendar(1, exceptions="(0||0(d|46449)())")],
    PROJWBS=[{"wbs_id": 1, "proj_id": 1, "wbs_name": "Engine", "parent_wbs_id": 2}],
    TASK=[
        activity(1, act_start_date="2027-03-01 08:00"),
        activity(2, wbs_id=1, cstr_type="CS_MEOA", cstr_date="2027-03-09"),
    ],
    TASKPRED=[{"pred_task_id": 1, "task_id": 2, "pred_type": "PR_SS", "lag_hr_cnt": 2}],
    RSRC=[{"rsrc_id": 1, "rsrc_name": "Fitter", "clndr_id": 1}],
    RSRCRATE=[{"rsrc_id": 1, "max_qty_per_hr": 2, "cost_per_qty": 4, "start_date": "2027-04-01 00:00"}],
    TASKRSRC=[{"task_id": 1, "rsrc_id": 1, "target_qty_per_hr": 1}],
)


def damaged(text, rng):
    """Mostly whole values are swapped, so that the damage gets past the syntax."""
    for _ in range(rng.randint(1, 3)):
        pattern = r"(?<=>)[^<>]+|(?<==\")[^\"]*" if "</" in text else rng.choice([r"[^\t;,\r\n|()]+", r"\d+", r"(?s)."])
        found = rng.choice(list(re.finditer(pattern, text)))
        text = text[: found.start()] + rng.choice(ODD) + text[found.end() :]
    data = bytearray(text.encode())
    if rng.random() < 0.1:
        data[rng.randrange(len(data))] = rng.randrange(256)
    return bytes(data[: rng.randrange(len(data))] if rng.random() < 0.03 else data)


def survives(rounds, attempt):
    """How many of the damaged files were still read."""
    plans = []
    for seed in range(rounds):
        with suppress(InputError):
            plans.append(attempt(random.Random(seed)).plan)
    for plan in plans:
        assert plan_from_json(plan_to_json(plan)) == plan
        assert len({task.id for task in plan.tasks}) == len(plan.tasks)
    return len(plans)


@pytest.mark.parametrize("text", [CSV, PEOPLE], ids=["tasks", "people"])
def test_damaged_text_lists(text):
    assert 0 < survives(ROUNDS, lambda rng: read(damaged(text, rng), rng.choice([None, read(CSV).plan]))) < ROUNDS


@pytest.mark.parametrize(("reader", "text"), [(read_msproject, XML), (read_primavera, XER)], ids=["xml", "xer"])
def test_damaged_project_files(reader, text):
    assert (
        0 < survives(ROUNDS, lambda rng: reader(damaged(text, rng), ReadOptions(remaining=rng.random() < 0.5))) < ROUNDS
    )


@pytest.mark.parametrize("stored", [True, False])
def test_damaged_workbooks(tmp_path, stored):
    write_plan(random_plan(1, 4, always=FEATURES), tmp_path / "plan.xlsx")
    book = load_workbook(tmp_path / "plan.xlsx")
    if not stored:
        del book[STORED_SHEET]
    with zipfile.ZipFile(BytesIO(saved(book))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}

    def attempt(rng):
        victim, changed = rng.choice([name for name in parts if "sheet" in name or "Strings" in name]), BytesIO()
        with zipfile.ZipFile(changed, "w") as archive:
            for name, data in parts.items():
                archive.writestr(name, damaged(data.decode(), rng) if name == victim else data)
        return read(changed.getvalue())

    assert 0 < survives(ROUNDS // 8, attempt) < ROUNDS // 8
