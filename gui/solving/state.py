"""What the pages may know about the latest search."""

from dataclasses import dataclass
from typing import NamedTuple

from core.model.schedule import Schedule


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
    trail: tuple[Mark, ...] = ()
    alternatives: tuple[Schedule, ...] = ()
