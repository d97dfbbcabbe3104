"""The log of unexpected errors, and what the user is told of one."""

import faulthandler
import os
import platform
import tempfile
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from core.model.language import tr
from core.safety.folders import state_folder
from core.version import VERSION

LOG = "shiftwright.log"
LARGEST_LOG = 2**20


def log_fault(error: BaseException) -> str:
    """Writes the error to the log, and gives sentences that name it and say where the log is."""
    trace = "".join(traceback.format_exception(error))
    entry = f"{datetime.now():%Y-%m-%d %H:%M:%S} Shiftwright {VERSION}, {platform.platform()}\n{trace}\n"  # not shown
    path = _append(entry)
    if isinstance(error, MemoryError):
        cause = tr("There is not enough memory for a plan this large or this long (MemoryError).")
    else:
        cause = tr("This is a fault in Shiftwright ({error}).", error=repr(error)[:200])
    where = tr("The details are in {path}", path=path) if path else tr("No log could be written.")
    return f"{cause} {where}"


def log_crashes() -> None:
    """A crash in machine code leaves no time for a message, but can still be traced in the log."""
    if path := _append(""):
        with suppress(OSError):
            faulthandler.enable(os.open(path, os.O_WRONLY | os.O_APPEND))


def _append(entry: str) -> Path | None:
    for folder in (state_folder, lambda: Path(tempfile.gettempdir())):
        with suppress(OSError):
            path = folder() / LOG
            path.parent.mkdir(parents=True, exist_ok=True)
            with suppress(OSError):
                if path.stat().st_size > LARGEST_LOG:
                    path.replace(path.with_suffix(".old.log"))
            with path.open("a", encoding="utf-8", errors="backslashreplace") as file:
                file.write(entry)
            return path
    return None
