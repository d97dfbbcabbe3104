"""A front in words, for the window, the terminal and paper."""

import math
from collections.abc import Container
from typing import NamedTuple

from core.analysis.tradeoffs import balanced, in_use, kept_front, points, why_outdated
from core.analysis.training import practice_left
from core.model.calendar import moment_at
from core.model.language import tr, tr_n
from core.model.limits import HORIZON
from core.model.plan import Plan
from core.model.schedule import Result, Schedule
from core.model.words import counted, duration_text, moment_text
from core.reports.course import practice_text
from core.reports.report import Column, Group, Section, Table
from core.reports.summary import FIGURE_TITLES, figure_text, money_text
from core.search.catalogue import GOALS
from core.search.front import Point

BALANCED, IN_USE, OUTDATED = tr("Balanced"), tr("In use"), tr("Outdated")


class Choice(NamedTuple):
    """One alternative. `values` fill the columns of `figure_titles`, and `step` says what the one before it buys."""

    number: int
    schedule: Schedule
    point: Point
    values: tuple[str, ...]
    step: str
    marks: tuple[str, ...]

    @property
    def cells(self) -> tuple[str, ...]:
        return str(self.number), *self.values, self.step, ", ".join(self.marks)


def column_titles(goal: str) -> tuple[str, ...]:
    """Those of `Choice.cells`."""
    return (
        tr("Plan", "one of several to choose from"),
        *figure_titles(goal),
        tr("The step to the plan above"),
        tr("Note"),
    )


def figure_titles(goal: str) -> tuple[str, ...]:
    keys = GOALS[goal].figures
    return (tr("Finishes"),) * ("makespan" in keys) + tuple(FIGURE_TITLES[key] for key in keys)


def choices(plan: Plan, front: Result, outdated: Container[int] = ()) -> list[Choice]:
    """The quickest first, each numbered by its place in the result. `outdated` holds indices."""
    keys, found = GOALS[front.goal].figures, points(front)
    marked = ((BALANCED, balanced(plan, front) if len(found) > 1 else None), (IN_USE, in_use(plan, front)))
    made: list[Choice] = []
    for index in sorted(range(len(found)), key=found.__getitem__):
        point, schedule = found[index], front.alternatives[index]
        values = (_finish_text(plan, point[0]),) * ("makespan" in keys) + tuple(map(figure_text, keys, point))
        late = schedule.figures and schedule.figures.late
        marks = [mark for mark, at in marked if at == index] + (
            [tr("{late} late", late=duration_text(late))] if late else []
        )
        if front.goal == "training" and point[0] == math.inf and (left := practice_left(plan, schedule)):
            marks.append(tr("{time} of practice short", time=practice_text(left)))
        marks = [OUTDATED] * (index in outdated) + marks
        step = step_text(keys, point, made[-1].point) if made else ""
        made.append(Choice(index + 1, schedule, point, values, step, tuple(marks)))
    return made


def step_text(keys: tuple[str, ...], here: Point, quicker: Point) -> str:
    """Such as "2 h sooner costs 340.00 more"."""
    gain, price = here[0] - quicker[0], quicker[1] - here[1]
    if not (math.isfinite(price) and gain > 0):
        return ""
    if gain == math.inf:
        what = tr("Reaching the targets")
    else:
        what = tr(
            "{duration} sooner",
            duration=duration_text(int(gain)) if keys[0] == "makespan" else counted(int(gain), "build"),
        )
    if keys[1] == "labour":
        return tr("{what} takes {duration} more labour", what=what, duration=duration_text(int(price)))
    return tr("{what} costs {price} more", what=what, price=money_text(price))


def outdated_text(outdated: int, total: int) -> str:
    if outdated == total:
        return tr("The plan has changed, so these results are out of date.")
    return tr_n(
        "The plan has changed, so {n} of these {total} is out of date.",
        "The plan has changed, so {n} of these {total} are out of date.",
        outdated,
        total=total,
    )


def has_front(plan: Plan, _schedule: Schedule) -> bool:
    return kept_front(plan) is not None


def front_table(plan: Plan, _schedule: Schedule) -> Table:
    front = kept_front(plan) or Result(goal="time-cost", alternatives=())
    outdated = {index for index, each in enumerate(front.alternatives) if why_outdated(plan, each)}
    number, *figures, step, note = column_titles(front.goal)
    columns = (
        Column(number, 6),
        *(Column(title, 17, right=True) for title in figures),
        Column(step, 42),
        Column(note, 17),
    )
    groups = tuple(Group(each.cells[0], (each.cells[1:],)) for each in choices(plan, front, outdated))
    summary = tr("{plans} to choose from; none beats another on both figures.", plans=counted(len(groups), "plan"))
    if outdated:
        summary = tr("OUTDATED. {outdated}", outdated=outdated_text(len(outdated), len(groups)))
    return Table(columns, (Section(GOALS[front.goal].title, "", groups),), summary=summary, wide=True)


def _finish_text(plan: Plan, makespan: float) -> str:
    return moment_text(moment_at(plan, int(makespan))) if 0 <= makespan <= HORIZON else "–"
