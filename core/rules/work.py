"""Rules 5 and 6: a task's pieces lie on the grid and do its work, no less and no more."""

from collections.abc import Iterator
from itertools import pairwise

from core.model.plan import Task
from core.model.problem import Problem
from core.model.words import duration_text
from core.rules.layout import Layout, Stretch, task_fault

TOLERANCE = 1e-9

# Person and skill to pace.
Paces = dict[tuple[str, str], float]


def work_faults(layout: Layout) -> Iterator[Problem]:
    plan = layout.plan
    paces = {(person.id, skill): plan.pace(held) for person in plan.people for skill, held in person.skills.items()}
    for task, stretches in layout.scheduled():
        if text := _misshapen(layout, task, stretches) or _wrong_amount(layout, task, stretches, paces):
            yield task_fault(task, text)


def _misshapen(layout: Layout, task: Task, stretches: list[Stretch]) -> str | None:
    step, first = layout.plan.step, stretches[0]
    for stretch in stretches:
        if stretch.start % step or stretch.end % step:
            minute = stretch.start if stretch.start % step else stretch.end
            return f"starts or stops at {layout.when(minute)}, between the plan's steps of {duration_text(step)}"
        if task.duration and not stretch.worked:
            return f"has a piece from {layout.when(stretch.start)} that holds no working time"
    if not task.duration and (len(stretches) > 1 or first.end > first.start or first.crew):
        return "is a milestone, so it is one moment and has no crew"
    if task.unattended and (len(stretches) > 1 or first.crew):
        return "is unattended, so it runs in one piece and has no crew"
    for earlier, later in pairwise(stretches):
        if later.start < earlier.end:
            return f"has two pieces under way at {layout.when(later.start)}"
    return None


def _wrong_amount(layout: Layout, task: Task, stretches: list[Stretch], paces: Paces) -> str | None:
    if not task.duration:
        return None
    done = pace = 0.0
    for stretch in stretches:
        pace = _crew_pace(layout, stretch, paces)
        done += stretch.worked * pace
    if done < task.duration - TOLERANCE:
        return f"gets only {duration_text(int(done))} of its {duration_text(task.duration)} of work done"
    end = stretches[-1].end
    if done - layout.worked(task, end - layout.plan.step, end) * pace >= task.duration - TOLERANCE:
        return f"runs until {layout.when(end)}, longer than its {duration_text(task.duration)} of work needs"
    return None


def _crew_pace(layout: Layout, stretch: Stretch, paces: Paces) -> float:
    # Someone without the skill is a fault of the crew, and is not reported again here.
    own = [paces.get((member.person, member.skill), 1.0) for member in stretch.crew] or [1.0]
    return min(own) if layout.plan.crew_pace == "slowest" else sum(own) / len(own)
