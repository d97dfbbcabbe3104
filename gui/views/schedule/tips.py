"""What the Gantt chart says about the thing under the pointer."""

from core.model.calendar import moment_at
from core.model.language import tr
from core.model.plan import Plan, Task
from core.model.words import duration_text, listed, moment_text, span_text
from gui.text import tooltip
from gui.views.schedule.rows import Row
from gui.views.schedule.scene import Hit
from gui.views.schedule.timeline import Bar, Timeline


def tip_for(timeline: Timeline, hit: Hit, minute: float | None) -> str:
    """`minute` is None over the names."""
    if hit.handle:
        return tooltip(tr("Drag to another task to link them"))
    if hit.bar is not None and hit.row.kind != "package":
        return tooltip("\n".join(_about_piece(timeline, hit.bar)), timeline.tasks[hit.bar.task].label)
    if minute is None or hit.bar is not None:
        row = hit.row
        whole = _span_text(timeline.plan, row.bars[0].start, row.bars[-1].end) if row.bars else tr("Nothing scheduled")
        return tooltip("\n".join(filter(None, [row.detail, whole])), row.label)
    lines = _about_time(timeline.plan, hit.row, minute)
    return tooltip("\n".join(lines), hit.row.label) if lines else ""


def _about_piece(timeline: Timeline, bar: Bar) -> list[str]:
    plan, task = timeline.plan, timeline.tasks[bar.task]
    skills = {skill.id: skill.label for skill in plan.skills}
    equipment = {item.id: item.label for item in plan.equipment}
    work = (
        tr("{duration}, unattended", duration=duration_text(task.duration))
        if task.unattended
        else tr("{duration} of work", duration=duration_text(task.duration))
    )
    part = tr(", part {part} of {count}", part=place[0], count=place[1]) if (place := timeline.part_of(bar)) else ""
    lines = [_span_text(plan, bar.start, bar.end), work + part if task.duration else tr("Milestone")]
    for skill in dict.fromkeys(member.skill for member in bar.crew):
        names = [timeline.people.get(member.person, member.person) for member in bar.crew if member.skill == skill]
        lines.append(f"{skills.get(skill, skill)}: {listed(names)}")
    if task.equipment:
        lines.append(tr("Equipment: {names}", names=listed([equipment.get(item, item) for item in task.equipment])))
    if task.due is not None:
        missed = timeline.missed_by(task)
        lines.append(
            tr("Due {due}", due=moment_text(task.due))
            + (tr(", {missed} late", missed=duration_text(missed)) if missed else "")
        )
    return [*lines, *_about_standing(timeline, task), *([task.notes[:300]] if task.notes else [])]


def _about_time(plan: Plan, row: Row, minute: float) -> list[str]:
    shifts = {shift.id: shift.label for shift in plan.shifts}
    away = tr("Absent") if row.kind == "person" else tr("Out of use")
    spans = [(begin, end, away) for begin, end in row.blocked]
    spans += [(duty.start, duty.end, tr("On duty, {shift}", shift=shifts[duty.shift])) for duty in row.duties]
    return [f"{what}: {_span_text(plan, begin, end)}" for begin, end, what in spans if begin <= minute < end]


def _span_text(plan: Plan, first: int, last: int) -> str:
    return span_text(moment_at(plan, first), moment_at(plan, last))


def _about_standing(timeline: Timeline, task: Task) -> list[str]:
    lines = [tr("Marked as {stage}", stage=tr(timeline.stages[task.id]))] if task.id in timeline.stages else []
    if task.pin:
        people = [timeline.people.get(member.person, member.person) for member in task.pin.crew]
        lines.append(
            tr("Pinned to {names}", names=listed([*([moment_text(task.pin.start)] if task.pin.start else []), *people]))
        )
    return lines
