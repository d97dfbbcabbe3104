from datetime import date, datetime

import pytest

from core.formats.files import read_plan
from core.formats.projects.update import updated_from
from core.formats.reading import ReadError
from core.model.calendar import Calendar
from core.model.plan import DAY
from core.model.problem import InputError
from core.model.soundness import problems
from tests.support import builders as b
from tests.support.lists import durations, links, needs, pairs, told
from tests.support.project_files import after, msproject, period, read_xml, tag, times, xml_task


def minutes_by_day(plan, days):
    """The plan starts at 08:00."""
    calendar = Calendar(plan, days * DAY)
    return [calendar.worked(day * DAY - 480, (day + 1) * DAY - 480) for day in range(days)]


def test_every_kind_of_link_and_lag_is_read():
    stated = [after(1, 0, -300), after(2, 1, 14400, 8), after(3, 2, 25, 19), after(4, 3, -50, 20)]
    plan = read_xml(msproject(*(xml_task(uid, 4) for uid in (1, 2, 3, 4)), xml_task(5, 0, *stated))).plan
    assert links(plan) == {
        ("1", "5", "FF", -30, False),
        ("2", "5", "FS", 1440, True),
        ("3", "5", "SF", 60, False),
        ("4", "5", "SS", -120, True),
    }


def outline(*stated):
    return msproject(
        xml_task(1),
        xml_task(2, 9, after(1), Name="Engine", ConstraintType=4, ConstraintDate="2027-03-02T08:00:00"),
        xml_task(3, 9, Name="Fan", OutlineLevel=2),
        xml_task(4, OutlineLevel=3),
        xml_task(5, 1, after(3), OutlineLevel=2),
        xml_task(6, 1, *stated),
    )


def test_summaries_become_packages_and_pass_on_links_and_dates():
    plan = read_xml(outline(after(2))).plan
    assert {task.id: task.package for task in plan.tasks} == {"1": "", "4": "Engine / Fan", "5": "Engine", "6": ""}
    assert pairs(plan) == {("1", "4"), ("1", "5"), ("4", "5"), ("4", "6"), ("5", "6")}
    assert [task.id for task in plan.tasks if task.not_before == datetime(2027, 3, 2, 8)] == ["4", "5"]


def test_a_link_from_a_summary_s_start_goes_from_its_first_task():
    plan = read_xml(outline(after(2, kind=3))).plan
    assert [link.source for link in plan.links if link.target == "6"] == ["4"]


def test_two_large_packages_are_linked_through_one_milestone():
    tasks = [xml_task(uid, OutlineLevel=2) for uid in range(1, 63)]
    tasks[0], tasks[31] = xml_task(1), xml_task(32, 1, after(1, lag=600))
    plan = read_xml(msproject(*tasks)).plan
    assert (len(plan.tasks), len(plan.links), plan.tasks[-1].duration) == (61, 60, 0)
    assert {link.lag for link in plan.links if link.source == plan.tasks[-1].id} == {60}


def test_the_calendar_keeps_its_hours_on_every_day():
    friday = tag("WeekDays", tag("WeekDay", times(("08:00", "12:30")), DayType=6, DayWorking=1))
    exceptions = tag(
        "Exceptions",
        tag("Exception", period("2027-03-02", "2027-03-03"), Type=1, DayWorking=0),
        tag("Exception", period("2027-03-06"), times(("20:00", "00:00")), Type=1, DayWorking=1),
    )
    short = tag("WeekDays", tag("WeekDay", times(("09:00", "10:00")), DayType=2, DayWorking=1))
    weeks = tag("WorkWeeks", tag("WorkWeek", period("2027-03-08", "2027-03-14"), short))
    plan = read_xml(msproject(xml_task(1), calendar=friday + exceptions + weeks)).plan
    assert minutes_by_day(plan, 9) == [480, 0, 0, 480, 270, 240, 0, 60, 480]


@pytest.mark.parametrize(
    ("rule", "days"),
    [
        ({"Type": 2, "Month": 2, "MonthDay": 17}, [(3, 17)]),
        ({"Type": 3, "Month": 4, "MonthItem": 4, "MonthPosition": 4}, [(5, 31)]),
        ({"Type": 4, "MonthDay": 10, "Period": 2}, [(3, 10), (5, 10)]),
        ({"Type": 5, "MonthItem": 8, "MonthPosition": 0, "Period": 1}, [(3, 5), (4, 2), (5, 7)]),
        ({"Type": 6, "DaysOfWeek": 8, "Period": 5}, [(3, 3), (4, 7), (5, 12)]),
        ({"Type": 7, "Period": 35}, [(3, 1), (4, 5), (5, 10)]),
    ],
)
def test_a_recurring_exception_falls_on_its_own_days_only(rule, days):
    exception = tag("Exceptions", tag("Exception", period("2027-03-01", "2027-05-31"), DayWorking=0, **rule))
    assert read_xml(msproject(calendar=exception)).plan.holidays == tuple(date(2027, *day) for day in days)


@pytest.mark.parametrize(
    ("kind", "not_before", "due"),
    [
        (2, (3, 11), None),
        (3, None, (3, 11)),
        (4, (3, 11), None),
        (5, None, (3, 16)),
        (6, (2, 16), None),
        (7, None, (3, 11)),
    ],
)
def test_each_constraint_becomes_a_date_and_any_change_of_meaning_is_told(kind, not_before, due):
    imported = read_xml(msproject(xml_task(1, 4, ConstraintType=kind, ConstraintDate="2027-03-03T11:00:00")))
    (task,) = imported.plan.tasks
    assert (task.not_before, task.due) == tuple(when and datetime(2027, 3, *when) for when in (not_before, due))
    assert told(imported, "became", "T1") == (kind not in (4, 7))


