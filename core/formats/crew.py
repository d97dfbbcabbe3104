"""A crew for a list that names trades but no people."""

from core.formats import limits
from core.model.edits.named import unused
from core.model.edits.people import add_people
from core.model.edits.resources import usual_level
from core.model.language import tr
from core.model.plan import Ability, Plan


def missing_crew(plan: Plan) -> dict[str, tuple[int, int]]:
    """For each trade that tasks need and nobody holds: the most people that one task needs, and the highest grade."""
    held = {skill for person in plan.people for skill in person.skills}
    missing: dict[str, tuple[int, int]] = {}
    for task in plan.tasks:
        for need in task.needs:
            if need.skill not in held and need.count:
                count, level = missing.get(need.skill, (0, 0))
                together = sum(other.count for other in task.needs if other.skill == need.skill)
                missing[need.skill] = (max(count, together), max(level, need.level))
    return missing


def with_crew(plan: Plan, sizes: dict[str, int] | None = None) -> Plan:
    """People for the trades that nobody holds: `sizes` of them, or the fewest who can do every task."""
    names = {skill.id: skill.label for skill in plan.skills}
    for skill, (count, level) in missing_crew(plan).items():
        count = (sizes or {}).get(skill, count)
        limits.check_limit(len(plan.people) + count, limits.PEOPLE, tr("people"))
        name = names.get(skill, skill).strip() or tr("Person")
        name = unused(name, (person.label for person in plan.people)) if count == 1 else name
        plan = add_people(plan, name, count, skills={skill: Ability(level=max(level, usual_level(plan)))})
    return plan
