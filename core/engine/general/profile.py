"""Who and what is free over time.

Rows are indexed by step but hold meaning only at marks, the steps where something changes. A walk follows the
marks, so its cost does not depend on how fine the grid is. A row is a bit set of free people, then words of packed
equipment counters, each with a guard bit above it that a shortage borrows.
"""

from typing import NamedTuple

from core.engine.bits import add, fill, has, leading_zeros
from core.engine.jit import Array, Row, inlined, record

# A task needs `wanted` in one word of a row and takes `taken` of it; an outage flag is wanted but not taken.
USE = record("word wanted taken guards")


class Profile(NamedTuple):
    rows: Array
    following: Array
    marks: Array
    # The calendar alone: its marks, the last being the horizon, and their rows.
    base_steps: Array
    base_rows: Array
    uses: Array


@inlined
def clear_profile(profile: Profile) -> None:
    fill(profile.marks, 0)
    for index in range(len(profile.base_steps) - 1):
        step = profile.base_steps[index]
        add(profile.marks, step)
        profile.following[step] = profile.base_steps[index + 1]
        for word in range(profile.rows.shape[1]):
            profile.rows[step, word] = profile.base_rows[index, word]
    add(profile.marks, profile.base_steps[len(profile.base_steps) - 1])


@inlined
def mark_before(marks: Array, step: int) -> int:
    """The last mark at or before a step."""
    word = step >> 6
    bits = int(marks[word] << (63 - (step & 63)))
    if bits:
        return int(step - leading_zeros(bits))
    word -= 1
    while not marks[word]:
        word -= 1
    return int(64 * word + 63 - leading_zeros(marks[word]))


@inlined
def set_mark(profile: Profile, step: int) -> None:
    if not has(profile.marks, step):
        before = mark_before(profile.marks, step)
        add(profile.marks, step)
        profile.following[step] = profile.following[before]
        profile.following[before] = step
        for word in range(profile.rows.shape[1]):
            profile.rows[step, word] = profile.rows[before, word]


@inlined
def equipment_free(profile: Profile, task: Row, mark: int) -> bool:
    for index in range(task.first_use, task.last_use):
        use = profile.uses[index]
        if (profile.rows[mark, use.word] - use.wanted) & use.guards != use.guards:
            return False
    return True


@inlined
def occupy(profile: Profile, task: Row, start: int, end: int, crew: Array, sign: int) -> None:
    """Take a crew and the task's equipment (`sign` 1), or give them back (-1)."""
    set_mark(profile, start)
    set_mark(profile, end)
    mark = start
    while mark < end:
        for word in range(len(crew)):
            profile.rows[mark, word] ^= crew[word]
        for index in range(task.first_use, task.last_use):
            profile.rows[mark, profile.uses[index].word] -= sign * profile.uses[index].taken
        mark = profile.following[mark]
