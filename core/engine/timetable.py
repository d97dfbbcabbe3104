"""A schedule in the engine's numbers, and its translation to and from the model."""

from collections import defaultdict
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
        jobs, spans = instance.jobs, self.spans().items()
        late = sum(max(0, end - jobs[t].due) + max(0, start - jobs[t].latest_start) for t, (start, end) in spans)
        return Merit(late + max(0, finish - instance.deadline), finish)


def turns_worked(timeline: Timeline, timetable: Timetable) -> list[list[int]]:
    """For each slot, the turn in which each of its crew does it."""
    first, last, duties = timeline.first.tolist(), timeline.last.tolist(), defaultdict(list)
    for person, turn in timetable.duties:
        duties[person].append(turn)
    return [
        [next(turn for turn in duties[person] if first[turn] <= start and end <= last[turn]) for person, _ in crew]
        for _, start, end, crew in timetable.slots
    ]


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
    people = instance.person_index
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
    """The places that the fewest people could fill are filled first, each by the lowest level that will do."""
    people, roles = instance.plan.people, [role for role, count in instance.jobs[task].needs for _ in range(count)]
    waiting = sorted(members, key=lambda member: people[member[0]].skills[member[1]].level)
    filled = {}
    for place in sorted(range(len(roles)), key=lambda place: len(instance.roles[roles[place]].paces)):
        skill, _, paces = instance.roles[roles[place]]
        filled[place] = next(person for person, held in waiting if held == skill and person in paces)
        waiting.remove((filled[place], skill))
    return tuple((filled[place], role) for place, role in enumerate(roles))
