"""Sizes beyond which a plan is refused, or a figure is taken for a slip of the keyboard. See docs/limits.md."""

from collections.abc import Callable

from core.model.language import tr
from core.model.plan import DAY, Plan, Shift
from core.model.problem import Problem, Ref
from core.model.words import duration_text

HORIZON_YEARS = 50
# Minutes from the plan's start; working time is never laid out further.
HORIZON = HORIZON_YEARS * 365 * DAY
LARGEST_NUMBER = 10**9
FIRST_YEAR = 1900
LAST_START_YEAR = 2999
NESTING = 50
# By the plan's key.
MOST = {
    "tasks": 200_000,
    "links": 1_000_000,
    "people": 10_000,
    "skills": 10_000,
    "equipment": 10_000,
    "shifts": 1_000,
    "breaks": 24,
}
# These three keep the calendar small enough to lay out as far as the horizon.
MOST_TURNS_A_DAY = 50
MOST_DATED_TURNS = 100_000
MOST_TURNS_AT_ONCE = 10_000


def limit_problem(plan: Plan) -> Problem | None:
    """A plan past a limit must not be laid out: that could take hours, or all the memory."""
    counts = (count_problem(key, len(getattr(plan, key))) for key in MOST)
    return start_problem(plan) or next(filter(None, counts), None) or _turns_problem(plan)


def start_problem(plan: Plan) -> Problem | None:
    """Near either end of the calendar, working time cannot be laid out at all."""
    if FIRST_YEAR <= plan.start.year <= LAST_START_YEAR:
        return None
    text = tr(
        "The plan's start must be in a year from {first} up to {last}, not in {year}.",
        first=FIRST_YEAR,
        last=LAST_START_YEAR,
        year=plan.start.year,
    )
    return Problem(text, (Ref("plan", "start"),))


def count_problem(key: str, count: int) -> Problem | None:
    if count <= MOST[key]:
        return None
    text = {
        "tasks": tr("The plan has {count:,} tasks; the limit is {most:,}."),
        "links": tr("The plan has {count:,} links; the limit is {most:,}."),
        "people": tr("The plan has {count:,} people; the limit is {most:,}."),
        "skills": tr("The plan has {count:,} skills; the limit is {most:,}."),
        "equipment": tr("The plan has {count:,} kinds of equipment; the limit is {most:,}."),
        "shifts": tr("The plan has {count:,} shifts; the limit is {most:,}."),
        "breaks": tr("The plan has {count:,} breaks; the limit is {most:,}."),
    }[key]
    return Problem(text.format(count=count, most=MOST[key]))


def _turns_problem(plan: Plan) -> Problem | None:
    limits: tuple[tuple[Callable[[Shift], float], int, str], ...] = (
        (
            lambda shift: 0 if shift.dates else DAY / shift.every,
            MOST_TURNS_A_DAY,
            tr("The plan is past the limit of {most:,} shifts beginning in a day."),
        ),
        (
            lambda shift: len(shift.dates) * max(DAY / shift.every, 1),
            MOST_DATED_TURNS,
            tr("The plan is past the limit of {most:,} shifts on set dates."),
        ),
        (
            lambda shift: shift.length / shift.every,
            MOST_TURNS_AT_ONCE,
            tr("The plan is past the limit of {most:,} shifts under way at once."),
        ),
    )
    for share, most, text in limits:
        if sum(map(share, plan.shifts)) > most:
            worst = max(plan.shifts, key=share)
            cause = tr(
                "The shift “{shift}” lasts {length} and begins anew every {every}.",
                shift=worst.label,
                length=duration_text(worst.length),
                every=duration_text(worst.every),
            )
            return Problem(f"{text.format(most=most)} {cause}", (Ref("shift", worst.id),))
    return None
