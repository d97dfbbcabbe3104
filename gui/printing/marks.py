"""What a laid-out page is made of, and how it is drawn. Lengths are in tenths of a point on every device."""

from enum import Enum
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QGuiApplication, QPainter, QPen, QTextLayout, QTextOption

UNITS_PER_INCH = 720
SHADE = QColor(232, 232, 232)


class Style(Enum):
    """Each is a type size and whether it is bold."""

    TITLE = (130, True)
    HEADING = (112, True)
    STRONG = (85, True)
    BODY = (85, False)
    SMALL = (75, False)

    @property
    def line_height(self) -> float:
        return self.value[0] * 1.35


class Text(NamedTuple):
    """One line, from its top left corner."""

    x: float
    y: float
    text: str
    style: Style


class Rule(NamedTuple):
    left: float
    right: float
    y: float
    strong: bool = False


class Box(NamedTuple):
    """Shaded, or else framed."""

    rect: QRectF
    shaded: bool


Mark = Text | Rule | Box


class Typesetter:
    """Measures, wraps and draws text with fonts that have the same widths at any resolution."""

    def __init__(self) -> None:
        self._fonts = {style: _font(*style.value) for style in Style}
        self._metrics = {style: QFontMetricsF(font) for style, font in self._fonts.items()}
        self.wrap = cache(self._wrap)

    def width(self, text: str, style: Style) -> float:
        return self._metrics[style].horizontalAdvance(text)

    def shortened(self, text: str, style: Style, width: float, most: int) -> tuple[str, ...]:
        """At most `most` lines, for text that is repeated on every page and must leave room for the rest."""
        lines = self.wrap(text, style, width)
        if len(lines) <= most:
            return lines
        rest = " ".join(lines[most - 1 :])
        return (*lines[: most - 1], self._metrics[style].elidedText(rest, Qt.TextElideMode.ElideRight, width))

    def draw(self, painter: QPainter, marks: list[Mark]) -> None:
        for mark in marks:
            if isinstance(mark, Text):
                painter.setPen(Qt.GlobalColor.black)
                painter.setFont(self._fonts[mark.style])
                painter.drawText(QPointF(mark.x, mark.y + mark.style.value[0]), mark.text)
            elif isinstance(mark, Rule):
                painter.setPen(QPen(QColor("black"), 6) if mark.strong else QPen(QColor("darkgray"), 3))
                painter.drawLine(QLineF(mark.left, mark.y, mark.right, mark.y))
            elif mark.shaded:
                painter.fillRect(mark.rect, SHADE)
            else:
                painter.setPen(QPen(QColor("black"), 16))
                painter.drawRect(mark.rect)

    def _wrap(self, text: str, style: Style, width: float) -> tuple[str, ...]:
        text = " ".join(text.split())
        if self.width(text, style) <= width:
            return (text,)
        option = QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout = QTextLayout(text, self._fonts[style])
        layout.setTextOption(option)
        layout.beginLayout()
        units, lines = text.encode("utf-16-le", "replace"), []  # Qt counts in UTF-16 units
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            begin = 2 * line.textStart()
            lines.append(units[begin : begin + 2 * line.textLength()].decode("utf-16-le", "replace").rstrip())
        layout.endLayout()
        return tuple(lines)


def _font(size: int, bold: bool) -> QFont:
    font = QFont(QGuiApplication.font())
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # A name set with a ligature could not be found by searching the PDF.
    font.setFeature(QFont.Tag("liga"), 0)
    return font
