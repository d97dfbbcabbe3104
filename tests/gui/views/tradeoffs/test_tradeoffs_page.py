"""Choosing from a front in the real window, and the Costs page."""

import threading

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt

from core.formats.planfile import save_plan
from core.model.edits.people import update_people
from core.model.schedule import Result
from core.search.options import Progress
from gui.solving.advanced import AdvancedDialog
from gui.views.tradeoffs.scale import scale_for
from tests.support.builders import EARLY, duty
from tests.support.fronts import FRONT, PLAN, with_front
from tests.support.wheel_change import click, press, show


@pytest.fixture
def finish(monkeypatch, window):
    """The search reports the front's two ends, and ends with all of it once this is set."""
    event = threading.Event()

    def solve(_plan, options, on_progress, stop):
        on_progress(Progress("Searching", 0.1, FRONT.alternatives[::2]))
        while not (event.wait(0.005) or stop.is_set()):
            pass
        return FRONT

    monkeypatch.setattr("core.search.solve.solve", solve)
    show(window, replace(PLAN, front=Result(goal="time-cost", alternatives=())))
    yield event
    event.set()


def rail(window):
    return [title for title, each in window.workspace.page_actions.items() if each.isVisible()]


def click_point(qtbot, page, row):
    qtbot.mouseClick(page.scatter, Qt.MouseButton.LeftButton, pos=page.scatter.places[row].toPoint())


def test_the_front_grows_on_screen_and_solve_ends_with_the_balanced_plan(qtbot, window, finish):
    page = window.workspace.page
    assert (window.controls.goal.currentData(), window.workspace.title) == ("time-cost", "Trade-offs")
    press("F5")
    qtbot.waitUntil(lambda: page.table.rowCount() == 2)
    finish.set()
    qtbot.waitUntil(lambda: not window.solver.running)
    assert window.document.plan == with_front(1)
    assert len(page.scatter.places) == 3
    assert "1 h sooner costs 340.00 more" in page.step.text()
    assert window.document.history.count() == 1


def test_a_plan_can_be_taken_while_the_search_runs(qtbot, window, finish):
    page = window.workspace.page
    press("F5")
    qtbot.waitUntil(lambda: page.table.rowCount() == 2)
    click_point(qtbot, page, 1)
    click(page.use)
    assert not window.solver.running
    assert window.document.plan.schedule == with_front(2).schedule
    assert len(window.document.plan.front.alternatives) == 2


def test_a_reopened_front_shows_the_point_clicked_and_accepts_it_as_one_step(qtbot, window, tmp_path):
    save_plan(with_front(1), tmp_path / "p.shiftplan")
    window.files.open(tmp_path / "p.shiftplan")
    page = window.workspace.page
    assert not page.use.isEnabled()
    click_point(qtbot, page, 2)
    assert page.table.currentRow() == 2
    assert [bar.end for bar in page.preview.gantt.scene.timeline.bars] == [480]
    page.preview.setCurrentWidget(page.preview.roster)
    assert page.preview.roster.sheet.schedule == FRONT.alternatives[2]
    assert window.document.plan == with_front(1)
    click(page.use)
    assert window.document.plan == with_front(2)
    press("Ctrl+Z")
    assert window.document.plan == with_front(1)


def test_a_plan_that_an_edit_has_outdated_is_marked_and_cannot_be_taken(qtbot, window):
    show(window, with_front(1))
    page = window.workspace.page
    window.document.edit("Rate", update_people(window.document.plan, ["ace"], rate=1))
    qtbot.waitUntil(page.banner.isVisible)
    assert [row[-1] for row in page.table.rows] == ["Outdated", "Balanced, In use", ""]
    press("Alt+Left")
    assert (page.row, page.use.isEnabled()) == (0, False)
    press("Ctrl+Z")
    assert not page.banner.isVisible()
    assert page.use.isEnabled()


def test_recorded_progress_is_dropped_only_after_a_question(qtbot, window, boxes):
    chosen = with_front(1)
    records = tuple(replace(piece, recorded=True) for piece in chosen.schedule.pieces)
    show(window, started := replace(chosen, schedule=replace(chosen.schedule, pieces=records)))
    page = window.workspace.show_page("Trade-offs")
    click_point(qtbot, page, 0)
    click(page.use)
    press("F5")
    assert (len(boxes.shown), window.document.plan, window.solver.running) == (2, started, False)
    boxes.answers = ["Drop it"]
    click(page.use)
    assert window.document.plan == with_front(0)


def test_without_rates_the_page_leads_to_where_they_are_entered(window):
    show(window, update_people(PLAN, ["ace", "mid", "new"], rate=0))
    window.document.set_goal("time-cost")
    empty = window.workspace.show_page("Trade-offs").empty
    assert "no costs to trade" in empty.title.text()
    click(empty.enter_rates)
    assert window.workspace.title == "People"


def test_a_goals_pages_come_and_go_and_the_rail_always_fits(qtbot, window):
    show(window, PLAN)
    usual = rail(window)
    window.document.set_goal("time-labour")
    assert set(rail(window)) - set(usual) == {"Trade-offs"}
    window.workspace.show_page("Trade-offs")
    window.document.set_goal("soonest")
    assert (rail(window), window.workspace.title) == (usual, "Schedule")
    show(window, replace(with_front(0), front=Result(goal="training", alternatives=())))
    window.document.set_goal("crew-size")
    assert rail(window) == list(window.workspace.page_actions)
    window.resize(1366, 680)
    bar = window.workspace.rail
    qtbot.waitUntil(lambda: all(bar.widgetForAction(each).isVisible() for each in bar.actions()))


def test_the_costs_page_follows_the_way_of_paying(window):
    work = replace(with_front(1).schedule, roster=(duty("mid", "early", 0),))
    show(window, replace(PLAN, shifts=(EARLY,), schedule=work))
    page = window.workspace.show_page("Costs")
    assert page.tables.tables["Person"].rows == [("mid", "2 h", "160.00", "100%")]
    page.pay.setFocus()
    press("Down")
    assert window.document.plan.pay == "shifts"
    assert [row[2] for row in page.tables.tables["Skill"].rows] == ["480.00", "160.00"]


def test_the_weight_goes_only_to_the_method_that_reads_it(qtbot, window):
    window.document.set_goal("time-cost")
    qtbot.addWidget(dialog := AdvancedDialog(window, window.document.options))
    dialog.weight.setValue(30)
    assert dialog.options().weight is None
    dialog.method.setCurrentText("niche-ga")
    assert dialog.options().weight == 0.3


@pytest.mark.parametrize("values", [[0], [7], [3, 4, float("inf")], [float("inf")], [0.01, 0.02], [5, 1e15]])
@pytest.mark.parametrize("key", ["makespan", "cost", "builds_to_target"])
def test_every_point_lies_inside_the_plot(key, values):
    scale = scale_for(key, values, 5)
    assert all(0 < scale.share(value) < 1 for value in values)
    assert len(scale.ticks) < 10
