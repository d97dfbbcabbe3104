"""A schedule in minutes from the plan's start, ready to draw."""

from functools import cached_property
from typing import NamedTuple

from core.analysis.standing import Stage, stages
from core.model.calendar import MINUTE, Interval, Turn, merged, minutes_at
from core.model.limits import HORIZON
from core.model.plan import Plan, Span, Task
from core.model.schedule import Member, Schedule


class Bar(NamedTuple):
    """One piece of a task."""

    start: int
    end: int
    task: str
    crew: tuple[Member, ...] = ()
    recorded: bool = False


class Timeline:
    """Leaves out whatever the schedule names and the plan no longer holds, and pieces with impossible times."""

    def __init__(self, plan: Plan, schedule: Schedule, earlier: "Timeline | None" = None) -> None:
        """Most edits move no bar, so those of an `earlier` timeline may serve again."""
        self.plan, self.schedule = plan, schedule
        self.tasks: dict[str, Task] = {task.id: task for task in plan.tasks}
        self.skill_index = {skill.id: index for index, skill in enumerate(plan.skills)}
        self.bars: list[Bar] = []
        self.bars_of: dict[str, list[Bar]] = {}
        if earlier is not None and self._has_bars_of(earlier):
            self.bars, self.bars_of = earlier.bars, earlier.bars_of
        else:
            self._make_bars()
        self.first = self.bars[0].start if self.bars else 0
        self.last = max((bar.end for bar in self.bars), default=0)

    def span_of(self, task: str) -> Interval | None:
        bars = self.bars_of.get(task)
        return (bars[0].start, bars[-1].end) if bars else None

    def spans(self, spans: tuple[Span, ...]) -> list[Interval]:
        return merged((minutes_at(self.plan, begin), minutes_at(self.plan, end)) for begin, end in spans)

    @cached_property
    def people(self) -> dict[str, str]:
        return {person.id: person.label for person in self.plan.people}

    @cached_property
    def stages(self) -> dict[str, Stage]:
        return stages(self.plan, self.schedule)

    @cached_property
    def has_pins(self) -> bool:
        return any(task.pin for task in self.plan.tasks)

    def part_of(self, bar: Bar) -> tuple[int, int] | None:
        """Which of how many pieces a bar is, if its task is split."""
        bars = self.bars_of[bar.task]
        return (bars.index(bar) + 1, len(bars)) if len(bars) > 1 and bar in bars else None

    def crew_of(self, task: str) -> list[str]:
        """The name of everyone who works on any piece of a task."""
        ids = dict.fromkeys(member.person for bar in self.bars_of.get(task, ()) for member in bar.crew)
        return [self.people.get(person, person) for person in ids]

    @cached_property
    def duties(self) -> dict[str, list[Turn]]:
        """Each person's rostered shifts, in order."""
        lengths = {shift.id: shift.length for shift in self.plan.shifts}
        duties: dict[str, list[Turn]] = {}
        for duty in sorted(self.schedule.roster, key=lambda duty: duty.start):
            if duty.shift in lengths:
                start = minutes_at(self.plan, duty.start)
                duties.setdefault(duty.person, []).append(Turn(start, start + lengths[duty.shift], duty.shift))
        return duties

    def missed_by(self, task: Task) -> int:
        """Minutes by which a task ends after it is due."""
        span = self.span_of(task.id)
        return max(0, span[1] - minutes_at(self.plan, task.due)) if span and task.due else 0

    def has_staffing_of(self, other: "Timeline") -> bool:
        keys = ("people", "skills", "shifts", "breaks")
        same_crew = all(getattr(self.plan, key) is getattr(other.plan, key) for key in keys)
        return same_crew and self.bars is other.bars and self.schedule.roster is other.schedule.roster

    def _has_bars_of(self, other: "Timeline") -> bool:
        same_times = self.schedule.pieces is other.schedule.pieces and self.plan.start == other.plan.start
        return same_times and self.tasks.keys() == other.tasks.keys()

    def _make_bars(self) -> None:
        origin = self.plan.start
        for piece in sorted(self.schedule.pieces, key=lambda piece: piece.start):
            if piece.task in self.tasks and not piece.is_mark:
                start, end = (piece.start - origin) // MINUTE, (piece.end - origin) // MINUTE
                if not -HORIZON <= start <= end <= HORIZON:
                    continue
                bar = Bar(start, end, piece.task, piece.crew, piece.recorded)
                self.bars.append(bar)
                self.bars_of.setdefault(bar.task, []).append(bar)
