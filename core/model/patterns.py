"""Shift patterns to start from, and the empty plan."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from core.model.language import tr
from core.model.plan import DAY, WEEKDAYS, Break, Grade, Plan, Shift, Weekday

WORKING_WEEK = WEEKDAYS[:5]
Team = tuple[Shift, ...]


@dataclass(frozen=True)
class Pattern:
    """`teams` gives each team's shifts in a plan that starts on a date. With one team, anyone works any shift."""

    title: str
    description: str
    teams: Callable[[date], tuple[Team, ...]]
    breaks: tuple[Break, ...]


def _shift(id: str, hour: int, length: int, days: tuple[Weekday, ...] = ()) -> Shift:
    names = {
        "day": tr("Day", "shift"),
        "early": tr("Early", "shift"),
        "late": tr("Late", "shift"),
        "night": tr("Night", "shift"),
    }
    return Shift(id=id, name=names[id], at=time(hour), length=length, days=days)


def _one_team(*shifts: Shift) -> Callable[[date], tuple[Team, ...]]:
    return lambda _first_day: (shifts,)


def _half_hours(*hours: int) -> tuple[Break, ...]:
    return tuple(Break(at=time(hour), length=30) for hour in hours)


def _four_on_four_off(first_day: date) -> tuple[Team, ...]:
    return tuple(
        tuple(
            Shift(
                id=f"{team.lower()}{day + 1}",
                name=tr("Team {team} day {day}", team=team, day=day + 1),
                at=time(6),
                length=720,
                every=8 * DAY,
                anchor=first_day + timedelta(days=offset + day),
            )
            for day in range(4)
        )
        for team, offset in (("A", 0), ("B", 4))
    )


_EARLY, _LATE = _shift("early", 6, 480, WORKING_WEEK), _shift("late", 14, 480, WORKING_WEEK)

DAY_WORK = Pattern(
    tr("Day work"),
    tr("Monday to Friday, 08:00 to 16:30"),
    _one_team(_shift("day", 8, 510, WORKING_WEEK)),
    _half_hours(12),
)
TWO_SHIFTS = Pattern(
    tr("Two shifts"), tr("Monday to Friday, 06:00 to 22:00"), _one_team(_EARLY, _LATE), _half_hours(10, 18)
)
THREE_SHIFTS = Pattern(
    tr("Three shifts"),
    tr("Monday to Friday, round the clock"),
    _one_team(_EARLY, _LATE, _shift("night", 22, 480, WORKING_WEEK)),
    _half_hours(2, 10, 18),
)
CONTINUOUS = Pattern(
    tr("12-hour continuous"),
    tr("Every day and night, changing at 06:00 and 18:00"),
    _one_team(_shift("day", 6, 720), _shift("night", 18, 720)),
    _half_hours(2, 10, 14, 22),
)
FOUR_ON_FOUR_OFF = Pattern(
    tr("Four on, four off"),
    tr("Two teams take turns on 12-hour days; your people are shared out between them"),
    _four_on_four_off,
    _half_hours(10, 14),
)
PATTERNS = (DAY_WORK, TWO_SHIFTS, THREE_SHIFTS, CONTINUOUS, FOUR_ON_FOUR_OFF)


def new_plan(today: date | None = None) -> Plan:
    """A plan without tasks or people, on day work from the next working morning."""
    first_day = (today or date.today()) + timedelta(days=1)
    while WEEKDAYS[first_day.weekday()] not in WORKING_WEEK:
        first_day += timedelta(days=1)
    (shifts,) = DAY_WORK.teams(first_day)
    return Plan(
        start=datetime.combine(first_day, shifts[0].at),
        step=5,
        grades=(
            Grade(level=1, name=tr("Junior"), time_factor=1.2),
            Grade(level=2, name=tr("Qualified")),
            Grade(level=3, name=tr("Senior"), time_factor=0.9),
        ),
        shifts=shifts,
        breaks=DAY_WORK.breaks,
        min_rest=11 * 60,
    )
