"""Draws each page of the window, light and dark, into docs/images. Run it as `python -m docs.screenshots`."""

import argparse
import os
import tempfile
from collections import Counter
from pathlib import Path

import numpy as np
from msgspec.structs import replace
from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtTest import QTest

import resources
from core.formats.files import read_plan
from core.model.plan import Plan
from core.model.problem import Ref
from core.search.options import Options
from core.search.solve import solve
from gui import theme
from gui.app import prepare_application
from gui.page_table import PAGES
from gui.window import MainWindow

# What a 1366 x 768 screen leaves under a title bar and above a task bar.
SIZE = (1366, 700)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plan", nargs="?", type=Path, help="default: the largest example")
    parser.add_argument("--out", type=Path, default=Path(__file__).parent / "images")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    plan = solved(read_plan(arguments.plan or resources.examples()[-1]))
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        prepare_application()
        for dark in (False, True):
            theme.apply(dark)
            draw_pages(plan, arguments.out, "-dark" if dark else "")


def solved(plan: Plan) -> Plan:
    if plan.schedule is not None:
        return plan
    best = solve(plan, Options(time_limit=3, threads=1)).alternatives[0]
    return replace(plan, schedule=replace(best, goal="soonest"))


def draw_pages(plan: Plan, folder: Path, suffix: str) -> None:
    window = MainWindow()
    window.resize(*SIZE)
    window.show()
    save(window, folder / f"start{suffix}.png")
    window.document.open(plan, None)
    window.files.shown.emit()
    busiest = [Ref("task", task) for task, _ in Counter(link.source for link in plan.links).most_common(1)]
    for entry in PAGES:
        window.document.select(busiest)
        window.workspace.show_page(entry.title)
        save(window, folder / f"{entry.title.lower()}{suffix}.png")
    window.document.select(())
    window.workspace.panel_action.setChecked(False)
    by_person = next(each for each in window.workspace.show_page("Schedule").menu_actions() if "person" in each.text())
    by_person.trigger()
    save(window, folder / f"schedule-by-person{suffix}.png")
    window.workspace.panel_action.setChecked(True)
    window.close()


def save(window: MainWindow, path: Path) -> None:
    """With a palette of the commonest colours, a picture is much smaller."""
    QTest.qWait(400)
    image = window.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    colors, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    signals = [QColor(color).rgb() for color in (theme.colors().good, theme.colors().warning, theme.colors().danger)]
    commonest = signals + colors[np.argsort(-counts)[:253]].tolist()
    image.convertToFormat(QImage.Format.Format_Indexed8, commonest, Qt.ImageConversionFlag.ThresholdDither).save(
        str(path), None, 0
    )


if __name__ == "__main__":
    main()
