"""Solved random plans, and ways to move work in them, for the tests of explanations."""

import random
from functools import cache

from msgspec.structs import replace

from core.model.calendar import moment_at
from core.model.plan import Pin
from core.model.problem import InputError
from core.model.schedule import Piece
from core.rules.checker import check
from tests.support.random_plans import HARD_DATES, random_plan
from tests.support.solving import solved


@cache
def solved_random(seed):
    """A plan with a valid schedule, or None. Some hold equipment between pieces, and some have pins."""
    plan, rng = random_plan(seed, tasks=4 + seed % 9, without=HARD_DATES), random.Random(seed)
    plan = replace(plan, tasks=tuple(replace(task, holds_equipment=rng.random() < 0.2) for task in plan.tasks))
    try:
        schedule = solved(plan)
    except (IndexError, InputError):
        return None
    first = {piece.task: piece for piece in sorted(schedule.pieces, key=lambda piece: piece.start, reverse=True)}
    pins = [None] * 8
    tasks = [
        replace(task, pin=rng.choice([*pins, Pin(start=first[task.id].start), Pin(crew=first[task.id].crew[:1])]))
        for task in plan.tasks
    ]
    pinned = replace(plan, tasks=tuple(tasks))
    return replace(pinned if check(pinned, schedule).valid else plan, schedule=schedule)


def pieces_of(plan, task, stretches):
    return tuple(
        Piece(task=task, start=moment_at(plan, one.start), end=moment_at(plan, one.end), crew=one.crew)
        for one in stretches
    )
