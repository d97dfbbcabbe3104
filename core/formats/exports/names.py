"""A name from a plan as the name of a file."""

import re

from core.model.language import tr

_FORBIDDEN = re.compile(r'[\\/:*?"<>|\s\x00-\x1f]+')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def file_name(name: str, otherwise: str = tr("Plan")) -> str:
    """Without an extension, and allowed on Windows too."""
    safe = _FORBIDDEN.sub(" ", name)[:60].strip(". ") or otherwise
    return f"_{safe}" if _DEVICE.fullmatch(safe) else safe
