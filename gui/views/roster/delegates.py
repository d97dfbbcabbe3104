"""How the cells of the roster grid and of its head counts are drawn."""

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from core.model.language import tr
from gui import theme
from gui.icons import icon
from gui.views.roster.models import CountsModel, DaysModel, Index
from gui.views.roster.sheet import Sheet

PIN = 13


class DayDelegate(QStyledItemDelegate):
    """A chip for each shift, a pin if the day is fixed, and a frame if it breaks a rule."""

    def __init__(self, model: DaysModel) -> None:
        super().__init__(model)
        self._model, self._pin = model, icon("pin")
        self._late, self._absent = icon("clock-alert-outline", "danger"), icon("account-off-outline")

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        sheet, colors = self._model.sheet, theme.colors()
        person, day = sheet.people[index.row()], sheet.day(index.column())
        fixed = (person.id, day) in sheet.grid.fixed
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colors.tint(colors.accent, 0.45))
        elif not sheet.grid.running(day):
            painter.fillRect(option.rect, colors.shade)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        inside = option.rect.adjusted(3, 3, -3, -3)
        stints = sheet.grid.stints(person.id, day)
        for stint, part in zip(stints, _split(inside, len(stints)), strict=True):
            _chip(painter, part, _fill(sheet, stint.period.shift), sheet.stint_text(stint), PIN - 3 if fixed else 0)
        if not stints and fixed:
            _chip(painter, inside, QColor(colors.shade), sheet.cell_text(person, day), PIN - 3)
        elif not stints:
            _write(painter, inside, sheet.cell_text(person, day), colors.muted)
        if fixed:
            self._pin.paint(painter, QRect(inside.left() + 2, inside.top(), PIN, inside.height()))
        corner = QRect(inside.right() - PIN - 1, inside.top(), PIN, inside.height())
        if sheet.has_late_work(person, day):
            self._late.paint(painter, corner)
        elif sheet.is_partly_absent(person, day):
            self._absent.paint(painter, corner)
        if notices := sheet.notices.about(person.id, day):
            painter.setPen(QPen(QColor(colors.danger if notices[0].firm else colors.warning), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(inside, 4, 4)
        painter.restore()


class CountDelegate(QStyledItemDelegate):
    def __init__(self, model: CountsModel) -> None:
        super().__init__(model)
        self._model = model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        colors, parts = theme.colors(), self._model.parts(index.row(), index.column())
        painter.save()
        if not parts:
            painter.fillRect(option.rect, colors.shade)
        font = QFont(option.font)
        font.setBold(index.row() == 1)
        painter.setFont(font)
        widest = max((painter.fontMetrics().horizontalAdvance(text) for _, text in parts), default=0)
        roomy = (widest + 2) * len(parts) <= option.rect.width()
        for (shift, text), part in zip(parts, _split(option.rect, len(parts)), strict=True):
            if index.row() == 0:
                painter.fillRect(part, _fill(self._model.sheet, shift))
                text = (text or tr("At work")) if roomy else "".join(word[0] for word in text.split()[:2])
            _write(painter, part, "–" if text == "0" else text, colors.muted if text == "0" else colors.text)
        painter.restore()


def _fill(sheet: Sheet, shift: str) -> QColor:
    colors = theme.colors()
    return colors.tint(colors.category(sheet.shifts[shift][0] if shift else 0), 0.3)


def _split(rect: QRect, count: int) -> list[QRect]:
    edges = [rect.left() + rect.width() * index // max(count, 1) for index in range(count + 1)]
    return [QRect(edges[index], rect.top(), edges[index + 1] - edges[index], rect.height()) for index in range(count)]


def _chip(painter: QPainter, rect: QRect, fill: QColor, text: str, indent: int) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(fill)
    painter.drawRoundedRect(QRectF(rect), 4, 4)
    _write(painter, rect.adjusted(indent + 2, 0, -2, 0), text, theme.colors().text)


def _write(painter: QPainter, rect: QRect, text: str, ink: str) -> None:
    painter.setPen(QColor(ink))
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
    painter.drawText(rect, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextSingleLine, shown)
