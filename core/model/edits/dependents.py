"""What depends on people, skills, equipment, grades and shifts, in sentences to read before deleting them."""

from collections.abc import Callable, Collection, Iterable

from core.model.edits.named import except_ids
from core.model.edits.resources import grade_name, heir_of_grade
from core.model.language import tr
from core.model.plan import Plan
from core.model.record import Named
from core.model.words import counted, listed


def of_people(plan: Plan, ids: Collection[str]) -> list[str]:
    pieces = plan.schedule.pieces if plan.schedule else ()
    worked = {piece.task for piece in pieces if any(member.person in ids for member in piece.crew)}
    before = _best_levels(plan, ())
    after = _best_levels(plan, ids)
    stranded = [
        task
        for task in plan.tasks
        if any(after.get(need.skill, -1) < need.level <= before.get(need.skill, -1) for need in task.needs)
    ]
    return [
        *_tasks(
            tr("The schedule has them on {those}. Solve again afterwards."), (t for t in plan.tasks if t.id in worked)
        ),
        *_tasks(tr("Nobody else has the skill and grade for {those}."), stranded),
    ]


def of_skills(plan: Plan, ids: Collection[str]) -> list[str]:
    needing = (task for task in plan.tasks if any(need.skill in ids for need in task.needs))
    holding = (person for person in plan.people if any(skill in ids for skill in person.skills))
    return [
        *_tasks(tr("Needed by {those}. That need will be removed."), needing),
        *_people(tr("Held by {those}."), holding),
    ]


def of_equipment(plan: Plan, ids: Collection[str]) -> list[str]:
    using = (task for task in plan.tasks if any(item in ids for item in task.equipment))
    return _tasks(tr("Used by {those}. The work will be planned without it."), using)


def of_grades(plan: Plan, levels: Collection[int]) -> list[str]:
    lines = []
    for level in sorted(levels):
        holding = (person for person in plan.people if any(held.level == level for held in person.skills.values()))
        needing = (task for task in plan.tasks if level and any(need.level == level for need in task.needs))
        if uses := [*_people(tr("Held by {those}."), holding), *_tasks(tr("Needed by {those}."), needing)]:
            heir = heir_of_grade(plan, level, levels)
            name = grade_name(plan, level)
            outcome = (
                tr("{grade} keeps its rank, at time factor 1 there.", grade=name)
                if heir == level
                else tr("{grade} becomes {heir} there.", grade=name, heir=grade_name(plan, heir))
            )
            lines += [*uses, outcome]
    return lines


def of_shifts(plan: Plan, ids: Collection[str]) -> list[str]:
    allowed = [person for person in plan.people if any(shift in ids for shift in person.shifts)]
    only = [person for person in allowed if all(shift in ids for shift in person.shifts)]
    fixed = (person for person in plan.people if any(day.shift in ids for day in person.fixed))
    rostered = {duty.person for duty in plan.schedule.roster if duty.shift in ids} if plan.schedule else set()
    return [
        *_people(tr("The only shifts of {those}, who may then work any shift."), only),
        *_people(
            tr("Among the allowed shifts of {those}."), except_ids(tuple(allowed), {person.id for person in only})
        ),
        *_people(tr("Fixed in the roster for {those}. Those days will be set free."), fixed),
        *_people(
            tr("Worked in the schedule by {those}. Solve again afterwards."),
            (p for p in plan.people if p.id in rostered),
        ),
    ]


def _best_levels(plan: Plan, leaving: Collection[str]) -> dict[str, int]:
    best: dict[str, int] = {}
    for person in except_ids(plan.people, leaving):
        for skill, held in person.skills.items():
            best[skill] = max(best.get(skill, 0), held.level)
    return best


def _tasks(sentence: str, tasks: Iterable[Named]) -> list[str]:
    return _naming(sentence, [task.label for task in tasks], lambda count: counted(count, "task"))


def _people(sentence: str, people: Iterable[Named]) -> list[str]:
    return _naming(sentence, [person.label for person in people], lambda count: counted(count, "person", "people"))


def _naming(sentence: str, labels: list[str], how_many: Callable[[int], str]) -> list[str]:
    return [sentence.format(those=f"{how_many(len(labels))} ({listed(labels, 4)})")] if labels else []
