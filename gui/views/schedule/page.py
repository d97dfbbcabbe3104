"""The Schedule page."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence, QShowEvent
from PySide6.QtWidgets import QMenu, QSplitter, QStackedLayout, QVBoxLayout, QWidget

from core.analysis.standing import behind
from core.model.calendar import minutes_at
from core.model.language import tr
from core.model.limits import FIRST_YEAR, LAST_START_YEAR
from core.model.problem import Ref
from gui.document import Document
from gui.page import Page
from gui.printing.picture import picture_action
from gui.running.bar import RunBar
from gui.running.desk import Desk
from gui.views.explain.marks import Marks
from gui.views.schedule.axis import TimeAxis
from gui.views.schedule.backdrop import Backdrop
from gui.views.schedule.figures import FiguresStrip
from gui.views.schedule.gantt import GanttChart
from gui.views.schedule.picture import gantt_picture
from gui.views.schedule.staffing_view import StaffingView
from gui.views.schedule.timeline import Timeline
from gui.widgets import Banner, EmptyState, PageBar, action, search_box, separator, toggle

ZOOM_STEP = 1.5
# A schedule is first shown whole, unless its typical bar would then be narrower than this.
LEAST_BAR = 5
# So few bars are easier to find in the whole schedule than by scrolling, however thin they are.
FEW_BARS = 12


class SchedulePage(Page):
    report = "gantt"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.axis = TimeAxis(self)
        self.gantt, self.staffing = GanttChart(document, self.axis), StaffingView(self.axis)
        self.figures, self.banner, self.search = FiguresStrip(), Banner(), search_box()
        self.empty = EmptyState("chart-gantt", "", "")
        self._solve_buttons = [
            self.banner.add_button(tr("Solve again"), document.solve_requested.emit),
            self.empty.add_button(tr("Solve"), document.solve_requested.emit),
        ]
        self.desk, self.news = Desk(self, document), Banner()
        self.run_bar = RunBar(document, self.desk, self.desk.marks[:3])
        self._replan_button = self.banner.add_button(tr("Replan…"), self.desk.replan.trigger)
        self.explaining = Marks(document, self.gantt)
        self.gantt.extra_actions += [self.explaining.chain, self.explaining.baseline]
        self._is_new = True
        self._make_actions()
        self._content = self._make_content()
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self._content)
        self.setFocusProxy(self.gantt)
        self.search.textChanged.connect(self._find)
        self.search.returnPressed.connect(self._go_to_first_found)
        self.gantt.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.gantt.customContextMenuRequested.connect(self._show_menu)
        for signal in (document.plan_changed, document.schedule_changed, document.reviewed, document.search_changed):
            signal.connect(self._refresh)
        document.selection_changed.connect(self._show_selection)
        document.opened.connect(self._start_afresh)
        document.plan_changed.connect(self.news.hide)
        self.desk.now.changed.connect(self._refresh)
        self.run_bar.late.triggered.connect(self._reveal_selection)
        self.gantt.repairer.noticed.connect(self.news.say)
        self.gantt.repairer.solves.finished.connect(self._refresh)
        self.gantt.repairer.solves.progressed.connect(self._show_repair)

    def menu_actions(self) -> list[QAction]:
        return self._menu_actions

    def reveal(self, ref: Ref) -> None:
        self._refresh()
        self.gantt.reveal(ref)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()
        self._reveal_selection()

    def _reveal_selection(self) -> None:
        if self.document.selection:
            self.gantt.reveal(self.document.selection[0])

    def _make_actions(self) -> None:
        self.groupings = QActionGroup(self)
        views = (
            ("task", tr("By task"), "format-list-bulleted"),
            ("person", tr("By person"), "account"),
            ("equipment", tr("By equipment"), "crane"),
        )
        for number, (grouping, text, icon) in enumerate(views, 1):
            keys = f"Alt+{number}"
            each = action(self, text, partial(self._group_by, grouping), icon, keys)
            each.setCheckable(True)
            each.setChecked(grouping == "task")
            self.groupings.addAction(each)
        self._options = [
            toggle(
                self, tr("Sort by start"), lambda on: self.gantt.rearrange(by_start=on), "sort-clock-ascending-outline"
            ),
            toggle(self, tr("Show links"), lambda on: self.gantt.rearrange(links=on), "arrow-down-right"),
            toggle(self, tr("Show staffing"), self.staffing.setVisible, "chart-histogram"),
        ]
        self._folds = [
            action(self, tr("Fold all work packages"), partial(self._fold, True), "unfold-less-horizontal"),
            action(self, tr("Unfold all work packages"), partial(self._fold, False), "unfold-more-horizontal"),
        ]
        keys_for = QKeySequence.StandardKey
        self._zooms = [
            action(
                self, tr("Zoom out"), lambda: self.axis.zoom(1 / ZOOM_STEP), "magnify-minus-outline", keys_for.ZoomOut
            ),
            action(self, tr("Zoom in"), lambda: self.axis.zoom(ZOOM_STEP), "magnify-plus-outline", keys_for.ZoomIn),
            action(self, tr("Fit the whole schedule"), self.axis.fit, "fit-to-screen-outline", "Ctrl+0"),
        ]
        self._zooms[1].setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        find = action(self, tr("Find"), self._focus_search, "magnify", keys_for.Find)
        by_grade = toggle(self, tr("Stack staffing by grade"), self.staffing.stack_by_grade, on=False)
        pictures = [picture_action(self, lambda: gantt_picture(self.gantt), tr("Gantt chart"))]
        pictures.append(picture_action(self, self.staffing, tr("Staffing")))
        pictures[1].setText(tr("Save staffing as picture…"))
        self._view = QMenu(tr("Chart"), self)
        for group in ([*self._options, by_grade], self._folds, [*self._zooms, find]):
            self._view.addActions([*group, separator(self)])
        looking = (self.explaining.actions, [*self.groupings.actions(), self._view.menuAction()], pictures)
        self._looking = [each for group in looking for each in group]
        groups = (self.desk.shift_actions(), self.desk.marks, self.desk.pins, *looking)
        self._menu_actions = [each for group in groups for each in (*group, separator(self))]

    def _make_content(self) -> QWidget:
        bar = PageBar()
        bar.addActions(self.groupings.actions())
        bar.addSeparator()
        bar.add_icons(*self._options, self.explaining.chain, *self._folds)
        bar.addSeparator()
        bar.addAction(self.desk.run)
        bar.add_stretch()
        bar.add_icons(*self._zooms)
        bar.addWidget(self.search)
        charts = QSplitter(Qt.Orientation.Vertical)
        charts.addWidget(self.gantt)
        charts.addWidget(self.staffing)
        charts.setChildrenCollapsible(False)
        charts.setStretchFactor(0, 1)
        # On a low screen it is the staffing that gives way.
        self.gantt.setMinimumHeight(130)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for each in (bar, self.run_bar, self.banner, self.news, self.figures, charts):
            column.addWidget(each, 1 if each is charts else 0)
        return content

    def _refresh(self) -> None:
        document = self.document
        if not self.isVisible():
            return
        for button in self._solve_buttons:
            button.setVisible(not document.search.running)
        for each in (*self._looking, *self._view.actions()):
            each.setEnabled(document.schedule is not None)
        if not FIRST_YEAR <= document.plan.start.year <= LAST_START_YEAR or (shown := document.shown) is None:
            self._is_new = True
            self.empty.say(*self._why_empty())
            self._stack.setCurrentWidget(self.empty)
            return
        self._stack.setCurrentWidget(self._content)
        scene = self.gantt.scene
        if scene is None or scene.timeline.plan is not shown[0] or scene.timeline.schedule is not shown[1]:
            self._show_timeline(Timeline(*shown, scene.timeline if scene else None))
        self.figures.show_figures(document)
        self.explaining.refresh()
        self._show_now()
        self._show_verdict()
        self._show_selection()

    def _why_empty(self) -> tuple[str, str]:
        if self.document.schedule is not None:
            return tr("The schedule cannot be shown"), tr("Check the year of the plan's start on the Shifts page.")
        if self.document.search.running and not self.document.search.seconds:
            return tr("Getting ready…"), tr(
                "The first Solve on a computer takes longer. You can go on working meanwhile."
            )
        if self.document.search.running:
            return tr("Solving…"), tr("The first schedule appears here as soon as there is one.")
        if not self.document.plan.tasks:
            return tr("No schedule yet"), tr(
                "Add tasks on the Tasks page and people on the People page, then press Solve."
            )
        return tr("No schedule yet"), tr("Solve works out who does what, and when. You can stop it at any time.")

    def _show_timeline(self, timeline: Timeline) -> None:
        backdrop = Backdrop(timeline.plan, self.axis)
        self.gantt.show_timeline(timeline, backdrop)
        self.staffing.show_timeline(timeline, backdrop)
        self.axis.set_extent(timeline.first, timeline.last)
        for each in self._folds:
            each.setVisible(any(task.package for task in timeline.plan.tasks))
        if self._is_new:
            self._is_new = False
            self.axis.fit()
            lengths = sorted(bar.end - bar.start for bar in timeline.bars if bar.end > bar.start)
            if len(lengths) > FEW_BARS and (typical := lengths[len(lengths) // 2] * self.axis.scale) < LEAST_BAR:
                self.axis.zoom(2 * LEAST_BAR / typical, 0)
                self.axis.move_to(self.axis.left_range()[0])

    def _show_now(self) -> None:
        scene, now = self.gantt.scene, None if self.document.is_live else self.desk.now.moment
        assert scene is not None
        plan, appeared = scene.timeline.plan, scene.now is None
        scene.now = None if now is None else minutes_at(plan, now)
        scene.late = frozenset(behind(plan, scene.timeline.schedule, now) if now else ())
        if appeared and scene.now is not None:
            self.axis.bring_into_view(scene.now, scene.now)
        self._replan_button.setVisible(now is not None)
        self._solve_buttons[0].setVisible(now is None and not self.document.search.running)

    def _show_repair(self) -> None:
        if self.gantt.repairer.solves.running:
            self.banner.hide()
            self.news.say(tr("Repairing the schedule around the pin…"), "note")
        else:
            self.news.setVisible(self.news.isVisible() and not self.news.message.text().endswith("…"))

    def _show_verdict(self) -> None:
        document, scene = self.document, self.gantt.scene
        assert scene is not None
        review = document.review()
        wrong = () if document.is_live else review.faults or review.late
        scene.faulty = frozenset(ref.id for problem in wrong for ref in problem.refs if ref.kind == "task")
        if not wrong or self.gantt.repairer.solves.running:
            self.banner.say("")
            return
        opening = (
            tr("This schedule is out of date.")
            if review.faults
            else tr("This is the best schedule found, but it is late.")
        )
        more = tr(" ({count:,} more in the list of problems.)", count=len(wrong) - 1) if len(wrong) > 1 else ""
        self.banner.say(f"{opening} {wrong[0].message}{more}", "warning" if review.faults else "error")

    def _show_selection(self) -> None:
        if self.gantt.scene is not None and self.isVisible():
            self.gantt.scene.selection = frozenset(self.document.selection)
            self.gantt.viewport().update()

    def _start_afresh(self) -> None:
        self.search.clear()
        self.gantt.rearrange(folded=frozenset())
        self.gantt.verticalScrollBar().setValue(0)
        self.gantt.scene, self._is_new = None, True
        self._refresh()

    def _group_by(self, grouping: str) -> None:
        self.gantt.rearrange(grouping=grouping)
        self.gantt.verticalScrollBar().setValue(0)
        self._reveal_selection()

    def _fold(self, folded: bool) -> None:
        packages = {task.package for task in self.document.plan.tasks if task.package and folded}
        self.gantt.rearrange(folded=frozenset(packages))

    def _focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _find(self, text: str) -> None:
        self.gantt.rearrange(search=text.strip())
        if (scene := self.gantt.scene) is not None and scene.found:
            first = next((bar for bar in scene.timeline.bars if bar.task in scene.found), None)
            if first is not None:
                self.axis.bring_into_view(first.start, first.end)

    def _go_to_first_found(self) -> None:
        if self.gantt.scene is not None and self.gantt.scene.rows:
            self.gantt.setFocus()
            self.gantt.go_to_row(int(self.gantt.scene.rows[0].kind == "package"))

    def _show_menu(self) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        marks, pins = ([each for each in group if each.isEnabled()] for group in (self.desk.marks, self.desk.pins))
        for group in (marks, pins, self.gantt.extra_actions, self.desk.shift_actions(), [self._view.menuAction()]):
            menu.addActions(group)
            menu.addSeparator()
        menu.popup(self.cursor().pos())
