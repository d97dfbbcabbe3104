"""Pools of people who are alike for scheduling, and naming them once a schedule counts only heads."""

from collections import Counter, defaultdict
from typing import NamedTuple

from core.engine.instance import NEVER
from core.engine.timeline import Timeline
from core.engine.timetable import Slot, Timetable


class Booking(NamedTuple):
    """A piece whose crew is (pool, role), in the order of the job's needs."""

    task: int
    start: int
    end: int
    crew: tuple[tuple[int, int], ...]


def pools_of(timeline: Timeline) -> list[list[int]]:
    """People with the same roles, paces and calendar. Those who can fill no need are left out."""
    pools: dict[object, list[int]] = defaultdict(list)
    for person, absences in enumerate(timeline.absences):
        paces = tuple(role.paces.get(person) for role in timeline.instance.roles)
        if any(paces):
            turns = timeline.allowed[:, person].tobytes(), timeline.fixed[:, person].tobytes()
            pools[paces, tuple(absences), turns].append(person)
    return list(pools.values())


def turn_holding(timeline: Timeline, step: int) -> int:
    """For turns that do not overlap."""
    return int(timeline.last.searchsorted(step, side="right"))


def head_counts(timeline: Timeline, bookings: list[Booking]) -> dict[tuple[int, int], int]:
    """The most people at work at once, by (turn, pool)."""
    changes: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
    for booking in bookings:
        turn = turn_holding(timeline, booking.start)
        for pool, count in Counter(pool for pool, _ in booking.crew).items():
            changes[turn, pool] += [(booking.start, count), (booking.end, -count)]
    heads = {}
    for key, events in changes.items():
        busy = heads[key] = 0
        for _, change in sorted(events):
            busy += change
            heads[key] = max(heads[key], busy)
    return heads


def name_people(timeline: Timeline, pools: list[list[int]], bookings: list[Booking]) -> Timetable:
    """Colour the intervals in order of time, first the turns and then the pieces; any free person will do."""
    on_duty = _name_duties(timeline, pools, head_counts(timeline, bookings))
    free_at: dict[int, int] = defaultdict(int)
    slots = []
    for task, start, end, places in sorted(bookings, key=lambda booking: booking.start):
        turn, crew = turn_holding(timeline, start), []
        for pool, role in places:
            # Whoever has just finished, so that crews stay together and few people wait.
            person = max((p for p in on_duty[turn, pool] if free_at[p] <= start), key=free_at.__getitem__)
            free_at[person] = end
            crew.append((person, role))
        slots.append(Slot(task, start, end, tuple(crew)))
    return Timetable(slots, [(person, turn) for (turn, _), people in on_duty.items() for person in people])


def _name_duties(
    timeline: Timeline, pools: list[list[int]], heads: dict[tuple[int, int], int]
) -> dict[tuple[int, int], list[int]]:
    rested_at: dict[int, int] = defaultdict(lambda: -NEVER)
    on_duty = {}
    for (turn, pool), count in sorted(heads.items()):
        on_duty[turn, pool] = sorted(pools[pool], key=rested_at.__getitem__)[:count]
        for person in on_duty[turn, pool]:
            rested_at[person] = timeline.turns[turn].end + timeline.instance.plan.min_rest
    return on_duty


def bookings_of(pools: list[list[int]], timetable: Timetable) -> list[Booking]:
    pool_of = {person: index for index, pool in enumerate(pools) for person in pool}
    return [
        Booking(task, start, end, tuple((pool_of[person], role) for person, role in crew))
        for task, start, end, crew in timetable.slots
    ]
