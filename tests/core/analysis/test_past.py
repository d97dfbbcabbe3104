"""The past of a replan, on plans small enough to work out by hand."""

import pytest
from msgspec.structs import replace

from core.analysis.past import past_of
from core.analysis.running.progress import Account, record
from core.model.edits.named import updated
from core.model.plan import Progress
from core.model.problem import InputError
from tests.support.builders import EARLY, at, duty, link, person, piece, plan, schedule, span, task

A, B, C = piece("a", 0, 60, "ana:mech"), piece("b", 60, 180, "ana:mech"), piece("c", 180, 240, "ana:mech")
CHAIN = plan(
    [task("a", 60, "mech"), task("b", 120, "mech"), task("c", 60, "mech")],
    [person("ana", "mech"), person("bo", "mech")],
    links=[link("a", "b"), link("b", "c")],
    step=15,
    shifts=[EARLY],
    schedule=schedule(A, B, C, duty("ana", "early", 0), duty("bo", "early", 1440)),
)


def test_a_piece_under_way_is_kept_whole():
    past = past_of(CHAIN, at(100))
    assert (past.pieces, past.work_left, past.duties) == ((A, B), {"a": 0, "b": 0}, (duty("ana", "early", 0),))


@pytest.mark.parametrize(("now", "kept", "left"), [(100, [piece("b", 60, 90, "ana:mech")], 90), (70, [], None)])
def test_a_piece_that_cannot_go_on_is_cut_on_the_grid_or_dropped(now, kept, left):
    away = replace(CHAIN, people=updated(CHAIN.people, ["ana"], absences=(span(now, 480),)))
    past = past_of(away, at(now))
    assert (past.pieces, past.work_left.get("b")) == ((A, *kept), left)


def test_a_task_that_has_grown_is_cut_since_it_may_not_be_interrupted():
    past = past_of(replace(CHAIN, tasks=updated(CHAIN.tasks, ["b"], duration=200)), at(120))
    assert (past.pieces[-1].end, past.work_left["b"]) == (at(120), 140)


def test_what_had_to_wait_for_unfinished_work_has_not_happened():
    overrun = record(CHAIN, "a", Account(at(0), at(210), 30, A.crew))
    assert {piece.task for piece in past_of(overrun, at(210)).pieces} == {"a"}


def test_imported_progress_counts_as_recorded():
    tasks = updated(CHAIN.tasks, ["b"], progress=Progress(started=at(-500), done=45))
    past = past_of(replace(CHAIN, tasks=tasks), at(0))
    assert [(piece.task, piece.recorded) for piece in past.pieces] == [("b", True)]
    assert past.work_left == {"b": 75}


def test_there_is_no_past_without_a_schedule():
    with pytest.raises(InputError, match="no accepted schedule"):
        past_of(replace(CHAIN, schedule=None), at(0))
