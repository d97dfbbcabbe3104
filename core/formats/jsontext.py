"""JSON text: parsed with errors that name the line, and written with one record to a line."""

import json
from collections import Counter
from typing import Any

from core.model.problem import InputError

# An object that holds one of these keys is spread over lines, like the file's outermost one.
_LONG_LISTS = ("pieces", "builds", "plan", "tasks")
_inline = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


class Repeating(dict[str, Any]):
    """An object that gave `key` twice. It is refused later, when its place in the file is known."""

    key: str


def parse(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}, column {error.colno}: {_syntax_text(error)}.") from error
    except RecursionError as error:
        raise InputError("its brackets are nested far too deeply.") from error
    except ValueError as error:
        raise InputError("it holds a number with thousands of digits.") from error


def render(content: dict[str, Any]) -> bytes:
    return (_spread(content, "") + "\n").encode("utf-8")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content = dict(pairs)
    if len(content) == len(pairs):
        return content
    repeating = Repeating(content)
    repeating.key = Counter(key for key, _ in pairs).most_common(1)[0][0]
    return repeating


def _syntax_text(error: json.JSONDecodeError) -> str:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :].strip()
    if not rest or error.msg.startswith("Unterminated"):
        return "the file ends too soon; it may have been cut short"
    if (before.endswith(",") and rest[0] in "]}") or "trailing comma" in error.msg:
        return "JSON allows no comma after the last item"
    reason = error.msg.removesuffix(" at")
    return f"this is not valid JSON ({reason[0].lower()}{reason[1:]}), at {rest.splitlines()[0][:20]!r}"


def _spread(content: dict[str, Any], indent: str) -> str:
    inner = indent + " "
    lines = [f"{inner}{_inline(key)}: {_value(value, inner)}" for key, value in content.items()]
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def _value(value: Any, indent: str) -> str:
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(f"{indent} {_value(item, indent + ' ')}" for item in value) + f"\n{indent}]"
    if isinstance(value, dict) and any(key in value for key in _LONG_LISTS):
        return _spread(value, indent)
    return _inline(value)
