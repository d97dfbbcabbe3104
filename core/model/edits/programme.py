"""Edits of a programme: its builds, its models and its targets. Builds and targets go by their index."""

from bisect import bisect_left
from collections.abc import Collection, Iterable
from typing import Any

from core.model.calendar import Calendar, minutes_at
from core.model.edits.named import mapped, revised
from core.model.edits.tasks import change_tasks
from core.model.language import tr
from core.model.limits import start_problem
from core.model.notation.typed import folded
from core.model.plan import DAY, Build, Plan, Programme
from core.model.problem import InputError
from core.model.programme import builds_of, targets_of
from core.model.words import listed

_YEAR = 365 * DAY


def models_of(plan: Plan) -> list[str]:
    """Those that have tasks."""
    return list(dict.fromkeys(task.model for task in plan.tasks if task.model is not None))


def model_named(plan: Plan, text: str) -> str:
    """A model of the plan, whatever the case in which it was typed, or else the name for a new one."""
    if not (name := " ".join(text.split())):
        raise InputError(tr("Type the name of a model."))
    known = [*models_of(plan), *(build.model for build in builds_of(plan))]
    return text if text in known else next((model for model in known if folded(model) == folded(name)), name)


def set_model(plan: Plan, task_ids: Iterable[str], text: str) -> Plan:
    """With no text, the tasks belong to no model."""
    return change_tasks(plan, task_ids, model=model_named(plan, text) if text.strip() else None)


def rename_model(plan: Plan, old: str, text: str) -> Plan:
    if (known := model_named(plan, text)) != old and known in models_of(plan):
        raise InputError(tr("The name “{name}” is already in use.", name=known))
    new = " ".join(text.split()) if known == old else known
    plan = change_tasks(plan, (task.id for task in plan.tasks if task.model == old), model=new)
    return _with(plan, builds=mapped(builds_of(plan), lambda one: revised(one, model=new) if one.model == old else one))


def usual_limit(plan: Plan, model: str) -> int:
    """That of the model's last build, else the deadline, else whole hours for doing one task after another."""
    if limits := [build.limit for build in builds_of(plan) if build.model == model]:
        return limits[-1]
    if plan.deadline and plan.deadline > plan.start:
        return minutes_at(plan, plan.deadline)
    if start_problem(plan):
        return DAY
    slowest = min((plan.pace(held) for person in plan.people for held in person.skills.values()), default=1.0)
    work = sum(task.duration for task in plan.tasks if task.model == model) / min(slowest, 1.0)
    calendar = Calendar(plan, _YEAR)
    return 60 * max(1, bisect_left(range(0, _YEAR, 60), work, key=lambda minute: calendar.worked(0, minute)))


def add_builds(plan: Plan, text: str, count: int = 1, limit: int | None = None) -> Plan:
    """They come last. In a plan without models, all the tasks become this one."""
    if not plan.tasks:
        raise InputError(tr("A build is made of tasks. Enter them on the Tasks page first."))
    if not models_of(plan):
        plan = set_model(plan, (task.id for task in plan.tasks), text)
    model = _with_tasks(plan, text)
    build = Build(model=model, limit=usual_limit(plan, model) if limit is None else _checked_limit(limit))
    return _with(plan, builds=builds_of(plan) + (build,) * count)


def set_build_model(plan: Plan, index: int, text: str) -> Plan:
    return _with_build(plan, index, model=_with_tasks(plan, text))


def set_build_limit(plan: Plan, index: int, limit: int) -> Plan:
    return _with_build(plan, index, limit=_checked_limit(limit))


def delete_builds(plan: Plan, indices: Collection[int]) -> Plan:
    return _with(plan, builds=tuple(build for at, build in enumerate(builds_of(plan)) if at not in indices))


def move_builds(plan: Plan, indices: Collection[int], step: int) -> Plan:
    """Each goes one place earlier (-1) or later (1), unless one of them is at that end already."""
    builds = list(builds_of(plan))
    if not all(0 <= index + step < len(builds) for index in indices):
        return plan
    for index in sorted(indices, reverse=step > 0):
        builds[index], builds[index + step] = builds[index + step], builds[index]
    return _with(plan, builds=tuple(builds))


def add_targets(plan: Plan, *targets: dict[str, int]) -> Plan:
    return _with(plan, targets=targets_of(plan) + targets)


def set_target(plan: Plan, index: int, target: dict[str, int]) -> Plan:
    return _with(plan, targets=tuple(target if at == index else old for at, old in enumerate(targets_of(plan))))


def delete_targets(plan: Plan, indices: Collection[int]) -> Plan:
    return _with(plan, targets=tuple(target for at, target in enumerate(targets_of(plan)) if at not in indices))


def _with_tasks(plan: Plan, text: str) -> str:
    if (model := model_named(plan, text)) in models_of(plan):
        return model
    if not models_of(plan):
        raise InputError(tr("No task has a model yet. Give them one under Models."))
    raise InputError(
        tr(
            "No task has the model “{model}”. Choose from {known}, or first give tasks the new model under Models.",
            model=model,
            known=listed(models_of(plan)),
        )
    )


def _checked_limit(limit: int) -> int:
    if limit <= 0:
        raise InputError(tr("A build needs a limit above zero, such as 56 h."))
    return limit


def _with_build(plan: Plan, index: int, **values: Any) -> Plan:
    builds = builds_of(plan)
    return _with(plan, builds=(*builds[:index], revised(builds[index], **values), *builds[index + 1 :]))


def _with(plan: Plan, **parts: Any) -> Plan:
    return revised(plan, programme=revised(plan.programme or Programme(), **parts))
