"""Edits of shifts, breaks, holidays and the plan's dates."""

from collections.abc import Collection, Iterable
from datetime import date, datetime, time, timedelta
from typing import Any
from zoneinfo import available_timezones

from core.model.calendar import turns
from core.model.edits.named import checked_id, checked_name, except_ids, mapped, revised, unused, updated, with_id
from core.model.edits.references import NewIds
from core.model.language import tr
from core.model.patterns import Pattern, Team
from core.model.plan import DAY, WEEKDAYS, Break, Person, Plan, Shift, Weekday
from core.model.problem import InputError
from core.model.words import day_text, moment_text


def clock_after(at: time, minutes: int) -> time:
    return time(*divmod((at.hour * 60 + at.minute + minutes) % DAY, 60))


def minutes_until(at: time, end: time) -> int:
    """From one clock time to the next occurrence of another: a whole day if they are the same."""
    return ((end.hour - at.hour) * 60 + end.minute - at.minute) % DAY or DAY


def add_shift(plan: Plan, name: str) -> Plan:
    """The new shift comes last, and takes over from the last regular one."""
    name = checked_name(plan.shifts, name)
    shift = Shift(id=unused(name, (shift.id for shift in plan.shifts)), name=name, at=plan.start.time(), length=480)
    if last := next((shift for shift in reversed(plan.shifts) if not shift.dates), None):
        shift = revised(shift, at=clock_after(last.at, last.length), days=last.days)
    return revised(plan, shifts=(*plan.shifts, shift))


def update_shift(plan: Plan, shift_id: str, **values: Any) -> Plan:
    return revised(plan, shifts=updated(plan.shifts, [shift_id], **values))


def toggle_weekday(plan: Plan, shift_id: str, weekday: Weekday) -> Plan:
    shift = with_id(plan.shifts, shift_id)
    days = tuple(day for day in WEEKDAYS if (day in (shift.days or WEEKDAYS)) != (day == weekday))
    if not days:
        raise InputError(tr("{shift} has no other day. Delete the shift instead.", shift=shift.label))
    return update_shift(plan, shift_id, days=days)


