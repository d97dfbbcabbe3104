"""Copies of unsaved work, kept in the user's own folder until it is saved or dropped."""

import os
import secrets
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path

import msgspec

from core.formats.atomic import clear_abandoned_drafts, write_atomically
from core.formats.versions import PREVIOUS
from core.model.plan import Plan
from core.model.schedule import Result
from core.safety.claims import Claim, holder_of
from core.safety.folders import state_folder

SUFFIX = ".recovery"


class Work(msgspec.Struct, frozen=True, kw_only=True):
    """Stored as msgspec writes it: far quicker than a plan file, and nothing in it can be refused."""

    plan: Plan
    # The best that a running search has found.
    found: Result | None = None
    # The plan's file, as bytes since not every name is text, and the version of it that the work began from.
    file: bytes = b""
    fingerprint: str | None = None
    at: datetime = msgspec.field(default_factory=datetime.now)

    @property
    def path(self) -> Path | None:
        return Path(os.fsdecode(self.file)) if self.file else None


class Copy:
    """One window's copy. Nobody else is offered it while it is claimed."""

    def __init__(self, path: Path | None = None) -> None:
        self.path = path or _folder() / f"{secrets.token_hex(8)}{SUFFIX}"
        self._previous = self.path.with_suffix(PREVIOUS)
        self._claim = Claim(self.path) if path else None
        self._written = b""

    def write(self, work: Work) -> None:
        """Raises InputError if it cannot. The copy before it stays, for a disk that only claims to have synced."""
        with suppress(OSError):
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._claim = self._claim or Claim(self.path)
        self.renew()
        data = msgspec.json.encode(work)
        write_atomically(self.path, data, (self._previous, self._written) if self._written else None)
        self._written = data

    def read(self) -> Work | None:
        for path in (self.path, self._previous):
            with suppress(OSError, ValueError, msgspec.MsgspecError):
                return msgspec.json.decode(path.read_bytes(), type=Work, strict=False)
        return None

    def renew(self) -> None:
        if claim := self._claim:
            claim.renew()

    def discard(self) -> None:
        for path in (self._previous, self.path):
            with suppress(OSError):
                path.unlink()
        clear_abandoned_drafts(self.path)
        self._written = b""
        self.release()

    def set_aside(self) -> Path:
        """For one that cannot be read: it is kept, and not offered again."""
        kept = self.path.with_suffix(".damaged")
        with suppress(OSError):
            self.path.replace(kept)
        self.release()
        return kept

    def release(self) -> None:
        if self._claim:
            self._claim.release()
            self._claim = None


def left_behind() -> Iterator[Copy]:
    """The copies whose windows have died, the newest first. Each is claimed as it is handed out."""
    dated = []
    with suppress(OSError):
        for path in _folder().glob(f"*{SUFFIX}"):
            with suppress(OSError):
                dated.append((path.stat().st_mtime_ns, path))
    for _, path in sorted(dated, reverse=True):
        if holder_of(path) is None and path.exists():
            yield Copy(path)


def _folder() -> Path:
    return state_folder() / "recovery"
