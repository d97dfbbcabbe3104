"""The Trade-offs page."""

from msgspec.structs import replace
from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction, QHideEvent, QShowEvent
from PySide6.QtWidgets import QPushButton, QSizePolicy, QSplitter, QStackedLayout, QVBoxLayout, QWidget

from core.analysis.tradeoffs import is_front, kept_front
from core.model.language import tr
from core.model.limits import start_problem
from core.model.plan import Plan
from core.model.schedule import Result
from core.model.shown import shown
from core.reports.costs import has_costs
from core.reports.tradeoffs import BALANCED, IN_USE, OUTDATED, Choice, choices, column_titles, outdated_text
from core.search.catalogue import GOALS
from core.search.front import Point
from gui import icons
from gui.document import Document
from gui.page import Page
from gui.printing import actions as printing
from gui.printing.picture import picture_action
from gui.solving.records import may_drop_records
from gui.text import label, set_role, tooltip
from gui.views.builds import BuildChooser
from gui.views.text_table import TextTable
from gui.views.tradeoffs.preview import SchedulePreview
from gui.views.tradeoffs.scatter import Scatter
from gui.views.tradeoffs.staleness import Staleness
from gui.views.waiting_room import WaitingRoom
from gui.widgets import Banner, PageBar, action, separator

_PROMISES = {
    "time-cost": tr("from the quickest to the cheapest"),
    "time-labour": tr("from the quickest to the one with the fewest working hours"),
    "training": tr("from the one that trains people soonest to the cheapest"),
}
_BALANCED_TIP = tr("The plan that comes nearest to the best of both (Ctrl+B)")
_BALANCED_TRAINING_TIP = tr("The least cost, once raised by the share of the programme that training takes (Ctrl+B)")


