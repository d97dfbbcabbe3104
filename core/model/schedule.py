"""A schedule: pieces of work and a roster."""

from datetime import datetime
from typing import Annotated

from msgspec import Meta, field

from core.model.record import Record


class Member(Record, frozen=True, kw_only=True):
    """One person filling one place of a crew."""

    person: str
    skill: str


class Piece(Record, frozen=True, kw_only=True):
    task: str
    start: datetime
    end: datetime
    crew: tuple[Member, ...] = ()
    # It really happened, so it is no fault, whatever rule it broke. Nor are the task's pieces before it.
    recorded: bool = False
    # On a recorded piece, the minutes of the task's duration that were left after it. None: as its crew's pace gives.
    left: Annotated[int, Meta(ge=0)] | None = None

    @property
    def is_mark(self) -> bool:
        """Whether it only records that the task has started, and holds no work to show."""
        return self.recorded and self.start == self.end and self.left != 0


class Duty(Record, frozen=True, kw_only=True):
    """A person rostered on the shift that begins at `start`."""

    person: str
    shift: str
    start: datetime


class Figures(Record, frozen=True, kw_only=True):
    """Times are minutes. `late` is the most by which a due date or the deadline is missed."""

    makespan: int | None = None
    labour: int | None = None
    cost: float | None = None
    late: int | None = None
    investment: float | None = None
    # None, beside a total cost, means never.
    builds_to_target: int | None = None
    total_cost: float | None = None


class Sizes(Record, frozen=True, kw_only=True):
    """How many people of each skill and how many of each machine, for the goal `crew-size`."""

    skills: dict[str, int] = {}
    equipment: dict[str, int] = {}


class BuildSchedule(Record, frozen=True, kw_only=True):
    """One build of a programme, for the goal `training`."""

    pieces: tuple[Piece, ...] = ()
    roster: tuple[Duty, ...] = ()


class Schedule(Record, frozen=True, kw_only=True):
    """One alternative of a result, or the accepted schedule of a plan (which also names its goal)."""

    goal: str | None = None
    figures: Figures | None = None
    bound: int | float | None = None
    pieces: tuple[Piece, ...] = ()
    roster: tuple[Duty, ...] = ()
    sizes: Sizes | None = None
    builds: tuple[BuildSchedule, ...] = ()
    replanned_from: datetime | None = field(default=None, name="from")

    @property
    def finish(self) -> datetime | None:
        """When its last piece ends."""
        return max((piece.end for piece in self.pieces), default=None)


class Result(Record, frozen=True, kw_only=True):
    goal: str
    method: str = ""
    alternatives: tuple[Schedule, ...]
