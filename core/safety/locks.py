"""A lock on an open file that the system lifts when its process ends, however it ends."""

import errno
import os
import sys
from pathlib import Path

if sys.platform == "win32":
    import msvcrt

    # Nobody can read locked bytes on Windows, so the lock lies past the end of the file.
    _FAR_BYTE = 2**20

    def lock(handle: int, probing: bool = False) -> None:
        os.lseek(handle, _FAR_BYTE, os.SEEK_SET)
        msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)
        if probing:
            msvcrt.locking(handle, msvcrt.LK_UNLCK, 1)

else:
    import fcntl

    def lock(handle: int, probing: bool = False) -> None:
        fcntl.flock(handle, (fcntl.LOCK_SH if probing else fcntl.LOCK_EX) | fcntl.LOCK_NB)


def is_locked(path: Path) -> bool | None:
    """None if it cannot be told, as in a folder that has no locks."""
    try:
        file = path.open("rb")
    except OSError:
        return None
    with file:
        try:
            lock(file.fileno(), probing=True)
        except OSError as error:
            return True if error.errno in (errno.EAGAIN, errno.EACCES) else None
    return False
