"""Results go to standard output, and all else to standard error."""

import io
import re
import sys
from collections.abc import Callable, Sequence

from core.model.problem import Problem

DONE, FAILED, BAD_INPUT = 0, 1, 2
MOST_SHOWN = 50
# A name from a plan must not be able to steer the terminal.
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def prepare() -> None:
    """Lets any name be printed, whatever the encoding of the terminal or pipe."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def say(text: str) -> None:
    print(_CONTROL.sub(" ", text), flush=True)


def tell(text: str) -> None:
    print(_CONTROL.sub(" ", text), file=sys.stderr, flush=True)


def warn(text: str) -> None:
    tell(f"Warning: {text}")


def itemise(problems: Sequence[Problem], write: Callable[[str], None] = say) -> None:
    for problem in problems[:MOST_SHOWN]:
        write(f"  - {problem.message}")
    if len(problems) > MOST_SHOWN:
        write(f"  … and {len(problems) - MOST_SHOWN:,} more.")
