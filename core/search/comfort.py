"""Making a roster kinder by swapping whole duties, work and all, between people. No task moves."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable
from itertools import pairwise

from core.engine.timeline import Timeline
from core.engine.timetable import Timetable, turns_worked
from core.model.calendar import is_night

# What the search minimises for each person. Hours and nights are squared, which evens them out.
CHANGE_OF_SHIFT = 3.0
PER_TASK = 0.5
HOURS_SQUARED = 1 / 64
NIGHTS_SQUARED = 0.3
TRIES_PER_DUTY = 80
WEEK_DAYS = 7

# A turn, and the places filled in it as (slot, place in its crew).
Duty = tuple[int, tuple[tuple[int, int], ...]]


def comfort(
    timeline: Timeline,
    timetable: Timetable,
    seed: int,
    out_of_time: Callable[[], bool],
    wages: list[float] | None = None,
) -> Timetable:
    """Keep people on one kind of shift, leave a split task with one crew, and spread hours and nights.

    Given `wages`, only people who are paid alike swap.
    """
    if not timeline.instance.plan.shifts or not timetable.duties:
        return timetable
    roster, chance = _Roster(timeline, timetable, wages or [0.0] * len(timeline.absences)), random.Random(seed)
    people = range(len(roster.duties))
    for _ in range(TRIES_PER_DUTY * len(timetable.duties) // len(people) + 1):
        if out_of_time():
            break
        for person in people:
            roster.try_swap(person, chance)
    return roster.timetable()


class _Roster:
    def __init__(self, timeline: Timeline, timetable: Timetable, wages: list[float]) -> None:
        self._wages = wages
        self._timeline, self._plan, self._slots = timeline, timeline.instance.plan, timetable.slots
        self._turns, self._roles = timeline.turns, timeline.instance.roles
        self._days = [timeline.day_of(turn) for turn in self._turns]
        self._nights = [is_night(self._plan, turn) for turn in self._turns]
        self._allowed, self._fixed = timeline.allowed.tolist(), timeline.fixed.tolist()
        self._qualified = [list(role.paces) for role in self._roles]
        self.duties = self._read(timetable)
        self._costs = [self._cost(duties) for duties in self.duties]

    def try_swap(self, person: int, chance: random.Random) -> None:
        """Exchange all duties in a range of turns with someone who could do one of them."""
        if not self.duties[person]:
            return
        turn, places = chance.choice(self.duties[person])
        if not places:
            return
        other = chance.choice(self._qualified[self._slots[places[0][0]].crew[places[0][1]][1]])
        reach = (0, 1, 2, 2, 5, len(self._turns))
        turns = range(turn - chance.choice(reach), turn + 1 + chance.choice(reach))
        mine = (
            self._after_taking(person, other, turns)
            if other != person and self._wages[other] == self._wages[person]
            else None
        )
        theirs = None if mine is None else self._after_taking(other, person, turns)
        if mine is not None and theirs is not None:
            costs = self._cost(mine), self._cost(theirs)
            if sum(costs) <= self._costs[person] + self._costs[other] + 1e-9:
                self.duties[person], self.duties[other] = mine, theirs
                self._costs[person], self._costs[other] = costs

    def timetable(self) -> Timetable:
        crews = [list(slot.crew) for slot in self._slots]
        for person, duties in enumerate(self.duties):
            for slot, place in (filled for _, places in duties for filled in places):
                crews[slot][place] = person, crews[slot][place][1]
        slots = [slot._replace(crew=tuple(crew)) for slot, crew in zip(self._slots, crews, strict=True)]
        return Timetable(
            slots, [(p, turn) for p, duties in enumerate(self.duties) for turn, places in duties if places]
        )

    def _read(self, timetable: Timetable) -> list[list[Duty]]:
        places: dict[int, dict[int, list[tuple[int, int]]]] = defaultdict(dict)
        fixed_turns, fixed_people = self._timeline.fixed.nonzero()
        for person, turn in [*timetable.duties, *zip(fixed_people.tolist(), fixed_turns.tolist(), strict=True)]:
            places[person][turn] = []
        for index, turns in enumerate(turns_worked(self._timeline, timetable)):
            for place, turn in enumerate(turns):
                places[self._slots[index].crew[place][0]][turn].append((index, place))
        return [sorted((t, tuple(work)) for t, work in places[p].items()) for p in range(len(self._plan.people))]

    def _after_taking(self, taker: int, giver: int, turns: range) -> list[Duty] | None:
        """The taker's duties if those in the range were the giver's, or None if that breaks a rule."""
        taken = [duty for duty in self.duties[giver] if duty[0] in turns]
        if not all(self._can_take(taker, giver, duty) for duty in taken):
            return None
        duties = sorted([duty for duty in self.duties[taker] if duty[0] not in turns] + taken)
        return duties if self._is_rested(duties) and self._within_limits(duties) else None

    def _can_take(self, taker: int, giver: int, duty: Duty) -> bool:
        turn, places = duty
        if not self._allowed[turn][taker] or self._fixed[turn][giver]:
            return False
        for index, place in places:
            slot = self._slots[index]
            paces = self._roles[slot.crew[place][1]].paces
            absent = any(begin < slot.end and slot.start < end for begin, end in self._timeline.absences[taker])
            if absent or paces.get(taker) != paces[giver]:
                return False
        return True

    def _is_rested(self, duties: list[Duty]) -> bool:
        turns, rest = self._turns, self._plan.min_rest
        return all(turns[one].end + rest <= turns[other].start for (one, _), (other, _) in pairwise(duties))

    def _within_limits(self, duties: list[Duty]) -> bool:
        most_in_row, most_in_week = self._plan.max_shifts_in_row, self._plan.max_week_minutes
        if not most_in_row and not most_in_week:
            return True
        minutes: Counter[int] = Counter()
        in_row = 0
        for turn, _ in duties:
            day = self._days[turn]
            in_row = in_row + 1 if minutes[day] or minutes[day - 1] else 1
            minutes[day] += self._turns[turn].end - self._turns[turn].start
            week = sum(minutes[day - back] for back in range(WEEK_DAYS))
            if in_row > (most_in_row or in_row) or week > (most_in_week or week):
                return False
        return True

    def _cost(self, duties: list[Duty]) -> float:
        turns = [self._turns[turn] for turn, _ in duties]
        changes = sum(one.shift != other.shift for one, other in pairwise(turns))
        hours = sum(turn.end - turn.start for turn in turns) / 60
        nights = sum(self._nights[turn] for turn, _ in duties)
        tasks = len({self._slots[index].task for _, places in duties for index, _ in places})
        return CHANGE_OF_SHIFT * changes + PER_TASK * tasks + HOURS_SQUARED * hours**2 + NIGHTS_SQUARED * nights**2
