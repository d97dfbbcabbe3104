"""Tasks and links that contradict themselves."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.order import loops
from core.model.paces import places_of
from core.model.plan import Plan
from core.model.problem import Problem, Ref
from core.model.words import quoted


def loop_problems(plan: Plan, order: list[str]) -> Iterator[Problem]:
    tasks = {task.id: task for task in plan.tasks}
    if len(order) == len(tasks):
        return
    for loop in loops(plan, order):
        ids = [plan.links[index].source for index in loop]
        names = [quoted(tasks[task]) for task in ids]
        if len(loop) == 1:
            message = tr("{name} is linked to itself, which makes a loop. Remove that link.", name=names[0])
        else:
            message = tr(
                "These tasks wait for each other in a loop: {names}. Remove one link.",
                names=" → ".join([*names, names[0]]),
            )
        yield Problem(message, (*(Ref("task", task) for task in ids), *(Ref("link", str(index)) for index in loop)))


def unattended_needs(plan: Plan) -> Iterator[Problem]:
    for task in plan.tasks:
        if task.unattended and places_of(task):
            message = tr(
                "{task} is unattended, yet needs people. Remove its needs, or make it attended.", task=quoted(task)
            )
            yield Problem(message, (Ref("task", task.id),))
