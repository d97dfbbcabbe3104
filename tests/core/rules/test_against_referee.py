"""The checker and the independent referee give the same verdict on valid schedules and on damaged ones."""

import random
from collections import Counter
from datetime import timedelta

import pytest
from msgspec.structs import replace

from core.rules.checker import check
from tests.support.naive import naive_schedule
from tests.support.random_plans import ROSTER_KEYS, random_plan
from tests.support.referee import judge


def with_one_changed(rng, items, change):
    """`change` returns what takes the place of one item."""
    if not items:
        return items
    index = rng.randrange(len(items))
    return (*items[:index], *change(items[index]), *items[index + 1 :])


def damaged_pieces(rng, plan, pieces):
    by = timedelta(minutes=rng.choice([-1, 1]) * rng.choice([1, plan.step, plan.step, 4 * plan.step, 480, 1440]))
    someone, skill = rng.choice(plan.people).id, rng.choice(plan.skills).id

    def other_crew(**keys):
        return lambda p: [replace(p, crew=with_one_changed(rng, p.crew, lambda member: [replace(member, **keys)]))]

    changes = [
        lambda p: [replace(p, start=p.start + by, end=p.end + by)],
        lambda p: [replace(p, start=p.start + by, end=p.end + by)],
        lambda p: [replace(p, start=p.start + by)],
        lambda p: [replace(p, end=p.end + by)],
        lambda p: [replace(p, end=p.start + abs(by)), replace(p, start=p.start + abs(by))],
        lambda p: [replace(p, crew=p.crew[1:])],
        lambda p: [replace(p, crew=rng.choice(pieces).crew)],
        lambda p: [p] * rng.choice([0, 2]),
        other_crew(person=someone),
        other_crew(skill=skill),
    ]
    return with_one_changed(rng, pieces, rng.choice(changes))


def damaged_roster(rng, plan, roster):
    changes = [
        lambda d: [],
        lambda d: [d, replace(d, person=rng.choice(plan.people).id)],
        lambda d: [d, replace(d, start=d.start + timedelta(days=1))],
        lambda d: [replace(d, shift=rng.choice(plan.shifts).id)],
        lambda d: [d, replace(rng.choice(roster), person=d.person)],
    ]
    return with_one_changed(rng, roster, rng.choice(changes))


def stricter_plan(rng, plan):
    keys = rng.choice([{"handover": False}, {"interruptions": 0}, {"min_piece": 90}, {"unattended": True}])
    changes = [
        {"tasks": with_one_changed(rng, plan.tasks, lambda task: [replace(task, **keys)])},
        {"tasks": tuple(replace(t, needs=tuple(replace(n, level=n.level + 1) for n in t.needs)) for t in plan.tasks)},
        {"links": with_one_changed(rng, plan.links, lambda link: [replace(link, lag=link.lag + rng.randint(1, 60))])},
        {"links": with_one_changed(rng, plan.links, lambda link: [replace(link, elapsed=not link.elapsed)])},
        {"equipment": with_one_changed(rng, plan.equipment, lambda item: [replace(item, count=item.count - 1)])},
        {"crew_pace": "slowest" if plan.crew_pace == "mean" else "mean"},
        {"min_rest": plan.min_rest + 240},
    ]
    return replace(plan, **rng.choice(changes))


def variants(rng, plan, schedule):
    yield plan, schedule
    for _ in range(12):
        yield plan, replace(schedule, pieces=damaged_pieces(rng, plan, schedule.pieces))
    for _ in range(3):
        yield plan, replace(schedule, roster=damaged_roster(rng, plan, schedule.roster))
        yield stricter_plan(rng, plan), schedule
        yield stricter_plan(rng, plan), replace(schedule, replanned_from=rng.choice(schedule.pieces).end)


def compare(seeds):
    verdicts = Counter()
    for seed in seeds:
        original = random_plan(seed, without=ROSTER_KEYS)
        first = naive_schedule(original, seed)
        for plan, schedule in variants(random.Random(seed), original, first) if first else ():
            verdict, (figures, faults) = check(plan, schedule), judge(plan, schedule)
            broken = [fault for fault in faults if "it is due" not in fault and "the deadline" not in fault]
            assert (verdict.valid, bool(verdict.faults)) == (not faults, bool(broken)), (seed, verdict, faults)
            if not broken:
                ours = verdict.figures
                assert figures == pytest.approx({"makespan": ours.makespan, "labour": ours.labour, "cost": ours.cost})
                assert len(verdict.late) == len(faults)
            verdicts[verdict.valid] += 1
    return verdicts


def test_verdicts_and_figures_agree():
    verdicts = compare(range(60))
    assert min(verdicts[True], verdicts[False]) > 200
