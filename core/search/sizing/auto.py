"""A first crew, a bound, then a search for a smaller crew on every thread."""

from functools import cached_property, partial
from typing import TYPE_CHECKING

import numpy as np

from core.engine.instance import Instance
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable, from_schedule, to_schedule
from core.model.calendar import minutes_at
from core.model.problem import InputError
from core.model.schedule import Schedule, Sizes
from core.rules.sizing import check_sizes
from core.search.comfort import comfort
from core.search.first import first_timetable
from core.search.portfolio import Activity, share_thread
from core.search.run import Run
from core.search.sizing.bounds import fewest_sizes
from core.search.sizing.counted import counted_search
from core.search.sizing.demands import Demands
from core.search.sizing.smallest import Smallest, named_answer
from core.search.sizing.trials import TrialSearch

if TYPE_CHECKING:
    from core.search.sizing.exact import Prover

GROWTH = 1.5
# Up to so many tasks: the share of a thread's time that goes to proofs, against 1 for the search.
PROOF_SHARES = ((40, 20.0), (70, 0.3), (150, 0.1))
FIRST_PROOF_SECONDS = 3.0
TIDYING_SECONDS = 0.2
TIDYING_SHARE = 0.04


def search(run: Run) -> None:
    if run.options.replan_from or run.options.steady:
        raise InputError("A crew is sized for the whole plan, so this goal can neither replan nor keep steady.")
    smallest = begin(run)
    tidying = min(TIDYING_SECONDS, TIDYING_SHARE * run.seconds_left) * bool(run.plan.shifts)
    if smallest.found and not smallest.proved and not run.stopped:
        threads = [_activities(smallest, thread) for thread in range(run.threads)]
        run.start_clock(reserve=tidying)
        turns = partial(share_thread, run, finder=lambda: smallest.finder, done=lambda: smallest.proved)
        run.in_parallel([partial(turns, activities) for activities in threads])
    if smallest.found and tidying and not run.stopped:
        timeline, timetable = _timetable(smallest.demands, smallest.best.whole(smallest.demands))
        smallest.settle_on(to_schedule(timeline, comfort(timeline, timetable, run.options.seed, run.timer(tidying))))


def begin(run: Run) -> Smallest:
    """The accepted answer if it still holds. Else a priority rule's, with more and more of whatever runs short."""
    demands, accepted = Demands(run.plan), run.plan.schedule
    smallest = Smallest(run, demands)
    sizes = smallest.fewest = fewest_sizes(demands)
    smallest.raise_bound(demands.price(sizes))
    if accepted and accepted.sizes and not accepted.replanned_from and check_sizes(run.plan, accepted).valid:
        smallest.offer(named_answer(demands, *_timetable(demands, accepted)))
    while not run.stopped:
        timeline, timetable = first_timetable(Instance(demands.staffed(sizes)))
        short = sizes < demands.plenty
        if timetable:
            smallest.offer(answer := named_answer(demands, timeline, timetable))
            short &= answer.sizes + demands.least > sizes
        if not smallest.best.late or not short.any():
            break
        sizes = np.where(short, np.minimum((sizes * GROWTH).astype(np.int64) + 1, demands.plenty), sizes)
    return smallest


def _timetable(demands: Demands, schedule: Schedule) -> tuple[Timeline, Timetable]:
    plan = demands.staffed(demands.array(schedule.sizes or Sizes()))
    finish = minutes_at(plan, max((piece.end for piece in schedule.pieces), default=plan.start))
    timeline = Timeline(Instance(plan), finish // plan.step + 1)
    return timeline, from_schedule(timeline, schedule)


class _Proving:
    """Loads OR-Tools when its turn first comes. An attempt that runs out of time is followed by one twice as long."""

    def __init__(self, smallest: Smallest, seed: int) -> None:
        self._smallest, self._seed = smallest, seed
        self.share = next((share for most, share in PROOF_SHARES if len(smallest.run.plan.tasks) <= most), 0.0)
        self.useful = self.share > 0
        self._seconds = FIRST_PROOF_SECONDS * min(2 * self.share, 1 if smallest.run.threads == 1 else 4)

    @cached_property
    def _prover(self) -> "Prover":
        from core.search.sizing.exact import Prover

        return Prover(self._smallest, self._seed, self)

    def step(self) -> None:
        if self._prover.useful and self._prover.prove(self._seconds):
            self._seconds *= 2
        self.useful = self._prover.useful


def _activities(smallest: Smallest, thread: int) -> list[Activity]:
    """CP-SAT runs on every second thread, and not when rounds are counted, since its limits are in seconds."""
    run = smallest.run
    seed = run.options.seed, thread
    activities: list[Activity] = [counted_search(smallest, seed) or TrialSearch(smallest, seed)]
    if run.options.iterations is None and (thread % 2 or run.threads == 1):
        activities.append(_Proving(smallest, sum(seed)))
    return activities
