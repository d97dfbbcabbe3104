"""Writing a file so that a failure at any moment leaves the old one whole."""

import errno
import glob
import os
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from core.model.language import tr
from core.model.problem import InputError

# A virus scanner or a search indexer on Windows holds a file for a moment after each change.
RETRY_SECONDS = (0.02, 0.05, 0.1, 0.3)
ABANDONED_AFTER_SECONDS = 3600
_WINDOWS_HELD = (32, 33, 1224)
_WINDOWS_GONE = (21, 51, 53, 55, 59, 64, 67, 121, 1167, 1231)
_GONE = (errno.ENOENT, errno.ENODEV, errno.ENXIO, errno.ESTALE, errno.ENOTCONN, errno.ETIMEDOUT, errno.EHOSTDOWN)


def write_atomically(path: Path, data: bytes, backup: tuple[Path, bytes] | None = None) -> None:
    """Raises InputError, with the old file untouched, if it cannot be done. `backup` is put in place first."""
    with _explaining(path):
        if _is_stream(path):
            path.write_bytes(data)
            return
        target = _target(path)
        with ExitStack() as drafts:
            # Both drafts are written before either is renamed, so that a full disk changes nothing.
            draft = drafts.enter_context(_drafted(data, target))
            if backup:
                _rename(drafts.enter_context(_drafted(backup[1], target)), backup[0])
            _rename(draft, target)
    _sync_folder(target.parent)


def require_writable(path: Path) -> None:
    """Raises InputError if `write_atomically` would, so that long work is not begun in vain."""
    with _explaining(path):
        if not _is_stream(path):
            draft = _draft_of(_target(path))
            draft.touch(exist_ok=False)
            draft.unlink()


def clear_abandoned_drafts(target: Path) -> None:
    """Removes what a power cut in the middle of a save has left."""
    with suppress(OSError):
        for draft in target.parent.glob(f".{glob.escape(target.name[:40])}.{'[0-9a-f]' * 8}.tmp"):
            if time.time() - draft.stat().st_mtime > ABANDONED_AFTER_SECONDS:
                draft.unlink()


@contextmanager
def _explaining(path: Path) -> Iterator[None]:
    """Turns an OSError on the way to writing `path` into an InputError that says what to look at."""
    try:
        yield
    except OSError as error:
        raise _refusal(path, _reason(error)) from error


def _is_stream(path: Path) -> bool:
    """A pipe or a device is written to, never replaced."""
    return path.exists() and not path.is_file() and not path.is_dir()


def _target(path: Path) -> Path:
    target = Path(os.path.realpath(path))
    if target.is_dir():
        raise _refusal(path, tr("it is a folder."))
    if not target.parent.is_dir():
        reason = tr("there is no folder {folder}. If it is on a drive, is that still connected?", folder=path.parent)
        raise _refusal(path, reason)
    if target.exists() and not os.access(target, os.W_OK):
        raise _refusal(path, tr("it is read-only."))
    return target


def _draft_of(target: Path) -> Path:
    return target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.tmp")


@contextmanager
def _drafted(data: bytes, target: Path) -> Iterator[Path]:
    draft = _draft_of(target)
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        yield draft
    finally:
        with suppress(OSError):
            draft.unlink()


def _rename(draft: Path, target: Path) -> None:
    with _explaining(target):
        for pause in RETRY_SECONDS:
            with suppress(PermissionError):
                draft.replace(target)
                return
            time.sleep(pause)
        try:
            draft.replace(target)
        except PermissionError as error:
            # The folder took the draft, so it is the file that is in the way.
            raise _refusal(target, _held()) from error


def _sync_folder(folder: Path) -> None:
    """Makes the new name outlast a power cut, on the systems that can open a folder."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def _reason(error: OSError) -> str:
    windows_code = getattr(error, "winerror", None)
    if windows_code in _WINDOWS_HELD or error.errno in (errno.EBUSY, errno.ETXTBSY):
        return _held()
    if windows_code in _WINDOWS_GONE or error.errno in _GONE:
        return tr("its drive or network folder cannot be reached. Is it still connected?")
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("the disk is full.")
    if error.errno == errno.EIO:
        return tr("its drive has failed or was disconnected.")
    if error.errno == errno.EROFS or isinstance(error, PermissionError):
        return tr("its folder is read-only, or you may not write there.")
    return f"{error.strerror or error}."


def _held() -> str:
    return tr("another program holds it, or you may not change it. Close it there and try again.")


def _refusal(path: Path, reason: str) -> InputError:
    return InputError(tr("{path} cannot be written: {reason}", path=path, reason=reason))
