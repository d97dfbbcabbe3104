"""What a schedule from a file says about itself, set against its true figures."""

from collections.abc import Iterator

from core.model.problem import Problem
from core.model.schedule import Figures, Schedule

# A cost may have been rounded to the cent.
ROUNDING = 0.011


def false_claims(schedule: Schedule, true: Figures, goal: str) -> Iterator[Problem]:
    for key in ("makespan", "labour", "cost", "late"):
        claimed, value = getattr(schedule.figures, key, None), getattr(true, key) or 0
        if claimed is not None and abs(claimed - value) > ROUNDING:
            yield Problem(f"The schedule gives its {key} as {claimed}, but it is {value}.")
    key = "cost" if goal == "cheapest" else "makespan"
    if schedule.bound is not None and schedule.bound > getattr(true, key) + ROUNDING:
        yield Problem(
            f"The schedule gives a lower bound of {schedule.bound}, above its own {key}, {getattr(true, key)}."
        )
