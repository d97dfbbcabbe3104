"""What a laid-out page is made of, and how it is drawn. Lengths are in tenths of a point on every device."""

from enum import Enum
from functools import cache
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QFont,
    QFontMetricsF,
    QGuiApplication,
    QPainter,
    QPen,
    QTextLayout,
    QTextOption,
)

UNITS_PER_INCH = 720
SHADE = "#e8e8e8"


class Style(Enum):
    """Each is a type size and whether it is bold."""

    NAME = (170, True)
    TITLE = (130, True)
    HEADING = (112, True)
    LARGE_STRONG = (98, True)
    LARGE = (98, False)
    STRONG = (85, True)
    BODY = (85, False)
    SMALL_STRONG = (75, True)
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
    scale: float = 1.0


class Stroke(Enum):
    """Each is a colour, a width and a pattern."""

    FAINT = ("#c8c8c8", 2, Qt.PenStyle.SolidLine)
    THIN = ("darkgray", 3, Qt.PenStyle.SolidLine)
    FINE = ("black", 3, Qt.PenStyle.SolidLine)
    STRONG = ("black", 6, Qt.PenStyle.SolidLine)
    HEAVY = ("black", 16, Qt.PenStyle.SolidLine)
    DOTTED = ("black", 6, Qt.PenStyle.DotLine)
    DASHED = ("black", 9, Qt.PenStyle.DashLine)

    @property
    def pen(self) -> QPen:
        color, width, pattern = self.value
        return QPen(QColor(color), width, pattern, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.MiterJoin)


class Line(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float
    stroke: Stroke = Stroke.THIN


class Box(NamedTuple):
    rect: QRectF
    fill: str = ""
    stroke: Stroke | None = None


class Diamond(NamedTuple):
    x: float
    y: float
    radius: float


Mark = Text | Line | Box | Diamond
_MAY_BREAK = "\N{ZERO WIDTH SPACE}"


def rule(left: float, right: float, y: float, stroke: Stroke = Stroke.THIN) -> Line:
    return Line(left, y, right, y, stroke)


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
                self._write(painter, mark)
            elif isinstance(mark, Line):
                painter.setPen(mark.stroke.pen)
                painter.drawLine(QLineF(*mark[:4]))
            elif isinstance(mark, Box):
                painter.setPen(mark.stroke.pen if mark.stroke else QPen(Qt.PenStyle.NoPen))
                painter.setBrush(QBrush(QColor(mark.fill)) if mark.fill else QBrush())
                painter.drawRect(mark.rect)
            else:
                x, y, radius = mark
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor("black"))
                corners = (x - radius, y), (x, y - radius), (x + radius, y), (x, y + radius)
                painter.drawPolygon([QPointF(*corner) for corner in corners])

    def _write(self, painter: QPainter, text: Text) -> None:
        painter.setPen(Qt.GlobalColor.black)
        painter.setFont(self._fonts[text.style])
        painter.save()
        painter.translate(text.x, text.y)
        painter.scale(text.scale, text.scale)
        painter.drawText(QPointF(0, text.style.value[0]), text.text)
        painter.restore()

    def _wrap(self, text: str, style: Style, width: float) -> tuple[str, ...]:
        text = " ".join(text.split())
        if self.width(text, style) <= width:
            return (text,)
        # Qt sees no place to break between two numbers, and would cut a span of times anywhere.
        text = text.replace("–", "–" + _MAY_BREAK)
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
        return tuple(each.replace(_MAY_BREAK, "") for each in lines)


def _font(size: int, bold: bool) -> QFont:
    font = QFont(QGuiApplication.font())
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    # A name set with a ligature could not be found by searching the PDF.
    font.setFeature(QFont.Tag("liga"), 0)
    return font
