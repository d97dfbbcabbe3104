"""A workbook that holds the whole plan, with its schedule and roster laid out for reading and printing."""

import io
import unicodedata
from collections.abc import Sequence
from datetime import date, datetime, time
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill

from core.formats.atomic import write_atomically
from core.formats.exports.schedule import OUTDATED, is_outdated, laid_out
from core.formats.tables.columns import OUTPUT_SHEETS, Kind
from core.formats.tables.grid import column_letter
from core.formats.tables.sheets import KINDS, LONGEST_CELL, exported_columns, fitted, plan_rows
from core.formats.tables.stored import packed
from core.formats.tables.titles import shown_title
from core.formats.tables.xlsx import STORED_SHEET
from core.model.language import tr
from core.model.patterns import new_plan
from core.model.plan import Plan

SCHEDULE_SHEET, ROSTER_SHEET, HELP_SHEET = map(shown_title, OUTPUT_SHEETS)
_MOMENT = tr("ddd d mmm yyyy hh:mm", "Excel's format of a date and time")
_FORMATS: dict[type, str] = {datetime: _MOMENT, date: tr("ddd d mmm yyyy", "Excel's format of a date"), time: "hh:mm"}
# Formats of whole columns, so that Excel leaves a newly typed 1.10 or 1-2 as it is.
_COLUMN_FORMATS = {
    "special": "@",
    "text": "@",
    "spans": "@",
    "dates": "@",
    "moment": _MOMENT,
    "due": _MOMENT,
}
_NARROWEST, _WIDEST, _MEASURED_ROWS = 8, 50, 500
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_HELP = (
    (tr("Tasks"), tr("ID"), tr("Any text, different for each task"), "1.10"),
    (
        tr("Tasks"),
        tr("Duration (min)"),
        tr("Minutes, or a length with its unit. A day is 8 hours; 0 makes a milestone"),
        "1.5 h",
    ),
    (tr("Tasks"), tr("Predecessors"), tr("IDs or names, with a type and a lag if needed"), "3, 5SS+30m"),
    (
        tr("Tasks"),
        tr("Crew"),
        tr("How many of each trade, with the least grade if it matters"),
        tr("2 Fitter, Inspector (Senior)"),
    ),
    (tr("Tasks"), tr("Equipment"), tr("Cranes, bays and zones that the task holds"), tr("Crane")),
    (tr("Tasks"), tr("Not before, Due"), tr("A date and time"), "2027-01-05 14:00"),
    (tr("Tasks"), tr("Handover"), tr("May the next shift take over? Blank means yes"), "no"),
    (tr("Tasks"), tr("Unattended"), tr("Does it run on the clock without people, as curing does?"), "yes"),
    (tr("People"), tr("Trades"), tr("The trades held, each with its grade"), tr("Fitter (Senior), Welder")),
    (tr("People"), tr("Shifts"), tr("The shifts that the person may work. Blank means any"), "day"),
    (tr("People"), tr("Absences"), tr("From and to, with ; between several"), tr("2027-01-05 to 2027-01-08")),
    (tr("Trades, Equipment"), "", tr("May stay empty: whatever tasks and people name is added"), ""),
    (tr("Plan"), tr("Start"), tr("When the work can begin"), "2027-01-04 08:00"),
)


def save_workbook(plan: Plan, path: Path) -> None:
    book = Workbook(write_only=True)
    if plan.schedule:
        title = f"{plan.name}. {OUTDATED}" if is_outdated(plan) else plan.name
        _add_sheet(book, SCHEDULE_SHEET, title, *laid_out(plan, plan.schedule))
        _add_sheet(book, ROSTER_SHEET, title, *laid_out(plan, plan.schedule, roster=True))
    for kind in KINDS:
        _add_part(book, plan, kind)
    stored, sheet = packed(plan), book.create_sheet(STORED_SHEET)
    sheet.sheet_state = "hidden"
    sheet.append([tr("The plan as it was exported, with what the other sheets do not show. Please leave it as it is.")])
    for at in range(0, len(stored), LONGEST_CELL):
        sheet.append([stored[at : at + LONGEST_CELL]])
    _save(book, path)


def save_template(path: Path) -> None:
    book = Workbook(write_only=True)
    for kind in KINDS:
        _add_part(book, new_plan(), kind)
    _add_sheet(book, HELP_SHEET, "", (tr("Sheet"), tr("Column"), tr("What to write"), tr("Example")), _HELP)
    _save(book, path)


def _save(book: Workbook, path: Path) -> None:
    data = io.BytesIO()
    book.save(data)
    write_atomically(path, data.getvalue())


def _add_part(book: Workbook, plan: Plan, kind: Kind) -> None:
    columns = exported_columns(kind)
    formats = ["" if column.field == "duration" else _COLUMN_FORMATS.get(column.form, "") for column in columns]
    _add_sheet(
        book,
        shown_title(kind.title),
        plan.name,
        [shown_title(column.title) for column in columns],
        plan_rows(plan, kind),
        formats,
    )


def _add_sheet(
    book: Workbook,
    name: str,
    title: str,
    headings: Sequence[str],
    rows: Sequence[Sequence[object]],
    formats: Sequence[str] = (),
) -> None:
    sheet = book.create_sheet(name)
    for at, heading in enumerate(headings):
        column = sheet.column_dimensions[column_letter(at)]
        widths = [_width(row[at]) for row in rows[:_MEASURED_ROWS]] or [_WIDEST // 2 * (heading != shown_title("ID"))]
        column.width = min(max(_NARROWEST, _width(heading) + 2, *widths), _WIDEST) + 2
        if formats and formats[at]:
            column.number_format = formats[at]
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = f"A1:{column_letter(len(headings) - 1)}{len(rows) + 1}"
    _set_up_printing(sheet, title)
    sheet.append([_heading(sheet, heading) for heading in headings])
    for row in rows:
        sheet.append([_cell(sheet, value) for value in row])


def _set_up_printing(sheet: Any, title: str) -> None:
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9  # A4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = 1, 0
    sheet.print_title_rows = "1:1"
    sheet.print_options.gridLines = True
    sheet.oddHeader.left.text = " ".join(fitted(title).split())[-200:].replace("&", "&&")
    sheet.oddHeader.right.text = "&A"
    sheet.oddFooter.center.text = tr("Page &P of &N")


def _width(value: object) -> int:
    if type(value) in _FORMATS:
        return len(_FORMATS[type(value)]) + 2
    text = "" if value is None else str(value)[:_WIDEST]
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)


def _heading(sheet: Any, text: str) -> object:
    cell = WriteOnlyCell(sheet, text)
    cell.font = Font(name="Calibri", size=11, bold=True, color="FFFFFF")  # not shown
    cell.fill = PatternFill("solid", "1F4E79")
    return cell


def _cell(sheet: Any, value: Any) -> object:
    if value is None or value == "":
        return None
    if isinstance(value, int | float):
        return value
    cell = WriteOnlyCell(sheet, fitted(value) if isinstance(value, str) else value)
    if isinstance(value, str):
        # Typed and formatted as text, a name that begins with "=" is never a formula, even when edited.
        cell.data_type, cell.number_format = "s", "@" if len(value) < 255 else "General"  # not shown
        if len(value) > _WIDEST:
            cell.alignment = _WRAPPED
    else:
        cell.number_format = _FORMATS[type(value)]
    return cell
