"""Lengths and times in the words of the shop floor, in the user's language."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime

from core.model.language import phrase, tr, tr_n
from core.model.record import Named

# Not from `strftime`, whose names change with the C locale as soon as Qt starts.
DAY_NAMES = (
    phrase("Monday"),
    phrase("Tuesday"),
    phrase("Wednesday"),
    phrase("Thursday"),
    phrase("Friday"),
    phrase("Saturday"),
    phrase("Sunday"),
)
SHORT_DAYS = (phrase("Mon"), phrase("Tue"), phrase("Wed"), phrase("Thu"), phrase("Fri"), phrase("Sat"), phrase("Sun"))
# A translated date gives its month by number.
_MONTHS = "January February March April May June July August September October November December"  # not shown
MONTH_NAMES = _MONTHS.split()


def duration_text(minutes: int) -> str:
    """Such as "1 h 30 min". Never in days, which could mean 8 hours or 24."""
    hours, rest = divmod(abs(minutes), 60)
    if hours and rest:
        text = tr("{hours} h {minutes} min", hours=hours, minutes=rest)
    else:
        text = tr("{hours} h", hours=hours) if hours else tr("{minutes} min", minutes=rest)
    return f"-{text}" if minutes < 0 else text


def lag_text(minutes: int, elapsed: bool) -> str:
    """How long a lag is, whatever its sign."""
    length = duration_text(abs(minutes))
    return length if elapsed else tr("{duration} of working time", duration=length)


def weekday_text(day: date) -> str:
    """Such as "Tue"."""
    return tr(SHORT_DAYS[day.weekday()])


def date_text(day: date, year: bool = False) -> str:
    """Such as "5 Jan", or "5 Jan 2027"."""
    text = tr("{day} {month}", day=day.day, month=MONTH_NAMES[day.month - 1][:3], month_number=day.month)
    return tr("{date} {year}", date=text, year=day.year) if year else text


def month_text(day: date, short: bool = False) -> str:
    """Such as "January 2027", or "Jan 2027"."""
    name = MONTH_NAMES[day.month - 1]
    return tr("{month} {year}", month=name[:3] if short else name, month_number=day.month, year=day.year)


def day_text(day: date, year: bool = False) -> str:
    """Such as "Tue 5 Jan", or "Tue 5 Jan 2027"."""
    return tr("{weekday} {date}", weekday=weekday_text(day), date=date_text(day, year))


def days_text(first: date, last: date, show: Callable[[date, bool], str], joint: str) -> str:
    """Such as "4 Jan to 10 Jan 2027". `joint` has the places {first} and {last}."""
    if first.year != last.year:
        return joint.format(first=show(first, False), last=show(last, True))
    return tr("{date} {year}", date=joint.format(first=show(first, False), last=show(last, False)), year=last.year)


def tick_text(day: date) -> str:
    """Such as "Tue 5", on a ruler that names the month."""
    return tr("{weekday} {day}", weekday=weekday_text(day), day=day.day)


def moment_text(moment: datetime, year: bool = False) -> str:
    """Such as "Tue 5 Jan 14:00"."""
    return f"{day_text(moment, year)} {moment:%H:%M}"


def span_text(begin: datetime, end: datetime) -> str:
    """Such as "Tue 5 Jan 14:00 to 15:30"."""
    if begin == end:
        return moment_text(begin)
    until = f"{end:%H:%M}" if end.date() == begin.date() else moment_text(end)
    return tr("{first} to {last}", first=moment_text(begin), last=until)


def counted(number: int, one: str, many: str = "") -> str:
    """Such as "1 task" or "3 people". The nouns are collected for translation, so they must be written out."""
    return tr_n("{n} " + one, "{n} " + (many or one + "s"), number)


def parted(items: Iterable[str]) -> str:
    """Such as "2 tasks, 1 link": clauses with commas between."""
    return tr(", ", "between clauses").join(items)


def listed(names: Sequence[str], most: int = 6) -> str:
    """Such as "A, B and C", or "A, B and 5 more"."""
    comma = tr(", ", "between names")
    if len(names) > most:
        rest = len(names) - most + 1
        return tr("{names} and {count} more", names=comma.join(names[: most - 1]), count=rest)
    return tr("{names} and {last}", names=comma.join(names[:-1]), last=names[-1]) if names[1:] else "".join(names)


def statement(subject: str, predicate: str) -> str:
    """A sentence about a task or a person, from a predicate such as "is not scheduled"."""
    return tr("{subject} {predicate}.", subject=subject, predicate=predicate)


def step_name(verb: str, what: str) -> str:
    """Such as "Paste 3 tasks", for undo."""
    return tr("{verb} {what}", verb=verb, what=what)


def quoted(item: Named) -> str:
    """Such as “Remove panels” (T12), or “T12” if it has no name of its own."""
    return f"“{item.id}”" if item.label == item.id else f"“{item.label}” ({item.id})"
