"""What one person's shifts must keep: allowed shifts, absences, rest, limits and fixed days."""

from collections.abc import Iterator
from datetime import date
from itertools import pairwise

from core.model.calendar import Turn, minutes_at, moment_at, turn_on
from core.model.language import tr
from core.model.plan import Person, Plan
from core.model.problem import Problem, Ref
from core.model.words import day_text, duration_text, listed, moment_text, statement

WEEK_DAYS = 7


def fixed_turns(plan: Plan, person: Person) -> list[Turn]:
    """The turns that a person's fixed days ask for, in order, without those that are over by the plan's start."""
    found = (turn_on(plan, fixed.shift, fixed.day) for fixed in person.fixed if fixed.shift is not None)
    return sorted({turn for turn in found if turn and turn.end > 0})


def rota_faults(plan: Plan, person: Person, rota: list[Turn]) -> Iterator[Problem]:
    """What is wrong with rostering a person on just these turns, which are in order."""
    days = [_day_of(plan, turn) for turn in rota]
    yield from _unavailable(plan, person, rota)
    yield from _short_rests(plan, person, rota)
    yield from _long_runs(plan, person, days)
    yield from _long_weeks(plan, person, rota, days)
    yield from _days_off_worked(plan, person, rota, days)
    yield from _fixed_shifts_missed(plan, person, rota)


def can_add_turn(plan: Plan, person: Person, rota: list[Turn], turn: Turn) -> bool:
    """Whether it breaks no rule that the rota does not break already."""
    return set(rota_faults(plan, person, sorted([*rota, turn]))) <= set(rota_faults(plan, person, rota))


def _fault(person: Person, text: str, days: list[date], *refs: Ref) -> Problem:
    return Problem(statement(person.label, text), (Ref("person", person.id), *refs), days=tuple(days))


def _day_of(plan: Plan, turn: Turn) -> date:
    return moment_at(plan, turn.start).date()


def _shift_label(plan: Plan, shift: str) -> str:
    return next((known.label for known in plan.shifts if known.id == shift), shift)


def _turn_text(plan: Plan, turn: Turn) -> str:
    return tr(
        "“{shift}” on {day}",
        shift=_shift_label(plan, turn.shift),
        day=day_text(_day_of(plan, turn)),
    )


def _unavailable(plan: Plan, person: Person, rota: list[Turn]) -> Iterator[Problem]:
    absences = [(minutes_at(plan, begin), minutes_at(plan, end)) for begin, end in person.absences]
    for turn in rota:
        if person.shifts and turn.shift not in person.shifts:
            reason = tr("does not work that shift")
        elif person.rested_at and turn.start < minutes_at(plan, person.rested_at):
            reason = tr("is not rested until {rested_at}", rested_at=moment_text(person.rested_at))
        elif any(begin <= turn.start and turn.end <= end for begin, end in absences):
            reason = tr("is absent for all of it")
        else:
            continue
        yield _fault(
            person,
            tr("is rostered on {turn} but {reason}", turn=_turn_text(plan, turn), reason=reason),
            [_day_of(plan, turn)],
            Ref("shift", turn.shift),
        )


def _short_rests(plan: Plan, person: Person, rota: list[Turn]) -> Iterator[Problem]:
    for earlier, later in pairwise(rota):
        rest = later.start - earlier.end
        if rest >= plan.min_rest:
            continue
        both, days = (
            listed([_turn_text(plan, earlier), _turn_text(plan, later)]),
            [_day_of(plan, earlier), _day_of(plan, later)],
        )
        if rest < 0:
            yield _fault(person, tr("is on two shifts at once: {both}", both=both), days)
        else:
            text = tr(
                "has {rest} of rest between {both}; the least is {min_rest}",
                rest=duration_text(rest),
                both=both,
                min_rest=duration_text(plan.min_rest),
            )
            yield _fault(person, text, days, Ref("plan", "min_rest"))


def _long_runs(plan: Plan, person: Person, days: list[date]) -> Iterator[Problem]:
    if plan.max_shifts_in_row is None:
        return
    runs: list[list[date]] = []
    for day in days:
        if runs and (day - runs[-1][-1]).days <= 1:
            runs[-1].append(day)
        else:
            runs.append([day])
    for run in runs:
        if len(run) > plan.max_shifts_in_row:
            text = tr(
                "works {count} shifts in a row from {day}; the most is {max_shifts_in_row}",
                count=len(run),
                day=day_text(run[0]),
                max_shifts_in_row=plan.max_shifts_in_row,
            )
            yield _fault(person, text, run[:1], Ref("plan", "max_shifts_in_row"))


def _long_weeks(plan: Plan, person: Person, rota: list[Turn], days: list[date]) -> Iterator[Problem]:
    if plan.max_week_minutes is None:
        return
    first = 0
    while first < len(rota):
        after = first
        while after < len(rota) and (days[after] - days[first]).days < WEEK_DAYS:
            after += 1
        minutes = sum(turn.end - turn.start for turn in rota[first:after])
        too_long = minutes > plan.max_week_minutes
        if too_long:
            text = tr(
                "is rostered for {hours} in the seven days from {day}; the most is {limit}",
                hours=duration_text(minutes),
                day=day_text(days[first]),
                limit=duration_text(plan.max_week_minutes),
            )
            yield _fault(person, text, [days[first]], Ref("plan", "max_week_minutes"))
        # One complaint covers all the shifts of a long week.
        first = after if too_long else first + 1


def _days_off_worked(plan: Plan, person: Person, rota: list[Turn], days: list[date]) -> Iterator[Problem]:
    days_off = {fixed.day for fixed in person.fixed if fixed.shift is None}
    for turn, day in zip(rota, days, strict=True):
        if day in days_off:
            yield _fault(
                person, tr("is rostered on {turn}, which is fixed as a day off", turn=_turn_text(plan, turn)), [day]
            )


def _fixed_shifts_missed(plan: Plan, person: Person, rota: list[Turn]) -> Iterator[Problem]:
    for fixed in person.fixed:
        if fixed.shift is None:
            continue
        turn = turn_on(plan, fixed.shift, fixed.day)
        if turn is None and fixed.day >= plan.start.date():
            reason = tr("that shift does not run that day")
        elif turn is not None and turn.end > 0 and turn not in rota:
            reason = tr("is not rostered on it")
        else:
            continue
        text = tr(
            "is fixed on “{shift_label}” on {day}, but {reason}",
            shift_label=_shift_label(plan, fixed.shift),
            day=day_text(fixed.day),
            reason=reason,
        )
        yield _fault(person, text, [fixed.day], Ref("shift", fixed.shift))
