"""Shifts as iCalendar files (RFC 5545), for a phone or for Outlook."""

import re
from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from uuid import NAMESPACE_OID, uuid5
from zoneinfo import ZoneInfo

from core.formats.atomic import write_atomically
from core.formats.exports.names import file_name
from core.formats.text import clean
from core.model.calendar import zone_of
from core.model.edits.named import unused
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.schedule import Piece
from core.reports.attendance import Period, attendance
from core.reports.wording import Labels

_LINE_BYTES = 75


def save_calendar(plan: Plan, path: Path, person: str | None = None) -> None:
    """One person's shifts, or everyone's with their names."""
    events = _events(plan, named=person is None)
    if person is not None and person not in events:
        raise InputError(
            tr("{people} has no work in this schedule, so there is no calendar.", people=Labels(plan.people)[person])
        )
    lines = [line for key, own in events.items() if person in (None, key) for line in own]
    write_atomically(path, _calendar(plan.name, lines))


def calendar_files(plan: Plan) -> dict[str, bytes]:
    """A file for each person who has work, by file name."""
    people, files = Labels(plan.people), dict[str, bytes]()
    for person, lines in _events(plan, named=False).items():
        files[unused(file_name(people[person], tr("Person")), files)] = _calendar(plan.name, lines)
    return {f"{name}.ics": data for name, data in files.items()}


def _events(plan: Plan, named: bool) -> dict[str, list[str]]:
    if plan.schedule is None:
        raise InputError(tr("A calendar of shifts needs a schedule. Solve the plan first."))
    people, shifts, tasks, zone = Labels(plan.people), Labels(plan.shifts), Labels(plan.tasks), zone_of(plan)
    events = defaultdict[str, list[str]](list)
    now = _stamp(datetime.now(UTC), None) + "Z"
    for period, present in attendance(plan, plan.schedule).items():
        for person, pieces in present.work.items():
            title = shifts[period.shift] or tr("Work")
            start, end = _hours(period, pieces)
            # The same shift keeps its UID, so a later export replaces it in the calendar.
            uid = uuid5(NAMESPACE_OID, ascii((plan.name, person, period.shift, period.start.isoformat())))
            work = (f"{piece.start:%H:%M}-{piece.end:%H:%M} {tasks[piece.task]}" for piece in pieces)
            events[person] += [
                "BEGIN:VEVENT",
                f"UID:{uid}",
                f"DTSTAMP:{now}",
                f"DTSTART:{_stamp(start, zone)}",
                f"DTEND:{_stamp(end, zone)}",
                "SUMMARY:" + _escaped(": ".join(filter(None, (people[person] if named else plan.name, title)))),
                "DESCRIPTION:" + _escaped("\n".join(work)),
                "END:VEVENT",
            ]
    if not events:
        raise InputError(tr("Nobody has work in this schedule, so there is no calendar."))
    return events


def _hours(period: Period, pieces: list[Piece]) -> tuple[datetime, datetime]:
    """Without shifts, a person's day runs from the first work to the last."""
    if period.shift:
        return period.start, period.end
    return max(period.start, pieces[0].start), min(period.end, max(piece.end for piece in pieces))


def _stamp(moment: datetime, zone: ZoneInfo | None) -> str:
    """Without a zone the time floats, and shows the same on every clock."""
    return f"{moment.replace(tzinfo=zone).astimezone(UTC):%Y%m%dT%H%M%SZ}" if zone else f"{moment:%Y%m%dT%H%M%S}"


def _escaped(text: str) -> str:
    return re.sub(r"([\\;,])", r"\\\1", clean(text)).replace("\n", "\\n")


def _calendar(name: str, events: list[str]) -> bytes:
    head = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Shiftwright//Roster//EN", f"X-WR-CALNAME:{_escaped(name)}"]
    return b"".join(part + b"\r\n" for line in (*head, *events, "END:VCALENDAR") for part in _folded(line.encode()))


def _folded(line: bytes) -> Iterator[bytes]:
    while len(line) > _LINE_BYTES:
        cut = _LINE_BYTES
        while line[cut] & 0xC0 == 0x80:  # never inside a character
            cut -= 1
        yield line[:cut]
        line = b" " + line[cut:]
    yield line
