"""Draws and edits the cells of a sheet."""

from PySide6.QtCore import QAbstractItemModel, QEvent, QLocale, QObject, QRect, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen
from PySide6.QtWidgets import QLineEdit, QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from gui import theme
from gui.editors.fields.completion import Completion
from gui.editors.fields.explain import dismiss
from gui.editors.fields.inputs import LONGEST_TEXT
from gui.editors.fields.sheet_model import Index, SheetModel

_LEAVING_KEYS = (
    Qt.Key.Key_Return,
    Qt.Key.Key_Enter,
    Qt.Key.Key_Tab,
    Qt.Key.Key_Backtab,
    Qt.Key.Key_Up,
    Qt.Key.Key_Down,
)
_FOCUS = QStyle.StateFlag.State_HasFocus


class SheetDelegate(QStyledItemDelegate):
    """Leaves it to the sheet to enter the text, so that the editor is closed before any question is asked."""

    # (editor, key event): a key that ends the edit and moves on.
    finished_by_key = Signal(object, object)
    # (index, text): the edit ended in another way, such as a click elsewhere.
    typed = Signal(object, str)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        editor, model = QLineEdit(parent), index.model()
        assert isinstance(model, SheetModel)
        editor.setMaxLength(LONGEST_TEXT)
        row, column = index.row(), index.column()
        Completion(editor, lambda text: model.suggest(model.index(row, column), text))
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if isinstance(editor, QLineEdit) and not editor.isModified():
            editor.setText(str(index.data(Qt.ItemDataRole.EditRole) or ""))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified():
            editor.setModified(False)
            self.typed.emit(index, editor.text())

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        editor.setGeometry(option.rect.adjusted(-1, -1, 1, 1))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and isinstance(watched, QLineEdit):
            if event.key() in _LEAVING_KEYS:
                self.finished_by_key.emit(watched, event)
                return True
            if event.key() == Qt.Key.Key_Escape:
                dismiss(watched)
        return super().eventFilter(watched, event)

    def displayText(self, value: object, locale: QLocale | QLocale.Language) -> str:
        """A little air between the text and the grid."""
        return f"\u2009{value}\u2009"

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        current = option.state & _FOCUS
        if current:
            option = QStyleOptionViewItem(option)
            option.state &= ~_FOCUS
        super().paint(painter, option, index)
        if current:
            self.outline(painter, option.rect)

    def outline(self, painter: QPainter, rect: QRect) -> None:
        """Mark the current cell."""
        painter.save()
        painter.setPen(QPen(QColor(theme.colors().accent), 2, j=Qt.PenJoinStyle.MiterJoin))
        painter.drawRect(rect.toRectF().adjusted(1, 1, -1, -1))
        painter.restore()
