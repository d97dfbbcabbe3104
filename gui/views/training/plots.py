"""What the Training page's three charts show."""

from collections.abc import Sequence
from math import floor

from core.analysis.training import Course
from core.model.edits.resources import grade_name
from core.model.language import tr
from core.model.programme import targets_of
from core.reports.course import practice_text, share_text, standing_text
from core.reports.summary import money_text
from gui.views.tradeoffs.scale import scale_for
from gui.views.training.chart import Line, Plot

_MOST_TICKS = 4


def efficiency_plot(course: Course, person: int | None) -> Plot:
    """Each of a person's skills, with a ring where it first has the grade that their target asks for."""
    if person is None:
        return Plot(tr("Nobody can reach this target"), len(course.builds))
    plan, states = course.stages[0], [stage.people[person] for stage in course.stages]
    aim = course.target_of(person)
    target = {} if aim is None else targets_of(plan)[aim]
    skills = {at: skill for at, skill in enumerate(plan.skills) if skill.id in states[0].skills}
    lines = []
    for place, skill in skills.items():
        held = [state.skills[skill.id] for state in states]
        met = (stage for stage, one in enumerate(held) if skill.id in target and one.level >= target[skill.id])
        lines.append(Line(skill.label, [plan.pace(one) for one in held], place, next(met, None)))
    thresholds = [
        (share, tr("{grade} {share}", grade=grade_name(plan, grade.level), share=share_text(share)))
        for grade in plan.grades
        if 0 < (share := grade.min_efficiency) <= 1
    ]
    # One scale for everyone, so that stepping through the people compares them.
    paces = [plan.pace(held) for one in plan.people for held in one.skills.values()]
    lowest = max(floor(10 * min([0.9, *paces, *(value for value, _ in thresholds)]) - 0.2), 0)
    ticks = [(tenths / 10, share_text(tenths / 10)) for tenths in range(lowest, 11)]
    tips = [
        "\n".join(f"{skill.label}: {standing_text(plan, state, skill.id)}" for skill in skills.values())
        for state in states
    ]
    title = tr("Efficiency of {person}", person=states[0].label)
    return Plot(title, len(course.builds), lowest / 10, max([1.0, *paces]), ticks, thresholds, lines, tips=tips)


def missing_plot(course: Course) -> Plot:
    hours = [minutes / 60 for minutes in course.missing]
    high, ticks = _from_zero(hours)
    line = Line("", hours, goal=course.reached_after)
    tips = [practice_text(minutes) if minutes else tr("No practice is missing") for minutes in course.missing]
    return Plot(tr("Hours of practice still missing"), len(course.builds), 0, high, ticks, lines=[line], tips=tips)


def cost_plot(course: Course) -> Plot:
    costs = [build.cost for build in course.builds]
    high, ticks = _from_zero(costs)
    tips = [
        tr(
            "{model}: {fees} in fees, {wages} in pay",
            model=one.model,
            fees=money_text(one.fees),
            wages=money_text(one.wages),
        )
        for one in course.builds
    ]
    return Plot(tr("Cost of each build"), len(costs), 0, high, ticks, bars=costs, tips=["", *tips])


def _from_zero(values: Sequence[float]) -> tuple[float, list[tuple[float, str]]]:
    scale = scale_for("cost", [0, _MOST_TICKS, *values], _MOST_TICKS)
    return scale.high, scale.ticks
