"""Problems that several checks put in the same words."""

from collections.abc import Sequence

from core.model.language import tr, tr_n
from core.model.plan import Plan, Task
from core.model.problem import Problem, Ref
from core.model.words import duration_text, listed, quoted, statement


def shared_need(tasks: Sequence[Task], what: str, *refs: Ref) -> Problem:
    """One problem for all the tasks that need `what`, which goes on to say why they cannot have it."""
    return shared_problem(tasks, tr_n("needs {what}", "need {what}", len(tasks), what=what), *refs)


def shared_problem(tasks: Sequence[Task], predicate: str, *refs: Ref) -> Problem:
    """One problem for all the tasks that share a cause."""
    message = statement(listed([quoted(task) for task in tasks], most=4), predicate)
    return Problem(message, (*(Ref("task", task.id) for task in tasks), *refs))


def no_working_time(plan: Plan) -> Problem:
    if not plan.shifts:
        cause = tr("breaks fill the whole day")
    elif plan.step > 1:
        cause = tr(
            "after its start, no shift runs outside the breaks for a whole step of {step}",
            step=duration_text(plan.step),
        )
    else:
        cause = tr("after its start, no shift runs outside the breaks")
    return Problem(tr("The plan has no working time: {cause}.", cause=cause), (Ref("plan", "shifts"),))
