"""Lengths and times in the words of the shop floor."""

from collections.abc import Sequence
from datetime import date, datetime

from core.model.record import Named


def duration_text(minutes: int) -> str:
    """Such as "1 h 30 min". Never in days, which could mean 8 hours or 24."""
    hours, rest = divmod(abs(minutes), 60)
    text = f"{hours} h {rest} min" if hours and rest else f"{hours} h" if hours else f"{rest} min"
    return f"-{text}" if minutes < 0 else text


def day_text(day: date) -> str:
    """Such as "Tue 5 Jan"."""
    return f"{day:%a} {day.day} {day:%b}"


def moment_text(moment: datetime) -> str:
    """Such as "Tue 5 Jan 14:00"."""
    return f"{day_text(moment)} {moment:%H:%M}"


def span_text(begin: datetime, end: datetime) -> str:
    """Such as "Tue 5 Jan 14:00 to 15:30"."""
    if begin == end:
        return moment_text(begin)
    return f"{moment_text(begin)} to {f'{end:%H:%M}' if end.date() == begin.date() else moment_text(end)}"


def counted(number: int, one: str, many: str = "") -> str:
    """Such as "1 task" or "3 people"."""
    return f"{number:,} {one if number == 1 else many or one + 's'}"


def listed(names: Sequence[str], most: int = 6) -> str:
    """Such as "A, B and C", or "A, B and 5 more"."""
    shown = [*names[: most - 1], f"{len(names) - most + 1} more"] if len(names) > most else list(names)
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def quoted(item: Named) -> str:
    """Such as “Remove panels” (T12), or “T12” if it has no name of its own."""
    return f"“{item.id}”" if item.label == item.id else f"“{item.label}” ({item.id})"
