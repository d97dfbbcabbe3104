"""A first crew, a bound, then a search for a smaller crew on every thread."""

import numpy as np

from core.engine.instance import Instance
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable, from_schedule, to_schedule
from core.model.calendar import minutes_at
from core.model.language import tr
from core.model.problem import InputError
from core.model.schedule import Schedule, Sizes
from core.rules.sizing import check_sizes
from core.search.comfort import comfort
from core.search.first import first_timetable
from core.search.portfolio import Activity, runs_cp_sat, share_threads
from core.search.run import Run
from core.search.sizing.bounds import fewest_sizes
from core.search.sizing.counted import counted_search
from core.search.sizing.demands import Demands
from core.search.sizing.exhaustive import Candidates, TreeSearch, suits_tree
from core.search.sizing.proving import Proving
from core.search.sizing.smallest import Smallest, named_answer
from core.search.sizing.trials import TrialSearch

GROWTH = 1.5
TIDYING_SECONDS = 0.2
TIDYING_SHARE = 0.04


def search(run: Run) -> None:
    if run.options.replan_from or run.options.steady:
        raise InputError(tr("A crew is sized for the whole plan, so this goal can neither replan nor keep steady."))
    smallest = begin(run)
    tidying = min(TIDYING_SECONDS, TIDYING_SHARE * run.seconds_left) * bool(run.plan.shifts)
    if smallest.found and not smallest.proved and not run.stopped:
        threads = activities_by_thread(smallest)
        run.start_clock(reserve=tidying)
        share_threads(run, threads, lambda: smallest.finder, lambda: smallest.proved)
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
    finish = minutes_at(plan, schedule.finish or plan.start)
    timeline = Timeline(Instance(plan), finish // plan.step + 1)
    return timeline, from_schedule(timeline, schedule)


def activities_by_thread(smallest: Smallest) -> list[list[Activity]]:
    run, threads = smallest.run, []
    candidates = Candidates(smallest) if suits_tree(smallest.demands) else None
    for thread in range(run.threads):
        seed = run.options.seed, thread
        activities: list[Activity] = [counted_search(smallest, seed) or TrialSearch(smallest, seed)]
        if runs_cp_sat(run, thread):
            activities.append(Proving(smallest, sum(seed)))
        if candidates:
            activities.append(TreeSearch(smallest, candidates))
        threads.append(activities)
    return threads
