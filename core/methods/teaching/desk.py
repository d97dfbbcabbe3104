"""What the decoder reads and writes. A holding is one skill of one person."""

from typing import NamedTuple

from core.engine.jit import Array, record

# The rows of the keys. The places of a need take one row each from PEOPLE on.
ORDER, SKILLS, PEOPLE = range(3)
# A build reads its model's keys from `column` on, and has its crews from `crews_at` on.
BUILD = record("first_task last_task column crews_at limit late", "cost")
# `place` counts from the build's first place.
TASK = record("first_need last_need first_follower last_follower predecessors place size", "duration")
NEED = record("first_holder last_holder level count place")


class Tables(NamedTuple):
    builds: Array
    tasks: Array
    needs: Array
    # Numbered from their model's first task.
    followers: Array
    # The holdings, in order of skill and then of person.
    holders: Array
    # By holding.
    owners: Array
    first_efficiency: Array
    first_experience: Array
    learning: Array
    # By band of efficiency.
    thresholds: Array
    levels: Array
    fees: Array
    # By target number, of which 0 is none, and holding: the efficiency that it asks for.
    asked: Array
    rates: Array
    step: int
    by_slowest: bool


class Desk(NamedTuple):
    """Results, then scratch space."""

    # Each model's tasks in their order, which serves all its builds.
    orders: Array
    crews: Array
    # By build and holding.
    practice: Array
    # For each key, how many it chose among.
    options: Array
    # By holding.
    total: Array
    efficiency: Array
    level: Array
    fee: Array
    gap: Array
    # By person.
    free: Array
    busy_with: Array
    candidates: Array
    # By task of the build.
    waiting: Array
    ready: Array
    open_needs: Array
