"""What the window calls to import and export."""

from pathlib import Path

from msgspec.structs import replace
from PySide6.QtWidgets import QFileDialog, QWidget

from core.formats.files import IMPORTERS, READERS, TABLES, reader_for
from core.formats.tables.layout import guess_layout
from core.formats.tables.opening import pasted_book
from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from gui.document import Document
from gui.exchange.dialog import ImportDialog
from gui.exchange.exports import export_actions
from gui.exchange.folder import exchange_folder, remember_folder
from gui.text import warn

__all__ = ["export_actions", "has_header", "import_file", "import_pasted"]

_FILTERS = {
    tr("Lists and projects"): (*IMPORTERS, ".mpp", ".xls"),
    tr("Excel and text lists"): TABLES,
    tr("MS Project"): (".xml", ".mpp"),
    tr("Primavera P6"): (".xer",),
    tr("Plans and benchmark files"): tuple(READERS),
    tr("All files"): ("",),
}
_TITLE_ROWS = 5


def import_file(parent: QWidget, document: Document, path: Path | None = None) -> Plan | None:
    """A new plan to open; None if the user cancelled, or chose to update the document."""
    if path is None:
        kinds = ";;".join(f"{name} ({' '.join(f'*{end}' for end in ends)})" for name, ends in _FILTERS.items())
        if not (name := QFileDialog.getOpenFileName(parent, tr("Import"), str(exchange_folder()), kinds)[0]):
            return None
        remember_folder((path := Path(name)).parent)
    try:
        reader_for(path)
    except InputError as error:
        warn(parent, tr("This file cannot be imported"), str(error))
        return None
    return _import(parent, document, path, tr("Import {path}", path=path.name))


def has_header(text: str) -> bool:
    """Whether pasted cells are a list under its own headings."""
    try:
        (sheet,) = pasted_book(text).sheets
    except InputError:
        return False
    layout = guess_layout(sheet)
    if layout.kind is None or layout.header > _TITLE_ROWS or not any(map(any, sheet.rows[layout.header + 1 :])):
        return False
    return sum(map(bool, layout.fields)) > 1 and not any(cell[:1].isdigit() for cell in sheet.rows[layout.header])


def import_pasted(parent: QWidget, document: Document, text: str) -> None:
    _import(parent, document, text, tr("Paste"))


def _import(parent: QWidget, document: Document, source: Path | str, step: str) -> Plan | None:
    dialog = ImportDialog(parent, source, document.plan)
    plan, updates = (dialog.plan if dialog.exec() else None), dialog.updates
    dialog.deleteLater()
    if plan is None or not updates:
        return plan
    # A search may have finished while the dialog was open.
    document.edit(step, replace(plan, schedule=document.plan.schedule))
    return None
