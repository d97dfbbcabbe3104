"""A plan that cannot work is refused with its cause, and no other plan is."""

import random
from datetime import datetime, time
from itertools import permutations

import pytest
from msgspec.structs import replace

from core.model.calendar import minutes_at
from core.model.earliest import earliest_times
from core.model.plan import DAY, Break, Equipment, FixedDay, Grade, Shift
from core.model.problem import Ref
from core.model.soundness import problems
from core.model.soundness.matching import short_needs
from core.rules.checker import check
from tests.support.builders import EARLY, LATE, NIGHT, at, day, link, need, person, plan, span, task
from tests.support.naive import naive_schedule
from tests.support.random_plans import HARD_DATES, random_plan

ANN = person("ann", "fit")
LUNCH = Break(at=time(12), length=30)


def only(the_plan, words, goal="soonest"):
    (problem,) = problems(the_plan, goal)
    assert words in problem.message
    return problem


def fixed(*days, **keys):
    return person("ann", fixed=tuple(FixedDay(day=day(number), shift=shift) for number, shift in days), **keys)


@pytest.mark.parametrize(
    ("words", "the_plan"),
    [
        ("2 tasks have the id “a”", plan([task("a", 1), task("a", 2)])),
        ("2 people have the id “ann”", plan([], [ANN, ANN])),
        ("2 grades have the level", plan(grades=[Grade(level=1), Grade(level=1)])),
        ("“a” and “b” need the skill “fit”", plan([task("a", 1, "fit"), task("b", 1, "fit")], skills=[])),
        ("the equipment “bay”", plan([task("a", 1, equipment={"bay": 1})], equipment=[])),
        ("there is no task “b”", plan([task("a", 1)], links=[link("b", "a")])),
        ("linked to itself", plan([task("a", 1)], links=[link("a", "a", "SF")])),
        ("unattended, yet needs", plan([task("a", 1, "fit", unattended=True)], [ANN])),
        ("(level 2 or above), but nobody", plan([task("a", 1, need("fit", level=2))], [ANN])),
        ("2 × “fit”, but only ann", plan([task("a", 1, need("fit", 2))], [ANN])),
        ("at once, but only ann", plan([task("a", 1, "fit", "weld")], [person("ann", "fit", "weld")])),
        ("2 × “bay”, but the plan has only 1", plan([task("a", 1, equipment={"bay": 2})])),
        ("ends before that", plan([], [person("ann", absences=(span(60, 0),))])),
        ("no working time", plan([task("a", 1)], shifts=[replace(EARLY, dates=(day(-1),))])),
        ("no working time", plan([task("a", 1)], breaks=[Break(at=time(0), length=DAY)])),
        ("whole step of 1 h", plan([task("a", 1)], shifts=[replace(EARLY, length=45)], step=60)),
        ("Working time ends Mon 1 Mar 14:00", plan([task("a", 481)], shifts=[replace(EARLY, dates=(day(0),))])),
        ("within 50 years", plan([task("a", 1, not_before=datetime(9999, 1, 1))])),
        ("begins anew every 1 min", plan([task("a", 1)], shifts=[replace(EARLY, length=10**9, every=1)])),
        ("interrupted only 1 time", plan([task("a", 961, handover=False, interruptions=1)], shifts=[EARLY])),
        ("may not stop before 9 h", plan([task("a", 600, min_piece=540)], shifts=[EARLY])),
        ("weekly limit", plan([task("a", 1, "fit")], [ANN], shifts=[EARLY], max_week_minutes=479)),
        ("not in 9999", plan([task("a", 1)], shifts=[NIGHT], start=datetime(9999, 12, 31))),
        ("before the plan starts", plan([task("a", 1)], deadline=at(-1))),
        ("0 min of rest", plan([], [fixed((0, "night"), (1, "early"))], shifts=[EARLY, NIGHT], min_rest=1)),
        ("in a row", plan([], [fixed((0, "early"), (1, "early"))], shifts=[EARLY], max_shifts_in_row=1)),
        ("absent", plan([], [fixed((0, "early"), absences=(span(0, 480),))], shifts=[EARLY])),
        ("does not work", plan([], [fixed((0, "early"), shifts=("late",))], shifts=[EARLY, LATE])),
        ("does not run that day", plan([], [fixed((0, "early"))], shifts=[EARLY], holidays=[day(0)])),
        ("day off", plan([], [fixed((0, "early"), (0, None))], shifts=[EARLY])),
    ],
)
def test_each_cause_is_named_once_and_points_somewhere(words, the_plan):
    problem = only(the_plan, words)
    assert problem.blocking
    assert problem.refs


@pytest.mark.parametrize(
    ("words", "the_plan"),
    [
        ("time zone", plan(time_zone="Mars/Olympus")),
        ("time zone", plan(time_zone="Europe")),
        ("time zone", plan(time_zone="")),
        ("no effect", plan([], [person("ann", absences=(span(60, 60),))])),
        ("holds the skill", plan([], [ANN], skills=[])),
        ("may work the shift", plan([], [person("ann", shifts=("dawn",))])),
    ],
)
def test_what_keeps_no_schedule_from_being_valid_is_only_a_warning(words, the_plan):
    assert not only(the_plan, words).blocking


