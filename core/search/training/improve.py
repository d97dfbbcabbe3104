"""The search for one build: change who is in its team, then anneal briefly to bring it back within its limit."""

import math
from typing import Any

from core.engine.bits import copy_into, fill
from core.engine.chance import below, uniform
from core.engine.jit import Array, inlined, subroutine
from core.engine.lists import shift_task, sort_by_time
from core.search.training.site import IDLE, OUT, WORKING, Site, Stakes, place, tweak, welcome, worth_of

# Rows of the drafts that a search works on.
BEST, CURRENT, TRIAL = range(3)
# A step of lateness outweighs any cost.
LATE = 1e12
# A step of strain costs this many times what a step of the whole build does.
STRAIN_PRICE = 2.0
WARMTH = 0.15
ROUNDS = 6
TEAM_DRAWS = 25


@subroutine
def judge(engine: Any, site: Site, stakes: Stakes, draft: Array, best: Array, chance: Array) -> float:
    """Place a draft, keep it if it is the best, and return its cost with the price of its strain."""
    tally = site.tally[0]
    fill(site.practice, 0)
    if not place(engine, site, stakes, draft, chance):
        return math.inf
    fees = worth = 0.0
    for person in range(len(site.rates)):
        if draft[person] != OUT:
            draft[person] = IDLE
            for holding in range(site.first_holding[person], site.first_holding[person + 1]):
                if site.practice[holding]:
                    draft[person] = WORKING
                    worth += worth_of(stakes, holding, site.practice[holding])
            fees += stakes.fees[person] * (draft[person] == WORKING)
    tally.fees, tally.worth = fees, worth
    cost = fees + tally.wages + worth
    if cost + LATE * tally.late <= tally.best:
        tally.best = cost + LATE * tally.late
        copy_into(best, draft)
    return float(cost + tally.step_price * (tally.strain - 0.05 * tally.slack))


@inlined
def vary(kit: Any, site: Site, stakes: Stakes, draft: Array, chance: Array) -> None:
    order, kind = draft[site.order_at : site.choices_at], below(chance, 32)
    if kind == 0:
        sort_by_time(site.lists, order, site.starts)
    elif kind < 14:
        distance = 1 + below(chance, 1 + below(chance, len(order) // 2 + 1))
        shift_task(site.lists, order, below(chance, len(order)), distance if kind & 1 else -distance)
    if kind >= 6:
        tweak(kit, site, stakes, draft, chance)


@subroutine
def anneal(engine: Any, kit: Any, site: Site, stakes: Stakes, drafts: Array, moves: int, chance: Array) -> None:
    """Work on the current draft in rounds, for as long as it may yet beat the best."""
    tally = site.tally[0]
    if judge(engine, site, stakes, drafts[CURRENT], drafts[BEST], chance) == math.inf:
        return
    tally.step_price = STRAIN_PRICE * (tally.fees + tally.wages + abs(tally.worth) + 1) / max(stakes.limit, 1)
    for number in range(ROUNDS):
        score = before = judge(engine, site, stakes, drafts[CURRENT], drafts[BEST], chance)
        late, best = tally.late, tally.best
        for move in range(moves):
            copy_into(drafts[TRIAL], drafts[CURRENT])
            vary(kit, site, stakes, drafts[TRIAL], chance)
            trial = judge(engine, site, stakes, drafts[TRIAL], drafts[BEST], chance)
            if trial <= score - WARMTH * (1 - move / moves) * tally.step_price * math.log(uniform(chance)):
                copy_into(drafts[CURRENT], drafts[TRIAL])
                score, late = trial, tally.late
        hope = max(before - score, tally.step_price * (ROUNDS - 1 - number) * 0.5) if late else before - score
        if tally.best >= best and score - hope >= tally.best - 0.3 * tally.step_price * (not late):
            return
        if late and score < tally.best:
            tally.step_price *= 1.5


@inlined
def floor_of(stakes: Stakes, draft: Array) -> float:
    floor = 0.0
    for person in range(len(stakes.floors)):
        floor += stakes.floors[person] * (draft[person] == WORKING)
    return floor


@subroutine
def is_promising(site: Site, stakes: Stakes, draft: Array) -> bool:
    """Could this team beat the best, and has it hands enough for the work?"""
    speed = work = 0.0
    for person in range(len(site.rates)):
        if draft[person] != OUT:
            fastest = 0.0
            for role in range(len(site.role_work)):
                fastest = max(fastest, stakes.paces[role, person])
            speed += fastest
    for role in range(len(site.role_work)):
        hands = 0
        for person in range(len(site.rates)):
            hands += draft[person] != OUT and stakes.paces[role, person] > 0
        if hands < site.role_places[role]:
            return False
        work += site.role_work[role]
    tally = site.tally[0]
    return bool(tally.best > LATE / 2 or (floor_of(stakes, draft) < tally.ceiling and work <= speed * stakes.minutes))


@inlined
def someone(draft: Array, people: int, in_team: bool, chance: Array) -> int:
    chosen, seen = -1, 0
    for person in range(people):
        if (draft[person] != OUT) == in_team:
            seen += 1
            if below(chance, seen) == 0:
                chosen = person
    return chosen


@inlined
def change_team(kit: Any, site: Site, draft: Array, chance: Array) -> None:
    """Once or a few times: someone leaves, someone joins, or both."""
    people = len(site.rates)
    for person in range(people):
        draft[person] *= draft[person] != IDLE
    for _ in range(1 + below(chance, 1 + below(chance, 4 + people // 16))):
        kind = below(chance, 5)
        leaver = someone(draft, people, True, chance) if kind < 4 else -1
        newcomer = someone(draft, people, False, chance) if kind > 1 else -1
        if leaver >= 0:
            draft[leaver] = OUT
        if newcomer >= 0:
            draft[newcomer] = WORKING
            welcome(kit, site, draft, leaver, newcomer, chance)


@inlined
def improve(
    engine: Any,
    kit: Any,
    site: Site,
    stakes: Stakes,
    starts: Array,
    drafts: Array,
    teams: int,
    moves: int,
    chance: Array,
) -> bool:
    """From the best of `starts`, try so many other teams. The best draft is the last to be placed, if any fits."""
    tally = site.tally[0]
    tally.best, tally.step_price = math.inf, 1.0
    for attempt in range(2 * len(starts) + teams):
        if attempt < 2 * len(starts):
            copy_into(drafts[CURRENT], starts[attempt % len(starts)])
        if attempt < len(starts):
            judge(engine, site, stakes, drafts[CURRENT], drafts[BEST], chance)
            continue
        # Another team will most likely end about as far above its floor as the best one does.
        worth_trying, floor = False, floor_of(stakes, drafts[BEST])
        tally.ceiling = floor + (tally.best - floor) * uniform(chance) ** 3 - 1e-6
        if attempt < 2 * len(starts):
            worth_trying = (teams > 0 or tally.best > LATE / 2) and is_promising(site, stakes, drafts[CURRENT])
        elif tally.best < math.inf:
            for _ in range(TEAM_DRAWS):
                copy_into(drafts[CURRENT], drafts[BEST])
                change_team(kit, site, drafts[CURRENT], chance)
                worth_trying = is_promising(site, stakes, drafts[CURRENT])
                if worth_trying:
                    break
        if worth_trying and moves:
            anneal(engine, kit, site, stakes, drafts, moves, chance)
    return bool(tally.best < math.inf and judge(engine, site, stakes, drafts[BEST], drafts[BEST], chance) < math.inf)
