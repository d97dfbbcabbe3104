"""Goes through every page, menu, dialog and report in Chinese, and prints each text that still holds English.

It is a program of its own, because the language is chosen before the window's modules are imported.
"""

import os
import re
import sys
import tempfile
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtCore import QEvent, QSettings, Qt
from PySide6.QtGui import QAction, QPainter, QTextDocumentFragment
from PySide6.QtWidgets import QAbstractItemView, QApplication, QDialog, QFileDialog, QMessageBox, QTabBar, QWidget

import resources
from core.model.language import CHINESE, tr
from gui import language, settings
from resources.translations.update import read_catalogue

PROPERTIES = ("text", "title", "toolTip", "placeholderText", "windowTitle", "accessibleName")
# The names of keys, and of the other language.
KEYS = "English Ctrl Shift Alt Ins Del Esc Return Left Right Up Down PgUp PgDown"
ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole)


class Tour:
    def __init__(self):
        self.texts, self.stops = set(), 0
        self.allowed = set(words_in(" ".join([KEYS, *read_catalogue().values()])))

    def run(self):
        from gui.window import MainWindow

        self._listen()
        self.window = MainWindow()
        self.window.resize(1366, 700)
        self.window.show()
        self.look(self.window, "start")
        for plan in self.plans():
            self.visit(plan)

    def plans(self):
        """An empty plan, and an example with a first schedule for each kind of answer."""
        from core.analysis.tradeoffs import goal_of, is_front
        from core.model.edits.scenarios import keep_scenario
        from core.model.patterns import new_plan
        from core.search.options import Options
        from core.search.solve import solve
        from gui.examples import read_example

        yield new_plan()
        by_goal = {goal_of(plan): plan for plan in map(read_example, reversed(resources.examples()))}
        for goal in ("soonest", "time-cost", "crew-size", "training"):
            plan = by_goal[goal]
            result = solve(plan, Options(goal=goal, time_limit=None, iterations=1, threads=1))
            plan = replace(plan, schedule=replace(result.alternatives[0], goal=goal))
            plan = replace(plan, front=result if is_front(goal) else None)
            self.allowed.update(words_in(" ".join(each.id for each in named_in(plan))))
            yield keep_scenario(plan, "初稿", plan, baseline=True) if goal == "soonest" else plan

    def visit(self, plan):
        from core.model.problem import Ref
        from gui.page_table import PAGES

        window, document = self.window, self.window.document
        document.open(plan, None)
        window.files.shown.emit()
        general = document.goal == "soonest"
        for entry in PAGES:
            if entry.is_wanted(plan, document.goal) and (general or entry.goals):
                document.select([Ref("task", task.id) for task in plan.tasks[3:4]])
                page = window.workspace.show_page(entry.title)
                self.look(window, entry.title)
                self._turn_tabs(page, entry.title)
                self._ask(page.menu_actions() if plan.tasks else [])
        if plan.schedule:
            self._ask([window.controls.advanced_action] * general)
            self._print(plan)

    def look(self, top, name):
        self.stops += 1
        QApplication.processEvents()
        self.draw(top, name)
        for each in (top, *top.findChildren(QWidget), *top.findChildren(QAction)):
            self.texts.update(text for key in PROPERTIES if isinstance(text := each.property(key), str))
            if isinstance(each, QAbstractItemView) and each.isVisible() and each.model():
                self._read_model(each.model())

    def draw(self, top, name):
        top.grab()

    def draw_report(self, report, name):
        from gui.printing.pdf import write_pdf

        with tempfile.TemporaryDirectory() as folder:
            write_pdf(report, Path(folder) / f"{name}.pdf", "A4")

    def english(self):
        plain = {QTextDocumentFragment.fromHtml(text).toPlainText() if "</" in text else text for text in self.texts}
        return sorted(text for text in plain if not self.allowed.issuperset(words_in(text)))

    def _listen(self):
        """Notes what is painted, and looks at each dialog in place of waiting for it."""
        paint = QPainter.drawText

        def draw_text(painter, *arguments):
            self.texts.update(each for each in arguments if isinstance(each, str))
            return paint(painter, *arguments)

        def show_and_cancel(dialog):
            dialog.show()
            self.look(dialog, type(dialog).__name__)
            dialog.reject()
            return 0

        QPainter.drawText, QDialog.exec, QMessageBox.exec = draw_text, show_and_cancel, show_and_cancel
        QFileDialog.getSaveFileName = QFileDialog.getOpenFileName = lambda *_: ("", "")

    def _read_model(self, model):
        for row in range(min(model.rowCount(), 3)):
            for column in (column for column in range(20) if model.hasIndex(row, column)):
                found = [model.index(row, column).data(role) for role in ROLES]
                found += [model.headerData(column, Qt.Orientation.Horizontal, role) for role in ROLES]
                self.texts.update(each for each in found if isinstance(each, str))

    def _turn_tabs(self, page, name):
        for bar in page.findChildren(QTabBar):
            self.texts.update(map(bar.tabText, range(bar.count())))
            for index in (*range(1, bar.count()), 0) if bar.isVisible() else ():
                bar.setCurrentIndex(index)
                self.look(self.window, name)

    def _ask(self, actions):
        """A command whose name ends in "…" opens a dialog."""
        for each in actions:
            if each.menu():
                self._ask(each.menu().actions())
            elif each.text() == tr("Run the shift") and not each.isChecked():
                each.trigger()
                self.look(self.window, "running")
            elif each.text().endswith("…") and each.isEnabled() and each.text() != tr("Print preview…"):
                each.trigger()
                QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def _print(self, plan):
        from core.reports.catalogue import REPORTS
        from core.reports.press import build_report

        everyday = ("roster", "week", "cards", "handover", "gantt")
        for name, kind in REPORTS.items():
            if kind.applies(plan, plan.schedule) and (name not in everyday or plan.schedule.goal == "soonest"):
                self.draw_report(build_report(plan, name), name)
        if plan.schedule.goal == "soonest":
            self.window.menus.preview.trigger()


def named_in(plan):
    return (*plan.tasks, *plan.people, *plan.skills, *plan.equipment, *plan.shifts)


def words_in(text):
    return re.findall(r"[A-Za-z]{2,}", re.sub(r"\{[^{}]*\}", "", text))


def take(tour):
    with tempfile.TemporaryDirectory() as folder:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        settings.set_wanted_language(CHINESE)
        language.start_window()
        from gui.app import prepare_application

        prepare_application()
        tour.run()
    print(*tour.english(), f"{tour.stops} stops, {len(tour.texts)} texts", sep="\n")


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    take(Tour())
    # As in the program: a dialog's search may still be compiling.
    sys.stdout.flush()
    os._exit(0)
