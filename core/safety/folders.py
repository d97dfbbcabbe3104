"""Where the program keeps, for each user, what must outlast a crash."""

import os
from pathlib import Path

from platformdirs import user_state_path


def state_folder() -> Path:
    """XDG_STATE_HOME is heeded on Windows too, so that it can be moved there as well. It may not exist yet."""
    base = os.environ.get("XDG_STATE_HOME")
    return Path(base) / "shiftwright" if base else user_state_path("shiftwright", appauthor=False)
