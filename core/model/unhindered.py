"""How early each task can be with as many people and machines as it likes: outages and shift ends still hold it up."""

from typing import NamedTuple

from core.model.calendar import Interval, minutes_at, turns
from core.model.earliest import NEVER, ForwardPass
from core.model.plan import DAY, Equipment, Plan, Skill, Task
from core.model.stand_ins import heads_needed

# A task that fits in no shift for so long is left to the check of shift lengths.
LONGEST_WAIT = 60 * DAY


class Outage(NamedTuple):
    """In minutes from the plan's start, widened to the grid."""

    begin: int
    end: int
    resource: Skill | Equipment


class Unhindered(ForwardPass):
    """`times` are true lower bounds at pace 1, and `held_by` names the last outage that delayed a task."""

    def __init__(self, plan: Plan, order: list[str] | None = None) -> None:
        self.held_by: dict[str, Outage] = {}
        self._skills = {skill.id: _outages_of(plan, skill) for skill in plan.skills}
        self._equipment = {item.id: _outages_of(plan, item) for item in plan.equipment}
        super().__init__(plan, order)

    @property
    def finish(self) -> int:
        return max((earliest.finish for earliest in self.times.values()), default=0)

    def chain_to(self, last: str) -> list[str]:
        """The tasks that hold `last` back, in order, from one that only a date or an outage holds."""
        chain = [last]
        while chain[-1] not in self.held_by and (before := self.times[chain[-1]].after) is not None:
            chain.append(before)
        return chain[::-1]

    def _span(self, task: Task, start: int, finish: int) -> tuple[int, int]:
        if task.pin and task.pin.start:
            start = max(start, minutes_at(self._plan, task.pin.start))
        start, end = super()._span(task, start, finish)
        if end == NEVER or not task.duration:
            return start, end
        outages = [outage for skill in heads_needed(task) for outage in self._skills.get(skill, ())]
        outages += [outage for item in task.equipment for outage in self._equipment.get(item, ())]
        resume, left, begun = start, task.duration, False
        for outage in sorted(outages, key=lambda outage: outage.begin):
            if outage.end <= resume:
                continue
            if self._first_fit(task, resume, left)[1] <= outage.begin:
                break
            done = self._done_between(task, resume, outage.begin)
            if done and not begun:
                start, begun = resume, True
            resume, left, self.held_by[task.id] = outage.end, left - done, outage
        resume, last_end = self._first_fit(task, resume, left)
        return min(start if begun else resume, NEVER), min(max(end, last_end), NEVER)

    def _first_fit(self, task: Task, start: int, minutes: int) -> Interval:
        if task.unattended:
            return start, self._on_grid(start + minutes)
        if self._plan.shifts and not task.handover and not task.interruptions and start < NEVER:
            for days in (3 * DAY, LONGEST_WAIT):
                for turn in turns(self._plan, start, start + days):
                    begin = self._on_grid(max(start, turn.start))
                    if (end := self._end_of(begin, minutes)) <= turn.end:
                        return begin, end
        return start, self._end_of(start, minutes)

    def _end_of(self, start: int, minutes: int) -> int:
        return self._on_grid(self._clock.when_worked(self._clock.worked_by(start) + minutes))

    def _done_between(self, task: Task, start: int, closes: int) -> int:
        """The most work before an outage: up to it if the task may be interrupted, else up to a handover."""
        if task.unattended or closes <= start:
            return 0
        if not task.interruptions:
            shifts = turns(self._plan, start, closes) if task.handover else []
            ends = (turn.end - turn.end % self._plan.step for turn in shifts)
            closes = max((end for end in ends if start <= end <= closes), default=start)
        return self._clock.worked_by(closes) - self._clock.worked_by(start)


def _outages_of(plan: Plan, resource: Skill | Equipment) -> list[Outage]:
    spans = [(minutes_at(plan, begin), minutes_at(plan, end)) for begin, end in resource.outages]
    step = plan.step
    outages = [Outage(begin - begin % step, end + -end % step, resource) for begin, end in spans if begin < end]
    return [outage for outage in outages if outage.end > 0]
