"""Puts a report on a printer or a PDF writer, whatever its paper and resolution."""

from datetime import datetime

from PySide6.QtCore import QMarginsF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrinter

from core.model.language import tr
from core.model.problem import InputError
from core.model.words import listed
from core.reports.report import Report
from gui.printing.marks import UNITS_PER_INCH, Typesetter
from gui.printing.pagination import paginate

PAPERS = {name: getattr(QPageSize.PageSizeId, name) for name in ("A4", "Letter", "A3")}  # not shown
MARGIN_MM = 13
LEAST_SIDE = 3.5 * UNITS_PER_INCH


def set_paper(device: QPagedPaintDevice, paper: str, wide: bool) -> None:
    size = next((size for name, size in PAPERS.items() if name.lower() == paper.lower()), None)
    if size is None:
        raise InputError(
            tr("There is no paper called “{paper}”. The papers are {names}.", paper=paper, names=listed(list(PAPERS)))
        )
    device.setPageSize(QPageSize(size))
    device.setPageOrientation(QPageLayout.Orientation.Landscape if wide else QPageLayout.Orientation.Portrait)
    device.setPageMargins(QMarginsF(MARGIN_MM, MARGIN_MM, MARGIN_MM, MARGIN_MM), QPageLayout.Unit.Millimeter)


def render(report: Report, device: QPagedPaintDevice) -> None:
    """Draws the pages that the device asks for; all of them unless a range was chosen."""
    scale = device.logicalDpiX() / UNITS_PER_INCH
    width, height = device.width() / scale, device.height() * UNITS_PER_INCH / device.logicalDpiY()
    if min(width, height) < LEAST_SIDE:
        raise InputError(tr("The paper is too small for this report. Choose A4 or Letter."))
    setter = Typesetter()
    pages = paginate(report, setter, width, height, datetime.now())
    ranges = device.pageRanges()
    wanted = [marks for number, marks in enumerate(pages, 1) if ranges.isEmpty() or ranges.contains(number)]
    if not wanted:
        raise InputError(tr("None of those pages exists: the last one is page {count}.", count=len(pages)))
    if isinstance(device, QPrinter) and not device.supportsMultipleCopies():
        wanted *= device.copyCount()
    painter = QPainter()
    if not painter.begin(device):
        raise InputError(tr("Printing could not start. Check that the printer is there, or save a PDF instead."))
    try:
        painter.scale(scale, device.logicalDpiY() / UNITS_PER_INCH)
        for index, marks in enumerate(wanted):
            if index:
                device.newPage()
            setter.draw(painter, marks)
    finally:
        painter.end()
