"""A careless scheduler for tests: one task at a time, with crews by lot. Most of its schedules are valid."""

import random
from math import ceil

from core.model.calendar import Calendar, Turn, minutes_at, moment_at
from core.model.order import link_order
from core.model.plan import DAY
from core.model.rota import fixed_turns, rota_faults
from core.model.schedule import Duty, Member, Piece, Schedule

LAST = 30 * DAY


def naive_schedule(plan, seed=0):
    """None if it gets stuck. It ignores due dates and the deadline."""
    return _Scheduler(plan, random.Random(seed)).run()


class _Scheduler:
    def __init__(self, plan, rng):
        self.plan, self.rng, self.calendar = plan, rng, Calendar(plan, 2 * LAST)
        self.rotas = {person.id: fixed_turns(plan, person) for person in plan.people}
        self.placed = []  # (task, start, end, crew), the crew as (person, skill, turn)

    def run(self):
        plan, tasks = self.plan, {task.id: task for task in self.plan.tasks}
        if not all(self.place(tasks[task]) for task in link_order(plan)):
            return None
        pieces = (
            Piece(
                task=task.id,
                start=moment_at(plan, start),
                end=moment_at(plan, end),
                crew=tuple(Member(person=person.id, skill=skill) for person, skill, _ in crew),
            )
            for task, start, end, crew in self.placed
        )
        duties = ((who, turn) for who, rota in self.rotas.items() for turn in rota)
        roster = (Duty(person=who, shift=turn.shift, start=moment_at(plan, turn.start)) for who, turn in duties)
        return Schedule(pieces=tuple(pieces), roster=tuple(roster))

    def place(self, task):
        start = max(0, minutes_at(self.plan, task.not_before or self.plan.start))
        while (start := self.on_grid(start)) < LAST:
            if self.keeps_links(task, "S", start):
                before = len(self.placed), dict(self.rotas)
                if self.work_from(task, start) and self.keeps_links(task, "F", self.placed[-1][2]):
                    return True
                self.placed, self.rotas = self.placed[: before[0]], before[1]
            start += self.rng.choice([1, 30, 60, 120])
        return False

    def keeps_links(self, task, side, point):
        for link in self.plan.links:
            if link.target == task.id and link.type[1] == side:
                own = [(start, end) for other, start, end, _ in self.placed if other.id == link.source]
                earlier = own[0][0] if link.type[0] == "S" else own[-1][1]
                gap = point - earlier if link.elapsed else self.calendar.worked(earlier, point)
                if gap < link.lag or (link.lag >= 0 and point < earlier):
                    return False
        return True

    def work_from(self, task, start):
        if task.unattended or not task.duration:
            return self.book(task, start, self.on_grid(start + task.duration), [])
        left, stops = task.duration, task.interruptions
        for attempt in range(40):
            crew, limit = self.crew_at(task, start)
            end = start
            if crew is not None:
                pace = self.pace(crew)
                end = min(self.end_of(start, left / pace), limit - limit % self.plan.step)
                if stops and self.rng.random() < 0.4:
                    end = min(end, self.on_grid(self.rng.randint(start, max(start, end)) + 1))
            worked = self.calendar.worked(start, end)
            finished = worked > 0 and worked * pace >= left - 1e-9
            free = task.handover and limit - end < self.plan.step
            may_stop = worked >= max(task.min_piece, 1) and (free or stops)
            if (finished or may_stop) and self.book(task, start, end, crew):
                if finished:
                    return True
                left, stops, start = left - worked * pace, stops - (not free), end
            elif not attempt:
                return False
            else:
                start = self.on_grid(start + 120)
        return False

    def end_of(self, start, minutes):
        end = start
        while (left := ceil(minutes - self.calendar.worked(start, end) - 1e-9)) > 0 and end < 2 * LAST:
            end += left
        return self.on_grid(end)

    def crew_at(self, task, start):
        """A crew by lot, and when the first of its shifts ends."""
        running = [turn for turn in self.calendar.turns if turn.start <= start < turn.end]
        running = self.rng.sample(running, len(running)) if self.plan.shifts else [Turn(0, 2 * LAST, "")]
        people, crew = self.rng.sample(self.plan.people, len(self.plan.people)), []
        for need in [each for each in task.needs for _ in range(each.count)]:
            able = (p for p in people if need.skill in p.skills and p.skills[need.skill].level >= need.level)
            choice = next(((p, need.skill, turn) for p in able for turn in running if self.may_work(p, turn)), None)
            if choice is None:
                return None, 0
            people.remove(choice[0])
            crew.append(choice)
        ends = [turn.end for _, _, turn in crew] or [turn.end for turn in running[:1]]
        return (crew, min(ends)) if ends else (None, 0)

    def may_work(self, person, turn):
        rota = sorted({*self.rotas[person.id], turn})
        return not self.plan.shifts or next(rota_faults(self.plan, person, rota), None) is None

    def pace(self, crew):
        paces = [self.plan.pace(person.skills[skill]) for person, skill, _ in crew] or [1]
        return min(paces) if self.plan.crew_pace == "slowest" else sum(paces) / len(paces)

    def book(self, task, start, end, crew):
        plan, ids = self.plan, {person.id for person, _, _ in crew}
        closed = [span for person, _, _ in crew for span in person.absences]
        closed += [
            span for skill in plan.skills if any(skill.id == used for _, used, _ in crew) for span in skill.outages
        ]
        closed += [span for item in plan.equipment if item.id in task.equipment for span in item.outages]
        beside = [(other, theirs) for other, a, b, theirs in self.placed if max(a, start) < min(b, end)]
        in_use = {item: sum(other.equipment.get(item, 0) for other, _ in beside) for item in task.equipment}
        if start < end and (
            any(minutes_at(plan, a) < end and start < minutes_at(plan, b) for a, b in closed)
            or any(person.id in ids for _, theirs in beside for person, _, _ in theirs)
            or any(in_use[e.id] + task.equipment[e.id] > e.count for e in plan.equipment if e.id in in_use)
        ):
            return False
        for person, _, turn in crew if plan.shifts else ():
            self.rotas[person.id] = sorted({*self.rotas[person.id], turn})
        self.placed.append((task, start, end, crew))
        return True

    def on_grid(self, minute):
        return minute + -minute % self.plan.step
