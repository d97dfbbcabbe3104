"""Reading a file, with errors in the planner's words."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from core.model.problem import InputError

MEGABYTE = 2**20
LARGEST_FILE = 200 * MEGABYTE


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Puts the file's name before the message of any InputError."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path.name or path}: {error}") from error


def read_bytes(path: Path, limit: int = LARGEST_FILE) -> bytes:
    try:
        if path.is_dir():
            raise InputError("this is a folder, not a file.")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError as error:
        raise InputError(f"there is no such file in {path.absolute().parent}.") from error
    except OSError as error:
        raise InputError(f"it cannot be read ({error.strerror or error}).") from error
    if len(data) > limit:
        raise InputError(f"it is larger than the limit of {limit // MEGABYTE} MB, far more than any plan.")
    if not data:
        raise InputError("the file is empty.")
    return data


def read_text(path: Path, errors: str = "strict") -> str:
    """UTF-8, or the UTF-16 and UTF-32 that Windows tools write. A code page is never guessed."""
    data = read_bytes(path)
    encoding = json.detect_encoding(data)
    try:
        text = data.decode(encoding, errors)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"line {line} is not UTF-8 text. Save the file again with the encoding UTF-8.") from error
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
