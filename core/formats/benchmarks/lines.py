"""The lines of a benchmark file, which know their own number when they complain."""

import re
from pathlib import Path
from typing import NamedTuple

from core.formats.textfile import read_text
from core.model.language import tr
from core.model.problem import InputError

LARGEST = 10**6


class Line(NamedTuple):
    number: int
    text: str

    def error(self, reason: str) -> InputError:
        return InputError(tr("line {number}: {reason}.", number=self.number, reason=reason))

    def whole(self, word: str, what: str) -> int:
        if not re.fullmatch("[0-9]{1,7}", word) or int(word) > LARGEST:
            raise self.error(
                tr(
                    "expected {what} as a whole number from 0 to {largest:,}, found {word}",
                    what=what,
                    largest=LARGEST,
                    word=repr(word[:20]),
                )
            )
        return int(word)

    def wholes(self, what: str) -> list[int]:
        return [self.whole(word, what) for word in self.text.split()]


def read_lines(path: Path) -> list[Line]:
    """Blank lines are left out. Only comments hold anything but ASCII, so a code page does no harm."""
    numbered = enumerate(read_text(path, errors="replace").split("\n"), 1)
    return [Line(number, text.strip()) for number, text in numbered if text.strip()]


def find(lines: list[Line], beginning: str) -> int:
    """The index of the first line that begins so, whatever its case and spaces."""
    wanted = "".join(beginning.lower().split())
    for index, line in enumerate(lines):
        if "".join(line.text.lower().split()).startswith(wanted):
            return index
    raise InputError(
        tr('no line begins with "{beginning}"; the file is cut short or of another kind.', beginning=beginning)
    )


def stated(lines: list[Line], label: str) -> tuple[Line, int]:
    """The number in a line such as "Tasks: 30"."""
    line = lines[find(lines, label)]
    words = line.text.partition(":")[2].split() or [""]
    return line, line.whole(words[0], f'"{label}"')


def table(lines: list[Line], heading: str, rule: str, rows: int) -> list[Line]:
    """The rows between a heading, with any column titles under it, and the next line drawn with `rule`."""
    index = find(lines, heading)
    found: list[Line] = []
    for line in lines[index + 1 :]:
        if line.text.startswith(rule):
            break
        if found or line.text[0].isdigit():
            found.append(line)
    if len(found) != rows:
        raise lines[index].error(
            tr(
                'the table under "{heading}" has {count} rows, but {rows} were announced',
                heading=heading,
                count=len(found),
                rows=rows,
            )
        )
    return found
