"""Sends a report to a printer or a PDF file, asking the user what it needs to know."""

import re
from pathlib import Path

from PySide6.QtCore import QLocale
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QFileDialog, QWidget

from core.model.problem import InputError
from core.reports.report import Report
from gui.printing.paper import PAPERS, render, set_paper
from gui.printing.pdf import write_pdf
from gui.settings import last_folder, settings
from gui.text import warn
from gui.widgets import waiting

LETTER_LANDS = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


def usual_paper() -> str:
    """The paper last chosen in the preview, or else that of the user's country."""
    stored = str(settings().value("paper", ""))
    return stored if stored in PAPERS else "Letter" if QLocale.system().territory() in LETTER_LANDS else "A4"


def remember_paper(paper: str) -> None:
    settings().setValue("paper", paper)


def new_printer(report: Report) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(_file_stem(report))
    set_paper(printer, usual_paper())
    return printer


def send_to_printer(parent: QWidget, report: Report) -> bool:
    """Whether the report was printed."""
    printer = new_printer(report)
    dialog = QPrintDialog(printer, parent)
    accepted = dialog.exec()
    dialog.setParent(None)  # it must not outlive the printer
    if not accepted:
        return False
    try:
        with waiting():
            render(report, printer)
    except InputError as error:
        warn(parent, "Not printed", str(error))
        return False
    return True


def send_to_pdf(parent: QWidget, report: Report) -> bool:
    """Whether the file was written."""
    suggestion = last_folder() / f"{_file_stem(report)}.pdf"
    name, _ = QFileDialog.getSaveFileName(parent, "Save as PDF", str(suggestion), "PDF files (*.pdf)")
    if not name:
        return False
    try:
        with waiting():
            write_pdf(report, _as_pdf(Path(name)), usual_paper())
    except InputError as error:
        warn(parent, "Not saved", str(error))
        return False
    return True


def _as_pdf(path: Path) -> Path:
    """The file dialog asked before replacing only the name as typed, so no other file is ever replaced."""
    if path.suffix.lower() == ".pdf":
        return path
    completed = path.with_name(f"{path.name}.pdf")
    if completed.exists():
        raise InputError(f"{completed} is already there. Choose it in the list to replace it.")
    return completed


def _file_stem(report: Report) -> str:
    name = " ".join(re.sub(r'[\\/:*?"<>|\x00-\x1f]', " ", report.plan_name).split())
    return f"{name[:60]} - {report.title}"
