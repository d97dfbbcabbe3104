"""Lays a table out on pages: headers repeat, text wraps, and nothing is cut off."""

from collections.abc import Iterator
from itertools import accumulate, pairwise

from PySide6.QtCore import QRectF

from core.model.language import tr
from core.reports.report import TICK, Column, Group, Row, Section, Table
from gui.printing.frame import GAP, INDENT, MOST_REPEATED_LINES, PAD, Frame
from gui.printing.marks import SHADE, Box, Line, Mark, Stroke, Style, Text, rule

WRITING_LINE = 250.0

Lines = tuple[str, ...]
Cells = list[Lines]


class TablePages:
    """Fills pages from top to bottom."""

    def __init__(self, frame: Frame, table: Table) -> None:
        self._frame, self._table, self._setter, self._width = frame, table, frame.setter, frame.width
        self._heading, self._strong, self._body = (
            (Style.NAME, Style.LARGE_STRONG, Style.LARGE) if table.large else (Style.HEADING, Style.STRONG, Style.BODY)
        )
        self._line, self._pad = self._body.line_height, 2 * PAD if table.large else PAD
        self.pages: list[list[Mark]] = []
        self._y, self._divider = 0.0, Stroke.THIN
        self._start_page()
        if frame.cuts_name:
            self._paragraph(frame.report.plan_name, Style.BODY)
        self._paragraph(frame.report.summary, Style.BODY)
        for index, section in enumerate(table.sections):
            self._add_section(section, first=index == 0)

    def _add_section(self, section: Section, first: bool) -> None:
        self._use_columns(section.columns or self._table.columns)
        groups = [self._wrapped(group) for group in section.groups]
        self._divider = Stroke.STRONG if any(len(rows) > 1 for _, rows in groups) else Stroke.THIN
        heading = len(self._setter.wrap(section.heading, self._heading, self._width)) * self._heading.line_height
        opening = GAP + heading + self._line + PAD + self._height(self._titles)
        whole = sum(self._group_height(*group) for group in groups) + len(section.blanks) * WRITING_LINE
        body = whole if self._table.sheets and not first else min(whole, 4 * self._line)
        if (section.own_page and not first) or not self._fits(opening + body):
            self._start_page()
        self._y += GAP
        self._paragraph(section.heading, self._heading)
        self._paragraph(section.note, self._body)
        if groups:
            self._add_column_titles()
        for label, rows in groups:
            self._add_group(section, label, rows)
        self._add_blanks(section.blanks)

    def _use_columns(self, columns: tuple[Column, ...]) -> None:
        self._columns, total = columns, sum(column.share for column in columns)
        self._widths = [self._width * column.share / total for column in columns]
        self._lefts = [0.0, *accumulate(self._widths)]
        # Text that follows a column of figures would otherwise read as part of them.
        gaps = (2 * INDENT * (before.right and not column.right) for before, column in pairwise(columns))
        self._gaps = [0.0, *gaps]
        self._titles = self._cells(tuple(column.title for column in columns), self._strong)

    def _add_group(self, section: Section, label: Lines, rows: list[Cells]) -> None:
        """A group stays on one page unless it is long; then its label is repeated."""
        height = self._group_height(label, rows)
        least = height if height < self._frame.bottom / 3 else 2 * MOST_REPEATED_LINES * self._line + 2 * self._pad
        if not self._fits(least):
            self._continue(section)
        if len(label) > 2 * MOST_REPEATED_LINES:
            rows, label = [[label, *rows[0][1:]], *rows[1:]], ()
        top = self._add_label(label)
        for index, cells in enumerate(part for row in rows for part in _parts(row)):
            if not self._fits(self._height(cells)):
                self._add_uprights(top)
                self._continue(section)
                top = self._add_label(label)
            elif index:
                self.pages[-1].append(rule(self._lefts[1], self._width, self._y))
            self._add_cells(cells, self._body)
        self._y = max(self._y, top + self._height([label]))
        self._add_uprights(top)
        self.pages[-1].append(rule(0, self._width, self._y, self._divider))

    def _add_label(self, label: Lines) -> float:
        self._add_cell(0, label, self._strong)
        return self._y

    def _add_cells(self, cells: Cells, style: Style) -> None:
        for column, lines in enumerate(cells):
            self._add_cell(column, lines, style if column else self._strong)
        self._y += self._height(cells)

    def _add_cell(self, column: int, lines: Lines, style: Style) -> None:
        left, right, top = self._lefts[column] + INDENT, self._lefts[column + 1] - INDENT, self._y + self._pad
        if lines == (TICK,):
            box = QRectF((left + right - self._line) / 2, top, self._line, self._line)
            self.pages[-1].append(Box(box, stroke=Stroke.STRONG))
            return
        for index, line in enumerate(lines):
            if line:
                x = (
                    right - self._setter.width(line, style)
                    if self._columns[column].right
                    else left + self._gaps[column]
                )
                self.pages[-1].append(Text(x, top + index * self._line, line, style))

    def _add_uprights(self, top: float) -> None:
        if self._table.ruled:
            self.pages[-1] += [Line(x, top, x, self._y) for x in self._lefts]

    def _add_column_titles(self) -> None:
        top = self._y = self._y + self._pad
        self.pages[-1].append(Box(QRectF(0, top, self._width, self._height(self._titles)), SHADE))
        self._add_cells(self._titles, self._strong)
        self._add_uprights(top)

    def _add_blanks(self, captions: tuple[str, ...]) -> None:
        """On a crowded page the lines without a caption go first."""
        if not self._fits(len(captions) * WRITING_LINE):
            captions = tuple(filter(None, captions))
        for caption in captions:
            if self._fits(WRITING_LINE):
                self._y += WRITING_LINE
                if caption:
                    self.pages[-1].append(Text(0, self._y - Style.SMALL.line_height, caption, Style.SMALL))
                self.pages[-1].append(rule(0, self._width, self._y))

    def _continue(self, section: Section) -> None:
        """The note is repeated where a section is a sheet of its own, which the heading alone may not place."""
        self._start_page()
        self._y += GAP
        for text, style in (
            (tr("{heading} (continued)", heading=section.heading), self._heading),
            (section.note * section.own_page, self._body),
        ):
            for line in self._setter.shortened(text, style, self._width, MOST_REPEATED_LINES) if text else ():
                self._add_line(line, style)
        self._add_column_titles()

    def _start_page(self) -> None:
        self.pages.append(self._frame.new_page())
        self._y = self._frame.top

    def _fits(self, height: float) -> bool:
        return self._y + height <= self._frame.bottom

    def _paragraph(self, text: str, style: Style) -> None:
        for line in self._wrap(text, style, self._width) if text else ():
            if not self._fits(style.line_height + self._line):
                self._start_page()
            self._add_line(line, style)

    def _add_line(self, line: str, style: Style) -> None:
        self.pages[-1].append(Text(0, self._y, line, style))
        self._y += style.line_height

    def _wrapped(self, group: Group) -> tuple[Lines, list[Cells]]:
        label = self._wrap(group.label, self._strong, self._widths[0] - 2 * INDENT)
        rows = group.rows or (("",) * (len(self._columns) - 1),)
        return label, [self._cells(("", *row), self._body) for row in rows]

    def _cells(self, row: Row, style: Style) -> Cells:
        cells = zip(row, self._widths, self._gaps, strict=True)
        return [self._wrap(text, style, width - 2 * INDENT - gap) for text, width, gap in cells]

    def _wrap(self, text: str, style: Style, width: float) -> Lines:
        return tuple(line for paragraph in text.split("\n") for line in self._setter.wrap(paragraph, style, width))

    def _height(self, cells: Cells) -> float:
        return max(map(len, cells), default=0) * self._line + 2 * self._pad

    def _group_height(self, label: Lines, rows: list[Cells]) -> float:
        return max(self._height([label]), sum(map(self._height, rows)))


def _parts(cells: Cells, most: int = 14) -> Iterator[Cells]:
    """A row too tall to be sure of fitting on a page, such as a very large crew, goes in parts."""
    for first in range(0, max(map(len, cells)), most):
        yield [lines[first : first + most] for lines in cells]
