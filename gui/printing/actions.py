"""What Print preview, Print and Save as PDF do. Each prints the schedule on show."""

from collections.abc import Callable
from dataclasses import replace as revised

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.reports.choices import EVERYTHING, Choices
from core.reports.press import Press
from core.reports.report import Report, Table
from gui.document import Document
from gui.printing.chooser import Chooser
from gui.printing.output import send_to_pdf, send_to_printer
from gui.printing.preview import PreviewDialog
from gui.text import inform
from gui.widgets import waiting

NOTHING = tr("Nothing to print yet")


def preview(parent: QWidget, document: Document, report: str = "roster", choices: Choices = EVERYTHING) -> None:
    """Opens on that report, or on the roster if it does not apply."""
    if press := _press(parent, document):
        _show(parent, Chooser(press, report, revised(choices, build=document.build)))


def preview_table(parent: QWidget, plan: Plan, title: str, table: Table) -> None:
    """For a table about the schedule that `plan` holds, which need not be the document's."""
    press = Press(plan)
    _show(parent, press.dressed(title, table, press.schedule))


def print_now(parent: QWidget, document: Document, report: str = "roster") -> None:
    _send(parent, document, report, send_to_printer)


def save_pdf(parent: QWidget, document: Document, report: str = "roster") -> None:
    _send(parent, document, report, send_to_pdf)


def _show(parent: QWidget, source: Chooser | Report) -> None:
    dialog = PreviewDialog(parent, source)
    dialog.exec()
    dialog.deleteLater()


def _send(parent: QWidget, document: Document, name: str, send: Callable[[QWidget, Report], bool]) -> None:
    if press := _press(parent, document):
        try:
            with waiting():
                report = press.report(name, Choices(build=document.build))
        except InputError as error:
            inform(parent, NOTHING, str(error))
        else:
            send(parent, report)


def _press(parent: QWidget, document: Document) -> Press | None:
    if document.schedule is None:
        inform(parent, NOTHING, tr("Reports are printed from a schedule. Press Solve first."))
        return None
    return Press(replace(document.plan, schedule=document.schedule))
