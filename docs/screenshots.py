"""Draws each page of the window, light and dark, into docs/images. Run it as `python -m docs.screenshots`."""

import argparse
import os
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np
from msgspec.structs import replace
from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QColor, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

import resources
from core.analysis.tradeoffs import balanced, goal_of, is_front
from core.formats.files import read_plan
from core.model.edits.scenarios import keep_scenario
from core.model.plan import Plan
from core.model.problem import Ref
from core.reports.choices import Choices
from core.reports.press import Press
from core.search.options import Options
from core.search.solve import solve
from gui import theme
from gui.app import prepare_application
from gui.document import Document
from gui.page_table import PAGES
from gui.printing.chooser import Chooser
from gui.printing.preview import PreviewDialog
from gui.views.policies import PoliciesDialog
from gui.window import MainWindow

# What a 1366 x 768 screen leaves under a title bar and above a task bar.
SIZE = (1366, 700)
# The pages that are drawn from the example of each goal.
GOAL_PAGES = {"time-cost": ("Trade-offs", "Costs"), "crew-size": ("Crew size",), "training": ("Programme", "Training")}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("plan", nargs="?", type=Path, help="default: the examples")
    parser.add_argument("--out", type=Path, default=Path(__file__).parent / "images")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    plan = solved(read_plan(arguments.plan or resources.FOLDER / "examples" / "aircraft-maintenance.shiftplan"))
    compared = with_baseline(plan)
    examples = [] if arguments.plan else map(read_plan, resources.examples())
    by_goal = {goal_of(each): each for each in examples}
    for_goals = [solved(by_goal[goal]) for goal in GOAL_PAGES if goal in by_goal]
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        prepare_application()
        for dark in (False, True):
            theme.apply(dark)
            draw_pages(compared, arguments.out, "-dark" if dark else "")
            for each in for_goals:
                draw_goal_pages(each, arguments.out, "-dark" if dark else "")
        if "time-labour" in by_goal:
            theme.apply(False)
            draw_policies(by_goal["time-labour"], arguments.out)


def solved(plan: Plan) -> Plan:
    if plan.schedule is not None:
        return plan
    result = solve(plan, Options(goal=goal_of(plan), time_limit=4, threads=1))
    front = result if is_front(result.goal) else None
    best = result.alternatives[balanced(plan, front) if front else 0]
    return replace(plan, schedule=replace(best, goal=result.goal), front=front)


def with_baseline(plan: Plan) -> Plan:
    """Something for the Compare page to show."""
    draft = replace(plan, schedule=None, front=None)
    first = solve(draft, Options(time_limit=None, iterations=1, threads=1)).alternatives[0]
    return keep_scenario(plan, "First draft", replace(draft, schedule=first), baseline=True)


def draw_pages(plan: Plan, folder: Path, suffix: str) -> None:
    window = MainWindow()
    window.resize(*SIZE)
    window.show()
    save(window, folder / f"start{suffix}.png")
    window.document.open(plan, None)
    window.files.shown.emit()
    busiest = [Ref("task", task) for task, _ in Counter(link.source for link in plan.links).most_common(1)]
    for entry in (entry for entry in PAGES if not entry.goals):
        window.document.select(busiest)
        window.workspace.show_page(entry.title)
        save(window, folder / f"{entry.title.lower()}{suffix}.png")
    window.document.select(())
    window.workspace.panel_action.setChecked(False)
    by_person = next(each for each in window.workspace.show_page("Schedule").menu_actions() if "person" in each.text())
    by_person.trigger()
    save(window, folder / f"schedule-by-person{suffix}.png")
    window.workspace.panel_action.setChecked(True)
    if not suffix:
        draw_print_preview(window, plan, folder)
    window.close()


def draw_print_preview(window: MainWindow, plan: Plan, folder: Path) -> None:
    dialog = PreviewDialog(window, Chooser(Press(plan), "gantt", Choices()))
    dialog.resize(*SIZE)
    dialog.show()
    save(dialog, folder / "print-preview.png")
    dialog.close()


def draw_goal_pages(plan: Plan, folder: Path, suffix: str) -> None:
    window = MainWindow()
    window.resize(*SIZE)
    window.show()
    window.document.open(plan, None)
    window.files.shown.emit()
    for title in GOAL_PAGES[goal_of(plan)]:
        window.workspace.show_page(title)
        save(window, folder / f"{title.lower().replace(' ', '-')}{suffix}.png")
    window.close()


def draw_policies(plan: Plan, folder: Path) -> None:
    dialog = PoliciesDialog(None, Document(plan))
    dialog.show()
    dialog.compare()
    while dialog.solves.running:
        QTest.qWait(20)
        # qWait holds the interpreter's lock, which the search needs.
        time.sleep(0.1)
    save(dialog, folder / "interruptions.png")
    dialog.close()


def save(window: QWidget, path: Path) -> None:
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
