"""What Print preview, Print and Save as PDF do. Each prints the schedule on show."""

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from core.reports.catalogue import build_report
from core.reports.report import Report
from gui.document import Document
from gui.printing.output import send_to_pdf, send_to_printer
from gui.printing.preview import PreviewDialog
from gui.text import inform


def preview(parent: QWidget, document: Document, report: str = "roster") -> None:
    if built := _build(parent, document, report):
        dialog = PreviewDialog(parent, built)
        dialog.exec()
        dialog.deleteLater()


def print_now(parent: QWidget, document: Document, report: str = "roster") -> None:
    if built := _build(parent, document, report):
        send_to_printer(parent, built)


def save_pdf(parent: QWidget, document: Document, report: str = "roster") -> None:
    if built := _build(parent, document, report):
        send_to_pdf(parent, built)


def _build(parent: QWidget, document: Document, report: str) -> Report | None:
    if document.schedule is None:
        inform(parent, "Nothing to print yet", "The roster is printed from a schedule. Press Solve first.")
        return None
    return build_report(replace(document.plan, schedule=document.schedule), report)
