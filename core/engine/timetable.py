"""A schedule in the engine's numbers, and its translation to and from the model."""

from functools import cache, partial
from typing import NamedTuple

from core.engine.instance import NEVER, Instance
from core.engine.timeline import Timeline
from core.model.calendar import minutes_at, moment_at
from core.model.schedule import Duty, Member, Piece, Schedule


class Slot(NamedTuple):
    """A piece of a task. Its crew is (person, role), in the order of the job's needs."""

    task: int
    start: int
    end: int
    crew: tuple[tuple[int, int], ...] = ()


class Merit(NamedTuple):
    """Lower is better: the steps by which dates are missed, summed, then the finish."""

    late: int
    finish: int


NO_MERIT = Merit(NEVER, NEVER)


class Timetable(NamedTuple):
    """`duties` are (person, turn), without the fixed ones that hold no work."""

    slots: list[Slot]
    duties: list[tuple[int, int]]

    def spans(self) -> dict[int, tuple[int, int]]:
        """Each task's first start and last end."""
        spans: dict[int, tuple[int, int]] = {}
        for task, start, end, _ in self.slots:
            known = spans.get(task, (start, end))
            spans[task] = min(known[0], start), max(known[1], end)
        return spans

    def merit(self, instance: Instance) -> Merit:
        finish = max((slot.end for slot in self.slots), default=0)
        late = sum(max(0, end - instance.jobs[task].due) for task, (_, end) in self.spans().items())
        return Merit(late + max(0, finish - instance.deadline), finish)


def to_schedule(timeline: Timeline, timetable: Timetable) -> Schedule:
    instance = timeline.instance
    plan, step = instance.plan, instance.step
    moment = cache(partial(moment_at, plan))
    member = cache(lambda person, role: Member(person=plan.people[person].id, skill=instance.roles[role].skill))
    pieces = tuple(
        Piece(
            task=plan.tasks[slot.task].id,
            start=moment(slot.start * step),
            end=moment(slot.end * step),
            crew=tuple(member(*place) for place in slot.crew),
        )
        for slot in sorted(timetable.slots, key=lambda slot: (slot.start, slot.end, slot.task))
    )
    duties = {(person, timeline.turns[turn]) for person, turn in timetable.duties} | set(timeline.fixed_duties())
    roster = tuple(
        Duty(person=plan.people[person].id, shift=turn.shift, start=moment(turn.start))
        for person, turn in sorted(duties, key=lambda duty: (duty[1], duty[0]))
    )
    return Schedule(pieces=pieces, roster=roster if plan.shifts else ())


def from_schedule(timeline: Timeline, schedule: Schedule) -> Timetable:
    """The schedule must keep the rules and end within the horizon."""
    instance = timeline.instance
    plan, step = instance.plan, instance.step
    people = {person.id: index for index, person in enumerate(plan.people)}
    turns = {(turn.shift, turn.start): index for index, turn in enumerate(timeline.turns)}
    slots = []
    for piece in schedule.pieces:
        task = instance.task_index[piece.task]
        crew = _filled_places(instance, task, [(people[member.person], member.skill) for member in piece.crew])
        slots.append(Slot(task, minutes_at(plan, piece.start) // step, minutes_at(plan, piece.end) // step, crew))
    if not plan.shifts:
        return Timetable(slots, sorted({(person, 0) for slot in slots for person, _ in slot.crew}))
    duties = [(people[duty.person], turns.get((duty.shift, minutes_at(plan, duty.start)))) for duty in schedule.roster]
    return Timetable(slots, [(person, turn) for person, turn in duties if turn is not None])


def _filled_places(instance: Instance, task: int, members: list[tuple[int, str]]) -> tuple[tuple[int, int], ...]:
    """Within a skill the highest levels take the most demanding places."""
    people = instance.plan.people
    waiting = sorted(members, key=lambda member: -people[member[0]].skills[member[1]].level)
    roles = [role for role, count in instance.jobs[task].needs for _ in range(count)]
    filled = {}
    for place in sorted(range(len(roles)), key=lambda place: -instance.roles[roles[place]].level):
        member = next(member for member in waiting if member[1] == instance.roles[roles[place]].skill)
        waiting.remove(member)
        filled[place] = member[0]
    return tuple((filled[place], role) for place, role in enumerate(roles))
