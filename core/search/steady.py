"""Replanning so that as few tasks as possible change their start or their crew."""

import threading
from collections import defaultdict
from functools import partial
from itertools import count

from msgspec.structs import replace

from core.engine.general.steady import PER_CHANGE, steady_decoder
from core.engine.tariff import Tariff
from core.engine.timetable import NO_MERIT, Merit, Timetable, from_schedule
from core.model.calendar import minutes_at
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.rules.capacity import equipment_faults
from core.rules.checker import check
from core.rules.layout import Layout
from core.search.breeding import Breeding
from core.search.brief import Brief
from core.search.evolution import BEST, Style
from core.search.run import Run

MEMBERS = 8
STYLE = Style(moves=0.5, choices=1.5, distance=0.3, justified=0.0, forgetful=0.0, chronological=False, heat=0.3)
# The lead is waiting. The search ends this soon after its last gain, and by the longest unless it is still late.
PATIENCE_SECONDS = 0.6
LONGEST_SECONDS = 1.8


def replan_steadily(run: Run, figure: str = "") -> None:
    """Among equally steady schedules it takes the soonest, or with a `figure` the one that costs least."""
    brief = Brief(run.plan, run.options)
    if not brief.timeline.instance.jobs:
        run.post(lambda: [brief.schedule(Timetable([], []), None)])
        return
    search = _Search(run, brief, figure)
    breedings = [search.breeding(thread) for thread in range(run.threads)]
    run.start_clock()
    run.in_parallel([partial(search.work, breeding) for breeding in breedings])


class _Search:
    def __init__(self, run: Run, brief: Brief, figure: str) -> None:
        self._run, self._brief = run, brief
        self._tariff = Tariff(brief.timeline, figure) if figure else None
        self._keepable, self._former = _keepable(brief), _former(brief)
        self._merit, self._gained_at = NO_MERIT, 0.0
        self._lock = threading.Lock()

    def breeding(self, thread: int) -> Breeding:
        timeline = self._brief.timeline
        decoder = steady_decoder(timeline, self._keepable, self._former, self._tariff)
        breeding = Breeding(timeline, decoder, (self._run.options.seed, thread))
        breeding.populate(MEMBERS)
        return breeding

    def work(self, breeding: Breeding) -> None:
        rounds = self._run.options.iterations
        for _ in count() if rounds is None else range(max(rounds, 1)):
            breeding.evolve(STYLE, 3 * breeding.children_per_slice)
            self._offer(breeding)
            if self._run.over or self._merit < (0, PER_CHANGE) or (rounds is None and self._is_enough()):
                break

    def _is_enough(self) -> bool:
        seconds = self._run.seconds
        return not self._merit.late and (seconds > LONGEST_SECONDS or seconds > self._gained_at + PATIENCE_SECONDS)

    def _offer(self, breeding: Breeding) -> None:
        merit = Merit(*breeding.population.best_merit.tolist())
        with self._lock:
            if merit < self._merit:
                self._merit, self._gained_at = merit, self._run.seconds
                timetable = breeding.decoder.timetable_of(breeding.genome(BEST))
                self._run.post(lambda: [self._brief.schedule(timetable, None)])


def _keepable(brief: Brief) -> Timetable:
    """The tasks that break no rule by themselves. Links and clashes are the decoder's to find."""
    plan, former = brief.plan, brief.former
    moved = _misplaced(plan, brief.remainder.joined(former) if brief.remainder else former)
    instance = brief.timeline.instance
    for piece in former.pieces:
        job = instance.jobs[instance.task_index[piece.task]] if piece.task in instance.task_index else None
        start, end = (minutes_at(plan, moment) // plan.step for moment in (piece.start, piece.end))
        if not job or start < job.release or end > instance.deadline or piece.recorded:
            moved.add(piece.task)
    pieces = tuple(piece for piece in former.pieces if piece.task not in moved)
    roster = tuple(duty for duty in former.roster if duty.person in instance.person_index)
    return from_schedule(brief.timeline, Schedule(pieces=pieces, roster=roster))


def _misplaced(plan: Plan, schedule: Schedule) -> set[str]:
    """Tasks that break a rule by themselves, or are in the way of a pinned one."""
    roomy = tuple(replace(item, count=2**31) for item in plan.equipment)
    verdict = check(replace(plan, links=(), equipment=roomy, deadline=None), schedule)
    pinned = {task.id for task in plan.tasks if task.pin}
    moved: set[str] = set()
    for problem in (*verdict.faults, *verdict.late):
        tasks = problem.tasks
        if not tasks:
            # A pinned task that is placed afresh has first call on its crew's shifts.
            people = {ref.id for ref in problem.refs if ref.kind == "person"}
            moved |= pinned & {piece.task for piece in schedule.pieces if people & {m.person for m in piece.crew}}
        elif len(tasks) == 1 or tasks & pinned:
            moved |= tasks - pinned or tasks
    while pinned:
        rest = replace(schedule, pieces=tuple(piece for piece in schedule.pieces if piece.task not in moved))
        clashes = [fault.tasks for fault in equipment_faults(Layout(plan, rest))]
        if not (rivals := {min(tasks - pinned or tasks) for tasks in clashes if tasks & pinned}):
            break
        moved |= rivals
    return moved


def _former(brief: Brief) -> dict[int, tuple[int, set[int]]]:
    instance, plan = brief.timeline.instance, brief.plan
    starts: dict[int, int] = {}
    people: dict[int, set[int]] = defaultdict(set)
    for piece in sorted(brief.former.pieces, key=lambda piece: piece.start):
        if (task := instance.task_index.get(piece.task)) is not None:
            starts.setdefault(task, minutes_at(plan, piece.start) // plan.step)
            people[task] |= {instance.person_index.get(member.person, len(plan.people)) for member in piece.crew}
    return {task: (start, people[task]) for task, start in starts.items()}
