"""One call of CP-SAT that can be stopped from outside."""

import math
import threading
from collections.abc import Callable
from typing import Any, NamedTuple

from ortools.sat.python import cp_model

from core.engine.pools import Booking
from core.search.exact.model import Model

WATCH_SECONDS = 0.02


class Attempt(NamedTuple):
    """`bound` holds for the model, which may be stricter than the plan; it is infinite if the model has no solution."""

    bookings: list[Booking] | None
    bound: float
    complete: bool


def attempt(
    model: Model,
    seconds: float,
    seed: int,
    give_up: Callable[[float], bool],
    on_solution: Callable[[list[Booking]], object] | None = None,
    **parameters: Any,
) -> Attempt:
    """`give_up` is asked many times a second, and is told the bound so far."""
    solver: Any = cp_model.CpSolver()
    settings = {"max_time_in_seconds": seconds, "num_workers": 1, "random_seed": seed % 2**31, **parameters}
    for name, value in {**settings, "catch_sigint_signal": False}.items():
        setattr(solver.parameters, name, value)
    bounds, done = [0.0], threading.Event()
    solver.best_bound_callback = bounds.append

    def watch() -> None:
        # A request to stop that comes too early is lost, so it is repeated.
        while not done.wait(WATCH_SECONDS):
            if give_up(bounds[-1]):
                solver.stop_search()

    watcher = threading.Thread(target=watch, name="search", daemon=True)
    watcher.start()
    try:
        status = solver.solve(model.cp, _Listener(model, on_solution) if on_solution else None)
    finally:
        done.set()
        watcher.join()
    if status == cp_model.MODEL_INVALID:
        raise ValueError(f"CP-SAT refused the model: {model.cp.validate()}")
    if status == cp_model.INFEASIBLE:
        return Attempt(None, math.inf, True)
    if status == cp_model.UNKNOWN:
        return Attempt(None, bounds[-1], False)
    return Attempt(model.bookings(solver), solver.best_objective_bound, status == cp_model.OPTIMAL)


class _Listener(cp_model.CpSolverSolutionCallback):
    def __init__(self, model: Model, on_solution: Callable[[list[Booking]], object]) -> None:
        super().__init__()
        self._model, self._on_solution = model, on_solution

    def on_solution_callback(self) -> None:
        self._on_solution(self._model.bookings(self))
