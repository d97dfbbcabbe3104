"""The one way in to every solver."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from importlib import import_module

from msgspec.structs import replace

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError, PlanRefusedError
from core.model.schedule import Result, Schedule
from core.model.soundness import problems
from core.model.words import listed
from core.rules.checker import check
from core.search.catalogue import GOALS
from core.search.options import Options, Progress
from core.search.run import Answer, Run, in_background

POLL_SECONDS = 0.02
# How long a method may take to wind up after Stop. One that is still compiling is left behind.
GRACE_SECONDS = 0.2
# Reports hold the GIL, so they may take only this share of the time.
REPORT_SHARE = 0.08


class SolverError(Exception):
    """A method broke a rule. That is a fault of the program, never of the plan."""


def solve(
    plan: Plan,
    options: Options,
    on_progress: Callable[[Progress], None] | None = None,
    stop: threading.Event | None = None,
) -> Result:
    """Search until the limit, a proof or `stop`. Every alternative has passed the checker; there may be none."""
    module, function = _method(options).split(":")
    if blocking := [problem for problem in problems(plan, options.goal) if problem.blocking]:
        raise PlanRefusedError(blocking)
    run = Run(plan, options, stop or threading.Event())
    reporter = _Reporter(run, on_progress)
    method = in_background(lambda: getattr(import_module(module), function)(run))
    method.add_done_callback(lambda _: run.changed.set())
    try:
        reporter.follow(method)
    finally:
        run.abandon()
    if wait([method], GRACE_SECONDS).done and (error := method.exception()):
        # The caller still hears of the best schedule.
        reporter.report()
        raise error
    return Result(goal=options.goal, method=options.method, alternatives=reporter.alternatives())


def warm_up() -> None:
    """Load the kernels, compiling them if this is their first use on this machine."""
    import_module("core.search.warm_up").warm_up()


def _method(options: Options) -> str:
    if options.goal not in GOALS:
        raise InputError(
            tr("There is no goal “{goal}”. The goals are {names}.", goal=options.goal, names=listed(list(GOALS), 20))
        )
    methods = GOALS[options.goal].methods
    if options.method not in methods:
        choices = listed(list(methods), 20)
        raise InputError(
            tr(
                "The goal “{goal}” has no method “{method}”. It has {choices}.",
                goal=options.goal,
                method=options.method,
                choices=choices,
            )
        )
    return methods[options.method]


class _Reporter:
    """Builds and checks a run's answers on the caller's thread."""

    def __init__(self, run: Run, on_progress: Callable[[Progress], None] | None) -> None:
        self._run, self._on_progress = run, on_progress
        self._answer: Answer = tuple
        self._alternatives: tuple[Schedule, ...] = ()
        self._checked: dict[int, tuple[Schedule, Schedule]] = {}

    def follow(self, method: Future[None]) -> None:
        run, quiet_until = self._run, 0.0
        while not method.done() and not run.stopped:
            if time.monotonic() < quiet_until:
                wait([method], POLL_SECONDS)
            elif run.changed.wait(POLL_SECONDS) and not method.done():
                run.changed.clear()
                began = time.thread_time()
                self.report()
                quiet_until = time.monotonic() + (time.thread_time() - began) / REPORT_SHARE

    def report(self) -> None:
        if self._on_progress:
            self._on_progress(Progress(self._run.message, self._run.seconds, self.alternatives()))

    def alternatives(self) -> tuple[Schedule, ...]:
        if (answer := self._run.answer) is not self._answer:
            # Most of a front is unchanged since the last look.
            known = self._checked
            self._checked = {id(each): known.get(id(each)) or (each, self._check(each)) for each in answer()}
            self._answer, self._alternatives = answer, tuple(checked for _, checked in self._checked.values())
        return self._alternatives

    def _check(self, schedule: Schedule) -> Schedule:
        verdict = check(self._run.plan, schedule)
        if verdict.faults and schedule.replanned_from:
            # The past is kept as it was, and an edit may have made it wrong.
            raise InputError(tr("The past cannot stay as it is. {message}", message=verdict.faults[0].message))
        if verdict.faults:
            raise SolverError(
                tr("The solver made a schedule that breaks a rule: {message}", message=verdict.faults[0].message)
            )
        # A bound speaks of schedules that keep their dates.
        return replace(schedule, figures=verdict.figures, bound=None if verdict.late else schedule.bound)
