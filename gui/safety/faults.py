"""An unexpected error on any thread is logged and told of, and the window goes on."""

import sys
import threading
import traceback

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QApplication, QWidget

from core.model.language import tr
from core.safety.faults import log_fault
from gui import text


class FaultReporter(QObject):
    _happened = Signal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._places: set[str] = set()
        self._telling = False
        self._happened.connect(self._tell, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = lambda _kind, error, _trace: self.report(error)
        threading.excepthook = lambda fault: self.report(fault.exc_value or fault.exc_type())

    def report(self, error: BaseException) -> None:
        """Once for each place, so that a fault in painting floods neither the screen nor the log."""
        place = f"{type(error)}{traceback.format_tb(error.__traceback__)[-1:]}"
        if place not in self._places:
            self._places.add(place)
            self._happened.emit(log_fault(error))

    def _tell(self, fault: str) -> None:
        if not self._telling:
            self._telling = True
            message = tr("That did not work. Your plan is still here; it is best to save it now.")
            text.warn(
                QApplication.activeModalWidget() or self._window, tr("Something went wrong"), f"{message}\n\n{fault}"
            )
            self._telling = False