def move_shift_edges(plan: Plan, shift_id: str, start_by: int, end_by: int) -> Plan:
    """Move the two ends of every turn by some minutes. A start that crosses midnight takes its days along."""
    shift = with_id(plan.shifts, shift_id)
    if (length := shift.length + end_by - start_by) < 1:
        raise InputError(tr("A shift must end after it begins."))
    plan = update_shift(plan, shift_id, at=clock_after(shift.at, start_by), length=length)
    if not (crossed := (shift.at.hour * 60 + shift.at.minute + start_by) // DAY):
        return plan
    moved = timedelta(days=crossed)
    days = tuple(day for index, day in enumerate(WEEKDAYS) if WEEKDAYS[(index - crossed) % 7] in shift.days)
    anchor = (shift.anchor or plan.start.date()) + moved if DAY % shift.every else shift.anchor
    return update_shift(plan, shift_id, days=days, dates=tuple(day + moved for day in shift.dates), anchor=anchor)


def change_shift_id(plan: Plan, old: str, text: str) -> Plan:
    new = checked_id(except_ids(plan.shifts, [old]), text)

    def person(person: Person) -> Person:
        fixed = mapped(person.fixed, lambda day: revised(day, shift=new) if day.shift == old else day)
        return revised(person, shifts=tuple(new if shift == old else shift for shift in person.shifts), fixed=fixed)

    plan = NewIds(shifts={old: new}).applied_to(plan)
    return revised(plan, shifts=updated(plan.shifts, [old], id=new), people=mapped(plan.people, person))


def delete_shifts(plan: Plan, ids: Collection[str]) -> Plan:
    """Days fixed to them are set free, and someone who could work only these may now work any shift."""

    def person(person: Person) -> Person:
        allowed = tuple(shift for shift in person.shifts if shift not in ids)
        return revised(person, shifts=allowed, fixed=tuple(day for day in person.fixed if day.shift not in ids))

    return revised(plan, shifts=except_ids(plan.shifts, ids), people=mapped(plan.people, person))


def add_overtime(plan: Plan, day: date, at: time, length: int, like: str | None = None) -> Plan:
    """A shift for one date, holiday or not. Whoever may work the shift `like` may work this one too."""
    stem = tr("{shift} overtime", shift=with_id(plan.shifts, like).label) if like else tr("Overtime")
    name = unused(f"{stem} {day_text(day)}", (shift.label for shift in plan.shifts))
    shift_id = unused(f"overtime-{day}", (shift.id for shift in plan.shifts))
    added = Shift(id=shift_id, name=name, at=at, length=length, dates=(day,))
    people = mapped(plan.people, lambda p: revised(p, shifts=(*p.shifts, shift_id)) if like in p.shifts else p)
    return revised(plan, shifts=(*plan.shifts, added), people=people)


def shifts_replaced_by(plan: Plan, pattern: Pattern) -> list[str]:
    """The regular shifts that a pattern has no counterpart for."""
    kept = {shift.id for team in pattern.teams(plan.start.date()) for shift in team}
    return [shift.id for shift in plan.shifts if not shift.dates and shift.id not in kept]


def apply_pattern(plan: Plan, pattern: Pattern) -> Plan:
    """Replace the regular shifts and the breaks. A plan that began with a shift still does, until it is scheduled."""
    follows_shifts = plan.schedule is None and any(turn.start == 0 for turn in turns(plan, 0, 0))
    teams = pattern.teams(plan.start.date())
    regular = tuple(shift for team in teams for shift in team)
    plan = delete_shifts(plan, shifts_replaced_by(plan, pattern))
    overtime = except_ids(plan.shifts, [shift.id for shift in regular])
    plan = revised(plan, shifts=(*regular, *overtime), breaks=pattern.breaks)
    if follows_shifts and plan.start.time() not in {shift.at for shift in regular}:
        plan = revised(plan, start=datetime.combine(plan.start.date(), regular[0].at))
    return _shared_out(plan, teams) if len(teams) > 1 else plan


def _shared_out(plan: Plan, teams: tuple[Team, ...]) -> Plan:
    """People are dealt to the teams in order of skill and grade, so that the teams come out alike."""
    ranked = sorted(plan.people, key=lambda person: sorted((key, held.level) for key, held in person.skills.items()))
    team_of = {person.id: teams[place % len(teams)] for place, person in enumerate(ranked)}
    people = mapped(plan.people, lambda person: revised(person, shifts=tuple(s.id for s in team_of[person.id])))
    return revised(plan, people=people)


def add_break(plan: Plan, at: time, length: int = 30) -> Plan:
    return revised(plan, breaks=(*plan.breaks, Break(at=at, length=length)))


def update_break(plan: Plan, index: int, **values: Any) -> Plan:
    changed = revised(plan.breaks[index], **values)
    if changed.length >= DAY:
        raise InputError(tr("A break must be shorter than a day."))
    return revised(plan, breaks=(*plan.breaks[:index], changed, *plan.breaks[index + 1 :]))


def set_holidays(plan: Plan, days: Iterable[date]) -> Plan:
    return revised(plan, holidays=tuple(sorted(set(days))))


def moved_start(plan: Plan, start: datetime) -> Plan:
    """A cycle that was counted from the old start keeps its days."""
    if start.date() == plan.start.date():
        return revised(plan, start=start)
    shifts = mapped(plan.shifts, lambda s: revised(s, anchor=s.anchor or plan.start.date()) if DAY % s.every else s)
    return revised(plan, start=start, shifts=shifts)


def set_start(plan: Plan, start: datetime) -> Plan:
    if plan.deadline and plan.deadline <= start:
        raise InputError(
            tr(
                "The plan must start before its deadline, {deadline}. Move that first.",
                deadline=moment_text(plan.deadline),
            )
        )
    return moved_start(plan, start)


def set_deadline(plan: Plan, deadline: datetime | None) -> Plan:
    if deadline and deadline <= plan.start:
        raise InputError(tr("The deadline must come after the plan's start, {start}.", start=moment_text(plan.start)))
    return revised(plan, deadline=deadline)


def set_time_zone(plan: Plan, text: str) -> Plan:
    """A zone may be given by its city alone. Without text the plan has none."""
    if not (wanted := text.strip().replace(" ", "_").casefold()):
        return revised(plan, time_zone=None)
    zones = [zone for zone in available_timezones() if f"/{zone.casefold()}".endswith(f"/{wanted}")]
    if not zones:
        raise InputError(tr("“{text}” is not a known time zone. Type one such as Europe/Berlin.", text=text.strip()))
    return revised(plan, time_zone=min(zones, key=lambda zone: (zone.casefold() != wanted, zone)))
