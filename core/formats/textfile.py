"""Reading a file, with errors in the planner's words."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from core.model.language import tr
from core.model.problem import DamagedError, InputError

MEGABYTE = 2**20
LARGEST_FILE = 200 * MEGABYTE
# More than text holds in a row, even in UTF-32.
_ZEROS = bytes(8)


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Puts the file's name before the message of any InputError."""
    try:
        yield
    except InputError as error:
        kind = DamagedError if isinstance(error, DamagedError) else InputError
        raise kind(f"{path.name or path}: {error}") from error


def read_bytes(path: Path, limit: int = LARGEST_FILE) -> bytes:
    try:
        if path.is_dir():
            raise InputError(tr("this is a folder, not a file."))
        require_size(size := path.stat().st_size, limit)
        with path.open("rb") as file:
            # Windows sets aside all the memory that a read asks for. Only a pipe holds more than its size.
            data = file.read(size + 1)
            if len(data) > size:
                data += file.read(limit - size)
    except FileNotFoundError as error:
        raise InputError(tr("there is no such file in {folder}.", folder=path.absolute().parent)) from error
    except OSError as error:
        raise InputError(tr("it cannot be read ({reason}).", reason=error.strerror or error)) from error
    require_size(len(data), limit)
    if not data:
        raise DamagedError(tr("the file is empty."))
    return data


def require_size(size: int, limit: int = LARGEST_FILE) -> None:
    if size > limit:
        raise InputError(tr("it is larger than the limit of {size} MB.", size=limit // MEGABYTE))


def read_text(path: Path, errors: str = "strict") -> str:
    return text_of(read_bytes(path), errors)


def text_of(data: bytes, errors: str = "strict") -> str:
    """UTF-8, or the UTF-16 and UTF-32 that Windows tools write. A code page is never guessed."""
    encoding = json.detect_encoding(data)
    if _ZEROS in data or not any(data) or (encoding == "utf-8" and data.endswith(b"\0")):
        raise DamagedError(tr("the file is damaged: it holds zero bytes in place of text, as after a power cut."))
    try:
        text = data.decode(encoding, errors)
    except UnicodeDecodeError as error:
        if error.end == len(error.object):
            raise cut_short() from error
        line = error.object[: error.start].decode(encoding, "replace").count("\n") + 1
        message = tr("line {line} is not UTF-8 text. Save the file again with the encoding UTF-8.", line=line)
        raise DamagedError(message) from error
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def cut_short() -> DamagedError:
    return DamagedError(tr("the file is damaged: it ends too soon, as if it was cut short."))
