"""Laying one task's work out by hand, from a chosen time, among the rest of the accepted schedule."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import ceil

from msgspec.structs import replace

from core.model.calendar import Interval, Turn, minutes_at, moment_at, turns
from core.model.earliest import NEVER, WorkClock
from core.model.language import tr
from core.model.limits import HORIZON
from core.model.paces import crew_pace, paces_of, places_of
from core.model.plan import DAY, Person, Plan, Task
from core.model.problem import InputError
from core.model.rota import can_add_turn
from core.model.schedule import Duty, Member, Piece, Schedule
from core.model.words import quoted
from core.rules.roster import Roster
from core.rules.work import TOLERANCE

ROUND_THE_CLOCK = Turn(0, HORIZON, "")
# How long a task waits between two pieces for a shift that suits its crew.
LONGEST_WAIT = 7 * DAY


def accepted(plan: Plan) -> Schedule:
    if plan.schedule is None or plan.schedule.sizes or plan.schedule.builds:
        raise InputError(tr("This needs a schedule of the plan's own people. Solve the plan first."))
    return plan.schedule


def pieces_of(plan: Plan, task: str) -> list[Piece]:
    return sorted((piece for piece in accepted(plan).pieces if piece.task == task), key=lambda p: (p.start, p.end))


def with_pieces(plan: Plan, tasks: set[str], pieces: Iterable[Piece], duties: Iterable[Duty] = ()) -> Plan:
    """The plan with other pieces for some tasks. What was claimed of the schedule is withdrawn."""
    old = accepted(plan)
    merged = sorted((*(piece for piece in old.pieces if piece.task not in tasks), *pieces), key=lambda p: p.start)
    new = replace(old, pieces=tuple(merged), roster=(*old.roster, *duties), figures=None, bound=None)
    return plan if (new.pieces, new.roster) == (old.pieces, old.roster) else replace(plan, schedule=new, front=None)


class Layer:
    """Keeps the task's people where they are on duty and free, and otherwise takes others who are."""

    def __init__(self, plan: Plan, task: Task) -> None:
        self._plan, self._task, self._paces, self._clock = plan, task, paces_of(plan), WorkClock(plan)
        self._rostered = Roster(plan, accepted(plan).roster).rotas
        self._rotas = self._rostered
        self._own: set[str] = set()
        self._busy: dict[str, list[Interval]] = defaultdict(list)
        for piece in accepted(plan).pieces:
            for member in piece.crew:
                if piece.task == task.id:
                    self._own.add(member.person)
                else:
                    self._busy[member.person].append((minutes_at(plan, piece.start), minutes_at(plan, piece.end)))

    def laid(
        self, start: int, work: float, pinned: Sequence[Member] = (), at_work: Sequence[Member] = ()
    ) -> tuple[list[Piece], list[Duty]]:
        """The pieces, and the duties that they add. Those `at_work` stay while on duty, free or not."""
        start = self._on_grid(max(start, 0))
        if self._task.unattended or not self._task.duration:
            return [self._piece(start, start + self._on_grid(ceil(work - TOLERANCE)), ())], []
        self._rotas = defaultdict(list, {person: list(rota) for person, rota in self._rostered.items()})
        pieces: list[Piece] = []
        duties: list[Duty] = []
        while work > TOLERANCE:
            start, turn, crew = self._next(start, work, pinned, () if pieces else at_work, may_wait=bool(pieces))
            end = self._end(start, turn, work, crew)
            pieces.append(self._piece(start, end, crew))
            for member in crew:
                if not self._is_on_duty(member.person, (start, end)):
                    self._rotas[member.person].append(turn)
                    duties.append(Duty(person=member.person, shift=turn.shift, start=moment_at(self._plan, turn.start)))
            work -= self._worked(start, end) * crew_pace(self._plan, crew, self._paces)
            start = end
        return pieces, duties

    def _next(
        self, start: int, work: float, pinned: Sequence[Member], at_work: Sequence[Member], may_wait: bool
    ) -> tuple[int, Turn, tuple[Member, ...]]:
        """The start, shift and crew of the next piece."""
        openings, fallback = self._openings(start), None
        for begin, turn in openings:
            if fallback and begin > fallback[0] and not may_wait:
                break
            span = begin, self._end(begin, turn, work, ())
            staying = [member for member in at_work if self._is_on_duty(member.person, span)]
            crew = self._crew(turn, span, [*pinned, *staying])
            span = begin, self._end(begin, turn, work, crew)
            fallback = fallback or (begin, turn, crew)
            if all(self._may_work(person, turn, span) for person in self._people(crew)):
                return begin, turn, crew
        assert fallback is not None
        return fallback

    def _openings(self, start: int) -> list[tuple[int, Turn]]:
        """The shifts that hold working time from `start` on, and when a piece could begin in each."""
        found = []
        first = self._clock.when_worked(self._clock.worked_by(start) + 1)
        if first < NEVER:
            for turn in turns(self._plan, start, first + LONGEST_WAIT) if self._plan.shifts else [ROUND_THE_CLOCK]:
                begin, last = max(start, self._on_grid(turn.start)), turn.end - turn.end % self._plan.step
                if self._worked(begin, min(last, first + 2 * LONGEST_WAIT)) > 0:
                    found.append((begin, turn))
        if not found:
            raise InputError(tr("There is no working time for {task} after that.", task=quoted(self._task)))
        return sorted(found, key=lambda opening: (opening[0], -opening[1].end))

    def _crew(self, turn: Turn, span: Interval, settled: Sequence[Member]) -> tuple[Member, ...]:
        places = sorted(((level, skill) for skill, level, count in places_of(self._task) for _ in range(count)))[::-1]
        people = {person.id: person for person in self._plan.people}
        crew: dict[str, Member] = {}

        def fits(person: Person | None, place: tuple[int, str]) -> bool:
            return person is not None and person.qualifies(place[1], place[0])

        def rank(person: Person) -> tuple[bool, ...]:
            busy, off_duty = _meets(self._busy[person.id], span), not self._is_on_duty(person.id, span)
            return not self._may_work(person, turn, span), busy, off_duty, person.id not in self._own

        for member in settled:
            if member.person not in crew and (open_places := [place for place in places if place[1] == member.skill]):
                places.remove(max(open_places, key=lambda place: fits(people.get(member.person), place)))
                crew[member.person] = member
        for place in places:
            if able := [person for person in people.values() if person.id not in crew and fits(person, place)]:
                chosen = min(able, key=rank).id
                crew[chosen] = Member(person=chosen, skill=place[1])
        return tuple(crew.values())

    def _people(self, crew: Iterable[Member]) -> list[Person]:
        ids = {member.person for member in crew}
        return [person for person in self._plan.people if person.id in ids]

    def _is_on_duty(self, person: str, span: Interval) -> bool:
        return not self._plan.shifts or any(t.start <= span[0] and span[1] <= t.end for t in self._rotas[person])

    def _may_work(self, person: Person, turn: Turn, span: Interval) -> bool:
        plan, rota = self._plan, sorted(self._rotas[person.id])
        if _meets([(minutes_at(plan, begin), minutes_at(plan, end)) for begin, end in person.absences], span):
            return False
        return self._is_on_duty(person.id, span) or can_add_turn(plan, person, rota, turn)

    def _end(self, start: int, turn: Turn, work: float, crew: Sequence[Member]) -> int:
        minutes = ceil((work - TOLERANCE) / crew_pace(self._plan, crew, self._paces))
        done = self._on_grid(self._clock.when_worked(self._clock.worked_by(start) + minutes))
        return min(done, turn.end - turn.end % self._plan.step)

    def _worked(self, start: int, end: int) -> int:
        return self._clock.worked_by(end) - self._clock.worked_by(start)

    def _on_grid(self, minute: int) -> int:
        return minute + -minute % self._plan.step

    def _piece(self, start: int, end: int, crew: tuple[Member, ...]) -> Piece:
        return Piece(task=self._task.id, start=moment_at(self._plan, start), end=moment_at(self._plan, end), crew=crew)


def _meets(spans: Iterable[Interval], span: Interval) -> bool:
    return any(begin < span[1] and span[0] < end for begin, end in spans)
