"""What Qt needs in order to start under Wine, where the Windows installer is tried out."""

import ctypes
import sys

from PySide6.QtGui import QGuiApplication


def allow_for_wine() -> None:
    """Qt aborts on asking Wine 8 for the desktop's accent colour. Due before the application is made."""
    if sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version"):
        QGuiApplication.setDesktopSettingsAware(False)
