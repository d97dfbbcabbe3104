"""Trades, grades and people, and updating a plan by id."""

import pytest

from core.formats.crew import missing_crew, with_crew
from core.model.plan import Grade
from core.model.soundness import problems
from tests.support import builders as b
from tests.support.lists import durations, faults, needs, pairs, read, told, workbook


def held(plan):
    return {each.label: {skill: ability.level for skill, ability in each.skills.items()} for each in plan.people}


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Crew", "2 Fitter, Welder"),
        ("Crew", "2 x Fitter + 1 x Welder"),
        ("Resource Names", "Fitter[200%],Welder[50%]"),
        ("Trade;People", "Fitter, Welder;2, 1"),
        ("Trade;Crew", "2 Fitter and 1 Welder;3"),
        ("Trade 1;People 1;Trade 2;People 2", "Fitter;2;Welder;1"),
        ("Required trade;No. of persons", "Fitter, Welder;2/1"),
        ("工种;人数", "Fitter、Welder;2、1"),
    ],
)
def test_a_crew_is_read_in_any_usual_form(headings, cells):
    assert needs(read(f"Task;Hours;{headings}\nA;1;{cells}").plan) == {"A": [("Fitter", 2, 0), ("Welder", 1, 0)]}


@pytest.mark.parametrize("heading", ["工種", "Gewerk", "Métier", "Oficio"])
def test_a_column_of_trades_is_known_in_other_languages(heading):
    assert needs(read(f"Task;Hours;{heading}\nA;1;Fitter").plan) == {"A": [("Fitter", 1, 0)]}
    assert list(held(read(f"Name;{heading}\nAnn;Fitter").plan)["Ann"]) == ["Fitter"]


def test_a_head_count_that_does_not_say_how_many_of_each_trade_is_refused():
    assert "for each" in faults("Task;Hours;Trade;People\nA;1;Fitter, Welder;5")[0].message


def test_a_trade_with_and_in_its_name_stays_one_trade():
    imported = read("Task,Hours,Trade\nA,1,Heating and Cooling")
    assert needs(imported.plan) == {"A": [("Heating and Cooling", 1, 0)]}
    assert told(imported, "one trade", "Heating and Cooling")


def test_an_absurd_share_of_a_person_is_refused():
    assert faults(f"Task,Hours,Trade\nA,1,Fitter[{'9' * 400}%]")[0].place.column == 2


def test_spellings_of_one_trade_are_one_trade():
    plan = read("Task,Hours,Trade\nA,1,FITTER\nB,1,Fitter\nC,1,Fitter.\nD,1,Ｆitter").plan
    assert [skill.id for skill in plan.skills] == ["Fitter"]


@pytest.mark.parametrize(
    "text",
    [
        "Name;Trades\nAnn Lee;Fitter (Senior), Welder (Junior)\nBo;Welder (Junior)",
        "Employee;Skill;Level\nAnn Lee;Fitter/Welder;2/1\nBo;Welder;1",
        "姓名;工种;等级\nAnn Lee;Fitter;高级\nBo;Welder;初级\nAnn Lee;Welder;初级",
        "Name;Fitter;Welder\nAnn Lee;2;1\nBo;;x",
        "First name;Last name;Trade\nAnn;Lee;Fitter (2), Welder\nBo;;Welder",
    ],
)
def test_people_are_read_with_trades_and_grades_in_any_usual_form(text):
    assert held(read(text).plan) == {"Ann Lee": {"Fitter": 2, "Welder": 1}, "Bo": {"Welder": 1}}


def test_a_list_that_could_be_tasks_or_people_goes_by_its_title_or_says_what_it_took_it_for():
    rows = [["Name", "Trade", "Hours"], ["Ann", "Fitter", 40]]
    assert told(read(workbook(Sheet1=rows)), "read as tasks")
    assert held(read(workbook(People=rows)).plan) == {"Ann": {"Fitter": 1}}


def test_a_list_of_head_counts_becomes_people():
    plan = read("Trade,Headcount,Hourly rate\nFitter,2,£31.50\nWelder,1,40").plan
    assert [(each.name, each.rate) for each in plan.people] == [("Fitter 1", 31.5), ("Fitter 2", 31.5), ("Welder", 40)]


def test_the_offered_crew_is_just_enough_to_do_every_task():
    plan = read("Task;Hours;Crew\nA;1;2 Fitter, Fitter (Senior)\nB;1;Welder, 2 Fitter").plan
    assert any(problem.blocking for problem in problems(plan))
    staffed = with_crew(plan)
    assert list(held(staffed)) == ["Fitter 1", "Fitter 2", "Fitter 3", "Welder"]
    assert not missing_crew(staffed)
    assert not any(problem.blocking for problem in problems(staffed))


BASE = b.plan(
    [b.task("1", 30, "fit", name="Jack", notes="Keep"), b.task("2", 60, name="Swap"), b.task("3", 10, name="Tow")],
    [b.person("P1", "fit", name="Ann", rate=30, efficiency=0.8)],
    links=[b.link("1", "2"), b.link("2", "3")],
    grades=[Grade(level=1, name="Junior"), Grade(level=2, name="Senior")],
)


def test_an_update_changes_only_what_the_list_mentions():
    plan = read("ID,Minutes,After\n1,45,\n3,10,1\n4,5,3", BASE).plan
    assert durations(plan) == {"Jack": 45, "Swap": 60, "Tow": 10, "4": 5}
    assert pairs(plan) == {("1", "2"), ("1", "3"), ("3", "4")}
    assert (plan.tasks[0].notes, plan.tasks[0].needs, plan.start) == ("Keep", BASE.tasks[0].needs, BASE.start)
    assert plan.people is BASE.people


def test_without_ids_an_update_goes_by_name():
    plan = read("Task,Minutes\nswap,75\nWash,5", BASE).plan
    assert [(task.id, task.duration) for task in plan.tasks] == [("1", 30), ("2", 75), ("3", 10), ("4", 5)]


def test_an_update_keeps_what_a_list_cannot_say_of_a_person():
    (ann,) = read("Name,Trade,Grade\nAnn,FIT,Senior", BASE).plan.people
    assert (ann.id, ann.rate, ann.skills["fit"].level, ann.skills["fit"].efficiency) == ("P1", 30, 2, 0.8)


def test_an_update_that_would_close_a_loop_is_refused():
    assert "loop" in faults("ID,After\n1,3", BASE)[0].message


def test_a_new_task_needs_a_duration():
    assert "no column “Duration" in faults("ID,Task\n9,New", BASE)[0].message


def test_what_a_new_plan_assumes_is_told():
    imported = read("Task,Hours,Equipment\nA,1,2 Stand")
    assert told(imported, "day work") and told(imported, "starts on") and told(imported, "equipment", "Stand")
    assert imported.plan.equipment[0].count == 2
