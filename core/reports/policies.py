"""The soonest finish under each policy of interruptions, side by side, as in Table 3 of Sun et al. (2022)."""

from collections import Counter
from collections.abc import Iterable, Sequence

from msgspec.structs import replace

from core.model.edits.interruptions import Policy
from core.model.language import tr
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.words import duration_text
from core.reports.summary import summarise
from core.rules.checker import check
from core.rules.claims import value_of

ROWS = (
    tr("Finishes"),
    tr("Length"),
    tr("Sooner than never"),
    tr("Labour"),
    tr("Cost"),
    tr("Tasks done in parts"),
    tr("Could be sooner"),
)


def best_for(plan: Plan, own: Schedule | None, stricter: Iterable[Schedule | None]) -> Schedule | None:
    """A short search may miss what a stricter policy found, though this one allows it too."""
    bound = own and own.bound
    borrowed = [replace(each, bound=bound) for each in stricter if each and not check(plan, each).faults]
    return min([*borrowed, own] if own else borrowed, key=_merit, default=None)


def policy_cells(plan: Plan, schedule: Schedule, never: Schedule | None) -> tuple[str, ...]:
    """One for each of `ROWS`."""
    summary, length = summarise(plan, schedule), _merit(schedule)[1]
    parts = sum(count > 1 for count in Counter(piece.task for piece in schedule.pieces).values())
    room = (
        tr("unknown")
        if schedule.bound is None
        else tr("by {duration} at most", duration=duration_text(int(length - schedule.bound)))
    )
    finish = summary.finish + tr(" (late)") * bool(summary.late)
    gain = _gain_text(schedule, never) or "–"
    return (
        finish,
        summary.length,
        gain,
        summary.labour,
        summary.cost,
        f"{parts:,}",
        tr("no") if summary.proved else room,
    )


def conclusion(policies: Sequence[Policy], found: Sequence[Schedule | None]) -> str:
    """The first of the `policies` is "never"."""
    solved = [(policy, schedule) for policy, schedule in zip(policies, found, strict=True) if schedule]
    if not solved:
        return tr("No schedule was found under any policy.")
    policy, best = min(solved, key=lambda pair: _merit(pair[1]))
    if found[0] is None:
        return tr("Yes: without interruptions, no schedule was found.")
    if best is found[0]:
        return tr("No: in these short searches, interruptions gained nothing.")
    gain = _gain_text(best, found[0])
    if gain:
        return tr("Yes: “{policy}” finishes {gain} sooner.", policy=policy.title, gain=gain)
    return tr("Yes: “{policy}” keeps the due dates better.", policy=policy.title)


def _merit(schedule: Schedule) -> tuple[float, float]:
    return (schedule.figures and schedule.figures.late) or 0, value_of(schedule.figures, "makespan")


def _gain_text(schedule: Schedule, never: Schedule | None) -> str:
    gain = _merit(never)[1] - _merit(schedule)[1] if never else 0
    return f"{duration_text(int(gain))} ({gain / _merit(never)[1]:.1%})" if never and gain > 0 else ""