class TradeOffsPage(Page):
    report = "trade-offs"

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.choices: list[Choice] = []
        self.row = -1
        self._listed: tuple[Plan, Result] | None = None
        # The figures of the point last picked: while the front grows, the nearest one stays chosen.
        self._picked: Point | None = None
        self._previewed: object = None
        self._staleness = Staleness(self)
        self.scatter, self.table, self.preview = Scatter(), TextTable(tr("Plans to choose from")), SchedulePreview()
        self.builds, self.banner, self.step = BuildChooser(document), Banner(), label()
        self.empty = WaitingRoom(document, "scale-balance")
        self.use = QPushButton()
        self._make_actions()
        self._content = self._make_content()
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self._content)
        self.setFocusProxy(self.table)
        self._connect()

    def menu_actions(self) -> list[QAction]:
        return self._actions

    def showEvent(self, event: QShowEvent) -> None:
        self._listed = None
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        self._staleness.pause()

    def _make_actions(self) -> None:
        self._use = action(self, tr("&Use this plan"), self._accept, "check", "Ctrl+Return")
        self._sooner = action(self, tr("Sooner"), lambda: self._pick(self.row - 1), "chevron-left", "Alt+Left")
        self._later = action(self, tr("Cheaper"), lambda: self._pick(self.row + 1), "chevron-right", "Alt+Right")
        self._balanced = action(self, tr("Balanced"), self._pick_balanced, "scale-balance", "Ctrl+B")
        tip = tr("Use this plan, and see who trains toward which target")
        self.training = action(self, tr("See the training"), self._open_training, "school-outline", tip=tip)
        self._print = action(
            self, tr("Print preview…"), lambda: printing.preview(self, self.document, self.report), "printer-eye"
        )
        self._picture = picture_action(self, self.scatter, tr("Trade-offs"))
        self._actions = [self._use, self.training, separator(self), self._sooner, self._later, self._balanced]
        self._actions += [separator(self), self._print, self._picture]

    def _make_content(self) -> QWidget:
        self.banner.add_button(tr("Solve again"), self._solve_again)
        self.step.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.step.setMinimumWidth(1)
        self.step.setContentsMargins(10, 0, 6, 0)
        self.use.setMinimumWidth(124)
        set_role(self.use, "primary")
        bar = PageBar()
        bar.addWidget(self.use)
        bar.addAction(self.training)
        bar.addWidget(self.step)
        bar.addActions([self._sooner, self._later, self._balanced])
        bar.addSeparator()
        bar.add_icons(self._print, self._picture)
        self.preview.setCornerWidget(self.builds)
        beside, above = QSplitter(), QSplitter(Qt.Orientation.Vertical)
        for splitter, parts, sizes in (
            (beside, (self.scatter, self.table), [470, 820]),
            (above, (beside, self.preview), [250, 320]),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setChildrenCollapsible(False)
            splitter.setSizes(sizes)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for each in (bar, self.banner, above):
            column.addWidget(each, 1 if each is above else 0)
        return content

    def _connect(self) -> None:
        document = self.document
        for signal in (
            document.plan_changed,
            document.schedule_changed,
            document.search_changed,
            document.goal_changed,
        ):
            signal.connect(self._refresh)
        document.opened.connect(self._start_afresh)
        self._staleness.changed.connect(self._list)
        self.scatter.picked.connect(self._pick)
        self.table.currentCellChanged.connect(self._pick)
        self.use.clicked.connect(self._accept)

    def _front(self) -> Result | None:
        """The running search's, else the plan's unless another goal with a front of its own is chosen."""
        document, search = self.document, self.document.search
        if search.running and is_front(search.goal):
            return Result(goal=search.goal, alternatives=search.alternatives) if search.alternatives else None
        kept = None if start_problem(document.plan) else kept_front(document.plan)
        return kept if kept and (kept.goal == document.goal or not is_front(document.goal)) else None

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        document, front = self.document, self._front()
        self._stack.setCurrentWidget(self._content if front else self.empty)
        if front is None:
            self._listed = self._picked = None
            for each in self._actions:
                each.setEnabled(False)
            promise = _PROMISES.get(document.goal, _PROMISES["time-cost"])
            text = tr("Solve finds a range of plans, {promise}. Then you pick one.", promise=promise)
            self.empty.explain(tr("Nothing to choose from yet"), text, needs_rates=document.goal == "time-cost")
            return
        before, self._listed = self._listed, (document.plan, front)
        if before and before[0] is document.plan and before[1].alternatives is front.alternatives:
            self._show_choice()
        else:
            # A search is abandoned when the work changes, so what it ends with fits the plan too.
            was_live = before is not None and before[1] is not before[0].front
            live = front is not document.plan.front
            self._staleness.ask(
                document.plan, front, live or (was_live and front.alternatives is document.search.alternatives)
            )
            self._list()

    def _list(self) -> None:
        if self._listed is None:
            return
        plan, front = self._listed
        self.choices = choices(plan, front, [index for index, why in self._staleness.reasons.items() if why])
        titles = column_titles(front.goal)
        with QSignalBlocker(self.table):
            cells = [choice.cells for choice in self.choices]
            self.table.fill(titles, cells, right=range(len(titles) - 2), wide=len(titles) - 1)
        self.scatter.show_choices(GOALS[front.goal].figures, self.choices)
        self._later.setText(tr("Less labour") if front.goal == "time-labour" else tr("Cheaper"))
        training = front.goal == "training"
        self.builds.setVisible(training)
        self.training.setVisible(training)
        self._balanced.setToolTip(tooltip(_BALANCED_TRAINING_TIP if training else _BALANCED_TIP))
        self.row = self._usual_row()
        self._show_choice()
        self.table.scrollTo(self.table.currentIndex())

    def _usual_row(self) -> int:
        if self._picked is None:
            return next((row for mark in (IN_USE, BALANCED) for row in self._rows_marked(mark)), 0)
        in_time = [row for row, choice in enumerate(self.choices) if choice.point[0] <= self._picked[0]]
        return max(in_time, default=0)

    def _rows_marked(self, mark: str) -> list[int]:
        return [row for row, choice in enumerate(self.choices) if mark in choice.marks]

    def _pick(self, row: int) -> None:
        if 0 <= row < len(self.choices):
            self.row, self._picked = row, self.choices[row].point
            self._show_choice()

    def _pick_balanced(self) -> None:
        self._pick(next(iter(self._rows_marked(BALANCED)), 0))

    def _show_choice(self) -> None:
        document, choice = self.document, self.choices[self.row]
        if (why := self._staleness.reason(choice.number - 1)) and OUTDATED not in choice.marks:
            self._list()
            return
        if self.table.currentRow() != self.row:
            with QSignalBlocker(self.table):
                self.table.setCurrentCell(self.row, 0)
        stale = self._rows_marked(OUTDATED)
        self.scatter.highlight(self.row, faded=bool(stale))
        self.step.setText(self._step_text(choice))
        opening = outdated_text(len(stale), len(self.choices))
        self.banner.say(
            " ".join([opening, why and tr("Plan {number}: {why}", number=choice.number, why=why)]) if stale else ""
        )
        self._enable(IN_USE in choice.marks, bool(why))
        if (wanted := (document.plan, choice.schedule, document.build)) != self._previewed:
            self._previewed = wanted
            self.preview.show_schedule(*shown(*wanted), costs=has_costs(document.plan, choice.schedule))

    def _step_text(self, choice: Choice) -> str:
        if len(self.choices) == 1:
            return tr("One plan so far.") if self.document.search.running else tr("There is one plan to choose from.")
        return tr(
            "Plan {number} of {count}.  {step}.",
            number=choice.number,
            count=len(self.choices),
            step=choice.step or tr("It is the quickest found"),
        )

    def _enable(self, in_use: bool, outdated: bool) -> None:
        running = self.document.search.running
        for each in (self._use, self.use):
            each.setEnabled(not outdated and (running or not in_use))
        text = tr("Stop and use this") if running else IN_USE if in_use else tr("Use this plan")
        if self.use.text() != text:
            self.use.setText(text)
            self.use.setIcon(icons.icon("check", "muted" if text == IN_USE else "on_accent"))
        self.training.setEnabled(not outdated)
        self._sooner.setEnabled(self.row > 0)
        self._later.setEnabled(self.row < len(self.choices) - 1)
        self._balanced.setEnabled(len(self.choices) > 1)
        self._print.setEnabled(not running)
        self._picture.setEnabled(True)

    def _accept(self) -> None:
        if self._listed is None:
            return
        document, front, choice = self.document, self._listed[1], self.choices[self.row]
        if front is not document.plan.front:
            front = replace(front, method=document.options.method)
        elif not may_drop_records(self, document):
            return
        document.abandon_requested.emit()
        document.accept(tr("Use plan {number}", number=choice.number), replace(choice.schedule, goal=front.goal), front)

    def _open_training(self) -> None:
        if self.use.isEnabled():
            self._accept()
        self.document.page_requested.emit("Training")

    def _solve_again(self) -> None:
        if self._listed is not None:
            self.document.set_goal(self._listed[1].goal)
            self.document.solve_requested.emit()

    def _start_afresh(self) -> None:
        self._listed = self._picked = None
        self.preview.axis.fit()
        self._refresh()
