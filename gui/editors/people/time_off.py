"""Absences of people and outages of skills and equipment: whole days on a calendar, exact times in a list."""

from collections.abc import Callable, Sequence
from datetime import date, datetime, time, timedelta
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QSizePolicy, QVBoxLayout, QWidget

from core.model.edits.named import mapped, revised, with_span, without_span
from core.model.language import tr
from core.model.notation import parse_moment, show_moment
from core.model.notation.clock import show_date
from core.model.plan import Plan, Span
from core.model.problem import InputError
from core.model.words import date_text, day_text, moment_text, step_name
from gui.document import Document
from gui.editors.fields.inputs import day_comes_first
from gui.editors.records.columns import Key
from gui.editors.records.model import Column, Table
from gui.editors.records.month import MonthCalendar
from gui.editors.records.sheet import RecordSheet
from gui.text import label

ONE_DAY = timedelta(days=1)
Spans = tuple[Span, ...]


def spans_text(spans: Spans) -> str:
    """Such as "5 Jan - 7 Jan, 9 Jan 08:00-12:00"."""
    return ", ".join(_span_text(begin, end) for begin, end in spans)


def _span_text(begin: datetime, end: datetime) -> str:
    if begin.time() == end.time() == time.min and begin < end:
        return " – ".join(date_text(day) for day in sorted({begin, end - ONE_DAY}))
    until = f"–{end:%H:%M}" if begin.date() == end.date() else f" – {date_text(end)} {end:%H:%M}"
    return f"{date_text(begin)} {begin:%H:%M}{until}"


def _end_text(end: datetime, show_day: Callable[[date], str]) -> str:
    midnight = end.time() == time.min and end > datetime.min
    return f"{show_day(end - ONE_DAY)} 24:00" if midnight else f"{show_day(end)} {end:%H:%M}"


def _whole_days(first: date, last: date) -> Span:
    return datetime.combine(first, time.min), datetime.combine(last + ONE_DAY, time.min)


class TimeOffEditor(QWidget):
    """Edits several records at once; the list then holds the spans that all of them have."""

    def __init__(self, document: Document, key: Key) -> None:
        super().__init__()
        self._document, self._key = document, key
        self._field = "absences" if key == "people" else "outages"
        self._noun, self._nouns = (tr("absence"), tr("absences")) if key == "people" else (tr("outage"), tr("outages"))
        self._ids: set[str] = set()
        self._shown: list[Spans] = []
        title = tr("Absences") if key == "people" else tr("Outages")
        self.calendar = MonthCalendar(title, self._share)
        self.calendar.marked.connect(self._mark)
        self.list = RecordSheet(document, self._table())
        self.list.setFrameShape(self.list.Shape.StyledPanel)
        self.list.verticalHeader().hide()
        self.list.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.list.setMinimumHeight(3 * self.list.verticalHeader().defaultSectionSize())
        self.list.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        heading = QHBoxLayout()
        heading.addWidget(label(title, "heading"), 1)
        heading.addWidget(label(tr("Click or drag over days"), "muted"))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(heading)
        column.addWidget(self.calendar)
        column.addWidget(self.list, 1)

    def show_for(self, ids: set[str]) -> None:
        self._ids = ids
        self._shown = self._spans_of_each(self._document.plan)
        self.setEnabled(bool(ids))
        self.calendar.set_home(self._document.plan.start.date())
        self.list.refresh()

    def _table(self) -> Table[Span]:
        columns: list[Column[Span]] = [
            Column(tr("From"), lambda _, s: show_moment(s[0]), self._put_begin, brief=lambda _, s: moment_text(s[0])),
            Column(
                tr("Until"),
                lambda _, span: _end_text(span[1], show_date),
                self._put_end,
                tip=tr("A date without a time means the end of that day."),
                brief=lambda _, span: _end_text(span[1], day_text),
            ),
        ]
        return Table(
            self._noun, self._nouns, tr("Type a date…"), self._common, lambda _: columns, self._add, self._drop
        )

    def _spans_of_each(self, plan: Plan) -> list[Spans]:
        return [getattr(record, self._field) for record in getattr(plan, self._key) if record.id in self._ids]

    def _common(self, plan: Plan) -> list[Span]:
        first, *others = self._spans_of_each(plan) or [()]
        return [span for span in first if all(span in spans for spans in others)]

    def _changed(self, plan: Plan, change: Callable[[Spans], Spans]) -> Plan:
        field = self._field

        def one(record: Any) -> Any:
            return revised(record, **{field: change(getattr(record, field))}) if record.id in self._ids else record

        return revised(plan, **{self._key: mapped(getattr(plan, self._key), one)})

    def _share(self, day: date) -> float:
        begin, end = _whole_days(day, day)
        if not any(span[0] < end and begin < span[1] for spans in self._shown for span in spans):
            return 0
        return 1 if all(any(span[0] <= begin and end <= span[1] for span in spans) for spans in self._shown) else 0.5

    def _mark(self, first: date, last: date, away: bool) -> None:
        change = with_span if away else without_span
        plan = self._changed(self._document.plan, lambda spans: change(spans, _whole_days(first, last)))
        self._document.edit(step_name(tr("Add") if away else tr("Remove"), self._noun), plan)

    def _add(self, plan: Plan, text: str) -> Plan:
        begin = parse_moment(text, plan.start, day_first=day_comes_first())
        return self._changed(plan, lambda spans: (*spans, (begin, _whole_days(begin, begin)[1])))

    def _drop(self, plan: Plan, dropped: Sequence[Span]) -> Plan:
        return self._changed(plan, lambda spans: tuple(span for span in spans if span not in dropped))

    def _put_begin(self, plan: Plan, span: Span, text: str) -> Plan:
        begin = parse_moment(text, span[0], day_first=day_comes_first())
        return self._swapped(plan, span, (begin, span[1] if begin < span[1] else _whole_days(begin, begin)[1]))

    def _put_end(self, plan: Plan, span: Span, text: str) -> Plan:
        end = parse_moment(text, span[0], day_first=day_comes_first(), usual_time=time.max)
        if end.time() == time.max:
            end = _whole_days(end, end)[1]
        if end <= span[0]:
            raise InputError(tr("The end must come after the beginning, {span}.", span=moment_text(span[0])))
        return self._swapped(plan, span, (span[0], end))

    def _swapped(self, plan: Plan, old: Span, new: Span) -> Plan:
        return self._changed(plan, lambda spans: tuple(new if span == old else span for span in spans))
