"""Lays a Gantt chart out on pages, each with its own names, time axis and key."""

from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtCore import QRectF

from core.model.calendar import Interval, minutes_at, moment_at
from core.model.language import tr
from core.model.words import date_text, moment_text
from core.reports.report import Chart
from gui import theme
from gui.printing.chart_rows import ChartRows, PaperBar, PaperRow
from gui.printing.frame import INDENT, PAD, Frame
from gui.printing.marks import SHADE, Box, Diamond, Line, Mark, Stroke, Style, Text, rule
from gui.printing.ruler import INSET, TIER, Ruler
from gui.text import WIDE_DAY
from gui.views.schedule.rows import GROUPINGS

BAR_FILL = theme.blend("white", theme.PAPER.accent, 0.38).name()
LINE = Style.SMALL.line_height
ROW = LINE + 26
BAR = 92.0
LEAST_BAR = 5.0
KEY = 170.0
MOST_LINES = 12
# Type shrunk further than this is under 3.5 points.
LEAST_READABLE = 0.47


def chart_pages(frame: Frame, chart: Chart) -> list[list[Mark]]:
    rows = ChartRows(chart)
    pages: list[list[Mark]] = []
    for moments in chart.spans:
        span = minutes_at(chart.plan, moments[0]), minutes_at(chart.plan, moments[1])
        if found := rows.within(span):
            pages += _Tile(frame, chart, span, found, rows.timed).pages()
    return pages or [[*frame.new_page(), Text(0, frame.top, tr("There is nothing to show in these rows."), Style.BODY)]]


