"""A note that appears beside a refused entry and says what is wrong with it."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt, QTimer
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QLabel, QWidget

from core.model.problem import InputError
from gui import theme

_WIDEST = 380
_PADDING = 9
_SHOWN_MS = 12_000


class _Note(QLabel):
    """One for each window. It lies over the content, so that it never takes the focus from the entry."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMargin(_PADDING)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._timer = QTimer(self, singleShot=True, interval=_SHOWN_MS)
        self._timer.timeout.connect(self.hide)

    def show_at(self, owner: QWidget, message: str, place: QRect) -> None:
        room = self.window().rect().adjusted(4, 4, -4, -4)
        self.setText(message if len(message) < 600 else message[:600] + "…")
        width = min(self.fontMetrics().horizontalAdvance(self.text()) + 2 * _PADDING + 8, _WIDEST, room.width())
        self.resize(width, self.heightForWidth(width))
        below = place.bottom() + 3
        top = below if below + self.height() <= room.bottom() else place.top() - self.height() - 2
        self.move(max(room.left(), min(place.left(), room.right() - width)), max(room.top(), top))
        self.show()
        self.raise_()
        self._timer.start()
        owner.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Hide, QEvent.Type.Wheel, QEvent.Type.KeyPress):
            watched.removeEventFilter(self)
            self.hide()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(theme.colors().danger))
            painter.setBrush(theme.colors().tint(theme.colors().danger, 0.14))
            painter.drawRoundedRect(self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
        super().paintEvent(event)


def explain(widget: QWidget, message: str, rect: QRect | None = None) -> None:
    """Show `message` under a widget, or under a part of it, until the next entry."""
    window, part = widget.window(), widget.rect() if rect is None else rect
    note = _note_of(widget) or _Note(window)
    note.show_at(widget, message, part.translated(widget.mapTo(window, QPoint())))


def dismiss(widget: QWidget) -> None:
    if note := _note_of(widget):
        note.hide()


def explanation(widget: QWidget) -> str:
    """The note on show in a widget's window, or ""."""
    note = _note_of(widget)
    return note.text() if note and not note.isHidden() else ""


def attempt(widget: QWidget, change: Callable[[], object]) -> bool:
    """Run `change`; if it raises an InputError, explain that at `widget` and return False."""
    dismiss(widget)
    try:
        change()
    except InputError as error:
        if str(error):
            explain(widget, str(error))
        return False
    return True


def _note_of(widget: QWidget) -> _Note | None:
    return widget.window().findChild(_Note, options=Qt.FindChildOption.FindDirectChildrenOnly)
