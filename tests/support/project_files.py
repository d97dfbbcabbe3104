"""Small MS Project and Primavera files, written on the spot. They start on Monday 1 March 2027."""

from core.formats.msproject.read import read_msproject
from core.formats.primavera.read import read_primavera
from core.formats.reading import ReadOptions


def tag(name, /, *children, **values):
    inner = "".join(f"<{key}>{value}</{key}>" for key, value in values.items())
    return f"<{name}>{inner}{''.join(children)}</{name}>"


def xml_task(uid, hours=1, *children, **values):
    return tag("Task", *children, **{"UID": uid, "ID": uid, "Name": f"T{uid}", "Duration": f"PT{hours}H0M0S", **values})


def after(uid, kind=1, lag=0, unit=7):
    return tag("PredecessorLink", PredecessorUID=uid, Type=kind, LinkLag=lag, LagFormat=unit)


def period(first, last=None):
    return tag("TimePeriod", FromDate=f"{first}T00:00:00", ToDate=f"{last or first}T23:59:00")


def times(*spans):
    return tag("WorkingTimes", *(tag("WorkingTime", FromTime=f"{a}:00", ToTime=f"{b}:00") for a, b in spans))


def msproject(*tasks, calendar="", calendars="", resources="", assignments="", **values):
    """The calendar is MS Project's standard one, but for what `calendar` adds."""
    return tag(
        "Project",
        tag("Calendars", tag("Calendar", calendar, UID=1, Name="Standard", IsBaseCalendar=1), calendars),
        tag("Tasks", *tasks),
        tag("Resources", resources),
        tag("Assignments", assignments),
        **{"StartDate": "2027-03-01T08:00:00", "CalendarUID": 1, **values},
    ).replace("<Project>", '<Project xmlns="http://schemas.microsoft.com/project">')


def read_xml(text, **options):
    return read_msproject(text.encode(), ReadOptions(**options))


def xer_calendar(key, hours="(0||0(s|08:00|f|16:00)())", days=range(2, 7), exceptions=""):
    week = "".join(f"(0||{day}()({hours if day in days else ''}))" for day in range(1, 8))
    data = f"(0||CalendarData()((0||DaysOfWeek()({week}))(0||Exceptions()({exceptions}))))"
    return {"clndr_id": key, "clndr_name": f"C{key}", "clndr_data": data}


def activity(key, hours=1, **values):
    own = {"task_id": key, "proj_id": 1, "clndr_id": 1, "task_code": f"A{key}", "task_name": f"T{key}"}
    return {**own, "target_drtn_hr_cnt": hours, "remain_drtn_hr_cnt": hours, **values}


def xer(**tables):
    project = {"proj_id": 1, "proj_short_name": "P", "clndr_id": 1, "plan_start_date": "2027-03-01 08:00"}
    lines = ["ERMHDR\t20.12"]
    for name, rows in {"PROJECT": [project], "CALENDAR": [xer_calendar(1)], **tables}.items():
        fields = list(dict.fromkeys(field for row in rows for field in row))
        lines += [f"%T\t{name}", "\t".join(["%F", *fields])]
        lines += ["\t".join(["%R", *(str(row.get(field, "")) for field in fields)]) for row in rows]
    return "\r\n".join([*lines, "%E", ""])


def read_xer(text, encoding="cp1252", **options):
    return read_primavera(text.encode(encoding), ReadOptions(**options))
