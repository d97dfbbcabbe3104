"""What a method is given: the plan, the clock, the stop signal, and a place to put its answers."""

import math
import os
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from functools import cache
from typing import TypeVar

from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.search.options import Options

T = TypeVar("T")
Answer = Callable[[], Sequence[Schedule]]


class Run:
    def __init__(self, plan: Plan, options: Options, stop: threading.Event) -> None:
        self.plan, self.options, self._stop = plan, options, stop
        self.threads = options.threads or _cores()
        self.message = tr("Getting ready")
        # The latest answer, not yet built: most are overtaken before anyone looks.
        self.answer: Answer = tuple
        self.changed = threading.Event()
        self._began: float | None = None
        self._reserve, self._abandoned = 0.0, False

    def say(self, message: str) -> None:
        self.message = message
        self.changed.set()

    def post(self, answer: Answer) -> None:
        """The function is called on another thread, perhaps much later, so it must hold its own data."""
        self.answer = answer
        self.changed.set()

    def start_clock(self, reserve: float = 0.0) -> None:
        """Called once the kernels are loaded. The search is over `reserve` seconds before the time limit."""
        self._began, self._reserve = time.monotonic(), reserve
        self.say(tr("Searching"))

    @property
    def seconds(self) -> float:
        return 0.0 if self._began is None else time.monotonic() - self._began

    @property
    def seconds_left(self) -> float:
        limit = self.options.time_limit
        return math.inf if limit is None else limit - self.seconds

    @property
    def stopped(self) -> bool:
        return self._abandoned or self._stop.is_set()

    @property
    def over(self) -> bool:
        return self.stopped or self.seconds_left <= self._reserve

    def timer(self, seconds: float) -> Callable[[], bool]:
        """Tells whether so long has passed since it was first asked. If rounds are counted, only after a stop."""
        first_asked = cache(time.monotonic)
        counted = self.options.iterations is not None
        return lambda: (self.stopped or not counted) and first_asked() + seconds < time.monotonic()

    def abandon(self) -> None:
        self._abandoned = True

    def in_parallel(self, jobs: Sequence[Callable[[], None]]) -> None:
        """Run each job on a thread of its own. An error in one stops the others and is raised here."""
        futures = [in_background(job) for job in jobs]
        for future in futures:
            future.add_done_callback(self._note_failure)
        for error in [future.exception() for future in futures]:
            if error:
                raise error

    def _note_failure(self, future: Future[None]) -> None:
        if future.exception():
            self.abandon()


def in_background(job: Callable[[], T]) -> Future[T]:
    """On a daemon thread, because compiling cannot be interrupted and must not hold up the program's end."""
    future: Future[T] = Future()

    def work() -> None:
        try:
            result = job()
        except BaseException as error:
            future.set_exception(error)
        else:
            future.set_result(result)

    threading.Thread(target=work, name="search", daemon=True).start()
    return future


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
