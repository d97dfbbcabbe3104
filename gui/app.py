"""Starts and ends the windowed program."""

import gc
import signal
import sys
import threading
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication

import resources
from core.safety.faults import log_crashes
from core.safety.leaving import leave_at_once
from gui import settings, theme
from gui.safety.faults import FaultReporter
from gui.safety.recovery import Recovery
from gui.solving.worker import warm_up_in_background
from gui.window import MainWindow

# How long a thread may keep the interpreter from the window; Python's own 5 ms adds up over a frame.
SWITCH_SECONDS = 0.001


def run(path: Path | None) -> int:
    app = prepare_application()
    window = MainWindow()
    FaultReporter(window).install()
    log_crashes()
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, window.close))
    window.show_as_last_time()
    QTimer.singleShot(0, window, lambda: _begin(window, path))
    status = app.exec()
    if threading.active_count() > 1:
        # A compiler cannot be interrupted, and tearing Python down under it may crash. Nothing is left to save.
        settings.settings().sync()
        leave_at_once(status)
    return status


def prepare_application() -> QApplication:
    app = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(app, QApplication)
    app.setApplicationName("Shiftwright")
    theme.apply(settings.wants_dark())
    sys.setswitchinterval(SWITCH_SECONDS)
    _Collector(app)
    return app


def _begin(window: MainWindow, path: Path | None) -> None:
    warm_up_in_background()
    recovery = Recovery(window, window.document, window.files)
    recovery.noticed.connect(window.workspace.banner.say)
    if not recovery.offer() and path is not None:
        is_example = path.resolve() in resources.examples()
        (window.files.open_copy if is_example else window.files.open)(path)


class _Collector(QObject):
    """Collects garbage on the window's thread only: on a worker's, it could destroy Qt objects there."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()
        timer = QTimer(self, interval=500)
        timer.timeout.connect(self._collect)
        timer.start()

    def _collect(self) -> None:
        young, middle, old = gc.get_count()
        if young > 2000:
            gc.collect(2 if old > 20 else 1 if middle > 5 else 0)
