"""The Crew size page in the real window, with the real search, and its printed report."""

import threading
from dataclasses import replace as with_fields

from msgspec.structs import replace
from PySide6.QtCore import QPointF, Qt

from core.model.schedule import Result
from core.search.options import Progress
from gui.views.sizing.numbers import OUTAGES_COLUMN
from tests.support.builders import at, person, piece, span
from tests.support.paper import sheets
from tests.support.record_pages import cell, click_cell
from tests.support.sizing import ANSWER, SIZED_STATION, STATION
from tests.support.wheel_change import click, press, show, type_text

# The kernels may have to be compiled first.
PATIENCE_MS = 600_000


def open_page(window, plan):
    show(window, plan)
    window.document.set_goal("crew-size")
    window.document.options = with_fields(window.document.options, iterations=1, threads=1)
    return window.workspace.show_page("Crew size")


def column(page, title):
    return [cell(page.sheet, row, title).data() for row in range(3)]


def wait_for(qtbot, done):
    """Sleeping lets the search have the interpreter."""
    qtbot.waitUntil(lambda: bool(threading.Event().wait(0.01) or done()), timeout=PATIENCE_MS)


def type_deadline(page, text):
    click(page.deadline)
    press("Ctrl+A")
    type_text(f"{text}\n")


def test_solve_fills_the_numbers_and_the_load(qtbot, window):
    page = open_page(window, STATION)
    assert column(page, "Needed") == ["", "", ""]
    press("F5")
    wait_for(qtbot, lambda: not window.solver.running)
    assert column(page, "Needed") == ["3", "1", "2"]
    assert column(page, "Change") == ["Add 2", "1 spare", "Add 1"]
    assert "With 4 people and 2 machines" in page.headline.text()
    assert [(lane.load.peak, lane.outages) for lane in page.chart.lanes] == [(3, []), (1, []), (2, [(0, 60)])]
    assert page.chart.deadline == 240


def test_the_numbers_are_live_but_cannot_be_used_until_the_search_ends(qtbot, window, monkeypatch):
    def solve(_plan, _options, on_progress, stop):
        on_progress(Progress("Searching", 0.1, (ANSWER,)))
        stop.wait()
        return Result(goal="crew-size", alternatives=(ANSWER,))

    monkeypatch.setattr("core.search.solve.solve", solve)
    page = open_page(window, STATION)
    press("F5")
    qtbot.waitUntil(lambda: column(page, "Needed") == ["3", "1", "2"])
    assert page.headline.text().startswith("Best so far.")
    assert not page.use.isEnabled()
    press("Shift+F5")
    qtbot.waitUntil(page.use.isEnabled)


def test_the_chart_says_what_is_under_the_pointer(window):
    chart = open_page(window, SIZED_STATION).chart
    tips = {chart.tip_at(QPointF(chart.axis.x(30), y)) for y in range(0, chart.height(), 10)}
    assert ["Jig" in tip for tip in tips if "out of service" in tip] == [True]


def test_using_the_crew_is_one_step_of_undo_and_removes_nobody(window):
    page, document = open_page(window, SIZED_STATION), window.document
    click(page.use)
    assert [one.label for one in document.plan.people] == ["Ann", "Bo", "Cy", "New Fitter 1", "New Fitter 2"]
    assert column(page, "Change") == ["Enough", "1 spare", "Enough"]
    assert "Added 2 people and 1 machine. The plan keeps 1 person that" in page.banner.message.text()
    assert document.plan.schedule.bound == 1250
    assert not page.use.isEnabled()
    press("Ctrl+Z")
    assert document.plan == SIZED_STATION


def test_a_plan_that_has_the_crew_can_be_scheduled_with_real_people(qtbot, window):
    people, jigs = (*STATION.people, person("Di", "fit"), person("Ed", "fit")), replace(STATION.equipment[0], count=2)
    page = open_page(window, replace(SIZED_STATION, people=people, equipment=(jigs,)))
    assert (page.use.isEnabled(), page.remedy.text()) == (False, "Schedule them")
    click(page.remedy)
    wait_for(qtbot, lambda: not window.solver.running)
    found = window.document.plan.schedule
    assert (found.goal, found.figures.makespan) == ("soonest", 240)
    assert {"Ann", "Di", "Ed"} <= {member.person for piece in found.pieces for member in piece.crew}


