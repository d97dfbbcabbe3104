"""A comparison in words and figures."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from core.analysis.comparison import Comparison
from core.analysis.differences import Placing, TaskChange
from core.model.calendar import MINUTE
from core.model.language import tr, tr_n
from core.model.schedule import Figures
from core.model.words import duration_text, listed, moment_text
from core.reports.summary import FIGURE_TITLES, figure_text


def signed(amount: float, text: Callable[[Any], str] = duration_text) -> str:
    return f"{'+' if amount > 0 else '−'}{text(abs(amount))}" if amount else ""


def headline(comparison: Comparison, changes: Mapping[str, TaskChange]) -> str:
    later = comparison.minutes_later
    finish = tr("{duration} later") if later > 0 else tr("{duration} sooner") if later else tr("at the same time")
    common = [change for change in changes.values() if change.before and change.after]
    moved, recrewed = sum(change.moved for change in common), sum(change.recrewed for change in common)
    if not changes:
        return tr("Every task has the same times and people in both.")
    return tr(
        "Finishes {finish}. {moved}, and {recrewed}.",
        finish=finish.format(duration=duration_text(abs(later))),
        moved=tr_n("{n} task starts at another time", "{n} tasks start at another time", moved),
        recrewed=tr_n("{n} has other people", "{n} have other people", recrewed),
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
        return tr("new") if change.before is None else tr("gone")
    return signed((change.after.start - change.before.start) // MINUTE) or (
        tr("crew") if change.recrewed else tr("end")
    )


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
        else tr("{first} to {last}", first=moment_text(placing.start), last=moment_text(placing.end))
    )


def _change(key: str, old: float | None, new: float | None) -> str:
    if old is None or new is None:
        return ""
    return signed(round(new - old, 2), str if key == "builds_to_target" else lambda amount: figure_text(key, amount))
