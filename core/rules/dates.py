"""Rule 8: links, earliest starts, due dates and the deadline."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Link
from core.model.problem import Problem, Ref
from core.model.words import duration_text, lag_text, moment_text, quoted
from core.rules.layout import Layout, task_fault

_BROKEN = {
    "FS": tr("{target} starts {later}, {relation} {source} finishes on {earlier}."),
    "SS": tr("{target} starts {later}, {relation} {source} starts on {earlier}."),
    "FF": tr("{target} finishes {later}, {relation} {source} finishes on {earlier}."),
    "SF": tr("{target} finishes {later}, {relation} {source} starts on {earlier}."),
}


def link_faults(layout: Layout) -> Iterator[Problem]:
    points = {task: {"S": pieces[0].start, "F": pieces[-1].end} for task, pieces in layout.stretches.items()}
    for index, link in enumerate(layout.plan.links):
        if link.source not in points or link.target not in points:
            continue
        if link.target in layout.on_record and (link.type[1] == "S" or not layout.planned(link.target)):
            continue
        earlier, later = points[link.source][link.type[0]], points[link.target][link.type[1]]
        on_the_clock = link.elapsed or not link.lag
        gap = later - earlier if on_the_clock else layout.worked_by(later) - layout.worked_by(earlier)
        if gap < link.lag:
            refs = (Ref("link", str(index)), Ref("task", link.target), Ref("task", link.source))
            yield Problem(_broken_link(layout, link, earlier, later), refs)


def early_starts(layout: Layout) -> Iterator[Problem]:
    for task, stretches in layout.scheduled():
        if task.not_before and task.id not in layout.on_record and stretches[0].start < layout.minutes(task.not_before):
            text = tr(
                "starts {start}, but may not before {not_before}",
                start=layout.when(stretches[0].start),
                not_before=moment_text(task.not_before),
            )
            yield task_fault(task, text)


def missed_dates(layout: Layout) -> Iterator[tuple[int, Problem]]:
    """Each date that is missed, after the minutes by which it is."""
    deadline = layout.plan.deadline
    if deadline and (over := layout.finish - layout.minutes(deadline)) > 0:
        text = tr(
            "The work finishes {finish}, {over} after the deadline of {deadline}.",
            deadline=moment_text(deadline),
            finish=layout.when(layout.finish),
            over=duration_text(over),
        )
        last = (Ref("task", task) for task, pieces in layout.stretches.items() if pieces[-1].end == layout.finish)
        yield over, Problem(text, (Ref("plan", "deadline"), *last))
    for task, stretches in layout.scheduled():
        if task.due and layout.planned(task.id) and (over := stretches[-1].end - layout.minutes(task.due)) > 0:
            text = tr(
                "finishes {end}, {over} after it is due on {due}",
                due=moment_text(task.due),
                end=layout.when(stretches[-1].end),
                over=duration_text(over),
            )
            yield over, task_fault(task, text)


def _broken_link(layout: Layout, link: Link, earlier: int, later: int) -> str:
    lag = lag_text(link.lag, link.elapsed)
    relation = (
        tr("before", "one task, the start or finish of another")
        if not link.lag
        else tr("less than {lag} after", lag=lag)
        if link.lag > 0
        else tr("more than {lag} before", lag=lag)
    )
    source, target = quoted(layout.tasks[link.source]), quoted(layout.tasks[link.target])
    return _BROKEN[link.type].format(
        target=target, later=layout.when(later), relation=relation, source=source, earlier=layout.when(earlier)
    )
