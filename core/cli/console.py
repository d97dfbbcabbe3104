"""Results go to standard output, and all else to standard error."""

import io
import re
import sys
from collections.abc import Callable, Container, Sequence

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


def say_table(rows: Sequence[Sequence[str]], right: Container[int] = ()) -> None:
    """`right` holds the columns that line up on the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell.rjust(widths[at]) if at in right else cell.ljust(widths[at]) for at, cell in enumerate(row))
        say(f"  {'  '.join(cells)}".rstrip())


def tell(text: str) -> None:
    print(_CONTROL.sub(" ", text), file=sys.stderr, flush=True)


def warn(text: str) -> None:
    tell(f"Warning: {text}")


def itemise(problems: Sequence[Problem], write: Callable[[str], None] = say) -> None:
    for problem in problems[:MOST_SHOWN]:
        write(f"  - {problem.message}")
    if len(problems) > MOST_SHOWN:
        write(f"  … and {len(problems) - MOST_SHOWN:,} more.")
