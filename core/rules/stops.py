"""Rules 4 and 7: each piece lies in its crew's shifts, and a task stops only as often as it may."""

from bisect import bisect_right
from collections.abc import Iterator

from core.model.calendar import Turn
from core.model.language import tr
from core.model.plan import Task
from core.model.problem import Problem, Ref
from core.model.words import counted, duration_text
from core.rules.layout import Layout, Stretch, task_fault


class Cover:
    """Finds the turns that hold a piece."""

    def __init__(self, layout: Layout, rotas: dict[str, list[Turn]]) -> None:
        self._longest = max((shift.length for shift in layout.plan.shifts), default=0)
        everyone: dict[str | None, list[Turn]] = {None: layout.calendar.turns}
        everyone.update((person, rota) for person, rota in rotas.items())
        self._turns = {who: ([turn.start for turn in rota], rota) for who, rota in everyone.items()}

    def ends(self, person: str | None, stretch: Stretch) -> list[int]:
        """When the turns that hold a piece end: those of one person, or any for None."""
        starts, rota = self._turns.get(person, ([], []))
        index, found = bisect_right(starts, stretch.start) - 1, []
        while index >= 0 and starts[index] + self._longest >= stretch.end:
            if rota[index].end >= stretch.end:
                found.append(rota[index].end)
            index -= 1
        return found


def shift_faults(layout: Layout, cover: Cover) -> Iterator[Problem]:
    for task, _ in layout.scheduled() if layout.plan.shifts else ():
        for stretch in layout.planned(task.id) if task.duration and not task.unattended else ():
            if not stretch.crew and not cover.ends(None, stretch):
                yield task_fault(task, tr("runs {span}, which no one shift holds", span=_span_text(layout, stretch)))
            for member in stretch.crew:
                if not cover.ends(member.person, stretch) and (person := layout.people.get(member.person)):
                    text = tr(
                        "runs {span}, but {person} is on no shift that holds all of it",
                        span=_span_text(layout, stretch),
                        person=person.label,
                    )
                    yield task_fault(task, text, Ref("person", person.id))


def stop_faults(layout: Layout, cover: Cover) -> Iterator[Problem]:
    for task, stretches in layout.scheduled():
        if len(stretches) == 1 or not task.duration or task.unattended:
            continue
        stopped = [stretch for stretch in layout.planned(task.id)[:-1] if stretch.end > layout.replanned_from]
        for stretch in stopped:
            if stretch.worked < task.min_piece:
                least = tr("its shortest piece is {min_piece}", min_piece=duration_text(task.min_piece))
                yield task_fault(
                    task,
                    tr(
                        "stops {end} after {worked}; {least}",
                        end=layout.when(stretch.end),
                        worked=duration_text(stretch.worked),
                        least=least,
                    ),
                )
        breaks = [stretch for stretch in stopped if not is_handover(layout, cover, task, stretch)]
        if len(breaks) > task.interruptions:
            allowed = (
                tr("the most is {interruptions}", interruptions=task.interruptions)
                if task.interruptions
                else tr("it may not be")
            )
            text = tr(
                "is interrupted {times}, first at {end}",
                times=counted(len(breaks), "time"),
                end=layout.when(breaks[0].end),
            )
            yield task_fault(task, tr("{fact}; {rule}", fact=text, rule=allowed))


def is_handover(layout: Layout, cover: Cover, task: Task, stretch: Stretch) -> bool:
    crew: list[str | None] = [member.person for member in stretch.crew] or [None]
    ends = (end for person in crew for end in cover.ends(person, stretch))
    return task.handover and any(end - stretch.end < layout.plan.step for end in ends)


def _span_text(layout: Layout, stretch: Stretch) -> str:
    return tr("from {start} to {end}", start=layout.when(stretch.start), end=layout.when(stretch.end))
