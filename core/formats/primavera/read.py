"""Reads Primavera P6 XER."""

import html
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from msgspec.structs import replace

from core.formats import limits
from core.formats.primavera.calendars import read_calendars
from core.formats.primavera.resources import read_assignments, read_resources
from core.formats.primavera.tables import Tables, parse_tables
from core.formats.projects.constraints import Constraint, constrained
from core.formats.projects.fields import Fields
from core.formats.projects.outline import Entry
from core.formats.projects.project import Project, TaskCalendars, plan_of
from core.formats.projects.workweek import WorkWeek
from core.formats.reading import Imported, ReadOptions, Report
from core.formats.text import decode_text
from core.model.language import tr
from core.model.patterns import new_plan
from core.model.plan import Link, LinkType, Progress, Task
from core.model.problem import InputError

_LINK_TYPES: dict[str, LinkType] = {"PR_FS": "FS", "PR_SS": "SS", "PR_FF": "FF", "PR_SF": "SF"}
_CONSTRAINTS = {
    "": Constraint.NONE,
    "CS_ALAP": Constraint.AS_LATE_AS_POSSIBLE,
    "CS_MSO": Constraint.START_ON,
    "CS_MANDSTART": Constraint.START_ON,
    "CS_MEO": Constraint.FINISH_ON,
    "CS_MANDFIN": Constraint.FINISH_ON,
    "CS_MSOA": Constraint.START_FROM,
    "CS_MSOB": Constraint.START_BY,
    "CS_MEOA": Constraint.FINISH_FROM,
    "CS_MEOB": Constraint.FINISH_BY,
}
_CURRENCIES = re.compile(rb"%T\tCURRTYPE\r?\n(?:%[FR]\t.*\n)*")
_SPANNING = ("TT_LOE", "TT_WBS")
_LEFT_OUT = {
    "TASKACTV": tr("activity codes"),
    "UDFVALUE": tr("user-defined fields"),
    "PROJCOST": tr("expenses"),
    "TASKPROC": tr("activity steps"),
    "TASKDOC": tr("documents"),
    "WBSMEMO": tr("WBS notebooks"),
    "RISK": tr("risks"),
}


def import_primavera(path: Path, options: ReadOptions) -> Imported:
    return read_primavera(limits.read_within(path, limits.PROJECT_BYTES), options)


def read_primavera(data: bytes, options: ReadOptions) -> Imported:
    report = Report()
    tables = parse_tables(decode_text(_without_currencies(data), report, options.encoding), report)
    projects = _projects(tables, report)
    rows = _activities(tables, projects, report)
    start = _start(projects, rows, report)
    calendars = read_calendars(tables["CALENDAR"], start)
    ids = _ids(rows, projects)
    project = Project(
        name=", ".join(_title(tables, row) for row in projects.values()),
        start=start,
        calendar=_project_calendar(tables, projects, rows, calendars, report),
        deadline=max((row.moment("plan_end_date") for row in projects.values()), key=lambda end: end or datetime.max),
        status=max(filter(None, (row.moment("last_recalc_date") for row in projects.values())), default=None),
        resources=read_resources(tables, calendars, start),
    )
    project.assignments = read_assignments(tables, ids, project.resources)
    project.entries = [*_packages(tables, projects), *_tasks(tables, rows, ids, project, calendars, report)]
    project.links = list(_links(tables, ids, report))
    for table, what in _LEFT_OUT.items():
        if tables[table]:
            report.note(tr("Also left out"), what)
    return plan_of(project, options, report)


def _without_currencies(data: bytes) -> bytes:
    """P6 lists currency signs in bytes of several encodings, which would mislead the guess. Line numbers stay."""
    return _CURRENCIES.sub(lambda table: b"\n" * table[0].count(b"\n"), data, count=1)


