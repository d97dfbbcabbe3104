"""Pinned starts and crews. They bind neither recorded work nor the past of a replan."""

from collections.abc import Iterator

from core.model.language import tr
from core.model.plan import Task
from core.model.problem import Problem, Ref
from core.model.words import duration_text
from core.rules.layout import Layout, Stretch, task_fault


def pin_faults(layout: Layout) -> Iterator[Problem]:
    for task, stretches in layout.scheduled():
        if task.pin is None:
            continue
        if (pinned := _pinned_start(layout, task)) is not None and stretches[0].start < pinned:
            yield task_fault(
                task,
                tr(
                    "starts {start}, but is pinned to {pinned}",
                    start=layout.when(stretches[0].start),
                    pinned=layout.when(pinned),
                ),
            )
        ahead = [stretch for stretch in layout.planned(task.id) if task.duration and not _is_past(layout, stretch)]
        for who in (member.person for member in task.pin.crew):
            if missing := [stretch for stretch in ahead if all(member.person != who for member in stretch.crew)]:
                name = layout.people[who].label if who in layout.people else f"“{who}”"
                text = tr(
                    "is pinned to {name}, who is not in its crew from {start}",
                    name=name,
                    start=layout.when(missing[0].start),
                )
                yield task_fault(task, text, Ref("person", who))


def missed_pins(layout: Layout) -> Iterator[tuple[int, Problem]]:
    """Each pinned start that is missed, after the minutes by which it is."""
    for task, stretches in layout.scheduled():
        start = stretches[0].start
        if (pinned := _pinned_start(layout, task)) is not None and (over := start - pinned) > 0:
            text = tr(
                "starts {start}, {over} after its pin on {pinned}",
                start=layout.when(start),
                over=duration_text(over),
                pinned=layout.when(pinned),
            )
            yield over, task_fault(task, text)


def _pinned_start(layout: Layout, task: Task) -> int | None:
    if not task.pin or not task.pin.start or task.id in layout.on_record:
        return None
    pinned = layout.minutes(task.pin.start)
    return None if pinned < layout.replanned_from or _is_past(layout, layout.stretches[task.id][0]) else pinned


def _is_past(layout: Layout, stretch: Stretch) -> bool:
    return stretch.start < layout.replanned_from or stretch.end <= layout.replanned_from
