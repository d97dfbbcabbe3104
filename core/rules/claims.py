"""What a result from a file says about itself, set against its true figures."""

import math
from collections.abc import Iterator, Sequence

from core.model.language import tr
from core.model.problem import Problem
from core.model.schedule import Figures, Schedule

# A cost may have been rounded to the cent.
ROUNDING = 0.011


def value_of(figures: Figures | None, key: str) -> float:
    """A figure to compare by. One that is missing, such as a target never reached, is worse than any."""
    value: float | None = getattr(figures, key, None)
    return math.inf if value is None else value


def false_figures(claimed: Figures | None, true: Figures) -> Iterator[Problem]:
    """A figure that the goal does not have is not judged."""
    if claimed is None:
        return
    for key in ("makespan", "labour", "cost", "late", "investment", "total_cost"):
        said, value = getattr(claimed, key), (true.late or 0) if key == "late" else getattr(true, key)
        if said is not None and value is not None and abs(said - value) > ROUNDING:
            yield Problem(
                tr("The schedule gives its {key} as {said}, but it is {value}.", key=key, said=said, value=value)
            )
    speaks = claimed.total_cost is not None or claimed.builds_to_target is not None
    if speaks and true.total_cost is not None and claimed.builds_to_target != true.builds_to_target:
        said, value = (tr("never") if one.builds_to_target is None else one.builds_to_target for one in (claimed, true))
        yield Problem(
            tr("The schedule gives its builds_to_target as {said}, but it is {value}.", said=said, value=value)
        )


def false_claims(schedule: Schedule, true: Figures, first: str) -> Iterator[Problem]:
    """`first` is the figure that the bound speaks of."""
    yield from false_figures(schedule.figures, true)
    if schedule.bound is not None and schedule.bound > (value := value_of(true, first)) + ROUNDING:
        yield Problem(
            tr(
                "The schedule gives a lower bound of {bound}, above its own {first}, {value}.",
                bound=schedule.bound,
                first=first,
                value=value,
            )
        )


def misfit(schedule: Schedule, goal: str) -> Iterator[Problem]:
    """Stand-ins and builds would let a schedule of another goal pass by other rules than its own."""
    for key, held, owner in (("sizes", schedule.sizes, "crew-size"), ("builds", schedule.builds, "training")):
        if bool(held) != (goal == owner):
            yield Problem(
                tr('A schedule for the goal “{goal}” must not hold "{key}".', goal=goal, key=key)
                if held
                else tr('A schedule for the goal “{goal}” must hold "{key}".', goal=goal, key=key)
            )


def beaten_points(front: Sequence[Figures | None], keys: Sequence[str]) -> Iterator[Problem]:
    """The alternatives that another equals or beats on both figures."""
    points = sorted(([value_of(figures, key) for key in keys], number) for number, figures in enumerate(front, 1))
    lowest, holder = math.inf, 0
    for (_, second), number in points:
        if holder and second >= lowest:
            yield Problem(
                tr(
                    "Alternative {holder} is as good as alternative {number} on both {key} and {other_key}.",
                    holder=holder,
                    number=number,
                    key=keys[0],
                    other_key=keys[1],
                )
            )
        else:
            lowest, holder = second, number
