"""Replans of random plans keep every rule and leave the past alone."""

import random
from datetime import timedelta
from functools import cache

import pytest
from msgspec.structs import replace

from core.analysis.differences import differences, placings
from core.analysis.running import events, progress
from core.analysis.running.pins import Mover
from core.model.edits.named import updated
from core.model.problem import InputError
from core.rules.checker import check
from tests.support.random_plans import HARD_DATES, ROSTER_KEYS, random_plan
from tests.support.referee import judge
from tests.support.solving import solved

SEEDS = [*range(12), 29, 79, 88, 145, 182]


@cache
def under_way(seed):
    """A solved plan, and a moment within its schedule."""
    plan = random_plan(seed, without=(*HARD_DATES, *ROSTER_KEYS))
    schedule = solved(plan)
    moment = plan.start + timedelta(minutes=random.Random(seed).randint(0, schedule.figures.makespan))
    return replace(plan, schedule=schedule), moment


def disturbed(plan, moment, seed):
    """Someone leaves and every machine is down for a while."""
    chance = random.Random(seed)
    away = moment, moment + timedelta(minutes=chance.randint(30, 900))
    people = plan.people
    for person in chance.sample(people, min(1, len(people))):
        people = updated(people, [person.id], absences=(*person.absences, away))
    running = [piece.task for piece in plan.schedule.pieces if piece.start < moment < piece.end]
    unstoppable = {item for task in plan.tasks if task.unattended and task.id in running for item in task.equipment}
    equipment = [e if e.id in unstoppable else replace(e, outages=(*e.outages, away)) for e in plan.equipment]
    return replace(plan, people=people, equipment=tuple(equipment))


@cache
def replanned(seed, steady):
    plan, moment = under_way(seed)
    plan = disturbed(plan, moment, seed)
    return plan, moment, solved(plan, replan_from=moment, steady=steady)


@pytest.mark.parametrize("steady", [False, True])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_replan_is_valid_and_leaves_the_past_alone(seed, steady):
    plan, moment, new = replanned(seed, steady)
    assert check(plan, new).faults == ()
    assert new.replanned_from == moment
    plain = [replace(piece, recorded=False, left=None) for piece in new.pieces]
    assert all(piece in plain for piece in plan.schedule.pieces if piece.end <= moment)
    begun = [(piece.task, piece.start, piece.crew) for piece in plan.schedule.pieces if piece.start < moment]
    assert all((piece.task, piece.start, piece.crew) in begun for piece in new.pieces if piece.start < moment)


@pytest.mark.parametrize("steady", [False, True])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_referee_accepts_a_replan(seed, steady):
    """It knows no records, so it still objects to a link into the past that the disturbance made impossible."""
    plan, _, new = replanned(seed, steady)
    excused = {piece.task for piece in new.pieces if piece.recorded}
    faults = judge(plan, replace(new, pieces=tuple(piece for piece in new.pieces if not piece.is_mark)))[1]
    assert [fault for fault in faults if not any(f"-> {task} " in fault for task in excused)] == []


@pytest.mark.parametrize("seed", SEEDS)
def test_a_steady_replan_changes_nothing_when_nothing_has_happened(seed):
    plan, moment = under_way(seed)
    changes = differences(plan.schedule, solved(plan, replan_from=moment, steady=True)).tasks
    assert [change for change in changes if change.moved or change.recrewed] == []


@pytest.mark.parametrize("seed", SEEDS)
def test_a_replan_can_be_replanned(seed):
    plan, moment, new = replanned(seed, True)
    plan, later = replace(plan, schedule=new), moment + timedelta(minutes=47)
    newer = solved(plan, replan_from=later, steady=True)
    assert check(plan, newer).faults == ()
    finished = {task: placing for task, placing in placings(new).items() if placing.end <= later}
    assert finished.items() <= placings(newer).items()


@pytest.mark.parametrize("seed", SEEDS)
def test_whatever_is_recorded_a_replan_keeps_it_and_breaks_no_rule(seed):
    plan, now = under_way(seed)
    chance = random.Random(seed)
    for task in chance.sample(plan.tasks, min(3, len(plan.tasks))):
        part = progress.expected_account(plan, task.id, now)._replace(left=chance.randint(1, 200))
        marked = progress.mark_started(plan, task.id, now), progress.mark_finished(plan, task.id, now)
        plan = chance.choice([*marked, progress.record(plan, task.id, part)])
    if plan.people:
        plan = events.gone_home(plan, chance.choice(plan.people).id, now, now + timedelta(hours=5))
    if plan.equipment:
        plan = events.machine_down(plan, chance.choice(plan.equipment).id, now, now + timedelta(hours=2), seed % 3 > 0)
    plan = events.extra_work(plan, "Extra", 45, (), now, chance.choice(plan.tasks).id, True)
    plan = progress.mark_as_planned(progress.mark_not_done(plan, now) if seed % 2 else plan, now)
    for steady in (True, False):
        new = solved(plan, replan_from=now, steady=steady)
        assert check(plan, new).faults == ()
        assert all(piece in new.pieces for piece in plan.schedule.pieces if piece.recorded)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_task_that_is_moved_later_is_repaired_around_or_refused(seed):
    plan, _ = under_way(seed)
    chance = random.Random(seed)
    mover = Mover(plan, chance.choice(plan.tasks).id)
    move = mover.move(mover.planned[0].start + timedelta(minutes=chance.randint(1, 600)))
    pinned = mover.applied(move)
    assert bool(mover.breaks(move)) == (not check(pinned, pinned.schedule).valid)
    try:
        mover.require_possible(move)
    except InputError as error:
        assert mover.task.id in str(error)
        return
    new = solved(pinned, rounds=3, steady=True)
    assert check(pinned, new).faults == ()
    assert judge(plan, replace(new, figures=None))[1] == []
    assert mover.breaks(move) or not any(one.moved or one.recrewed for one in differences(pinned.schedule, new).tasks)
