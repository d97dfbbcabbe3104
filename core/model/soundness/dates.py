"""Dates that the links and the calendar alone rule out, and working time that runs out."""

from collections.abc import Iterator

from core.model.calendar import Calendar, minutes_at, moment_at
from core.model.earliest import NEVER, Earliest, WorkClock, earliest_times
from core.model.language import tr
from core.model.limits import HORIZON, HORIZON_YEARS
from core.model.plan import Plan, Task
from core.model.problem import Problem, Ref
from core.model.soundness.wording import no_working_time
from core.model.words import duration_text, moment_text, quoted

MOST_IN_CHAIN = 5


def date_problems(plan: Plan, order: list[str]) -> Iterator[Problem]:
    times = earliest_times(plan, order)
    tasks = {task.id: task for task in plan.tasks}
    endless = next((task for task, earliest in times.items() if earliest.finish == NEVER), None)
    if endless is not None:
        yield _never_finished(plan, tasks[endless])
        return
    last = max(reversed(times), key=lambda task: times[task].finish, default=None)
    if plan.deadline and plan.deadline < plan.start:
        message = tr(
            "The deadline, {deadline}, is before the plan starts, {start}.",
            deadline=moment_text(plan.deadline),
            start=moment_text(plan.start),
        )
        yield Problem(message, (Ref("plan", "deadline"),))
    elif plan.deadline and last is not None and (over := times[last].finish - minutes_at(plan, plan.deadline)) > 0:
        reason = _reason(plan, tasks, times, last, over)
        message = tr(
            "The deadline, {deadline}, cannot be met: the work {reason}",
            deadline=moment_text(plan.deadline),
            reason=reason,
        )
        yield Problem(message, (Ref("plan", "deadline"), Ref("task", last)))
    for task in tasks.values():
        if task.due and task.id in times and (over := times[task.id].finish - minutes_at(plan, task.due)) > 0:
            reason = _reason(plan, tasks, times, task.id, over)
            yield Problem(
                tr("{task} is due {due}, but {reason}", task=quoted(task), due=moment_text(task.due), reason=reason),
                (Ref("task", task.id),),
            )


def _reason(plan: Plan, tasks: dict[str, Task], times: dict[str, Earliest], last: str, over: int) -> str:
    chain = [last]
    while len(chain) <= MOST_IN_CHAIN and (before := times[chain[-1]].after) is not None:
        chain.append(before)
    names = [*(quoted(tasks[task]) for task in chain[:MOST_IN_CHAIN]), *("…" for _ in chain[MOST_IN_CHAIN:])]
    cause = tr(" It is held back by the links {names}.", names=" → ".join(reversed(names))) if len(chain) > 1 else ""
    finish = moment_text(moment_at(plan, times[last].finish))
    return tr(
        "cannot finish before {finish}, {over} later, even with the fastest crews.{cause}",
        finish=finish,
        over=duration_text(over),
        cause=cause,
    )


def _never_finished(plan: Plan, task: Task) -> Problem:
    shifts, itself = Ref("plan", "shifts"), Ref("task", task.id)
    if WorkClock(plan).when_worked(1) == NEVER:
        return no_working_time(plan)
    if plan.shifts and all(shift.dates for shift in plan.shifts):
        end = moment_text(moment_at(plan, Calendar(plan, HORIZON).working[-1][1]))
        return Problem(
            tr("Working time ends {end}, before {task} can finish. Add shifts.", end=end, task=quoted(task)),
            (shifts, itself),
        )
    text = tr("cannot finish within {horizon_years} years of the plan's start", horizon_years=HORIZON_YEARS)
    return Problem(
        tr("{task} {text}. Check its duration, its earliest start and its lags.", task=quoted(task), text=text),
        (itself,),
    )