def _projects(tables: Tables, report: Report) -> dict[str, Fields]:
    """Those that were exported, without their baselines and the projects that they only link to."""
    rows = tables["PROJECT"]
    chosen = [row for row in rows if row.flag("export_flag", True) and not row.text("orig_proj_id")] or rows
    if not chosen:
        raise InputError(tr("The XER file holds no project. In P6, export a project, not only resources or roles."))
    for row in rows:
        if row not in chosen:
            report.note(tr("Baselines and linked projects were left out"), row.text("proj_short_name"))
        elif len(chosen) > 1:
            report.note(tr("Several projects were joined in one plan"), row.text("proj_short_name"))
    return {row.text("proj_id"): row for row in chosen}


def _title(tables: Tables, project: Fields) -> str:
    own = (row for row in tables["PROJWBS"] if row.text("proj_id") == project.text("proj_id"))
    return next((row.text("wbs_name") for row in own if row.flag("proj_node_flag")), project.text("proj_short_name"))


def _activities(tables: Tables, projects: dict[str, Fields], report: Report) -> list[Fields]:
    known = {row.text("proj_id") for row in tables["PROJECT"]}
    rows = []
    for row in tables["TASK"]:
        if row.text("proj_id") not in known:
            row.refuse("proj_id", tr("is no project of this file"))
        elif row.text("task_type") in _SPANNING:
            report.note(tr("Level-of-effort and WBS summary activities were left out"), row.text("task_name"))
        elif row.text("proj_id") in projects:
            rows.append(row)
    return rows


def _start(projects: dict[str, Fields], rows: list[Fields], report: Report) -> datetime:
    starts = [row.moment("plan_start_date") for row in projects.values()]
    if not any(starts):
        starts = [row.moment("target_start_date") for row in rows]
    if not any(starts):
        report.note(tr("The file has no start date, so the plan starts on the next working day."))
    return min(filter(None, starts), default=new_plan().start)


def _project_calendar(
    tables: Tables, projects: dict[str, Fields], rows: list[Fields], calendars: dict[str, WorkWeek], report: Report
) -> WorkWeek:
    """P6 schedules by each activity's calendar, so the project's own counts only if an activity uses it."""
    used = Counter(row.text("clndr_id") for row in rows if row.text("clndr_id") in calendars)
    stated = next(iter(projects.values())).text("clndr_id")
    if used and stated not in used:
        stated = used.most_common(1)[0][0]
        report.note(tr("No activity is on the project's calendar, so the most used was taken"), calendars[stated].name)
    defaults = [row.text("clndr_id") for row in tables["CALENDAR"] if row.flag("default_flag")]
    calendar = next((calendars[key] for key in (stated, *defaults) if key in calendars), None)
    if calendar is None:
        report.note(tr("The file has no calendar, so work is Monday to Friday, 08:00 to 17:00, less an hour at noon."))
    return calendar or WorkWeek("Standard")


def _ids(rows: list[Fields], projects: dict[str, Fields]) -> dict[str, str]:
    """Activity IDs, with the project's in front where two projects share one."""
    uses = Counter(row.text("task_code") for row in rows)
    ids: dict[str, str] = {}
    taken = set()
    for row in rows:
        key = row.text("task_code") or row.text("task_id")
        if uses[key] > 1 and len(projects) > 1:
            key = f"{projects[row.text('proj_id')].text('proj_short_name')}.{key}"
        if key in taken or row.text("task_id") in ids or not key:
            row.refuse("task_code" if key in taken else "task_id", tr("is missing or belongs to another activity too"))
        taken.add(key)
        ids[row.text("task_id")] = key
    return ids


def _package_key(row: Fields, name: str = "wbs_id") -> str:
    return f"(WBS {row.text(name)})"  # not shown


