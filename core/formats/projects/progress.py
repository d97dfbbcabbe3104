"""Work that was already done when a file was saved."""

from datetime import datetime

from msgspec.structs import replace

from core.formats.projects.workweek import WorkWeek
from core.formats.reading import Report
from core.model.calendar import MINUTE
from core.model.language import tr
from core.model.plan import Link, Plan, Progress, Task
from core.model.words import counted, moment_text


def has_progress(plan: Plan) -> bool:
    return any(task.progress for task in plan.tasks)


def note_progress(plan: Plan, report: Report) -> None:
    if begun := [task for task in plan.tasks if task.progress]:
        finished = sum(map(_is_finished, begun))
        report.note(
            tr(
                "The file records progress: {tasks} finished and {count:,} under way. "
                "Solving ignores it and plans every task at its whole duration, unless you import only the work that "
                "remains (--remaining).",
                tasks=counted(finished, "task"),
                count=len(begun) - finished,
            )
        )


def remaining_work(plan: Plan, status: datetime | None, calendar: WorkWeek, report: Report) -> Plan:
    """The plan from the `status` date, or from the last recorded progress, without what is done."""
    if not has_progress(plan):
        return plan
    records = [task.progress for task in plan.tasks if task.progress]
    latest = max(filter(None, (plan.start, status, *(record.finished or record.started for record in records))))
    tasks = {task.id: task for task in plan.tasks}
    left = {task.id: _rest_of(task) for task in plan.tasks if not _is_finished(task)}
    links = []
    for link in plan.links:
        source, target = tasks[link.source], tasks[link.target]
        if target.id not in left:
            continue
        if source.id in left and not (link.type[0] == "S" and source.progress):
            links.append(link)
        elif (ready := _ready(link, source, left[target.id], calendar)) and ready > latest:
            left[target.id] = replace(left[target.id], not_before=max(ready, left[target.id].not_before or ready))
    report.note(
        tr(
            "Only the work that remains on {latest} {year} was imported: {finished_tasks} left out, and tasks under "
            "way shortened.",
            latest=moment_text(latest),
            year=latest.year,
            finished_tasks=counted(len(tasks) - len(left), "finished task"),
        )
    )
    return replace(plan, start=latest, tasks=tuple(left.values()), links=tuple(links))


def _is_finished(task: Task) -> bool:
    return task.progress is not None and (task.progress.finished is not None or task.progress.done >= task.duration)


def _rest_of(task: Task) -> Task:
    return replace(task, duration=task.duration - task.progress.done, progress=None) if task.progress else task


def _ready(link: Link, source: Task, target: Task, calendar: WorkWeek) -> datetime | None:
    """When a link from something that has already happened lets its target start."""
    progress = source.progress or Progress()
    happened = progress.started if link.type[0] == "S" else progress.finished
    if happened is None:
        return None
    point = happened + link.lag * MINUTE if link.elapsed else calendar.shifted(happened, link.lag)
    if link.type[1] == "S":
        return point
    return point - target.duration * MINUTE if target.unattended else calendar.shifted(point, -target.duration)
