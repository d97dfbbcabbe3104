"""The plan's name and dates, the rules of rest, and the holidays."""

from collections.abc import Callable
from datetime import datetime, time
from functools import cache, partial
from typing import Any
from zoneinfo import available_timezones

from PySide6.QtWidgets import QFormLayout, QHBoxLayout

from core.model.edits import shifts
from core.model.edits.named import revised
from core.model.language import tr
from core.model.notation import NotationError, Units, parse_duration
from core.model.plan import DAY, Plan
from core.model.problem import InputError
from core.model.words import duration_text
from gui.document import Document
from gui.editors.fields.choice import Choice
from gui.editors.fields.completion import Completion, Suggestion
from gui.editors.fields.inputs import Field, MomentField, TextField, parse_whole
from gui.editors.records.month import MonthCalendar
from gui.editors.records.parts import SideColumn
from gui.editors.shifts.week import mark_holidays
from gui.text import label, tooltip

NO_LIMIT = tr("No limit")
PAY = ((tr("Hours on tasks"), "hours"), (tr("Whole shifts"), "shifts"))
PAY_TIP = tr(
    "Whether people are paid for their working hours on tasks, or for all of each shift that they are rostered on."
)
_HOURS = Units(bare=60, day=DAY, week=7 * DAY)
_zones = cache(lambda: sorted(available_timezones()))


class PlanSettings(SideColumn):
    """`fields` holds each input under the key of the plan that it edits."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.fields: dict[str, Field[Any]] = {}
        self._form = QFormLayout()
        self._form.setVerticalSpacing(4)
        self.column.addLayout(self._form)
        self.pay = pay_choice(document)
        self._add_plan_fields()
        self._form.addRow(tr("Pay for"), self.pay)
        self._add_rest_fields()
        self.holidays = MonthCalendar(tr("Holidays"), lambda day: day in document.plan.holidays)
        self.holidays.marked.connect(partial(mark_holidays, document))
        heading = QHBoxLayout()
        heading.addWidget(label(tr("Holidays"), "heading"), 1)
        heading.addWidget(label(tr("Click or drag over days"), "muted"))
        self.column.addSpacing(2)
        self.column.addLayout(heading)
        self.column.addWidget(self.holidays)
        self.column.addStretch()

    def refresh(self) -> None:
        plan = self._document.plan
        for key, field in self.fields.items():
            field.set_value(getattr(plan, key))
        self.pay.set_options(PAY, plan.pay)
        self.holidays.set_home(plan.start.date())

    def _add_plan_fields(self) -> None:
        def near() -> datetime:
            return self._document.plan.start

        self._form.addRow(label(tr("Plan"), "heading"))
        self._add("name", tr("Name"), lambda apply: TextField(apply, tr("Printed on the roster")))
        self._add(
            "start",
            tr("Start"),
            lambda apply: MomentField(apply, near, "", _NO_TIME),
            tr("Nothing starts before this."),
            _set_start,
        )
        self._add(
            "deadline",
            tr("Deadline"),
            lambda apply: MomentField(apply, near, usual_time=time(23, 59)),
            tr("All work must be finished by then."),
            shifts.set_deadline,
        )
        self._add(
            "step",
            tr("Planning step"),
            lambda apply: Field(apply, _parse_step, duration_text),
            tr("Work starts and ends on a grid of this size, counted from the plan's start."),
        )
        self._add(
            "time_zone",
            tr("Time zone"),
            lambda apply: Field(apply, str.strip, lambda zone: zone or "", tr("None")),
            tr("With a time zone, you are warned when a clock change makes a rest too short."),
            shifts.set_time_zone,
        )
        Completion(self.fields["time_zone"], _suggest_zones)

    def _add_rest_fields(self) -> None:
        heading = label(tr("Rest"), "heading")
        heading.setContentsMargins(0, 6, 0, 0)
        self._form.addRow(heading)
        self._add(
            "min_rest",
            tr("Least rest"),
            lambda apply: Field(apply, _parse_hours, _show_length, tr("None")),
            tr("From the end of one of a person's shifts to the start of the next."),
        )
        self._add(
            "max_shifts_in_row",
            tr("Shifts in a row"),
            lambda apply: Field(apply, _parse_most, lambda most: str(most or ""), NO_LIMIT),
            tr("The most shifts that one person may work without a day off."),
        )
        self._add(
            "max_week_minutes",
            tr("Hours in 7 days"),
            lambda apply: Field(apply, lambda text: _parse_hours(text) or None, _show_length, NO_LIMIT),
            tr("The most hours of shifts, breaks included, for one person in any seven days."),
        )

    def _add(
        self,
        key: str,
        title: str,
        make: Callable[[Callable[[Any], None]], Field[Any]],
        tip: str = "",
        change: Callable[[Plan, Any], Plan] | None = None,
    ) -> None:
        def apply(value: Any) -> None:
            plan = self._document.plan
            self._document.edit(
                tr("Change {title}", title=title.lower()),
                change(plan, value) if change else revised(plan, **{key: value}),
            )
            field.set_value(getattr(self._document.plan, key))

        field = self.fields[key] = make(apply)
        field.setToolTip(tooltip(tip))
        self._form.addRow(title, field)


def pay_choice(document: Document) -> Choice[str]:
    choice: Choice[str] = Choice(lambda pay: document.edit(tr("Change pay"), revised(document.plan, pay=pay)))
    choice.setAccessibleName(tr("Pay for"))
    choice.setToolTip(tooltip(PAY_TIP))
    return choice


# Stands for a time of day that was left out; no typed time has seconds.
_NO_TIME = time.max


def _set_start(plan: Plan, start: datetime | None) -> Plan:
    if start is None:
        raise InputError(tr("A plan needs a start. Type one such as 5 Jan 06:00."))
    return shifts.set_start(plan, datetime.combine(start, plan.start.time()) if start.time() == _NO_TIME else start)


def _parse_step(text: str) -> int:
    if not 0 < (step := parse_duration(text)) <= DAY:
        raise NotationError(tr("The planning step must be from 1 min to 24 h. 5 or 15 min suits most work."))
    return step


def _parse_hours(text: str) -> int:
    return parse_duration(text, _HOURS) if text.strip() else 0


def _parse_most(text: str) -> int | None:
    return parse_whole(text, 1, 1000) if text.strip() else None


def _show_length(minutes: int | None) -> str:
    return duration_text(minutes) if minutes else ""


def _suggest_zones(text: str) -> list[Suggestion]:
    wanted = text.strip().replace(" ", "_").casefold()
    return [Suggestion(zone, zone) for zone in _zones() if wanted and wanted in zone.casefold()]
