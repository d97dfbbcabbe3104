"""`auto` for the goal `soonest`."""

from collections.abc import Callable
from functools import partial

from core.engine.bounds import lower_bound
from core.engine.general.decoder import general_decoder
from core.engine.pooled.decoder import pooled_decoder
from core.engine.solo import suits_solo
from core.search.brief import Brief
from core.search.exact.activities import Proving, Reworking
from core.search.incumbent import Incumbent
from core.search.list_search import ListSearch
from core.search.portfolio import Activity, runs_cp_sat, share_threads
from core.search.run import Run
from core.search.solo_search import SoloSearch
from core.search.steady import replan_steadily
from core.search.tidying import Tidier


def search(run: Run) -> None:
    if run.options.steady:
        replan_steadily(run)
        return
    brief = Brief(run.plan, run.options)
    incumbent = begin(run, brief, partial(_post, brief))
    tidier = Tidier(run, brief.timeline)
    if not incumbent.proved and not run.stopped:
        threads = [[*hasteners(incumbent, thread), *_exact(incumbent, thread)] for thread in range(run.threads)]
        run.start_clock(reserve=tidier.seconds)
        share_threads(run, threads, lambda: incumbent.best.finder, lambda: incumbent.proved)
    if incumbent.found:
        incumbent.settle_on(tidier.tidied(incumbent.best.timetable))


def begin(run: Run, brief: Brief, on_change: Callable[[Incumbent], None] = lambda _: None) -> Incumbent:
    """The accepted schedule if it still keeps the rules, a priority rule's, and a bound."""
    incumbent = Incumbent(run, brief.timeline, on_change)
    for timetable in (*brief.known, brief.first):
        if timetable:
            incumbent.offer(timetable)
    incumbent.raise_bound(lower_bound(brief.timeline))
    return incumbent


def hasteners(incumbent: Incumbent, thread: int, share: float = 1.0) -> list[Activity]:
    """One thread's searches for a sooner finish, on the fastest paths that suit the plan."""
    timeline, seed = incumbent.timeline, (incumbent.run.options.seed, thread)
    activities: list[Activity] = [
        ListSearch(incumbent, pooled_decoder(timeline) or general_decoder(timeline), seed, share)
    ]
    if incumbent.found and suits_solo(timeline):
        activities.append(SoloSearch(incumbent, seed, 2 * share))
    return activities


def _exact(incumbent: Incumbent, thread: int) -> list[Activity]:
    seed = incumbent.run.options.seed + thread
    return [Proving(incumbent, seed), Reworking(incumbent, seed)] if runs_cp_sat(incumbent.run, thread) else []


def _post(brief: Brief, incumbent: Incumbent) -> None:
    timetable, bound = incumbent.best.timetable, incumbent.bound_minutes
    incumbent.run.post(lambda: [brief.schedule(timetable, bound)])
