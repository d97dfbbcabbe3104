"""The rows of the Gantt chart on paper: those of the Schedule page, in the words of a printout."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from core.model.calendar import Interval, moment_at
from core.model.language import tr
from core.model.words import date_text
from core.reports.choices import Choices
from core.reports.report import Chart
from core.reports.wording import Wording, joined
from gui.views.schedule.rows import Arrangement, Row, arrange
from gui.views.schedule.timeline import Bar, Timeline


class PaperBar(NamedTuple):
    """The first of its `texts` that fits stands inside it."""

    start: int
    end: int
    texts: tuple[str, ...]
    hollow: bool


class PaperRow(NamedTuple):
    """`times` are the start and finish of a task or a work package, and `remark` stands beside its bars."""

    kind: str
    label: str
    bars: Sequence[PaperBar]
    times: tuple[str, ...] = ()
    remark: str = ""
    indented: bool = False


class ChartRows:
    def __init__(self, chart: Chart) -> None:
        plan, trade = chart.plan, Choices(trade=chart.trade)
        self._chart, self._words, self._timeline = chart, Wording(plan, chart.schedule), Timeline(plan, chart.schedule)
        self.timed = chart.rows in ("task", "package")
        self._people, self._tasks = trade.people(plan), trade.tasks(plan)
        self._rows = arrange(self._timeline, Arrangement("task" if self.timed else chart.rows))

    def within(self, span: Interval) -> list[PaperRow]:
        """Only rows with something to show in that time, and the work packages that hold them."""
        rows: list[PaperRow] = []
        package: Row | None = None
        for row in self._rows:
            if row.kind == "package":
                package = row
            elif bars := self._bars(row, span):
                if row.indented and package is not None:
                    rows.append(self._package_row(package))
                    package = None
                if not (row.indented and self._chart.rows == "package"):
                    rows.append(self._task_row(row, bars) if self.timed else self._resource_row(row, bars))
        return rows

    def _bars(self, row: Row, span: Interval) -> list[Bar]:
        if row.kind == "person" and row.id not in self._people:
            return []
        # A milestone on the border between two pages stands on the earlier one, where its work ends.
        first, last = span
        opens = moment_at(self._chart.plan, first) == self._chart.spans[0][0]
        return [
            bar
            for bar in row.bars_between(first, last)
            if (bar.end > first and bar.start < last if bar.end > bar.start else bar.start > first or opens)
            and (row.kind == "person" or bar.task in self._tasks)
        ]

    def _package_row(self, row: Row) -> PaperRow:
        bars = [PaperBar(bar.start, bar.end, (), hollow=False) for bar in row.bars]
        return PaperRow("package", row.label, bars, self._times(row), row.detail)

    def _task_row(self, row: Row, bars: list[Bar]) -> PaperRow:
        """All of a task's bars are kept, so that the line between its parts runs off the page."""
        people = dict.fromkeys(self._words.people[member.person] for bar in bars for member in bar.crew)
        label = joined(", ", self._words.task(row.id), self._parts_text(row.bars, bars))
        drawn = [self._bar(bar, tuple(self._part_texts(bar))) for bar in row.bars]
        return PaperRow("task", label, drawn, self._times(row), ", ".join(people), row.indented)

    def _resource_row(self, row: Row, bars: list[Bar]) -> PaperRow:
        label = self._words.people[row.id] if row.kind == "person" else joined(" ", row.label, row.detail)
        return PaperRow(row.kind, label, [self._bar(bar, tuple(self._task_texts(bar))) for bar in bars])

    def _bar(self, bar: Bar, texts: tuple[str, ...]) -> PaperBar:
        return PaperBar(bar.start, bar.end, texts, hollow=not bar.crew)

    def _part_texts(self, bar: Bar) -> Iterator[str]:
        parts = self._timeline.bars_of[bar.task]
        if len(parts) > 1 and bar in parts:
            yield tr("part {part} of {count}", part=parts.index(bar) + 1, count=len(parts))
            yield f"{parts.index(bar) + 1}/{len(parts)}"

    def _task_texts(self, bar: Bar) -> Iterator[str]:
        long, short = tuple(self._part_texts(bar)) or ("", "")
        yield joined(", ", self._words.task(bar.task), long)
        yield joined(" ", bar.task, short)
        yield bar.task

    def _parts_text(self, parts: Sequence[Bar], here: list[Bar]) -> str:
        if len(parts) == 1:
            return ""
        if len(here) == len(parts):
            return tr("in {count} parts", count=len(parts))
        first, last = parts.index(here[0]) + 1, parts.index(here[-1]) + 1
        return (
            tr("part {part} of {count}", part=first, count=len(parts))
            if first == last
            else tr("parts {first}–{last} of {count}", first=first, last=last, count=len(parts))
        )

    def _times(self, row: Row) -> tuple[str, ...]:
        moments = (moment_at(self._chart.plan, minute) for minute in (row.bars[0].start, row.bars[-1].end))
        return tuple(f"{date_text(moment)} {moment:%H:%M}" for moment in moments)
