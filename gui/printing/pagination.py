"""Lays a report out on pages: headers repeat, text wraps, and nothing is cut off."""

from collections.abc import Iterator
from datetime import datetime
from itertools import accumulate

from PySide6.QtCore import QRectF

from core.model.words import day_text
from core.reports.report import Group, Report, Row, Section
from gui.printing.marks import Box, Mark, Rule, Style, Text, Typesetter

PAD = 22.0
INDENT = 35.0
GAP = 110.0
FOOTER = 190.0
LINE = Style.BODY.line_height
# What is repeated on every page is cut to this many lines; a name stands in full the first time.
MOST_REPEATED_LINES = 3

Cells = list[tuple[str, ...]]


def paginate(report: Report, setter: Typesetter, width: float, height: float, printed: datetime) -> list[list[Mark]]:
    """The marks on each page, inside a printable area of `width` by `height`."""
    pages = _Flow(report, setter, width, height - FOOTER).pages
    top = height - Style.SMALL.line_height
    for number, marks in enumerate(pages, 1):
        count = f"Page {number} of {len(pages)}"
        marks += [
            Rule(0, width, top - PAD),
            Text(0, top, f"Printed {day_text(printed)} {printed:%Y %H:%M}", Style.SMALL),
            Text(width - setter.width(count, Style.SMALL), top, count, Style.SMALL),
        ]
    return pages


