"""Writing a file so that a failure at any moment leaves the old one whole."""

import os
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from core.model.problem import InputError


def write_atomically(path: Path, data: bytes) -> None:
    """Raises InputError, with the old file untouched, if it cannot be done."""
    try:
        if _is_stream(path):
            path.write_bytes(data)
        else:
            _replace(_target(path), data)
    except OSError as error:
        raise _refusal(path, error) from error


def require_writable(path: Path) -> None:
    """Raises InputError if `write_atomically` would, so that long work is not begun in vain."""
    try:
        if not _is_stream(path):
            draft = _draft_of(_target(path))
            draft.touch(exist_ok=False)
            draft.unlink()
    except OSError as error:
        raise _refusal(path, error) from error


def _is_stream(path: Path) -> bool:
    """A pipe or a device is written to, never replaced."""
    return path.exists() and not path.is_file() and not path.is_dir()


def _target(path: Path) -> Path:
    target = Path(os.path.realpath(path))
    if target.is_dir():
        raise OSError("it is a folder")
    if not target.parent.is_dir():
        raise OSError(f"there is no folder {path.parent}")
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError("it is read-only")
    return target


def _draft_of(target: Path) -> Path:
    return target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.tmp")


def _replace(target: Path, data: bytes) -> None:
    draft = _draft_of(target)
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
    _sync_folder(target.parent)


def _sync_folder(folder: Path) -> None:
    """Makes the new name outlast a power cut, on the systems that can open a folder."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def _refusal(path: Path, error: OSError) -> InputError:
    reason = error.strerror or str(error)
    hint = " Is it open in another program?" if isinstance(error, PermissionError) and path.exists() else ""
    return InputError(f"{path} cannot be written: {reason[:1].lower()}{reason[1:]}.{hint}")
