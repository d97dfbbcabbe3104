"""Each report is printed and read back, to find each assignment where it belongs."""

import re
from dataclasses import replace as with_fields
from datetime import date, timedelta
from itertools import combinations, pairwise

import pytest
from msgspec.structs import replace
from pypdf import PdfReader
from PySide6.QtCore import QRectF

from core.model.plan import Build, Programme
from core.model.schedule import BuildSchedule, Member, Schedule, Sizes
from core.reports.choices import Choices
from core.reports.press import build_report
from core.reports.report import Column, Group, Section, Table
from gui.printing.chart_pages import BAR_FILL
from gui.printing.marks import Box, Style, Text, Typesetter
from gui.printing.pagination import paginate
from tests.support.paper import CREWS, DAYS, relay, sheets
from tests.support.small_week import at, small_week

GENERAL = ("roster", "week", "cards", "handover", "gantt")
PLAN = relay()
PIECES = PLAN.schedule.pieces
SHIFT_STARTS = sorted({(duty.start, duty.shift) for duty in PLAN.schedule.roster})
EIGHT_HOURS = timedelta(hours=8)


def parts_of(task):
    return [each for each in PIECES if each.task == task]


def called(piece):
    parts = parts_of(piece.task)
    return piece.task + (f", part {parts.index(piece) + 1} of {len(parts)}" if len(parts) > 1 else "")


def work_in(start):
    return [(f"{p.start:%H:%M}–{p.end:%H:%M}", called(p)) for p in PIECES if start <= p.start < start + EIGHT_HOURS]


def heading(start, shift):
    return f"{shift.capitalize()} · {start:%a} {start.day} Jan {start:%H:%M}–{start + EIGHT_HOURS:%H:%M}"


def names(piece):
    return ", ".join(member.person for member in piece.crew)


def hours(pieces):
    return f"{sum((each.end - each.start).seconds for each in pieces) // 3600} h"


def jobs_on(sheet):
    return re.findall(r"(\d\d:\d\d–\d\d:\d\d) (Job\d+(?:, part \d of \d)?)", sheet.text)


def test_the_roster_of_one_day_shift_and_trade_holds_just_that(tmp_path):
    (sheet,) = sheets(PLAN, tmp_path, "roster", day=date(2027, 1, 5), shift="night", trade="elec")
    assert jobs_on(sheet) == work_in(at(5, 22))
    assert "Tue 5 Jan 2027 · Night · Electrician" in sheet.text
    assert sheet.cell("Person", sheet.find("Person").y + 5, 700) == "Fay"


def test_there_is_one_card_for_each_person_and_shift_with_just_their_work(tmp_path):
    cards = sheets(PLAN, tmp_path, "cards")
    duties = [(start, shift, person) for start, shift in SHIFT_STARTS for person in CREWS[shift]]
    for card, (start, shift, person) in zip(cards, duties, strict=True):
        assert f"{person} {heading(start, shift)}" in card.text
        assert jobs_on(card) == work_in(start)
        (mate,) = set(CREWS[shift]) - {person}
        assert card.cell("With", card.find("With").y + 5, 700).split() == [mate] * len(work_in(start))


def test_a_card_has_the_notes_the_equipment_who_goes_on_and_a_box_for_each_job(tmp_path):
    plan = small_week()
    plan = replace(plan, tasks=(replace(plan.tasks[0], notes="Chock the wheels.\nPins in."), *plan.tasks[1:]))
    ann, _, cy, *_ = sheets(plan, tmp_path, "cards")
    assert "Lift (1) As Mechanic Note: Chock the wheels. Pins in. Bo Jack × 2" in ann.text
    assert "Strip (2), part 1 of 2 As Mechanic Next: Cy, from Mon 4 Jan 14:00" in ann.text
    assert "Strip (2), part 2 of 2 As Mechanic Before: Ann, until Mon 4 Jan 14:00" in cy.text
    marks = paginate(build_report(plan, "cards"), Typesetter(), 5200, 7100, at(1, 0))[0]
    assert sum(isinstance(mark, Box) and mark.rect.width() == mark.rect.height() for mark in marks) == 2


def test_the_handover_has_each_unfinished_job_under_its_shift_with_the_time_left_and_the_taker(tmp_path):
    text = " ".join(sheet.text for sheet in sheets(PLAN, tmp_path, "handover"))
    places = [text.index(heading(*shift)) for shift in SHIFT_STARTS]
    handed_over = 0
    for (start, _), (first, last) in zip(SHIFT_STARTS, pairwise([*places, len(text)]), strict=True):
        section = text[first:last]
        before = next(each for each in PIECES if each.end == start + EIGHT_HOURS)
        parts = parts_of(before.task)
        rest = parts[parts.index(before) + 1 :]
        assert re.findall(r"Job\d+", section) == [before.task] * bool(rest)
        if rest:
            handed_over += 1
            when = f"{rest[0].start:%a} {rest[0].start.day} Jan {rest[0].start:%H:%M} {called(rest[0]).split(', ')[1]}"
            assert f"{before.task} {names(before)} {hours(rest)} of {hours(parts)} {when} {names(rest[0])}" in section
        else:
            assert "Nothing is left unfinished" in section
    assert 10 < handed_over < len(SHIFT_STARTS)


