"""Rules 5 and 6: a task's pieces lie on the grid and do its work, no less and no more."""

from collections.abc import Iterator
from itertools import pairwise
from math import ceil

from core.model.language import tr
from core.model.paces import PaceTable, crew_pace, paces_of
from core.model.plan import Task
from core.model.problem import Problem
from core.model.words import duration_text
from core.rules.layout import Layout, task_fault

TOLERANCE = 1e-9


def work_faults(layout: Layout) -> Iterator[Problem]:
    paces = paces_of(layout.plan)
    for task, _ in layout.scheduled():
        if text := _misshapen(layout, task) or _wrong_amount(layout, task, paces):
            yield task_fault(task, text)


def work_left(layout: Layout, task: Task, paces: PaceTable) -> float:
    """Minutes of its duration that a task's pieces leave undone; negative if they do more."""
    left, after = layout.stated_left.get(task.id, (task.duration, 0))
    stretches = layout.stretches.get(task.id, [])[after:]
    return left - sum(stretch.worked * crew_pace(layout.plan, stretch.crew, paces) for stretch in stretches)


def overruns(layout: Layout, task: Task, paces: PaceTable) -> bool:
    """Whether the task's work would be done with one step less."""
    last = layout.stretches[task.id][-1]
    spare = layout.worked(task, last.end - layout.plan.step, last.end) * crew_pace(layout.plan, last.crew, paces)
    return work_left(layout, task, paces) + spare <= TOLERANCE


def _misshapen(layout: Layout, task: Task) -> str | None:
    if not (stretches := layout.planned(task.id)):
        return None
    step, first = layout.plan.step, stretches[0]
    for stretch in stretches:
        if stretch.start % step or stretch.end % step:
            minute = stretch.start if stretch.start % step else stretch.end
            return tr(
                "starts or stops at {minute}, between the plan's steps of {step}",
                minute=layout.when(minute),
                step=duration_text(step),
            )
        if task.duration and not stretch.worked:
            return tr("has a piece from {start} that holds no working time", start=layout.when(stretch.start))
    if not task.duration and (len(stretches) > 1 or first.end > first.start or first.crew):
        return tr("is a milestone, so it is one moment and has no crew")
    if task.unattended and (len(stretches) > 1 or first.crew):
        return tr("is unattended, so it runs in one piece and has no crew")
    for earlier, later in pairwise(layout.stretches[task.id][-len(stretches) - 1 :]):
        if later.start < earlier.end:
            return tr("has two pieces under way at {start}", start=layout.when(later.start))
    return None


def _wrong_amount(layout: Layout, task: Task, paces: PaceTable) -> str | None:
    if not task.duration:
        return None
    if (left := work_left(layout, task, paces)) > TOLERANCE:
        if task.id in layout.on_record:
            return tr(
                "has {duration} of work left that is not scheduled", duration=duration_text(ceil(left - TOLERANCE))
            )
        done = int(task.duration - left + TOLERANCE)
        return tr(
            "gets only {done} of its {duration} of work done",
            done=duration_text(done),
            duration=duration_text(task.duration),
        )
    if layout.planned(task.id) and overruns(layout, task, paces):
        end = layout.stretches[task.id][-1].end
        return tr(
            "runs until {end}, longer than its {duration} of work needs",
            end=layout.when(end),
            duration=duration_text(task.duration),
        )
    return None