def test_a_loop_lists_its_tasks_in_order_and_no_others():
    links = [link("in", "b"), link("b", "c"), link("a", "b", "SS"), link("c", "out"), link("c", "a", "FF", -5)]
    problem = only(plan([task(id, 1) for id in ("out", "a", "b", "c", "in")], links=links), "“b” → “c” → “a” → “b”")
    assert [ref.id for ref in problem.refs] == ["b", "c", "a", "1", "4", "2"]


def test_a_loop_of_thousands_of_tasks_is_found():
    ids = [str(number) for number in range(3000)]
    only(plan([task(id, 1) for id in ids], links=[link(ids[n - 1], id) for n, id in enumerate(ids)]), "loop")


def test_a_crew_must_be_able_to_be_on_duty_together():
    people = [person("ann", "fit", shifts=("early",)), person("bob", "weld", shifts=("late",))]
    job = plan([task("a", 60, "fit", "weld", handover=False)], people, shifts=[EARLY, LATE])
    only(job, "never put that crew on duty")
    assert problems(replace(job, shifts=(replace(EARLY, length=540), LATE))) == []
    only(replace(job, shifts=(replace(EARLY, length=539), LATE)), "more than 59 min")
    only(replace(job, shifts=(replace(EARLY, days=("mon",)), replace(EARLY, id="late", days=("tue",)))), "never")


def test_a_task_must_fit_one_shift_at_the_fastest_crews_pace():
    people = [ANN, person("bob", "fit", efficiency=2)]
    job = plan([task("a", 900, "fit", handover=False)], people, shifts=[EARLY], breaks=[LUNCH])
    assert problems(job) == []
    too_long = replace(job, tasks=(task("a", 901, "fit", handover=False),))
    assert only(too_long, "neither handed over nor interrupted").refs == (Ref("task", "a"),)
    overtime = Shift(id="long", at=time(6), length=600, dates=(day(40),))
    assert problems(replace(too_long, shifts=(EARLY, overtime))) == []


@pytest.mark.parametrize(
    ("links", "finish"),
    [
        ([link("a", "b"), link("b", "c")], DAY + 120),
        ([link("a", "b", lag=-120), link("b", "c")], 480),
        ([link("a", "b", "SS", 60), link("b", "c")], 360),
        ([link("a", "b", "FF"), link("b", "c", "SS", 100)], 340),
        ([link("a", "b", "SF", 330), link("b", "c")], 450),
        ([link("a", "b", lag=600, elapsed=True), link("b", "c", "SS", 100, elapsed=True)], DAY + 220),
    ],
)
def test_a_date_is_refused_from_one_minute_before_the_links_allow(links, finish):
    tasks = [task("a", 300), task("b", 180, handover=False), task("c", 120)]
    job = plan(tasks, shifts=[EARLY], links=links)
    assert problems(replace(job, deadline=at(finish))) == []
    only(replace(job, deadline=at(finish - 1)), "1 min later, even with the fastest crews")
    only(replace(job, tasks=(*tasks[:2], task("c", 120, due=at(finish - 1)))), "“a” → “b” → “c”")


def test_sizing_a_crew_needs_a_deadline_but_no_people():
    job = plan([task("a", 60, "fit", equipment={"bay": 2})], equipment=[Equipment(id="bay", count=0)])
    only(job, "needs a deadline", "crew-size")
    assert problems(replace(job, deadline=at(60)), "crew-size") == []


def test_matching_agrees_with_trying_every_crew():
    rng = random.Random(1)
    for _ in range(300):
        candidates = [rng.randrange(32) for _ in range(rng.randint(1, 3))]
        counts = [rng.randint(1, 2) for _ in candidates]
        places = [people for people, count in zip(candidates, counts, strict=True) for _ in range(count)]
        crews = permutations(range(5), len(places))
        exists = any(all(people >> one & 1 for people, one in zip(places, crew, strict=True)) for crew in crews)
        short = short_needs(candidates, counts)
        assert (not short) == exists
        able = {one for index in short for one in range(5) if candidates[index] >> one & 1}
        assert exists or len(able) < sum(counts[index] for index in short)


def tried_plans(seeds):
    """Checks each plan for which a valid schedule turns up, with every date as tight as that schedule allows."""
    tried = 0
    for seed in seeds:
        job = random_plan(seed, without=HARD_DATES, sound=False)
        found = naive_schedule(job, seed)
        if found is None or not check(job, found).valid:
            continue
        ends = {piece.task: piece.end for piece in found.pieces}
        tight = replace(job, tasks=tuple(replace(t, due=ends[t.id]) for t in job.tasks), deadline=max(ends.values()))
        assert [problem for problem in problems(tight) if problem.blocking] == [], seed
        times = earliest_times(job)
        assert all(times[piece.task].start <= minutes_at(job, piece.start) for piece in found.pieces), seed
        tried += 1
    return tried


def test_a_plan_with_a_valid_schedule_is_never_refused():
    assert tried_plans(range(120)) > 70