def test_the_week_grid_has_each_duty_in_its_persons_row_and_its_days_column(tmp_path):
    weeks = sheets(PLAN, tmp_path, "week")
    for sheet, monday, total in zip(weeks, (4, 11), ("40", "16"), strict=True):
        for shift, crew in CREWS.items():
            for y in (sheet.find(person).y for person in crew):
                cells = [sheet.cell(f"{day} Jan", y, y + 5) for day in range(monday, monday + 7)]
                assert cells == [shift.capitalize() if day in DAYS else "–" for day in range(monday, monday + 7)]
                assert [each.text for each in sheet.texts if abs(each.y - y) < 1][-1] == total
    (night,) = sheets(PLAN, tmp_path, "week", day=date(2027, 1, 12), shift="night")
    assert night.cell("Person", night.find("Eve").y, 700) == "Eve Fay People on Night"


def test_the_gantt_chart_names_each_task_once_beside_its_times_and_is_no_image(tmp_path):
    rows = []
    for sheet in sheets(PLAN, tmp_path, "gantt"):
        assert sheet.size == (842, 595)
        for _, y, label in (each for each in sheet.texts if each.text.startswith("Job")):
            rows.append((label, sheet.cell("Start", y, y + 5), sheet.cell("Finish", y, y + 5)))
    expected = []
    for parts in (parts_of(task.id) for task in PLAN.tasks):
        times = (f"{moment.day} Jan {moment:%H:%M}" for moment in (parts[0].start, parts[-1].end))
        expected.append((parts[0].task + f", in {len(parts)} parts" * (len(parts) > 1), *times))
    assert rows == expected
    assert not any(page.images for page in PdfReader(tmp_path / "report.pdf").pages)


def test_each_tile_has_its_own_axis_and_just_the_tasks_of_its_day(tmp_path):
    days = sorted({moment.day for each in PIECES for moment in (each.start, each.end - timedelta(minutes=1))})
    for sheet, day in zip(sheets(PLAN, tmp_path, "gantt", "A3", fit="day"), days, strict=True):
        assert sheet.size == (1191, 842)
        assert sheet.find(f"{at(day, 0):%a} {day} Jan").x < sheet.find("12:00").x
        there = {each.task for each in PIECES if each.start < at(day + 1, 0) and each.end > at(day, 0)}
        assert sorted(re.findall(r"Job\d+", sheet.text)) == sorted(there)


def test_a_bar_lies_in_its_persons_row_and_under_its_hours():
    report = build_report(small_week(), "gantt", Choices(rows="person", day=date(2027, 1, 4)))
    (marks,) = paginate(report, Typesetter(), 7600, 5200, at(1, 0))
    texts = {mark.text: mark for mark in marks if isinstance(mark, Text)}

    def nearest(labels, measure):
        return min(labels, key=lambda label: abs(measure(texts[label])))

    clocks = [f"{hour:02}:00" for hour in range(6, 22)]
    bars = [
        (
            nearest(["Ann", "Bo", "Cy"], lambda text, bar=bar: text.y - bar.top()),
            *(nearest(clocks, lambda text, x=x: text.x - x) for x in (bar.left(), bar.right())),
        )
        for bar in (mark.rect for mark in marks if isinstance(mark, Box) and mark.fill == BAR_FILL)
    ]
    # The last is the sample in the key.
    assert bars[:-1] == [
        ("Ann", "06:00", "08:00"),
        ("Ann", "12:00", "14:00"),
        ("Bo", "06:00", "08:00"),
        ("Cy", "14:00", "15:00"),
    ]


def test_a_chart_fitted_to_one_page_keeps_every_task(tmp_path):
    outdated = replace(PLAN, min_rest=6000, tasks=tuple(replace(task, name="Long " * 20) for task in PLAN.tasks))
    (sheet,) = sheets(outdated, tmp_path, "gantt", fit="page")
    assert re.findall(r"Job\d+", sheet.text) == [task.id for task in PLAN.tasks]
    assert len(sheets(outdated, tmp_path, "gantt")) > 1