class _Tile:
    """One stretch of time, on as many pages as its rows need. To fit one page, rows shrink by `_scale`."""

    def __init__(self, frame: Frame, chart: Chart, span: Interval, rows: list[PaperRow], timed: bool) -> None:
        self._frame, self._setter, self._chart, self._rows = frame, frame.setter, chart, rows
        self._titles = (tr("Task"), tr("Start"), tr("Finish")) if timed else (GROUPINGS[chart.rows],)
        self._head_top, self._bottom = frame.top + Style.BODY.line_height + PAD, frame.bottom - KEY
        self._time_width = self._setter.width(f"{date_text(WIDE_DAY)} 00:00", Style.SMALL) + 2 * INDENT
        longest = max(self._setter.width(row.label, _style(row)) + _indent(row) for row in rows)
        self._name_width = min(max(longest + 2 * INDENT + 1, 500), frame.width * (0.25 if chart.wide else 0.33))
        self._labels = [self._label(row) for row in rows]
        room = self._bottom - self._head_top - 3 * TIER
        self._scale = min(1.0, room / (sum(map(_height, self._labels)) + 1)) if chart.one_page else 1.0
        self._spread = max(self._scale, 0.6)
        left = (self._name_width + (len(self._titles) - 1) * self._time_width) * self._spread
        self._ruler = Ruler(chart.plan, span, left, frame.width, self._setter)
        self._top = self._head_top + self._ruler.height

    def pages(self) -> Iterator[list[Mark]]:
        marks: list[Mark] = []
        y = self._top
        for index, (row, label) in enumerate(zip(self._rows, self._labels, strict=True)):
            # A work package stays with its first task.
            together = self._labels[index : index + 2] if row.kind == "package" else [label]
            if marks and y + sum(map(_height, together)) * self._scale > self._bottom:
                yield self._page(marks, y)
                marks, y = [], self._top
            marks += self._row(row, label, y)
            y += _height(label) * self._scale
        yield self._page(marks, y)

    def _page(self, rows: list[Mark], bottom: float) -> list[Mark]:
        frame, ruler, top = self._frame, self._ruler, self._head_top
        first, last = (moment_at(self._chart.plan, minute) for minute in (ruler.first, ruler.last))
        caption = tr("{first} to {last}", first=moment_text(first), last=moment_text(last))
        if self._scale < LEAST_READABLE:
            caption += tr(". Too many rows to read: print it on more pages.")
        titles = zip(self._lefts(), self._titles, strict=True)
        return [
            *frame.new_page(),
            Text(0, frame.top, caption, Style.BODY),
            Box(QRectF(0, top, frame.width, ruler.height), SHADE),
            *ruler.head(top),
            *(Text(x, self._top - TIER, title, Style.SMALL_STRONG, self._spread) for x, title in titles),
            *ruler.backdrop(self._top, bottom),
            Line(ruler.left, top, ruler.left, bottom),
            *rows,
            rule(0, frame.width, self._top, Stroke.FINE),
            Box(QRectF(0, top, frame.width, bottom - top), stroke=Stroke.FINE),
            *self._key(bottom + 2 * PAD),
        ]

    def _lefts(self) -> list[float]:
        lefts = INDENT, self._name_width, self._name_width + self._time_width
        return [left * self._spread for left in lefts[: len(self._titles)]]

    def _label(self, row: PaperRow) -> tuple[str, ...]:
        return self._setter.shortened(row.label, _style(row), self._name_width - _indent(row) - 2 * INDENT, MOST_LINES)

    def _row(self, row: PaperRow, label: tuple[str, ...], top: float) -> Iterator[Mark]:
        scale, style, height = self._scale, _style(row), _height(label) * self._scale
        text_top, middle = top + (ROW - LINE) / 2 * scale, top + height / 2
        if scale >= LEAST_READABLE / 2:
            yield rule(0, self._frame.width, top + height, Stroke.FAINT)
        for index, line in enumerate(label):
            yield Text(_indent(row) * self._spread, text_top + index * LINE * scale, line, style, scale)
        for left, time in zip(self._lefts()[1:], row.times, strict=True):
            yield Text(left, text_top, time, Style.SMALL, scale)
        ruler = self._ruler
        for earlier, later in pairwise(row.bars if row.kind == "task" else ()):
            if (left := ruler.x(earlier.end)) < (right := ruler.x(later.start)):
                yield rule(left, right, middle, Stroke.DOTTED)
        for bar in row.bars:
            if (bar.end > ruler.first and bar.start < ruler.last) or bar.start == bar.end:
                yield from self._bar(bar, middle, row.kind == "package")
        if row.remark:
            yield from self._remark(row, middle)

    def _bar(self, bar: PaperBar, middle: float, package: bool) -> Iterator[Mark]:
        left, height = self._ruler.x(bar.start), BAR * self._scale
        width = max(self._ruler.x(bar.end) - left, LEAST_BAR)
        if bar.start == bar.end:
            yield Diamond(left, middle, height / 2)
        elif package:
            yield Box(QRectF(left, middle - height / 5, width, height / 2.5), "black")
        else:
            fill = "white" if bar.hollow else BAR_FILL
            yield Box(QRectF(left, middle - height / 2, width, height), fill, Stroke.FINE)
            room = width / self._scale - 2 * INSET
            if text := next((text for text in bar.texts if self._setter.width(text, Style.SMALL) <= room), ""):
                yield self._text(left + INSET * self._scale, middle, " ".join(text.split()))

    def _remark(self, row: PaperRow, middle: float) -> Iterator[Mark]:
        """After the bars, or before them if only there it has room."""
        ruler, scale, gap = self._ruler, self._scale, BAR * 0.6 * self._scale
        begin, end = ruler.x(row.bars[0].start) - gap, ruler.x(row.bars[-1].end) + gap
        before, after = (begin - ruler.left) / scale - INSET, (ruler.right - end) / scale - INSET
        follows = after >= min(before, self._setter.width(row.remark, Style.SMALL))
        if (room := after if follows else before) > 3 * BAR:
            (text,) = self._setter.shortened(row.remark, Style.SMALL, room, 1)
            yield self._text(end if follows else begin - self._setter.width(text, Style.SMALL) * scale, middle, text)

    def _text(self, left: float, middle: float, text: str) -> Text:
        return Text(left, middle - LINE * 0.47 * self._scale, text, Style.SMALL, self._scale)

    def _key(self, top: float) -> Iterator[Mark]:
        middle, x, width = top + LINE / 2, 0.0, 130.0
        for name in self._key_names():
            box = QRectF(x, middle - 35, width, 70)
            signs: dict[str, Mark] = {
                tr("Work", "bars of a chart"): Box(box, BAR_FILL, Stroke.FINE),
                tr("No crew"): Box(box, "white", Stroke.FINE),
                tr("Paused"): rule(x, x + width, middle, Stroke.DOTTED),
                tr("Milestone"): Diamond(x + width - 40, middle, 40),
                tr("Package"): Box(box.adjusted(0, 18, 0, -18), "black"),
                tr("No shift"): Box(box, SHADE),
                tr("Deadline"): Line(x + width, top, x + width, top + LINE, Stroke.DASHED),
            }
            yield from (signs[name], Text(x + width + INDENT, top, name, Style.SMALL))
            x += width + self._setter.width(name, Style.SMALL) + 4 * INDENT

    def _key_names(self) -> list[str]:
        plan, rows = self._chart.plan, self._rows
        bars = [bar for row in rows if row.kind != "package" for bar in row.bars]
        used = {
            tr("Work", "bars of a chart"): any(not bar.hollow for bar in bars),
            tr("No crew"): any(bar.hollow and bar.end > bar.start for bar in bars),
            tr("Paused"): any(row.kind == "task" and len(row.bars) > 1 for row in rows),
            tr("Milestone"): any(bar.start == bar.end for bar in bars),
            tr("Package"): any(row.kind == "package" for row in rows),
            tr("No shift"): bool(self._ruler.idle),
            tr("Deadline"): plan.deadline and self._ruler.first <= minutes_at(plan, plan.deadline) <= self._ruler.last,
        }
        return [name for name, is_used in used.items() if is_used]


def _style(row: PaperRow) -> Style:
    return Style.SMALL_STRONG if row.kind == "package" else Style.SMALL


def _indent(row: PaperRow) -> float:
    return INDENT * (3 if row.indented else 1)


def _height(label: tuple[str, ...]) -> float:
    return ROW + (len(label) - 1) * LINE
