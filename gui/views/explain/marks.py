"""The deciding chain and the baseline, marked on the Gantt chart."""

from PySide6.QtCore import QObject

from core.analysis.comparison import Comparison, Side
from core.model.calendar import Interval
from core.model.edits.scenarios import baseline_of
from core.model.language import tr
from core.model.plan import Plan
from gui.document import Document
from gui.views.compare.scenarios import keep_current
from gui.views.explain.explainer import Explainer
from gui.views.explain.helping import helping_action
from gui.views.schedule.canvas import GanttCanvas
from gui.widgets import action, toggle


class Marks(QObject):
    """Call `refresh` once the chart has a new scene."""

    def __init__(self, document: Document, chart: GanttCanvas) -> None:
        super().__init__(chart)
        self._document, self._chart, self._explainer = document, chart, Explainer.of(document)
        self._former: tuple[Plan, Plan, dict[str, list[Interval]]] | None = None
        title = tr("Mark the chain that decides the finish")
        self.chain = toggle(self, title, lambda _: self.refresh(), "link-variant", "Alt+C", on=False)
        self.baseline = toggle(
            self, tr("Show the baseline"), lambda _: self.refresh(), "flag-outline", "Alt+B", on=False
        )
        keep = action(self, tr("Keep as scenario…"), lambda: keep_current(chart, document))
        self.actions = [self.chain, self.baseline, keep, helping_action(chart, document)]
        self._explainer.changed.connect(self.refresh)

    def refresh(self) -> None:
        if (scene := self._chart.scene) is None or not self._chart.isVisible():
            return
        workings = self._explainer.workings() if self.chain.isChecked() else None
        scene.highlight = frozenset(step.task for step in workings.chain) if workings else frozenset()
        baseline = baseline_of(self._document.plan)
        self.baseline.setVisible(baseline is not None)
        scene.ghosts = self._bars_of(baseline.plan) if baseline and self.baseline.isChecked() else {}
        self._chart.viewport().update()

    def _bars_of(self, baseline: Plan) -> dict[str, list[Interval]]:
        plan = self._document.plan
        if self._former is None or self._former[0] is not baseline or self._former[1] is not plan:
            sides = (Side.of(one, self._document.build) for one in (baseline, plan))
            self._former = baseline, plan, Comparison(*sides).former_bars()
        return self._former[2]
