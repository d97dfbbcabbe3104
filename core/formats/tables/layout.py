"""Guesses where a sheet's table is, what it lists, and what each column holds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice, zip_longest

from core.formats.tables.columns import LINKS, LISTS, OUTPUT_SHEETS, PEOPLE, REPEATABLE, SET_UP, TASKS, Kind
from core.formats.tables.grades import ladder_rank
from core.formats.tables.grid import Book, Sheet
from core.formats.tables.headers import HEADER_SEARCH_ROWS, heading_key, is_title_of, meanings, unit_word
from core.formats.tables.titles import english_title

NO_HEADER = -1
TICKS = frozenset({"x", "y", "yes", "true", "✓", "✔", "√", "●", "是"})
_ONLY_TASKS = (("duration", 0), ("predecessors", 0))
_SAMPLE_ROWS = 500
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?(?:e\+?\d+)?[人名]?", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """`header` is a row, counted from 0. `fields` has "" for a column that is not read; no `kind`, for a sheet."""

    kind: Kind | None
    header: int
    fields: tuple[str, ...]


def guess_layouts(book: Book, wanted: Sequence[str] = ()) -> list[Layout]:
    """With names of `wanted` sheets, no others are read."""
    layouts = [guess_layout(sheet) for sheet in book.sheets]
    ours = is_our_workbook(book, layouts)
    if wanted:
        skipped = [sheet.name.casefold() not in map(str.casefold, wanted) for sheet in book.sheets]
    else:
        skipped = [
            (sheet.hidden and not ours) or (ours and english_title(sheet.name) in OUTPUT_SHEETS)
            for sheet in book.sheets
        ]
    layouts = [replace(layout, kind=None) if skip else layout for layout, skip in zip(layouts, skipped, strict=True)]
    if any("duration" in layout.fields and layout.kind for layout in layouts):
        # Beside a real task list, "No." and "Description" are more likely a list of revisions.
        layouts = [replace(each, kind=None) if _lacks_durations(each) else each for each in layouts]
    return layouts


def is_our_workbook(book: Book, layouts: Sequence[Layout]) -> bool:
    """Whether it is an export or a filled-in template."""
    return bool(book.stored) or any(layout.kind in SET_UP for layout in layouts)


def guess_layout(sheet: Sheet, kind: Kind | None = None, header: int | None = None) -> Layout:
    """Guesses whichever of `kind` and `header` is not given."""
    filled = list(islice((at for at, row in enumerate(sheet.rows) if any(row)), HEADER_SEARCH_ROWS))
    kinds = [kind] if kind else [*LISTS, *(each for each in SET_UP if is_title_of(sheet.name, each))]
    best, best_score = Layout(kind, next(iter(filled), NO_HEADER) if header is None else header, ()), 0.0
    for row in filled if header is None else [header]:
        if header is None and not any(meanings(cell, each) for cell in sheet.rows[row] for each in kinds):
            continue
        for each in kinds:
            layout = Layout(each, row, _fields(headings(sheet, row), each))
            score = _score(sheet, layout)
            if score > best_score or (score == best_score > 0 and _continues(sheet, row, best)):
                best, best_score = layout, score
    width = max(map(len, sheet.rows), default=0)
    return _checked_against_cells(sheet, replace(best, fields=(*best.fields, *[""] * (width - len(best.fields)))))


def headings(sheet: Sheet, header: int) -> list[str]:
    """A heading that is blank, or only a unit, takes its meaning from the cell above."""
    if not 0 <= header < len(sheet.rows):
        return []
    above = sheet.rows[header - 1] if header and sum(map(bool, sheet.rows[header - 1])) > 1 else []
    found = []
    for own, upper in zip_longest(sheet.rows[header], above[: len(sheet.rows[header])], fillvalue=""):
        if upper != own and (not own or unit_word(own)) and any(meanings(upper, kind) for kind in LISTS):
            own = f"{upper} ({own.strip('()[]')})" if own else upper
        found.append(own)
    return found


def _lacks_durations(layout: Layout) -> bool:
    return layout.kind is TASKS and "duration" not in layout.fields


def _continues(sheet: Sheet, row: int, best: Layout) -> bool:
    """Whether a row is the lower half of a header."""
    return row == best.header + 1 and (
        any((row, column) in sheet.continued for column in range(len(sheet.rows[row])))
        or any(map(unit_word, sheet.rows[row]))
    )


def _fields(titles: list[str], kind: Kind) -> tuple[str, ...]:
    """Each field goes to the surest heading. Equals share it if it may repeat, or if the choice must be the user's."""
    claims = sorted((rank, at, field) for at, title in enumerate(titles) for field, rank in meanings(title, kind))
    fields = [""] * len(titles)
    winners: dict[str, tuple[int, str]] = {}
    for rank, at, field in claims:
        key = heading_key(titles[at]).rstrip("0123456789")
        best = winners.get(field, (rank, key))
        shares = best == (rank, key) and (field in REPEATABLE or field in ("id", "not_before", "due"))
        if not fields[at] and (field not in winners or shares or (field == "duration" and best[0] == rank)):
            fields[at], winners[field] = field, best
    return tuple(fields)


