"""Who and what a valid schedule takes up, and when. Times are minutes from the plan's start."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from math import ceil
from typing import NamedTuple

from core.model.calendar import Interval
from core.model.earliest import WorkClock
from core.model.paces import crew_pace, paces_of
from core.model.plan import Link, Plan, Task
from core.model.schedule import Member, Schedule
from core.rules.layout import Layout, Stretch
from core.rules.roster import Roster
from core.rules.stops import Cover
from core.rules.work import TOLERANCE

# Room for a piece: from, to, and its crew.
Slot = tuple[int, int, tuple[Member, ...]]


class Booking(NamedTuple):
    """Pieces `first` to `last` of a task take a person, or some units of equipment."""

    start: int
    end: int
    task: str
    first: int
    last: int
    units: int = 1


class Diary:
    def __init__(self, bookings: Iterable[Booking] = ()) -> None:
        self.bookings = sorted(bookings)
        self._starts = [booking.start for booking in self.bookings]
        self._longest = max((booking.end - booking.start for booking in self.bookings), default=0)

    def during(self, begin: int, end: int, apart_from: str) -> list[Booking]:
        near = self.bookings[bisect_left(self._starts, begin - self._longest) : bisect_left(self._starts, end)]
        return [booking for booking in near if booking.end > begin and booking.task != apart_from]


class Bookings:
    def __init__(self, plan: Plan, schedule: Schedule) -> None:
        self.plan, self.schedule, self.step = plan, schedule, plan.step
        self.layout = layout = Layout(plan, schedule)
        self.rotas = Roster(plan, schedule.roster).rotas
        self.cover, self.paces, self._clock = Cover(layout, self.rotas), paces_of(plan), WorkClock(plan)
        self.absences = {person.id: layout.intervals(person.absences) for person in plan.people}
        self.skill_outages = defaultdict(list, {skill.id: layout.intervals(skill.outages) for skill in plan.skills})
        self.outages = {item.id: layout.intervals(item.outages) for item in plan.equipment}
        self.counts = {item.id: item.count for item in plan.equipment}
        # Indices in the plan's links, by task.
        self.links_to: dict[str, list[int]] = defaultdict(list)
        self.links_from: dict[str, list[int]] = defaultdict(list)
        for index, link in enumerate(plan.links):
            if link.source in layout.stretches and link.target in layout.stretches:
                self.links_to[link.target].append(index)
                self.links_from[link.source].append(index)
        self.people, self.equipment = self._diaries()

    def is_history(self, task: str) -> bool:
        """Whether its start is on record, or came before a replan."""
        return task in self.layout.on_record or self.layout.stretches[task][0].start < self.layout.replanned_from

    def pace(self, crew: Iterable[Member]) -> float:
        return crew_pace(self.plan, crew, self.paces)

    def down(self, minute: int) -> int:
        return minute - minute % self.step

    def up(self, minute: int) -> int:
        return minute + -minute % self.step

    def after_working(self, minute: int, worked: int) -> int:
        """The first time that is at least this much working time after a minute."""
        return self._clock.when_worked(self._clock.worked_by(minute) + worked)

    def before_working(self, minute: int, worked: int) -> int:
        """The last time that is at least this much working time before a minute; negative if there is none."""
        return self.after_working(minute, 1 - worked) - 1

    def allowed_by(self, link: Link) -> int:
        """The earliest time for the link's end at its target."""
        source = point(self.layout.stretches[link.source], link.type[0])
        return source + link.lag if link.elapsed or not link.lag else self.after_working(source, link.lag)

    def filled(self, task: Task, slots: Iterable[Slot]) -> list[Stretch] | None:
        """The task's work poured into slots in order, if they hold it all."""
        left = float(task.duration)
        pieces: list[Stretch] = []
        for begin, end, crew in slots:
            if runs_on_the_clock(task):
                end = begin + self.up(task.duration)
                return [Stretch(begin, end, end - begin, ())]
            pace, worked = self.pace(crew), self.layout.worked(task, begin, end)
            if (needed := max(1, ceil((left - TOLERANCE) / pace))) <= worked:
                end = self.up(self.after_working(begin, needed))
                return [*pieces, Stretch(begin, end, self.layout.worked(task, begin, end), crew)]
            if worked > 0:
                left -= worked * pace
                pieces.append(Stretch(begin, end, worked, crew))
        return None

    def _diaries(self) -> tuple[dict[str, Diary], dict[str, Diary]]:
        people: dict[str, list[Booking]] = defaultdict(list)
        equipment: dict[str, list[Booking]] = defaultdict(list)
        for task, stretches in self.layout.scheduled():
            own = [Booking(one.start, one.end, task.id, index, index) for index, one in enumerate(stretches)]
            for booking, stretch in zip(own, stretches, strict=True):
                for member in stretch.crew if stretch.start < stretch.end else ():
                    people[member.person].append(booking)
            held = [own[0]._replace(end=own[-1].end, last=len(own) - 1)] if task.holds_equipment else own
            for item, units in task.equipment.items():
                equipment[item] += [Booking(*one[:5], units) for one in held if units and one.start < one.end]
        return (
            {person.id: Diary(people[person.id]) for person in self.plan.people},
            {item.id: Diary(equipment[item.id]) for item in self.plan.equipment},
        )


def runs_on_the_clock(task: Task) -> bool:
    return task.unattended or not task.duration


def point(stretches: list[Stretch], side: str) -> int:
    """A task's start ("S") or finish."""
    return stretches[0].start if side == "S" else stretches[-1].end


def overlap_end(spans: list[Interval], begin: int, end: int) -> int | None:
    """When the last of the spans that touch a stretch of time ends."""
    return max((until for since, until in spans if since < end and begin < until), default=None)
