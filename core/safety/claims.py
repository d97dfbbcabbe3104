"""Who has a file open. Each holder keeps a small note beside it, locked and renewed.

A claim only warns and never bars. The lock tells at once that a holder on this PC has died. Locks do not always reach
another PC, so there a note also counts for as long as it is renewed.
"""

import getpass
import glob
import os
import secrets
import socket
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import FileIO
from pathlib import Path

from core.model.language import tr
from core.safety.locks import is_locked, lock

RENEW_SECONDS = 5
STALE_SECONDS = 180


class Claim:
    """In a folder that cannot be written to it holds nothing, and says nothing."""

    def __init__(self, path: Path) -> None:
        self.path = Path(os.path.realpath(path))
        self.note = self.path.with_name(f"{_prefix(self.path)}{_this_pc()}-{secrets.token_hex(4)}.lock")
        self._file: FileIO | None = None
        self._released = False
        self._guard = threading.Lock()
        self.renew()

    def is_on(self, path: Path) -> bool:
        return self.path == Path(os.path.realpath(path))

    def renew(self) -> None:
        """Due every RENEW_SECONDS, from any thread. Makes the note again if it was lost with the network."""
        with self._guard:
            if self._released:
                return
            try:
                if self._file is None or not self.note.exists():
                    self._close()
                    self._file = FileIO(self.note, "w")
                    with suppress(OSError):
                        lock(self._file.fileno())
                self._file.seek(0)
                self._file.write(f"{_user()}\n{socket.gethostname()}\n".encode(errors="replace"))
                # Some systems put off the new time of a file that is still open.
                os.fsync(self._file.fileno())
            except OSError:
                self._close()

    def release(self) -> None:
        with self._guard:
            self._released = True
            self._close()
            with suppress(OSError):
                self.note.unlink()

    def _close(self) -> None:
        file, self._file = self._file, None
        if file is not None:
            with suppress(OSError):
                file.close()


@contextmanager
def claiming(path: Path) -> Iterator[None]:
    """For a command, which has no timer to renew a claim with."""
    claim, ended = Claim(path), threading.Event()

    def keep_renewing() -> None:
        while not ended.wait(RENEW_SECONDS):
            claim.renew()

    (thread := threading.Thread(target=keep_renewing, name="claim", daemon=True)).start()
    try:
        yield
    finally:
        ended.set()
        thread.join()
        claim.release()


def holder_of(path: Path, besides: Claim | None = None) -> str | None:
    """A sentence on who else has the file open, if anyone. Clears away the notes of those who have died."""
    target, holder = Path(os.path.realpath(path)), None
    with suppress(OSError):
        for note in target.parent.glob(f"{glob.escape(_prefix(target))}*.lock"):
            if besides is None or note != besides.note:
                with suppress(OSError):
                    if _is_alive(note):
                        holder = _describe(note, path)
                    else:
                        note.unlink()
    return holder


def _is_alive(note: Path) -> bool:
    locked = is_locked(note)
    if locked or (locked is False and _is_local(note)):
        return locked
    return abs(time.time() - note.stat().st_mtime) < STALE_SECONDS


def _describe(note: Path, path: Path) -> str:
    try:
        user, pc = note.read_text(encoding="utf-8").splitlines()
    except (OSError, ValueError):
        return tr("“{file}” is open somewhere else.", file=path.name)
    if _is_local(note) and user == _user():
        return tr("“{file}” is open in another Shiftwright on this PC.", file=path.name)
    return tr("{user} has “{file}” open on the PC {pc}.", user=user[:60], file=path.name, pc=pc[:60])


def _is_local(note: Path) -> bool:
    return note.stem.split("-")[-2] == _this_pc()


def _prefix(path: Path) -> str:
    return f".{path.name[:40]}.{_code(path.name)}-"


def _this_pc() -> str:
    """In the note's name, which a power cut cannot fill with zeros."""
    return _code(socket.gethostname())


def _code(name: str) -> str:
    return f"{zlib.crc32(name.encode(errors='replace')):08x}"


def _user() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return "?"
