"""Choosing a crew from the people who are free."""

import math
from typing import NamedTuple

from core.engine.bits import add, count_bits, fill, has, lowest_bit
from core.engine.chance import scrambled
from core.engine.general.genes import CHEAP, NOISE_SHIFT, STYLE, THRIFTY
from core.engine.jit import Array, Row, inlined, record, subroutine

NEED = record("role count")
CALL_IN_PRICE = 2.0
IDLE_PRICE = 0.03
WAGE_PRICE = 3000.0
NOISE_PRICE = 0.5 / 2**31


class Crews(NamedTuple):
    needs: Array
    # By role: a bit set of who qualifies, and each person's pace.
    qualified: Array
    paces: Array
    # What an hour of each person is worth to the rest of the plan.
    prices: Array
    # What a working minute of each person costs, and the dearest of those; all 0 if the goal does not care.
    wages: Array
    top_wage: float
    by_slowest: bool
    # Bit sets for the piece at hand: who is free for all of it, already on duty, and idle just before it.
    free: Array
    on_duty: Array
    idle: Array
    # The chosen crew: a bit set, then the person and role in each place.
    chosen: Array
    people: Array
    roles: Array
    came_from: Array
    queue: Array


@inlined
def enough_among(crews: Crews, task: Row, people: Array, also_in: Array) -> bool:
    """Has each need, taken alone, enough people who are in both sets?"""
    for index in range(task.first_need, task.last_need):
        role, found = crews.needs[index].role, 0
        for word in range(len(people)):
            found += count_bits(people[word] & also_in[word] & crews.qualified[role, word])
        if found < crews.needs[index].count:
            return False
    return True


@inlined
def price_of(crews: Crews, person: int, role: int, steps: float, gene: int) -> float:
    """The cost of giving a person `steps` of work. Rounding to the grid can waste a fast worker's gain."""
    length = math.ceil(steps / crews.paces[role, person] - 1e-9) / math.ceil(steps)
    price = crews.prices[person]
    if gene >> NOISE_SHIFT:
        price += NOISE_PRICE * scrambled(((gene >> NOISE_SHIFT) << 24) + person)
    if gene & STYLE == THRIFTY:
        price *= length
    elif gene & STYLE != CHEAP:
        price += 30 * length
    elif crews.top_wage:
        price += WAGE_PRICE * crews.wages[person] / crews.top_wage * length
    return float(price + CALL_IN_PRICE * (not has(crews.on_duty, person)) + IDLE_PRICE * has(crews.idle, person))


@inlined
def cheapest_free(crews: Crews, role: int, steps: float, gene: int) -> int:
    best, best_price = -1, math.inf
    for word in range(len(crews.free)):
        candidates = crews.free[word] & crews.qualified[role, word] & ~crews.chosen[word]
        while candidates:
            person = 64 * word + lowest_bit(candidates)
            candidates &= candidates - 1
            price = price_of(crews, person, role, steps, gene)
            if price < best_price:
                best, best_price = person, price
    return best


@inlined
def fill_place(crews: Crews, place: int, steps: float, gene: int) -> bool:
    """Find someone for a place, if need be by moving people already chosen into other places."""
    for other in range(place):
        crews.came_from[other] = -1
    crews.queue[0], visited, queued = place, 0, 1
    while visited < queued:
        vacant = crews.queue[visited]
        visited += 1
        person = cheapest_free(crews, crews.roles[vacant], steps, gene)
        if person >= 0:
            add(crews.chosen, person)
            while vacant != place:
                person, crews.people[vacant] = crews.people[vacant], person
                vacant = crews.came_from[vacant]
            crews.people[place] = person
            return True
        for other in range(place):
            if crews.came_from[other] < 0 and has(crews.qualified[crews.roles[vacant]], crews.people[other]):
                crews.came_from[other], crews.queue[queued] = vacant, other
                queued += 1
    return False


@subroutine
def choose_crew(crews: Crews, task: Row, steps: float, gene: int) -> float:
    """Fill every place from the free people and return the crew's pace, or 0 if that cannot be done."""
    fill(crews.chosen, 0)
    places = 0
    for index in range(task.first_need, task.last_need):
        for _ in range(crews.needs[index].count):
            crews.roles[places] = crews.needs[index].role
            if not fill_place(crews, places, steps, gene):
                return 0.0
            places += 1
    if not places:
        return 1.0
    total, slowest = 0.0, math.inf
    for place in range(places):
        pace = crews.paces[crews.roles[place], crews.people[place]]
        total, slowest = total + pace, min(slowest, pace)
    return slowest if crews.by_slowest else total / places


@inlined
def crew_wages(crews: Crews, task: Row) -> float:
    total = 0.0
    for place in range(task.crew_size):
        total += crews.wages[crews.people[place]]
    return total


@inlined
def crew_still_free(crews: Crews) -> bool:
    missing = 0
    for word in range(len(crews.free)):
        missing |= crews.chosen[word] & ~crews.free[word]
    return not missing
