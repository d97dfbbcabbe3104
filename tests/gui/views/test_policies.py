"""Setting a policy of interruptions, and comparing the three."""

import threading

from core.model.problem import Ref
from core.model.schedule import Result
from core.rules.checker import check
from gui.document import Document
from gui.editors.tasks.policy_dialog import PolicyDialog
from gui.views.policies import PoliciesDialog
from tests.support.builders import link, person, plan, task
from tests.support.wheel_change import click, type_text

# The fitter is wanted for "urgent" from minute 30 to 60. Unless "long" can stop for it, one of them waits.
PLAN = plan(
    [task("long", 90, "fit"), task("before", 30), task("urgent", 30, "fit"), task("after", 60)],
    [person("ann", "fit")],
    links=[link("before", "urgent"), link("urgent", "after")],
    step=30,
)


def test_the_selected_tasks_get_the_policy_typed(qtbot):
    document = Document(PLAN)
    document.select([Ref("task", "long"), Ref("task", "after")])
    qtbot.addWidget(dialog := PolicyDialog(None, document))
    with qtbot.waitActive(dialog):
        dialog.show()
        dialog.activateWindow()
    dialog.every.setFocus()
    dialog.every.selectAll()
    type_text("40 min")
    assert [each.interruptions for each in dialog.build().tasks] == [2, 0, 0, 1]


def test_the_comparison_finds_the_gain_and_takes_policy_and_schedule_as_one_step(qtbot, monkeypatch):
    monkeypatch.setattr("gui.views.policies.TIME_SHARE", 0.05)
    document = Document(PLAN)
    qtbot.addWidget(dialog := PoliciesDialog(None, document))
    dialog.show()
    with qtbot.waitSignal(dialog.solves.finished, timeout=180_000):
        dialog.compare()
    assert [cells[1].text() for cells in dialog.cells] == ["2 h 30 min", "2 h", "2 h"]
    assert dialog.answer.text() == "Yes: “Once” finishes 30 min (20.0%) sooner."
    assert document.plan is PLAN
    click(dialog.buttons[1])
    assert document.history.count() == 1
    assert check(document.plan, document.plan.schedule).valid


def test_closing_the_comparison_stops_its_search(qtbot, monkeypatch):
    stopped = threading.Event()

    def solve(_plan, options, _on_progress, stop):
        if stop.wait(5):
            stopped.set()
        return Result(goal=options.goal, alternatives=())

    monkeypatch.setattr("core.search.solve.solve", solve)
    qtbot.addWidget(dialog := PoliciesDialog(None, Document(PLAN)))
    dialog.show()
    dialog.compare()
    dialog.reject()
    assert stopped.wait(5)
    assert not dialog.solves.running
