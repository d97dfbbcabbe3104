"""One task and three people, the quicker the dearer: a front of three, worked out by hand."""

from msgspec.structs import replace

from core.model.schedule import Figures, Result
from tests.support.builders import person, piece, plan, schedule, task

# Who, minutes taken, and what that costs.
WAYS = (("ace", 60, 500), ("mid", 120, 160), ("new", 480, 80))
PLAN = plan(
    [task("a", 120, "fit")],
    [person(who, "fit", efficiency=120 / minutes, rate=cost * 60 / minutes) for who, minutes, cost in WAYS],
    name="Doors",
)
FRONT = Result(
    goal="time-cost",
    method="auto",
    alternatives=tuple(
        schedule(piece("a", 0, minutes, f"{who}:fit"), figures=Figures(makespan=minutes, labour=minutes, cost=cost))
        for who, minutes, cost in WAYS
    ),
)


def with_front(index):
    return replace(PLAN, front=FRONT, schedule=replace(FRONT.alternatives[index], goal=FRONT.goal))