def _packages(tables: Tables, projects: dict[str, Fields]) -> Iterator[Entry]:
    """The work breakdown, parents first. The top node of a single project is the plan itself."""
    rows = {
        _package_key(row): row
        for row in tables["PROJWBS"]
        if row.text("proj_id") in projects and (len(projects) > 1 or not row.flag("proj_node_flag"))
    }
    children = defaultdict[str | None, list[str]](list)
    for key, row in rows.items():
        parent = _package_key(row, "parent_wbs_id")
        children[parent if parent in rows else None].append(key)
    parents: list[str | None] = [None]
    for above in parents:
        for key in children[above]:
            name = rows[key].text("wbs_name") or rows[key].text("wbs_short_name")
            yield Entry(Task(id=key, name=name, duration=0), above, summary=True)
            parents.append(key)


def _tasks(
    tables: Tables,
    rows: list[Fields],
    ids: dict[str, str],
    project: Project,
    calendars: dict[str, WorkWeek],
    report: Report,
) -> Iterator[Entry]:
    staffed = {assignment.task for assignment in project.assignments}
    task_calendars = TaskCalendars(project.calendar, report)
    notes = defaultdict(list)
    for memo in tables["TASKMEMO"]:
        notes[memo.text("task_id")].append(_plain(memo.text("task_memo")))
    for row in rows:
        key = row.text("task_id")
        task = _with_duration(Task(id=ids[key], name=row.text("task_name"), duration=0), row)
        task = replace(task, notes="\n".join(notes[key]))
        task = task_calendars.fitted(task, calendars.get(row.text("clndr_id")), task.id in staffed)
        for kind, moment in (("cstr_type", "cstr_date"), ("cstr_type2", "cstr_date2")):
            if row.text(kind) in _CONSTRAINTS:
                task = constrained(task, _CONSTRAINTS[row.text(kind)], row.moment(moment), project.calendar, report)
            else:
                row.refuse(kind, tr("is not a kind of constraint"))
        yield Entry(task, _package_key(row))


def _with_duration(task: Task, row: Fields) -> Task:
    """An activity that now needs more than was planned gets the longer duration."""
    planned, left = (row.minutes(name, row.number(name) * 60) for name in ("target_drtn_hr_cnt", "remain_drtn_hr_cnt"))
    if (
        not row.text("target_drtn_hr_cnt")
        and not row.text("remain_drtn_hr_cnt")
        and "Mile" not in row.text("task_type")
    ):
        row.refuse("target_drtn_hr_cnt", tr("gives no duration"))
    if left > planned and row.text("target_drtn_hr_cnt"):
        row.report.note(tr("More remains of these than was planned, so that became their duration"), task.label)
    duration = max(planned, left)
    started, finished = row.moment("act_start_date"), row.moment("act_end_date")
    complete = finished is not None or row.text("status_code") == "TK_Complete"
    progress = Progress(started=started, finished=finished, done=duration if complete else duration - left)
    return replace(task, duration=duration, progress=progress if started or complete else None)


def _plain(markup: str) -> str:
    text = re.sub(r"(?i)<(br|/p|/div|/li)\b[^<>]*>", "\n", markup)
    return html.unescape(re.sub(r"<[^<>]*>", "", text)).strip()


def _links(tables: Tables, ids: dict[str, str], report: Report) -> Iterator[Link]:
    on_the_clock = any(
        row.text("sched_calendar_on_relationship_lag") == "rcal_24Hour" for row in tables["SCHEDOPTIONS"]
    )
    for row in tables["TASKPRED"]:
        source, target = ids.get(row.text("pred_task_id")), ids.get(row.text("task_id"))
        kind = _LINK_TYPES.get(row.text("pred_type")[:5])
        if kind is None:
            row.refuse("pred_type", tr("is not a type of link"))
        elif source and target:
            lag = row.minutes("lag_hr_cnt", row.number("lag_hr_cnt", least=float("-inf")) * 60)
            yield Link(source=source, target=target, type=kind, lag=lag, elapsed=on_the_clock and lag != 0)
        elif end := source or target:
            report.note(tr("These were linked to an activity that was not imported; that link is gone"), end)
