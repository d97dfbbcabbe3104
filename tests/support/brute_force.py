"""Every schedule of a tiny plan, with the checker as the only judge, and plans small enough for that."""

import random
from datetime import time
from itertools import combinations, permutations, product

from msgspec.structs import replace

from core.model.calendar import minutes_at, moment_at, turns
from core.model.plan import Break, Equipment, Shift, Skill
from core.model.schedule import Duty, Member, Piece, Schedule
from core.model.soundness import problems
from core.rules.checker import check
from tests.support.builders import at, link, need, person, plan, span, task

HOUR = 60


def tiny_plan(seed):
    """Three tasks of an hour or two on an hourly grid, listed in the order of their links."""
    for attempt in range(100):
        made = _tiny_plan(random.Random(f"{seed}/{attempt}"))
        if not any(problem.blocking for problem in problems(made)):
            return made
    raise AssertionError(seed)


def _tiny_plan(rng):
    def sometimes(value, otherwise=(), chance=0.25):
        return value if rng.random() < chance else otherwise

    def gap():
        begin = rng.randint(0, 3) * HOUR + sometimes(30, 0)
        return (span(begin, begin + rng.choice([30, HOUR])),)

    people = [
        person(f"p{n}", *rng.choice(["a", "ab", "ab", "b"]), efficiency=sometimes(rng.choice([0.7, 2]), None),
               absences=sometimes(gap()), rate=rng.choice([10, 20, 45]))
        for n in range(2)
    ]  # fmt: skip
    splitting = rng.random() < 0.4
    tasks = [
        task(
            f"t{n}",
            rng.choice([HOUR, HOUR, 90, 2 * HOUR]),
            *rng.choice([["a"], ["a"], ["b"], ["a", "b"], [need("a", 2)], []]),
            equipment=sometimes({"crane": 1}, {}, 0.4),
            handover=splitting,
            interruptions=sometimes(1, 0) * splitting,
            not_before=sometimes(at(HOUR), None, 0.15),
        )
        for n in range(3)
    ]
    tasks = [replace(each, unattended=True) if not each.needs and rng.random() < 0.5 else each for each in tasks]
    links = [
        link(a.id, b.id, rng.choice(["FS", "FS", "SS", "FF", "SF"]), rng.choice([0, 0, 45, -HOUR]), rng.random() < 0.3)
        for a, b in combinations(tasks, 2)
        if rng.random() < 0.3
    ]
    shift = Shift(id="turn", at=time(6), length=rng.choice([2 * HOUR, 150, 3 * HOUR]), every=3 * HOUR)
    return plan(
        tasks,
        people,
        step=HOUR,
        links=links,
        skills=[Skill(id="a"), Skill(id="b", outages=sometimes(gap()))],
        equipment=[Equipment(id="crane", outages=sometimes(gap()))],
        shifts=sometimes([shift], (), 0.5),
        min_rest=sometimes(2 * HOUR, 0, 0.4),
        breaks=sometimes([Break(at=time(7), length=rng.choice([30, HOUR]))]),
        crew_pace=rng.choice(["mean", "slowest"]),
    )


def valid_schedules(made, latest):
    """All that end by minute `latest`, with no task in more than three pieces. Shifts must not overlap."""
    options = [list(_placements(made, each, latest)) for each in made.tasks]

    def extend(pieces, count):
        if count == len(options):
            yield _with_roster(made, pieces)
            return
        part = _only(made, made.tasks[: count + 1])
        for placement in options[count]:
            if not _share_a_person(pieces, placement) and _is_valid(part, pieces + placement):
                yield from extend(pieces + placement, count + 1)

    return extend((), 0)


def _placements(made, each, latest):
    alone, skills = _only(made, [each]), [n.skill for n in each.needs for _ in range(n.count)]
    crews = [
        tuple(Member(person=p.id, skill=skill) for p, skill in zip(chosen, skills, strict=True))
        for chosen in permutations(made.people, len(skills))
        if all(skill in p.skills for p, skill in zip(chosen, skills, strict=True))
    ]
    spans = [(a, b) for a, b in combinations(range(0, latest + 1, made.step), 2) if b - a <= 2 * each.duration + HOUR]
    for count in range(1, 4 if each.handover or each.interruptions else 2):
        for times in combinations(spans, count):
            apart = all(times[n][1] <= times[n + 1][0] for n in range(count - 1))
            if apart and sum(b - a for a, b in times) <= 2 * each.duration + HOUR:
                for staffing in product(crews, repeat=count):
                    pieces = tuple(
                        Piece(task=each.id, start=at(a), end=at(b), crew=crew)
                        for (a, b), crew in zip(times, staffing, strict=True)
                    )
                    if _is_valid(alone, pieces):
                        yield pieces


def _only(made, tasks):
    ids = {each.id for each in tasks}
    return replace(made, tasks=tuple(tasks), links=tuple(x for x in made.links if {x.source, x.target} <= ids))


def _share_a_person(pieces, others):
    return any(
        a.start < b.end and b.start < a.end and {m.person for m in a.crew} & {m.person for m in b.crew}
        for a in pieces
        for b in others
    )


def _with_roster(made, pieces):
    duties = {
        (member.person, turn)
        for piece in pieces
        for turn in turns(made, minutes_at(made, piece.start), minutes_at(made, piece.start))
        for member in piece.crew
    }
    roster = tuple(Duty(person=who, shift=turn.shift, start=moment_at(made, turn.start)) for who, turn in duties)
    return Schedule(pieces=pieces, roster=roster)


def _is_valid(made, pieces):
    return check(made, _with_roster(made, pieces)).valid
