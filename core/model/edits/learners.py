"""Edits of what learning depends on: efficiencies, experience and thresholds, and first values for them."""

from itertools import pairwise
from typing import Any

from core.model.edits.named import mapped, revised, with_id
from core.model.edits.people import update_people
from core.model.edits.resources import grade_name, update_grade
from core.model.language import tr
from core.model.learning import regraded
from core.model.plan import Ability, Grade, Person, Plan
from core.model.problem import InputError

# Each runs from the lowest grade that it applies to, to the highest.
USUAL_THRESHOLDS = (0.8, 0.95)
USUAL_EXPERIENCE_HOURS = (40, 200)
USUAL_LEARNING = (0.4, 0.2)
# The lowest grade begins at 0, so its middle would be far too slow.
BELOW_SECOND_GRADE = 0.1


def ladder(plan: Plan) -> list[Grade]:
    """The grades from the lowest up."""
    return sorted(plan.grades, key=lambda grade: grade.level)


def has_thresholds(plan: Plan) -> bool:
    """Whether they begin at 0 and rise from grade to grade."""
    thresholds = [grade.min_efficiency for grade in ladder(plan)]
    return thresholds[:1] == [0] and all(low < high for low, high in pairwise(thresholds))


def update_ability(plan: Plan, person_id: str, skill: str, **values: Any) -> Plan:
    """The person's grade follows their efficiency."""
    skills = with_id(plan.people, person_id).skills
    return _following(update_people(plan, [person_id], skills={**skills, skill: revised(skills[skill], **values)}))


def set_threshold(plan: Plan, level: int, efficiency: float) -> Plan:
    """People's grades follow."""
    lower = [grade for grade in ladder(plan) if grade.level < level]
    higher = [grade for grade in ladder(plan) if grade.level > level and 0 < grade.min_efficiency <= efficiency]
    if not lower and efficiency:
        raise InputError(tr("The lowest grade begins at 0%, so that everyone has a grade."))
    if lower and efficiency <= lower[-1].min_efficiency:
        raise InputError(tr("Type more than {share:.4g}%, where {grade} begins.", **_beginning(plan, lower[-1])))
    if higher:
        raise InputError(tr("Type less than {share:.4g}%, where {grade} begins.", **_beginning(plan, higher[0])))
    return _following(update_grade(plan, level, min_efficiency=efficiency))


def filled_in(plan: Plan) -> Plan:
    """The plan with a usual value, by grade, for each threshold, efficiency and experience that it lacks.

    A learning rate of 0 may be meant. It is replaced only for someone who lacks more, or if nobody learns at all.
    """
    plan = _with_thresholds(_with_grades(plan))
    anyone_learns = any(person.learning for person in plan.people)

    def person(one: Person) -> Person:
        skills = {skill: _filled_ability(plan, held) for skill, held in one.skills.items()}
        if one.learning or not skills or (anyone_learns and skills == one.skills):
            return revised(one, skills=skills)
        best = max(_rank(plan, held.level) for held in skills.values())
        return revised(one, skills=skills, learning=round(_between(USUAL_LEARNING, best, len(plan.grades)), 2))

    return revised(plan, people=mapped(plan.people, person))


def _following(plan: Plan) -> Plan:
    # While the thresholds are all 0, everyone would land in the top grade.
    return revised(plan, people=regraded(plan).people) if has_thresholds(plan) else plan


def _beginning(plan: Plan, grade: Grade) -> dict[str, Any]:
    return {"share": 100 * grade.min_efficiency, "grade": grade_name(plan, grade.level)}


def _with_grades(plan: Plan) -> Plan:
    if plan.grades:
        return plan
    levels = {held.level for person in plan.people for held in person.skills.values()}
    levels |= {need.level for task in plan.tasks for need in task.needs if need.level}
    levels |= {1, 2, 3} if len(levels) < 2 else set()
    return revised(plan, grades=tuple(Grade(level=level) for level in sorted(levels)))


def _with_thresholds(plan: Plan) -> Plan:
    grades, below = ladder(plan), 0.0
    plan = update_grade(plan, grades[0].level, min_efficiency=0.0)
    for rank, grade in enumerate(grades[1:]):
        own = grade.min_efficiency
        if own <= below:
            above = next((other.min_efficiency for other in grades[rank + 2 :] if other.min_efficiency > below), 1.0)
            usual = round(_between(USUAL_THRESHOLDS, rank, len(grades) - 1), 4)
            own = usual if below < usual < above else round((below + above) / 2, 6)
        plan, below = update_grade(plan, grade.level, min_efficiency=own), own
    return plan


def _filled_ability(plan: Plan, held: Ability) -> Ability:
    rank = _rank(plan, held.level)
    low, high = [*(grade.min_efficiency for grade in ladder(plan)), 1.0][rank : rank + 2]
    efficiency = (low + max(low, high)) / 2 if rank else max(high - BELOW_SECOND_GRADE, high / 2)
    hours = round(_between(USUAL_EXPERIENCE_HOURS, rank, len(plan.grades)))
    return revised(held, efficiency=held.efficiency or round(efficiency, 6), experience=held.experience or 60 * hours)


def _rank(plan: Plan, level: int) -> int:
    return max(sum(grade.level <= level for grade in plan.grades) - 1, 0)


def _between(ends: tuple[float, float], rank: int, ranks: int) -> float:
    return ends[0] + (ends[1] - ends[0]) * rank / max(ranks - 1, 1)
