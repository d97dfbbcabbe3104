"""The methods `layered-ga`, `bbga` and `even-staffing`."""

from collections.abc import Iterable
from itertools import islice

import numpy as np
from msgspec.structs import replace

from core.engine.bounds import lower_bound
from core.engine.chance import seeded
from core.engine.instance import Instance
from core.engine.jit import Array
from core.engine.lists import lists_for
from core.engine.timetable import to_schedule
from core.methods.layered.board import Layout, plain_list, roomy_layout
from core.methods.layered.branching import NO_PRUNING, Branching, Pruning, step_for
from core.methods.layered.genetic import Scored, evolve
from core.methods.layered.placing import MISFIT
from core.methods.limits import PAY, Rule, refusal, require
from core.model.calendar import any_overlap
from core.search.run import Run

# People are only counted, so those of one skill must be alike. Tasks are never stopped, so equipment is held.
KEEPS = PAY | {
    Rule.SHIFTS,
    Rule.BREAKS,
    Rule.RESTED_AT,
    Rule.OUTAGES,
    Rule.EQUIPMENT,
    Rule.HELD_EQUIPMENT,
    Rule.CREWS,
    Rule.UNATTENDED,
    Rule.NOT_BEFORE,
    Rule.DUE_DATES,
    Rule.DEADLINE,
}


def layered_ga(run: Run) -> None:
    _Search(run).run_through(branch=False)


def bbga(run: Run) -> None:
    _Search(run).run_through(branch=True)


def even_staffing(run: Run) -> None:
    _Search(run, even=True).run_through(branch=False)


class _Search:
    def __init__(self, run: Run, even: bool = False) -> None:
        require(run.plan, run.options, KEEPS)
        self._run, self._instance = run, Instance(run.plan)
        self._layout = roomy_layout(self._instance, even)
        _require_countable(run, self._layout)
        self._bound = lower_bound(self._layout.timeline) * self._instance.step

    def run_through(self, branch: bool) -> None:
        run, board, plain = self._run, self._layout.board, plain_list(self._instance.topological)
        first = Scored(self._layout.score(plain), plain)
        if first.score == MISFIT:
            return
        self._post(plain)
        if not len(plain):
            return
        after, rounds = lists_for(self._instance).after, run.options.iterations
        # A search that is over at once, and an empty tree, load the kernels.
        next(evolve(board, after, seeded(0), lambda: True))
        if branch:
            Branching(board, first, NO_PRUNING)
        run.start_clock()
        generations = evolve(board, after, seeded(run.options.seed), lambda: run.over)
        best = self._follow(islice(generations, None if rounds is None else rounds + 1), first)
        if branch and not run.over:
            branching = Branching(board, best, NO_PRUNING if run.options.plain else Pruning())
            self._follow(islice(branching.slices(step_for(board)), rounds), best)

    def _follow(self, lists: Iterable[Scored], best: Scored) -> Scored:
        for found in lists:
            if found.score < best.score:
                self._post(found.genes)
            if found.score <= best.score:
                best = found
            if self._run.over:
                break
        return best

    def _post(self, genes: Array) -> None:
        timeline, timetable = self._layout.timeline, self._layout.timetable(genes)
        self._run.post(lambda: [replace(to_schedule(timeline, timetable), bound=self._bound)])


def _require_countable(run: Run, layout: Layout) -> None:
    """Refuse what shows only once the calendar is laid out."""
    plan, timeline = run.plan, layout.timeline
    if not plan.shifts or not timeline.turns:
        return
    if any_overlap(timeline.turns):
        raise refusal(run.options, Rule.OVERLAPPING_SHIFTS)
    # Naming takes people who have not worked yet first, so none of them may rest longer than those who have.
    if any(layout.rested_at(person) > timeline.turns[0].end + plan.min_rest for person in range(len(plan.people))):
        raise refusal(run.options, Rule.RESTED_AT)
    worked, tasks = timeline.clock.worked, layout.board.tasks
    longest = (worked[np.maximum(timeline.first, timeline.last)] - worked[timeline.first]).max()
    if too_long := [
        plan.tasks[task] for task in np.flatnonzero((tasks["minutes"] > longest) & (tasks["on_clock"] == 0))
    ]:
        raise refusal(run.options, Rule.LONG_TASKS, too_long)