def test_a_missing_deadline_is_asked_for_and_the_earliest_offered(window):
    page = open_page(window, replace(STATION, deadline=None))
    assert "needs a deadline. The earliest possible is Mon 1 Mar 10:00." in page.banner.message.text()
    click(page.remedy)
    assert window.document.plan.deadline == at(240)
    assert not page.banner.isVisible()


def test_an_impossible_deadline_is_refused_with_its_cause(window):
    page = open_page(window, SIZED_STATION)
    type_deadline(page, "2027-03-01 09:00")
    assert window.document.plan.deadline == at(180)
    press("F5")
    assert not window.solver.running
    assert "waits for the outage of “Jig”" in page.banner.message.text()
    assert not page.use.isEnabled()


def test_a_search_that_ends_late_offers_its_finish_as_the_deadline(window):
    pieces = (*ANSWER.pieces[:2], piece("wire", 240, 300, "elec#1:elec"))
    late = replace(ANSWER, pieces=pieces, bound=None, figures=replace(ANSWER.figures, makespan=300, late=60))
    page = open_page(window, replace(STATION, schedule=late))
    assert page.banner.message.text().startswith("No crew was found that meets the deadline")
    click(page.remedy)
    assert window.document.plan.deadline == at(300)
    assert page.use.isEnabled()


def test_unit_costs_and_outages_are_typed_on_the_page(qtbot, window):
    page = open_page(window, SIZED_STATION)
    click_cell(page.sheet, 2, "Unit cost")
    type_text("500\n")
    assert "investment of 1,450" in page.headline.text()
    assert page.remedy.text() == "Solve again"
    place = page.sheet.visualRect(page.sheet.model().index(1, OUTAGES_COLUMN)).center()
    click(page.sheet.viewport(), place)
    qtbot.mouseDClick(page.sheet.viewport(), Qt.MouseButton.LeftButton, pos=place)
    spans = page.outages.currentWidget().time_off.list
    assert spans.isVisible()
    click_cell(spans, 0, "From")
    type_text("2027-03-01 09:00\n")
    ((begin, _),) = window.document.plan.skills[1].outages
    assert begin == at(180)
    assert page.chart.lanes[1].outages[0][0] == 180
    assert not page.use.isEnabled()


def test_the_curve_shows_what_later_deadlines_save_and_one_can_be_taken(qtbot, window):
    page, document = open_page(window, SIZED_STATION), window.document
    savings, curve = page.savings, page.savings.curve
    click(savings.compare)
    wait_for(qtbot, lambda: not savings.solves.running)
    assert [point.investment for point in curve.points] == [1250, 750, 750, 750, 750, 750]
    assert savings.note.text() == "Needs 3 people and 1 machine, and saves 500."
    assert document.plan == SIZED_STATION
    click(curve, curve.place(2).toPoint())
    press("Left")
    click(savings.use)
    assert (document.plan.deadline, document.history.count()) == (at(300), 1)
    assert column(page, "Needed") == ["2", "1", "1"]
    assert len(curve.points) == 6
    type_deadline(page, "2027-03-05 09:00")
    assert curve.points == []


def test_the_printed_answer(tmp_path):
    skills = (STATION.skills[0], replace(STATION.skills[1], outages=(span(0, 120),)))
    (sheet,) = sheets(replace(SIZED_STATION, skills=skills), tmp_path, "crew-size")
    for expected in (
        "The deadline is Mon 1 Mar 10:00. With 4 people and 2 machines",
        "No crew that meets the deadline can cost less.",
        "Fitter 1 3 Add 2 3, first Mon 1 Mar 08:00 100 300",
        "Electrician 2 1 1 spare",
        "Jig 1 2 Add 1 2, first Mon 1 Mar 08:00 400 800",
        "Electrician Mon 1 Mar 06:00 Mon 1 Mar 08:00 Jig Mon 1 Mar 06:00 Mon 1 Mar 07:00",
    ):
        assert expected in sheet.text
