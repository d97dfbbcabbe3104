"""What work costs, in money or in labour, and the least that it could."""

import math
from collections.abc import Iterator
from itertools import combinations, product

import numpy as np

from core.engine.instance import Job, minutes_for
from core.engine.timeline import Timeline
from core.engine.timetable import Timetable, turns_worked

MOST_CREWS = 3000


class Tariff:
    """`figure` is "cost" or "labour". Labour is a cost at a wage of 1 a minute."""

    def __init__(self, timeline: Timeline, figure: str) -> None:
        self._timeline, self._instance = timeline, timeline.instance
        plan, money = timeline.instance.plan, figure == "cost"
        factors = {shift.id: shift.pay_factor for shift in plan.shifts if money}
        self.wages = np.array([person.rate / 60 if money else 1.0 for person in plan.people])
        self.factors = np.array([factors.get(turn.shift, 1.0) for turn in timeline.turns])
        self.by_shift = money and plan.pay == "shifts" and bool(plan.shifts)
        fixed = timeline.fixed_duties() if self.by_shift else []
        self.fixed_pay = sum(self.wages[who] * (turn.end - turn.start) * factors[turn.shift] for who, turn in fixed)
        self._grain = timeline.grain()
        offers = {needs: self._offers(needs) for needs in {job.needs for job in self._instance.jobs}}
        lowest = min(factors.values(), default=1.0)
        # For a task done in one piece; a task that is split might waste less to rounding.
        self.least_by_task = [lowest * self._least_whole(job, offers[job.needs]) for job in self._instance.jobs]
        self.bound = max(
            self.fixed_pay, lowest * sum(self._least(job, offers[job.needs]) for job in self._instance.jobs)
        )

    def expense(self, timetable: Timetable) -> float:
        """Without `fixed_pay`, as the kernels count it."""
        timeline, wages, factors = self._timeline, self.wages.tolist(), self.factors.tolist()
        if self.by_shift:
            called = [(who, turn) for who, turn in timetable.duties if not timeline.fixed[turn, who]]
            return float(
                sum(wages[who] * factors[t] * (timeline.turns[t].end - timeline.turns[t].start) for who, t in called)
            )
        total, worked = 0.0, timeline.clock.worked
        for slot, turns in zip(timetable.slots, turns_worked(timeline, timetable), strict=True):
            rate = sum(wages[person] * factors[turn] for (person, _), turn in zip(slot.crew, turns, strict=True))
            total += rate * int(worked[slot.end] - worked[slot.start])
        return total

    def _paid_minutes(self, job: Job, pace: float) -> int:
        return -(-minutes_for(job.work, pace) // self._grain) * self._grain

    def _least_whole(self, job: Job, offers: set[tuple[float, float]]) -> float:
        return min(wages * self._paid_minutes(job, pace) for pace, wages in offers)

    def _least(self, job: Job, offers: set[tuple[float, float]]) -> float:
        if not (job.handover or job.interruptions):
            return self._least_whole(job, offers)
        fewest_minutes = self._paid_minutes(job, max(offers)[0])
        return max(min(wages * job.work / pace for pace, wages in offers), min(w for _, w in offers) * fewest_minutes)

    def _offers(self, needs: tuple[tuple[int, int], ...]) -> set[tuple[float, float]]:
        """The pace and wages of each crew worth having. If they are too many, one that is better than any."""
        instance, size = self._instance, sum(count for _, count in needs)
        shortlists = [(list(self._shortlist(role, size)), role, count) for role, count in needs]
        offers = set()
        if math.prod(math.comb(len(people), count) for people, _, count in shortlists) <= MOST_CREWS:
            for picks in product(*(combinations(people, count) for people, _, count in shortlists)):
                crew = {
                    who: instance.roles[role].paces[who]
                    for (role, _), pick in zip(needs, picks, strict=True)
                    for who in pick
                }
                if len(crew) == size:
                    offers.add((instance.crew_pace(list(crew.values())), float(self.wages[list(crew)].sum())))
        paces = [pace for role, count in needs for pace in sorted(instance.roles[role].paces.values())[-count:]]
        wages = sum(np.sort(self.wages[people])[:count].sum() for people, _, count in shortlists)
        return offers or {(instance.crew_pace(paces), float(wages))}

    def _shortlist(self, role: int, size: int) -> Iterator[int]:
        """Leaves out anyone for whom a whole crew of others are as fast and as cheap."""
        paces = self._instance.roles[role].paces
        cheaper: list[float] = []
        for person in sorted(paces, key=lambda person: (self.wages[person], -paces[person])):
            if sum(pace >= paces[person] for pace in cheaper) < size:
                cheaper.append(paces[person])
                yield person
