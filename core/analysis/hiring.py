"""Making up the numbers that an answer to the goal `crew-size` asks for."""

from statistics import fmean

from msgspec.structs import replace

from core.analysis.crew_size import counts
from core.model.edits.named import revised, updated
from core.model.edits.people import add_people, numbered_names
from core.model.edits.resources import usual_level
from core.model.language import tr
from core.model.plan import Ability, Plan, Skill
from core.model.schedule import Schedule, Sizes
from core.model.soundness.matching import Crew, qualified
from core.model.stand_ins import levels_needed, renamed_crews
from core.rules.checker import check


def with_missing_added(plan: Plan, sizes: Sizes) -> Plan:
    """Nobody and nothing is taken away. New people can do all the work of their skill, at its mean rate."""
    levels, grown = levels_needed(plan), plan
    for resource, _, needed, missing in counts(plan, sizes):
        if missing and isinstance(resource, Skill):
            rates = [person.rate for person in plan.people if resource.id in person.skills]
            ability = Ability(level=max(levels.get(resource.id, 1), usual_level(plan)))
            stem = tr("New {skill}", skill=resource.label)
            name = stem if missing > 1 else next(numbered_names(grown, stem))
            grown = add_people(grown, name, missing, skills={resource.id: ability}, rate=round(fmean(rates or [0]), 2))
        elif missing:
            grown = revised(grown, equipment=updated(grown.equipment, [resource.id], count=needed))
    return grown


def on_real_people(plan: Plan, answer: Schedule) -> Schedule | None:
    """The answer with one of the plan's people for each stand-in. None if a grade, a pace or a calendar forbids it."""
    tasks, wanted = {task.id: task for task in plan.tasks}, dict[str, tuple[str, int]]()
    for piece in answer.pieces:
        for member in piece.crew:
            level = min(need.level for need in tasks[piece.task].needs if need.skill == member.skill)
            wanted[member.person] = max(wanted.get(member.person, ("", 0)), (member.skill, level))
    crew = Crew([qualified(plan, skill, level) for skill, level in wanted.values()])
    if not all(crew.add_one(place, set()) for place in range(len(wanted))):
        return None
    names = {who: plan.people[crew.chosen_for(place).bit_length() - 1].id for place, who in enumerate(wanted)}
    named = replace(renamed_crews(answer, names), goal="soonest", sizes=None, bound=None, figures=None)
    verdict = check(plan, named)
    return replace(named, figures=verdict.figures) if verdict.valid else None
