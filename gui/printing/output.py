"""Sends a report to a printer or a PDF file, asking the user what it needs to know."""

from pathlib import Path

from PySide6.QtCore import QLocale
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QFileDialog, QWidget

from core.formats.exports.names import file_name
from core.model.language import tr
from core.model.problem import InputError
from core.reports.report import Chart, Report
from core.reports.wording import joined
from gui.news import announce, announce_file
from gui.printing.paper import PAPERS, render, set_paper
from gui.printing.pdf import write_pdf
from gui.settings import last_folder, settings
from gui.text import warn
from gui.widgets import waiting

LETTER_LANDS = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)


def usual_paper(report: Report) -> str:
    """The paper last chosen in the preview for a table or for a chart, or else that of the user's country."""
    stored = str(settings().value(_paper_key(report), ""))
    usual = "Letter" if QLocale.system().territory() in LETTER_LANDS else "A4"  # not shown
    return stored if stored in PAPERS else usual


def remember_paper(report: Report, paper: str) -> None:
    settings().setValue(_paper_key(report), paper)


def new_printer(report: Report) -> QPrinter:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(_file_stem(report))
    set_paper(printer, usual_paper(report), report.body.wide)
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
        warn(parent, tr("Not printed"), str(error))
        return False
    announce(parent, tr("Sent to the printer: {report}", report=report.title))
    return True


def send_to_pdf(parent: QWidget, report: Report) -> bool:
    """Whether the file was written."""
    suggestion = last_folder() / f"{_file_stem(report)}.pdf"
    name, _ = QFileDialog.getSaveFileName(parent, tr("Save as PDF"), str(suggestion), tr("PDF files (*.pdf)"))
    if not name:
        return False
    try:
        path = with_extension(Path(name), ".pdf")
        with waiting():
            write_pdf(report, path, usual_paper(report))
    except InputError as error:
        warn(parent, tr("Not saved"), str(error))
        return False
    announce_file(parent, path)
    return True


def with_extension(path: Path, extension: str) -> Path:
    """The file dialog asked before replacing only the name as typed, so no other file is ever replaced."""
    if path.suffix.lower() == extension:
        return path
    completed = path.with_name(path.name + extension)
    if completed.exists():
        raise InputError(tr("{completed} is already there. Choose it in the list to replace it.", completed=completed))
    return completed


def _paper_key(report: Report) -> str:
    return "chart_paper" if isinstance(report.body, Chart) else "paper"


def _file_stem(report: Report) -> str:
    return joined(" - ", file_name(report.plan_name), report.title, report.scope and file_name(report.scope))
