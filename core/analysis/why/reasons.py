"""What an explanation is made of."""

from enum import Enum, auto
from typing import NamedTuple

from core.model.calendar import Interval, Turn
from core.rules.layout import Stretch


class Cause(Enum):
    LINK = auto()
    NOT_BEFORE = auto()
    PIN = auto()
    REPLAN = auto()
    # It would stop more often than it may, or after too short a piece.
    STOPS = auto()
    SHORT_PIECE = auto()
    EQUIPMENT_IN_USE = auto()
    EQUIPMENT_DOWN = auto()
    TRADE_OUT = auto()
    BUSY = auto()
    ABSENT = auto()
    REST = auto()
    NOT_YET_RESTED = auto()
    NOT_THEIR_SHIFT = auto()
    DAY_OFF = auto()
    SHIFTS_IN_A_ROW = auto()
    HOURS_IN_A_WEEK = auto()


GATES = frozenset({Cause.LINK, Cause.NOT_BEFORE, Cause.PIN, Cause.REPLAN})
SHAPE = frozenset({Cause.STOPS, Cause.SHORT_PIECE})
PERSONAL = frozenset(Cause) - GATES - SHAPE - {Cause.EQUIPMENT_IN_USE, Cause.EQUIPMENT_DOWN, Cause.TRADE_OUT}


class Reason(NamedTuple):
    """`subject` is a link's index or the id of a person, skill or machine. `turn` is the shift that it is about.

    For the rest rule, `turn` is the rostered shift that lies too near the one that would begin at `until`.
    """

    cause: Cause
    subject: str = ""
    until: int = 0
    tasks: tuple[str, ...] = ()
    turn: Turn | None = None


class Trial(NamedTuple):
    """An earlier placing of a task that ends no later, the duties that it adds, and what stands in its way."""

    start: int
    pieces: tuple[Stretch, ...]
    duties: tuple[tuple[str, Turn], ...]
    reasons: tuple[Reason, ...]


class Answer(Enum):
    HISTORY = auto()
    # No working time comes before it.
    FIRST = auto()
    # It starts as soon as its links and dates allow.
    GATED = auto()
    HELD = auto()
    FREE = auto()
    CHEAPER_LATER = auto()
    QUICKER_LATER = auto()
    # No earlier trial could even be laid out.
    NO_TRIAL = auto()


class Why(NamedTuple):
    """`gates` are the links and dates that let it start last, at `ready`. `idle` is time off just before its start."""

    task: str
    answer: Answer
    trials: tuple[Trial, ...] = ()
    ready: int = 0
    gates: tuple[Reason, ...] = ()
    idle: Interval | None = None
    # The people outside the first trial's crew who could stand in, counted by what keeps them.
    others: tuple[tuple[str, int], ...] = ()
    # What the trial would cost more, in money or in minutes of labour.
    extra: float = 0.0
