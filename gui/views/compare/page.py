"""The Compare page."""

from PySide6.QtGui import QAction, QKeySequence, QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QSizePolicy, QSplitter, QStackedLayout, QVBoxLayout, QWidget

from core.analysis.comparison import Comparison, Side
from core.model.edits.scenarios import baseline_of
from core.model.language import tr
from core.model.plan import Plan, Scenario
from core.model.schedule import Figures
from core.rules.checker import check
from gui.document import Document
from gui.page import Page
from gui.printing.picture import picture_action
from gui.text import label
from gui.views.compare.chart import OverlaidBars
from gui.views.compare.scenarios import ScenarioList, keep_current
from gui.views.compare.words import figure_rows, headline, plan_difference
from gui.views.explain.helping import helping_action
from gui.views.schedule.axis import TimeAxis
from gui.views.text_table import TextTable
from gui.widgets import Banner, EmptyState, PageBar, action, separator, toggle

CURRENT = tr("The plan as it is now")
ZOOM_STEP = 1.5


class ComparePage(Page):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.axis = TimeAxis(self)
        self.chart, self.figures = OverlaidBars(self.axis), TextTable(tr("Figures"))
        self.scenarios, self.banner = ScenarioList(document), Banner()
        self.first, self.second = (
            self._chooser(tr("From", "of two schedules")),
            self._chooser(tr("To", "of two schedules")),
        )
        self.headline, self.difference = label(role="heading", wrap=True), label(role="muted", wrap=True)
        self.empty = EmptyState("compare-horizontal", "", "")
        self._keep_button = self.empty.add_button(tr("Keep as scenario…"), lambda: keep_current(self, document))
        self._solve_button = self.empty.add_button(tr("Solve"), document.solve_requested.emit)
        self._listed: tuple[Scenario, ...] = ()
        self._drawn: tuple[Plan, Plan, bool] | None = None
        self._make_actions()
        self._lay_out()
        self.setFocusProxy(self.scenarios)
        for signal in (document.plan_changed, document.reviewed):
            signal.connect(self._refresh)
        document.opened.connect(self._start_afresh)

    def menu_actions(self) -> list[QAction]:
        return self._menu_actions

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _chooser(self, name: str) -> QComboBox:
        box = QComboBox()
        box.setAccessibleName(name)
        box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        box.activated.connect(self._refresh)
        return box

    def _make_actions(self) -> None:
        keys, tip = QKeySequence.StandardKey, tr("Keep a named copy of the plan and its schedule")
        self.keep = action(self, tr("Keep as scenario…"), lambda: keep_current(self, self.document), "plus", "Ins", tip)
        self.helping = helping_action(self, self.document)
        self.only_changed = toggle(
            self, tr("Only changed tasks"), lambda _: self._refresh(), "filter-outline", on=False
        )
        self._views = [
            action(self, tr("Zoom out"), lambda: self.axis.zoom(1 / ZOOM_STEP), "magnify-minus-outline", keys.ZoomOut),
            action(self, tr("Zoom in"), lambda: self.axis.zoom(ZOOM_STEP), "magnify-plus-outline", keys.ZoomIn),
            action(self, tr("Fit both schedules"), self.axis.fit, "fit-to-screen-outline", "Ctrl+0"),
            picture_action(self, self.chart, tr("Comparison")),
        ]
        groups = ([self.keep, self.helping], self.scenarios.actions(), [self.only_changed, *self._views])
        self._menu_actions = [each for group in groups for each in (*group, separator(self))]

    def _lay_out(self) -> None:
        bar = PageBar()
        bar.addActions([self.keep, self.helping])
        bar.add_stretch()
        bar.addAction(self.only_changed)
        bar.add_icons(*self._views)
        tools = PageBar()
        tools.addActions(self.scenarios.actions()[:2])
        tools.add_stretch()
        tools.add_icons(*self.scenarios.actions()[2:])
        choices = QHBoxLayout()
        for text, box in ((tr("From (thin bars)"), self.first), ("   " + tr("to (full bars)"), self.second)):
            choices.addWidget(label(text))
            choices.addWidget(box, 1)
        top = QWidget()
        lines = QVBoxLayout(top)
        lines.addLayout(choices)
        lines.addWidget(self.headline)
        lines.addWidget(self.difference)
        self._content = QSplitter()
        self._content.addWidget(_column(tools, self.scenarios, self.figures))
        self._content.addWidget(_column(self.banner, top, self.chart))
        self._content.setChildrenCollapsible(False)
        self._content.setSizes([450, 840])
        self._stack = QStackedLayout()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(self._content)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(bar)
        column.addLayout(self._stack, 1)

    def _start_afresh(self) -> None:
        self._listed = ()
        self.first.clear()
        self.axis.fit()
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        plan = self.document.plan
        self.scenarios.refresh()
        for each in (self.keep, self.helping):
            each.setEnabled(plan.schedule is not None)
        for each in (self.only_changed, *self._views):
            each.setEnabled(bool(plan.scenarios))
        self._stack.setCurrentWidget(self._content if plan.scenarios else self.empty)
        if plan.scenarios:
            self._offer_versions()
            self._compare()
        else:
            self._listed = ()
            self._say_empty(plan.schedule is not None)

    def _say_empty(self, solved: bool) -> None:
        self._keep_button.setVisible(solved)
        self._solve_button.setVisible(not solved)
        advice = (
            tr("Keep this schedule as a scenario. Then change the plan, and see here what moved.")
            if solved
            else tr(
                "Solve the plan and keep its schedule as a scenario. Then change the plan, and see here what moved."
            )
        )
        self.empty.say(tr("No scenarios yet"), advice)

    def _offer_versions(self) -> None:
        """A choice outlasts a rename. At first, the plan is set against its baseline."""
        plan, before = self.document.plan, self._listed
        if plan.scenarios is before:
            return
        self._listed = plan.scenarios
        usual = baseline_of(plan) or plan.scenarios[-1]
        for box, default in ((self.first, usual.plan), (self.second, None)):
            place = box.currentIndex() if before else -1
            chosen = default if place < 0 else before[place - 1].plan if place else None
            box.clear()
            box.addItems([CURRENT, *(one.name + tr(" (baseline)") * one.baseline for one in plan.scenarios)])
            versions = [None, *(one.plan for one in plan.scenarios)]
            box.setCurrentIndex(next(i for one in (chosen, default) for i, each in enumerate(versions) if each is one))

    def _compare(self) -> None:
        current = self.document.plan
        versions = [current, *(scenario.plan for scenario in current.scenarios)]
        before, after = versions[self.first.currentIndex()], versions[self.second.currentIndex()]
        self.banner.say(self._caveat() if before is current or after is current else "")
        wanted = before, after, self.only_changed.isChecked()
        if self._drawn is None or any(old is not new for old, new in zip(self._drawn, wanted, strict=True)):
            self._drawn = wanted
            self._comparison = Comparison(Side.of(before, self.document.build), Side.of(after, self.document.build))
            changes = self._comparison.changes()
            self.chart.show_comparison(self._comparison, changes, self.only_changed.isChecked())
            self.headline.setText(headline(self._comparison, changes))
            self.difference.setText(plan_difference(self._comparison))
        rows = list(figure_rows(self._comparison, self._figures(before), self._figures(after)))
        self.figures.fill(
            ("", tr("From", "of two schedules"), tr("To", "of two schedules"), tr("Change")), rows, right={1, 2, 3}
        )

    def _caveat(self) -> str:
        if self.document.plan.schedule is None:
            return tr("The plan has no schedule now. Solve it to compare.")
        return tr("The plan's schedule is out of date. Solve again for a fair comparison.") * self.document.outdated

    def _figures(self, version: Plan) -> Figures:
        if version.schedule is None:
            return Figures()
        if version is self.document.plan:
            return self.document.review().figures or version.schedule.figures or Figures()
        return version.schedule.figures or check(version, version.schedule).figures


def _column(*widgets: QWidget) -> QWidget:
    """The last one takes the spare room."""
    holder = QWidget()
    column = QVBoxLayout(holder)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    for widget in widgets:
        column.addWidget(widget, int(widget is widgets[-1]))
    return holder
