"""One attempt to read a source with the user's choices. It touches nothing of Qt, so it can run on a thread."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from core.formats.files import TABLES, import_plan
from core.formats.projects.progress import has_progress
from core.formats.projects.update import updated_from
from core.formats.reading import Fault, Imported, ReadError, ReadOptions
from core.formats.tables.grid import Book
from core.formats.tables.layout import Layout, guess_layouts
from core.formats.tables.opening import open_book, pasted_book
from core.formats.tables.read import read_book
from core.model.plan import Plan
from core.model.problem import InputError
from gui.exchange.memory import Memory


@dataclass(frozen=True)
class Choices:
    """`layouts` are those that the user has corrected, by sheet number. With a `base`, the import updates it."""

    options: ReadOptions
    layouts: dict[int, Layout] = field(default_factory=dict)
    base: Plan | None = None


@dataclass
class Outcome:
    """Either `imported` or `faults`. A table also gives its `book` as soon as its cells could be read."""

    book: Book | None = None
    layouts: list[Layout] = field(default_factory=list)
    remembered_unit: str | None = None
    remembered: bool = False
    imported: Imported | None = None
    faults: tuple[Fault, ...] = ()
    has_progress: bool = False


class Job:
    """The `source` is a file, or pasted text."""

    def __init__(self, source: Path | str, memory: Memory) -> None:
        self.source, self.memory = source, memory
        self.is_table = isinstance(source, str) or source.suffix.lower() in TABLES
        self._books: dict[str | None, Book] = {}

    def run(self, choices: Choices) -> Outcome:
        outcome = Outcome()
        try:
            if isinstance(self.source, str) or self.is_table:
                self._read_table(choices, outcome)
            else:
                imported = import_plan(self.source, choices.options)
                outcome.has_progress = has_progress(imported.plan)
                outcome.imported = updated_from(choices.base, imported) if choices.base else imported
        except ReadError as error:
            outcome.faults = error.faults
        except InputError as error:
            outcome.faults = (Fault(str(error)),)
        return outcome

    def _read_table(self, choices: Choices, outcome: Outcome) -> None:
        options, source = choices.options, self.source
        if options.encoding not in self._books:
            opened = pasted_book(source) if isinstance(source, str) else open_book(source, options.encoding)
            self._books[options.encoding] = opened
        outcome.book = book = self._books[options.encoding]
        for number, (sheet, guess) in enumerate(zip(book.sheets, guess_layouts(book), strict=True)):
            known = None if sheet.hidden or book.stored else self.memory.recall(sheet)
            outcome.layouts.append(choices.layouts.get(number) or (known.layout if known else guess))
            if known:
                outcome.remembered, outcome.remembered_unit = True, outcome.remembered_unit or known.unit
        options = replace(options, unit=options.unit or outcome.remembered_unit)
        outcome.imported = read_book(book, options, choices.base, outcome.layouts)
