"""JSON text: parsed with errors that name the line, and written with one record to a line."""

import json
from collections import Counter
from typing import Any

from core.formats.textfile import cut_short, require_size
from core.model.language import tr
from core.model.limits import NESTING
from core.model.problem import DamagedError, InputError

MOST_BRACKETS = 3_000_000
MOST_COMMAS = 8_000_000
# An object that holds one of these keys is spread over lines, like the file's outermost one.
_LONG_LISTS = ("pieces", "builds", "plan", "tasks")
_inline = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


class Repeating(dict[str, Any]):
    """An object that gave `key` twice. It is refused later, when its place in the file is known."""

    key: str


def parse(text: str) -> Any:
    _require_few_values(text)
    try:
        return json.loads(text, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        raise _syntax_error(error) from error
    except RecursionError as error:
        raise InputError(
            tr("its brackets are nested far too deeply: the limit is {most} levels.", most=NESTING)
        ) from error
    except ValueError as error:
        raise InputError(tr("it holds a number with thousands of digits.")) from error


def render(content: dict[str, Any]) -> bytes:
    """Raises InputError for what would be too large to read again."""
    _require_few_values(text := _spread(content, "") + "\n")
    require_size(len(data := text.encode("utf-8")))
    return data


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    content = dict(pairs)
    if len(content) == len(pairs):
        return content
    repeating = Repeating(content)
    repeating.key = Counter(key for key, _ in pairs).most_common(1)[0][0]
    return repeating


def _require_few_values(text: str) -> None:
    """Counted before parsing, since three bytes of text can become a hundred of memory."""
    if text.count("{") + text.count("[") > MOST_BRACKETS or text.count(",") > MOST_COMMAS:
        message = tr("it is past the limit of {records:,} records and lists, or of {values:,} values.")
        raise InputError(message.format(records=MOST_BRACKETS, values=MOST_COMMAS))


def _syntax_error(error: json.JSONDecodeError) -> DamagedError:
    before, rest = error.doc[: error.pos].rstrip(), error.doc[error.pos :].strip()
    never_closed = before.lstrip().startswith("{") and "}" not in rest and error.msg != "Extra data"  # not shown
    if not rest or never_closed or error.msg.startswith("Unterminated"):
        return cut_short()
    place = {"line": error.lineno, "column": error.colno}
    if (before.endswith(",") and rest[0] in "]}") or "trailing comma" in error.msg:  # not shown
        return DamagedError(tr("line {line}, column {column}: JSON allows no comma after the last item.", **place))
    reason = error.msg.removesuffix(" at")
    message = tr("line {line}, column {column}: this is not valid JSON ({reason}), at {found!r}.")
    return DamagedError(message.format(reason=reason[0].lower() + reason[1:], found=rest[:20].splitlines()[0], **place))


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