class _Flow:
    """Fills pages from top to bottom."""

    def __init__(self, report: Report, setter: Typesetter, width: float, bottom: float) -> None:
        self._report, self._setter, self._width, self._bottom = report, setter, width, bottom
        shares = [column.share for column in report.table.columns]
        self._widths = [width * share / sum(shares) for share in shares]
        self._lefts = [0.0, *accumulate(self._widths[:-1])]
        self._titles = self._cells(tuple(column.title for column in report.table.columns), Style.STRONG)
        self.pages: list[list[Mark]] = []
        self._y = 0.0
        self._start_page()
        self._paragraph(report.summary, Style.BODY)
        for index, section in enumerate(report.table.sections):
            self._add_section(section, first=index == 0)

    def _add_section(self, section: Section, first: bool) -> None:
        """A section shares a page only if all of it fits there, so that its sheets can be handed out."""
        groups = [self._wrapped(group) for group in section.groups]
        heading = len(self._setter.wrap(section.heading, Style.HEADING, self._width)) * Style.HEADING.line_height
        opening = GAP + heading + LINE + PAD + _height(self._titles)
        body = 2 * LINE if first else sum(_group_height(*group) for group in groups)
        if self._y + opening + body > self._bottom:
            self._start_page()
        self._y += GAP
        self._paragraph(section.heading, Style.HEADING)
        self._paragraph(section.note, Style.BODY)
        self._add_column_titles()
        for label, rows in groups:
            self._add_group(section, label, rows)

    def _add_group(self, section: Section, label: tuple[str, ...], rows: list[Cells]) -> None:
        """A group stays on one page unless it is long; then its label is repeated."""
        height = _group_height(label, rows)
        least = height if height < self._bottom / 3 else 2 * MOST_REPEATED_LINES * LINE + 2 * PAD
        if self._y + least > self._bottom:
            self._continue(section)
        if len(label) > 2 * MOST_REPEATED_LINES:
            rows, label = [[label, *rows[0][1:]], *rows[1:]], ()
        label_end = self._add_label(label)
        for index, cells in enumerate(part for row in rows for part in _parts(row)):
            if self._y + _height(cells) > self._bottom:
                self._continue(section)
                label_end = self._add_label(label)
            elif index:
                self.pages[-1].append(Rule(self._lefts[1], self._width, self._y))
            self._add_cells(cells, Style.BODY)
        self._y = max(self._y, label_end)
        self.pages[-1].append(Rule(0, self._width, self._y, strong=True))

    def _add_label(self, label: tuple[str, ...]) -> float:
        self.pages[-1] += [Text(INDENT, self._y + PAD + n * LINE, line, Style.STRONG) for n, line in enumerate(label)]
        return self._y + _height([label])

    def _add_cells(self, cells: Cells, style: Style) -> None:
        for column, (left, lines) in enumerate(zip(self._lefts, cells, strict=True)):
            self.pages[-1] += [
                Text(left + INDENT, self._y + PAD + index * LINE, line, style if column else Style.STRONG)
                for index, line in enumerate(lines)
                if line
            ]
        self._y += _height(cells)

    def _add_column_titles(self) -> None:
        self._y += PAD
        self.pages[-1].append(Box(QRectF(0, self._y, self._width, _height(self._titles)), shaded=True))
        self._add_cells(self._titles, Style.STRONG)

    def _continue(self, section: Section) -> None:
        self._start_page()
        self._y += GAP
        self._lines(self._repeated(f"{section.heading} (continued)", Style.HEADING, self._width), Style.HEADING)
        self._add_column_titles()

    def _start_page(self) -> None:
        report = self._report
        self.pages.append([])
        title_width = self._setter.width(report.title, Style.TITLE)
        room = self._width - title_width - 3 * GAP
        self._y = 0
        self._lines(self._repeated(report.plan_name, Style.TITLE, room), Style.TITLE)
        self.pages[-1].append(Text(self._width - title_width, 0, report.title, Style.TITLE))
        self._y += PAD
        self.pages[-1].append(Rule(0, self._width, self._y, strong=True))
        self._y += 2 * PAD
        for warning in report.warnings:
            self._add_warning(warning)
        if len(self.pages) == 1 and len(self._setter.wrap(report.plan_name, Style.TITLE, room)) > MOST_REPEATED_LINES:
            self._paragraph(report.plan_name, Style.BODY)

    def _add_warning(self, warning: str) -> None:
        top = self._y + PAD
        self._y = top + 2 * PAD
        self._lines(self._repeated(warning, Style.STRONG, self._width - 4 * INDENT), Style.STRONG, 2 * INDENT)
        self._y += 2 * PAD
        self.pages[-1].append(Box(QRectF(10, top, self._width - 20, self._y - top), shaded=False))
        self._y += 2 * PAD

    def _paragraph(self, text: str, style: Style) -> None:
        for line in self._setter.wrap(text, style, self._width):
            if self._y + style.line_height + 4 * LINE > self._bottom:
                self._start_page()
            self._lines((line,), style)

    def _lines(self, lines: tuple[str, ...], style: Style, left: float = 0) -> None:
        for line in lines:
            self.pages[-1].append(Text(left, self._y, line, style))
            self._y += style.line_height

    def _repeated(self, text: str, style: Style, width: float) -> tuple[str, ...]:
        return self._setter.shortened(text, style, width, MOST_REPEATED_LINES)

    def _wrapped(self, group: Group) -> tuple[tuple[str, ...], list[Cells]]:
        label = self._setter.wrap(group.label, Style.STRONG, self._widths[0] - 2 * INDENT)
        return label, [self._cells(("", *row), Style.BODY) for row in group.rows]

    def _cells(self, row: Row, style: Style) -> Cells:
        return [
            self._setter.wrap(text, style, width - 2 * INDENT) for text, width in zip(row, self._widths, strict=True)
        ]


def _height(cells: Cells) -> float:
    return max(map(len, cells)) * LINE + 2 * PAD


def _group_height(label: tuple[str, ...], rows: list[Cells]) -> float:
    return max(_height([label]), sum(map(_height, rows)))


def _parts(cells: Cells, most: int = 20) -> Iterator[Cells]:
    """A row too tall to be sure of fitting on a page, such as a very large crew, goes in parts."""
    for first in range(0, max(map(len, cells)), most):
        yield [lines[first : first + most] for lines in cells]
