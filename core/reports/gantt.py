"""The Gantt chart on paper: which times stand on which pages."""

from datetime import datetime, time, timedelta

from core.model.calendar import minutes_at
from core.model.limits import HORIZON
from core.model.plan import Plan, Span
from core.model.schedule import Schedule
from core.reports.attendance import ONE_DAY, attendance
from core.reports.choices import Choices
from core.reports.report import Chart
from core.reports.week import monday_of

LEAST_SPAN = timedelta(hours=1)
# More rows than this, all on one page, are larger with the paper upright.
MOST_ROWS_ACROSS = 45


def gantt_chart(plan: Plan, schedule: Schedule, choices: Choices) -> Chart:
    whole = _whole_span(plan, schedule, choices)
    spans = _tiles(whole, choices.fit) if whole else ()
    counts = {"task": len(choices.tasks(plan)), "person": len(choices.people(plan))}
    one_page = choices.fit == "page"
    upright = one_page and not choices.day and counts.get(choices.rows, 0) > MOST_ROWS_ACROSS
    return Chart(plan, schedule, spans, choices.rows, choices.trade, one_page, wide=not upright)


def _whole_span(plan: Plan, schedule: Schedule, choices: Choices) -> Span | None:
    """A day runs from the start of its first shift to the end of its last."""
    parts = list(filter(choices.covers, attendance(plan, schedule))) if choices.day else schedule.pieces
    times = [moment for part in parts for moment in (part.start, part.end) if abs(minutes_at(plan, moment)) <= HORIZON]
    return (min(times), max(*times, min(times) + LEAST_SPAN)) if times else None


def _tiles(whole: Span, fit: str) -> tuple[Span, ...]:
    first, last = whole
    length = {"day": ONE_DAY, "week": 7 * ONE_DAY}.get(fit)
    if length is None or last - first <= length:
        return (whole,)
    origin = datetime.combine(monday_of(first.date()) if fit == "week" else first.date(), time())
    return tuple((origin + n * length, origin + (n + 1) * length) for n in range(-((origin - last) // length)))
