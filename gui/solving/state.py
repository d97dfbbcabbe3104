"""What the pages may know about the latest search."""

from dataclasses import dataclass
from typing import NamedTuple

from core.model.schedule import Schedule
from core.search.catalogue import GOALS


class Mark(NamedTuple):
    """The best value of the goal, and its bound, after so many seconds."""

    seconds: float
    best: float
    bound: float | None


@dataclass(frozen=True)
class SearchState:
    running: bool = False
    message: str = ""
    seconds: float = 0.0
    time_limit: float | None = None
    goal: str = "soonest"
    trail: tuple[Mark, ...] = ()
    alternatives: tuple[Schedule, ...] = ()

    @property
    def figure(self) -> str:
        """What the trail follows. A count of builds may be "never", which no chart can show."""
        return next(key for key in GOALS[self.goal].figures if key != "builds_to_target")
