import pytest
from msgspec.structs import replace

from gui import review
from gui.document import Document
from tests.support.builders import link, person
from tests.support.wheel_change import solved, with_task


def test_only_an_edit_that_breaks_a_rule_outdates_the_schedule():
    document = Document(solved())
    document.edit("Rename", with_task(document.plan, "fit", name="Refit"))
    assert not document.outdated
    document.edit("Lengthen", with_task(document.plan, "fit", duration=150))
    assert document.outdated
    document.history.undo()
    assert not document.outdated


def test_a_bound_survives_a_new_name_but_not_a_new_person():
    document = Document(solved())
    document.edit("Rename", with_task(document.plan, "fit", name="Refit", position=(1.0, 2.0)))
    assert document.schedule.bound == 180
    document.edit("Hire", replace(document.plan, people=(*document.plan.people, person("cy", "mech"))))
    assert document.schedule.bound is None
    document.history.undo()
    assert document.schedule.bound == 180


@pytest.mark.parametrize("wait", [False, True])
def test_a_large_plan_is_reviewed_later_and_only_its_last_state_counts(qtbot, monkeypatch, wait):
    monkeypatch.setattr(review, "SMALL", 0)
    monkeypatch.setattr(review, "PAUSE_MS", 0)
    document = Document(solved())
    qtbot.wait(5)
    document.edit("Loop", replace(document.plan, links=(*document.plan.links, link("done", "jack"))))
    assert document.reviewing
    assert not document.problems
    with qtbot.waitSignal(document.reviewed):
        document.review(wait)
    assert not document.reviewing
    assert "loop" in document.problems[0].message
