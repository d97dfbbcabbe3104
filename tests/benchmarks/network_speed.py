"""Times the Network page inside the window. Run by hand: python -m tests.benchmarks.network_speed PLAN

Times are the processor time of the window's thread, so that other work on the machine does not count.
"""

import sys
from functools import partial
from pathlib import Path
from statistics import median
from time import thread_time

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from core.model.edits.tasks import change_tasks
from core.model.problem import Ref
from gui.app import prepare_application
from gui.editors.network import edits
from gui.editors.network.gestures import new_link_from
from gui.window import MainWindow


def timed(step):
    begun = thread_time()
    step()
    QApplication.processEvents()
    return 1000 * (thread_time() - begun)


def report(name, times):
    print(f"{name:28} median {median(times):6.0f} ms, worst {max(times):6.0f} ms")


def time_frames(canvas, centre):
    for scale in (1, 0.7, 0.45, 0.3, 0.2, 0.05, canvas.scale_for(canvas.content)):
        canvas.look_at(centre, scale)
        report(f"pan at {scale:.1%}", [timed(partial(canvas.pan, QPointF(6, 25))) for _ in range(30)])
    canvas.look_at(centre, 1.5)
    report("zoom", [timed(partial(canvas.zoom, 0.9)) for _ in range(50)])
    canvas.look_at(centre, 1)


def time_edits(page):
    scene, history = page.scene, page.document.history
    first, last = scene.diagram.tasks[1].id, scene.diagram.tasks[-2].id

    def move():
        page.document.select([Ref("task", first)])
        edits.keep_positions(scene, "Move", scene.diagram.positions() | {first: (-500.0, 0.0)})

    def delete_link():
        page.document.select([Ref("link", "0")])
        edits.delete_selected(scene, page)

    for name, edit in {
        "link": lambda: edits.attach(scene, new_link_from(first), last),
        "move": move,
        "duration": lambda: page.document.edit("Duration", change_tasks(page.document.plan, [first], duration=7)),
        "add successor": lambda: edits.add_task(scene, (0.0, 0.0), new_link_from(first)),
        "delete link": delete_link,
        "tidy": partial(edits.tidy, scene),
    }.items():
        done, undone = zip(*[(timed(edit), timed(history.undo)) for _ in range(5)], strict=True)
        report(name, done)
        report("  undo", undone)


def main(path):
    app = prepare_application()
    window = MainWindow()
    window.resize(1366, 700)
    window.show()
    window.files.open(path)
    app.processEvents()
    report("show the page", [timed(lambda: window.workspace.show_page("Network"))])
    page = window.workspace.page
    time_frames(page.canvas, page.canvas.in_sight().center())
    time_edits(page)
    window.close()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
