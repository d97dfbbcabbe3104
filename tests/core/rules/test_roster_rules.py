"""The roster alone: allowed shifts, rest, limits and fixed days."""

import pytest

from core.model.language import CHINESE, ENGLISH, speak
from core.model.plan import DAY, FixedDay
from core.model.problem import Ref
from core.rules.roster import fixed_duties, roster_faults
from tests.support.builders import EARLY, LATE, NIGHT, at, day, duty, person, plan, span

BEGINS = {"early": 0, "late": 480, "night": 960}


def faults(rota, own=None, **keys):
    """`rota` is such as "early0 night3": shifts and the days on which they begin."""
    duties = [duty("ann", word[:-1], BEGINS[word[:-1]] + int(word[-1]) * DAY) for word in rota.split()]
    found = roster_faults(plan([], [person("ann", **own or {})], shifts=[EARLY, LATE, NIGHT], **keys), duties)
    assert all(fault.refs[0] == Ref("person", "ann") for fault in found)
    return [fault.message for fault in found]


@pytest.mark.parametrize(
    ("words", "own", "keys", "good", "bad"),
    [
        ("does not work that", {"shifts": ("late",)}, {}, "late0", "early0"),
        ("not rested", {"rested_at": at(480)}, {}, "late0", "early0"),
        ("absent for all", {"absences": (span(0, 959),)}, {}, "late0", "early0"),
        ("8 h of rest", {}, {"min_rest": 960}, "early0 early1", "late0 early1"),
        ("two shifts at once", {}, {}, "early0 late0", "early0 early0"),
        ("no such shift begins", {}, {"holidays": [day(1)]}, "night0", "early1"),
        ("3 shifts in a row", {}, {"max_shifts_in_row": 2}, "early0 night1 early3", "early0 night1 night2"),
        ("3 shifts in a row", {}, {"max_shifts_in_row": 2}, "early0 night0", "early0 night0 night1"),
        ("24 h in the seven", {}, {"max_week_minutes": 960}, "night1 late3 early8", "early1 late3 night7"),
        ("day off", {"fixed": (FixedDay(day=day(1)),)}, {}, "night0 early2", "night1"),
        ("not rostered on it", {"fixed": (FixedDay(day=day(1), shift="late"),)}, {}, "late1", "early1"),
    ],
)
def test_each_limit_lets_one_rota_pass_and_refuses_its_neighbour(words, own, keys, good, bad):
    assert faults(good, own, **keys) == []
    (message,) = faults(bad, own, **keys)
    assert words in message


def test_a_fixed_shift_that_is_over_by_the_start_is_ignored_and_one_under_way_is_not():
    ann = person("ann", fixed=(FixedDay(day=day(-1), shift="night"),))
    assert fixed_duties(plan([], [ann], shifts=[NIGHT])) == []
    assert roster_faults(plan([], [ann], shifts=[NIGHT]), []) == []
    earlier = plan([], [ann], shifts=[NIGHT], start=at(-1))
    assert fixed_duties(earlier) == [duty("ann", "night", -480)]
    assert len(roster_faults(earlier, [])) == 1


def test_a_duty_on_no_shift_is_put_as_a_sentence_of_the_language():
    speak(CHINESE, lambda text, *_: {"{subject} {predicate}.": "{subject}{predicate}。"}.get(text))
    try:
        (fault,) = roster_faults(plan([], [person("ann")], shifts=[EARLY]), [duty("ann", "early", 5)])
    finally:
        speak(ENGLISH, None)
    assert fault.message.endswith("no such shift begins then。")
