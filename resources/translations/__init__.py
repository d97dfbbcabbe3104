"""The Chinese catalogue. `python -m resources.translations.update` brings it up to date; see docs/language.md."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent
CATALOGUE = FOLDER / "shiftwright_zh_CN.ts"
COMPILED = CATALOGUE.with_suffix(".qm")
CONTEXT = "Shiftwright"
# The meaning under which the catalogue holds the words of the example plans, and the keys that hold such words.
EXAMPLE = "example"
_WORDED = ("name", "package", "model", "notes")


def reworded(content: Any, reword: Callable[[str], str], key: str = "") -> Any:
    """The JSON of a plan with other words. Its ids stay."""
    if isinstance(content, dict):
        return {name: reworded(value, reword, name) for name, value in content.items()}
    if isinstance(content, list | tuple):
        return [reworded(value, reword) for value in content]
    return reword(content) if key in _WORDED and content else content
