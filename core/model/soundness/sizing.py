"""What keeps a crew from being sized: no deadline, or a date that no number of people and machines could meet."""

from collections.abc import Iterator
from datetime import datetime

from msgspec.structs import replace

from core.model.calendar import minutes_at, moment_at
from core.model.earliest import NEVER
from core.model.limits import start_problem
from core.model.plan import Plan, Skill
from core.model.problem import Problem, Ref
from core.model.soundness.dates import date_problems
from core.model.soundness.resources import staffing_problems
from core.model.stand_ins import MOST_STAND_INS, least_sizes, with_stand_ins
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
            text = f"A task needs {least.skills[skill.id]:,} × “{skill.label}”; the limit is {MOST_STAND_INS:,}."
            yield Problem(text, (Ref("skill", skill.id),))
        return
    staffed = with_stand_ins(plan, least)
    yield from staffing_problems(staffed)
    early = Unhindered(staffed, order)
    if early.finish == NEVER:
        endless = Problem("The work can never finish: an outage outlasts the plan's working time.")
        yield from list(date_problems(staffed, order)) or [endless]
        return
    yield from _deadline_problems(plan, early)
    for task in plan.tasks:
        if task.due and task.id in early.times and early.times[task.id].finish > minutes_at(plan, task.due):
            reason, refs = _reason(plan, early, task.id, task.due)
            yield Problem(f"{quoted(task)} is due {moment_text(task.due)}, but {reason}", refs)


def _deadline_problems(plan: Plan, early: Unhindered) -> Iterator[Problem]:
    earliest = f"The earliest possible is {moment_text(moment_at(plan, early.finish))}."
    if plan.deadline is None:
        yield Problem(f"To size a crew, the plan needs a deadline. {earliest}", (DEADLINE,))
    elif plan.deadline < plan.start:
        dates = f"{moment_text(plan.deadline)}, is before the plan starts, {moment_text(plan.start)}"
        yield Problem(f"The deadline, {dates}. {earliest}", (DEADLINE,))
    elif early.finish > minutes_at(plan, plan.deadline):
        last = max(reversed(early.times), key=lambda task: early.times[task].finish)
        reason, refs = _reason(plan, early, last, plan.deadline)
        message = f"The deadline, {moment_text(plan.deadline)}, cannot be met: the work {reason}"
        yield Problem(message, (DEADLINE, *refs))


def _reason(plan: Plan, early: Unhindered, last: str, date: datetime) -> tuple[str, tuple[Ref, ...]]:
    tasks, chain, finish = {task.id: task for task in plan.tasks}, early.chain_to(last), early.times[last].finish
    over = duration_text(finish - minutes_at(plan, date))
    text = f"cannot finish before {moment_text(moment_at(plan, finish))}, {over} later, however large the crew."
    refs = [Ref("task", task) for task in reversed(chain)]
    first = tasks[chain[0]]
    if outage := early.held_by.get(first.id):
        until = moment_text(moment_at(plan, outage.end))
        text += f" {quoted(first)} waits for the outage of “{outage.resource.label}” to end, {until}."
        refs.append(Ref("skill" if isinstance(outage.resource, Skill) else "equipment", outage.resource.id))
    elif release := (first.pin and first.pin.start) or first.not_before:
        text += f" {quoted(first)} may not start before {moment_text(release)}."
    elif len(chain) == 1:
        text += f" {quoted(first)} alone takes that long."
    if len(chain) > 1:
        names = [quoted(tasks[task]) for task in chain]
        if len(names) > MOST_IN_CHAIN:
            names[2 : 3 - MOST_IN_CHAIN] = [f"{len(names) - MOST_IN_CHAIN + 1} more"]
        text += f" The chain is {' → '.join(names)}."
    return text, tuple(refs)
