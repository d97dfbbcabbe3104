"""A replan as a plan of its own: the work that the past leaves, with what the past still asks of it."""

import math
from bisect import bisect_left
from collections import defaultdict
from datetime import datetime
from typing import Any

from msgspec.structs import replace

from core.analysis.past import past_of
from core.engine.instance import TOLERANCE, Carried, Instance
from core.model.calendar import Calendar, Turn, minutes_at, moment_at
from core.model.limits import HORIZON
from core.model.plan import DAY, Link, Plan, Task
from core.model.schedule import Piece, Schedule
from core.rules.dates import link_faults
from core.rules.layout import Layout


class Remainder:
    def __init__(self, plan: Plan, moment: datetime) -> None:
        self._plan, self._moment, self._past = plan, moment, past_of(plan, moment)
        self._now = max(0, minutes_at(plan, moment))
        self._pieces: dict[str, list[Piece]] = defaultdict(list)
        for piece in sorted(self._past.pieces, key=lambda piece: (piece.start, piece.end)):
            self._pieces[piece.task].append(piece)
        # By task, the fields of its job that the past settles.
        self._limits: dict[str, dict[str, Any]] = {}
        self._releases: dict[str, int] = {}
        self._promises: list[Link] = []
        self._dues: dict[str, datetime] = {task.id: task.due for task in plan.tasks if task.due}
        tasks = [self._rest_of(task) for task in plan.tasks if not self._is_done(task.id)]
        links = tuple(link for link in plan.links if self._stays_open(link))
        tasks = [
            replace(task, not_before=moment_at(plan, self._releases[task.id]), due=self._dues.get(task.id))
            for task in tasks
        ]
        self.instance = Instance(replace(plan, tasks=tuple(tasks), links=links), self._carried())
        self.future = self._future(plan.schedule or Schedule())

    def joined(self, schedule: Schedule) -> Schedule:
        """The past with a schedule of the rest. A cut after which the same crew goes straight on is undone."""
        pieces = {(piece.task, piece.end, index): piece for index, piece in enumerate(self._past.pieces)}
        cut = {key[:2]: key for key, piece in pieces.items() if not piece.recorded and piece.start < piece.end}
        later = []
        for piece in schedule.pieces:
            key = cut.get((piece.task, piece.start))
            if key and piece.start == self._moment and self._is_one_piece(pieces[key], piece):
                pieces[key] = replace(pieces[key], end=piece.end)
            else:
                later.append(piece)
        duties = {(duty.start, duty.shift, duty.person): duty for duty in (*schedule.roster, *self._past.duties)}
        roster = tuple(duties[key] for key in sorted(duties))
        return self._excused(Schedule(pieces=(*pieces.values(), *later), roster=roster, replanned_from=self._moment))

    def _excused(self, schedule: Schedule) -> Schedule:
        """Work may have begun on the promise of a link that its delayed predecessor now breaks. That goes on record."""
        if not self._promises:
            return schedule
        plan, pieces = replace(self._plan, links=tuple(self._promises)), list(schedule.pieces)
        for link in (plan.links[int(fault.refs[0].id)] for fault in link_faults(Layout(plan, schedule))):
            own = [index for index, piece in enumerate(pieces) if piece.task == link.target]
            index = (min if link.type[1] == "S" else max)(own, key=lambda index: pieces[index].start)
            if link.type[1] == "S" and pieces[index].end > self._moment:
                pieces.append(replace(pieces[index], end=pieces[index].start, recorded=True))
            else:
                is_milestone = pieces[index].start == pieces[index].end and len(own) == 1
                pieces[index] = replace(pieces[index], recorded=True, left=0 if is_milestone else None)
        return replace(schedule, pieces=tuple(pieces))

    def _is_one_piece(self, before: Piece, after: Piece) -> bool:
        def same_shift(person: str) -> bool:
            return any(turn.start <= begin and end <= turn.end for who, turn in self._turns() if who == person)

        begin, end = minutes_at(self._plan, before.start), minutes_at(self._plan, after.end)
        crews = [sorted((member.person, member.skill) for member in piece.crew) for piece in (before, after)]
        in_one_shift = not self._plan.shifts or (before.crew and all(same_shift(who) for who, _ in crews[0]))
        return crews[0] == crews[1] and bool(in_one_shift)

    def _is_done(self, task: str) -> bool:
        return self._past.work_left.get(task, 1) <= TOLERANCE

    def _rest_of(self, task: Task) -> Task:
        plan, pieces = self._plan, self._pieces.get(task.id)
        self._limits[task.id] = {}
        self._releases[task.id] = max(self._now, minutes_at(plan, task.not_before or plan.start))
        if not pieces:
            # A pin that has been missed cannot be kept.
            missed = task.pin and task.pin.start and task.pin.start < self._moment
            return replace(task, pin=replace(task.pin, start=None)) if task.pin and missed else task
        work, stopped = self._past.work_left[task.id], minutes_at(plan, pieces[-1].end)
        self._releases[task.id] = max(self._now, stopped)
        self._limits[task.id]["work"] = work
        if task.holds_equipment:
            self._limits[task.id]["held_since"] = max(self._now, stopped) // plan.step
        pin = task.pin and replace(task.pin, start=None)
        stops = self._past.stops_left.get(task.id, task.interruptions)
        return replace(task, duration=math.ceil(work - TOLERANCE), interruptions=stops, pin=pin)

    def _point(self, task: str, side: str) -> int | None:
        """A task's start ("S") or finish in minutes, if the past has settled it."""
        pieces = self._pieces.get(task)
        if not pieces or (side == "F" and not self._is_done(task)):
            return None
        return minutes_at(self._plan, pieces[0].start if side == "S" else max(piece.end for piece in pieces))

    def _stays_open(self, link: Link) -> bool:
        """A link with one end in the past becomes a limit on its other end."""
        source, target = self._point(link.source, link.type[0]), self._point(link.target, link.type[1])
        step = self._plan.step
        if source is not None and target is None:
            earliest, limits = self._lagged(source, link.lag, link.elapsed), self._limits[link.target]
            if link.type[1] == "S":
                self._releases[link.target] = max(self._releases[link.target], earliest)
            else:
                limits["earliest_end"] = max(limits.get("earliest_end", 0), -(-earliest // step))
        elif target is not None and source is None and not self._is_on_record(link):
            self._promises.append(link)
            latest = self._lagged(target, -link.lag, link.elapsed)
            limits, due = self._limits[link.source], moment_at(self._plan, latest)
            if latest >= self._now and link.type[0] == "S":
                limits["latest_start"] = min(limits.get("latest_start", HORIZON), latest // step)
            elif latest >= self._now:
                self._dues[link.source] = min(self._dues.get(link.source, due), due)
        return source is None and target is None

    def _is_on_record(self, link: Link) -> bool:
        """Whether a link leads to something that really happened, which it no longer binds."""
        pieces = self._pieces[link.target]
        return any(piece.recorded for piece in pieces) if link.type[1] == "S" else pieces[-1].recorded

    def _lagged(self, point: int, lag: int, elapsed: bool) -> int:
        """The first minute that is a lag after a point."""
        if elapsed or not lag:
            return point + lag
        last = max(point, 0) + DAY
        while (calendar := Calendar(self._plan, last)).worked(point, last) < lag and last < HORIZON:
            last *= 2
        return bisect_left(range(last), lag, key=lambda minute: calendar.worked(point, minute))

    def _turns(self) -> list[tuple[str, Turn]]:
        lengths = {shift.id: shift.length for shift in self._plan.shifts}
        begun = [(duty, minutes_at(self._plan, duty.start)) for duty in self._past.duties if duty.shift in lengths]
        return [(duty.person, Turn(start, start + lengths[duty.shift], duty.shift)) for duty, start in begun]

    def _carried(self) -> Carried:
        plan = self._plan
        people = {person.id: index for index, person in enumerate(plan.people)}
        equipment = {item.id: index for index, item in enumerate(plan.equipment)}
        uses = {task.id: task.equipment for task in plan.tasks}
        duties = [(people[person], turn) for person, turn in self._turns() if person in people]
        carried = Carried(self._now, self._limits, duties)
        for piece in self._past.pieces:
            span = self._now // plan.step, -(-minutes_at(plan, piece.end) // plan.step)
            if piece.end > self._moment:
                carried.people.extend((people[m.person], span) for m in piece.crew if m.person in people)
                carried.equipment.extend((equipment[item], count, span) for item, count in uses[piece.task].items())
        return carried

    def _future(self, accepted: Schedule) -> Schedule:
        """The accepted schedule after the past."""
        index, pieces = self.instance.task_index, []
        for piece in accepted.pieces:
            kept = self._pieces.get(piece.task)
            since = max(self._moment, kept[-1].end) if kept else self._moment
            if piece.task not in index or piece.recorded:
                continue
            if piece.start >= since:
                pieces.append(piece)
            elif kept and piece.end > since:
                rest = moment_at(self._plan, self.instance.jobs[index[piece.task]].release * self._plan.step)
                pieces += [replace(piece, start=rest)] if rest < piece.end else []
        return Schedule(pieces=tuple(pieces), roster=accepted.roster)
