import pytest

from core.model.edits import tasks
from tests.support.builders import link, piece, plan, schedule, task


def network(*pairs, **keys):
    return plan([task(name, 60) for name in "abcde"], links=[link(*pair) for pair in pairs], **keys)


@pytest.mark.parametrize(
    ("ids", "fresh"),
    [([], "1"), (["T9", "T2", "out"], "T10"), (["007"], "008"), (["1.9", "1.10"], "1.11"), (["x"], "1")],
)
def test_a_new_id_carries_on_the_numbering(ids, fresh):
    assert tasks.new_id(plan([task(each, 1) for each in ids])) == fresh


def test_renaming_keeps_links_and_the_accepted_schedule():
    before = network("ab", "bc", schedule=schedule(piece("b", 0, 60), piece("gone", 60, 90)))
    after = tasks.rename_tasks(before, {"b": "gone"})
    assert after.links == (link("a", "gone"), link("gone", "c"))
    assert after.schedule.pieces == (piece("gone", 0, 60),)
    assert after.tasks[0] is before.tasks[0]


@pytest.mark.parametrize("new", ["b", " "])
def test_an_id_must_be_given_and_free(new):
    with pytest.raises(tasks.TaskError):
        tasks.rename_tasks(network(), {"a": new})


def test_copies_follow_their_originals_and_wait_for_the_same_tasks():
    after, copies = tasks.duplicate_tasks(network("ab", "bc", "cd"), ["b", "c"])
    assert copies == ["1", "2"]
    assert "".join(each.id for each in after.tasks) == "abc12de"
    assert after.links[3:] == (link("a", "1"), link("1", "2"))


def test_moved_tasks_gather_at_the_place():
    assert "".join(each.id for each in tasks.move_tasks(network(), "ea", 3).tasks) == "bcaed"


def test_bridging_spans_a_run_of_deleted_tasks_with_its_longest_lag():
    before = network(("a", "b", "SS", 10), ("b", "c", "FS", 5), ("c", "d", "FF", 1), ("b", "d", "FF", 2), "ce")
    assert set(map(repr, tasks.remove_tasks(before, "bc", bridge=True).links)) == {
        repr(link("a", "d", "SF", 16)),
        repr(link("a", "e", "SS", 15)),
    }
    assert tasks.remove_tasks(before, "bc").links == ()


def test_bridging_adds_no_twin_and_survives_a_loop():
    before = network("ab", ("b", "c", "FS", 5), "cb", "cd", "ad", "ba")
    assert tasks.remove_tasks(before, "bc", bridge=True).links == (link("a", "d"),)


def test_dependents_are_the_other_tasks_and_the_pieces():
    before = network("ab", "bc", "cd", schedule=schedule(piece("b", 0, 60), piece("d", 60, 120)))
    assert tasks.dependents(before, "bc") == (("a",), ("d",), 1)
    assert tasks.remove_tasks(before, "bc").schedule.pieces == (piece("d", 60, 120),)


def test_a_task_cannot_both_have_a_crew_and_run_unattended():
    with pytest.raises(tasks.TaskError, match="has a crew"):
        tasks.change_tasks(plan([task("a", 60, "mech")]), "a", unattended=True)
