"""What keeps a crew from being sized: no deadline, or a date that no number of people and machines could meet."""

from collections.abc import Iterator
from datetime import datetime

from msgspec.structs import replace

from core.model.calendar import minutes_at, moment_at
from core.model.earliest import NEVER
from core.model.language import tr, tr_n
from core.model.limits import start_problem
from core.model.plan import Plan, Skill, Task
from core.model.problem import Problem, Ref
from core.model.soundness.dates import date_problems
from core.model.soundness.pins import pin_problems
from core.model.soundness.resources import staffing_problems
from core.model.stand_ins import MOST_IN_ALL, MOST_STAND_INS, least_sizes, with_stand_ins
from core.model.unhindered import Unhindered
from core.model.words import duration_text, moment_text, quoted

MOST_IN_CHAIN = 6
DEADLINE = Ref("plan", "deadline")


def earliest_finish(plan: Plan) -> datetime | None:
    """No crew, however large, finishes sooner. None if the work can never finish."""
    if start_problem(plan):
        return None
    finish = Unhindered(replace(plan, people=())).finish
    return None if finish == NEVER else moment_at(plan, finish)


def sizing_problems(plan: Plan, order: list[str]) -> Iterator[Problem]:
    """The plan's own people and equipment counts are set aside."""
    least = least_sizes(plan)
    if crowded := [skill for skill in plan.skills if least.skills[skill.id] > MOST_STAND_INS]:
        for skill in crowded:
            values = {"count": least.skills[skill.id], "skill": skill.label, "limit": MOST_STAND_INS}
            text = tr("A task needs {count:,} × “{skill}”; the limit is {limit:,}.", **values)
            yield Problem(text, (Ref("skill", skill.id),))
        return
    if (heads := sum(least.skills.values())) > MOST_IN_ALL:
        yield Problem(tr("The tasks need {count:,} people; the limit is {limit:,}.", count=heads, limit=MOST_IN_ALL))
        return
    one_each = {item: count * len(plan.tasks) for item, count in least.equipment.items()}
    staffed = replace(with_stand_ins(plan, replace(least, equipment=one_each)), schedule=None)
    yield from staffing_problems(staffed)
    early = Unhindered(staffed, order)
    if early.finish == NEVER:
        endless = Problem(tr("The work can never finish: an outage outlasts the plan's working time."))
        yield from list(date_problems(staffed, order)) or [endless]
        return
    placed = [task for task in plan.tasks if task.id in early.times]
    yield from list(pin_problems(staffed, order)) or _hindered_pins(plan, early, placed)
    yield from _deadline_problems(plan, early)
    for task in placed:
        if task.due and early.times[task.id].finish > minutes_at(plan, task.due):
            opening = tr("{task} is due {due}.", task=quoted(task), due=moment_text(task.due))
            yield _too_late(plan, early, task.id, task.due, opening)


def _hindered_pins(plan: Plan, early: Unhindered, tasks: list[Task]) -> Iterator[Problem]:
    for task in tasks:
        start = early.times[task.id].start
        if task.pin and task.pin.start and start > minutes_at(plan, task.pin.start):
            text = tr(
                "{task} is pinned to {pin}, but cannot start before {earliest}. Move or release the pin.",
                task=quoted(task),
                pin=moment_text(task.pin.start),
                earliest=moment_text(moment_at(plan, start)),
            )
            yield Problem(text, (Ref("task", task.id),))


def _deadline_problems(plan: Plan, early: Unhindered) -> Iterator[Problem]:
    earliest = tr("The earliest possible is {earliest}.", earliest=moment_text(moment_at(plan, early.finish)))
    if plan.deadline is None:
        opening = tr("To size a crew, the plan needs a deadline.")
        yield Problem(f"{opening} {earliest}", (DEADLINE,))
    elif plan.deadline < plan.start:
        dates = {"deadline": moment_text(plan.deadline), "start": moment_text(plan.start)}
        opening = tr("The deadline, {deadline}, is before the plan starts, {start}.", **dates)
        yield Problem(f"{opening} {earliest}", (DEADLINE,))
    elif early.finish > minutes_at(plan, plan.deadline):
        last = max(reversed(early.times), key=lambda task: early.times[task].finish)
        opening = tr("The deadline, {deadline}, cannot be met.", deadline=moment_text(plan.deadline))
        yield _too_late(plan, early, last, plan.deadline, opening, DEADLINE)


def _too_late(plan: Plan, early: Unhindered, last: str, date: datetime, opening: str, *leading: Ref) -> Problem:
    """The earliest finish of the task `last`, then the outage or the date that holds its chain back, then the chain."""
    tasks, finish = {task.id: task for task in plan.tasks}, early.times[last].finish
    chain = [tasks[task] for task in early.chain_to(last)]
    first, refs = chain[0], [*leading, *(Ref("task", task.id) for task in reversed(chain))]
    times = {"finish": moment_text(moment_at(plan, finish)), "over": duration_text(finish - minutes_at(plan, date))}
    said = [opening, tr("However large the crew, the work cannot finish before {finish}, {over} later.", **times)]
    if outage := early.held_by.get(first.id):
        values = {"name": outage.resource.label, "end": moment_text(moment_at(plan, outage.end))}
        said.append(tr("{task} waits for the outage of “{name}” to end, {end}.", task=quoted(first), **values))
        refs.append(Ref("skill" if isinstance(outage.resource, Skill) else "equipment", outage.resource.id))
    elif release := (first.pin and first.pin.start) or first.not_before:
        said.append(tr("{task} may not start before {release}.", task=quoted(first), release=moment_text(release)))
    elif len(chain) == 1:
        said.append(tr("{task} alone takes that long.", task=quoted(first)))
    if len(chain) > 1:
        said.append(tr("The chain is {chain}.", chain=_chain_text(chain)))
    return Problem(" ".join(said), tuple(refs))


def _chain_text(chain: list[Task]) -> str:
    names = [quoted(task) for task in chain]
    if len(names) > MOST_IN_CHAIN:
        left_out = len(names) - MOST_IN_CHAIN + 1
        names[2 : 2 + left_out] = [tr_n("{n} more task", "{n} more tasks", left_out)]
    return " → ".join(names)
