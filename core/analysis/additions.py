"""What could be added to a plan to finish it sooner: a person of a trade, a machine, or a shift."""

from collections import Counter
from collections.abc import Callable, Iterator
from datetime import datetime
from functools import partial
from itertools import islice
from typing import NamedTuple

from msgspec.structs import replace

from core.model.calendar import MINUTE, Turn, merged, minutes_at, moment_at, turns, without
from core.model.edits.named import unused, updated, with_id
from core.model.edits.next_plan import finish_of
from core.model.edits.people import add_people
from core.model.edits.resources import grade_name
from core.model.edits.shifts import add_overtime, add_shift, clock_after
from core.model.language import tr
from core.model.plan import Person, Plan, Shift, Skill, Task
from core.model.words import day_text

MOST_OVERTIME_SHIFTS = 3


class Addition(NamedTuple):
    title: str
    apply: Callable[[Plan], Plan]


def settled_until(plan: Plan, now: datetime | None = None) -> datetime | None:
    """The moment before which the accepted schedule is history, if it is under way."""
    if plan.schedule is None:
        return None
    moments = (now, plan.schedule.replanned_from, *(piece.end for piece in plan.schedule.pieces if piece.recorded))
    return max(filter(None, moments), default=None)


def additions(plan: Plan, since: datetime | None = None) -> list[Addition]:
    """Only what the work still to come could use. Machines come last, the busiest first."""
    now = since or plan.start
    minutes: Counter[str] = Counter()
    for piece in plan.schedule.pieces if plan.schedule else ():
        minutes[piece.task] += max(0, (piece.end - max(piece.start, now)) // MINUTE)
    ahead = [task for task in plan.tasks if minutes[task.id]]
    return [*_people(plan, ahead), *_shifts(plan, now), *_machines(plan, ahead, minutes)]


def _people(plan: Plan, tasks: list[Task]) -> Iterator[Addition]:
    """The newcomer is like the lowest-graded holder who could do all of the trade's work."""
    for skill in plan.skills:
        levels = [need.level for task in tasks for need in task.needs if need.skill == skill.id and need.count]
        able = [one for one in plan.people if one.qualifies(skill.id, max(levels or [0]))]
        if levels and able:
            like = min(able, key=lambda one: (one.skills[skill.id].level, len(one.skills), one.rate))
            grade = f" ({grade_name(plan, like.skills[skill.id].level)})" if plan.grades else ""
            yield Addition(
                tr("One more person: {skill}{grade}", skill=skill.label, grade=grade),
                partial(_with_person, skill, like),
            )


def _with_person(skill: Skill, like: Person, plan: Plan) -> Plan:
    name = unused(tr("Extra {skill}", skill=skill.label), (person.label for person in plan.people))
    return add_people(plan, name, skills={skill.id: like.skills[skill.id]}, rate=like.rate, shifts=like.shifts)


def _machines(plan: Plan, tasks: list[Task], minutes: Counter[str]) -> Iterator[Addition]:
    wanted: Counter[str] = Counter()
    load: Counter[str] = Counter()
    for task in tasks:
        wanted.update(task.equipment)
        load.update({item: count * minutes[task.id] for item, count in task.equipment.items()})
    scarce = (item for item in plan.equipment if wanted[item.id] > item.count)
    for item in sorted(scarce, key=lambda item: -load[item.id] / max(item.count, 1)):
        yield Addition(
            tr("One more {item}, making {count}", item=item.label, count=item.count + 1),
            partial(_with_machine, item.id),
        )


def _with_machine(item: str, plan: Plan) -> Plan:
    return replace(plan, equipment=updated(plan.equipment, [item], count=with_id(plan.equipment, item).count + 1))


def _shifts(plan: Plan, now: datetime) -> Iterator[Addition]:
    """A usual shift on a day when it does not run, or a new one after the last of the day."""
    regular = [shift for shift in plan.shifts if not shift.dates]
    first, last = minutes_at(plan, now), minutes_at(plan, finish_of(plan) or now)
    staffed = merged(turn[:2] for turn in turns(plan, first, last))

    def unstaffed(shifts: list[Shift]) -> Iterator[Turn]:
        for turn in turns(replace(plan, shifts=tuple(shifts), holidays=()), first, last - 1):
            idle = sum(end - begin for begin, end in without([turn[:2]], staffed))
            if turn.start >= first and 2 * idle > turn.end - turn.start:
                yield turn

    for turn in islice(unstaffed([replace(shift, days=()) for shift in regular]), MOST_OVERTIME_SHIFTS):
        shift, day = with_id(regular, turn.shift), moment_at(plan, turn.start).date()
        at = moment_at(plan, turn.start).time()
        add = partial(add_overtime, day=day, at=at, length=shift.length, like=shift.id)
        yield Addition(tr("An extra shift: {shift} on {day}", shift=shift.label, day=day_text(day)), add)
    if regular and not all(person.shifts for person in plan.people):
        new = _with_shift(plan).shifts[-1]
        if all(shift.at != new.at for shift in regular) and any(unstaffed([new])):
            hours = tr("{first} to {last}", first=f"{new.at:%H:%M}", last=f"{clock_after(new.at, new.length):%H:%M}")
            yield Addition(tr("An extra shift each working day: {hours}", hours=hours), _with_shift)


def _with_shift(plan: Plan) -> Plan:
    return add_shift(plan, unused(tr("Extra shift"), (shift.label for shift in plan.shifts)))
