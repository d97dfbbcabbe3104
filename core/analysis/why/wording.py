"""An explanation as sentences, in which the names lead to their part of the plan."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from string import Formatter
from typing import NamedTuple

from core.analysis.bookings import Bookings, point
from core.analysis.why.reasons import GATES, PERSONAL, SHAPE, Answer, Cause, Reason, Trial, Why
from core.model.calendar import Turn, moment_at
from core.model.language import tr, tr_n
from core.model.problem import Kind, Ref
from core.model.words import day_text, duration_text, lag_text, listed, moment_text

MOST_NAMES = 3
_AND_ALSO = tr(" and ", "between verbs")
_LAGGED = {
    "FS": tr("may not start {until} {task} finishes at {when}"),
    "SS": tr("may not start {until} {task} starts at {when}"),
    "FF": tr("may not finish {until} {task} finishes at {when}"),
    "SF": tr("may not finish {until} {task} starts at {when}"),
}


class Name(NamedTuple):
    text: str
    ref: Ref


Phrase = list[str | Name]


def plain(phrase: Phrase) -> str:
    return "".join(part if isinstance(part, str) else part.text for part in phrase)


def filled(template: str, **values: Phrase | Name | str) -> Phrase:
    """Like `str.format`, but the names stay names."""
    whole: Phrase = []
    for text, place, _, _ in Formatter().parse(template):
        value = values[place] if place else []
        whole += [text] * bool(text) + (value if isinstance(value, list) else [value])
    return whole


def joined(phrases: Sequence[Phrase], most: int = 99, last: str = "") -> Phrase:
    """Names, unless there is a `last` word to join clauses with."""
    comma = tr(", ", "between clauses") if last else tr(", ", "between names")
    last = last or tr(" and ")
    shown: Sequence[Phrase] = (
        [*phrases[:most], [tr("{count} more", count=len(phrases) - most)]] if len(phrases) > most + 1 else phrases
    )
    whole: Phrase = []
    for place, phrase in enumerate(shown):
        whole += [last if place == len(shown) - 1 else comma, *phrase] if place else phrase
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
            return filled(
                tr("{ready}, but no crew was found that starts it sooner and ends it as soon."), ready=self._ready(why)
            )
        return self._free(why)

    def _gated(self, why: Why) -> Phrase:
        gates = joined([self._gate(gate) for gate in why.gates], MOST_NAMES, _AND_ALSO)
        whole = filled(tr("It {waits}."), waits=gates) + self._idle(why)
        if why.idle or not why.trials or any(gate.cause is Cause.REPLAN for gate in why.gates):
            return whole
        awaited = {task for gate in why.gates for task in gate.tasks}
        more = [one for one in why.trials[0].reasons if one not in why.gates and one.cause not in SHAPE]
        more = [one for one in more if one.cause in GATES or not awaited.intersection(one.tasks)]
        return whole + filled(tr(" Even without that, {reasons}."), reasons=self._reasons(more)) if more else whole

    def _held(self, why: Why) -> Phrase:
        first, *later = why.trials
        reasons, pinned = self._reasons(first.reasons), self._pinned_crew(first)
        if pinned:
            reasons = filled(tr("it is pinned to {people}, and {reasons}"), people=pinned, reasons=reasons)
        whole = filled(tr("{ready}, but {reasons}."), ready=self._ready(why), reasons=reasons)
        if why.others and not pinned:
            whole.append(_others(why))
        for trial in later:
            shape = self._reasons(one for one in trial.reasons if one.cause in SHAPE)
            whole += filled(tr(" After that, {reasons}."), reasons=shape)
        return [*whole, *self._idle(why)]

    def _free(self, why: Why) -> Phrase:
        trial = why.trials[0]
        crew = [member.person for member in trial.pieces[0].crew]
        same = set(crew) == {member.person for member in self._bookings.layout.stretches[why.task][0].crew}
        if not same:
            could = tr("It could start at {start} with {crew}")
        else:
            could = tr("It could start at {start} with the same crew") if crew else tr("It could start at {start}")
        sooner = filled(could, start=self.when(trial.start), crew=self._names("person", crew))
        if called := [person for person, _ in trial.duties]:
            condition = (
                tr("{sooner}, if {people} are rostered then")
                if called[1:]
                else tr("{sooner}, if {people} is rostered then")
            )
            sooner = filled(condition, sooner=sooner, people=self._names("person", called))
        if why.answer is Answer.CHEAPER_LATER:
            waits = (
                tr("It waits for a cheaper shift. {sooner}, for {extra} more.")
                if same
                else tr("It waits for a cheaper crew. {sooner}, for {extra} more.")
            )
            return filled(waits, sooner=sooner, extra=f"{why.extra:,.2f}")
        if why.answer is Answer.QUICKER_LATER:
            waits = tr("It waits for a quicker crew. {sooner}, for {extra} more labour.")
            return filled(waits, sooner=sooner, extra=duration_text(round(why.extra)))
        return filled(tr("Nothing holds it. {sooner}."), sooner=sooner)

    def _ready(self, why: Why) -> Phrase:
        after = [task for gate in why.gates for task in gate.tasks]
        since = (
            tr("It is ready at {ready}", ready=self.when(why.ready)) if why.ready else tr("It is ready from the start")
        )
        return filled(tr("{ready}, after {tasks}"), ready=since, tasks=self._names("task", after)) if after else [since]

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
        return self._names("person", pinned) if awaited else []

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
        source = self.name("task", link.source)
        when = self.when(point(self._bookings.layout.stretches[link.source], link.type[0]))
        if link.type[1] == "S" and not link.lag:
            waits = (
                tr("waits for {task}, which starts at {when}")
                if link.type == "SS"
                else tr("waits for {task}, which finishes at {when}")
            )
            return filled(waits, task=source, when=when)
        until = tr("until {lag} after") if link.lag > 0 else tr("until {lag} before") if link.lag else tr("until")
        relation = Name(until.format(lag=lag_text(link.lag, link.elapsed)), Ref("link", gate.subject))
        return filled(_LAGGED[link.type], until=relation, task=source, when=when)

    def _reasons(self, reasons: Iterable[Reason]) -> Phrase:
        return joined(list(self._clauses(reasons)), MOST_NAMES, tr(", and "))

    def _clauses(self, reasons: Iterable[Reason]) -> Iterator[Phrase]:
        """People who are kept by the same thing share a clause."""
        ordered = sorted(reasons, key=lambda one: (one.cause.value, -one.until, one.tasks, one.turn or ()))
        yield from (self._of_things(reason) for reason in ordered if reason.cause not in PERSONAL)
        said: dict[tuple[str, ...], list[Phrase]] = {}
        for reason, alike in groupby(ordered, key=lambda one: one._replace(subject="")):
            if reason.cause in PERSONAL:
                people = tuple(one.subject for one in alike)
                said.setdefault(people, []).append(self._of_people(reason, people))
        for people, phrases in said.items():
            yield filled(
                tr("{people} {are_kept}"),
                people=self._names("person", people),
                are_kept=joined(phrases, last=_AND_ALSO),
            )

    def _of_things(self, reason: Reason) -> Phrase:
        cause, until = reason.cause, self.when(reason.until)
        if cause in GATES:
            return filled(tr("it {waits}"), waits=self._gate(reason))
        if cause is Cause.TRADE_OUT:
            skill = self.name("skill", reason.subject)
            return filled(tr("nobody works in {skill} until {until}"), skill=skill, until=until)
        if cause is Cause.EQUIPMENT_DOWN:
            item = self.name("equipment", reason.subject)
            return filled(tr("{item} is out of service until {until}"), item=item, until=until)
        if cause is Cause.EQUIPMENT_IN_USE:
            item, users = self.name("equipment", reason.subject), self._names("task", reason.tasks)
            return filled(tr("{item} is taken until {until} by {tasks}"), item=item, until=until, tasks=users)
        if cause is Cause.SHORT_PIECE:
            rule = tr("no piece may be under {min_piece}", min_piece=duration_text(self._task.min_piece))
        elif reason.turn and not self._task.handover:
            rule = tr("it may not be handed over")
        else:
            rule = tr("it may not stop again")
        if reason.turn is None:
            return [tr("it would have to stop at {until}, and {rule}", until=until, rule=rule)]
        shift, end = self.name("shift", reason.turn.shift), self.when(reason.turn.end)
        return filled(tr("the {shift} shift ends at {end} and {rule}"), shift=shift, end=end, rule=rule)

    def _of_people(self, reason: Reason, people: Sequence[str]) -> Phrase:
        plan, until, count = self._plan, self.when(reason.until), len(people)
        match reason:
            case Reason(Cause.BUSY):
                busy = (
                    tr("is busy with {tasks} until {until}")
                    if count == 1
                    else tr("are busy with {tasks} until {until}")
                )
                return filled(busy, tasks=self._names("task", reason.tasks), until=until)
            case Reason(Cause.ABSENT):
                return [tr_n("is away until {until}", "are away until {until}", count, until=until)]
            case Reason(Cause.NOT_YET_RESTED):
                return [tr_n("is resting until {until}", "are resting until {until}", count, until=until)]
            case Reason(Cause.REST, turn=Turn() as turn):
                rest = Name(tr("{min_rest} of rest", min_rest=duration_text(plan.min_rest)), Ref("plan", "min_rest"))
                must = (
                    tr("must have {rest} before {shift} on {day}")
                    if turn.start > reason.until
                    else tr("must have {rest} after {shift} on {day}")
                )
                return filled(must, rest=rest, shift=self.name("shift", turn.shift), day=self._day(turn))
            case Reason(Cause.NOT_THEIR_SHIFT, turn=Turn() as turn):
                return filled(tr("may not work {shift}"), shift=self.name("shift", turn.shift))
            case Reason(Cause.DAY_OFF, turn=Turn() as turn):
                return [tr_n("is fixed off on {day}", "are fixed off on {day}", count, day=self._day(turn))]
            case Reason(Cause.SHIFTS_IN_A_ROW):
                limit = Name(tr("{most} in a row", most=plan.max_shifts_in_row), Ref("plan", "max_shifts_in_row"))
                return filled(tr("would work more shifts than {limit}"), limit=limit)
        hours = tr("{hours} in seven days", hours=duration_text(plan.max_week_minutes or 0))
        return filled(tr("would work more than {limit}"), limit=Name(hours, Ref("plan", "max_week_minutes")))

    def _day(self, turn: Turn) -> str:
        return day_text(moment_at(self._plan, turn.start))


def _others(why: Why) -> str:
    total = sum(number for _, number in why.others)
    if len(why.others) == 1:
        return tr_n(
            " The only other who could do it is {state}.",
            " The {n} others who could do it are {state}.",
            total,
            state=why.others[0][0],
        )
    states = listed([tr_n("{n} is {state}", "{n} are {state}", number, state=state) for state, number in why.others])
    return tr(" Of the {total} others who could do it, {states}.", total=total, states=states)
