"""One-line inputs. Each hands what was typed to `apply`, which may refuse it with an InputError."""

import math
from collections.abc import Callable
from datetime import datetime, time
from typing import Generic, TypeVar

from PySide6.QtCore import QDate, QEvent, QLocale, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QCalendarWidget, QLineEdit, QMenu, QWidget, QWidgetAction

from core.model.language import tr
from core.model.notation import NotationError, Units, parse_duration, parse_moment, show_moment
from core.model.notation.typed import folded
from core.model.problem import InputError
from core.model.words import duration_text
from gui.editors.fields.explain import attempt, dismiss
from gui.icons import icon

T = TypeVar("T")
MIXED = tr("Various")
# Qt would cut a line at 32,767 characters, and a last milestone can have more predecessors than that holds.
LONGEST_TEXT = 10_000_000


def parse_number(text: str, least: float = 0, most: float = 1e9) -> float:
    """A decimal comma will do."""
    try:
        number = float(folded(text).replace(",", "."))
    except ValueError:
        number = math.nan
    if not least <= number <= most:
        advice = (
            tr("“{text}” will not do. Type a number from {least:g} to {most:,.0f}.")
            if number > most
            else tr("“{text}” will not do. Type a number of {least:g} or more.")
        )
        raise NotationError(advice.format(text=text.strip(), least=least, most=most))
    return number


def parse_whole(text: str, least: int = 0, most: int = 1_000_000) -> int:
    digits = folded(text)
    if not (digits.isdecimal() and len(digits) < 12 and least <= int(digits) <= most):
        raise NotationError(
            tr(
                "“{text}” will not do. Type a whole number from {least} to {most:,}.",
                text=text.strip(),
                least=least,
                most=most,
            )
        )
    return int(digits)


def day_comes_first() -> bool:
    """Whether 5/1 is the fifth of January on this computer."""
    pattern = QLocale().dateFormat(QLocale.FormatType.ShortFormat)
    return pattern.find("d") < pattern.find("M")


def claims_undo(event: QEvent) -> bool:
    """Whether an input is being asked to keep the keys of undo or redo. With nothing typed, they are the plan's."""
    if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
        return False
    undoes = event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)
    return undoes or (event.key(), event.modifiers()) == (Qt.Key.Key_Y, Qt.KeyboardModifier.ControlModifier)


class Field(QLineEdit, Generic[T]):
    """Applies on Enter or on leaving; Escape gives up. Its owner calls `set_value` whenever the plan changes."""

    def __init__(
        self,
        apply: Callable[[T], object],
        parse: Callable[[str], T],
        show: Callable[[T], str],
        placeholder: str = "",
        parent: QWidget | None = None,
    ) -> None:
        super().__init__(parent)
        self._apply, self._parse, self._show = apply, parse, show
        self._placeholder, self._shown = placeholder, ""
        self.setPlaceholderText(placeholder)
        self.setMaxLength(LONGEST_TEXT)
        self.editingFinished.connect(self.commit)

    def set_value(self, value: T) -> None:
        self._display(self._show(value), self._placeholder)

    def set_mixed(self) -> None:
        """For several things whose values differ."""
        self._display("", MIXED)

    def commit(self) -> None:
        if self.isModified():
            self.enter(self.text())

    def enter(self, text: str) -> bool:
        # Cleared first: a question asked by `apply` takes the focus, which would commit again.
        self.setModified(False)
        accepted = attempt(self, lambda: self._take(text))
        self._restore()
        return accepted

    def event(self, event: QEvent) -> bool:
        if claims_undo(event) and not self.isModified():
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.isModified():
            dismiss(self)
            self._restore()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.isModified():
            if self.enter(self.text()):
                super().keyPressEvent(event)
            self.selectAll()
        else:
            super().keyPressEvent(event)

    def _take(self, text: str) -> None:
        value, before = self._parse(text), self._shown
        self._shown = self._show(value)
        try:
            self._apply(value)
        except InputError:
            self._shown = before
            raise

    def _display(self, text: str, placeholder: str) -> None:
        self.setPlaceholderText(placeholder)
        # What is half typed survives a change elsewhere in the plan.
        if text != self._shown or not (self.isModified() and self.hasFocus()):
            self._shown = text
            self._restore()

    def _restore(self) -> None:
        self.setText(self._shown)
        self.setCursorPosition(0)


class TextField(Field[str]):
    def __init__(self, apply: Callable[[str], object], placeholder: str = "") -> None:
        super().__init__(apply, str.strip, str, placeholder)


class DurationField(Field[int]):
    """Minutes. A number alone counts `bare` minutes. With a `placeholder`, an empty box is 0."""

    def __init__(self, apply: Callable[[int], object], placeholder: str = "", bare: int = 1) -> None:
        super().__init__(
            apply,
            lambda text: parse_duration(text, Units(bare=bare)) if text.strip() or not placeholder else 0,
            lambda minutes: duration_text(minutes) if minutes or not placeholder else "",
            placeholder,
        )


class WholeField(Field[int]):
    def __init__(self, apply: Callable[[int], object], least: int = 0, most: int = 1_000_000) -> None:
        super().__init__(apply, lambda text: parse_whole(text, least, most), str)


class NumberField(Field[float]):
    def __init__(self, apply: Callable[[float], object], least: float = 0, most: float = 1e9) -> None:
        super().__init__(apply, lambda text: parse_number(text, least, most), lambda number: f"{number:.10g}")


class MomentField(Field[datetime | None]):
    """A date and time, typed or picked; empty is None. `near` gives the moment that fills in what is left out."""

    def __init__(
        self,
        apply: Callable[[datetime | None], object],
        near: Callable[[], datetime],
        placeholder: str = tr("None"),
        usual_time: time = time.min,
    ) -> None:
        super().__init__(apply, self._read, lambda moment: show_moment(moment) if moment else "", placeholder)
        self._near, self._usual_time = near, usual_time
        pick = self.addAction(icon("calendar-blank-outline", "muted"), QLineEdit.ActionPosition.TrailingPosition)
        pick.setToolTip(tr("Pick a date"))
        pick.triggered.connect(self._open_calendar)

    def _read(self, text: str) -> datetime | None:
        if not text.strip():
            return None
        return parse_moment(text, self._near(), day_first=day_comes_first(), usual_time=self._usual_time)

    def _open_calendar(self) -> None:
        self.commit()
        moment = self._read(self._shown) or datetime.combine(self._near(), self._usual_time)
        menu, calendar = QMenu(self), QCalendarWidget()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        calendar.setSelectedDate(QDate(moment.year, moment.month, moment.day))
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(calendar)
        menu.addAction(holder)

        def pick(day: QDate) -> None:
            menu.close()
            self.enter(f"{day.toString(Qt.DateFormat.ISODate)} {moment:%H:%M}")

        calendar.clicked.connect(pick)
        calendar.activated.connect(pick)
        menu.popup(self.mapToGlobal(self.rect().bottomLeft()))
        calendar.setFocus()
