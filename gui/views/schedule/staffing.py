"""How many people are busy and how many on duty, over time and for each skill."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from core.model.calendar import Interval, break_spans, merged, without
from core.model.language import tr
from core.model.plan import Plan
from gui.views.schedule.timeline import Timeline

Counts = NDArray[np.int64]


class HeadCount:
    """How many spans cover each minute: `counts[i]` holds until `times[i]`, and the last for ever."""

    def __init__(self, spans: Sequence[Interval], holes: Sequence[Interval] = ()) -> None:
        inside, outside = (np.sort(np.array(each, np.int64).reshape(-1, 2), axis=0) for each in (spans, holes))
        self.times: Counts = np.unique(np.concatenate([inside.ravel(), outside.ravel()]))
        covered = np.where(_depth(outside, self.times) > 0, 0, _depth(inside, self.times))
        self.counts: Counts = np.concatenate([[0], covered])
        self.peak = int(self.counts.max())

    def at(self, minute: float) -> int:
        return int(self.counts[np.searchsorted(self.times, minute, "right")])

    def peaks(self, edges: NDArray[np.float64]) -> Counts:
        """The highest count between each edge and the next, so that no peak is lost between two pixels."""
        steps = np.searchsorted(self.times, edges, "right")
        closing = self.counts[np.searchsorted(self.times, edges[1:], "left")]
        highest: Counts = np.maximum(np.maximum.reduceat(self.counts, steps)[:-1], closing)
        return highest


def _depth(spans: Counts, times: Counts) -> Counts:
    return np.searchsorted(spans[:, 0], times, "right") - np.searchsorted(spans[:, 1], times, "right")


@dataclass(frozen=True)
class Staffing:
    """`skill` is its index in the plan, or None for everyone. Someone with two skills is on duty in both."""

    label: str
    skill: int | None
    busy: HeadCount
    on_duty: HeadCount
    # For each level in use but the lowest, upward: those who are busy at that level or above.
    senior: tuple[HeadCount, ...] = ()


def levels_held(plan: Plan) -> list[int]:
    return sorted({held.level for person in plan.people for held in person.skills.values()})


def staffing(timeline: Timeline, by_grade: bool = False) -> list[Staffing]:
    plan = timeline.plan
    level_of = {(person.id, skill): held.level for person in plan.people for skill, held in person.skills.items()}
    busy: dict[str, list[tuple[Interval, int]]] = {skill.id: [] for skill in plan.skills}
    on_duty: dict[str, list[Interval]] = {skill.id: [] for skill in plan.skills}
    for bar in timeline.bars:
        for member in bar.crew:
            busy.setdefault(member.skill, []).append(
                ((bar.start, bar.end), level_of.get((member.person, member.skill), 0))
            )
    everyone: list[Interval] = []
    for person in plan.people:
        rostered = [(turn.start, turn.end) for turn in timeline.duties.get(person.id, ())]
        present = rostered if plan.shifts else [(0, timeline.last)]
        if person.absences:
            present = without(merged(present), timeline.spans(person.absences))
        everyone += present
        for skill_id in person.skills:
            on_duty.setdefault(skill_id, []).extend(present)
    breaks = break_spans(plan, timeline.first, timeline.last)
    floors = [0, *levels_held(plan)[1:]] if by_grade else [0]

    def strip(label: str, skill: int | None, work: list[tuple[Interval, int]], present: list[Interval]) -> Staffing:
        counts = [HeadCount([span for span, level in work if level >= floor], breaks) for floor in floors]
        return Staffing(label, skill, counts[0], HeadCount(present), tuple(counts[1:]))

    rows = [strip(skill.label, index, busy[skill.id], on_duty[skill.id]) for index, skill in enumerate(plan.skills)]
    if len(rows) == 1:
        return rows
    return [strip(tr("Everyone"), None, [each for work in busy.values() for each in work], everyone), *rows]