def test_resources_become_trades_and_people_that_can_do_the_work():
    leave = tag("Exceptions", tag("Exception", period("2027-03-04", "2027-03-05"), DayWorking=0))
    imported = read_xml(
        msproject(
            xml_task(1),
            calendars=tag("Calendar", leave, UID=2, BaseCalendarUID=1),
            resources=tag("Resource", UID=1, Name="Fitter", MaxUnits=3, StandardRate=40)
            + tag("Resource", UID=2, Name="Ann", CalendarUID=2)
            + tag("Resource", UID=3, Name="Paint", Type=0),
            assignments="".join(
                tag("Assignment", TaskUID=1, ResourceUID=uid, Units=units) for uid, units in ((1, 2), (2, 0.5), (3, 9))
            ),
        )
    )
    plan = imported.plan
    assert needs(plan) == {"T1": [("Fitter", 2, 0), ("Ann", 1, 0)]}
    assert [(each.name, each.rate) for each in plan.people][2:] == [("Fitter 3", 40), ("Ann", 0)]
    assert plan.people[3].absences == ((datetime(2027, 3, 4), datetime(2027, 3, 6)),)
    assert told(imported, "rounded up", "T1") and told(imported, "Material", "Paint")
    assert not any(problem.blocking for problem in problems(plan))


def test_an_assignment_to_only_a_part_of_a_task_is_told():
    late = tag("Assignment", TaskUID=1, ResourceUID=1, Start="2027-03-01T10:00:00")
    text = msproject(xml_task(1, 4, Start="2027-03-01T08:00:00"), resources=tag("Resource", UID=1), assignments=late)
    assert told(read_xml(text), "needed throughout", "T1")


UNDER_WAY = msproject(
    xml_task(1, 4, ActualStart="2027-03-01T08:00:00", ActualFinish="2027-03-01T12:00:00", PercentComplete=100),
    xml_task(2, 8, after(1), ActualStart="2027-03-01T13:00:00", PercentComplete=25),
    xml_task(3, 1, after(1, lag=14400, unit=8), after(2)),
    StatusDate="2027-03-01T15:00:00",
)


def test_progress_is_kept_and_the_import_says_that_solving_ignores_it():
    imported = read_xml(UNDER_WAY)
    assert [(task.duration, task.progress and task.progress.done) for task in imported.plan.tasks] == [
        (240, 240),
        (480, 120),
        (60, None),
    ]
    assert told(imported, "1 task finished and 1 under way", "whole duration", "--remaining")


def test_the_remaining_work_starts_at_the_status_date_and_still_waits_for_lags():
    plan = read_xml(UNDER_WAY, remaining=True).plan
    assert (durations(plan), pairs(plan), plan.start) == ({"T2": 360, "T3": 60}, {("2", "3")}, datetime(2027, 3, 1, 15))
    assert plan.tasks[1].not_before == datetime(2027, 3, 2, 12)


def test_what_is_left_out_is_listed():
    imported = read_xml(
        msproject(
            xml_task(1, Active=0),
            xml_task(2, 1, after(1), tag("Baseline", Number=0), Manual=1),
            xml_task(3, ConstraintType=1, CalendarUID=2),
            calendars=tag("Calendar", tag("WeekDays", tag("WeekDay", DayType=7, DayWorking=1)), UID=2, Name="Six days"),
        )
    )
    assert list(durations(imported.plan)) == ["T2", "T3"]
    for words in ("Inactive|T1", "link is gone|T2", "Baselines|T2", "by hand|T2", "As late|T3", "Six days|T3"):
        assert told(imported, *words.split("|")), words


def test_all_bad_values_are_named_with_their_tasks():
    with pytest.raises(ReadError) as refusal:
        read_xml(msproject(xml_task(1, Duration="long"), xml_task(2, 1, after(1, lag="x"), Deadline="soon")))
    assert [fault.message.split(" is ")[0] for fault in refusal.value.faults] == [
        "Task 1 “T1”: Duration “long”",
        "Task 2 “T2”: Deadline “soon”",
        "Task 2 “T2”: LinkLag “x”",
    ]


def test_an_mpp_file_is_answered_with_how_to_save_it_as_xml(tmp_path):
    with pytest.raises(InputError, match=r"Save As.*XML"):
        read_plan(tmp_path / "outage.mpp")


def test_an_update_keeps_the_planner_s_own_additions():
    tasks = [b.task("1", 5, "fit", interruptions=2), b.task("2", 5), b.task("own", 5)]
    base = b.plan(tasks, [b.person("P1", "fit")], links=[b.link("2", "1"), b.link("2", "own")], shifts=[b.EARLY])
    plan = updated_from(base, read_xml(msproject(xml_task(1, 2), xml_task(2, 1, after(1)), xml_task(3)))).plan
    assert durations(plan) == {"T1": 120, "T2": 60, "own": 5, "T3": 60}
    assert pairs(plan) == {("1", "2"), ("2", "own")}
    assert (plan.tasks[0].needs, plan.tasks[0].interruptions, plan.shifts) == (tasks[0].needs, 2, base.shifts)
