"""Places one task earlier, with the crew that has least in its way, and lists the rules that this breaks."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from heapq import nsmallest
from math import ceil, inf

from core.analysis.bookings import Bookings, overlap_end, runs_on_the_clock
from core.analysis.why.people import Availability, Berth
from core.analysis.why.reasons import PERSONAL, Cause, Reason, Trial
from core.model.assignment import cheapest_assignment
from core.model.calendar import Turn
from core.model.language import tr
from core.model.limits import HORIZON
from core.model.paces import places_of
from core.model.plan import Task
from core.model.schedule import Member
from core.rules.layout import Stretch
from core.rules.stops import is_handover

Crew = tuple[Member, ...]
ROUND_THE_CLOCK = (Turn(0, HORIZON, ""),)
# Of two trials, the one with the more everyday obstacles explains better.
_WEIGHTS = {Cause.BUSY: 1.0, Cause.NOT_THEIR_SHIFT: 2.5, Cause.DAY_OFF: 1.5}
_USUAL_WEIGHT = 1.2
_KEPT_BY = {
    Cause.BUSY: tr("busy", "other people"),
    Cause.ABSENT: tr("away"),
    Cause.REST: tr("resting"),
    Cause.NOT_YET_RESTED: tr("resting"),
    Cause.NOT_THEIR_SHIFT: tr("on another shift"),
    Cause.DAY_OFF: tr("off that day"),
    Cause.SHIFTS_IN_A_ROW: tr("at a limit of the roster"),
    Cause.HOURS_IN_A_WEEK: tr("at a limit of the roster"),
}


class Trials:
    def __init__(self, bookings: Bookings, task: Task) -> None:
        self._bookings, self._layout, self._task = bookings, bookings.layout, task
        self._own = bookings.layout.stretches[task.id]
        self._pace = bookings.pace(self._own[0].crew)
        self._people = Availability(bookings, task.id)
        self._longest = max((shift.length for shift in bookings.plan.shifts), default=0)
        self.gates = list(self._gates())
        # For each need: its skill, its number of places, and who may fill them.
        self.needs = [
            (skill, count, [p.id for p in bookings.plan.people if p.qualifies(skill, level)])
            for skill, level, count in places_of(task)
        ]

    def running(self, start: int) -> tuple[Turn, ...]:
        """The turns in which the task could work in the step from `start`."""
        end = start + self._bookings.step
        if runs_on_the_clock(self._task):
            return ROUND_THE_CLOCK
        if not self._layout.worked(self._task, start, end):
            return ()
        turns = self._layout.calendar.turns
        first, last = (bisect_right(turns, (minute, inf)) for minute in (start - self._longest, start))
        return tuple(turn for turn in turns[first:last] if turn.end >= end) if self._longest else ROUND_THE_CLOCK

    def at(self, start: int) -> Trial | None:
        if not (running := self.running(start)):
            return None
        crews = (self._own[0].crew, *self._crews(start, running))
        trials = filter(None, (self._with_crew(start, running, crew) for crew in crews))
        return min(trials, key=lambda trial: _weight(trial.reasons), default=None)

    def may_be_free(self, start: int, fewest_minutes: int) -> bool:
        """A quick test that every trial without reasons passes."""
        if not (running := self.running(start)):
            return False
        bookings = self._bookings
        end = start + fewest_minutes if self._task.unattended else bookings.after_working(start, fewest_minutes)
        end = min(end, self._own[0].end, *(bookings.down(turn.end) for turn in running))
        if any(self._equipment(start, end)):
            return False
        for _, count, people in self.needs:
            berths = ((person, self._people.berth(person, running)) for person in people)
            free = (1 for one, berth in berths if berth and self._is_free(one, berth, start, end))
            if not all(next(free, 0) for _ in range(count)):
                return False
        return True

    def others(self, trial: Trial) -> Counter[str]:
        """What keeps those who could replace the people that a trial waits for."""
        head, running = trial.pieces[0], self.running(trial.start)
        awaited = {reason.subject for reason in trial.reasons if reason.cause in PERSONAL}
        skills = {member.skill for member in head.crew if member.person in awaited}
        able = {person: skill for skill, _, people in self.needs if skill in skills for person in people}
        kept: Counter[str] = Counter()
        for person in able.keys() - {member.person for member in head.crew}:
            berth = self._people.berth(person, running)
            if berth is None:
                kept[_KEPT_BY[Cause.NOT_THEIR_SHIFT]] += 1
            elif reasons := self._people.obstacles(person, berth, head.start, head.end):
                kept[_KEPT_BY[reasons[0].cause]] += 1
            else:
                kept[tr("slower") if self._bookings.paces[person, able[person]] < self._pace else tr("free")] += 1
        return kept

    def _is_free(self, person: str, berth: Berth, begin: int, end: int) -> bool:
        return not berth.reasons and not self._people.obstacles(person, berth, begin, end)

    def _gates(self) -> Iterator[Reason]:
        bookings, task = self._bookings, self._task
        for index in bookings.links_to[task.id]:
            if (link := bookings.plan.links[index]).type[1] == "S":
                yield Reason(Cause.LINK, str(index), bookings.allowed_by(link), (link.source,))
        for cause, moment in ((Cause.PIN, task.pin and task.pin.start), (Cause.NOT_BEFORE, task.not_before)):
            if moment:
                yield Reason(cause, until=self._layout.minutes(moment))
        if bookings.schedule.replanned_from:
            yield Reason(Cause.REPLAN, until=self._layout.replanned_from)

    def _crews(self, start: int, running: tuple[Turn, ...]) -> Iterator[Crew]:
        """The crew with least in its way, and the same among those who are no slower than its own."""
        bookings, own = self._bookings, {member.person for member in self._own[0].crew}
        pinned = {member.person for member in self._task.pin.crew} if self._task.pin else set()
        end = min(self._own[0].end, bookings.after_working(start, ceil(self._task.duration / self._pace)))
        costs = {}
        for person in dict.fromkeys(person for _, _, people in self.needs for person in people):
            if berth := self._people.berth(person, running):
                reasons = self._people.obstacles(person, berth, start, min(end, berth.turn.end))
                nearly = 20 * (berth.turn.end < end) + 4 * berth.new + 2 * (person not in own)
                costs[person] = 1000 * (_weight(reasons) - 1000 * (person in pinned)) + nearly
        for slowness in (10, 100_000) if self.needs else ():
            crew = self._cheapest_crew(costs, slowness)
            if crew and pinned <= {member.person for member in crew}:
                yield crew

    def _cheapest_crew(self, costs: dict[str, float], slowness: float) -> Crew | None:
        paces, size = self._bookings.paces, sum(count for _, count, _ in self.needs)
        places: list[tuple[str, dict[str, float]]] = []
        for skill, count, people in self.needs:
            own = ((one, paces[one, skill]) for one in people if one in costs)
            priced = ((costs[one] + slowness * (pace < self._pace) - pace / 100, one) for one, pace in own)
            places += [(skill, {person: cost for cost, person in nsmallest(size, priced)})] * count
        people = list(dict.fromkeys(person for _, prices in places for person in prices))
        chosen = cheapest_assignment([[prices.get(person, inf) for person in people] for _, prices in places])
        crew = [
            Member(person=people[i], skill=place[0]) for i, place in zip(chosen, places, strict=True) if i is not None
        ]
        return tuple(crew) if len(crew) == size else None

    def _with_crew(self, start: int, running: tuple[Turn, ...], crew: Crew) -> Trial | None:
        """What the new first piece cannot do stays with the old pieces."""
        berths = {one.person: berth for one in crew if (berth := self._people.berth(one.person, running))}
        if len(berths) < len(crew):
            return None
        last = max(running, key=lambda turn: turn.end)
        turn = min((berth.turn for berth in berths.values()), key=lambda turn: turn.end, default=last)
        stop = min(self._bookings.down(turn.end), self._own[0].end)
        rest = [(max(piece.start, stop), piece.end, piece.crew) for piece in self._own if piece.end > stop]
        if (pieces := self._bookings.filled(self._task, [(start, stop, crew), *rest])) is None:
            return None
        reasons = [gate for gate in self.gates if gate.until > start]
        reasons += [*self._finish_links(pieces[-1].end), *self._shape(pieces, turn)]
        end = pieces[-1 if self._task.holds_equipment else 0].end
        reasons += [*self._equipment(start, end), *self._trades_out(pieces[0])]
        for person, berth in berths.items():
            reasons += self._people.obstacles(person, berth, start, pieces[0].end)
        duties = tuple((person, berth.turn) for person, berth in berths.items() if berth.new)
        return Trial(start, tuple(pieces), duties, tuple(reasons))

    def _finish_links(self, end: int) -> Iterator[Reason]:
        for index in self._bookings.links_to[self._task.id]:
            link = self._bookings.plan.links[index]
            if link.type[1] == "F" and (until := self._bookings.allowed_by(link)) > end:
                yield Reason(Cause.LINK, str(index), until, (link.source,))

    def _shape(self, pieces: list[Stretch], turn: Turn) -> Iterator[Reason]:
        task, head = self._task, pieces[0]
        at_its_end = turn if turn.end - head.end < self._bookings.step else None
        stopped = [piece for piece in pieces[:-1] if piece.end > self._layout.replanned_from]
        counted = [
            piece
            for piece in stopped
            if not (piece is head and at_its_end and task.handover)
            and not is_handover(self._layout, self._bookings.cover, task, piece)
        ]
        if len(counted) > task.interruptions:
            yield Reason(Cause.STOPS, until=head.end, turn=at_its_end)
        if short := [piece for piece in stopped if piece.worked < task.min_piece]:
            yield Reason(Cause.SHORT_PIECE, until=short[0].end, turn=at_its_end if short[0] is head else None)

    def _trades_out(self, head: Stretch) -> Iterator[Reason]:
        for skill in dict.fromkeys(member.skill for member in head.crew):
            if (until := overlap_end(self._bookings.skill_outages[skill], head.start, head.end)) is not None:
                yield Reason(Cause.TRADE_OUT, skill, until)

    def _equipment(self, begin: int, end: int) -> Iterator[Reason]:
        bookings = self._bookings
        for item, units in self._task.equipment.items() if begin < end else ():
            if (until := overlap_end(bookings.outages[item], begin, end)) is not None:
                yield Reason(Cause.EQUIPMENT_DOWN, item, until)
            uses = bookings.equipment[item].during(begin, end, self._task.id) if units else []
            for minute in sorted({max(use.start, begin) for use in uses}, reverse=True):
                users = [use for use in uses if use.start <= minute < use.end]
                if sum(use.units for use in users) + units > bookings.counts[item]:
                    users.sort(key=lambda use: use.end)
                    yield Reason(Cause.EQUIPMENT_IN_USE, item, users[0].end, tuple(use.task for use in users))
                    break


def _weight(reasons: tuple[Reason, ...] | list[Reason]) -> float:
    return sum(_WEIGHTS.get(reason.cause, _USUAL_WEIGHT) for reason in reasons)
