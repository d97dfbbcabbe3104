"""The longest that people on different shifts can work together without a handover."""

from math import lcm

from msgspec.structs import replace

from core.model.calendar import Calendar, Turn
from core.model.plan import DAY, Plan

WEEK = 7 * DAY
MOST_TURNS = 3000


def longest_stretches(plan: Plan) -> dict[frozenset[str], int]:
    """For shifts that can all hold one piece, the most working minutes in such a piece. It may err upwards."""
    period = lcm(WEEK, plan.step, *(shift.every for shift in plan.shifts if not shift.dates))
    dated = [(day - plan.start.date()).days + 1 for shift in plan.shifts for day in shift.dates]
    longest_shift = max(shift.length for shift in plan.shifts)
    # After the last dated shift the pattern repeats, and holidays only take turns away.
    last = max([0, *dated]) * DAY + period + 2 * longest_shift
    if sum(last // min(shift.every, DAY) for shift in plan.shifts) > MOST_TURNS:
        return {frozenset(shift.id for shift in plan.shifts): longest_shift}
    calendar = Calendar(replace(plan, holidays=()), last)
    longest: dict[frozenset[str], int] = {}
    running: list[Turn] = []
    for turn in calendar.turns:
        begin = max(turn.start, 0) + -max(turn.start, 0) % plan.step
        running = [other for other in [*running, turn] if other.end > begin]
        for end in {other.end - other.end % plan.step for other in running}:
            shifts = frozenset(other.shift for other in running if other.end >= end)
            longest[shifts] = max(longest.get(shifts, 0), calendar.worked(begin, end))
    return {shifts: minutes for shifts, minutes in longest.items() if minutes > 0}
