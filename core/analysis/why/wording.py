"""An explanation as sentences, in which the names lead to their part of the plan."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from core.analysis.bookings import Bookings, point
from core.analysis.why.reasons import GATES, PERSONAL, SHAPE, Answer, Cause, Reason, Trial, Why
from core.model.calendar import Turn, moment_at
from core.model.problem import Kind, Ref
from core.model.words import counted, day_text, duration_text, listed, moment_text

MOST_NAMES = 3


class Name(NamedTuple):
    text: str
    ref: Ref


Phrase = list[str | Name]


def plain(phrase: Phrase) -> str:
    return "".join(part if isinstance(part, str) else part.text for part in phrase)


def joined(phrases: Sequence[Phrase], last: str = " and ", most: int = 99) -> Phrase:
    shown: Sequence[Phrase] = [*phrases[:most], [f"{len(phrases) - most} more"]] if len(phrases) > most + 1 else phrases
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
            return ["Its start is on record." if recorded else "It began before the last replan, so it stays."]
        if why.answer is Answer.FIRST:
            return ["It starts as soon as the plan does." if not self._start else "No working time comes before it."]
        if why.answer is Answer.GATED:
            return self._gated(why)
        if why.answer is Answer.HELD:
            return self._held(why)
        if why.answer is Answer.NO_TRIAL:
            return [*self._ready(why), ", but no crew was found that starts it sooner and ends it as soon."]
        return self._free(why)

    def _gated(self, why: Why) -> Phrase:
        whole = ["It ", *joined([self._gate(gate) for gate in why.gates], most=MOST_NAMES), ".", *self._idle(why)]
        if why.idle or not why.trials or any(gate.cause is Cause.REPLAN for gate in why.gates):
            return whole
        awaited = {task for gate in why.gates for task in gate.tasks}
        more = [one for one in why.trials[0].reasons if one not in why.gates and one.cause not in SHAPE]
        more = [one for one in more if one.cause in GATES or not awaited.intersection(one.tasks)]
        return [*whole, " Even without that, ", *self._reasons(more), "."] if more else whole

    def _held(self, why: Why) -> Phrase:
        first, *later = why.trials
        whole = [*self._ready(why), ", but ", *self._pinned_crew(first), *self._reasons(first.reasons), "."]
        if why.others and not self._pinned_crew(first):
            total = sum(number for _, number in why.others)
            if len(why.others) == 1:
                who = "The only other who could do it is" if total == 1 else f"The {total} others who could do it are"
                whole.append(f" {who} {why.others[0][0]}.")
            else:
                states = listed([f"{counted(number, 'is', 'are')} {state}" for state, number in why.others])
                whole.append(f" Of the {total} others who could do it, {states}.")
        for trial in later:
            whole += [" After that, ", *self._reasons(one for one in trial.reasons if one.cause in SHAPE), "."]
        return [*whole, *self._idle(why)]

    def _free(self, why: Why) -> Phrase:
        trial = why.trials[0]
        crew = [member.person for member in trial.pieces[0].crew]
        same = set(crew) == {member.person for member in self._bookings.layout.stretches[why.task][0].crew}
        sooner: Phrase = [f"could start at {self.when(trial.start)}"]
        sooner += [" with the same crew"] * bool(crew) if same else [" with ", *self._names("person", crew)]
        if trial.duties:
            called = [person for person, _ in trial.duties]
            sooner += [", if ", *self._names("person", called), f" {_be(called)} rostered then"]
        if why.answer is Answer.CHEAPER_LATER:
            opening = "It waits for a cheaper shift." if same else "It waits for a cheaper crew."
            return [f"{opening} It ", *sooner, f", for {why.extra:,.2f} more."]
        if why.answer is Answer.QUICKER_LATER:
            return [
                "It waits for a quicker crew. It ",
                *sooner,
                f", for {duration_text(round(why.extra))} more labour.",
            ]
        return ["Nothing holds it. It ", *sooner, "."]

    def _ready(self, why: Why) -> Phrase:
        after = [task for gate in why.gates for task in gate.tasks]
        since = f"It is ready at {self.when(why.ready)}" if why.ready else "It is ready from the start"
        return [since, ", after ", *self._names("task", after)] if after else [since]

    def _idle(self, why: Why) -> Phrase:
        if why.idle is None:
            return []
        begin, end = why.idle
        if any(since <= begin and end <= until for since, until in self._bookings.layout.calendar.breaks):
            return [f" Then there is a break until {self.when(end)}."]
        return [f" There is no working time from {self.when(begin)} to {self.when(end)}."]

    def _pinned_crew(self, trial: Trial) -> Phrase:
        pinned = [member.person for member in self._task.pin.crew] if self._task.pin else []
        awaited = any(reason.subject in pinned for reason in trial.reasons)
        return ["it is pinned to ", *self._names("person", pinned), ", and "] if awaited else []

    def _names(self, kind: Kind, ids: Iterable[str]) -> Phrase:
        return joined([[self.name(kind, one)] for one in dict.fromkeys(ids)], most=MOST_NAMES)

    def _gate(self, gate: Reason) -> Phrase:
        when = self.when(gate.until)
        if gate.cause is Cause.PIN:
            return [f"is pinned to {when}"]
        if gate.cause is Cause.NOT_BEFORE:
            return [f"may not start before {when}"]
        if gate.cause is Cause.REPLAN:
            return [f"was replanned at {when}, and nothing new may start before then"]
        link = self._plan.links[int(gate.subject)]
        source, verb = self.name("task", link.source), "starts" if link.type[0] == "S" else "finishes"
        when = self.when(point(self._bookings.layout.stretches[link.source], link.type[0]))
        if link.type[1] == "S" and not link.lag:
            return ["waits for ", source, f", which {verb} at {when}"]
        lag = f"{duration_text(abs(link.lag))}{'' if link.elapsed else ' of working time'}"
        relation = f"until {lag} {'after' if link.lag > 0 else 'before'}" if link.lag else "until"
        own = "start" if link.type[1] == "S" else "finish"
        return [f"may not {own} ", Name(relation, Ref("link", gate.subject)), " ", source, f" {verb} at {when}"]

    def _reasons(self, reasons: Iterable[Reason]) -> Phrase:
        return joined(list(self._clauses(reasons)), ", and ", MOST_NAMES)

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
        cause, until = reason.cause, f" until {self.when(reason.until)}"
        if cause in GATES:
            return ["it ", *self._gate(reason)]
        if cause is Cause.TRADE_OUT:
            return ["nobody works in ", self.name("skill", reason.subject), until]
        if cause is Cause.EQUIPMENT_DOWN:
            return [self.name("equipment", reason.subject), f" is out of service{until}"]
        if cause is Cause.EQUIPMENT_IN_USE:
            item, users = self.name("equipment", reason.subject), self._names("task", reason.tasks)
            return [item, f" is taken{until} by ", *users]
        if cause is Cause.SHORT_PIECE:
            rule = f"no piece may be under {duration_text(self._task.min_piece)}"
        else:
            rule = "it may not be handed over" if reason.turn and not self._task.handover else "it may not stop again"
        if reason.turn is None:
            return [f"it would have to stop at {self.when(reason.until)}, and {rule}"]
        return [
            "the ",
            self.name("shift", reason.turn.shift),
            f" shift ends at {self.when(reason.turn.end)} and {rule}",
        ]

    def _of_people(self, reason: Reason, people: Sequence[str]) -> Phrase:
        plan, until, are = self._plan, f" until {self.when(reason.until)}", _be(people)
        match reason:
            case Reason(Cause.BUSY):
                return [f"{are} busy with ", *self._names("task", reason.tasks), until]
            case Reason(Cause.ABSENT):
                return [f"{are} away{until}"]
            case Reason(Cause.NOT_YET_RESTED):
                return [f"{are} resting{until}"]
            case Reason(Cause.REST, turn=Turn() as turn):
                rest = Name(f"{duration_text(plan.min_rest)} of rest", Ref("plan", "min_rest"))
                side = "before" if turn.start > reason.until else "after"
                return ["must have ", rest, f" {side} ", self.name("shift", turn.shift), f" on {self._day(turn)}"]
            case Reason(Cause.NOT_THEIR_SHIFT, turn=Turn() as turn):
                return ["may not work ", self.name("shift", turn.shift)]
            case Reason(Cause.DAY_OFF, turn=Turn() as turn):
                return [f"{are} fixed off on {self._day(turn)}"]
            case Reason(Cause.SHIFTS_IN_A_ROW):
                limit = Name(f"{plan.max_shifts_in_row} in a row", Ref("plan", "max_shifts_in_row"))
                return ["would work more shifts than ", limit]
        hours = duration_text(plan.max_week_minutes or 0)
        return ["would work more than ", Name(f"{hours} in seven days", Ref("plan", "max_week_minutes"))]

    def _day(self, turn: Turn) -> str:
        return day_text(moment_at(self._plan, turn.start))


def _be(people: Sequence[str]) -> str:
    return "is" if len(people) == 1 else "are"
