"""A training plan in words, for the window and for paper."""

from collections.abc import Iterator
from math import ceil, floor
from typing import NamedTuple

from core.analysis.training import Course, Trainee
from core.model.edits.resources import grade_name
from core.model.language import tr, tr_n
from core.model.plan import Person, Plan
from core.model.programme import target_text, targets_of
from core.model.reach import Reach
from core.model.words import duration_text, listed
from core.reports.summary import money_text
from core.reports.wording import Labels

# Sums of practice are not exact, and a hair above a whole minute must not make another.
_SLACK = 1e-6
NONE = "–"


class Learner(NamedTuple):
    """A row about a person (by their place in the plan), a target, or both."""

    person: int | None
    target: int | None
    cells: tuple[str, ...]


def share_text(efficiency: float | None) -> str:
    """Rounded down, so that nobody seems to be at a threshold that they have not reached."""
    return "" if efficiency is None else f"{floor(efficiency * 1000 + _SLACK) / 10:g}%"


def practice_text(minutes: float) -> str:
    return duration_text(max(ceil(minutes - _SLACK), 1)) if minutes else NONE


def learner_titles() -> tuple[str, ...]:
    return tr("Person"), tr("Trains toward"), tr("Practice needed"), tr("Ready")


def learners(course: Course) -> list[Learner]:
    """The targets in their order, then the people who have none."""
    plan = course.stages[0]
    names, rows = Labels(plan.people), []
    for index, (target, one) in enumerate(zip(targets_of(plan), course.trainees, strict=True)):
        aim = f"{index + 1}. {target_text(plan, target)}"
        if one is None:
            rows.append(Learner(None, index, (tr("Nobody"), aim, NONE, tr("Out of reach"))))
        else:
            cells = names[plan.people[one.person].id], aim, practice_text(one.missing[0]), ready_text(one)
            rows.append(Learner(one.person, index, cells))
    others = (at for at in range(len(plan.people)) if course.target_of(at) is None)
    return rows + [Learner(at, None, (names[plan.people[at].id], tr("No target"), "", "")) for at in others]


def ready_text(trainee: Trainee) -> str:
    if (builds := trainee.ready_after) is None:
        return tr("{time} short", time=practice_text(trainee.missing[-1]))
    return tr("After build {number}", number=builds) if builds else tr("Already")


def build_titles() -> tuple[str, ...]:
    figures = tr("Takes"), tr("Limit"), tr("People"), tr("Cost"), tr("Practice still missing")
    return tr("Build", "noun"), tr("Model"), *figures, tr("New grades")


def build_rows(course: Course, separator: str) -> list[tuple[str, ...]]:
    """`separator` stands between the people who gain a grade."""
    return [
        (
            str(number),
            build.model,
            duration_text(build.makespan),
            duration_text(build.limit),
            str(len(build.people)),
            money_text(build.cost),
            practice_text(course.missing[number]),
            separator.join(promotions(course.stages[number - 1], course.stages[number])),
        )
        for number, build in enumerate(course.builds, 1)
    ]


def promotions(before: Plan, after: Plan) -> Iterator[str]:
    """Such as "Hana Sato: Wiring (Expert)". Both plans hold the same people."""
    names = Labels(after.people)
    for old, new in zip(before.people, after.people, strict=True):
        if gained := {key: held.level for key, held in new.skills.items() if held.level > old.skills[key].level}:
            yield tr("{person}: {grades}", person=names[new.id], grades=target_text(after, gained))


def standing_text(plan: Plan, person: Person, skill: str) -> str:
    """Such as "78% (Fitter)"."""
    held = person.skills[skill]
    return tr("{share} ({grade})", share=share_text(held.efficiency), grade=grade_name(plan, held.level)).strip()


def outcome_text(course: Course) -> str:
    if not course.trainees:
        return tr("The programme has no targets.")
    if (builds := course.reached_after) == 0:
        return tr("The targets are met already.")
    if builds is not None:
        return tr("The targets are reached after build {number} of {total}.", number=builds, total=len(course.builds))
    if course.missing[-1]:
        return tr("The programme ends with {time} of practice still missing.", time=practice_text(course.missing[-1]))
    return tr("Not all the targets can be reached.")


def cost_text(course: Course) -> str:
    cost = money_text(sum(build.cost for build in course.builds))
    return tr_n("The {n} build costs {cost}.", "The {n} builds cost {cost}.", len(course.builds), cost=cost)


def shortfalls(course: Course) -> list[str]:
    """Why the targets are not all reached; nothing if they are."""
    if course.reached_after is not None:
        return []
    if reasons := list(Reach(course.stages[0]).reasons()):
        return reasons
    people = course.stages[0].people
    short = [
        tr("{person} ({time})", person=people[one.person].label, time=practice_text(one.missing[-1]))
        for one in course.trainees
        if one and one.missing[-1]
    ]
    return [tr("Still short of practice after the last build: {people}.", people=listed(short, 6))]
