"""The Gantt chart as a picture to save: the time that is in view, with all of its rows."""

from dataclasses import replace

from PySide6.QtCore import QSize

from gui.printing.picture import LONGEST_SIDE, Picture
from gui.views.schedule.canvas import GanttCanvas
from gui.views.schedule.paint_chart import paint_chart
from gui.views.schedule.scene import ROW


def gantt_picture(canvas: GanttCanvas) -> Picture | GanttCanvas:
    """With more rows than a picture can hold, those in view."""
    scene = canvas.scene
    if scene is None or (height := scene.top + max(len(scene.rows), 1) * ROW) > LONGEST_SIDE:
        return canvas
    whole = replace(scene, scroll=0, height=height, selection=frozenset())
    return Picture(QSize(scene.axis.width, height), lambda painter: paint_chart(painter, whole))
