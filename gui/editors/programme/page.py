"""The Programme page."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from core.model.edits.learners import filled_in
from core.model.edits.programme import add_targets, models_of, move_builds
from core.model.language import tr, tr_n
from core.model.plan import Plan
from core.model.problem import Ref
from core.model.programme import builds_of, targets_of
from gui.document import Document
from gui.editors.fields.selection import select_block, selected_columns
from gui.editors.programme import advice
from gui.editors.programme.builds import BUILDS, MODELS
from gui.editors.programme.dialogs import AddBuildsDialog, RenameModelDialog
from gui.editors.programme.learners import GRADES, LEARNERS, holdings, lacks_threshold
from gui.editors.programme.targets import TARGETS
from gui.editors.records.model import Table
from gui.editors.records.parts import Follower, Rule, SideColumn, clipboard_actions, delete_action, packed
from gui.editors.records.sheet import RecordSheet
from gui.page import Page
from gui.text import label
from gui.widgets import Banner, PageBar, action, commit_typing, separator


class Tab(QWidget):
    """A table, and beside it what its columns mean."""

    def __init__(self, document: Document, table: Table[Any], title: str, about: Callable[[Plan], list[str]]) -> None:
        super().__init__()
        self.sheet, self.title, self._about = RecordSheet(document, table), title, about
        self.notes, side = label(role="muted", wrap=True), SideColumn()
        side.column.addWidget(label(title, "figure"))
        side.column.addWidget(self.notes)
        side.column.addStretch()
        packed(QHBoxLayout(self), self.sheet, Rule(upright=True), side, grows=self.sheet)
        self.setFocusProxy(self.sheet)
        self.follower = Follower(self, document, self._refresh)

    def _refresh(self) -> None:
        self.sheet.refresh()
        self.notes.setText("\n\n".join(filter(None, self._about(self.sheet.document.plan))))


class ProgrammePage(Page):
    report = "training"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.builds = Tab(document, BUILDS, tr("Builds"), advice.about_builds)
        self.models = Tab(document, MODELS, tr("Models"), advice.about_models)
        self.learners = Tab(document, LEARNERS, tr("Learning"), advice.about_learners)
        self.grades = Tab(document, GRADES, tr("Grades and fees"), advice.about_grades)
        self.targets = Tab(document, TARGETS, tr("Targets"), advice.about_targets)
        self._tabs = [self.builds, self.models, self.learners, self.grades, self.targets]
        self.tabs, self.advice = QTabWidget(documentMode=True), Banner()
        self._step: advice.Step | None = None
        self.next_step = self.advice.add_button("", self._take_step)
        for tab in self._tabs:
            self.tabs.addTab(tab, tab.title)
        packed(QVBoxLayout(self), self._make_bar(), self.advice, self.tabs, grows=self.tabs)
        for tab in self._tabs:
            tab.sheet.chosen_changed.connect(self._enable)
        self.tabs.currentChanged.connect(self._tab_changed)
        self.setFocusProxy(self.builds)
        Follower(self, document, self._advise)

    def menu_actions(self) -> list[QAction]:
        return self._menu

    def reveal(self, ref: Ref) -> None:
        """The ids are those of `core.model.soundness.training`. One without a number leads to the first gap."""
        plan = self.document.plan
        match ref.id.split(".")[1:]:
            case ["builds", number, key]:
                self._go_to(self.builds, [int(number) - 1], int(key == "limit"))
            case ["targets", number]:
                self._go_to(self.targets, [int(number) - 1], 0)
            case ["targets"]:
                self._add_target()
            case ["models"]:
                self._go_to(self.models, [row for row, task in enumerate(plan.tasks) if task.model is None], 1)
            case ["grades"]:
                self._go_to(
                    self.grades, [at for at, one in enumerate(plan.grades) if lacks_threshold(plan, one)][:1], 1
                )
            case ["people"]:
                held = enumerate(person.skills[skill] for person, skill in holdings(plan))
                gaps = (
                    (row, 3 if one.efficiency else 2) for row, one in held if not (one.efficiency and one.experience)
                )
                row, column = next(gaps, (0, 2))
                self._go_to(self.learners, [row], column)
            case _:
                self._go_to(self.builds, [len(builds_of(plan))], 0)

    def _make_bar(self) -> PageBar:
        add = action(self, tr("Add &builds…"), self._add_builds, "tray-plus", "Ctrl+Shift+A")
        add_target = action(self, tr("Add tar&get"), self._add_target, "bullseye-arrow")
        tip = tr("Give usual values, by grade, to whatever has none")
        self._fill = action(self, tr("&Fill in what is missing"), self._fill_in, "auto-fix", tip=tip)
        self._earlier = action(self, tr("Move &up"), partial(self._move, -1), "arrow-up", "Alt+Up")
        self._later = action(self, tr("Move d&own"), partial(self._move, 1), "arrow-down", "Alt+Down")
        self._duplicate = action(self, tr("Dup&licate"), self._duplicate_targets, "content-duplicate", "Ctrl+Shift+D")
        self._rename = action(self, tr("&Rename model…"), self._rename_model, "rename-outline")
        self._delete = delete_action(self, self._sheet)
        main = [add, add_target, self._fill, separator(self)]
        main += [self._earlier, self._later, self._rename, self._duplicate, self._delete]
        next_tab = action(self, tr("&Next table"), self._next_tab, shortcut="Ctrl+PgDown")
        self._menu = [*main, separator(self), *clipboard_actions(self, self._sheet), separator(self), next_tab]
        bar = PageBar()
        bar.addActions(main)
        return bar

    def _tab(self) -> Tab:
        return self._tabs[self.tabs.currentIndex()]

    def _sheet(self) -> RecordSheet[Any]:
        return self._tab().sheet

    def _next_tab(self) -> None:
        self.tabs.setCurrentIndex((self.tabs.currentIndex() + 1) % self.tabs.count())

    def _tab_changed(self) -> None:
        self.setFocusProxy(self._tab())
        self._sheet().setFocus()
        self._enable()

    def _go_to(self, tab: Tab, rows: Sequence[int], column: int) -> None:
        self.tabs.setCurrentWidget(tab)
        tab.follower.catch_up()
        tab.sheet.setFocus()
        if rows := [row for row in rows if row < tab.sheet.records.rowCount()]:
            select_block(tab.sheet, rows, [column])
            tab.sheet.scrollTo(tab.sheet.currentIndex())

    def _enable(self) -> None:
        """The bar offers only what applies to the table on show."""
        tab, chosen = self._tab(), bool(self._sheet().chosen())
        for each, applies, possible in (
            (self._earlier, tab is self.builds, chosen),
            (self._later, tab is self.builds, chosen),
            (self._rename, tab in (self.builds, self.models), bool(models_of(self.document.plan))),
            (self._duplicate, tab is self.targets, chosen),
            (self._delete, tab.sheet.table.delete is not None, chosen),
        ):
            each.setVisible(applies)
            each.setEnabled(applies and possible)

    def _advise(self) -> None:
        plan = self.document.plan
        self._step = step = advice.next_step(plan)
        self.advice.say(step.text if step else "", "note")
        self.next_step.setText(step.button if step else "")
        self._fill.setEnabled(filled_in(plan) != plan)
        self._enable()

    def _take_step(self) -> None:
        match self._step.key if self._step else "":
            case "builds":
                self._add_builds()
            case "fill":
                self._fill_in()
            case "targets":
                self._add_target()
            case "fees":
                self._go_to(self.grades, [0], 2)
            case "Tasks" | "People" as page:
                self.document.page_requested.emit(page)

    def _add_builds(self) -> None:
        commit_typing()
        if plan := AddBuildsDialog(self, self.document).ask():
            added = range(len(builds_of(self.document.plan)), len(builds_of(plan)))
            self.document.edit(tr_n("Add {n} build", "Add {n} builds", len(added)), plan)
            self._go_to(self.builds, added, 0)

    def _add_target(self) -> None:
        commit_typing()
        plan = self.document.plan
        self._go_to(self.targets, [len(targets_of(plan))], int(bool(plan.skills)))

    def _fill_in(self) -> None:
        commit_typing()
        self.document.edit(tr("Fill in what is missing"), filled_in(self.document.plan))
        if self._tab() is not self.grades:
            self._go_to(self.learners, [0], 2)

    def _move(self, step: int) -> None:
        commit_typing()
        plan, sheet = self.document.plan, self.builds.sheet
        rows, columns = [index for index, _ in sheet.chosen()], selected_columns(sheet)
        if rows and all(0 <= row + step < len(builds_of(plan)) for row in rows):
            self.document.edit(tr_n("Move {n} build", "Move {n} builds", len(rows)), move_builds(plan, rows, step))
            select_block(sheet, [row + step for row in rows], columns)
            sheet.scrollTo(sheet.currentIndex())

    def _duplicate_targets(self) -> None:
        commit_typing()
        plan, copies = self.document.plan, [target for _, target in self.targets.sheet.chosen()]
        name = tr_n("Duplicate {n} target", "Duplicate {n} targets", len(copies))
        self.document.edit(name, add_targets(plan, *copies))
        self._go_to(self.targets, range(len(targets_of(plan)), len(targets_of(plan)) + len(copies)), 0)

    def _rename_model(self) -> None:
        commit_typing()
        chosen = (row[1].model if self._tab() is self.builds else row.model for row in self._sheet().chosen())
        if plan := RenameModelDialog(self, self.document, next(chosen, None)).ask():
            self.document.edit(tr("Rename model"), plan)
