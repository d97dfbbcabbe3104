"""What every importer takes and gives: the user's answers, the plan with its notes, or all the faults at once."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from core.model.language import phrase, tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import listed

Question = Literal["unit", "date_order", "decimal", "encoding", "sheet"]
FLAGS: dict[Question, str] = {
    "unit": phrase("--unit min, h or d"),
    "date_order": phrase("--date-order dmy or mdy"),
    "decimal": phrase("--decimal point or comma"),
    "encoding": phrase("--encoding, such as --encoding cp1252"),
    "sheet": phrase("--sheet NAME"),
}
MOST_FAULTS_SHOWN = 1000


@dataclass(frozen=True)
class ReadOptions:
    """Answers to what a file may leave open. None leaves it to the file."""

    unit: str | None = None
    day_minutes: int = 480
    date_order: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheets: tuple[str, ...] = ()
    remaining: bool = False


class Place(NamedTuple):
    """A cell. Rows count from 1, as Excel shows them, and columns from 0."""

    sheet: str
    row: int
    column: int


class Fault(NamedTuple):
    """`question` names the option that would settle it."""

    message: str
    place: Place | None = None
    question: Question | None = None

    def __str__(self) -> str:
        return (
            tr("{message} Settle it with {flag}.", message=self.message, flag=tr(FLAGS[self.question]))
            if self.question
            else self.message
        )


class ReadError(InputError):
    def __init__(self, *faults: Fault) -> None:
        self.faults = faults
        lines = [str(fault) for fault in faults[:MOST_FAULTS_SHOWN]]
        if len(faults) > len(lines):
            lines.append(tr("There are {count:,} more errors.", count=len(faults) - len(lines)))
        super().__init__("\n".join(lines))


class Imported(NamedTuple):
    """`notes` say what was assumed, and what could not be carried over."""

    plan: Plan
    notes: tuple[str, ...] = ()


class Report:
    """Gathers notes and faults while a file is read."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self._notes: dict[str, dict[str, None]] = {}

    def note(self, text: str, *items: str) -> None:
        """Notes with the same `text` become one sentence that lists their `items`."""
        self._notes.setdefault(text, {}).update(dict.fromkeys(items))

    def fault(self, message: str, place: Place | None = None, question: Question | None = None) -> None:
        self.faults.append(Fault(message, place, question))

    def refuse_if_faulty(self) -> None:
        if self.faults:
            raise ReadError(*dict.fromkeys(self.faults))

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(
            tr("{heading}: {names}.", heading=text, names=listed(list(items), 12)) if items else text
            for text, items in self._notes.items()
        )

    def finish(self, plan: Plan) -> Imported:
        self.refuse_if_faulty()
        return Imported(plan, self.notes)


def cited(value: str) -> str:
    """A value from a file as it stands in a message: on one line, and not too long."""
    shown = "".join(letter if letter.isprintable() else " " for letter in value[:80])
    return f"“{shown}…”" if len(value) > 80 else f"“{shown}”"
