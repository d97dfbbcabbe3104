"""Every format, by extension. A format's module is imported only when a file needs it."""

import gc
from collections.abc import Callable
from importlib import import_module
from pathlib import Path
from typing import Any

from core.formats.planfile import within_limits
from core.formats.reading import Imported, ReadOptions
from core.formats.textfile import naming
from core.formats.versions import PREVIOUS
from core.model.language import phrase, tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.model.words import listed

PLANS = (".shiftplan", ".json")
# Extension to "module:function" under core.formats. A reader takes a path; a writer takes a plan and a path.
READERS = {
    **dict.fromkeys((*PLANS, PREVIOUS), "planfile:load_plan"),
    ".sm": "benchmarks.psplib:read_psplib",
    ".rcp": "benchmarks.patterson:read_patterson",
    ".def": "benchmarks.imopse:read_imopse",
}
# Other programs' files. An importer takes a path and ReadOptions, and gives the plan with notes on the reading.
TABLES = (".xlsx", ".xlsm", ".csv", ".tsv", ".txt")
IMPORTERS = {
    **dict.fromkeys(TABLES, "tables.opening:import_table"),
    ".xml": "msproject.read:import_msproject",
    ".xer": "primavera.read:import_primavera",
}
WRITERS = {
    **dict.fromkeys(PLANS, "planfile:save_plan"),
    ".xlsx": "exports.workbook:save_workbook",
    ".csv": "exports.schedule:save_csv",
    ".xml": "msproject.write:save_msproject",
    ".ics": "exports.ics:save_calendar",
}
_SAVE_AS_XLSX = phrase("Open it in your spreadsheet program and save it as an Excel workbook (.xlsx).")
_ADVICE = {
    ".mpp": phrase("In MS Project choose File > Save As, pick the type XML Format (*.xml), and import that file."),
    **dict.fromkeys((".xls", ".xlsb", ".ods", ".et", ".numbers"), _SAVE_AS_XLSX),
}


def read_plan(path: Path) -> Plan:
    return import_plan(path, ReadOptions()).plan


def import_plan(path: Path, options: ReadOptions) -> Imported:
    read = reader_for(path)
    collecting = gc.isenabled()
    # Reading makes millions of objects and no garbage: collecting meanwhile would only slow a large file down.
    gc.disable()
    try:
        imported: Imported = read(path, options) if path.suffix.lower() in IMPORTERS else Imported(read(path))
    except MemoryError:
        raise InputError(tr("{file}: there is not enough memory to read it.", file=path.name)) from None
    finally:
        if collecting:
            gc.enable()
    with naming(path):
        within_limits(imported.plan)
    return imported


def reader_for(path: Path) -> Any:
    """Raises InputError, with advice where there is some, if this extension cannot be read."""
    if advice := _ADVICE.get(path.suffix.lower()):
        refusal = tr("Shiftwright cannot read {kind} files such as {file}.", kind=path.suffix, file=path.name)
        raise InputError(f"{refusal} {tr(advice)}")
    return _handler(READERS | IMPORTERS, path, tr("{path}: Shiftwright cannot read {kind}, only {known}."))


def write_plan(plan: Plan, path: Path) -> None:
    writer_for(path)(plan, path)


def writer_for(path: Path) -> Callable[[Plan, Path], object]:
    """Raises InputError if a plan cannot be written under this extension."""
    refusal = tr("{path}: Shiftwright cannot write {kind}, only {known}.")
    writer: Callable[[Plan, Path], object] = _handler(WRITERS, path, refusal)
    return writer


def _handler(table: dict[str, str], path: Path, refusal: str) -> Any:
    if path.suffix.lower() not in table:
        kind = tr("{kind} files", kind=path.suffix) if path.suffix else tr("a file without an extension")
        raise InputError(refusal.format(path=path, kind=kind, known=listed(list(table), most=len(table))))
    module, function = table[path.suffix.lower()].split(":")
    return getattr(import_module(f"core.formats.{module}"), function)
