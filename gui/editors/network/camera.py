"""A scrolling, zooming view onto a plane without edges."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

MOST_SCALE = 2.5
ZOOM_STEP = 1.25
MARGIN = 28
WHEEL_NOTCH = 120


class Camera(QAbstractScrollArea):
    """`origin` is the point of the plane at the view's top left corner, and `content` the part that is in use."""

    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.scale, self.origin, self.content = 1.0, QPointF(), QRectF(0, 0, 1, 1)
        self._setting_bars = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)

    def to_plane(self, pixel: QPointF) -> QPointF:
        return self.origin + pixel / self.scale

    def to_pixels(self) -> QTransform:
        return QTransform().scale(self.scale, self.scale).translate(-self.origin.x(), -self.origin.y())

    def in_sight(self) -> QRectF:
        return QRectF(self.origin, QSizeF(self.viewport().size()) / self.scale)

    def set_content(self, content: QRectF) -> None:
        self.content = content
        self._settle()

    def pan(self, pixels: QPointF) -> None:
        """The view can go on until the content is nearly out of sight."""
        sight, wanted = self.in_sight(), self.origin + pixels / self.scale
        room = self._roaming(0.85)
        x = min(max(wanted.x(), room.left()), room.right() - sight.width())
        self.origin = QPointF(x, min(max(wanted.y(), room.top()), room.bottom() - sight.height()))
        self._settle()

    def zoom(self, factor: float, pixel: QPointF | None = None) -> None:
        """The point under `pixel`, or in the middle, stays where it is."""
        pixel = QPointF(self.viewport().rect().center()) if pixel is None else pixel
        still = self.to_plane(pixel)
        least = min(self.scale_for(self.content) / 2, self.scale, 0.2)
        self.scale = min(max(self.scale * factor, least), MOST_SCALE)
        self.origin = still - pixel / self.scale
        self._settle()

    def scale_for(self, area: QRectF) -> float:
        width, height = (max(side - 2 * MARGIN, MARGIN) for side in (self.viewport().width(), self.viewport().height()))
        return min(width / area.width(), height / area.height(), 1.0)

    def fit(self) -> None:
        self.look_at(self.content.center(), self.scale_for(self.content))

    def look_at(self, centre: QPointF, scale: float) -> None:
        self.scale = scale
        self.origin = centre - QRectF(self.viewport().rect()).center() / scale
        self._settle()

    def start_at(self, area: QRectF, scale: float) -> None:
        """Shows `area` towards the left, with as little empty ground round the content as can be."""
        half = QRectF(self.viewport().rect()).center() / scale
        inner = self.content.adjusted(half.x(), half.y(), -half.x(), -half.y())
        slack, middle = MARGIN / scale, self.content.center()

        def within(wanted: float, low: float, high: float, otherwise: float) -> float:
            return min(max(wanted, low - slack), high + slack) if low <= high else otherwise

        x = within(area.center().x() + half.x() / 2, inner.left(), inner.right(), middle.x())
        self.look_at(QPointF(x, within(area.center().y(), inner.top(), inner.bottom(), middle.y())), scale)

    def bring_into_sight(self, area: QRectF) -> None:
        """Moves the view as little as it can."""
        margin, sight = MARGIN / self.scale, self.in_sight()
        if not sight.intersects(area.adjusted(-10 * margin, -10 * margin, 10 * margin, 10 * margin)):
            self.look_at(area.center(), self.scale)
        elif not sight.contains(area):
            x = min(max(sight.left(), area.right() + margin - sight.width()), area.left() - margin)
            self.origin = QPointF(
                x, min(max(sight.top(), area.bottom() + margin - sight.height()), area.top() - margin)
            )
            self._settle()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (turn.y() / WHEEL_NOTCH), event.position())
        else:
            sideways = event.modifiers() & Qt.KeyboardModifier.ShiftModifier and not turn.x()
            self.pan(-QPointF(turn.transposed() if sideways else turn))

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        if not self._setting_bars:
            self.origin = QPointF(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
            self._show_move()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._settle()

    def _roaming(self, slack: float) -> QRectF:
        sight = self.in_sight()
        x, y = sight.width() * slack, sight.height() * slack
        return self.content.adjusted(-x, -y, x, y).united(sight)

    def _settle(self) -> None:
        """The scroll bars count in the plane's units."""
        room, sight = self._roaming(0.04), self.in_sight()
        self._setting_bars = True
        for bar, first, last, value, page in (
            (self.horizontalScrollBar(), room.left(), room.right(), sight.left(), sight.width()),
            (self.verticalScrollBar(), room.top(), room.bottom(), sight.top(), sight.height()),
        ):
            bar.setRange(round(first), round(last - page))
            bar.setPageStep(round(page))
            bar.setSingleStep(round(page / 15))
            bar.setValue(round(value))
        self._setting_bars = False
        self._show_move()

    def _show_move(self) -> None:
        self.viewport().update()
        self.moved.emit()
