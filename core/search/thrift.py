"""`auto` for the goals that count an expense: `cheapest`, `time-cost` and `time-labour`."""

from core.engine.solo import suits_solo
from core.engine.tariff import Tariff
from core.search.brief import Brief
from core.search.catalogue import GOALS
from core.search.incumbent import Incumbent
from core.search.ledger import Ledger
from core.search.portfolio import Activity, share_threads
from core.search.run import Run
from core.search.soonest import begin, hasteners
from core.search.steady import replan_steadily
from core.search.thrift_lists import ThriftLists
from core.search.thrift_solo import ThriftSolo
from core.search.tidying import Tidier

# Against 1 for the search for less expense: the search for the soonest finish, which gives a front its first point.
HASTE_FOR_FRONT, HASTE_FOR_CHEAPEST = 0.4, 0.03
# Once nothing can cost less, a sooner finish at that cost is sought until this long passes without one.
PATIENCE_SECONDS = 1.5


def search(run: Run) -> None:
    figure = GOALS[run.options.goal].figures[-1]
    if run.options.steady:
        replan_steadily(run, figure)
        return
    brief = Brief(run.plan, run.options, figure)
    tariff = Tariff(brief.timeline, figure)
    ledger = Ledger(run, brief, tariff)
    for timetable in filter(None, (*brief.known, brief.first)):
        ledger.offer(timetable)
    incumbent = begin(run, brief, ledger.follow)
    tidier = Tidier(run, brief.timeline, tariff)
    if not _is_settled(ledger, incumbent) and not run.stopped:
        threads = [_activities(ledger, incumbent, thread) for thread in range(run.threads)]
        run.start_clock(reserve=tidier.seconds)
        share_threads(run, threads, lambda: None, lambda: _is_settled(ledger, incumbent))
    if not run.stopped:
        _tidy(ledger, tidier)


def _tidy(ledger: Ledger, tidier: Tidier) -> None:
    entries, out_of_time = ledger.answers(), ledger.run.timer(tidier.seconds)
    tidied = [tidier.tidied(entry.timetable(), 1 / len(entries)) for entry in entries if not out_of_time()]
    if entries:
        ledger.settle_on([*map(ledger.entry_for, tidied), *entries[len(tidied) :]])


def _activities(ledger: Ledger, incumbent: Incumbent, thread: int) -> list[Activity]:
    seed, solo = (ledger.run.options.seed, thread), suits_solo(ledger.timeline)
    late = not ledger.entries()
    haste = HASTE_FOR_FRONT if ledger.wants_front or late else HASTE_FOR_CHEAPEST
    activities: list[Activity] = [ThriftLists(ledger, seed, 0.05 if solo else 1.0)]
    if solo:
        activities.append(ThriftSolo(ledger, seed, 1.0))
    return [*activities, *hasteners(incumbent, thread, haste / (6 if solo else 1))]


def _is_settled(ledger: Ledger, incumbent: Incumbent) -> bool:
    entries, run = ledger.entries(), ledger.run
    if not entries or entries[-1].expense + ledger.tariff.fixed_pay > ledger.tariff.bound + 1e-6:
        return False
    stalled = run.options.iterations is None and run.seconds > ledger.gained_at + PATIENCE_SECONDS
    return entries[-1].finish <= incumbent.bound or (stalled and not ledger.wants_front)
