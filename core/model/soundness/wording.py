"""Problems that several checks put in the same words."""

from collections.abc import Sequence

from core.model.language import tr
from core.model.plan import Plan, Task
from core.model.problem import Problem, Ref
from core.model.words import duration_text, listed, quoted


def shared_problem(tasks: Sequence[Task], verb: str, rest: str, *refs: Ref) -> Problem:
    """One problem for all the tasks that share a cause. `verb` is in the plural, such as "need"."""
    names = listed([quoted(task) for task in tasks], most=4)
    message = f"{names} {verb}{'s' if len(tasks) == 1 else ''} {rest}."
    return Problem(message, (*(Ref("task", task.id) for task in tasks), *refs))


def no_working_time(plan: Plan) -> Problem:
    step = tr(" for a whole step of {step}", step=duration_text(plan.step)) if plan.step > 1 else ""
    cause = (
        tr("after its start, no shift runs outside the breaks{step}", step=step)
        if plan.shifts
        else tr("breaks fill the whole day")
    )
    return Problem(tr("The plan has no working time: {cause}.", cause=cause), (Ref("plan", "shifts"),))
