"""The Crew size page: needed against present numbers, the load over time, and what a later deadline would save."""

from collections.abc import Callable
from datetime import datetime, time

from msgspec.structs import replace
from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from core.analysis.crew_size import Count, counts
from core.analysis.hiring import on_real_people, with_missing_added
from core.model.edits.named import revised
from core.model.language import tr
from core.model.limits import start_problem
from core.model.plan import Skill
from core.model.problem import Ref
from core.model.schedule import Schedule
from core.model.soundness.sizing import DEADLINE, earliest_finish
from core.reports.crew_size import verdict_text
from gui.document import Document
from gui.editors.fields.inputs import MomentField
from gui.editors.people.panels import TimeOffPanel
from gui.editors.records.parts import hop_action, packed
from gui.editors.records.sheet import RecordSheet
from gui.page import Page
from gui.printing import actions as printing
from gui.printing.picture import picture_action
from gui.text import label, set_role, tooltip
from gui.views.sizing.advice import finish_out_of_reach, hiring_text
from gui.views.sizing.load_chart import LoadChart
from gui.views.sizing.numbers import OUTAGES_COLUMN, numbers_table
from gui.views.sizing.savings import Savings
from gui.widgets import Banner, PageBar, action, separator, toggle

_HINT = tr("Set the deadline, unit costs and outages, then press Solve to find the smallest crew.")


