"""A report as a PDF file. No display is needed."""

import os
import sys
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice
from PySide6.QtGui import QFontDatabase, QPdfWriter
from PySide6.QtWidgets import QApplication

from core.formats.atomic import write_atomically
from core.model.language import CHINESE, spoken, tr
from core.model.plan import Plan
from core.model.problem import InputError
from core.reports.choices import EVERYTHING, Choices
from core.reports.press import build_report
from core.reports.report import Report
from gui import language
from gui.printing.marks import UNITS_PER_INCH
from gui.printing.paper import render, set_paper


def write_report(plan: Plan, report: str, path: Path | str, paper: str = "A4", choices: Choices = EVERYTHING) -> None:
    """Prints the plan's accepted schedule. If that fails, a file already at `path` stays as it was."""
    write_pdf(build_report(plan, report, choices), Path(path), paper)


def write_pdf(report: Report, path: Path, paper: str) -> None:
    _start_qt()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(UNITS_PER_INCH)
    writer.setTitle(f"{report.title}: {report.plan_name}")
    writer.setCreator("Shiftwright")
    set_paper(writer, paper, report.body.wide)
    render(report, writer)
    write_atomically(path, bytes(buffer.data().data()))


def _start_qt() -> None:
    if QApplication.instance() is None:
        # Windows' own platform needs no display, and Qt's offscreen one does not find its fonts.
        platform = "windows" if sys.platform == "win32" else "offscreen"
        if os.environ.get("QT_QPA_PLATFORMTHEME"):
            os.environ["QT_QPA_PLATFORMTHEME"] = ""  # a desktop's theme may insist on a display
        QApplication(["shiftwright", "-platform", platform])
        language.prefer_chinese_fonts()
    if not QFontDatabase.families():
        raise InputError(
            tr("No font is installed to print with. On Debian or Ubuntu: sudo apt install fonts-dejavu-core")
        )
    if spoken() == CHINESE and not language.has_chinese_font():
        raise InputError(language.NO_FONT)
