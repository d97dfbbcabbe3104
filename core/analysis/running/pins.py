"""Overruling the solver: moving a task to another time or person, and releasing it again."""

from collections.abc import Collection
from datetime import datetime
from typing import NamedTuple

from msgspec.structs import replace

from core.analysis.running.laying import Layer, accepted, pieces_of, with_pieces
from core.analysis.running.progress import expected_account, record
from core.model.calendar import minutes_at
from core.model.edits.named import revised, updated, with_id
from core.model.language import tr
from core.model.paces import paces_of
from core.model.plan import Pin, Plan
from core.model.problem import InputError, Problem, Ref
from core.model.schedule import Duty, Member, Piece, Schedule
from core.model.soundness.pins import pin_problems, remedy
from core.model.words import moment_text, quoted
from core.rules.checker import check
from core.rules.layout import Layout
from core.rules.work import work_left


class Move(NamedTuple):
    """A task as it would be: its pin, its planned pieces, and the duties that they add."""

    pin: Pin
    pieces: list[Piece]
    duties: list[Duty]


class Mover:
    """Tries out moves of one task, quickly enough to follow the mouse. Nothing can be moved to before `now`."""

    def __init__(self, plan: Plan, task_id: str, now: datetime | None = None) -> None:
        pieces = pieces_of(plan, task_id)
        if now and pieces and pieces[0].recorded and any(not one.recorded and one.start < now for one in pieces):
            # What a started task has done by now stays done.
            plan = record(plan, task_id, expected_account(plan, task_id, now))
            pieces = pieces_of(plan, task_id)
        self._plan, self._now, self.task = plan, now, with_id(plan.tasks, task_id)
        self._records = [piece for piece in pieces if piece.recorded]
        self.planned = [piece for piece in pieces if not piece.recorded]
        if not self.planned:
            raise InputError(tr("{task} has no planned work left to move.", task=quoted(self.task)))
        self._work = work_left(Layout(plan, Schedule(pieces=tuple(self._records))), self.task, paces_of(plan))
        self._layer = Layer(plan, self.task)

    @property
    def has_begun(self) -> bool:
        return bool(self._records)

    def move(self, start: datetime | None, crew: Collection[Member] = (), instead_of: str = "") -> Move:
        """With no `start` the task stays where it is. `crew` joins those already pinned."""
        old, plan = self.task.pin or Pin(), self._plan
        leaving = {instead_of, *(member.person for member in crew)}
        pinned = (*(member for member in old.crew if member.person not in leaving), *crew)
        staying = () if start else [member for member in self.planned[0].crew if member.person not in leaving]
        begin = max(start or self.planned[0].start, self._now or plan.start)
        pieces, duties = self._layer.laid(minutes_at(plan, begin), self._work, pinned, staying)
        timed = not self.has_begun and (start or old.start)
        return Move(replace(old, start=pieces[0].start if timed else None, crew=pinned), pieces, duties)

    def applied(self, move: Move) -> Plan:
        plan = revised(self._plan, tasks=updated(self._plan.tasks, [self.task.id], pin=move.pin))
        return with_pieces(plan, {self.task.id}, [*self._records, *move.pieces], move.duties)

    def breaks(self, move: Move) -> list[Problem]:
        """The rules that the task breaks there before any repair. Only its neighbours in time and links are checked."""
        plan, id, schedule = self._plan, self.task.id, accepted(self._plan)
        links = tuple(link for link in plan.links if id in (link.source, link.target))
        first, last = move.pieces[0].start, move.pieces[-1].end
        near = {piece.task for piece in schedule.pieces if piece.start < last and first < piece.end}
        near |= {end for link in links for end in (link.source, link.target)}
        people = {member.person for piece in move.pieces for member in piece.crew}
        tasks = (*(task for task in plan.tasks if task.id in near - {id}), replace(self.task, pin=move.pin))
        pieces = (*(p for p in schedule.pieces if p.task in near and p.task != id), *self._records, *move.pieces)
        roster = (*(duty for duty in schedule.roster if duty.person in people), *move.duties)
        verdict = check(replace(plan, tasks=tasks, links=links), replace(schedule, pieces=pieces, roster=roster))
        called = {Ref("person", duty.person) for duty in move.duties}
        found = (*verdict.faults, *verdict.late)
        return [one for one in found if id in one.tasks or (not one.tasks and called.intersection(one.refs))]

    def require_possible(self, move: Move) -> None:
        """Refuses a pin that no repair could keep."""
        known = set(pin_problems(self._plan))
        for problem in pin_problems(self.applied(move)):
            if problem not in known:
                raise InputError(problem.message.removesuffix(remedy()))


def pin_in_place(plan: Plan, task_id: str, time: bool, crew: bool) -> Plan:
    """Only those who are in every piece of a split task can be pinned to it."""
    task, pieces = with_id(plan.tasks, task_id), pieces_of(plan, task_id)
    planned = [piece for piece in pieces if not piece.recorded]
    if not planned or (time and len(planned) < len(pieces)):
        since = tr(" It started {start}.", start=moment_text(pieces[0].start)) if pieces else ""
        raise InputError(tr("{task} cannot be pinned.{since}", task=quoted(task), since=since))
    pin = task.pin or Pin()
    if crew:
        throughout = tuple(member for member in planned[0].crew if all(member in piece.crew for piece in planned))
        if not throughout:
            raise InputError(
                tr("Nobody works on all of {task}. In the view by person, drag it to someone.", task=quoted(task))
            )
        pin = replace(pin, crew=throughout)
    return revised(
        plan, tasks=updated(plan.tasks, [task_id], pin=replace(pin, start=planned[0].start) if time else pin)
    )


def release(plan: Plan, tasks: Collection[str]) -> Plan:
    return revised(plan, tasks=updated(plan.tasks, tasks, pin=None))
