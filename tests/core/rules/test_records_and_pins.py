"""Recorded work is no fault, though planned work must respect it; pins bind what is still to come."""

import pytest
from msgspec.structs import replace

from core.model.plan import Equipment, Pin
from core.model.schedule import Member
from core.model.soundness import problems
from core.rules.checker import check
from tests.support.builders import EARLY, LATE, at, duty, link, need, person, piece, plan, schedule, span, task

ANA, BO = (Member(person=who, skill="mech") for who in ("ana", "bo"))
PEOPLE = [person("ana", "mech"), person("bo", "mech"), person("cy", "elec")]


def recorded(*parts, left=0):
    return replace(piece(*parts), recorded=True, left=left)


def faults(a_plan, *parts, **keys):
    return [fault.message for fault in check(a_plan, schedule(*parts, **keys)).faults]


def test_recorded_work_may_break_every_rule():
    crane = Equipment(id="crane", outages=(span(0, 99),))
    tasks = [task(id, 60, "mech", equipment={"crane": 1}, not_before=at(50), due=at(5)) for id in "ab"]
    strict = plan(tasks, PEOPLE, links=[link("a", "b")], equipment=[crane], step=15, shifts=[EARLY])
    assert check(strict, schedule(recorded("a", 7, 20, "cy:mech"), recorded("b", 3, 700, "cy:mech"))).valid


def test_planned_work_must_respect_recorded_work():
    tasks = [task(id, 60, "mech", equipment={"crane": 1}) for id in "abc"]
    found = faults(
        plan(tasks, PEOPLE, links=[link("a", "c")]),
        recorded("a", 0, 100, "ana:mech"),
        recorded("b", 10, 20, "ana:mech"),
        piece("c", 50, 110, "ana:mech"),
    )
    assert len(found) == 3
    assert all(any(words in text for text in found) for words in ("before “a” finishes", "is on both", "overbooked"))


@pytest.mark.parametrize(("end", "words"), [(140, ""), (130, "10 min of work left"), (150, "longer than")])
def test_the_work_left_after_a_record_is_what_it_says(end, words):
    one = plan([task("a", 60, "mech")], PEOPLE)
    found = faults(one, recorded("a", 0, 50, "ana:mech", left=40), piece("a", 100, end, "bo:mech"))
    assert len(found) == bool(words)
    assert words in "".join(found)


def test_duties_that_only_serve_recorded_work_need_no_rest_between_them():
    two = plan([task(id, 60, "mech") for id in "ab"], PEOPLE, shifts=[EARLY, LATE], min_rest=600)
    common = recorded("a", 0, 60, "ana:mech"), duty("ana", "early", 0), duty("ana", "late", 480)
    assert faults(two, *common, recorded("b", 480, 540, "ana:mech")) == []
    assert "of rest" in faults(two, *common, piece("b", 480, 540, "ana:mech"))[0]


def test_a_pin_is_missed_by_a_later_start_and_broken_by_an_earlier_one_or_another_crew():
    pinned = plan([task("a", 60, "mech", pin=Pin(start=at(30), crew=(ANA,)))], PEOPLE)
    assert check(pinned, schedule(piece("a", 30, 90, "ana:mech"))).valid
    later = check(pinned, schedule(piece("a", 45, 105, "ana:mech")))
    assert (later.faults, later.figures.late) == ((), 15)
    assert len(faults(pinned, piece("a", 0, 60, "bo:mech"))) == 2
    assert check(pinned, schedule(piece("a", 0, 60, "bo:mech"), replanned_from=at(10))).valid


def pinned_task(id, start=None, *crew, **keys):
    return task(id, 60, "mech", pin=Pin(start=None if start is None else at(start), crew=crew), **keys)


@pytest.mark.parametrize(
    ("tasks", "keys", "words"),
    [
        ([pinned_task("a", 7)], {"step": 15}, "between the plan's steps"),
        ([pinned_task("a", 600)], {"shifts": [EARLY]}, "when no shift runs"),
        ([pinned_task("a", None, Member(person="cy", skill="mech"))], {}, "cy, who is not qualified"),
        ([pinned_task("a", None, ANA, BO)], {}, "no separate place"),
        (
            [task("a", 60, "mech", "elec", pin=Pin(crew=(ANA,)))],
            {"people": [person("ana", "mech", "elec"), person("bo", "mech")]},
            "leaves nobody for another place",
        ),
        ([pinned_task("a", 0, ANA)], {"people": [person("ana", "mech", absences=(span(30, 40),))]}, "an absence"),
        ([pinned_task("a", 0, ANA), pinned_task("b", 59, ANA)], {}, "“a” and “b” are both pinned to ana"),
        ([pinned_task(id, 0, equipment={"crane": 1}) for id in "ab"], {}, "together with “b”"),
        ([pinned_task("a", 100), pinned_task("b", 120)], {"links": [link("a", "b")]}, "follows “a”, which is pinned"),
    ],
)
def test_pins_that_cannot_be_kept_are_named(tasks, keys, words):
    (problem,) = problems(plan(tasks, **{"people": PEOPLE, **keys}))
    assert words in problem.message


def test_pins_that_only_touch_or_may_be_interrupted_are_sound():
    tasks = [pinned_task("a", 0, ANA, interruptions=1), pinned_task("b", 30, ANA), pinned_task("c", 90, ANA)]
    assert problems(plan([*tasks, task("d", 5, need("mech", 2), pin=Pin(crew=(ANA, BO)))], PEOPLE)) == []
