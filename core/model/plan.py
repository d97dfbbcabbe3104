"""The plan. Times are naive wall-clock datetimes, lengths are whole minutes; docs/file-format.md explains each key."""

from datetime import date, datetime, time
from typing import Annotated, Literal

from msgspec import Meta, field

from core.model.record import Named, Record
from core.model.schedule import Member, Result, Schedule

Whole = Annotated[int, Meta(ge=0)]
Positive = Annotated[int, Meta(ge=1)]
Amount = Annotated[float, Meta(ge=0)]
Factor = Annotated[float, Meta(gt=0)]
Span = tuple[datetime, datetime]
Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
LinkType = Literal["FS", "SS", "FF", "SF"]

WEEKDAYS: tuple[Weekday, ...] = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
DAY = 1440


class Grade(Record, frozen=True, kw_only=True):
    level: Whole
    name: str = ""
    time_factor: Factor = 1.0
    min_efficiency: Amount = 0.0
    fee: Amount = 0.0


class Skill(Named, frozen=True, kw_only=True):
    unit_cost: Amount = 1.0
    outages: tuple[Span, ...] = ()


class Ability(Record, frozen=True, kw_only=True):
    """How well one person holds one skill."""

    level: Whole = 1
    efficiency: Factor | None = None
    experience: Amount | None = None


class FixedDay(Record, frozen=True, kw_only=True):
    """A day of the roster that the planner has settled: on `shift`, or off if there is none."""

    day: date = field(name="date")
    shift: str | None = None


class Person(Named, frozen=True, kw_only=True):
    rate: Amount = 0.0
    learning: Amount = 0.0
    absences: tuple[Span, ...] = ()
    shifts: tuple[str, ...] = ()
    rested_at: datetime | None = None
    skills: dict[str, Ability] = {}
    fixed: tuple[FixedDay, ...] = ()

    def qualifies(self, skill: str, level: int) -> bool:
        return skill in self.skills and self.skills[skill].level >= level


class Equipment(Named, frozen=True, kw_only=True):
    count: Whole = 1
    unit_cost: Amount = 1.0
    outages: tuple[Span, ...] = ()


class Shift(Named, frozen=True, kw_only=True):
    at: time
    length: Positive
    every: Positive = DAY
    anchor: date | None = None
    days: tuple[Weekday, ...] = ()
    dates: tuple[date, ...] = ()
    pay_factor: Amount = 1.0


class Break(Record, frozen=True, kw_only=True):
    at: time
    length: Whole


class Need(Record, frozen=True, kw_only=True):
    skill: str
    count: Whole = 1
    level: Whole = 0


class Progress(Record, frozen=True, kw_only=True):
    """How far a task had got in the file that it came from. `done` is minutes of its duration."""

    started: datetime | None = None
    finished: datetime | None = None
    done: Whole = 0


class Pin(Record, frozen=True, kw_only=True):
    """What the planner has settled: a task's first start, and people who are in the crew of its every piece."""

    start: datetime | None = None
    crew: tuple[Member, ...] = ()


class Task(Named, frozen=True, kw_only=True):
    duration: Whole
    needs: tuple[Need, ...] = ()
    equipment: dict[str, Whole] = {}
    interruptions: Whole = 0
    min_piece: Whole = 0
    handover: bool = True
    unattended: bool = False
    # Its equipment stays in use from its first start to its last end, stops included.
    holds_equipment: bool = False
    pin: Pin | None = None
    not_before: datetime | None = None
    due: datetime | None = None
    model: str | None = None
    notes: str = ""
    package: str = ""
    position: tuple[float, float] | None = None
    progress: Progress | None = None


class Link(Record, frozen=True, kw_only=True):
    source: str = field(name="from")
    target: str = field(name="to")
    type: LinkType = "FS"
    lag: int = 0
    elapsed: bool = False


class Build(Record, frozen=True, kw_only=True):
    model: str
    limit: Whole


class Programme(Record, frozen=True, kw_only=True):
    builds: tuple[Build, ...] = ()
    targets: tuple[dict[str, Whole], ...] = ()


class Scenario(Record, frozen=True, kw_only=True):
    """A whole plan with its schedule, as it once was, so no later edit changes its meaning. It holds no scenarios."""

    name: str
    baseline: bool = False
    plan: "Plan"


class Plan(Record, frozen=True, kw_only=True):
    name: str = ""
    start: datetime
    step: Positive = 1
    deadline: datetime | None = None
    crew_pace: Literal["mean", "slowest"] = "mean"
    grades: tuple[Grade, ...] = ()
    skills: tuple[Skill, ...] = ()
    people: tuple[Person, ...] = ()
    equipment: tuple[Equipment, ...] = ()
    shifts: tuple[Shift, ...] = ()
    breaks: tuple[Break, ...] = ()
    holidays: tuple[date, ...] = ()
    min_rest: Whole = 0
    # Shifts that begin on the same or on consecutive days are in a row.
    max_shifts_in_row: Positive | None = None
    # The whole lengths of a person's shifts that begin within any seven consecutive days.
    max_week_minutes: Positive | None = None
    time_zone: str | None = None
    # Whether people are paid for their working hours on tasks, or for the whole length of each rostered shift.
    pay: Literal["hours", "shifts"] = "hours"
    tasks: tuple[Task, ...] = ()
    links: tuple[Link, ...] = ()
    programme: Programme | None = None
    schedule: Schedule | None = None
    # The alternatives that the accepted schedule was chosen from, if the goal gave several.
    front: Result | None = None
    scenarios: tuple[Scenario, ...] = ()

    def pace(self, ability: Ability) -> float:
        """Minutes of work that someone of this ability does in a working minute."""
        if ability.efficiency is not None:
            return ability.efficiency
        return 1 / next((grade.time_factor for grade in reversed(self.grades) if grade.level == ability.level), 1.0)
