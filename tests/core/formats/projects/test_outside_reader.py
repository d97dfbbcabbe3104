"""The mpxj library, which shares nothing with us, reads what we write and writes what we read."""

import shutil
from datetime import datetime

import pytest
from msgspec.structs import replace

from core.formats.files import read_plan, write_plan
from core.model.calendar import Calendar
from core.model.plan import DAY
from tests.support import builders as b
from tests.support.lists import links
from tests.support.project_files import after, msproject, period, read_xml, tag, xml_task


@pytest.fixture(scope="module")
def mpxj():
    jpype = pytest.importorskip("jpype", reason="needs jpype1, from the dev extras")
    pytest.importorskip("mpxj", reason="needs mpxj, from the dev extras")
    if not shutil.which("java"):
        pytest.skip("mpxj needs Java")
    if not jpype.isJVMStarted():
        import faulthandler

        # Java handles faults of its own, which Python would report as crashes.
        faulthandler.disable()
        jpype.startJVM("-Xshare:auto", "-XX:TieredStopAtLevel=1", "-Dlog4j2.statusLoggerLevel=OFF", convertStrings=True)
    return lambda name: jpype.JClass(f"org.mpxj.{name}")


def opened(mpxj, path):
    return mpxj("reader.UniversalProjectReader")().read(str(path))


def moment(value):
    return datetime.fromisoformat(value.toString())


SOLVED = b.plan(
    [
        b.task("jack", 120, "fit", name="Jack & <secure>", package="Gear / Nose", not_before=b.at(0)),
        b.task("swap", 480, "fit", name="更换机轮", package="Gear", due=b.at(3000), equipment={"stand": 1}),
        b.task("cure", 600, name="Cure", unattended=True),
        b.task("done", 0, name="Done"),
    ],
    [b.person("ann", "fit", name="Ann", rate=30), b.person("bo", "fit", name="Bo")],
    shifts=[b.EARLY, b.LATE],
    holidays=[b.day(3)],
    links=[
        b.link("jack", "swap"),
        b.link("swap", "cure", "SS", 90, elapsed=True),
        b.link("cure", "done", "FF", -30),
        b.link("jack", "done", "SF", 60),
    ],
    schedule=b.Schedule(
        pieces=(
            b.piece("jack", 0, 120, "ann:fit"),
            b.piece("swap", 120, 480, "ann:fit"),
            b.piece("swap", 480, 600, "bo:fit"),
            b.piece("cure", 210, 810),
            b.piece("done", 810, 810),
        )
    ),
)


def test_mpxj_finds_the_same_tasks_links_dates_and_assignments(mpxj, tmp_path):
    write_plan(SOLVED, tmp_path / "plan.xml")
    project = opened(mpxj, tmp_path / "plan.xml")
    tasks = {task.getText(1): task for task in project.getTasks() if not task.getSummary()}

    def minutes(length):
        return length.convertUnits(mpxj("TimeUnit").MINUTES, project.getProjectProperties()).getDuration()

    assert {
        key: (task.getName(), minutes(task.getDuration()), moment(task.getStart()), moment(task.getFinish()))
        for key, task in tasks.items()
    } == {
        "jack": ("Jack & <secure>", 120, *b.span(0, 120)),
        "swap": ("更换机轮", 480, *b.span(120, 600)),
        "cure": ("Cure", 600, *b.span(210, 810)),
        "done": ("Done", 0, *b.span(810, 810)),
    }
    assert {
        (each.getPredecessorTask().getText(1), key, str(each.getType()), minutes(lag), "e" in str(lag.getUnits()))
        for key, task in tasks.items()
        for each in task.getPredecessors()
        for lag in [each.getLag()]
    } == links(SOLVED)
    assert [
        (each.getResource().getName(), moment(each.getStart()), minutes(each.getWork()))
        for each in tasks["swap"].getResourceAssignments()
    ] == [("Ann", b.at(120), 360), ("Bo", b.at(480), 120), ("stand", b.at(120), 480)]
    assert (tasks["jack"].getParentTask().getName(), moment(tasks["swap"].getDeadline())) == ("Nose", b.at(3000))
    monday = tasks["jack"].getStart()
    assert minutes(project.getDefaultCalendar().getWork(monday, monday.plusDays(7), mpxj("TimeUnit").HOURS)) == 6 * 960


@pytest.mark.parametrize(
    ("writer", "suffix"), [("mspdi.MSPDIWriter", ".xml"), ("primavera.PrimaveraXERFileWriter", ".xer")]
)
def test_a_plan_that_mpxj_has_rewritten_reads_the_same(mpxj, tmp_path, writer, suffix):
    tasks = tuple(replace(task, unattended=False) for task in SOLVED.tasks)
    plan = replace(
        SOLVED, tasks=tasks, links=tuple(replace(link, elapsed=False) for link in SOLVED.links), schedule=None
    )
    write_plan(plan, tmp_path / "ours.xml")
    mpxj(writer)().write(opened(mpxj, tmp_path / "ours.xml"), str(tmp_path / f"theirs{suffix}"))
    again = read_plan(tmp_path / f"theirs{suffix}")

    def facts(plan):
        names = {task.id: task.name for task in plan.tasks}
        return (
            {(task.name, task.duration, task.not_before, len(task.needs) + len(task.equipment)) for task in plan.tasks},
            {(names[source], names[target], *rest) for source, target, *rest in links(plan)},
            Calendar(plan, 9 * DAY).working,
        )

    if suffix == ".xer":
        # mpxj writes XER in a Western code page.
        again = replace(again, tasks=tuple(replace(t, name=t.name.replace("????", "更换机轮")) for t in again.tasks))
    assert facts(again) == facts(plan)


def test_mpxj_agrees_on_percentage_lags_and_recurring_exceptions(mpxj, tmp_path):
    rules = [
        {"Type": 3, "Month": 4, "MonthItem": 4, "MonthPosition": 4, "Occurrences": 1},
        {"Type": 5, "MonthItem": 8, "MonthPosition": 1, "Period": 2, "Occurrences": 2},
        {"Type": 6, "DaysOfWeek": 12, "Period": 3, "Occurrences": 9},
    ]
    exceptions = (tag("Exception", period("2027-03-01", "2027-05-31"), DayWorking=0, **rule) for rule in rules)
    text = msproject(xml_task(1, 4), xml_task(2, 1, after(1, lag=25, unit=19)), calendar=tag("Exceptions", *exceptions))
    (tmp_path / "plan.xml").write_text('<?xml version="1.0" encoding="UTF-8"?>' + text, encoding="utf-8")
    project, plan = opened(mpxj, tmp_path / "plan.xml"), read_xml(text).plan
    lag = list(project.getTasks())[-1].getPredecessors()[0].getLag()
    assert (str(lag), plan.links[0].lag) == ("25.0%", 60)
    theirs = {each.getFromDate().toString() for each in project.getCalendars()[0].getExpandedCalendarExceptions()}
    assert {day.isoformat() for day in plan.holidays} == theirs
