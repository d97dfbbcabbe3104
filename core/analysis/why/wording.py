"""An explanation as sentences, in which the names lead to their part of the plan."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from core.analysis.bookings import Bookings, point
from core.analysis.why.reasons import GATES, PERSONAL, SHAPE, Answer, Cause, Reason, Trial, Why
from core.model.calendar import Turn, moment_at
from core.model.language import tr
from core.model.problem import Kind, Ref
from core.model.words import counted, day_text, duration_text, listed, moment_text

MOST_NAMES = 3


class Name(NamedTuple):
    text: str
    ref: Ref


Phrase = list[str | Name]


def plain(phrase: Phrase) -> str:
    return "".join(part if isinstance(part, str) else part.text for part in phrase)


def joined(phrases: Sequence[Phrase], last: str = tr(" and "), most: int = 99) -> Phrase:
    shown: Sequence[Phrase] = (
        [*phrases[:most], [tr("{count} more", count=len(phrases) - most)]] if len(phrases) > most + 1 else phrases
    )
    whole: Phrase = []
    for place, phrase in enumerate(shown):
        whole += [last if place == len(shown) - 1 else ", ", *phrase] if place else phrase
    return whole


class Wording:
    """A time on the day that the task starts is given without its day."""

    def __init__(self, bookings: Bookings, task: str) -> None:
        self._bookings, self._plan, self._task = bookings, bookings.plan, bookings.layout.tasks[task]
        self._start = bookings.layout.stretches[task][0].start

    def name(self, kind: Kind, id: str) -> Name:
        plan = self._plan
        items = {"task": plan.tasks, "person": plan.people, "skill": plan.skills, "equipment": plan.equipment}
        return Name(next(item.label for item in items.get(kind, plan.shifts) if item.id == id), Ref(kind, id))

    def when(self, minute: int) -> str:
        moment = moment_at(self._plan, minute)
        same_day = moment.date() == moment_at(self._plan, self._start).date()
        return f"{moment:%H:%M}" if same_day else moment_text(moment)

    def sentences(self, why: Why) -> Phrase:
        if why.answer is Answer.HISTORY:
            recorded = why.task in self._bookings.layout.on_record
            return [tr("Its start is on record.") if recorded else tr("It began before the last replan, so it stays.")]
        if why.answer is Answer.FIRST:
            return [
                tr("It starts as soon as the plan does.") if not self._start else tr("No working time comes before it.")
            ]
        if why.answer is Answer.GATED:
            return self._gated(why)
        if why.answer is Answer.HELD:
            return self._held(why)
        if why.answer is Answer.NO_TRIAL:
            return [*self._ready(why), tr(", but no crew was found that starts it sooner and ends it as soon.")]
        return self._free(why)

    def _gated(self, why: Why) -> Phrase:
        whole = [tr("It "), *joined([self._gate(gate) for gate in why.gates], most=MOST_NAMES), ".", *self._idle(why)]
        if why.idle or not why.trials or any(gate.cause is Cause.REPLAN for gate in why.gates):
            return whole
        awaited = {task for gate in why.gates for task in gate.tasks}
        more = [one for one in why.trials[0].reasons if one not in why.gates and one.cause not in SHAPE]
        more = [one for one in more if one.cause in GATES or not awaited.intersection(one.tasks)]
        return [*whole, tr(" Even without that, "), *self._reasons(more), "."] if more else whole

    def _held(self, why: Why) -> Phrase:
        first, *later = why.trials
        whole = [*self._ready(why), tr(", but "), *self._pinned_crew(first), *self._reasons(first.reasons), "."]
        if why.others and not self._pinned_crew(first):
            total = sum(number for _, number in why.others)
            if len(why.others) == 1:
                who = (
                    tr("The only other who could do it is")
                    if total == 1
                    else tr("The {total} others who could do it are", total=total)
                )
                whole.append(f" {who} {why.others[0][0]}.")
            else:
                states = listed([f"{counted(number, 'is', 'are')} {state}" for state, number in why.others])
                whole.append(tr(" Of the {total} others who could do it, {states}.", total=total, states=states))
        for trial in later:
            whole += [tr(" After that, "), *self._reasons(one for one in trial.reasons if one.cause in SHAPE), "."]
        return [*whole, *self._idle(why)]

    def _free(self, why: Why) -> Phrase:
        trial = why.trials[0]
        crew = [member.person for member in trial.pieces[0].crew]
        same = set(crew) == {member.person for member in self._bookings.layout.stretches[why.task][0].crew}
        sooner: Phrase = [tr("could start at {start}", start=self.when(trial.start))]
        sooner += [tr(" with the same crew")] * bool(crew) if same else [tr(" with "), *self._names("person", crew)]
        if trial.duties:
            called = [person for person, _ in trial.duties]
            sooner += [tr(", if "), *self._names("person", called), tr(" {called} rostered then", called=_be(called))]
        if why.answer is Answer.CHEAPER_LATER:
            opening = tr("It waits for a cheaper shift.") if same else tr("It waits for a cheaper crew.")
            return [tr("{opening} It ", opening=opening), *sooner, tr(", for {extra:,.2f} more.", extra=why.extra)]
        if why.answer is Answer.QUICKER_LATER:
            return [
                tr("It waits for a quicker crew. It "),
                *sooner,
                tr(", for {duration} more labour.", duration=duration_text(round(why.extra))),
            ]
        return [tr("Nothing holds it. It "), *sooner, "."]

    def _ready(self, why: Why) -> Phrase:
        after = [task for gate in why.gates for task in gate.tasks]
        since = (
            tr("It is ready at {ready}", ready=self.when(why.ready)) if why.ready else tr("It is ready from the start")
        )
        return [since, tr(", after "), *self._names("task", after)] if after else [since]

    def _idle(self, why: Why) -> Phrase:
        if why.idle is None:
            return []
        begin, end = why.idle
        if any(since <= begin and end <= until for since, until in self._bookings.layout.calendar.breaks):
            return [tr(" Then there is a break until {end}.", end=self.when(end))]
        return [tr(" There is no working time from {begin} to {end}.", begin=self.when(begin), end=self.when(end))]

    def _pinned_crew(self, trial: Trial) -> Phrase:
        pinned = [member.person for member in self._task.pin.crew] if self._task.pin else []
        awaited = any(reason.subject in pinned for reason in trial.reasons)
        return [tr("it is pinned to "), *self._names("person", pinned), tr(", and ")] if awaited else []

    def _names(self, kind: Kind, ids: Iterable[str]) -> Phrase:
        return joined([[self.name(kind, one)] for one in dict.fromkeys(ids)], most=MOST_NAMES)

    def _gate(self, gate: Reason) -> Phrase:
        when = self.when(gate.until)
        if gate.cause is Cause.PIN:
            return [tr("is pinned to {when}", when=when)]
        if gate.cause is Cause.NOT_BEFORE:
            return [tr("may not start before {when}", when=when)]
        if gate.cause is Cause.REPLAN:
            return [tr("was replanned at {when}, and nothing new may start before then", when=when)]
        link = self._plan.links[int(gate.subject)]
        source, verb = self.name("task", link.source), "starts" if link.type[0] == "S" else "finishes"
        when = self.when(point(self._bookings.layout.stretches[link.source], link.type[0]))
        if link.type[1] == "S" and not link.lag:
            return [tr("waits for "), source, tr(", which {verb} at {when}", verb=verb, when=when)]
        lag = (
            tr("{duration}", duration=duration_text(abs(link.lag)))
            if link.elapsed
            else tr("{duration} of working time", duration=duration_text(abs(link.lag)))
        )
        relation = (
            (tr("until {lag} after", lag=lag) if link.lag > 0 else tr("until {lag} before", lag=lag))
            if link.lag
            else "until"
        )
        own = "start" if link.type[1] == "S" else "finish"
        return [
            tr("may not {own} ", own=own),
            Name(relation, Ref("link", gate.subject)),
            " ",
            source,
            tr(" {verb} at {when}", verb=verb, when=when),
        ]

    def _reasons(self, reasons: Iterable[Reason]) -> Phrase:
        return joined(list(self._clauses(reasons)), tr(", and "), MOST_NAMES)

    def _clauses(self, reasons: Iterable[Reason]) -> Iterator[Phrase]:
        """People who are kept by the same thing share a clause."""
        ordered = sorted(reasons, key=lambda one: (one.cause.value, -one.until, one.tasks, one.turn or ()))
        yield from (self._of_things(reason) for reason in ordered if reason.cause not in PERSONAL)
        said: dict[tuple[str, ...], list[Phrase]] = {}
        for reason, alike in groupby(ordered, key=lambda one: one._replace(subject="")):
            if reason.cause in PERSONAL:
                people = tuple(one.subject for one in alike)
                said.setdefault(people, []).append(self._of_people(reason, people))
        yield from ([*self._names("person", people), " ", *joined(phrases)] for people, phrases in said.items())

    def _of_things(self, reason: Reason) -> Phrase:
        cause, until = reason.cause, tr(" until {until}", until=self.when(reason.until))
        if cause in GATES:
            return [tr("it "), *self._gate(reason)]
        if cause is Cause.TRADE_OUT:
            return [tr("nobody works in "), self.name("skill", reason.subject), until]
        if cause is Cause.EQUIPMENT_DOWN:
            return [self.name("equipment", reason.subject), tr(" is out of service{until}", until=until)]
        if cause is Cause.EQUIPMENT_IN_USE:
            item, users = self.name("equipment", reason.subject), self._names("task", reason.tasks)
            return [item, tr(" is taken{until} by ", until=until), *users]
        if cause is Cause.SHORT_PIECE:
            rule = tr("no piece may be under {min_piece}", min_piece=duration_text(self._task.min_piece))
        else:
            rule = (
                tr("it may not be handed over")
                if reason.turn and not self._task.handover
                else tr("it may not stop again")
            )
        if reason.turn is None:
            return [tr("it would have to stop at {until}, and {rule}", until=self.when(reason.until), rule=rule)]
        return [
            tr("the "),
            self.name("shift", reason.turn.shift),
            tr(" shift ends at {end} and {rule}", end=self.when(reason.turn.end), rule=rule),
        ]

    def _of_people(self, reason: Reason, people: Sequence[str]) -> Phrase:
        plan, until, are = self._plan, tr(" until {until}", until=self.when(reason.until)), _be(people)
        match reason:
            case Reason(Cause.BUSY):
                return [tr("{are} busy with ", are=are), *self._names("task", reason.tasks), until]
            case Reason(Cause.ABSENT):
                return [tr("{are} away{until}", are=are, until=until)]
            case Reason(Cause.NOT_YET_RESTED):
                return [tr("{are} resting{until}", are=are, until=until)]
            case Reason(Cause.REST, turn=Turn() as turn):
                rest = Name(tr("{min_rest} of rest", min_rest=duration_text(plan.min_rest)), Ref("plan", "min_rest"))
                side = "before" if turn.start > reason.until else "after"
                return [
                    tr("must have "),
                    rest,
                    f" {side} ",
                    self.name("shift", turn.shift),
                    tr(" on {turn}", turn=self._day(turn)),
                ]
            case Reason(Cause.NOT_THEIR_SHIFT, turn=Turn() as turn):
                return [tr("may not work "), self.name("shift", turn.shift)]
            case Reason(Cause.DAY_OFF, turn=Turn() as turn):
                return [tr("{are} fixed off on {turn}", are=are, turn=self._day(turn))]
            case Reason(Cause.SHIFTS_IN_A_ROW):
                limit = Name(
                    tr("{max_shifts_in_row} in a row", max_shifts_in_row=plan.max_shifts_in_row),
                    Ref("plan", "max_shifts_in_row"),
                )
                return [tr("would work more shifts than "), limit]
        hours = duration_text(plan.max_week_minutes or 0)
        return [
            tr("would work more than "),
            Name(tr("{hours} in seven days", hours=hours), Ref("plan", "max_week_minutes")),
        ]

    def _day(self, turn: Turn) -> str:
        return day_text(moment_at(self._plan, turn.start))


def _be(people: Sequence[str]) -> str:
    return "is" if len(people) == 1 else "are"
