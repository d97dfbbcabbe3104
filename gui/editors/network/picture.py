"""The whole of the network on show, in sight or not, as a picture to save."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QTransform

from gui.editors.network.camera import MARGIN
from gui.editors.network.drawing import WORDS_SCALE, Drawing
from gui.editors.network.overview import draw_overview
from gui.editors.network.scene import Scene
from gui.printing.picture import Picture, largest_scale


def whole_picture(scene: Scene, content: QRectF) -> Picture:
    area = content.adjusted(-MARGIN, -MARGIN, MARGIN, MARGIN)
    scale = min(largest_scale(area.width(), area.height()), 1.0)

    def paint(painter: QPainter) -> None:
        if scale < WORDS_SCALE:
            draw_overview(painter, scene.diagram, area, scale, *scene.looks())
        else:
            to_pixels = QTransform().scale(scale, scale).translate(-area.x(), -area.y())
            Drawing(painter, scene.diagram, to_pixels, area).draw(scene.routes, *scene.looks(), None)

    return Picture((area.size() * scale).toSize(), paint)
