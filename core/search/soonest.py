"""`auto` for the goal `soonest`."""

from functools import partial

from core.engine.bounds import lower_bound
from core.engine.general.decoder import general_decoder
from core.engine.instance import Instance
from core.engine.pooled.decoder import pooled_decoder
from core.engine.solo import suits_solo
from core.engine.timetable import from_schedule
from core.model.plan import Plan
from core.rules.checker import check
from core.search.comfort import comfort
from core.search.exact.activities import Proving, Reworking
from core.search.first import first_timetable
from core.search.incumbent import Incumbent
from core.search.list_search import ListSearch
from core.search.polish import polish
from core.search.portfolio import Activity, take_turns
from core.search.run import Run
from core.search.solo_search import SoloSearch

# Of the time limit, at most this share is kept for tidying the result.
TIDYING_SHARE = 0.06
TIDYING_AFTER_STOP = 0.08


def search(run: Run) -> None:
    incumbent = begin(run)
    if not incumbent.proved and not run.stopped:
        improve(incumbent)
    if incumbent.found:
        tidy(incumbent)


def begin(run: Run) -> Incumbent:
    """The accepted schedule if it still keeps the rules, a priority rule's, and a bound."""
    instance, accepted = Instance(run.plan), _accepted_steps(run.plan)
    timeline, first = first_timetable(instance, accepted + 1 if accepted is not None else 0)
    incumbent = Incumbent(run, timeline)
    if run.plan.schedule and accepted is not None:
        incumbent.offer(from_schedule(timeline, run.plan.schedule))
    if first:
        incumbent.offer(first)
    incumbent.raise_bound(lower_bound(timeline))
    return incumbent


def improve(incumbent: Incumbent) -> None:
    run = incumbent.run
    threads = [_activities(incumbent, thread) for thread in range(run.threads)]
    if incumbent.found:
        # Loads its kernels before the clock starts.
        polish(incumbent.timeline, incumbent.best.timetable, lambda: True)
    run.start_clock(reserve=min(TIDYING_SHARE * run.seconds_left, _tidying_seconds(run.plan)))
    run.in_parallel([partial(_work, incumbent, activities) for activities in threads])


def tidy(incumbent: Incumbent) -> None:
    run, timeline = incumbent.run, incumbent.timeline
    seconds = TIDYING_AFTER_STOP if run.stopped else _tidying_seconds(run.plan)
    seconds = min(seconds, TIDYING_SHARE * (run.options.time_limit or 10))
    timetable = polish(timeline, incumbent.best.timetable, run.timer(seconds / 2))
    incumbent.settle_on(comfort(timeline, timetable, run.options.seed, run.timer(seconds / 2)))


def _tidying_seconds(plan: Plan) -> float:
    return (0.02 + len(plan.tasks) / 5000) + (0.4 if plan.shifts else 0)


def _accepted_steps(plan: Plan) -> int | None:
    if plan.schedule is None or plan.schedule.replanned_from or (verdict := check(plan, plan.schedule)).faults:
        return None
    return (verdict.figures.makespan or 0) // plan.step


def _activities(incumbent: Incumbent, thread: int) -> list[Activity]:
    """CP-SAT runs on every second thread, and not when rounds are counted, since its limits are in seconds."""
    run, timeline = incumbent.run, incumbent.timeline
    seed = run.options.seed, thread
    activities: list[Activity] = [ListSearch(incumbent, pooled_decoder(timeline) or general_decoder(timeline), seed)]
    if incumbent.found and suits_solo(timeline):
        activities.append(SoloSearch(incumbent, seed))
    if run.options.iterations is None and (thread % 2 or run.threads == 1):
        activities += [Proving(incumbent, sum(seed)), Reworking(incumbent, sum(seed))]
    return activities


def _work(incumbent: Incumbent, activities: list[Activity]) -> None:
    def done() -> bool:
        return incumbent.proved or incumbent.run.over

    if (rounds := incumbent.run.options.iterations) is None:
        take_turns(activities, lambda: incumbent.best.finder, done)
        return
    for activity in (activity for _ in range(rounds) for activity in activities):
        if done():
            break
        activity.step()
