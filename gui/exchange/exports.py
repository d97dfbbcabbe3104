"""The entries of the Export menu."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFileDialog, QWidget

from core.formats.atomic import write_atomically
from core.formats.exports.ics import calendar_files
from core.formats.exports.names import file_name
from core.formats.exports.schedule import OUTDATED
from core.formats.files import write_plan
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import counted, listed
from gui.document import Document
from gui.exchange.folder import exchange_folder, remember_folder
from gui.news import announce_file
from gui.text import ask, inform, warn
from gui.widgets import action, separator, waiting


class Target(NamedTuple):
    entry: str
    kind: str
    suffix: str
    icon: str
    needs_schedule: bool = False


WORKBOOK = Target(tr("Whole plan as an E&xcel workbook…"), tr("Excel workbook"), ".xlsx", "file-excel-outline")
TARGETS = (
    WORKBOOK,
    Target(tr("Schedule as &CSV…"), tr("CSV file"), ".csv", "file-delimited-outline", needs_schedule=True),
    Target(tr("&MS Project XML…"), tr("MS Project XML"), ".xml", "chart-gantt"),
)


def export_actions(parent: QWidget, document: Document) -> list[QAction]:
    return [
        *(action(parent, each.entry, partial(_export, parent, document, each), each.icon) for each in TARGETS),
        action(
            parent, tr("Each person's shifts as a c&alendar…"), partial(_calendars, parent, document), "calendar-export"
        ),
        separator(parent),
        action(parent, tr("Empty &template to fill in…"), partial(_template, parent), "file-table-outline"),
    ]


def _export(parent: QWidget, document: Document, target: Target) -> None:
    plan = _plan_on_show(parent, document, target.needs_schedule)
    if plan and (path := _choose(parent, target, plan.name or (document.path.stem if document.path else tr("Plan")))):
        _write(parent, path, partial(write_plan, plan))


def _template(parent: QWidget) -> None:
    from core.formats.exports.workbook import save_template  # openpyxl is slow to import

    if path := _choose(parent, WORKBOOK, tr("Shiftwright template")):
        _write(parent, path, save_template)


def _calendars(parent: QWidget, document: Document) -> None:
    plan, files = _plan_on_show(parent, document, needs_schedule=True), dict[str, bytes]()
    if plan is None or not _attempt(parent, lambda: files.update(calendar_files(plan))):
        return
    if not (name := QFileDialog.getExistingDirectory(parent, tr("Folder for the calendars"), str(exchange_folder()))):
        return
    remember_folder(folder := Path(name))

    def write() -> None:
        for file, data in files.items():
            write_atomically(folder / file, data)

    if _may_replace(parent, [folder / file for file in files]) and _attempt(parent, write):
        told = tr(
            "Wrote {calendars} to {folder}. Send each person the file with their name.",
            calendars=counted(len(files), "calendar"),
            folder=folder,
        )
        inform(parent, tr("Calendars exported"), told)


def _plan_on_show(parent: QWidget, document: Document, needs_schedule: bool) -> Plan | None:
    if needs_schedule and document.schedule is None:
        inform(parent, tr("Nothing to export yet"), tr("This export is made from a schedule. Press Solve first."))
        return None
    document.review(wait=True)
    if document.outdated and not ask(
        parent,
        tr("Export an old schedule?"),
        tr("{outdated} Solve again first?", outdated=OUTDATED),
        tr("Export anyway"),
    ):
        return None
    return replace(document.plan, schedule=document.schedule)


def _choose(parent: QWidget, target: Target, title: str) -> Path | None:
    proposed = exchange_folder() / f"{file_name(title)}{target.suffix}"
    name = QFileDialog.getSaveFileName(parent, tr("Export"), str(proposed), f"{target.kind} (*{target.suffix})")[0]
    if not name:
        return None
    path = Path(name if name.lower().endswith(target.suffix) else name + target.suffix)
    remember_folder(path.parent)
    # The dialog has asked about the name as it was typed.
    return path if path == Path(name) or _may_replace(parent, [path]) else None


def _may_replace(parent: QWidget, paths: list[Path]) -> bool:
    there = [path.name for path in paths if path.exists()]
    return not there or bool(
        ask(parent, tr("Replace files?"), tr("The folder already holds {there}.", there=listed(there)), tr("Replace"))
    )


def _write(parent: QWidget, path: Path, write: Callable[[Path], object]) -> None:
    if _attempt(parent, partial(write, path)):
        announce_file(parent, path)


def _attempt(parent: QWidget, write: Callable[[], object]) -> bool:
    try:
        with waiting():
            write()
    except InputError as error:
        warn(parent, tr("The export failed"), str(error))
        return False
    return True
