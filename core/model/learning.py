"""Learning by doing: efficiency grows with practice, and a grade follows from efficiency."""

from collections.abc import Mapping
from math import expm1, inf, log

from msgspec.structs import replace

from core.model.plan import Ability, Person, Plan

TOLERANCE = 1e-9
# Beyond this, math.expm1 overflows; no programme holds that much work.
_LARGEST_EXPONENT = 50
# Person and skill to minutes of duration done.
Practice = Mapping[tuple[str, str], float]
# Skill to the least level.
Target = Mapping[str, int]


def level_at(plan: Plan, efficiency: float) -> int:
    """The highest grade whose threshold is reached."""
    return max((grade.level for grade in plan.grades if efficiency >= grade.min_efficiency - TOLERANCE), default=0)


def threshold(plan: Plan, level: int) -> float:
    """The least efficiency that gives this level or a higher one."""
    return min((grade.min_efficiency for grade in plan.grades if grade.level >= level), default=inf)


def fee_of(plan: Plan, person: Person) -> float:
    """What a build pays for having this person in it."""
    fees = {grade.level: grade.fee for grade in plan.grades}
    return sum(fees.get(held.level, 0.0) for held in person.skills.values())


def regraded(plan: Plan) -> Plan:
    """The plan with each level as its efficiency gives it."""

    def ability(held: Ability) -> Ability:
        return held if held.efficiency is None else replace(held, level=level_at(plan, held.efficiency))

    people = (replace(one, skills={key: ability(held) for key, held in one.skills.items()}) for one in plan.people)
    return replace(plan, people=tuple(people))


def practised(plan: Plan, practice: Practice) -> Plan:
    """The plan with its people as they are after so much practice."""

    def ability(person: Person, skill: str) -> Ability:
        held, more = person.skills[skill], practice.get((person.id, skill), 0.0)
        if held.efficiency is None or not held.experience:
            return held
        growth = 1 + expm1(min(_LARGEST_EXPONENT, person.learning * log(1 + more / held.experience)))
        efficiency = min(1.0, held.efficiency * growth)
        return replace(held, efficiency=efficiency, experience=held.experience + more, level=level_at(plan, efficiency))

    people = (replace(one, skills={skill: ability(one, skill) for skill in one.skills}) for one in plan.people)
    return replace(plan, people=tuple(people))


def practice_needed(plan: Plan, person: Person, skill: str, level: int) -> float:
    """Minutes of work that take someone to a level; infinite if no amount would."""
    held, wanted = person.skills.get(skill), threshold(plan, level) - TOLERANCE
    if held is None or held.efficiency is None:
        return inf
    if held.efficiency >= wanted:
        return 0.0
    if wanted > 1 or not person.learning or not held.experience:
        return inf
    exponent = log(wanted / held.efficiency) / person.learning
    return held.experience * expm1(exponent) if exponent < _LARGEST_EXPONENT else inf


def practice_to_meet(plan: Plan, person: Person, target: Target) -> float:
    return sum(practice_needed(plan, person, skill, level) for skill, level in target.items())