@pytest.mark.parametrize("report", GENERAL)
def test_every_page_has_the_name_the_time_its_number_and_the_mark_of_an_outdated_schedule(tmp_path, report):
    pages = sheets(replace(PLAN, min_rest=6000), tmp_path, report, fit="week")
    assert len(pages) > 1
    for number, sheet in enumerate(pages, 1):
        assert re.search(
            rf"Bay 2 .*OUTDATED.* Printed \w+ \d+ \w+ \d+ \d\d:\d\d Page {number} of {len(pages)}$", sheet.text
        )


@pytest.mark.parametrize("report", GENERAL[1:])
@pytest.mark.parametrize("name", ["Q" * 150, "拆卸液压管路" * 15, "Quite\nlong " * 100])
def test_long_names_stay_on_the_page_and_clear_of_each_other(report, name):
    plan, setter = small_week(), Typesetter()
    keys = ("people", "tasks", "shifts", "skills")
    plan = replace(plan, name=name, **{key: tuple(replace(e, name=name) for e in getattr(plan, key)) for key in keys})
    width, height = (7600, 5200) if report == "gantt" else (5200, 7100)
    for page in paginate(build_report(plan, report), setter, width, height, at(1, 0)):
        texts = [mark for mark in page if isinstance(mark, Text) and mark.text]
        boxes = [QRectF(t.x, t.y, setter.width(t.text, t.style) - 1, t.style.line_height - 1) for t in texts]
        assert all(QRectF(0, 0, width, height).contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


@pytest.mark.parametrize("report", GENERAL)
@pytest.mark.parametrize("gone", ["people", "shifts", "tasks", "skills", "equipment"])
def test_a_schedule_that_names_what_is_gone_still_prints(report, gone):
    plan = replace(small_week(), **{gone: ()})
    assert paginate(build_report(plan, report), Typesetter(), 5200, 5200, at(1, 0))


@pytest.mark.parametrize("report", GENERAL)
def test_the_stand_ins_of_a_crew_size_are_printed_by_name(tmp_path, report):
    ids = {
        name: f"{skill}#{n}"
        for n, crew in enumerate(CREWS.values(), 1)
        for name, skill in zip(crew, ("mech", "elec"), strict=True)
    }
    schedule = Schedule(
        goal="crew-size",
        sizes=Sizes(skills={"mech": 3, "elec": 3}),
        pieces=tuple(
            replace(p, crew=tuple(Member(person=ids[m.person], skill=m.skill) for m in p.crew)) for p in PIECES
        ),
        roster=tuple(replace(duty, person=ids[duty.person]) for duty in PLAN.schedule.roster),
    )
    plan = replace(PLAN, deadline=at(20, 0), schedule=schedule)
    text = " ".join(sheet.text for sheet in sheets(plan, tmp_path, report, day=date(2027, 1, 4)))
    assert "Electrician #2" in text
    assert not re.search("OUTDATED|Ada", text)


@pytest.mark.parametrize("report", ["roster", "cards", "handover", "gantt"])
def test_a_programme_is_printed_build_by_build(tmp_path, report):
    plan, week = small_week(), small_week().schedule
    builds = (
        BuildSchedule(pieces=week.pieces[:1], roster=week.roster),
        BuildSchedule(pieces=week.pieces[1:], roster=week.roster),
    )
    plan = replace(
        plan,
        tasks=tuple(replace(task, model="first" if task.id == "1" else "second") for task in plan.tasks),
        programme=Programme(builds=(Build(model="first", limit=5000), Build(model="second", limit=5000))),
        schedule=Schedule(goal="training", builds=builds),
    )
    pages = sheets(plan, tmp_path, report, build=2)
    assert all("Build 2 of 2" in sheet.text and "Lift" not in sheet.text for sheet in pages)
    assert any("Strip (2)" in sheet.text for sheet in pages)


def test_text_stands_clear_of_the_figures_on_its_left():
    columns = (Column("Plan", 1), Column("Cost", 1, right=True), Column("Step", 1))
    table = Table(columns, (Section("Plans", "", (Group("1", (("950", "2 h sooner"),)),)),))
    report, setter = build_report(small_week(), "roster"), Typesetter()
    (marks,) = paginate(with_fields(report, body=table), setter, 5200, 7100, at(1, 0))
    texts = {mark.text: mark for mark in marks if isinstance(mark, Text)}
    figure, words = texts["950"], texts["2 h sooner"]
    assert words.x - figure.x - setter.width("950", figure.style) > setter.width("00", figure.style)


def test_a_span_of_times_that_does_not_fit_breaks_at_its_dash():
    setter = Typesetter()
    assert setter.wrap("08:30–16:00", Style.BODY, setter.width("08:30–16:0", Style.BODY)) == ("08:30–", "16:00")
