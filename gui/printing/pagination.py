"""Lays a report out on pages."""

from datetime import datetime

from core.reports.report import Chart, Report
from gui.printing.chart_pages import chart_pages
from gui.printing.frame import Frame
from gui.printing.marks import Mark, Typesetter
from gui.printing.table_pages import TablePages


def paginate(report: Report, setter: Typesetter, width: float, height: float, printed: datetime) -> list[list[Mark]]:
    """The marks on each page, inside a printable area of `width` by `height`."""
    frame, body = Frame(report, setter, width, height), report.body
    pages = chart_pages(frame, body) if isinstance(body, Chart) else TablePages(frame, body).pages
    return [marks + frame.foot(number, len(pages), printed) for number, marks in enumerate(pages, 1)]
