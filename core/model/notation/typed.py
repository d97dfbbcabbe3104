"""What all the notations share: lists, quotes, and finding a record by what was typed."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import TypeVar

from core.model.language import tr
from core.model.problem import InputError
from core.model.record import Named

T = TypeVar("T")
# Gives the id that a typed id or name stands for, or None.
Finder = Callable[[str], str | None]

SEPARATORS = ",;，；、|\n"
_PART = re.compile(rf'(?:"[^"]*"|[^{SEPARATORS}])+')
_MOST_SEPARATORS_IN_A_NAME = 4


class NotationError(InputError):
    """Text that cannot be read. The message quotes it and shows what would do."""


def folded(text: str) -> str:
    """Without differences of case, spacing or character width."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def finder(records: Iterable[Named]) -> Finder:
    """Finds by id, then by name, then by either in any case. It refuses a name that several records share."""
    known = tuple(records)
    ids = {record.id for record in known}

    @cache
    def tables() -> tuple[dict[str, list[str]], ...]:
        names, loose_ids, loose_names = defaultdict(list), defaultdict(list), defaultdict(list)
        for record in known:
            loose_ids[folded(record.id)].append(record.id)
            if record.name:
                names[record.name].append(record.id)
                loose_names[folded(record.name)].append(record.id)
        return names, loose_ids, loose_names

    def find(text: str) -> str | None:
        if text in ids:
            return text
        names, loose_ids, loose_names = tables()
        found = names.get(text) or loose_ids.get(loose := folded(text)) or loose_names.get(loose)
        if found and len(found) > 1:
            raise NotationError(
                tr(
                    "“{text}” could mean {found} or {other_found}. Use the ID.",
                    text=text,
                    found=found[0],
                    other_found=found[1],
                )
            )
        return found[0] if found else None

    return find


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def unquoted(text: str) -> str:
    text = text.strip()
    return text[1:-1].replace('""', '"') if len(text) > 1 and text[0] == text[-1] == '"' else text


def read_list(text: str, known: Callable[[str], T | None]) -> Iterator[tuple[str, T | None]]:
    """Each item's text, and what `known` makes of it. An item that it knows may itself hold separators."""
    parts = [part for part in _PART.finditer(text) if part[0].strip()]
    first = 0
    while first < len(parts):
        for last in range(min(first + _MOST_SEPARATORS_IN_A_NAME, len(parts) - 1), first - 1, -1):
            item = text[parts[first].start() : parts[last].end()].strip()
            if (value := known(item)) is not None:
                break
        yield item, value
        first = last + 1
