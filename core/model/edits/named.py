"""What the edits of people, skills, equipment and shifts have in common."""

from collections.abc import Callable, Collection, Iterable
from itertools import count
from typing import Any, TypeVar

from msgspec.structs import replace

from core.model.language import tr
from core.model.plan import Span
from core.model.problem import InputError
from core.model.record import Named, Record

N = TypeVar("N", bound=Named)
R = TypeVar("R", bound=Record)
T = TypeVar("T")


def mapped(items: tuple[T, ...], change: Callable[[T], T]) -> tuple[T, ...]:
    """`change` applied to each item; the very same tuple if it changed none."""
    changed = tuple(change(item) for item in items)
    return items if all(new is old for new, old in zip(changed, items, strict=True)) else changed


def revised(record: R, **values: Any) -> R:
    """A record with other values, in which all that stays equal is the same object."""
    different = {key: value for key, value in values.items() if getattr(record, key) != value}
    return replace(record, **different) if different else record


def updated(items: tuple[N, ...], ids: Collection[str], **values: Any) -> tuple[N, ...]:
    return mapped(items, lambda item: revised(item, **values) if item.id in ids else item)


def except_ids(items: tuple[N, ...], ids: Collection[str]) -> tuple[N, ...]:
    return tuple(item for item in items if item.id not in ids)


def with_id(items: Iterable[N], wanted: str) -> N:
    return next(item for item in items if item.id == wanted)


def rekeyed(table: dict[str, T], old: str, new: str) -> dict[str, T]:
    return {new if key == old else key: value for key, value in table.items()}


def without_keys(table: dict[str, T], keys: Collection[str]) -> dict[str, T]:
    return {key: value for key, value in table.items() if key not in keys}


def unused(wanted: str, taken: Iterable[str]) -> str:
    """`wanted`, with a number after it if it is taken."""
    folded = {text.casefold() for text in taken}
    if wanted.casefold() not in folded:
        return wanted
    return next(text for number in count(2) if (text := f"{wanted} {number}").casefold() not in folded)


def checked_name(others: Iterable[Named], text: str) -> str:
    name = " ".join(text.split())
    if not name:
        raise InputError(tr("Type a name."))
    if any(other.label.casefold() == name.casefold() for other in others):
        raise InputError(tr("The name “{name}” is already in use.", name=name))
    return name


def checked_id(others: Iterable[Named], text: str) -> str:
    if not (new := text.strip()):
        raise InputError(tr("Type an ID."))
    if holder := next((other for other in others if other.id == new), None):
        raise InputError(tr("The ID “{new}” already belongs to {holder}.", new=new, holder=holder.label))
    return new


def renamed(items: tuple[N, ...], item_id: str, text: str) -> tuple[N, ...]:
    """References are to ids, so a new name disturbs none."""
    if text == with_id(items, item_id).label:
        return items
    return updated(items, [item_id], name=checked_name(except_ids(items, [item_id]), text))


def with_span(spans: tuple[Span, ...], added: Span) -> tuple[Span, ...]:
    """Spans in order, with one more joined to those that it touches."""
    begin, end = added
    touched = [span for span in spans if span[0] <= end and begin <= span[1]]
    joined = (min(span[0] for span in [added, *touched]), max(span[1] for span in [added, *touched]))
    return tuple(sorted([joined, *(span for span in spans if span not in touched)]))


def without_span(spans: tuple[Span, ...], hole: Span) -> tuple[Span, ...]:
    parts = (part for begin, end in spans for part in ((begin, min(end, hole[0])), (max(begin, hole[1]), end)))
    return tuple((begin, end) for begin, end in parts if begin < end)
