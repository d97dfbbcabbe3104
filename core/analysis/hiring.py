"""Making up the numbers that an answer to the goal `crew-size` asks for."""

from statistics import fmean

from core.analysis.crew_size import counts
from core.model.edits.named import revised, updated
from core.model.edits.people import add_people, numbered_names
from core.model.edits.resources import usual_level
from core.model.plan import Ability, Plan, Skill
from core.model.schedule import Sizes
from core.model.stand_ins import levels_needed


def with_missing_added(plan: Plan, sizes: Sizes) -> Plan:
    """Nobody and nothing is taken away. New people can do all the work of their skill, at its mean rate."""
    levels, grown = levels_needed(plan), plan
    for resource, _, needed, missing in counts(plan, sizes):
        if missing and isinstance(resource, Skill):
            rates = [person.rate for person in plan.people if resource.id in person.skills]
            ability = Ability(level=max(levels.get(resource.id, 1), usual_level(plan)))
            stem = f"New {resource.label}"
            name = stem if missing > 1 else next(numbered_names(grown, stem))
            grown = add_people(grown, name, missing, skills={resource.id: ability}, rate=round(fmean(rates or [0]), 2))
        elif missing:
            grown = revised(grown, equipment=updated(grown.equipment, [resource.id], count=needed))
    return grown
