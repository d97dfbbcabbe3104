"""Solve and Stop in the real window, with a solver that each test steers."""

import threading

import pytest
from msgspec.structs import replace

from core.model.problem import PlanRefusedError, Problem, Ref
from core.model.schedule import Result
from core.search.options import Progress
from gui.solving import controller
from gui.solving.advanced import AdvancedDialog, remembered_options
from tests.support.builders import at, link
from tests.support.wheel_change import answer, click, press, show, solved, unsolved, with_task


class SteeredSolver:
    """Reports `first`, then waits for Stop or `finish` (if `deaf`, as while compiling, only for `finish`)."""

    def __init__(self):
        self.first, self.last, self.error, self.deaf = (answer(60),), (answer(),), None, False
        self.finish, self.calls = threading.Event(), []

    def __call__(self, plan, options, on_progress, stop):
        self.calls.append((plan, options, stop))
        on_progress(Progress("Searching", 0.1, self.first))
        while not self.finish.wait(0.005):
            if stop.is_set() and not self.deaf:
                return Result(goal=options.goal, alternatives=self.first)
        if self.error:
            raise self.error
        return Result(goal=options.goal, alternatives=self.last)


@pytest.fixture
def solver(monkeypatch, window):
    steered = SteeredSolver()
    monkeypatch.setattr("core.search.solve.solve", steered)
    monkeypatch.setattr(controller, "RESTART_MS", 10)
    show(window, unsolved())
    yield steered
    steered.finish.set()


def start(qtbot, window):
    press("F5")
    qtbot.waitUntil(lambda: window.document.is_live)


def await_end(qtbot, window):
    qtbot.waitUntil(lambda: not window.solver.running)
    return window.workspace.banner.message.text()


def test_the_schedule_improves_on_screen_and_is_accepted_as_one_step(qtbot, window, solver):
    start(qtbot, window)
    figures = window.workspace.page.figures
    assert figures.finish.text().endswith(f"{at(240):%H:%M}")
    assert "1 h sooner" in figures.bound.text()
    assert window.document.plan.schedule is None
    solver.finish.set()
    await_end(qtbot, window)
    assert window.document.plan == solved()
    assert figures.bound.text() == "No plan can finish sooner."
    assert [mark.best for mark in window.document.search.trail] == [240, 180]
    assert window.menus.undo.text() == "Undo Solve"
    press("Ctrl+Z")
    assert window.document.plan == unsolved()
    assert window.workspace.page.empty.isVisible()


def test_the_button_becomes_stop_and_keeps_the_best_so_far(qtbot, window, solver):
    start(qtbot, window)
    assert window.controls.button.text() == "Stop"
    click(window.controls.button)
    await_end(qtbot, window)
    assert window.document.plan.schedule.pieces == answer(60).pieces
    assert window.controls.button.text() == "Solve"


def test_stop_does_not_wait_for_a_solver_that_cannot_hear_it(qtbot, window, solver, monkeypatch):
    monkeypatch.setattr(controller, "PATIENCE", 0)
    solver.deaf, solver.first = True, ()
    press("F5", "Shift+F5")
    assert await_end(qtbot, window) == "Stopped before a schedule was found."


def test_a_change_of_the_work_restarts_the_search_and_a_new_name_does_not(qtbot, window, solver):
    start(qtbot, window)
    document = window.document
    document.edit("Rename", with_task(document.plan, "lamp", name="Beacon"))
    assert not solver.calls[0][2].is_set()
    document.edit("Shorten", with_task(document.plan, "lamp", duration=30))
    assert solver.calls[0][2].is_set()
    qtbot.waitUntil(lambda: len(solver.calls) == 2)
    assert solver.calls[1][0] == document.plan
    assert document.plan.schedule is None


def test_a_result_never_lands_in_a_plan_opened_meanwhile(qtbot, window, solver, boxes):
    start(qtbot, window)
    boxes.answers = ["Don't save"]
    press("Ctrl+N")
    solver.finish.set()
    qtbot.wait(100)
    assert not window.solver.running
    assert window.document.schedule is None


def test_closing_during_a_search_offers_to_save_its_best(qtbot, window, solver, boxes, choose_file, tmp_path):
    start(qtbot, window)
    boxes.answers = ["Save"]
    choose_file(tmp_path / "kept.shiftplan")
    assert window.close()
    assert solver.calls[0][2].is_set()
    assert '"pieces"' in (tmp_path / "kept.shiftplan").read_text(encoding="utf-8")


def test_a_plan_with_a_loop_is_refused_without_starting_the_solver(window, solver):
    show(window, replace(unsolved(), links=(link("jack", "fit"), link("fit", "jack"))))
    press("F5")
    assert not solver.calls
    assert "cannot be solved" in window.workspace.banner.message.text()
    assert window.workspace.problems.isVisible()


def test_a_refusal_by_the_solver_is_listed_with_its_cause(qtbot, window, solver):
    solver.first, solver.error = (), PlanRefusedError([Problem("Too long.", (Ref("task", "fit"),))])
    solver.finish.set()
    press("F5")
    await_end(qtbot, window)
    assert window.workspace.problems.item(0).text() == "Too long."


def test_a_failing_solver_is_reported_and_its_best_is_kept(qtbot, window, solver):
    solver.error = MemoryError()
    start(qtbot, window)
    solver.finish.set()
    assert "MemoryError" in await_end(qtbot, window)
    assert window.document.plan.schedule.pieces == answer(60).pieces


def test_a_late_result_says_which_task_and_by_how_much(qtbot, window, solver):
    show(window, with_task(unsolved(), "lamp", due=at(100)))
    solver.finish.set()
    press("F5")
    await_end(qtbot, window)
    message = window.workspace.page.banner.message.text()
    assert all(part in message for part in ("late", "Lamp", "20 min"))


def test_a_result_worse_than_the_schedule_it_replaces_says_so(qtbot, window, solver):
    show(window, solved())
    start(qtbot, window)
    press("Shift+F5")
    assert "finished 1 h sooner" in await_end(qtbot, window)


def test_advanced_settings_reach_the_solver(qtbot, window, solver, monkeypatch):
    def fill_in(dialog):
        dialog.time_limit.setValue(0)
        dialog.seed.setValue(7)
        dialog.threads.setValue(1)
        dialog.accept()
        return 1

    monkeypatch.setattr(AdvancedDialog, "exec", fill_in)
    window.controls.advanced_action.trigger()
    start(qtbot, window)
    options = solver.calls[0][1]
    assert (options.time_limit, options.seed, options.threads) == (None, 7, 1)
    assert (remembered_options().time_limit, remembered_options().seed) == (None, 1)
