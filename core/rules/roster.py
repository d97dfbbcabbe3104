"""Rule 4, as far as it concerns the roster alone, with the plan's roster limits and fixed days."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache

from core.model.calendar import Turn, minutes_at, moment_at, turns
from core.model.language import tr
from core.model.limits import HORIZON
from core.model.plan import Person, Plan
from core.model.problem import Problem, Ref
from core.model.rota import fixed_turns, rota_faults
from core.model.schedule import Duty, Piece
from core.model.words import moment_text, statement


class Roster:
    """Each person's turns in order, and what is wrong with them. `pieces` may excuse some turns."""

    def __init__(self, plan: Plan, duties: Iterable[Duty], pieces: Sequence[Piece] = ()) -> None:
        self.rotas: dict[str, list[Turn]] = defaultdict(list)
        self.faults: list[Problem] = []
        self._read(plan, duties)
        for person in plan.people:
            self.rotas[person.id].sort()
            if faults := list(rota_faults(plan, person, self.rotas[person.id])):
                excused = _excused(plan, person, self.rotas[person.id], pieces)
                self.faults += [fault for fault in faults if fault not in excused]

    def _read(self, plan: Plan, duties: Iterable[Duty]) -> None:
        @cache
        def beginning_at(minute: int) -> dict[str, Turn]:
            running = turns(plan, minute, minute) if abs(minute) <= HORIZON else []
            return {turn.shift: turn for turn in running if turn.start == minute}

        people = {person.id: person for person in plan.people}
        strangers = {}
        for duty in duties:
            if duty.person not in people:
                strangers[duty.person] = Problem(
                    tr("The roster names “{person}”, who is not in the plan.", person=duty.person)
                )
            elif turn := beginning_at(minutes_at(plan, duty.start)).get(duty.shift):
                self.rotas[duty.person].append(turn)
            else:
                text = tr(
                    "is rostered on “{shift}” at {start}, but no such shift begins then",
                    shift=duty.shift,
                    start=moment_text(duty.start),
                )
                self.faults.append(Problem(statement(people[duty.person].label, text), (Ref("person", duty.person),)))
        self.faults += strangers.values()


def _excused(plan: Plan, person: Person, rota: list[Turn], pieces: Sequence[Piece]) -> set[Problem]:
    """What the turns that serve only recorded work break among themselves."""
    own = [piece for piece in pieces if any(member.person == person.id for member in piece.crew)]
    spans = [(minutes_at(plan, piece.start), minutes_at(plan, piece.end), piece.recorded) for piece in own]

    def is_history(turn: Turn) -> bool:
        return {recorded for start, end, recorded in spans if start < turn.end and turn.start < end} == {True}

    return set(rota_faults(plan, person, list(filter(is_history, rota)))) - set(rota_faults(plan, person, []))


def roster_faults(plan: Plan, duties: Iterable[Duty]) -> list[Problem]:
    """What is wrong with a roster, whatever work is done in it."""
    return Roster(plan, duties).faults


def fixed_duties(plan: Plan) -> list[Duty]:
    """The duties that every roster of this plan must hold."""
    return [
        Duty(person=person.id, shift=turn.shift, start=moment_at(plan, turn.start))
        for person in plan.people
        for turn in fixed_turns(plan, person)
    ]
