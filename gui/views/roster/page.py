"""The Roster page."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction, QKeySequence, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QStackedLayout, QToolButton, QVBoxLayout, QWidget

from core.model.language import tr
from core.model.plan import Plan
from core.model.problem import Ref
from gui import theme
from gui.document import Document
from gui.icons import icon
from gui.page import Page
from gui.printing import actions as printing
from gui.running.bar import RunBar
from gui.running.desk import Desk
from gui.views.roster.board import Board
from gui.views.roster.choices import Choices
from gui.views.roster.day_menu import DayMenu
from gui.views.roster.details import Details
from gui.views.roster.sheet import Sheet
from gui.widgets import Banner, EmptyState, PageBar, action, search_box, separator

LEAST_DAYS = 14
LIVE_REFRESH_MS = 400


class RosterPage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._least_days = LEAST_DAYS
        self.board = Board(Sheet(Plan(start=document.plan.start), None))
        self.choices, self.details = Choices(document, self.board), Details()
        self.search = search_box(tr("Find a person or trade"))
        self.banner = Banner()
        self._show_button = self.banner.add_button(tr("Show"), self._show_first_notice)
        self._solve_button = self.banner.add_button(tr("Solve"), document.solve_requested.emit)
        self.desk = Desk(self, document)
        self.run_bar, self.day_menu = (
            RunBar(document, self.desk),
            DayMenu(document, self.desk, self.board, self.choices),
        )
        self._replan_button = self.banner.add_button(tr("Replan…"), self.desk.replan.trigger)
        self.empty = EmptyState("calendar-account-outline", "", "")
        self._next_button = self.empty.add_button("", self._take_next_step)
        self._make_actions()
        self._lay_out()
        self._live_timer = QTimer(self, singleShot=True, interval=LIVE_REFRESH_MS)
        self._live_timer.timeout.connect(self._catch_up)
        document.plan_changed.connect(self._catch_up)
        document.schedule_changed.connect(self._schedule_changed)
        document.reviewed.connect(self._show_news)
        document.opened.connect(self._start_afresh)
        self.desk.now.changed.connect(self._catch_up)
        theme.changed.connect(self._show_selection)
        self.search.textChanged.connect(self._refresh)
        self.search.returnPressed.connect(self.board.days.setFocus)
        self.board.days.selectionModel().selectionChanged.connect(self._share_selection)
        self.board.days.selectionModel().currentChanged.connect(self._share_selection)
        self.setFocusProxy(self.board.days)

    def menu_actions(self) -> list[QAction]:
        return [
            self.choices.menu.menuAction(),
            self._more_days,
            self._find,
            separator(self),
            *self.desk.shift_actions(),
        ]

    def reveal(self, ref: Ref) -> None:
        if ref.kind == "person":
            self.search.clear()
            sheet = self.board.sheet
            faulty = (column for column in range(sheet.day_count) if sheet.notices.about(ref.id, sheet.day(column)))
            self.board.go_to(ref.id, next(faulty, 0))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._catch_up()
        chosen, current = [ref for ref in self.document.selection if ref.kind == "person"], self.board.current()
        if chosen and not (current and current[0].id == chosen[0].id):
            self.reveal(chosen[0])

    def _make_actions(self) -> None:
        document = self.document
        self._preview = action(self, tr("Print preview…"), lambda: printing.preview(self, document), "printer-eye")
        self._pdf = action(self, tr("Save as PDF…"), lambda: printing.save_pdf(self, document), "file-pdf-box")
        self._more_days = action(self, tr("Show another week"), self._add_week, "calendar-plus")
        self._find = action(
            self, tr("Find a person or trade"), self._focus_search, "magnify", QKeySequence.StandardKey.Find
        )
        self.addAction(self._find)
        self.choices.menu.setIcon(icon("pin-outline"))

    def _lay_out(self) -> None:
        bar = PageBar()
        bar.addActions([self._preview, self._pdf])
        bar.addSeparator()
        bar.addActions([self.choices.menu.menuAction(), self._more_days])
        fix_button = bar.widgetForAction(self.choices.menu.menuAction())
        assert isinstance(fix_button, QToolButton)
        fix_button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        bar.addSeparator()
        bar.addAction(self.desk.run)
        bar.add_stretch()
        bar.addWidget(self.search)
        self._content = QWidget()
        row = QHBoxLayout(self._content)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(1)
        row.addWidget(self.board, 1)
        row.addWidget(self.details)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(bar)
        column.addWidget(self.run_bar)
        column.addWidget(self.banner)
        self._stack = QStackedLayout()
        column.addLayout(self._stack, 1)
        self._stack.addWidget(self._content)
        self._stack.addWidget(self.empty)

    def _schedule_changed(self) -> None:
        if not self.document.is_live:
            self._catch_up()
        elif not self._live_timer.isActive():
            self._live_timer.start()

    def _start_afresh(self) -> None:
        self._least_days = LEAST_DAYS
        self.search.clear()
        self.board.days.selectionModel().clear()
        self.board.days.scrollToTop()
        self.board.days.horizontalScrollBar().setValue(0)

    def _catch_up(self) -> None:
        if self.isVisible():
            sheet, (plan, schedule) = self.board.sheet, self.document.shown or (self.document.plan, None)
            if sheet.plan is not plan or sheet.schedule is not schedule or sheet.now != self.desk.now.moment:
                self._refresh()

    def _refresh(self) -> None:
        plan, schedule = self.document.shown or (self.document.plan, None)
        days = self._least_days if plan.shifts else 1
        self.board.show_sheet(Sheet(plan, schedule, self.search.text(), days, self.desk.now.moment))
        has_grid = bool(plan.people and (plan.shifts or schedule))
        self._stack.setCurrentWidget(self._content if has_grid else self.empty)
        if plan.people:
            self.empty.say(tr("No roster yet"), tr("Solve the plan to see each person's work, day by day."))
        else:
            self.empty.say(tr("Nobody to roster yet"), tr("Add people, and their shifts and work will show here."))
        self._next_button.setText(tr("Solve") if plan.people else tr("Add people"))
        for each in (self._preview, self._pdf):
            each.setEnabled(schedule is not None)
        for each in (self.choices.menu.menuAction(), self._more_days):
            each.setEnabled(bool(plan.people and plan.shifts) and plan is self.document.plan)
        self._show_selection()
        self._show_news()

    def _show_selection(self) -> None:
        self.choices.update()
        self.details.tell(self.board.sheet, self.board.current())

    def _share_selection(self) -> None:
        self._show_selection()
        if (current := self.board.current()) and self.board.days.hasFocus():
            self.document.select([Ref("person", current[0].id)])

    def _show_news(self) -> None:
        if not self.isVisible():
            return
        notices, unsolved = self.board.sheet.notices.all, self.document.schedule is None
        firm = bool(notices) and notices[0].firm
        self._show_button.setVisible(bool(notices and notices[0].person))
        stale, running = (
            not firm and not self.document.is_live and (unsolved or self.document.outdated),
            self.desk.now.moment is not None,
        )
        self._solve_button.setVisible(stale and not running)
        self._replan_button.setVisible(stale and running)
        if self._stack.currentWidget() is self.empty:
            self.banner.say("")
        elif notices:
            more = tr(" (And {count:,} more.)", count=len(notices) - 1) if notices[1:] else ""
            again = tr(" Replan to plan around it.") if running else tr(" Solve again to plan around it.")
            remedy = tr(" Change a fixed day.") if firm else again * notices[0].problem.blocking
            self.banner.say(notices[0].problem.message + remedy + more, "error" if firm else "warning")
        elif unsolved:
            self.banner.say(tr("Click a day to fix someone to a shift or a day off. Solve fills in the rest."), "note")
        else:
            self.banner.say(tr("The plan has changed since this roster was made.") if self.document.outdated else "")

    def _show_first_notice(self) -> None:
        self.reveal(Ref("person", self.board.sheet.notices.all[0].person or ""))

    def _take_next_step(self) -> None:
        if self.document.plan.people:
            self.document.solve_requested.emit()
        else:
            self.document.reveal_requested.emit(Ref("person", ""))

    def _add_week(self) -> None:
        self._least_days = self.board.sheet.day_count + 7
        self._refresh()
        bar = self.board.days.horizontalScrollBar()
        bar.setValue(bar.maximum())

    def _focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()
