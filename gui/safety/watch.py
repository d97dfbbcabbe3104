"""The open plan's file: claimed, and watched for other people's windows and saves."""

from contextlib import suppress
from pathlib import Path
from threading import Thread

from PySide6.QtCore import QObject, QTimer, Signal

from core.formats.versions import has_changed
from core.model.language import tr
from core.safety.claims import RENEW_SECONDS, Claim, holder_of


class _Look(Thread):
    """On a thread, since a network folder may take a minute to answer. It holds no Qt object."""

    def __init__(self, claim: Claim, known: str | None, unchanged_at: tuple[int, int] | None) -> None:
        super().__init__(name="watch", daemon=True)
        self.claim, self.known = claim, known
        # The file's time and size when it was last found unchanged, which spare reading it again.
        self.unchanged_at = unchanged_at
        self.changed = False
        self.holder: str | None = None

    def run(self) -> None:
        self.claim.renew()
        self.holder = holder_of(self.claim.path, besides=self.claim)
        with suppress(OSError):
            status = self.claim.path.stat()
            if (stamp := (status.st_mtime_ns, status.st_size)) != self.unchanged_at:
                self.changed = has_changed(self.claim.path, self.known)
                self.unchanged_at = None if self.changed else stamp


class FileWatch(QObject):
    noticed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        # The fingerprint of the version that was opened or last saved.
        self.known: str | None = None
        self._claim: Claim | None = None
        self._look: _Look | None = None
        self._told = ""
        self._timer = QTimer(self, interval=RENEW_SECONDS * 1000)
        self._timer.timeout.connect(self.look)

    def hold(self, path: Path | None, known: str | None = None) -> None:
        self.known = known
        if path is not None and self.holds(path):
            return
        if self._claim:
            self._claim.release()
        self._claim, self._told = Claim(path) if path else None, ""
        if self._claim:
            self._timer.start()
        else:
            self._timer.stop()

    def holds(self, path: Path) -> bool:
        return self._claim is not None and self._claim.is_on(path)

    def other_holder(self, path: Path) -> str | None:
        return holder_of(path, besides=self._claim)

    def look(self) -> None:
        """Tells what the last look found, and starts the next."""
        last, unchanged_at = self._look, None
        if self._claim is None or (last and last.claim is self._claim and last.is_alive()):
            return
        if last and last.claim is self._claim and last.known == self.known:
            self._tell(last)
            unchanged_at = last.unchanged_at
        self._look = _Look(self._claim, self.known, unchanged_at)
        self._look.start()

    def _tell(self, look: _Look) -> None:
        changed = tr("Someone else has changed “{file}”. Open it again to see their version.")
        news = changed.format(file=look.claim.path.name) if look.changed else look.holder or ""
        if news and news != self._told:
            self.noticed.emit(news)
        self._told = news
