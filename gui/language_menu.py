"""The choice of language, which takes effect when the program starts again."""

import sys
from functools import partial

from PySide6.QtCore import QProcess
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from core.model.language import CHINESE, LANGUAGES, spoken, tr
from gui import language, settings
from gui.document import Document
from gui.text import ask, warn
from gui.widgets import action


class LanguageMenu(QMenu):
    def __init__(self, window: QWidget, document: Document) -> None:
        # Each title holds the other language's word too, for whoever cannot read this one.
        super().__init__(tr("&Language (语言)"), window)
        self._window, self._document = window, document
        self._choices = QActionGroup(self)
        for code, name in {"": tr("As the &system"), **LANGUAGES}.items():
            each = self._choices.addAction(action(self, name, partial(self._choose, code)))
            each.setCheckable(True)
            each.setData(code)
        self.addActions(self._choices.actions())
        self._tick()

    def _tick(self) -> None:
        for each in self._choices.actions():
            each.setChecked(each.data() == settings.wanted_language())

    def _choose(self, code: str) -> None:
        wanted = code or language.of_system()
        if wanted == CHINESE and not language.has_chinese_font():
            warn(self._window, "Shiftwright", language.NO_FONT)
            self._tick()
            return
        settings.set_wanted_language(code)
        question = tr("The language changes when Shiftwright starts again. You can save your work first.")
        if wanted != spoken() and ask(self._window, LANGUAGES[wanted], question, tr("Restart now")):
            self._restart()

    def _restart(self) -> None:
        """Closing asks about unsaved work, which may give the plan its first file."""
        if self._window.close():
            settings.settings().sync()
            program = sys.orig_argv[1 : len(sys.orig_argv) - len(sys.argv) + 1]
            path = self._document.path
            QProcess.startDetached(sys.executable, [*program, str(path)] if path else program)
