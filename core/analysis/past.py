"""What a replan must leave as it is: the accepted schedule up to a moment, as far as the records bear it out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime

from msgspec.structs import replace

from core.analysis.records import ruled_out, with_imported
from core.model.calendar import Turn, minutes_at, moment_at
from core.model.language import tr
from core.model.paces import paces_of
from core.model.plan import Plan, Task
from core.model.problem import InputError, Problem
from core.model.rota import can_add_turn
from core.model.schedule import Duty, Piece, Schedule
from core.rules.capacity import double_bookings, equipment_faults
from core.rules.crews import crew_faults
from core.rules.layout import Layout
from core.rules.pins import pin_faults
from core.rules.roster import Roster
from core.rules.stops import Cover, is_handover, shift_faults
from core.rules.work import TOLERANCE, overruns, work_left


@dataclass(frozen=True)
class Past:
    """`work_left` (minutes of duration, 0 when finished) and `stops_left` hold every task that has a piece here."""

    pieces: tuple[Piece, ...]
    duties: tuple[Duty, ...]
    work_left: dict[str, float]
    stops_left: dict[str, int]


def past_of(plan: Plan, moment: datetime) -> Past:
    """A piece under way is kept whole if it still keeps the rules, and is otherwise cut at the moment."""
    if plan.schedule is None:
        raise InputError(tr("There is no accepted schedule to replan. Solve the plan first."))
    if plan.schedule.sizes or plan.schedule.builds:
        raise InputError(tr("A schedule of stand-ins or of a training programme cannot be replanned. Solve it anew."))
    pieces = with_imported(plan, plan.schedule.pieces, moment)
    begun = _begun(plan, pieces, moment)
    impossible = ruled_out(
        plan, pieces, [replace(piece, end=min(piece.end, moment)) for piece in begun if piece.start <= moment]
    )
    view = _View(plan, [piece for piece in begun if piece.task not in impossible], plan.schedule.roster, moment)
    # Cutting one task can reopen a link to the finish of another.
    while broken := view.broken():
        view = _View(plan, list(view.cut(broken)), plan.schedule.roster, moment)
    return Past(tuple(view.pieces), view.duties, view.left, {task: view.stops_left(task) for task in view.left})


def _begun(plan: Plan, pieces: list[Piece], moment: datetime) -> list[Piece]:
    """A piece that goes straight on from a record is under way, even if it starts only at the next grid point."""
    record_ends = {piece.task: piece.end for piece in sorted(pieces, key=lambda one: one.end) if piece.recorded}

    def has_begun(piece: Piece) -> bool:
        if piece.recorded or piece.start < moment or piece.end <= moment:
            return True
        end = record_ends.get(piece.task)
        return end is not None and minutes_at(plan, piece.start) - minutes_at(plan, min(end, moment)) < plan.step

    # Once a task is marked as started, its pieces that are over count as having happened.
    return [
        replace(piece, recorded=True) if piece.task in record_ends and piece.end <= moment else piece
        for piece in filter(has_begun, pieces)
    ]


class _View:
    """A candidate for the past."""

    def __init__(self, plan: Plan, pieces: list[Piece], roster: Iterable[Duty], moment: datetime) -> None:
        self.pieces, self._plan, self._moment = pieces, plan, moment
        self._layout = layout = Layout(plan, Schedule(pieces=tuple(pieces), replanned_from=moment))
        self._paces = paces_of(plan)
        left = {task.id: work_left(layout, task, self._paces) for task, _ in layout.scheduled()}
        self.left = {task: rest if rest > TOLERANCE else 0.0 for task, rest in left.items()}
        rotas = self._rotas(roster)
        self.duties = tuple(
            Duty(person=person, shift=turn.shift, start=moment_at(plan, turn.start))
            for person, rota in rotas.items()
            for turn in rota
        )
        self._cover = Cover(layout, rotas)
        self._under_way = [piece for piece in pieces if self._is_under_way(piece)]

    def stops_left(self, task: str) -> int:
        return max(0, self._layout.tasks[task].interruptions - self._stops(self._layout.tasks[task]))

    def broken(self) -> set[str]:
        """The tasks whose piece under way cannot stay whole."""
        since = min((piece.start for piece in self._under_way), default=self._moment)
        records = [piece for piece in self.pieces if piece.recorded and piece.end > since]
        layout = Layout(self._plan, Schedule(pieces=(*self._under_way, *records)))
        faults: list[Problem] = [*crew_faults(layout), *shift_faults(layout, self._cover)]
        faults += [*double_bookings(layout), *equipment_faults(layout), *pin_faults(self._layout)]
        found = {task for fault in faults for task in fault.tasks}
        found |= {piece.task for piece in self._under_way if self._ends_badly(layout.tasks[piece.task])}
        for link in self._plan.links:
            waits = link.source not in self.left or (link.type[0] == "F" and self.left[link.source])
            if link.type[1] == "F" and waits and self.left.get(link.target) == 0:
                found |= set() if layout.tasks[link.target].unattended else {link.target}
        return found & {piece.task for piece in self._under_way}

    def cut(self, tasks: set[str]) -> Iterator[Piece]:
        now = minutes_at(self._plan, self._moment)
        end = now - now % self._plan.step
        for piece in self.pieces:
            task, start = self._layout.tasks[piece.task], minutes_at(self._plan, piece.start)
            if task.id not in tasks or not self._is_under_way(piece):
                yield piece
            elif start < end and self._layout.worked(task, start, end):
                # No rule lets an unattended task stop, so the part that has run can only be a record.
                yield replace(
                    piece, end=moment_at(self._plan, end), recorded=task.unattended or task.id in self._layout.on_record
                )

    def _is_under_way(self, piece: Piece) -> bool:
        return not piece.recorded and piece.end > self._moment

    def _ends_badly(self, task: Task) -> bool:
        if not self.left.get(task.id):
            return overruns(self._layout, task, self._paces)
        too_short = self._layout.stretches[task.id][-1].worked < task.min_piece
        return task.unattended or too_short or self._stops(task) > task.interruptions

    def _stops(self, task: Task) -> int:
        """The interruptions that count: those after a piece that ends later than the moment."""
        now = minutes_at(self._plan, self._moment)
        ahead = [stretch for stretch in self._layout.planned(task.id) if stretch.end > now and self.left[task.id]]
        return sum(not is_handover(self._layout, self._cover, task, stretch) for stretch in ahead)

    def _rotas(self, roster: Iterable[Duty]) -> dict[str, list[Turn]]:
        """The turns in which finished work was done; and those that have begun or are in use, if they break no rule."""
        plan, layout, now = self._plan, self._layout, minutes_at(self._plan, self._moment)
        work = defaultdict(list)
        for task, stretches in layout.stretches.items():
            for index, (start, end, _, crew) in enumerate(stretches):
                for member in crew:
                    work[member.person].append((start, end, end <= now and index >= layout.on_record.get(task, 0)))
        rostered, rotas = Roster(plan, roster).rotas, {}
        for person in plan.people:
            turns = rostered[person.id]
            uses = {t: [done for start, end, done in work[person.id] if start < t.end and t.start < end] for t in turns}
            kept = [turn for turn in turns if any(uses[turn]) or (uses[turn] and turn.end <= now)]
            for turn in sorted(uses.keys() - kept, key=lambda turn: (not uses[turn], turn)):
                if (uses[turn] or turn.start < now) and can_add_turn(plan, person, kept, turn):
                    kept = sorted([*kept, turn])
            rotas[person.id] = kept
        return rotas
