"""What a caller asks of a solver, and what it hears back."""

from dataclasses import dataclass
from datetime import datetime

from core.model.schedule import Schedule

# The methods that read `Options.weight`, and those that read `Options.plain`.
WEIGHED, PLAIN = ("niche-ga",), ("bbga", "hmotlbo", "three-stage")


@dataclass(frozen=True)
class Options:
    goal: str = "soonest"
    method: str = "auto"
    # Seconds of search, not counting start-up. None: until stopped, proved, or the method's own end.
    time_limit: float | None = 10.0
    # Rounds of the method's main loop. With one thread, a seed then gives the same result on every run.
    iterations: int | None = None
    seed: int = 1
    # None: every core.
    threads: int | None = None
    # Replan: the past stays as it is, and nothing else starts before this.
    replan_from: datetime | None = None
    # Change as few tasks' starts and crews as possible, and only then minimise the goal.
    steady: bool = False
    # For `niche-ga`: the weight of time against cost, from 0 to 1. None: what suits the goal.
    weight: float | None = None
    # Leave out the dominance rules of `bbga`, the neighbourhoods of `hmotlbo` or the repeats of `three-stage`.
    plain: bool = False

    def iterations_or(self, usual: int) -> int:
        return usual if self.iterations is None else self.iterations


@dataclass(frozen=True)
class Progress:
    """The state of a run. `alternatives` have passed the checker and hold their figures and bound."""

    message: str
    seconds: float = 0.0
    alternatives: tuple[Schedule, ...] = ()
