"""The one place where text for the user passes from English into their language.

The language is chosen once, before the modules that hold text are imported, so a table may call `tr` as it is built.
`resources/translations/update.py` collects the calls, so their text must be written out in full.
"""

from collections.abc import Callable
from typing import TypeVar

ENGLISH, CHINESE = "en", "zh"
LANGUAGES = {ENGLISH: "English", CHINESE: "简体中文"}  # not shown

# From the English, its meaning and a count (-1 if there is none), to the translation or nothing.
Lookup = Callable[[str, str, int], str | None]

Key = TypeVar("Key", bound=str)

_language = ENGLISH
_lookup: Lookup | None = None


def speak(language: str, lookup: Lookup | None) -> None:
    global _language, _lookup
    _language, _lookup = language, lookup


def spoken() -> str:
    return _language


def tr(text: str, meaning: str = "", /, **values: object) -> str:
    """A whole sentence or label, with `values` in its {places}. `meaning` tells apart two uses of one English word."""
    text = (_lookup and _lookup(text, meaning, -1)) or text
    return text.format(**values) if values else text


def tr_n(one: str, many: str, n: int, /, **values: object) -> str:
    """The form that suits the count, which fills the place {n}."""
    text = (_lookup and _lookup(many, "", min(abs(n), 10**9))) or (one if n == 1 else many)
    return text.format(n=f"{n:,}", **values)


def phrase(text: Key) -> Key:
    """English that also serves as a key: it stays as it is here, and goes through `tr` where it is shown."""
    return text
