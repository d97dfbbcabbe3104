"""Times the window on a large plan: `python -m tests.benchmarks.window [PLAN]`.

It runs offscreen, unless QT_QPA_PLATFORM names a real platform. Each line gives the time on the clock and,
for a machine that is busy with other things, the processor time of the window's own thread.
"""

import argparse
import os
import statistics
import tempfile
import time
from functools import partial
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QEventLoop, QPoint, QPointF, QSettings, Qt, QTimer
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QApplication

from core.formats.files import read_plan, write_plan
from core.search.options import Options
from core.search.solve import solve, warm_up
from gui.app import prepare_application
from gui.window import MainWindow
from tests.support.large_plan import generated

FRAMES = 60
VIEWS = (("Tasks", None), ("Network", None), ("Schedule", 0), ("Schedule", 1), ("Schedule", 2))


def wait_until(condition):
    """In a real event loop, which leaves the interpreter to other threads as the program's does."""
    loop, timer = QEventLoop(), QTimer(interval=5)
    timer.timeout.connect(lambda: condition() and loop.quit())
    timer.start()
    loop.exec()
    timer.stop()


def timed(step):
    """Milliseconds on the clock and on this thread, until what the step changed has been painted."""
    clock, own = time.perf_counter(), time.thread_time()
    step()
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - clock), 1000 * (time.thread_time() - own)


def report(name, target, samples):
    clock, own = zip(*samples, strict=True)
    print(f"{name:46}{statistics.mean(clock):8.0f}{max(clock):8.0f}{statistics.mean(own):8.0f}{target:>8}", flush=True)


def turn_wheel(viewport, notches, modifier):
    spot, button, phase = QPointF(viewport.rect().center()), Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
    turn = QPoint(0, 120 * notches)
    QApplication.sendEvent(viewport, QWheelEvent(spot, spot, QPoint(), turn, button, modifier, phase, False))
    viewport.update()


def time_frames(window, suffix=""):
    for title, grouping in VIEWS:
        page = window.workspace.show_page(title)
        name = title
        if grouping is not None:
            page.groupings.actions()[grouping].trigger()
            name = f"Gantt by {page.gantt.how.grouping}"
        QApplication.processEvents()
        area = max(page.findChildren(QAbstractScrollArea), key=lambda area: area.isVisible() * area.height())
        keys = Qt.KeyboardModifier
        pans = [(-1, keys.ShiftModifier if frame % 2 else keys.NoModifier) for frame in range(FRAMES)]
        zooms = [(1 if frame // 15 % 2 else -1, keys.ControlModifier) for frame in range(FRAMES)]
        for kind, turns in (("pan", pans), ("zoom", zooms))[: 1 if title == "Tasks" else 2]:
            report(f"{name}: {kind}{suffix}", 33, [timed(partial(turn_wheel, area.viewport(), *t)) for t in turns])


def time_edits(window):
    document = window.document
    for title in ("Tasks", "Network", "Schedule"):
        report(f"{title}: first shown", "", [timed(partial(window.workspace.show_page, title))])
        edits = []
        for index in range(1, 6):
            tasks = list(document.plan.tasks)
            tasks[index] = replace(tasks[index], duration=tasks[index].duration + 15)
            edits.append(timed(partial(document.edit, "Lengthen", replace(document.plan, tasks=tuple(tasks)))))
        report(f"{title}: edit", 100, edits)
        report(f"{title}: undo", 100, [timed(document.history.undo) for _ in edits])
    report("Problems up to date after an edit", "", [timed(partial(wait_until, lambda: not document.reviewing))])


def time_solving(window):
    document = window.document

    def first_schedule():
        window.solver.start(Options(time_limit=None))
        wait_until(lambda: document.is_live or not window.solver.running)

    def stop():
        window.solver.stop()
        wait_until(lambda: not window.solver.running)

    report("Solve to first schedule on screen", "", [timed(first_schedule)])
    time_frames(window, " while solving")
    print("(the search ran throughout)" if window.solver.running else "(the search ended early)")
    report("Stop to accepted schedule", "", [timed(stop)])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plan", nargs="?", type=Path, help="default: 5,000 generated tasks")
    given = parser.parse_args().plan
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    plan = read_plan(given) if given else generated(5000)
    warm_up()
    plan = replace(plan, schedule=plan.schedule or solve(plan, Options(time_limit=2)).alternatives[0])
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        write_plan(plan, path := Path(folder) / "large.shiftplan")
        prepare_application()
        window = MainWindow()
        window.resize(1366, 700)
        window.show()
        print(f"{f'{len(plan.tasks):,} tasks; milliseconds':46}{'mean':>8}{'worst':>8}{'own':>8}{'target':>8}")
        report("Open", 3000, [timed(partial(window.files.open, path))])
        time_edits(window)
        time_frames(window)
        time_solving(window)


if __name__ == "__main__":
    main()
