"""Chooses the trials that explain a task's start."""

from collections.abc import Iterator
from itertools import chain, islice
from math import ceil, fsum

from msgspec.structs import replace

from core.analysis.bookings import Bookings, runs_on_the_clock
from core.analysis.why.reasons import SHAPE, Answer, Cause, Trial, Why
from core.analysis.why.trials import Trials
from core.model.calendar import Interval, moment_at
from core.model.paces import Paces, places_of
from core.model.schedule import Piece, Schedule
from core.rules.costs import charges
from core.rules.layout import Layout

# So that a click is answered at once, the look for a free gap ends after this many starts, or this many full trials.
MOST_STARTS, MOST_TRIALS = 1500, 30
_SAVINGS = {"cheapest": Answer.CHEAPER_LATER, "time-cost": Answer.CHEAPER_LATER, "time-labour": Answer.QUICKER_LATER}


def why_here(bookings: Bookings, task: str) -> Why:
    return Why(task, Answer.HISTORY) if bookings.is_history(task) else _Inquiry(bookings, task).answer()


class _Inquiry:
    def __init__(self, bookings: Bookings, task: str) -> None:
        self._bookings, self._task = bookings, bookings.layout.tasks[task]
        self._own = bookings.layout.stretches[task]
        self._start = self._own[0].start
        self._trials = Trials(bookings, self._task)
        self._ready = bookings.up(max([0, *(gate.until for gate in self._trials.gates)]))

    def answer(self) -> Why:
        gates = tuple(gate for gate in self._trials.gates if self._bookings.up(gate.until) == self._ready)
        why = Why(self._task.id, Answer.FIRST, ready=self._ready, gates=gates)
        if (before := next(self._starts_before(self._start), None)) is None:
            return why._replace(idle=self._idle(self._ready))
        why = why._replace(idle=self._idle(max(before + self._bookings.step, self._ready)))
        if before < self._ready:
            return why._replace(answer=Answer.GATED, trials=tuple(filter(None, [self._trials.at(before)])))
        nearest = next(self._trials_before(self._start), None)
        trials = (*islice(self._fitting(nearest), 1), nearest) if nearest else ()
        if free := self._free(why, trials):
            return free
        if not trials:
            return why._replace(answer=Answer.NO_TRIAL)
        return why._replace(answer=Answer.HELD, trials=trials, others=tuple(self._others(trials[0])))

    def _others(self, trial: Trial) -> list[tuple[str, int]]:
        return sorted(self._trials.others(trial).items(), key=lambda item: (-item[1], item[0]))

    def _trials_before(self, minute: int) -> Iterator[Trial]:
        starts = (start for start in islice(self._starts_before(minute), MOST_TRIALS) if start >= self._ready)
        return filter(None, map(self._trials.at, starts))

    def _starts_before(self, start: int) -> Iterator[int]:
        """The grid points at which it could get on with its work, the latest first."""
        bookings = self._bookings
        while True:
            start = bookings.down(start - 1 if runs_on_the_clock(self._task) else bookings.before_working(start, 1))
            if start < 0:
                return
            if self._trials.running(start):
                yield start

    def _idle(self, since: int) -> Interval | None:
        is_idle = since < self._start and not self._bookings.layout.worked(self._task, since, self._start)
        return (since, self._start) if is_idle else None

    def _fitting(self, nearest: Trial) -> Iterator[Trial]:
        """If the shift's end is in the way, the starts that it would allow, the latest first."""
        causes = {reason.cause for reason in nearest.reasons if reason.turn} & SHAPE
        if causes:
            whole = ceil(self._task.duration / self._bookings.pace(self._own[0].crew))
            needed = whole if Cause.STOPS in causes else min(whole, self._task.min_piece)
            start = self._bookings.down(self._bookings.before_working(nearest.pieces[0].end, needed))
            for trial in self._trials_before(min(start + self._bookings.step, nearest.start)):
                if not any(reason.cause in SHAPE for reason in trial.reasons):
                    yield trial

    def _free(self, why: Why, known: tuple[Trial, ...]) -> Why | None:
        """The earliest start with nothing in its way; if the goal saves money or labour, one that costs no more."""
        saving, dearer = _SAVINGS.get(self._bookings.schedule.goal or ""), None
        fewest = Paces(self._bookings.plan).minutes(self._task.duration, places_of(self._task))[0]
        hopeful = (start for start in self._openings() if self._trials.may_be_free(start, fewest))
        trials = map(self._trials.at, islice(hopeful, MOST_TRIALS))
        for trial in (one for one in chain(trials, known) if one and not one.reasons):
            if saving is None or (extra := self._extra(trial, saving)) < 0.005:
                return why._replace(answer=Answer.FREE, trials=(trial,))
            dearer = dearer or why._replace(answer=saving, trials=(trial,), extra=extra)
        return dearer

    def _openings(self) -> list[int]:
        """When something that it needs comes free."""
        bookings, task = self._bookings, self._task
        people = {person for _, _, able in self._trials.needs for person in able}
        items = task.equipment if task.duration else {}
        diaries = [*(bookings.people[one] for one in people), *(bookings.equipment[item] for item in items)]
        blocked = [*(bookings.absences[one] for one in people), *(bookings.outages[item] for item in items)]
        blocked += [bookings.skill_outages[skill] for skill, _, _ in self._trials.needs]
        minutes = {self._ready, *(turn.start for turn in bookings.layout.calendar.turns)}
        minutes.update(one.end for diary in diaries for one in diary.during(self._ready, self._start, task.id))
        minutes.update(end for spans in blocked for _, end in spans)
        starts = {bookings.up(minute) for minute in minutes if self._ready <= minute < self._start}
        if not runs_on_the_clock(task):
            starts = {bookings.down(bookings.after_working(start, 1) - 1) for start in starts}
        return sorted(start for start in starts if start < self._start)[-MOST_STARTS:]

    def _extra(self, trial: Trial, saving: Answer) -> float:
        if saving is Answer.QUICKER_LATER:
            now, then = (sum(one.worked * len(one.crew) for one in pieces) for pieces in (self._own, trial.pieces))
            return then - now
        people = {member.person for piece in (*self._own, *trial.pieces) for member in piece.crew}
        return self._cost(trial, people) - self._cost(Trial(self._start, tuple(self._own), (), ()), people)

    def _cost(self, trial: Trial, people: set[str]) -> float:
        plan, rotas = replace(self._bookings.plan, tasks=(self._task,)), self._bookings.rotas
        pieces = tuple(
            Piece(task=self._task.id, start=moment_at(plan, one.start), end=moment_at(plan, one.end), crew=one.crew)
            for one in trial.pieces
        )
        turns = {one: sorted([*rotas[one], *(turn for who, turn in trial.duties if who == one)]) for one in people}
        return fsum(charge.amount for charge in charges(Layout(plan, Schedule(pieces=pieces)), turns))
