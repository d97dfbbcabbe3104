"""The tables of shifts and of breaks."""

from datetime import date

from core.model.calendar import turn_on
from core.model.edits import dependents, shifts
from core.model.edits.named import revised
from core.model.language import tr
from core.model.notation import NotationError, Units, parse_duration
from core.model.notation.clock import parse_clock, parse_dates, parse_weekdays, show_clock, show_date, show_weekdays
from core.model.plan import DAY, WEEKDAYS, Break, Plan, Shift
from core.model.problem import InputError
from core.model.words import counted, day_text, duration_text
from gui.editors.fields.completion import Suggestion
from gui.editors.fields.inputs import day_comes_first, parse_number
from gui.editors.records.columns import id_column, name_column, named_table
from gui.editors.records.model import RIGHT, Column, Table

LONGEST_SHIFT = 31 * DAY
_USUAL_DAYS = [
    Suggestion(text, text)
    for text in map(show_weekdays, (WEEKDAYS[:5], WEEKDAYS[:6], WEEKDAYS[:4], WEEKDAYS[5:], WEEKDAYS))
]
NumberedBreak = tuple[int, Break]


def _put_end(plan: Plan, shift: Shift, text: str) -> Plan:
    return shifts.update_shift(plan, shift.id, length=shifts.minutes_until(shift.at, parse_clock(text)))


def _put_length(plan: Plan, shift: Shift, text: str) -> Plan:
    length = parse_duration(text, Units(bare=60, day=DAY, week=7 * DAY))
    if not 0 < length <= LONGEST_SHIFT:
        raise NotationError(
            tr("“{text}” will not do for a shift. A number alone means hours: try 8 or 7:30.", text=text.strip())
        )
    return shifts.update_shift(plan, shift.id, length=length)


def _days_text(_plan: Plan, shift: Shift) -> str:
    if shift.dates:
        return ""
    return show_weekdays(shift.days) if shift.days or shift.every <= DAY else tr("Any day")


def _put_days(plan: Plan, shift: Shift, text: str) -> Plan:
    if shift.dates and text.strip():
        raise InputError(tr("This shift runs only on its dates. Clear “Only on” to give it days of the week."))
    return shifts.update_shift(plan, shift.id, days=parse_weekdays(text))


def _cycle_text(_plan: Plan, shift: Shift) -> str:
    return duration_text(shift.every) if shift.every % DAY else counted(shift.every // DAY, "day")


def _put_cycle(plan: Plan, shift: Shift, text: str) -> Plan:
    every = parse_duration(text, Units(bare=DAY, day=DAY, week=7 * DAY)) if text.strip() else DAY
    if not every:
        raise NotationError(tr("Type how often the shift comes round, such as 1 day, 8 days or 36 h."))
    return shifts.update_shift(plan, shift.id, every=every)


def _anchor(plan: Plan, shift: Shift) -> list[date]:
    """The date only matters to a shift that is not the same every day."""
    return [shift.anchor or plan.start.date()] if shift.anchor or DAY % shift.every else []


def _put_anchor(plan: Plan, shift: Shift, text: str) -> Plan:
    days = parse_dates(text, plan.start, day_comes_first())
    if len(days) > 1:
        raise NotationError(tr("Type one date on which the shift is worked."))
    return shifts.update_shift(plan, shift.id, anchor=days[0] if days else None)


def _put_dates(plan: Plan, shift: Shift, text: str) -> Plan:
    plan = shifts.update_shift(plan, shift.id, dates=(dates := parse_dates(text, plan.start, day_comes_first())))
    if missed := [day for day in dates if turn_on(plan, shift.id, day) is None]:
        raise InputError(
            tr(
                "{shift} does not come round on {missed}. Set “Every” to 1 day first.",
                shift=shift.label,
                missed=day_text(missed[0]),
            )
        )
    return plan


def _put_pay_factor(plan: Plan, shift: Shift, text: str) -> Plan:
    return shifts.update_shift(plan, shift.id, pay_factor=parse_number(text, most=100) if text.strip() else 1.0)


_SHIFT_COLUMNS: list[Column[Shift]] = [
    name_column("shifts", 14, coloured=True),
    Column(
        tr("From"),
        lambda _, shift: show_clock(shift.at),
        lambda plan, shift, text: shifts.update_shift(plan, shift.id, at=parse_clock(text)),
        7,
    ),
    Column(tr("To"), lambda _, shift: show_clock(shifts.clock_after(shift.at, shift.length)), _put_end, 7),
    Column(tr("Length"), lambda _, shift: duration_text(shift.length), _put_length, 11, tr("Breaks included."), RIGHT),
    Column(
        tr("Days"),
        _days_text,
        _put_days,
        11,
        tr("The days on which the shift begins, such as Mon-Fri or Mon, Wed, Sat."),
        choices=lambda _: _USUAL_DAYS,
    ),
    Column(tr("Every"), _cycle_text, _put_cycle, 8, tr("How often the shift comes round: 1 day, 8 days, 2 weeks.")),
    Column(
        tr("Counted from"),
        lambda plan, shift: "".join(map(show_date, _anchor(plan, shift))),
        _put_anchor,
        12,
        tr("For a shift that does not come round daily: one date on which it is worked."),
        brief=lambda plan, shift: "".join(map(day_text, _anchor(plan, shift))),
    ),
    Column(
        tr("Only on"),
        lambda _, shift: ", ".join(map(show_date, shift.dates)),
        _put_dates,
        10,
        tr("For overtime: the shift runs on just these dates, holiday or not."),
        brief=lambda _, shift: ", ".join(map(day_text, shift.dates)),
    ),
    Column(
        tr("Pay ×"),
        lambda _, shift: f"{shift.pay_factor:.10g}",
        _put_pay_factor,
        6,
        tr("Multiplies each person's rate on this shift: 1.5 for time and a half."),
        RIGHT,
    ),
    id_column(shifts.change_shift_id, 6),
]


def _shift_dependents(plan: Plan, ids: set[str]) -> list[str]:
    last = [tr("Without shifts, work goes on round the clock, with no rest, holidays or roster.")]
    return dependents.of_shifts(plan, ids) + last * (len(ids) == len(plan.shifts))


SHIFTS = named_table(
    "shifts", tr("Type a name…"), lambda _: _SHIFT_COLUMNS, shifts.add_shift, shifts.delete_shifts, _shift_dependents
)

_BREAK_COLUMNS: list[Column[NumberedBreak]] = [
    Column(
        tr("Break at"),
        lambda _, row: show_clock(row[1].at),
        lambda plan, row, text: shifts.update_break(plan, row[0], at=parse_clock(text)),
        tip=tr("Breaks come every day and are for everyone."),
    ),
    Column(
        tr("Length"),
        lambda _, row: duration_text(row[1].length),
        lambda plan, row, text: shifts.update_break(plan, row[0], length=parse_duration(text)),
        align=RIGHT,
    ),
]
BREAKS: Table[NumberedBreak] = Table(
    tr("break"),
    tr("breaks"),
    tr("Add…"),
    rows=lambda plan: list(enumerate(plan.breaks)),
    columns=lambda _: _BREAK_COLUMNS,
    add=lambda plan, text: shifts.add_break(plan, parse_clock(text)),
    delete=lambda plan, chosen: revised(
        plan, breaks=tuple(row[1] for row in enumerate(plan.breaks) if row not in chosen)
    ),
)
