"""Finding out before the work whether its files can be written."""

import os
from pathlib import Path

from core.formats.atomic import require_writable
from core.model.problem import InputError


def require_output(flag: str, path: Path, *others: Path | None) -> None:
    """`others` are files that it must not overwrite."""
    for other in others:
        if other and os.path.normcase(os.path.realpath(path)) == os.path.normcase(os.path.realpath(other)):
            raise InputError(f"{flag} {path} would overwrite {other}. Choose another name.")
    require_writable(path)
