import os
import re
import subprocess
import sys
import unicodedata
from datetime import datetime, timedelta
from itertools import combinations
from pathlib import Path

import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontDatabase

from core.formats.planfile import save_plan
from core.model.plan import Ability, Need, Person, Task
from core.model.problem import InputError
from core.model.schedule import Duty, Schedule
from core.reports.press import build_report
from gui.printing.marks import Text, Typesetter
from gui.printing.pagination import paginate
from gui.printing.pdf import write_report
from tests.support.small_week import at, piece, small_week


def printed(plan, folder, paper="A4"):
    """The lines of each page."""
    write_report(plan, "roster", folder / "roster.pdf", paper)
    texts = (page.extract_text() for page in PdfReader(folder / "roster.pdf").pages)
    return [[" ".join(line.split()) for line in unicodedata.normalize("NFKC", text).splitlines()] for text in texts]


def busy_days():
    """Six people on two early shifts. The first does 90 five-minute jobs a shift, the others 12."""
    people = tuple(Person(id=f"Worker{n}", skills={"mech": Ability()}) for n in range(6))
    pieces = tuple(
        piece(f"Job{day}x{n}x{job}", start, start + timedelta(minutes=5), **{person.id: "mech"})
        for day in (4, 5)
        for n, person in enumerate(people)
        for job in range(12 if n else 90)
        for start in [at(day, 6) + timedelta(minutes=5 * job)]
    )
    roster = tuple(Duty(person=person.id, shift="early", start=at(day, 6)) for day in (4, 5) for person in people)
    tasks = tuple(Task(id=each.task, duration=5, needs=(Need(skill="mech"),)) for each in pieces)
    return replace(small_week(), breaks=(), people=people, tasks=tasks, schedule=Schedule(pieces=pieces, roster=roster))


@pytest.mark.parametrize(("paper", "size"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_each_assignment_is_printed_once_under_its_shift_and_person_on_the_same_page(tmp_path, paper, size):
    plan, found = busy_days(), []
    pages = printed(plan, tmp_path, paper)
    for number, lines in enumerate(pages, 1):
        text, day, person = " ".join(lines), None, None
        for repeated in ("Bay 2", "Person When Task Works as With Equipment", f"Page {number} of {len(pages)}"):
            assert repeated in text
        assert re.search(r"Printed \w+ \d+ \w+ \d{4} \d\d:\d\d", text)
        for match in re.finditer(r"Early · \w+ (\d+) Jan|(Worker\d)|(\d\d:\d\d)–\d\d:\d\d (Job\w+)", text):
            day, person = match[1] or day, match[2] or person
            if match[4]:
                found.append((int(day), person, match[3], match[4]))
    assert found == [(p.start.day, p.crew[0].person, f"{p.start:%H:%M}", p.task) for p in plan.schedule.pieces]
    assert len(pages) > 4
    box = PdfReader(tmp_path / "roster.pdf").pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


def test_a_row_names_the_trade_the_mates_and_the_equipment(tmp_path):
    assert "Bo 06:00–08:00 Lift (1) Electrician Ann Jack × 2" in " ".join(printed(small_week(), tmp_path)[0])


@pytest.mark.parametrize(("change", "mark"), [({"deadline": at(4, 7)}, "LATE"), ({"min_rest": 6000}, "OUTDATED")])
def test_a_late_or_outdated_schedule_is_marked_on_every_page(tmp_path, change, mark):
    assert all(mark in " ".join(lines) for lines in printed(replace(busy_days(), **change), tmp_path))


def renamed(name):
    plan = small_week()
    parts = {
        key: tuple(replace(item, name=name) for item in getattr(plan, key)) for key in ("people", "tasks", "shifts")
    }
    return replace(plan, name=name, **parts)


@pytest.mark.parametrize("name", ["<b>Ann</b> &amp; fitting", "拆卸左侧主起落架并检查液压管路" * 3])
def test_names_are_printed_as_they_are(tmp_path, name):
    if not name.isascii() and not QFontDatabase.families(QFontDatabase.WritingSystem.SimplifiedChinese):
        pytest.skip("no Chinese font is installed")
    text = "".join("".join(line for page in printed(renamed(name), tmp_path) for line in page).split())
    assert "".join(f"06:00–08:00 {name} (1) Mechanic {name}".split()) in text


@pytest.mark.parametrize("name", ["Q" * 300, "Quay 🔧 " * 30, "Q拆卸液压管路" * 20, "Quite\nlong " * 400])
def test_long_names_wrap_inside_the_page_without_overlap_or_loss(name):
    report, setter = build_report(renamed(name), "roster"), Typesetter()
    pages = paginate(report, setter, 5200, 7100, datetime(2027, 1, 1))
    texts = [[mark for mark in page if isinstance(mark, Text)] for page in pages]
    for page in texts:
        boxes = [QRectF(t.x, t.y, setter.width(t.text, t.style) - 1, t.style.line_height - 1) for t in page if t.text]
        assert all(QRectF(0, 0, 5200, 7100).contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))
    cells = [cell for section in report.body.sections for group in section.groups for row in group.rows for cell in row]
    in_body = sum(t.text.count("Q") for page in texts for t in page if t.x > 500)
    assert in_body == "".join(cells).count("Q")


@pytest.mark.parametrize(("change", "paper", "word"), [({"schedule": None}, "A4", "Solve"), ({}, "A9", "Letter")])
def test_a_refusal_leaves_the_old_file(tmp_path, change, paper, word):
    (tmp_path / "roster.pdf").write_text("old")
    with pytest.raises(InputError, match=word):
        printed(replace(small_week(), **change), tmp_path, paper)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_no_display_is_needed(tmp_path):
    save_plan(small_week(), tmp_path / "plan.shiftplan")
    bare = {key: value for key, value in os.environ.items() if "DISPLAY" not in key and not key.startswith("QT_")}
    main = Path(__file__).parents[3] / "main.py"
    command = [sys.executable, main, "print", "plan.shiftplan", "--report", "roster", "--out", "roster.pdf"]
    subprocess.run(command, cwd=tmp_path, env=bare, check=True)
    assert "Refit" in PdfReader(tmp_path / "roster.pdf").pages[0].extract_text()
