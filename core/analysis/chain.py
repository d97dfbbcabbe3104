"""The chain that decides the finish: from the last task back through whatever let each one start last."""

from collections.abc import Iterator
from typing import NamedTuple

from core.analysis.bookings import Bookings
from core.analysis.sequence import Part, Sequence
from core.model.problem import Ref

# Of things that come free together, a link explains best.
_RANKS = {"task": 3, "link": 2, "person": 1, "equipment": 0}


class Step(NamedTuple):
    """`through` is the link, person or equipment that ties it to the step before; `waits` is working time between."""

    task: str
    through: Ref | None = None
    waits: int = 0


class _Tie(NamedTuple):
    minute: int
    through: Ref
    part: Part


def deciding_chain(bookings: Bookings, sequence: Sequence) -> list[Step]:
    """In the order of work. It begins at the plan's start, a pin, a date, or work that is already history."""
    layout = bookings.layout
    if not layout.stretches:
        return []
    task = max(layout.stretches, key=lambda one: (layout.stretches[one][-1].end, not layout.tasks[one].duration))
    part, seen = (task, len(layout.stretches[task]) - 1), set()
    steps: list[Step] = []
    while True:
        seen.add(part)
        piece = layout.stretches[part[0]][part[1]]
        ties = (tie for tie in _ties(bookings, sequence, part) if tie.part not in seen)
        tie = max(ties, key=lambda tie: (min(tie.minute, piece.start), _RANKS[tie.through.kind]), default=None)
        if tie is None or _is_anchored(bookings, part, tie.minute):
            return [Step(part[0]), *reversed(steps)]
        if tie.part[0] != part[0]:
            waits = layout.worked(layout.tasks[part[0]], min(bookings.up(tie.minute), piece.start), piece.start)
            steps.append(Step(part[0], tie.through, waits))
        part = tie.part


def _ties(bookings: Bookings, sequence: Sequence, part: Part) -> Iterator[_Tie]:
    (task, number), stretches = part, bookings.layout.stretches
    own = stretches[task]
    if number:
        yield _Tie(own[number - 1].end, Ref("task", task), (task, number - 1))
    for giver, _, what in sequence.taken.get(part, ()):
        yield _Tie(stretches[giver[0]][giver[1]].end, what, giver)
    for index in bookings.links_to[task]:
        link = bookings.plan.links[index]
        source = link.source, 0 if link.type[0] == "S" else len(stretches[link.source]) - 1
        allowed = bookings.up(bookings.allowed_by(link))
        if link.type[1] == "S" and not number:
            yield _Tie(allowed, Ref("link", str(index)), source)
        elif link.type[1] == "F" and number == len(own) - 1 and allowed >= own[-1].end:
            yield _Tie(own[-1].start, Ref("link", str(index)), source)


def _is_anchored(bookings: Bookings, part: Part, freed: int) -> bool:
    layout, task = bookings.layout, bookings.layout.tasks[part[0]]
    if part[1] < layout.on_record.get(task.id, 0) or layout.stretches[task.id][part[1]].start < layout.replanned_from:
        return True
    dates = () if part[1] else filter(None, (task.not_before, task.pin and task.pin.start))
    return max([0, layout.replanned_from, *map(layout.minutes, dates)]) > freed
