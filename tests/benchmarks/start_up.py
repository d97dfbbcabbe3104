"""Times a first use, with no kernel compiled: `python -m tests.benchmarks.start_up [PLAN]`.

A new process opens the plan and presses Solve as soon as it can. Times count from the launch of that process. It runs
offscreen, unless QT_QPA_PLATFORM names a real platform, and leaves the user's own cache and settings alone.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

import main as program
import resources

TICK_MS = 10
GIVE_UP_SECONDS = 600


class Observer(QObject):
    """Follows the program from inside its event loop, and ends it once the search is under way."""

    def __init__(self, app, launched):
        super().__init__(app)
        self._launched, self._window = launched, None
        self._seen, self._pauses, self._last_tick = set(), [], None
        self._timer = QTimer(self, interval=TICK_MS)
        self._timer.timeout.connect(self._tick)
        app.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint and isinstance(watched, QMainWindow):
            self.parent().removeEventFilter(self)
            self._window = watched
            self._note("Window painted", 2)
            self._timer.start()
        return False

    def _note(self, event, target=""):
        if event not in self._seen:
            self._seen.add(event)
            print(f"{event:52}{time.time() - self._launched:8.2f}{time.process_time():8.2f}{target:>8}", flush=True)

    def _tick(self):
        window, document = self._window, self._window.document
        if not window.has_plan:
            return
        if self._last_tick is None:
            self._note("Plan open, and Solve pressed")
            window.controls.solve_action.trigger()
        else:
            self._pauses.append(time.perf_counter() - self._last_tick)
        self._last_tick = time.perf_counter()
        if document.search.running:
            self._note(f"The toolbar says “{document.search.message}”")
        if document.search.alternatives:
            self._note("First schedule shown", 30)
        if (document.search.seconds and document.search.alternatives) or not document.search.running:
            self._finish()

    def _finish(self):
        self._note("Ready to search at full speed")
        pauses = sorted(self._pauses)
        usual, longest = 1000 * pauses[len(pauses) * 99 // 100], 1000 * pauses[-1]
        print(f"Meanwhile the window answered within {usual:.0f} ms 99 times in 100, and {longest:.0f} ms at worst.")
        sys.stdout.flush()
        os._exit(0 if self._window.document.search.alternatives else 1)


def observe(plan, launched):
    Observer(QApplication([]), launched)
    sys.argv[1:] = [str(plan)]
    return program.main()


def launch(plan):
    with tempfile.TemporaryDirectory() as folder:
        scratch = dict.fromkeys(("NUMBA_CACHE_DIR", "XDG_CONFIG_HOME", "XDG_STATE_HOME"), folder)
        environment = {"QT_QPA_PLATFORM": "offscreen", **os.environ, **scratch}
        for use in ("First use", "Second use"):
            print(f"\n{f'{use} of {plan.name}; seconds':52}{'clock':>8}{'CPU':>8}{'target':>8}", flush=True)
            command = [sys.executable, "-m", __spec__.name, str(plan), "--launched", str(time.time())]
            subprocess.run(command, env=environment, check=True, timeout=GIVE_UP_SECONDS)
            # The process was cut off, so its work would be offered for recovery.
            for copy in Path(folder).rglob("*.recovery"):
                copy.unlink()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plan", nargs="?", type=Path, default=resources.FOLDER / "examples/major-service.shiftplan")
    parser.add_argument("--launched", type=float, help=argparse.SUPPRESS)
    args = parser.parse_args()
    sys.exit(observe(args.plan, args.launched) if args.launched else launch(args.plan))
