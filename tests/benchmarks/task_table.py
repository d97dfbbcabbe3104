"""Times the task table and side panel on a large plan: python -m tests.benchmarks.task_table PLAN

Figures are the window thread's processor time with painting, in milliseconds. The targets are 100 for an edit or an
undo, and 33 for a frame.
"""

import sys
import time
from pathlib import Path
from statistics import median

from PySide6.QtWidgets import QApplication

from core.formats.planfile import load_plan
from gui.app import prepare_application
from gui.editors.fields.sheet_model import Entry
from gui.editors.tasks.columns import Column
from gui.window import MainWindow


def report(name, step, times=9):
    spent = []
    for turn in range(times):
        began = time.thread_time()
        step(turn)
        QApplication.processEvents()
        spent.append(1000 * (time.thread_time() - began))
    print(f"{name:24} median {median(spent):6.1f}   worst {max(spent):6.1f}")


def main(path):
    app, window = prepare_application(), MainWindow()
    window.resize(1366, 700)
    window.show()
    document = window.document
    document.open(load_plan(path), None)
    window.files.shown.emit()
    page = window.workspace.show_page("Tasks")
    app.processEvents()
    table, ids = page.table, [task.id for task in document.plan.tasks]
    middle = len(ids) // 2
    report("scroll a page", lambda turn: table.verticalScrollBar().setValue(25 * turn), 60)
    report("select a task", lambda turn: table.select_tasks([ids[middle + turn]]))
    report("duration", lambda turn: table.enter([Entry(middle, Column.DURATION, f"{turn + 1}")]))
    report("predecessors", lambda turn: table.enter([Entry(middle, Column.PREDECESSORS, ids[turn])]))
    report("id", lambda turn: table.enter([Entry(middle, Column.ID, f"renamed {turn}")]))
    report("duplicate", lambda _: page.commands.duplicate.trigger())
    report("move", lambda _: page.commands.up.trigger())
    report("undo", lambda _: document.history.undo(), 45)
    report("complete", lambda turn: table.tasks.suggest(table.tasks.index(middle, Column.PREDECESSORS), f"{turn}"))
    report("filter", lambda turn: page.search.setText("" if turn % 2 else f"{turn}"), 10)
    report("select all", lambda turn: table.selectAll() if turn % 2 else table.go_to_top(), 4)
    every = range(len(ids))
    report("fill a whole column", lambda turn: table.enter([Entry(at, Column.DURATION, f"{turn}") for at in every]), 3)
    document.review(wait=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
