"""The quick path for a build: no calendar, no equipment, and only plain finish-to-start links.

A draft's choices name the person in each place of each crew. Tasks start, in the list's order, when their links and
their crew allow. A place that is blank, or whose person will not do, goes to whoever suits it best just then.
"""

import math
from typing import NamedTuple

from core.engine.bits import fill
from core.engine.chance import below, uniform
from core.engine.instance import TOLERANCE
from core.engine.jit import Array, inlined, kernel, specialise
from core.search.training.improve import improve
from core.search.training.site import OUT, Site, Stakes, place, tweak, welcome, worth_of

BLANK = -1


class Plain(NamedTuple):
    durations: Array
    # Task t has the places from `first_place[t]` to `first_place[t + 1]`.
    first_place: Array
    roles: Array
    step: int
    by_slowest: bool
    ends: Array
    # Scratch, by person: when they are free, the task that they were last put on, and the team as a list.
    free: Array
    busy_with: Array
    team: Array


@inlined
def best_for(
    plain: Plain, site: Site, stakes: Stakes, task: int, role: int, start: int, size: int, chance: Array
) -> int:
    """Whoever would end the task soonest, with their wages and what they would learn counted as time."""
    minutes = plain.durations[task]
    share = minutes / plain.step / (plain.first_place[task + 1] - plain.first_place[task])
    chosen, least = BLANK, math.inf
    for person in plain.team[:size]:
        pace = stakes.paces[role, person]
        if pace and plain.busy_with[person] != task:
            holding = site.holdings[role, person]
            done = site.practice[holding]
            money = worth_of(stakes, holding, done + minutes) - worth_of(stakes, holding, done)
            money += site.rates[person] * minutes / pace
            time = max(start, plain.free[person]) - 0.05 * plain.free[person] + share * (1 / pace + uniform(chance) / 2)
            if time + 0.5 * money / site.tally[0].step_price < least:
                chosen, least = person, time + 0.5 * money / site.tally[0].step_price
    return chosen


@inlined
def staff(
    plain: Plain, site: Site, stakes: Stakes, draft: Array, task: int, start: int, size: int, chance: Array
) -> int:
    """Complete a task's crew and return when all of it is free; -1 if it cannot be completed."""
    crews, blanks = draft[site.choices_at :], 0
    for spot in range(plain.first_place[task], plain.first_place[task + 1]):
        person = crews[spot]
        if (
            person < 0
            or draft[person] == OUT
            or plain.busy_with[person] == task
            or not stakes.paces[plain.roles[spot], person]
        ):
            crews[spot] = BLANK
            blanks += 1
        else:
            plain.busy_with[person], start = task, max(start, plain.free[person])
    if blanks:
        for spot in range(plain.first_place[task], plain.first_place[task + 1]):
            if crews[spot] == BLANK:
                person = best_for(plain, site, stakes, task, plain.roles[spot], start, size, chance)
                if person == BLANK:
                    return -1
                crews[spot], plain.busy_with[person], start = person, task, max(start, plain.free[person])
    return start


@inlined
def steps_for(plain: Plain, stakes: Stakes, crews: Array, task: int) -> int:
    first, last = plain.first_place[task], plain.first_place[task + 1]
    total, slowest = 0.0, math.inf
    for spot in range(first, last):
        pace = stakes.paces[plain.roles[spot], crews[spot]]
        total, slowest = total + pace, min(slowest, pace)
    crew_pace = 1.0 if first == last else slowest if plain.by_slowest else total / (last - first)
    return math.ceil(float(plain.durations[task] - TOLERANCE) / float(crew_pace * plain.step))


def _place(plain: Plain, site: Site, stakes: Stakes, draft: Array, chance: Array) -> bool:
    crews, before, size, finish, wages = draft[site.choices_at :], site.lists.before, 0, 0, 0.0
    for person in range(len(site.rates)):
        plain.free[person], plain.busy_with[person], plain.team[size] = 0, -1, person
        size += draft[person] != OUT
    for task in draft[site.order_at : site.choices_at]:
        start = 0
        for link in range(before.edges[task], before.edges[task + 1]):
            start = max(start, plain.ends[before.tasks[link]])
        start = staff(plain, site, stakes, draft, task, start, size, chance)
        if start < 0:
            return False
        steps = steps_for(plain, stakes, crews, task)
        site.starts[task], plain.ends[task], finish = start, start + steps, max(finish, start + steps)
        for spot in range(plain.first_place[task], plain.first_place[task + 1]):
            plain.free[crews[spot]] = start + steps
            site.practice[site.holdings[plain.roles[spot], crews[spot]]] += plain.durations[task]
            wages += site.rates[crews[spot]] * steps
    over = slack = 0
    for person in plain.team[:size]:
        over, slack = over + max(0, plain.free[person] - stakes.limit), slack + stakes.limit - plain.free[person]
    tally = site.tally[0]
    tally.late, tally.wages, tally.slack = max(0, finish - stakes.limit), wages * plain.step, slack / max(size, 1)
    tally.strain = 0.5 * tally.late + over / max(size, 1)
    return True


@inlined
def any_place(plain: Plain, task: int, chance: Array) -> int:
    """-1 for a task without crew."""
    size = plain.first_place[task + 1] - plain.first_place[task]
    return int(plain.first_place[task] + below(chance, size)) if size else -1


@inlined
def trade_work(plain: Plain, crews: Array, tasks: Array, one: int, other: int) -> None:
    """In these tasks, each of two people takes the other's places. With `other` blank, `one` just gives them up."""
    for task in tasks:
        for spot in range(plain.first_place[task], plain.first_place[task + 1]):
            crews[spot] = other if crews[spot] == one else one if crews[spot] == other else crews[spot]


def _tweak(plain: Plain, site: Site, stakes: Stakes, draft: Array, chance: Array) -> None:
    order, crews, kind = draft[site.order_at : site.choices_at], draft[site.choices_at :], below(chance, 16)
    first = below(chance, len(order))
    last = min(len(order), first + 1 + below(chance, 1 + below(chance, len(order))))
    spot, other = any_place(plain, order[first], chance), any_place(plain, order[last - 1], chance)
    if kind < 5 or spot < 0 or other < 0:
        for task in order[first : last if kind else len(order)]:
            fill(crews[plain.first_place[task] : plain.first_place[task + 1]], BLANK)
    elif kind < 9:
        for _ in range(4 * len(site.rates)):
            person = below(chance, len(site.rates))
            if draft[person] != OUT and person != crews[spot] and stakes.paces[plain.roles[spot], person]:
                trade_work(plain, crews, order[first : first + 1], crews[spot], person)
                break
    elif kind < 12:
        crews[spot], crews[other] = crews[other], crews[spot]
    else:
        trade_work(plain, crews, order[first : last if kind & 1 else len(order)], crews[spot], crews[other])


def _welcome(plain: Plain, site: Site, draft: Array, leaver: int, newcomer: int, chance: Array) -> None:
    crews, afresh = draft[site.choices_at :], leaver < 0 or below(chance, 3) == 0
    for spot in range(len(crews)):
        crews[spot] = BLANK if afresh else newcomer if crews[spot] == leaver else crews[spot]


specialise(place, Plain, _place)
specialise(tweak, Plain, _tweak)
specialise(welcome, Plain, _welcome)


@kernel
def improve_plain(
    plain: Plain, site: Site, stakes: Stakes, starts: Array, drafts: Array, teams: int, moves: int, chance: Array
) -> bool:
    return improve(plain, plain, site, stakes, starts, drafts, teams, moves, chance)
