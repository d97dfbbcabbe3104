"""Finds the text that the source marks for translation. Qt's lupdate knows neither `tr_n`, `phrase` nor `counted`."""

import ast
import json
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from resources import examples
from resources.translations import EXAMPLE, FOLDER, reworded

PROGRAM = FOLDER.parent.parent


class Message(NamedTuple):
    """A `plural` one goes by its English form for many."""

    text: str
    meaning: str = ""
    plural: bool = False


def sources() -> list[Path]:
    """The command line's own words stay in English."""
    found = (path for folder in ("core", "gui") for path in (PROGRAM / folder).rglob("*.py"))
    return sorted(path for path in found if not path.is_relative_to(PROGRAM / "core" / "cli"))


def all_messages() -> set[Message]:
    marked = {message for path in sources() for message in messages(ast.parse(path.read_bytes()))}
    return marked | set(example_messages())


def example_messages() -> list[Message]:
    found = []

    def collect(text: str) -> str:
        found.append(Message(text, EXAMPLE))
        return text

    for path in examples():
        reworded(json.loads(path.read_bytes()), collect)
    return found


def messages(tree: ast.AST) -> Iterator[Message]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            texts = [each.value if isinstance(each, ast.Constant) else None for each in node.args]
            match node.func.id, texts:
                case "tr" | "phrase", [str(text)]:
                    yield Message(text)
                case "tr", [str(text), str(meaning)]:
                    yield Message(text, meaning)
                case "tr_n", [str(), str(many), _]:
                    yield Message(many, plural=True)
                case "counted", [_, str(one)]:
                    yield Message(f"{{n}} {one}s", plural=True)
                case "counted", [_, str(), str(many)]:
                    yield Message(f"{{n}} {many}", plural=True)
