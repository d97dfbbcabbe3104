from datetime import date, datetime

import pytest

from core.formats.primavera.read import read_primavera
from core.formats.reading import ReadOptions
from core.model.calendar import Calendar
from core.model.plan import DAY
from core.model.problem import InputError
from tests.support.lists import durations, links, needs, told
from tests.support.project_files import activity, read_xer, xer, xer_calendar


def pred(source, target, kind="PR_FS", lag=0):
    return {"pred_task_id": source, "task_id": target, "pred_type": kind, "lag_hr_cnt": lag}


@pytest.mark.parametrize(("encoding", "name"), [("cp1252", "Déposer"), ("gbk", "拆卸转子"), ("utf-16", "Снять")])
def test_activities_and_links_are_read_in_hours_in_any_encoding(encoding, name):
    text = xer(
        TASK=[activity(1, "1,5", task_name=f'{name} 2"" pin'), activity(2, 0, task_type="TT_FinMile")],
        TASKPRED=[pred(1, 2, "PR_SS", -0.5), pred(1, 2, "PR_FF", 8)],
    )
    plan = read_xer(text, encoding).plan
    assert durations(plan) == {f'{name} 2" pin': 90, "T2": 0}
    assert links(plan) == {("A1", "A2", "SS", -30, False), ("A1", "A2", "FF", 480, False)}


def test_currency_signs_do_not_decide_the_encoding():
    text = xer(CURRTYPE=[{"curr_symbol": "POUND"}], TASK=[activity(1, task_name="拆卸转子")])
    assert read_primavera(text.encode("gbk").replace(b"POUND", b"\xa3"), ReadOptions()).plan.tasks[0].name == "拆卸转子"


def test_lags_are_elapsed_if_the_project_counts_them_round_the_clock():
    options = [{"sched_calendar_on_relationship_lag": "rcal_24Hour"}]
    plan = read_xer(xer(TASK=[activity(1), activity(2)], TASKPRED=[pred(1, 2, lag=12)], SCHEDOPTIONS=options)).plan
    assert links(plan) == {("A1", "A2", "FS", 720, True)}


def test_the_breakdown_gives_packages_and_its_top_names_the_plan():
    nodes = [
        {"wbs_id": 3, "proj_id": 1, "wbs_name": "Fan", "parent_wbs_id": 2},
        {"wbs_id": 2, "proj_id": 1, "wbs_name": "Engine", "parent_wbs_id": 1},
        {"wbs_id": 1, "proj_id": 1, "wbs_name": "Outage", "proj_node_flag": "Y"},
    ]
    plan = read_xer(xer(PROJWBS=nodes, TASK=[activity(1, wbs_id=3), activity(2, wbs_id=1)])).plan
    assert (plan.name, [task.package for task in plan.tasks]) == ("Outage", ["Engine / Fan", ""])


def test_the_calendar_counts_its_days_from_1899():
    wednesday = (date(2027, 3, 3) - date(1899, 12, 30)).days
    exceptions = f"(0||0(d|{wednesday})())(0||1(d|{wednesday + 3})((0||0(s|9:00 AM|f|1:00 PM)())))"
    plan = read_xer(xer(CALENDAR=[xer_calendar(1, exceptions=exceptions)], TASK=[activity(1)])).plan
    assert plan.holidays == (date(2027, 3, 3),)
    assert Calendar(plan, 7 * DAY).worked(0, 7 * DAY) == 4 * 480 + 240


def test_curing_on_a_calendar_that_never_stops_runs_unattended():
    calendars = [xer_calendar(1), xer_calendar(2, "(0||0(s|00:00|f|00:00)())", range(8))]
    plan = read_xer(xer(CALENDAR=calendars, TASK=[activity(1), activity(2, 24, clndr_id=2)])).plan
    assert [task.unattended for task in plan.tasks] == [False, True]


def test_labour_roles_and_equipment_are_told_apart():
    text = xer(
        TASK=[activity(1)],
        RSRC=[{"rsrc_id": 1, "rsrc_name": "Fitter"}, {"rsrc_id": 2, "rsrc_name": "Crane", "rsrc_type": "RT_Equip"}],
        RSRCRATE=[{"rsrc_id": 1, "max_qty_per_hr": 3, "cost_per_qty": 45, "start_date": "2020-01-01 00:00"}],
        ROLES=[{"role_id": 7, "role_name": "Inspector"}, {"role_id": 8, "role_name": "Unused"}],
        TASKRSRC=[
            {"task_id": 1, "rsrc_id": 1, "target_qty_per_hr": 2},
            {"task_id": 1, "rsrc_id": 2, "target_qty_per_hr": 1},
            {"task_id": 1, "role_id": 7, "target_qty_per_hr": 1},
        ],
    )
    plan = read_xer(text).plan
    assert needs(plan) == {"T1": [("Fitter", 2, 0), ("Inspector", 1, 0)]}
    assert plan.tasks[0].equipment == {"Crane": 1}
    assert [(each.rate, each.absences) for each in plan.people] == [(45, ())] * 3 + [(0, ())]


def test_both_constraints_and_progress_are_read():
    dates = {
        "cstr_type": "CS_MSOA",
        "cstr_date": "2027-03-02 08:00",
        "cstr_type2": "CS_MEOB",
        "cstr_date2": "2027-03-09 16:00",
    }
    text = xer(TASK=[activity(1, 10, remain_drtn_hr_cnt=4, act_start_date="2027-03-02 08:00", **dates)])
    (task,) = read_xer(text).plan.tasks
    assert (task.not_before, task.due, task.progress.done) == (datetime(2027, 3, 2, 8), datetime(2027, 3, 9, 16), 360)
    assert durations(read_xer(text, remaining=True).plan) == {"T1": 240}


def test_baselines_and_level_of_effort_are_left_out_and_listed():
    projects = [{"proj_id": 1, "proj_short_name": "Live"}, {"proj_id": 2, "proj_short_name": "B1", "orig_proj_id": 1}]
    tasks = [activity(1), activity(2, task_type="TT_LOE"), activity(3, proj_id=2, task_code="A1")]
    imported = read_xer(xer(PROJECT=projects, TASK=tasks, TASKPRED=[pred(1, 2)]))
    assert list(durations(imported.plan)) == ["T1"]
    assert told(imported, "Baselines", "B1") and told(imported, "Level-of-effort", "T2")


def test_a_file_that_was_cut_short_is_refused():
    with pytest.raises(InputError, match="cut short"):
        read_xer(xer(TASK=[activity(1)]).replace("%E", ""))
