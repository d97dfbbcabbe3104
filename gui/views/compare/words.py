"""A comparison in words and figures."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from core.analysis.comparison import Comparison
from core.analysis.differences import Placing, TaskChange
from core.model.calendar import MINUTE
from core.model.language import tr
from core.model.schedule import Figures
from core.model.words import counted, duration_text, listed, moment_text
from core.reports.summary import FIGURE_TITLES, figure_text


def signed(amount: float, text: Callable[[Any], str] = duration_text) -> str:
    return f"{'+' if amount > 0 else '−'}{text(abs(amount))}" if amount else ""


def headline(comparison: Comparison, changes: Mapping[str, TaskChange]) -> str:
    later = comparison.minutes_later
    finish = f"{duration_text(abs(later))} {'later' if later > 0 else 'sooner'}" if later else tr("at the same time")
    common = [change for change in changes.values() if change.before and change.after]
    moved, recrewed = sum(change.moved for change in common), sum(change.recrewed for change in common)
    if not changes:
        return tr("Every task has the same times and people in both.")
    starts, crews = counted(moved, "task starts", "tasks start"), counted(recrewed, "has", "have")
    return tr(
        "Finishes {finish}. {starts} at another time, and {crews} other people.",
        finish=finish,
        starts=starts,
        crews=crews,
    )


def plan_difference(comparison: Comparison) -> str:
    found = comparison.plan_changes()
    return (
        tr("What differs in the plan: {found}.", found="; ".join(found))
        if found
        else tr("The work and the people are the same.")
    )


def figure_rows(comparison: Comparison, before: Figures, after: Figures) -> Iterator[tuple[str, str, str, str]]:
    one, other = comparison.before, comparison.after
    yield tr("Finishes"), moment_text(one.finish), moment_text(other.finish), signed(comparison.minutes_later)
    for key, title in FIGURE_TITLES.items():
        old, new = getattr(before, key), getattr(after, key)
        if old or new:
            yield title, figure_text(key, old), figure_text(key, new), _change(key, old, new)
    if before.late or after.late:
        old, new = before.late or 0, after.late or 0
        yield tr("Late by"), duration_text(old), duration_text(new), signed(new - old)
    heads, duties = (one.people_working, other.people_working), (len(one.schedule.roster), len(other.schedule.roster))
    for title, (old, new) in ((tr("People working"), heads), (tr("Shifts worked"), duties)):
        if old or new:
            yield title, f"{old:,}", f"{new:,}", signed(new - old, str)


def row_note(change: TaskChange) -> str:
    if change.before is None or change.after is None:
        return "new" if change.before is None else "gone"
    return signed((change.after.start - change.before.start) // MINUTE) or ("crew" if change.recrewed else "end")


def placing_text(placing: Placing | None, names: Mapping[str, str]) -> str:
    if placing is None:
        return tr("not scheduled")
    people = listed(sorted(names.get(person, person) for person in placing.people), 4)
    return (
        tr(
            "{start} to {end}, by {people}",
            start=moment_text(placing.start),
            end=moment_text(placing.end),
            people=people,
        )
        if people
        else tr("{start} to {end}", start=moment_text(placing.start), end=moment_text(placing.end))
    )


def _change(key: str, old: float | None, new: float | None) -> str:
    if old is None or new is None:
        return ""
    return signed(round(new - old, 2), str if key == "builds_to_target" else lambda amount: figure_text(key, amount))
