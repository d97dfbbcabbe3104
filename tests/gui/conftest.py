"""Window tests run offscreen with their own settings, and fail on a Qt warning or a leaked window or thread."""

import gc
import os
import threading

import pytest

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from PySide6.QtCore import QEvent, QSettings, QtMsgType
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from gui import theme

# What the offscreen platform says about itself.
HARMLESS = ("This plugin does not support", "QFontDatabase: Cannot find font directory")


@pytest.fixture(scope="session")
def themed_app(qapp):
    theme.apply(dark=False)
    return qapp


@pytest.fixture(autouse=True)
def tidy_qt(themed_app, qtbot, tmp_path_factory):
    folder = tmp_path_factory.mktemp("settings")
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
    threads = set(threading.enumerate())
    # As in the program: a collection on a worker thread could destroy Qt objects there.
    gc.disable()
    yield
    started = set(threading.enumerate()) - threads
    for thread in started:
        thread.join(5)
    leaked = [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]
    names = [type(widget).__name__ for widget in leaked if type(widget).__name__ != "QLabel"]
    for widget in leaked:
        widget.hide()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)
    gc.enable()
    if theme.colors().dark:
        theme.apply(dark=False)
    assert not names, "windows left open; hand them to qtbot.addWidget"
    assert not [thread.name for thread in started if thread.is_alive()], "threads left running"


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    outcome = yield
    capture = getattr(item, "qt_log_capture", None)
    records = [record for record in capture.records if record.type != QtMsgType.QtDebugMsg] if capture else []
    assert not [record.message for record in records if not record.message.startswith(HARMLESS)], "Qt warned"
    return outcome


class Boxes:
    """`shown` holds each message box's text. Each takes the next of `answers`, a button's text; with none, Escape."""

    def __init__(self):
        self.shown, self.answers = [], []

    def answer(self, box):
        self.shown.append(box.text())
        if self.answers:
            wanted = self.answers.pop(0)
            next(button for button in box.buttons() if button.text().replace("&", "") == wanted).click()
        return 0


@pytest.fixture(autouse=True)
def boxes(monkeypatch):
    """Answers message boxes, which would otherwise wait for ever."""
    recorder = Boxes()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: recorder.answer(box))
    return recorder


@pytest.fixture
def window(qtbot):
    """The main window on its start page, active, so that it hears keys."""
    from gui.window import MainWindow

    made = MainWindow()
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    yield made
    made.solver.abandon()
    made.hide()
    made.deleteLater()


@pytest.fixture
def choose_file(monkeypatch):
    """Call it with the path that the next file dialogs should return, or "" for Cancel."""

    def choose(path):
        for dialog in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, dialog, lambda *_, **__: (str(path), ""))

    return choose
