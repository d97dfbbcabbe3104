"""Saves any chart as a PNG or SVG picture."""

from collections.abc import Callable
from math import sqrt
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QIODevice, QPoint, QRect, QSize
from PySide6.QtGui import QAction, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFileDialog, QWidget

from core.formats.atomic import write_atomically
from core.formats.exports.names import file_name
from core.model.language import tr
from core.model.problem import InputError
from gui import theme
from gui.news import announce_file
from gui.printing.output import with_extension
from gui.settings import last_folder
from gui.text import warn
from gui.widgets import action, waiting

FILTERS = {tr("PNG picture (*.png)"): ".png", tr("SVG drawing (*.svg)"): ".svg"}
# A PNG has this many pixels each way for one on the screen, so that it stays sharp on a slide, unless it is huge.
SHARPNESS = 2
MOST_PIXELS, LONGEST_SIDE = 40e6, 30_000


class Picture(NamedTuple):
    size: QSize
    paint: Callable[[QPainter], object]


def picture_action(parent: QWidget, chart: QWidget | Callable[[], QWidget | Picture], name: str) -> QAction:
    """`name` is offered as the name of the file."""

    def run() -> None:
        save_picture(parent, chart if isinstance(chart, QWidget) else chart(), name)

    return action(
        parent, tr("Save as picture…"), run, "image-outline", tip=tr("Save the chart as a PNG or SVG picture")
    )


def save_picture(parent: QWidget, chart: QWidget | Picture, name: str) -> None:
    suggestion = last_folder() / file_name(name)
    typed, chosen = QFileDialog.getSaveFileName(parent, tr("Save as picture"), str(suggestion), ";;".join(FILTERS))
    if not typed:
        return
    path = Path(typed)
    extension = path.suffix.lower() if path.suffix.lower() in FILTERS.values() else FILTERS.get(chosen, ".png")
    try:
        path = with_extension(path, extension)
        with waiting(), theme.on_paper():
            picture = chart if isinstance(chart, Picture) else _picture_of(chart)
            data = _svg(picture, name) if extension == ".svg" else _png(picture)
            write_atomically(path, data)
    except InputError as error:
        warn(parent, tr("Not saved"), str(error))
    else:
        announce_file(parent, path)


def largest_scale(width: float, height: float) -> float:
    """At which a picture of this size can still be opened by ordinary programs."""
    return min(sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / max(width, height))


def _picture_of(chart: QWidget) -> Picture:
    """What is in view, without scroll bars."""
    size = chart.size()
    if isinstance(chart, QAbstractScrollArea):
        corner = chart.viewport().geometry().bottomRight()
        size = QSize(corner.x() + 1, corner.y() + 1)
    flags = QWidget.RenderFlag.DrawChildren
    return Picture(size, lambda painter: chart.render(painter, QPoint(), QRect(QPoint(), size), flags))


def _png(picture: Picture) -> bytes:
    width, height = max(picture.size.width(), 1), max(picture.size.height(), 1)
    scale = min(SHARPNESS, largest_scale(width, height))
    image = QImage(max(round(width * scale), 1), max(round(height * scale), 1), QImage.Format.Format_RGB32)
    # Unlike a painter's scale, this ratio outlasts a chart's own transforms; but it cannot shrink.
    image.setDevicePixelRatio(max(scale, 1))
    with QPainter(image) as painter:
        painter.scale(min(scale, 1), min(scale, 1))
        _paint(painter, picture)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def _svg(picture: Picture, title: str) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    drawing = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)  # the first version that can clip
    drawing.setOutputDevice(buffer)
    drawing.setTitle(title)
    drawing.setDescription(tr("Drawn by Shiftwright"))
    drawing.setResolution(round(QApplication.primaryScreen().logicalDotsPerInch()))
    drawing.setSize(picture.size)
    drawing.setViewBox(QRect(QPoint(), picture.size))
    with QPainter(drawing) as painter:
        _paint(painter, picture)
    # A name may hold control characters, which XML forbids.
    return bytes(buffer.data().data()).translate(None, bytes(set(range(32)) - set(b"\t\n\r")))


def _paint(painter: QPainter, picture: Picture) -> None:
    painter.fillRect(QRect(QPoint(), picture.size), theme.PAPER.surface)
    painter.setFont(QApplication.font())
    picture.paint(painter)
