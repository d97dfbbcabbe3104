"""The versions of a plan file: telling one from another, and where the one before the last save is kept."""

import hashlib
import os
from pathlib import Path

PREVIOUS = ".bak"
# What a save replaced, if that could not be read; it must not push out the last good version.
DAMAGED = ".damaged"


def beside(path: Path, suffix: str) -> Path:
    """Beside the file itself, if `path` is a link to it."""
    return Path(os.path.realpath(path) + suffix)


def fingerprint(path: Path) -> str | None:
    """Of the content, since shared folders keep rough times. None if there is no file to be read."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None


def fingerprint_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def has_changed(path: Path, known: str | None) -> bool:
    """Whether writing to `path` would replace something other than the version `known`."""
    return fingerprint(path) not in (known, None)
