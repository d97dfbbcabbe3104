import os
import subprocess
import sys
from pathlib import Path

PROGRAM = """
import sys, threading
from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication
import resources
from gui import app
from gui.solving import worker

QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[1])
worker._warm_up = threading.Event().wait
qt = QApplication([])

def close_once_open():
    for window in qt.topLevelWidgets():
        if isinstance(window, app.MainWindow) and window.has_plan:
            print(window.document.path, len(window.document.plan.tasks) > 0, flush=True)
            window.close()

timer = QTimer(interval=50)
timer.timeout.connect(close_once_open)
timer.start()
sys.exit(app.run(resources.examples()[0]))
"""


def test_the_program_opens_a_copy_of_an_example_and_quits_while_the_solver_is_still_compiling(tmp_path):
    root = Path(__file__).parents[2]
    command = [sys.executable, "-c", PROGRAM, os.fspath(tmp_path)]
    ended = subprocess.run(command, cwd=root, capture_output=True, text=True, timeout=120)
    assert (ended.returncode, ended.stdout.split()) == (0, ["None", "True"])
    assert "Traceback" not in ended.stderr
    assert "geometry" in next(tmp_path.rglob("*.ini")).read_text()
