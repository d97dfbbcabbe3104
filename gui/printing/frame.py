"""What stands at the top and the bottom of every page."""

from datetime import datetime

from PySide6.QtCore import QRectF

from core.model.language import tr
from core.model.words import moment_text
from core.reports.report import Report
from gui.printing.marks import Box, Mark, Stroke, Style, Text, Typesetter, rule

PAD = 22.0
INDENT = 35.0
GAP = 110.0
FOOTER = 190.0
# What is repeated on every page is cut to this many lines; a name stands in full the first time.
MOST_REPEATED_LINES = 3


class Frame:
    """A printable area of `width` by `height`. What lies from `top` to `bottom` is left for the report's body."""

    def __init__(self, report: Report, setter: Typesetter, width: float, height: float) -> None:
        self.report, self.setter, self.width = report, setter, width
        self.top, self.bottom = 0.0, height - FOOTER
        title_width = setter.width(report.title, Style.TITLE)
        room = width - title_width - 3 * GAP
        self.cuts_name = len(setter.wrap(report.plan_name, Style.TITLE, room)) > MOST_REPEATED_LINES
        self._head: list[Mark] = [Text(width - title_width, 0, report.title, Style.TITLE)]
        self._write(report.plan_name, Style.TITLE, 0, room)
        if report.scope:
            self._write(report.scope, Style.BODY, 0, width)
        self._head.append(rule(0, width, self.top + PAD, Stroke.STRONG))
        self.top += 3 * PAD
        for warning in report.warnings:
            self._warn(warning)

    def new_page(self) -> list[Mark]:
        return list(self._head)

    def foot(self, number: int, pages: int, printed: datetime) -> list[Mark]:
        top, count = (
            self.bottom + FOOTER - Style.SMALL.line_height,
            tr("Page {number} of {pages}", number=number, pages=pages),
        )
        return [
            rule(0, self.width, top - PAD),
            Text(
                0,
                top,
                tr("Printed {moment}", moment=moment_text(printed, year=True)),
                Style.SMALL,
            ),
            Text(self.width - self.setter.width(count, Style.SMALL), top, count, Style.SMALL),
        ]

    def _warn(self, warning: str) -> None:
        top = self.top + PAD
        self.top = top + 2 * PAD
        self._write(warning, Style.STRONG, 2 * INDENT, self.width - 4 * INDENT)
        self.top += 2 * PAD
        self._head.append(Box(QRectF(10, top, self.width - 20, self.top - top), stroke=Stroke.HEAVY))
        self.top += 2 * PAD

    def _write(self, text: str, style: Style, left: float, width: float) -> None:
        for line in self.setter.shortened(text, style, width, MOST_REPEATED_LINES):
            self._head.append(Text(left, self.top, line, style))
            self.top += style.line_height
