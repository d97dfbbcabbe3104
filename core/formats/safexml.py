"""XML read without a document type, so that no entity is ever expanded."""

from collections.abc import Callable, Iterable
from xml.parsers import expat

from core.formats import limits
from core.model.language import tr
from core.model.problem import InputError

Start = Callable[[str, dict[str, str]], None]
_CHUNK = 1 << 20


def parse_xml(
    content: str | bytes, start: Start, end: Callable[[str], None], text: Callable[[str], None] | None = None
) -> None:
    """Calls the handlers with tag names as written. They watch the depth, with `check_depth`."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    try:
        for chunk in _chunks(content):
            parser.Parse(chunk, False)
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        raise InputError(
            tr(
                "The XML is damaged or cut short at line {lineno}, column {offset}: {code}.",
                lineno=error.lineno,
                offset=error.offset + 1,
                code=expat.ErrorString(error.code),
            )
        ) from error


def check_depth(depth: int) -> None:
    limits.check_limit(depth, limits.NESTING, tr("levels of XML nesting"))


def _chunks(content: str | bytes) -> Iterable[str | bytes]:
    return (content[at : at + _CHUNK] for at in range(0, len(content), _CHUNK))


def _refuse_doctype(*_declaration: object) -> None:
    raise InputError(tr("The XML declares a document type (DOCTYPE), which could define entities. It is not read."))
