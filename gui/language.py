"""Connects `core.model.language` to Qt's translators.

It runs before the modules that hold text are imported, so it must import none of them.
"""

import sys
from functools import lru_cache

from PySide6.QtCore import QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QApplication, QMessageBox

from core.model.language import CHINESE, ENGLISH, speak, spoken
from gui import settings
from resources.translations import COMPILED, CONTEXT

# In English, since it is for when Chinese cannot be drawn.
NO_FONT = (
    "No Chinese font is installed. "  # not shown
    "On Debian or Ubuntu: sudo apt install fonts-noto-cjk. On Fedora: sudo dnf install google-noto-sans-cjk-fonts."
)
# Left to itself, Qt may fall back on a Japanese font, which draws some characters differently.
_FONTS = ("Microsoft YaHei UI", "PingFang SC", "Noto Sans CJK SC", "WenQuanYi Micro Hei")  # not shown


def of_system() -> str:
    first = QLocale(next(iter(QLocale.system().uiLanguages()), ENGLISH))
    return CHINESE if first.language() == QLocale.Language.Chinese else ENGLISH


def start_window() -> None:
    """In the language that was chosen, or else the system's. Without a font for Chinese, in English."""
    app = QApplication.instance() or QApplication(sys.argv[:1])
    if (settings.wanted_language() or of_system()) != CHINESE:
        if QLocale().language() == QLocale.Language.Chinese:
            # Qt's calendars would name their months in Chinese. Like China, Canada puts the month before the day.
            QLocale.setDefault(QLocale("en_CA"))
    elif not has_chinese_font():
        QMessageBox.warning(None, "Shiftwright", NO_FONT)
    else:
        load(CHINESE)
        prefer_chinese_fonts()
        qt = QTranslator(app)
        if qt.load("qtbase_zh_CN", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
            app.installTranslator(qt)
        QLocale.setDefault(QLocale("zh_CN"))


def load(language: str) -> None:
    """Needs no application, and serves every thread."""
    translator = QTranslator()
    if language != CHINESE or not translator.load(str(COMPILED)):
        speak(ENGLISH, None)
        return

    @lru_cache(maxsize=8192)
    def lookup(text: str, meaning: str, count: int) -> str | None:
        return translator.translate(CONTEXT, text, meaning, count)

    speak(CHINESE, lookup)


def has_chinese_font() -> bool:
    return bool(QFontDatabase.families(QFontDatabase.WritingSystem.SimplifiedChinese))


def prefer_chinese_fonts() -> None:
    if spoken() == CHINESE and (found := [name for name in _FONTS if QFontDatabase.hasFamily(name)]):
        font = QApplication.font()
        font.setFamilies(found)
        QApplication.setFont(font)
