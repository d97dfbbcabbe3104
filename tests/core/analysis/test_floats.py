"""Real float, and the chain that decides the finish."""

import random
from itertools import pairwise

from msgspec.structs import replace

from core.analysis.chain import Step
from core.analysis.workings import Workings
from core.model.calendar import minutes_at
from core.model.plan import Pin
from core.model.problem import Ref
from core.rules.checker import check
from tests.support.builders import EARLY, LATE, at, duty, link, person, piece, plan, schedule, task
from tests.support.explained import pieces_of, solved_random
from tests.support.solving import solved


def work_of(pieces, who):
    return [one.task for one in sorted(pieces, key=lambda one: one.start) if who in {m.person for m in one.crew}]


def test_with_every_task_delayed_by_its_float_the_rules_the_order_and_the_finish_are_kept():
    with_float = 0
    for seed, made in ((seed, made) for seed in range(150) if (made := solved_random(seed))):
        if seed % 4 == 0:
            made = replace(made, schedule=replace(made.schedule, replanned_from=made.schedule.pieces[1].start))
        workings = Workings(made, made.schedule)
        late = tuple(one for id, latest in workings.latest.items() for one in pieces_of(made, id, latest))
        verdict = check(made, replace(made.schedule, pieces=late))
        assert verdict.valid and verdict.figures.makespan == made.schedule.figures.makespan, seed
        assert all(work_of(late, one.id) == work_of(made.schedule.pieces, one.id) for one in made.people), seed
        assert all(workings.float_of(one.id) >= 0 for one in made.tasks), seed
        with_float += sum(workings.float_of(one.id) > 0 for one in made.tasks)
    assert with_float > 200


def simple_plan(seed):
    rng = random.Random(seed)
    tasks = [
        task(f"t{n}", rng.randint(1, 9) * 10, rng.choice("xy"), equipment={"crane": 1} if rng.random() < 0.3 else {})
        for n in range(10)
    ]
    links = [link(a.id, b.id) for i, b in enumerate(tasks) for a in tasks[:i] if rng.random() < 0.15]
    return plan(tasks, [person("p", "x"), person("q", "x", "y"), person("r", "y")], links=links)


def finish_after_delay(made, accepted, delayed, delay):
    """Everything else is pushed along, in the same order."""
    ends, free = {}, {}
    for one in sorted(accepted.pieces, key=lambda one: one.start):
        own = next(each for each in made.tasks if each.id == one.task)
        takes = [*(member.person for member in one.crew), *own.equipment]
        waits = [*(ends[k.source] for k in made.links if k.target == one.task), *(free.get(t, 0) for t in takes)]
        ends[one.task] = max([minutes_at(made, one.start) + delay * (one.task == delayed), *waits]) + own.duration
        free |= dict.fromkeys(takes, ends[one.task])
    return max(ends.values())


def test_round_the_clock_a_minute_more_than_the_float_moves_the_finish_and_the_chain_has_none():
    for seed in range(15):
        accepted = solved(made := simple_plan(seed))
        workings, finish = Workings(made, accepted), accepted.figures.makespan
        for one in made.tasks:
            slack = workings.float_of(one.id)
            assert [finish_after_delay(made, accepted, one.id, slack + more) - finish for more in (0, 1)] == [0, 1]
        spans = [workings.bookings.layout.stretches[step.task][0] for step in workings.chain]
        assert (spans[0].start, spans[-1].end) == (0, finish)
        assert all(before.end == after.start for before, after in pairwise(spans))
        assert not any(workings.float_of(step.task) for step in workings.chain)


def test_the_chain_runs_through_people_and_equipment_as_well_as_links():
    crane = {"equipment": {"crane": 1}}
    tasks = [task("a", 60, "m"), task("b", 60, "m", **crane), task("c", 60, **crane), task("d", 60), task("e", 30)]
    made = plan(tasks, [person("ann", "m")], links=[link("c", "d")])
    pieces = piece("a", 0, 60, "ann:m"), piece("b", 60, 120, "ann:m"), piece("c", 120, 180), piece("d", 180, 240)
    accepted = schedule(*pieces, piece("e", 0, 30))
    workings = Workings(made, accepted)
    ties = [None, Ref("person", "ann"), Ref("equipment", "crane"), Ref("link", "0")]
    assert workings.chain == [Step(id, tie) for id, tie in zip("abcd", ties, strict=True)]
    assert [workings.float_of(id) for id in "abcde"] == [0, 0, 0, 0, 210]
    pinned = replace(made, tasks=(*tasks[:4], replace(tasks[4], pin=Pin(start=at(0)))))
    assert Workings(pinned, accepted).float_of("e") == 0


def test_a_task_that_is_handed_over_has_float_by_leaving_more_to_the_next_shift():
    made = plan(
        [task("a", 240, "m"), task("b", 600, unattended=True)], [person(p, "m") for p in "pq"], shifts=[EARLY, LATE]
    )
    pieces = piece("a", 300, 480, "p:m"), piece("a", 480, 540, "q:m"), piece("b", 0, 600)
    assert Workings(made, schedule(*pieces, duty("p", "early", 0), duty("q", "late", 480))).float_of("a") == 60
