"""Pins that no schedule can keep, alone or together."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import combinations

from msgspec.structs import replace

from core.model.calendar import minutes_at, moment_at, turns
from core.model.earliest import NEVER, WorkClock, earliest_times
from core.model.language import tr
from core.model.limits import HORIZON
from core.model.paces import Paces, places_of
from core.model.plan import Pin, Plan, Span, Task
from core.model.problem import Problem, Ref
from core.model.schedule import Member
from core.model.soundness.matching import bit_set, short_needs
from core.model.words import duration_text, listed, moment_text, quoted, statement


def pin_problems(plan: Plan, order: list[str] | None = None) -> Iterator[Problem]:
    """Pins on work that is already history are passed over."""
    if not any(task.pin for task in plan.tasks):
        return
    history, since = _history(plan)
    pinned = [(task, task.pin) for task in plan.tasks if task.pin and task.id not in history]
    ahead = {p.task for p in (plan.schedule.pieces if plan.schedule else ()) if not p.recorded and p.end > since}
    for task in plan.tasks:
        if task.pin and (task.id not in history or task.id in ahead):
            yield from _crew_problems(plan, task, task.pin)
    starts = {}
    for task, pin in pinned:
        if pin.start and pin.start >= since:
            if reason := _bad_time(plan, task, minutes_at(plan, pin.start)):
                yield _problem(task, tr("is pinned to {start}, {reason}", start=moment_text(pin.start), reason=reason))
            else:
                starts[task.id] = pin.start
    if starts:
        yield from _too_early(plan, order, starts, history)
        clock, paces = WorkClock(plan), Paces(plan)
        timed = [(task, pin) for task, pin in pinned if task.id in starts and task.duration]
        spans = {task.id: _sure_span(plan, task, starts[task.id], clock, paces) for task, _ in timed}
        yield from _people_clashes(plan, timed, spans)
        yield from _equipment_clashes(plan, [task for task, _ in timed], spans)


def _history(plan: Plan) -> tuple[set[str], datetime]:
    """The tasks that have begun, and the time of the last replan."""
    if plan.schedule is None:
        return set(), datetime.min
    since = plan.schedule.replanned_from or datetime.min
    return {piece.task for piece in plan.schedule.pieces if piece.recorded or piece.start < since}, since


def remedy() -> str:
    """How each of these problems ends."""
    return tr(" Move or release the pin.")


def _problem(task: Task, text: str, *refs: Ref) -> Problem:
    return Problem(statement(quoted(task), text) + remedy(), (Ref("task", task.id), *refs))


def _crew_problems(plan: Plan, task: Task, pin: Pin) -> Iterator[Problem]:
    people, places = {person.id: person for person in plan.people}, places_of(task)
    fitting = []
    for member in pin.crew:
        if (person := people.get(member.person)) is None:
            yield _problem(task, tr("is pinned to “{person}”, who is not in the plan", person=member.person))
            return
        fits = [skill == member.skill and person.qualifies(skill, level) for skill, level, _ in places]
        if not any(fits):
            text = tr("is pinned to {person}, who is not qualified for a place in its crew", person=person.label)
            yield _problem(task, text, Ref("person", person.id))
            return
        fitting.append(fits)
    # Each place is a bit, and each pinned person asks for one.
    seats = [index for index, (_, _, count) in enumerate(places) for _ in range(min(count, len(fitting)))]
    choices = [bit_set(fits[place] for place in seats) for fits in fitting]
    names = listed([people[member.person].label for member in pin.crew])
    if len({member.person for member in pin.crew}) < len(pin.crew) or short_needs(choices, [1] * len(choices)):
        yield _problem(task, tr("is pinned to {names}, but its crew has no separate place for each", names=names))
    elif pin.crew and _can_staff(plan, task, ()) and not _can_staff(plan, task, pin.crew):
        yield _problem(task, tr("is pinned to {names}, which leaves nobody for another place in its crew", names=names))


def _can_staff(plan: Plan, task: Task, pinned: tuple[Member, ...]) -> bool:
    """Whether a crew exists in which the pinned people work only in their pinned skills."""
    kept_to, places = {member.person: member.skill for member in pinned}, places_of(task)
    candidates = [
        bit_set(person.qualifies(skill, level) and kept_to.get(person.id, skill) == skill for person in plan.people)
        for skill, level, _ in places
    ]
    return not short_needs(candidates, [count for _, _, count in places])


def _bad_time(plan: Plan, task: Task, start: int) -> str | None:
    if not 0 <= start <= HORIZON:
        return tr("before the plan starts") if start < 0 else tr("too long after the plan starts")
    if start % plan.step:
        return tr("between the plan's steps of {step}", step=duration_text(plan.step))
    if plan.shifts and task.duration and not task.unattended and not turns(plan, start, start):
        return tr("when no shift runs")
    return None


def _too_early(
    plan: Plan, order: list[str] | None, starts: dict[str, datetime], history: set[str]
) -> Iterator[Problem]:
    tasks = {task.id: task for task in plan.tasks}
    held = [replace(tasks[task], not_before=max(at, tasks[task].not_before or at)) for task, at in starts.items()]
    # Work that has begun may have gone faster than any plan allows.
    links = tuple(link for link in plan.links if link.source not in history and link.target not in history)
    times = earliest_times(replace(plan, tasks=tuple((tasks | {t.id: t for t in held}).values()), links=links), order)
    for task, at in starts.items():
        if task not in times or not minutes_at(plan, at) < times[task].start < NEVER:
            continue
        text = tr(
            "is pinned to {at}, but cannot start before {moment}",
            at=moment_text(at),
            moment=moment_text(moment_at(plan, times[task].start)),
        )
        cause = before = times[task].after
        while cause is not None and cause not in starts:
            cause = times[cause].after
        if cause is not None:
            text += tr(
                ": it follows {task}, which is pinned to {start}",
                task=quoted(tasks[cause]),
                start=moment_text(starts[cause]),
            )
        elif before is not None:
            text += tr(": it follows {task}", task=quoted(tasks[before]))
        yield _problem(tasks[task], text, *(Ref("task", other) for other in [cause or before] if other))


def _sure_span(plan: Plan, task: Task, at: datetime, clock: WorkClock, paces: Paces) -> Span:
    """The time for which a task is under way in every schedule that keeps its pin."""
    start = minutes_at(plan, at)
    if task.unattended:
        return at, moment_at(plan, min(start + task.duration, NEVER))
    minutes = paces.minutes(task.duration, places_of(task))[0]
    if task.interruptions:
        minutes = min(minutes, task.min_piece)
    shift_ends = [turn.end - turn.end % plan.step for turn in turns(plan, start, start)]
    end = min([clock.when_worked(clock.worked_by(start) + max(minutes, 1)), *shift_ends])
    return at, moment_at(plan, max(end, start + 1))


def _meets(span: Span, others: Iterable[Span]) -> bool:
    return any(max(span[0], begin) < min(span[1], end) for begin, end in others)


def _people_clashes(plan: Plan, timed: list[tuple[Task, Pin]], spans: dict[str, Span]) -> Iterator[Problem]:
    diaries = defaultdict(list)
    for task, pin in timed:
        for who in {member.person for member in pin.crew}:
            diaries[who].append(task)
    for person in plan.people:
        ref = Ref("person", person.id)
        for task in diaries[person.id]:
            if _meets(spans[task.id], person.absences):
                when = moment_text(spans[task.id][0])
                yield _problem(
                    task, tr("is pinned to {person} on {when}, during an absence", person=person.label, when=when), ref
                )
        for one, other in combinations(diaries[person.id], 2):
            if _meets(spans[one.id], [spans[other.id]]):
                when = moment_text(max(spans[one.id][0], spans[other.id][0]))
                text = tr(
                    "and {other} are both pinned to {person} on {when}",
                    other=quoted(other),
                    person=person.label,
                    when=when,
                )
                yield _problem(one, text, Ref("task", other.id), ref)


def _equipment_clashes(plan: Plan, timed: list[Task], spans: dict[str, Span]) -> Iterator[Problem]:
    for item in plan.equipment:
        users, ref = [task for task in timed if item.id in task.equipment], Ref("equipment", item.id)
        for task in users:
            start = spans[task.id][0]
            if _meets(spans[task.id], item.outages):
                yield _problem(
                    task,
                    tr("is pinned to {start}, into an outage of “{item}”", start=moment_text(start), item=item.label),
                    ref,
                )
            at_once = [one for one in users if spans[one.id][0] <= start < spans[one.id][1] and one.equipment[item.id]]
            if len(at_once) > 1 and sum(one.equipment[item.id] for one in at_once) > item.count:
                names = listed([quoted(one) for one in at_once[1:]], most=4)
                text = tr(
                    "is pinned to use “{item}” on {start} together with {names}",
                    item=item.label,
                    start=moment_text(start),
                    names=names,
                )
                refs = (Ref("task", one.id) for one in at_once[1:])
                yield _problem(
                    at_once[0], tr("{text}, and the plan has only {count}", text=text, count=item.count), *refs, ref
                )
