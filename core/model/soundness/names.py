"""Ids that are used twice, or that lead nowhere."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Plan, Task
from core.model.problem import Kind, Problem, Ref
from core.model.soundness.wording import shared_need
from core.model.words import quoted


def duplicate_ids(plan: Plan) -> Iterator[Problem]:
    groups: list[tuple[Kind, str, list[str]]] = [
        ("task", tr("{count} tasks have the id “{id}”; give each its own."), [task.id for task in plan.tasks]),
        ("person", tr("{count} people have the id “{id}”; give each its own."), [person.id for person in plan.people]),
        ("skill", tr("{count} skills have the id “{id}”; give each its own."), [skill.id for skill in plan.skills]),
        (
            "equipment",
            tr("{count} items of equipment have the id “{id}”; give each its own."),
            [item.id for item in plan.equipment],
        ),
        ("shift", tr("{count} shifts have the id “{id}”; give each its own."), [shift.id for shift in plan.shifts]),
        (
            "grade",
            tr("{count} grades have the level “{id}”; give each its own."),
            [str(grade.level) for grade in plan.grades],
        ),
    ]
    for kind, sentence, ids in groups:
        for shared, count in Counter(ids).items():
            if count > 1:
                yield Problem(sentence.format(count=count, id=shared), (Ref(kind, shared),))


def dangling_ids(plan: Plan) -> Iterator[Problem]:
    yield from _in_tasks(plan)
    yield from _in_links(plan)
    yield from _in_people(plan)


def _in_tasks(plan: Plan) -> Iterator[Problem]:
    skills, equipment = {skill.id for skill in plan.skills}, {item.id for item in plan.equipment}
    missing: dict[str, dict[str, Task]] = defaultdict(dict)
    for task in plan.tasks:
        for need in task.needs:
            if need.skill not in skills:
                missing[tr("the skill “{skill}”", skill=need.skill)][task.id] = task
        for item in task.equipment:
            if item not in equipment:
                missing[tr("the equipment “{item}”", item=item)][task.id] = task
    for what, tasks in missing.items():
        yield shared_need(list(tasks.values()), tr("{what}, which is not in the plan", what=what))


def _in_links(plan: Plan) -> Iterator[Problem]:
    tasks = {task.id: task for task in plan.tasks}
    for index, link in enumerate(plan.links):
        if link.source in tasks and link.target in tasks:
            continue
        ends = (link.source, link.target)
        source, target = (quoted(tasks[end]) if end in tasks else f"“{end}”" for end in ends)
        gone = link.target if link.source in tasks else link.source
        refs = (Ref("link", str(index)), *(Ref("task", end) for end in ends if end in tasks))
        yield Problem(
            tr(
                "A link leads from {source} to {target}, but there is no task “{gone}”.",
                source=source,
                target=target,
                gone=gone,
            ),
            refs,
        )


def _in_people(plan: Plan) -> Iterator[Problem]:
    """Only warnings: a need or a fixed day that this leaves unmet is reported as such."""
    skills, shifts = {skill.id for skill in plan.skills}, {shift.id for shift in plan.shifts}
    for person in plan.people:
        gone = [tr("holds the skill “{skill}”", skill=skill) for skill in person.skills if skill not in skills]
        gone += [tr("may work the shift “{shift}”", shift=shift) for shift in person.shifts if shift not in shifts]
        for what in gone:
            yield Problem(
                tr("{person} {what}, which is not in the plan.", person=person.label, what=what),
                (Ref("person", person.id),),
                False,
            )
