"""What is said when no crew could keep a date, and that it is never said wrongly."""

from itertools import pairwise

from msgspec.structs import replace

from core.model.plan import Pin
from core.model.problem import Ref
from core.model.soundness import problems
from core.model.soundness.sizing import earliest_finish
from tests.support.builders import EARLY, at, link, plan, task
from tests.support.sizing import STATION
from tests.support.wheel_change import with_task


def refusal(made):
    (problem,) = problems(made, "crew-size")
    assert problem.blocking
    return problem


def test_a_missing_deadline_is_asked_for_with_the_earliest():
    assert refusal(replace(STATION, deadline=None)).message.endswith("The earliest possible is Mon 1 Mar 10:00.")


def test_an_impossible_deadline_names_the_outage_and_the_chain():
    problem = refusal(replace(STATION, deadline=at(180)))
    assert "cannot finish before Mon 1 Mar 10:00, 1 h later" in problem.message
    assert "“drill” waits for the outage of “Jig” to end, Mon 1 Mar 07:00." in problem.message
    assert problem.message.endswith("The chain is “drill” → “wire”.")
    assert {Ref("plan", "deadline"), Ref("equipment", "jig"), Ref("task", "drill")} <= set(problem.refs)


def test_a_long_chain_is_shortened_in_the_middle():
    links = [link(*pair) for pair in pairwise("abcdefgh")]
    made = plan([task(name, 60, "fit") for name in "abcdefgh"], links=links, deadline=at(420))
    assert refusal(made).message.endswith("“a” → “b” → 3 more tasks → “f” → “g” → “h”.")


def test_a_due_date_is_refused_in_the_same_way():
    assert refusal(with_task(STATION, "ream", due=at(120))).message.startswith("“ream” is due Mon 1 Mar 08:00. However")


def test_a_task_that_may_not_be_handed_over_waits_for_a_whole_shift():
    made = plan([task("a", 240, "fit"), task("b", 300, "fit", handover=False)], links=[link("a", "b")], shifts=[EARLY])
    assert earliest_finish(made) == at(1440 + 300)
    assert earliest_finish(with_task(made, "b", handover=True)) == at(1440 + 60)


def test_pins_are_refused_only_if_no_crew_could_keep_them():
    together = with_task(with_task(STATION, "drill", pin=Pin(start=at(60))), "ream", pin=Pin(start=at(60)))
    assert problems(together, "crew-size") == []
    assert "into an outage of “Jig”" in refusal(with_task(STATION, "ream", pin=Pin(start=at(0)))).message
    assert "cannot start before Mon 1 Mar 09:00" in refusal(with_task(STATION, "wire", pin=Pin(start=at(120)))).message
