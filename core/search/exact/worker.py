"""The two jobs of CP-SAT in a search: trying for a proof, and reworking a stretch of the best schedule."""

import random
from collections import defaultdict
from itertools import pairwise
from typing import Any

from core.engine.pools import Booking, bookings_of, name_people, turn_holding
from core.engine.timetable import Timetable, to_schedule
from core.rules.checker import check
from core.search.exact.attempt import attempt
from core.search.exact.choices import Choices
from core.search.exact.model import Model
from core.search.incumbent import Incumbent

# Clause learning alone proves schedules faster than it does with a linear relaxation beside it.
_SETTINGS: dict[str, Any] = {"linearization_level": 0}
_QUICK_SETTINGS = {**_SETTINGS, "cp_model_probing_level": 0, "symmetry_level": 0, "max_presolve_iterations": 1}
FIRST_WINDOW = 20
WINDOW_SECONDS = 0.3


class Exact:
    def __init__(self, incumbent: Incumbent, seed: int, finder: object) -> None:
        self._incumbent, self._timeline, self._finder = incumbent, incumbent.timeline, finder
        self._choices = Choices(self._timeline)
        self._random = random.Random(seed)
        self._window = float(FIRST_WINDOW)
        # False once there is nothing more that the model could tell.
        self.useful = self._choices.can_model(self._latest())

    def prove(self, seconds: float) -> bool:
        """Look for any better schedule; if there is none, the best is proved. True if time ran out."""
        incumbent, latest, before = self._incumbent, self._latest(), self._incumbent.best
        model = Model(self._choices, incumbent.bound, latest, self._guide(before.timetable) or {})
        true_bound = self._choices.covers_all(latest)

        def give_up(model_bound: float) -> bool:
            if true_bound:
                incumbent.raise_bound(round(min(model_bound, latest + 1)))
            overtaken = incumbent.best is not before and incumbent.best.finder is not self._finder
            return overtaken or incumbent.proved or incumbent.run.over

        result = attempt(model, seconds, self._random.getrandbits(30), give_up, self._offer, **_SETTINGS)
        give_up(result.bound)
        self.useful = not result.complete
        return not result.complete and incumbent.best is before

    def rework(self) -> None:
        """Free the tasks of a stretch of time, often the last, and hold the others to about where they are."""
        incumbent, timetable = self._incumbent, self._incumbent.one_of_the_best()
        if (guide := self._guide(timetable)) is None:
            return
        by_time = sorted(guide, key=lambda task: guide[task].start + guide[task].end)
        size = min(round(self._window), len(by_time))
        first = self._random.randint(-size // 2, 2 * (len(by_time) - size // 2))
        first = min(max(first, 0), len(by_time) - size)
        earlier, later = by_time[:first], by_time[first + size :]
        model = Model(self._choices, incumbent.bound, self._latest(), guide, frozenset({*earlier, *later}))
        if self._timeline.instance.plan.shifts:
            self._keep_turns(model, [guide[task] for task in (*earlier, *later)])
        else:
            for task in earlier:
                model.cp.add(model.tasks[task].start == guide[task].start)
            for one, other in _successions(timetable, set(later)):
                model.cp.add(model.tasks[one].end <= model.tasks[other].start)
        seconds, seed = WINDOW_SECONDS * (1 + len(guide) / 300), self._random.getrandbits(30)
        result = attempt(model, seconds, seed, lambda _: incumbent.proved or incumbent.run.over, **_QUICK_SETTINGS)
        self._window = min(len(guide), max(8, self._window * (1.2 if result.complete else 0.85)))
        if result.bookings:
            self._offer(result.bookings)

    def _keep_turns(self, model: Model, bookings: list[Booking]) -> None:
        """Within its turn a task may still move, which lets head counts fall."""
        timeline = self._timeline
        for task, start, end, crew in bookings:
            if crew and end <= self._latest():
                turn = turn_holding(timeline, start)
                model.cp.add_linear_constraint(
                    model.tasks[task].start, int(timeline.first[turn]), int(timeline.last[turn]) - 1
                )

    def _latest(self) -> int:
        """The last finish that would be an improvement."""
        late, finish = self._incumbent.best.merit
        return min(self._timeline.horizon if late else finish - 1, self._timeline.instance.deadline)

    def _guide(self, timetable: Timetable) -> dict[int, Booking] | None:
        """None unless the schedule is one of unbroken tasks."""
        if len(timetable.slots) != len(self._timeline.instance.jobs):
            return None
        return {booking.task: booking for booking in bookings_of(self._choices.pools, timetable)}

    def _offer(self, bookings: list[Booking]) -> None:
        timeline, plan = self._timeline, self._timeline.instance.plan
        timetable = name_people(timeline, self._choices.pools, bookings)
        if (plan.max_shifts_in_row or plan.max_week_minutes) and check(plan, to_schedule(timeline, timetable)).faults:
            return
        self._incumbent.offer(timetable, self._finder)


def _successions(timetable: Timetable, tasks: set[int]) -> set[tuple[int, int]]:
    """Pairs of these tasks that someone does one after the other."""
    diaries = defaultdict(list)
    for slot in sorted(timetable.slots, key=lambda slot: slot.start):
        if slot.task in tasks:
            for person, _ in slot.crew:
                diaries[person].append(slot.task)
    return {pair for diary in diaries.values() for pair in pairwise(diary)}
