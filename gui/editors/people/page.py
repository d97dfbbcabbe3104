"""The People page."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from core.model.edits.people import duplicate_people
from core.model.language import tr
from core.model.plan import Person, Plan
from core.model.problem import Ref
from core.model.words import counted, step_name
from gui.document import Document
from gui.editors.fields.selection import select_block
from gui.editors.people.dialogs import AddPeopleDialog, AddSkillDialog
from gui.editors.people.load_strip import LoadStrip
from gui.editors.people.matrix import PEOPLE
from gui.editors.people.panels import PacePanel, PersonPanel, TimeOffPanel
from gui.editors.people.tables import EQUIPMENT, GRADES, SKILLS
from gui.editors.records.columns import ids_of
from gui.editors.records.parts import Follower, Rule, clipboard_actions, delete_action, hop_action, packed
from gui.editors.records.sheet import RecordSheet, focused_sheet
from gui.page import Page
from gui.widgets import Banner, PageBar, action, commit_typing, search_box, separator


class Tab(QWidget):
    """A table, and a panel about its selected rows."""

    def __init__(self, document: Document, sheet: RecordSheet[Any], panel: TimeOffPanel | PacePanel) -> None:
        super().__init__()
        self.sheet, self.panel = sheet, panel
        self.main = packed(QVBoxLayout(), sheet, grows=sheet)
        packed(QHBoxLayout(self), self.main, Rule(upright=True), panel, grows=self.main)
        self.setFocusProxy(sheet)
        sheet.chosen_changed.connect(self._show_chosen)
        self.follower = Follower(self, document, self.refresh)

    def refresh(self) -> None:
        self.sheet.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.sheet.choose(self.sheet.document.selection)

    def _show_chosen(self) -> None:
        self.panel.show_records(self.sheet.chosen())


class PeopleSheet(RecordSheet[Person]):
    def paste(self) -> None:
        """Cells that come with their headings are matched by those, not by position."""
        from gui.exchange.actions import has_header, import_pasted

        if has_header(text := QApplication.clipboard().text()):
            import_pasted(self, self.document, text)
        else:
            super().paste()


class PeopleTab(Tab):
    def __init__(self, document: Document) -> None:
        super().__init__(document, PeopleSheet(document, PEOPLE), PersonPanel(document))
        self.advice, self.loads = Banner(), LoadStrip()
        self.main.insertWidget(0, self.advice)
        self.main.addWidget(Rule())
        self.main.addWidget(self.loads)

    def refresh(self) -> None:
        super().refresh()
        plan = self.sheet.document.plan
        self.loads.show_plan(plan)
        self.advice.say(_advice(plan), "note")


def _advice(plan: Plan) -> str:
    if not plan.people:
        return tr("Who does the work? Type names in the first column, paste them from Excel, or use Add several.")
    return (
        "" if plan.skills else tr("Now use Add skill. Each skill is a column, in which you give each person's grade.")
    )


class PeoplePage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.people = PeopleTab(document)
        self.skills = Tab(
            document, RecordSheet(document, SKILLS), TimeOffPanel(document, "skills", tr("Select a skill"))
        )
        self.equipment = Tab(
            document, RecordSheet(document, EQUIPMENT), TimeOffPanel(document, "equipment", tr("Select equipment"))
        )
        self.grades = Tab(document, RecordSheet(document, GRADES), PacePanel(document))
        self._by_kind = {"person": self.people, "skill": self.skills, "equipment": self.equipment, "grade": self.grades}
        self.tabs = QTabWidget(documentMode=True)
        for tab, title in zip(
            self._by_kind.values(), (tr("People"), tr("Skills"), tr("Equipment"), tr("Grades")), strict=True
        ):
            self.tabs.addTab(tab, title)
        self.search = search_box()
        self.search.textChanged.connect(self._narrow)
        self.tabs.currentChanged.connect(self._tab_changed)
        document.opened.connect(self.search.clear)
        packed(QVBoxLayout(self), self._make_bar(), self.tabs, grows=self.tabs)
        self.setFocusProxy(self.people)

    def menu_actions(self) -> list[QAction]:
        return self._menu

    def reveal(self, ref: Ref) -> None:
        self.search.clear()
        tab = self._open(self._by_kind.get(ref.kind, self.grades))
        tab.sheet.choose([ref])
        tab.sheet.setFocus()

    def _make_bar(self) -> PageBar:
        several = tr("Add people with the same skill and grade in one step")
        adding = [
            action(self, tr("Add p&erson"), lambda: self._begin_row(self.people), "account-plus-outline", "Ins"),
            action(
                self, tr("Add &several…"), self._add_several, "account-multiple-plus-outline", "Ctrl+Shift+A", several
            ),
            action(self, tr("Add s&kill…"), self._add_skill, "table-column-plus-after"),
            action(self, tr("Add e&quipment"), lambda: self._begin_row(self.equipment), "crane"),
        ]
        add_grade = action(self, tr("Add &grade"), lambda: self._begin_row(self.grades))
        self._duplicate = action(self, tr("D&uplicate"), self._duplicate_people, "content-duplicate", "Ctrl+Shift+D")
        changing = [self._duplicate, delete_action(self, self._sheet)]
        find = action(self, tr("&Find"), self._find, "magnify", "Ctrl+F")
        next_tab = action(self, tr("&Next table"), self._next_tab, shortcut="Ctrl+PgDown")
        editing = clipboard_actions(self, self._sheet)
        self._menu = [*adding, add_grade, separator(self), *changing, separator(self), *editing]
        self._menu += [
            separator(self),
            find,
            next_tab,
            hop_action(self, lambda: [self._tab().sheet, *self._tab().panel.stops]),
        ]
        bar = PageBar()
        bar.addActions([*adding, separator(self), *changing])
        bar.add_stretch()
        bar.addWidget(self.search)
        return bar

    def _tab(self) -> Tab:
        return list(self._by_kind.values())[self.tabs.currentIndex()]

    def _sheet(self) -> RecordSheet[Any]:
        return focused_sheet(self, self._tab().sheet)

    def _open(self, tab: Tab) -> Tab:
        self.tabs.setCurrentWidget(tab)
        tab.follower.catch_up()
        return tab

    def _tab_changed(self) -> None:
        self.search.clear()
        self._duplicate.setEnabled(self._tab() is self.people)
        self.setFocusProxy(self._tab())
        self._tab().sheet.setFocus()

    def _next_tab(self) -> None:
        self.tabs.setCurrentIndex((self.tabs.currentIndex() + 1) % self.tabs.count())

    def _find(self) -> None:
        self.search.setFocus(Qt.FocusReason.ShortcutFocusReason)
        self.search.selectAll()

    def _narrow(self, words: str) -> None:
        for tab in [self._tab()] if words else self._by_kind.values():
            tab.sheet.narrow(words)

    def _begin_row(self, tab: Tab) -> None:
        self._open(tab).sheet.begin_new_row()

    def _add_several(self) -> None:
        if plan := AddPeopleDialog(self, self.document).ask():
            self._take_people(tr("Add"), plan)

    def _duplicate_people(self) -> None:
        commit_typing()
        if chosen := self.people.sheet.chosen():
            self._take_people(tr("Duplicate"), duplicate_people(self.document.plan, ids_of(chosen)))

    def _take_people(self, verb: str, plan: Plan) -> None:
        added = [Ref("person", person.id) for person in plan.people[len(self.document.plan.people) :]]
        self.document.edit(step_name(verb, counted(len(added), "person", "people")), plan)
        self._open(self.people).sheet.setFocus()
        self.document.select(added)

    def _add_skill(self) -> None:
        if plan := AddSkillDialog(self, self.document).ask():
            self.document.edit(tr("Add skill"), plan)
            if self._tab() is self.skills:
                self.reveal(Ref("skill", plan.skills[-1].id))
                return
            sheet = self._open(self.people).sheet
            select_block(sheet, [0], [len(plan.skills) if plan.people else 0])
            sheet.scrollTo(sheet.currentIndex())
            sheet.setFocus()
