"""The Costs page."""

from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QStackedLayout, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.limits import start_problem
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.reports.costs import has_costs
from gui.document import Document
from gui.editors.shifts.settings import PAY, pay_choice
from gui.page import Page
from gui.printing import actions as printing
from gui.text import label
from gui.views.costs.tables import CostTables
from gui.views.schedule.figures import FiguresStrip
from gui.views.waiting_room import WaitingRoom
from gui.widgets import Banner, PageBar, action


class CostsPage(Page):
    report = "costs"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._shown: tuple[Plan, Schedule] | None = None
        self.tables, self.figures, self.banner = CostTables(), FiguresStrip(), Banner()
        self.banner.add_button(tr("Solve again"), document.solve_requested.emit)
        self.empty = WaitingRoom(document, "cash-multiple")
        self.pay = pay_choice(document)
        self._print = action(
            self, tr("Print preview…"), lambda: printing.preview(self, document, "costs"), "printer-eye"
        )
        self._content = self._make_content()
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self._content)
        for signal in (document.plan_changed, document.schedule_changed, document.reviewed, document.search_changed):
            signal.connect(self._refresh)

    def menu_actions(self) -> list[QAction]:
        return [self._print]

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _make_content(self) -> QWidget:
        self.pay.setMinimumWidth(150)
        bar = PageBar()
        bar.addAction(self._print)
        bar.add_stretch()
        bar.addWidget(label(tr("Pay for") + "  ", "muted"))
        bar.addWidget(self.pay)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for each in (bar, self.banner, self.figures, self.tables):
            column.addWidget(each, 1 if each is self.tables else 0)
        return content

    def _refresh(self) -> None:
        document = self.document
        if not self.isVisible():
            return
        plan, shown = document.plan, document.shown
        if not (shown and document.schedule and has_costs(plan, document.schedule)) or start_problem(plan):
            self.empty.explain(
                tr("No costs yet"), tr("Solve the plan to see its cost by person, skill and work package."), True
            )
            self._stack.setCurrentWidget(self.empty)
            return
        self._stack.setCurrentWidget(self._content)
        self.pay.set_options(PAY, plan.pay)
        self.pay.setEnabled(bool(plan.shifts))
        self.figures.show_figures(document)
        self.banner.say(tr("This schedule is out of date, and so are these costs.") if document.outdated else "")
        if shown is not self._shown:
            self._shown = shown
            self.tables.show_schedule(*shown)