def _score(sheet: Sheet, layout: Layout) -> float:
    assert layout.kind
    found = set(layout.fields) - {""}
    titled = is_title_of(sheet.name or sheet.file_name, layout.kind)
    if layout.kind in SET_UP:
        return 100 * (len(found) > len(layout.kind.columns) / 2)
    if layout.kind is LINKS:
        return (len(found) + 0.5) * (found >= {"predecessors", "successors"})
    if layout.kind is TASKS:
        return (len(found) + 0.5 * ("duration" in found) + 2 * titled) * (
            len(found) > 1 and bool(found & {"id", "name"})
        )
    if any(meaning in _ONLY_TASKS for title in headings(sheet, layout.header) for meaning in meanings(title, TASKS)):
        return 0
    is_crew = found >= {"trades", "count"} or ("name" in found and (titled or found & {"trades", "grade", "rate"}))
    is_matrix = "name" in found and any(_is_trade_column(sheet, layout, at) for at in range(len(layout.fields)))
    return (len(found) + 0.25 + 2 * titled) * bool(is_crew or is_matrix)


def _cells(sheet: Sheet, layout: Layout, column: int) -> list[str]:
    rows = sheet.rows[layout.header + 1 : layout.header + 1 + _SAMPLE_ROWS]
    return [row[column] for row in rows if column < len(row) and row[column].strip("-")]


def _mostly_numbers(cells: list[str]) -> bool:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) > len(cells) / 2


def _is_trade_column(sheet: Sheet, layout: Layout, column: int) -> bool:
    """In a skills matrix, each trade has a column of ticks or grades."""
    titles = headings(sheet, layout.header)
    if layout.fields[column] or column >= len(titles) or not titles[column] or meanings(titles[column], TASKS):
        return False
    cells = _cells(sheet, layout, column)
    return bool(cells) and all(
        cell.lower() in TICKS or re.fullmatch(r"\d", cell) or ladder_rank(cell) is not None for cell in cells
    )


def _checked_against_cells(sheet: Sheet, layout: Layout) -> Layout:
    """Some headings are settled only by what stands under them: "Crew" may be trades or a number."""
    fields = list(layout.fields)
    for at, field in enumerate(layout.fields):
        cells = _cells(sheet, layout, at)
        if layout.kind is PEOPLE and "trades" not in fields and _is_trade_column(sheet, layout, at):
            fields[at] = "trade_column"
        elif layout.kind is TASKS and cells:
            fields[at] = _task_field(field, cells, fields, headings(sheet, layout.header)[at] if field else "")
    if layout.kind is TASKS:
        _settle_task_keys(sheet, layout, fields)
    return replace(layout, fields=tuple(fields))


def _task_field(field: str, cells: list[str], fields: list[str], heading: str) -> str:
    if field == "unit" and not any(map(unit_word, cells)):
        return ""
    if field == "needs" and _mostly_numbers(cells):
        return "" if "count" in fields else "count"
    if field == "count" and not any(letter.isdigit() for cell in cells for letter in cell):
        return "" if "needs" in fields else "needs"
    if field == "grade" and "needs" not in fields:
        return "outline" if heading_key(heading) == "level" and _mostly_numbers(cells) else ""
    if field == "count" and "needs" not in fields and heading_key(heading) in ("qty", "quantity", "count", "数量"):
        return ""
    return field


def _settle_task_keys(sheet: Sheet, layout: Layout, fields: list[str]) -> None:
    """In "Task | Description", a task column of short codes is the id; "Crew" beside "Trade" is the head count."""
    titles = [heading_key(title) for title in headings(sheet, layout.header)]
    if (
        "id" not in fields
        and "name" in fields
        and "description" in titles
        and fields[titles.index("description")] != "name"
    ):
        codes = _cells(sheet, layout, fields.index("name"))
        if codes and all(re.fullmatch(r"[A-Z]{0,4}[-\d.]*", cell) for cell in codes):
            fields[fields.index("name")], fields[titles.index("description")] = "id", "name"
    for at, title in enumerate(titles):
        if title in ("crew", "trade", "skill", "craft") and not fields[at] and (cells := _cells(sheet, layout, at)):
            field = "count" if _mostly_numbers(cells) else "needs"
            fields[at] = "" if field in fields else field