class SizingPage(Page):
    report = "crew-size"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._drawn: tuple[object, object] = (None, None)
        # The plan as "Use this crew" left it, and what was done.
        self._hired: tuple[object, str] = (None, "")
        self._remedy: Callable[[], object] = lambda: None
        self.deadline = MomentField(self._set_deadline, lambda: document.plan.start, tr("Type a date…"), time(23, 59))
        self.sheet = RecordSheet(document, numbers_table(lambda: answer.sizes if (answer := self.answer) else None))
        self.chart, self.savings = LoadChart(document.plan), Savings(document)
        self.banner, self.headline, self.use = Banner(), label(wrap=True), QPushButton(tr("Use this crew"))
        self.remedy = self.banner.add_button("", lambda: self._remedy())
        self.outages = QStackedWidget()
        self._panels = [TimeOffPanel(document, key, tr("Select a skill or machine")) for key in ("skills", "equipment")]
        self._make_actions()
        self._lay_out()
        self.setFocusProxy(self.sheet)
        for signal in (document.plan_changed, document.schedule_changed, document.search_changed, document.reviewed):
            signal.connect(self._refresh)
        self.sheet.chosen_changed.connect(self._show_outages)
        self.sheet.doubleClicked.connect(self._open_outages)
        self.use.clicked.connect(self._use_crew)

    @property
    def answer(self) -> Schedule | None:
        schedule = self.document.schedule
        return schedule if schedule and schedule.sizes is not None else None

    def menu_actions(self) -> list[QAction]:
        return self._actions

    def reveal(self, ref: Ref) -> None:
        self.deadline.setFocus()
        self.deadline.selectAll()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _make_actions(self) -> None:
        tip = tr("Add the missing people and machines to the plan. Nobody is removed.")
        self.use.setToolTip(tooltip(tip))
        self._use = action(self, tr("&Use this crew"), self._use_crew, "account-multiple-plus", "Ctrl+Return", tip)
        tip = tr("Set the deadline to the earliest finish that any crew could reach")
        self._earliest = action(self, tr("&Earliest possible"), self._use_earliest, "clock-fast", tip=tip)
        self.show_outages = toggle(self, tr("&Outages"), self.outages.setVisible, "calendar-remove", "Ctrl+T", on=False)
        self._compare = action(self, tr("Compare &later deadlines"), self.savings.start, "chart-line", "Ctrl+L")
        self._print = action(
            self, tr("Print preview…"), lambda: printing.preview(self, self.document, self.report), "printer-eye"
        )
        self._picture = picture_action(self, self.chart, tr("Load"))
        stops = [self.deadline, self.sheet, self.savings]
        hop = hop_action(
            self, lambda: stops + self._panels[self.outages.currentIndex()].stops * self.outages.isVisible()
        )
        self._actions = [self._use, self._compare, separator(self), self._earliest, self.show_outages, hop]
        self._actions += [separator(self), self._print, self._picture]

    def _lay_out(self) -> None:
        bar, caption = PageBar(), label(tr("Deadline"))
        caption.setContentsMargins(6, 0, 6, 0)
        self.deadline.setAccessibleName(tr("Deadline"))
        self.deadline.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 20 + 40)
        set_role(self.use, "primary")
        bar.addWidget(caption)
        bar.addWidget(self.deadline)
        bar.addAction(self._earliest)
        bar.addSeparator()
        bar.addAction(self.show_outages)
        bar.add_stretch()
        bar.add_icons(self._print, self._picture)
        bar.addWidget(self.use)
        self.headline.setContentsMargins(12, 7, 12, 7)
        self.sheet.verticalHeader().hide()
        self.sheet.horizontalHeader().setStretchLastSection(True)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(self.chart)
        left, both = QSplitter(Qt.Orientation.Vertical), QSplitter()
        for splitter, parts, sizes in (
            (left, (self.sheet, self.savings), [290, 240]),
            (both, (left, scroll), [600, 690]),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setChildrenCollapsible(False)
            splitter.setSizes(sizes)
        for panel in self._panels:
            self.outages.addWidget(panel)
        self.outages.setFixedWidth(self._panels[0].width())
        self.outages.hide()
        body = packed(QHBoxLayout(), both, self.outages, grows=both)
        packed(QVBoxLayout(self), bar, self.banner, self.headline, body, grows=body)

    def _refresh(self) -> None:
        document, plan, answer = self.document, self.document.plan, self.answer
        if not self.isVisible():
            return
        if self._drawn[0] is not plan:
            self.deadline.set_value(plan.deadline)
        if self._drawn[0] is not plan or self._drawn[1] is not answer:
            self._drawn = plan, answer
            self.sheet.refresh()
            self._show_outages()
            if not start_problem(plan):
                self.chart.show_schedule(plan, answer)
        review, running = document.review(), document.search.running
        ready = bool(answer) and not running and not (review.faults or review.late or document.reviewing)
        missing = ready and any(count.missing for count in self._counts())
        self.headline.setText(self._headline())
        self.savings.catch_up(ready)
        self._compare.setEnabled(ready)
        self._print.setEnabled(bool(answer))
        self._use.setEnabled(missing)
        self.use.setEnabled(missing)
        self._advise(enough=ready and not missing)

    def _counts(self) -> list[Count]:
        answer = self.answer
        return counts(self.document.plan, answer.sizes) if answer and answer.sizes else []

    def _headline(self) -> str:
        document, answer = self.document, self.answer
        if answer is None or start_problem(document.plan):
            return f"{document.search.message}…" if document.search.running else _HINT
        if document.is_live:
            return tr("Best so far. {answer}", answer=verdict_text(document.plan, answer, answer.figures))
        return verdict_text(document.plan, answer, document.review().figures)

    def _advise(self, enough: bool) -> None:
        """The most pressing thing to do, with a button that does it."""
        document, answer, review = self.document, self.answer, self.document.review()
        blocking = [problem for problem in review.problems if problem.blocking]
        if problem := next((problem for problem in blocking if DEADLINE in problem.refs), None):
            role = "error" if document.plan.deadline else "note"
            self._say(problem.message, role, tr("Use the earliest"), self._use_earliest)
        elif blocking and blocking[0].refs:
            cause = blocking[0].refs[0]
            self._say(blocking[0].message, "error", tr("Show"), lambda: document.reveal_requested.emit(cause))
        elif answer is None or document.search.running:
            self.banner.say("")
        elif self._hired[0] is document.plan:
            self._say(self._hired[1], "note", tr("Schedule them"), self._schedule_people)
        elif finish := finish_out_of_reach(document.plan, answer, review):
            text = tr("No crew was found that meets the deadline.")
            self._say(text, "warning", tr("Use this finish"), lambda: self._set_deadline(finish))
        elif review.faults or review.late or (answer.bound is None and not document.reviewing):
            broken = [*review.faults, *review.late]
            text = broken[0].message if broken else tr("The plan has changed, so a smaller crew may now do.")
            self._say(text, "warning" if broken else "note", tr("Solve again"), document.solve_requested.emit)
        elif enough:
            text = tr("The plan has all the people and machines that this crew needs.")
            self._say(text, "note", tr("Schedule them"), self._schedule_people)
        else:
            self.banner.say("")

    def _say(self, message: str, role: str, button: str, remedy: Callable[[], object]) -> None:
        self.banner.say(message, role)
        self.remedy.setText(button)
        self._remedy = remedy

    def _set_deadline(self, moment: datetime | None) -> None:
        self.document.edit(tr("Change deadline"), revised(self.document.plan, deadline=moment))

    def _use_earliest(self) -> None:
        if earliest := earliest_finish(self.document.plan):
            self._set_deadline(earliest)

    def _open_outages(self, index: QModelIndex) -> None:
        if index.column() == OUTAGES_COLUMN:
            self.show_outages.setChecked(True)

    def _show_outages(self) -> None:
        """For the selected rows of the first one's kind."""
        chosen = self.sheet.chosen()
        machines = bool(chosen) and not isinstance(chosen[0], Skill)
        self.outages.setCurrentIndex(machines)
        self._panels[machines].show_records([each for each in chosen if isinstance(each, Skill) != machines])

    def _use_crew(self) -> None:
        plan, answer = self.document.plan, self.answer
        if not (self._use.isEnabled() and answer and answer.sizes):
            return
        news = hiring_text(self._counts())
        # A copy of the schedule keeps its bound, which holds whoever is in the plan.
        grown = replace(with_missing_added(plan, answer.sizes), schedule=replace(answer))
        self.document.edit(tr("Use this crew"), grown)
        self._hired = self.document.plan, news
        self._refresh()

    def _schedule_people(self) -> None:
        """The search begins from the answer if the real people can work it, so that the deadline is not lost again."""
        if self.answer and (named := on_real_people(self.document.plan, self.answer)):
            self.document.accept(tr("Schedule them"), named)
        self.document.set_goal("soonest")
        self.document.solve_requested.emit()
