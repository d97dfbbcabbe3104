"""The Training page."""

from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from core.analysis.running.builds import can_finish_build, finish_build
from core.analysis.training import Course, course_of, practice_missing
from core.model.language import tr
from core.model.learning import regraded
from core.model.limits import start_problem
from core.model.plan import Plan
from core.model.programme import builds_of
from core.model.schedule import Schedule
from core.model.words import listed
from core.reports import course as words
from gui import icons
from gui.document import Document
from gui.editors.records.parts import packed
from gui.page import Page
from gui.printing import actions as printing
from gui.printing.picture import picture_action
from gui.text import label, set_role
from gui.views.training.tabs import BuildsTab, PeopleTab
from gui.views.waiting_room import WaitingRoom
from gui.widgets import Banner, PageBar, action, separator

MOST_REASONS = 3


class TrainingPage(Page):
    report = "training"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._drawn: tuple[Plan, Schedule] | None = None
        self._can_finish = False
        self._shortfalls: list[str] = []
        self.people, self.builds, self.tabs = PeopleTab(), BuildsTab(document), QTabWidget(documentMode=True)
        self.headline, self.finish = label(), QPushButton(tr("Build 1 finished"))
        self.news, self.banner = Banner(), Banner()
        self.news.add_button(tr("Undo"), document.history.undo)
        self._solve_again = self.banner.add_button(tr("Solve again"), document.solve_requested.emit)
        self._edit = self.banner.add_button(tr("Edit programme"), self._open_programme)
        self.empty = WaitingRoom(document, "school-outline")
        self._set_up = self.empty.add_button(tr("Edit programme"), self._open_programme)
        self._make_actions()
        self._content, self._stack = self._make_content(), QStackedWidget()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self._content)
        packed(QVBoxLayout(self), self.news, self._stack, grows=self._stack)
        self.setFocusProxy(self.people)
        document.plan_changed.connect(self.news.hide)
        for signal in (document.plan_changed, document.schedule_changed, document.reviewed, document.search_changed):
            signal.connect(self._refresh)

    def menu_actions(self) -> list[QAction]:
        return self._actions

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _make_actions(self) -> None:
        document = self.document
        tip = tr("Move the first build's practice into people's experience, and take it off the programme")
        self._finish = action(self, tr("Build 1 &finished"), self._finish_build, "check", tip=tip)
        self._others = action(
            self, tr("&Choose another plan"), lambda: document.page_requested.emit("Trade-offs"), "scale-balance"
        )
        self._next_tab = action(
            self, tr("&Next tab"), lambda: self.tabs.setCurrentIndex(1 - self.tabs.currentIndex()), "", "Ctrl+PgDown"
        )
        self._print = action(
            self, tr("&Print training plans…"), lambda: printing.preview(self, document, self.report), "printer-eye"
        )
        self._picture = picture_action(self, self.people.efficiency, tr("Efficiency"))
        self._actions = [self._finish, self._others, separator(self), self._next_tab, self._print, self._picture]

    def _make_content(self) -> QWidget:
        self.headline.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.headline.setMinimumWidth(1)
        self.headline.setContentsMargins(10, 0, 6, 0)
        set_role(self.finish, "primary")
        self.finish.setIcon(icons.icon("check", "on_accent"))
        self.finish.setToolTip(self._finish.toolTip())
        self.finish.clicked.connect(self._finish_build)
        bar = PageBar()
        bar.addWidget(self.finish)
        bar.addWidget(self.headline)
        bar.addActions([self._others, self._print])
        bar.add_icons(self._picture)
        self.tabs.addTab(self.people, tr("Who learns what"))
        self.tabs.addTab(self.builds, tr("Build by build"))
        self.tabs.currentChanged.connect(lambda: self.tabs.currentWidget().setFocus())
        content = QWidget()
        packed(QVBoxLayout(content), bar, self.banner, self.tabs, grows=self.tabs)
        return content

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        document = self.document
        plan, schedule = document.plan, document.schedule
        if schedule is None or not (schedule.builds and builds_of(plan)) or start_problem(plan):
            self._wait()
            return
        self._stack.setCurrentWidget(self._content)
        if self._drawn is None or self._drawn[0] is not plan or self._drawn[1] is not schedule:
            self._drawn, self._can_finish = (plan, schedule), not document.is_live and can_finish_build(plan)
            self._show_course(course_of(plan, schedule))
        self.builds.show_build()
        for each in self.menu_actions():
            each.setEnabled(True)
        for control in (self.finish, self._finish):
            control.setEnabled(self._can_finish and not document.search.running)
        self._warn()

    def _wait(self) -> None:
        self._stack.setCurrentWidget(self.empty)
        for each in self.menu_actions():
            each.setEnabled(False)
        if has_builds := bool(builds_of(self.document.plan)):
            text = tr("Solve finds who should do which work in each build, so that people reach the targets.")
            self.empty.explain(tr("No training plan yet"), text, needs_rates=False)
        else:
            self.empty.explain(tr("The programme has no builds"), tr("Add the builds to come, then solve."), False)
            self.empty.solve.hide()
        set_role(self._set_up, "" if has_builds else "primary")

    def _show_course(self, course: Course) -> None:
        self.headline.setText(f"{words.outcome_text(course)}  {words.cost_text(course)}")
        self.people.show_course(course)
        self.builds.show_course(course)
        reasons = words.shortfalls(course)
        if (more := len(reasons) - MOST_REASONS) > 0:
            reasons[MOST_REASONS:] = [tr("The list of problems (F8) has {count} more.", count=more)]
        self._shortfalls = reasons

    def _warn(self) -> None:
        document = self.document
        late = () if document.is_live else document.review().late
        if document.outdated:
            self.banner.say(tr("The plan has changed, so this training plan is out of date."))
        else:
            self.banner.say("\n".join([*(miss.message for miss in late[:1]), *self._shortfalls]))
        self._solve_again.setVisible(document.outdated)
        self._edit.setVisible(not document.outdated)

    def _open_programme(self) -> None:
        self.document.page_requested.emit("Programme")

    def _finish_build(self) -> None:
        document, before = self.document, self.document.plan
        after = finish_build(before)
        document.edit(tr("Build finished"), after)
        document.show_build(max(document.build - 1, 1))
        self.news.say(_news_text(before, after), "note")


def _news_text(before: Plan, after: Plan) -> str:
    model = builds_of(before)[0].model
    sentences = [tr("One {model} is built, and its practice is now part of people's experience.", model=model)]
    if promoted := list(words.promotions(regraded(before), after)):
        sentences.append(tr("New grades: {people}.", people=listed(promoted, 5)))
    if builds_of(after):
        sentences.append(tr("The next build is now build 1."))
    elif missing := practice_missing(after):
        sentences.append(
            tr("The programme is over, with {time} of practice missing.", time=words.practice_text(missing))
        )
    return " ".join(sentences)
