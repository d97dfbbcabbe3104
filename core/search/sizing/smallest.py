"""The smallest crew and the best bound so far, shared by every thread of a search."""

import math
import threading
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from core.engine.instance import NEVER
from core.engine.jit import Array
from core.engine.timeline import Timeline
from core.engine.timetable import Slot, Timetable, to_schedule
from core.model.schedule import Schedule
from core.model.stand_ins import investment_of, renamed_crews, stand_in_id
from core.search.run import Run
from core.search.sizing.demands import Demands


class Answer(NamedTuple):
    """`late` is the steps by which dates are missed. The schedule is built only if someone looks at it."""

    late: int
    price: int
    sizes: Array
    slots: list[Slot]
    schedule: Callable[[], Schedule]

    def whole(self, demands: Demands) -> Schedule:
        return replace(self.schedule(), sizes=demands.record(self.sizes))


class Smallest:
    def __init__(self, run: Run, demands: Demands) -> None:
        self.run, self.demands = run, demands
        self.best = Answer(NEVER, 0, demands.plenty, [], Schedule)
        self.finder: object = None
        # No size is below its `fewest`, and no price below `bound`, which is infinite if the dates cannot be kept.
        self.fewest = demands.least
        self.bound: float = 0
        self._lock = threading.Lock()

    @property
    def found(self) -> bool:
        return self.best.late < NEVER

    @property
    def proved(self) -> bool:
        return self.bound == math.inf or (not self.best.late and self.best.price <= self.bound)

    def offer(self, answer: Answer, finder: object = None) -> None:
        with self._lock:
            if answer[:2] < self.best[:2]:
                self.best, self.finder = answer, finder
                self._post()

    def settle_on(self, schedule: Schedule) -> None:
        """Put a schedule with the same sizes in place of the best."""
        with self._lock:
            self.best = self.best._replace(schedule=lambda: schedule)
            self._post()

    def raise_bound(self, price: float) -> None:
        with self._lock:
            if price > self.bound:
                self.bound = price
                self._post()

    def _post(self) -> None:
        best, demands = self.best, self.demands
        investment = investment_of(demands.plan, demands.record(best.sizes))
        bound = investment if self.proved else min(round(self.bound * demands.price_unit, 6), investment)
        if self.found:
            self.run.post(lambda: [replace(best.whole(demands), bound=bound if self.bound or self.proved else None)])


def counted_answer(demands: Demands, timeline: Timeline, slots: list[Slot], late: int = 0) -> Answer:
    """From times alone."""
    sizes = demands.sizes_for(timeline, slots)
    return Answer(late, demands.price(sizes), sizes, slots, cache(lambda: demands.schedule_of(sizes, slots)))


def named_answer(demands: Demands, timeline: Timeline, timetable: Timetable) -> Answer:
    """From a timetable of stand-ins, of whom it may need only some. Its plan need not hold the deadline."""
    instance = timeline.instance
    late, finish = timetable.merit(instance)
    late += max(0, finish - demands.deadline) - max(0, finish - instance.deadline)
    answer = counted_answer(demands, timeline, timetable.slots, late)
    if demands.heads_are_enough(timeline):
        return answer
    sizes, names = answer.sizes * (np.arange(len(answer.sizes)) >= demands.skills), {}
    working = {person for slot in timetable.slots for person, _ in slot.crew}
    for person in (instance.plan.people[index] for index in sorted(working)):
        (skill,) = person.skills
        sizes[demands.skill_index[skill]] += 1
        names[person.id] = stand_in_id(skill, int(sizes[demands.skill_index[skill]]))
    schedule = cache(lambda: renamed_crews(to_schedule(timeline, timetable), names))
    return Answer(late, demands.price(sizes), sizes, timetable.slots, schedule)
