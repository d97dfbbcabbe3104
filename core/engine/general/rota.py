"""The roster while it is being made: who is on each turn, and who could still be."""

from typing import NamedTuple

from core.engine.bits import add, copy_rows, discard, fill, has, lowest_bit
from core.engine.jit import Array, inlined, record, subroutine

# `rested` is the minute when the rest after a turn ends. Turns that rest rules out with it lie from `first_clash` to
# before `last_clash`; those that the limits might rule out, from `first_near` to before `last_near`.
TURN = record("start rested length day first_clash last_clash first_near last_near", "pay_factor")
WEEK = 7


class Rota(NamedTuple):
    """Bit sets of people by turn. `on` are rostered, and `open` could be."""

    turns: Array
    allowed: Array
    fixed: Array
    open: Array
    on: Array
    # By person and day, with a week of empty days at each end. Kept only if there is a limit.
    shifts_by_day: Array
    minutes_by_day: Array
    most_in_row: int
    most_in_week: int


@inlined
def is_limited(rota: Rota) -> bool:
    return len(rota.shifts_by_day) > 0


@inlined
def clash(turns: Array, one: int, other: int) -> bool:
    return bool(one != other and turns[one].start < turns[other].rested and turns[other].start < turns[one].rested)


@inlined
def within_limits(rota: Rota, person: int, turn: int) -> bool:
    """Could the person take one more turn without too many shifts in a row or hours in a week?"""
    day, shifts, minutes = rota.turns[turn].day, rota.shifts_by_day[person], rota.minutes_by_day[person]
    in_row = 1 + shifts[day]
    for direction in (-1, 1):
        other = day + direction
        while shifts[other]:
            in_row += shifts[other]
            other += direction
    week = heaviest = 0
    for other in range(day - WEEK + 1, day + WEEK):
        week += minutes[other] - (minutes[other - WEEK] if other > day else 0)
        heaviest = max(heaviest, week)
    return bool(in_row <= rota.most_in_row and heaviest + rota.turns[turn].length <= rota.most_in_week)


@subroutine
def count_towards_limits(rota: Rota, person: int, turn: int) -> None:
    this = rota.turns[turn]
    rota.shifts_by_day[person, this.day] += 1
    rota.minutes_by_day[person, this.day] += this.length
    for other in range(this.first_near, this.last_near):
        if has(rota.open[other], person) and not has(rota.on[other], person) and not within_limits(rota, person, other):
            discard(rota.open[other], person)


@inlined
def call_in(rota: Rota, turn: int, word: int, people: int) -> None:
    """Roster the people in one word of a bit set. The turn must be open to them."""
    people &= ~rota.on[turn, word]
    if not people:
        return
    rota.on[turn, word] |= people
    for other in range(rota.turns[turn].first_clash, rota.turns[turn].last_clash):
        if clash(rota.turns, turn, other):
            rota.open[other, word] &= ~people
    while people and is_limited(rota):
        count_towards_limits(rota, 64 * word + lowest_bit(people), turn)
        people &= people - 1


@subroutine
def start_rota(rota: Rota, reserved: Array) -> None:
    """Roster the fixed duties, then as many of the `reserved` ones as the rules allow."""
    copy_rows(rota.open, rota.allowed)
    for turn in range(len(rota.turns)):
        fill(rota.on[turn], 0)
    for person in range(rota.shifts_by_day.shape[0]):
        fill(rota.shifts_by_day[person], 0)
        fill(rota.minutes_by_day[person], 0)
    # Fixed duties are taken as they are: what happened before a replan may have broken a rule.
    for wanted, permitted in ((rota.fixed, rota.fixed), (reserved, rota.open)):
        for turn in range(len(rota.turns)):
            for word in range(wanted.shape[1]):
                call_in(rota, turn, word, wanted[turn, word] & permitted[turn, word])


@subroutine
def stand_down(rota: Rota, person: int, turn: int) -> None:
    """Take a person off a turn, which may open others to them."""
    this = rota.turns[turn]
    discard(rota.on[turn], person)
    if is_limited(rota):
        rota.shifts_by_day[person, this.day] -= 1
        rota.minutes_by_day[person, this.day] -= this.length
    for other in range(this.first_near, this.last_near):
        possible = has(rota.allowed[other], person) and not has(rota.on[other], person)
        for third in range(rota.turns[other].first_clash, rota.turns[other].last_clash):
            possible = possible and not (has(rota.on[third], person) and clash(rota.turns, other, third))
        if possible and (not is_limited(rota) or within_limits(rota, person, other)):
            add(rota.open[other], person)
